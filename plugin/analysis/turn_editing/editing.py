"""A user's request as changes to the turn layer's edit buffer."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from qgis.core import (
    QgsFeature,
    QgsField,
    QgsGeometry,
    QgsVectorLayer,
    QgsVectorLayerUtils,
    QgsWkbTypes,
)

from ....algorithms.errors import InputError
from ....algorithms.network.ids import key
from ....algorithms.progress import SILENT, Progress
from ...compat import make_fields
from ...i18n import tr
from ...reading.layers.crs import mover
from ...reading.layers.geometry import as_geometry
from ...reading.layers.wkb import line_wkb
from .rows import TableColumns, TurnRow, rows_for
from .rulebook import Rulebook
from .turn_requests import TurnRequest, change_for


class Edit(NamedTuple):
    changed: dict[int, TurnRow]
    """The new rows of features, by their ids. The feature keeps its other columns, such as a
    note."""
    added: list[TurnRow]
    deleted: list[int]


def edit_for(
    book: Rulebook, request: TurnRequest, has_lines: bool, progress: Progress = SILENT
) -> Edit:
    """The rows to change, add and delete for a request. A row that loses a rule is written anew,
    with those that it keeps: one that fits in several places goes on holding in the others."""
    (dropped, added), fids = change_for(book, request), book.fids or ()
    rows_hit = {rule.row for rule in dropped}
    staying = [rule for rule in book.rules if rule.row in rows_hit and rule not in dropped]
    # Feature ids change when a link is deleted or the layer is exported, and a line does not.
    layout = TableColumns(book.columns, has_lines, prefers_lines=book.roads.link_id_field is None)
    row_of = {rule.arcs: rule.row for rule in dropped}
    successors = [replace(rule, row=row_of.get(rule.arcs, 0)) for rule in added]
    edit = Edit({}, [], [])
    for row in rows_for(book.roads, [*staying, *successors], layout, progress):
        if row.source and fids[row.source - 1] not in edit.changed:
            edit.changed[fids[row.source - 1]] = row
        else:
            edit.added.append(row)
    edit.deleted.extend(sorted({fids[row - 1] for row in rows_hit} - edit.changed.keys()))
    return edit


def apply_edit(layer: QgsVectorLayer, book: Rulebook, edit: Edit, title: str) -> None:
    """Make the edit as one step of the layer's undo stack, or not at all. The layer is in edit
    mode."""
    if not any(edit):
        return
    layer.beginEditCommand(title)
    try:
        columns = _with_columns(layer, book, [*edit.changed.values(), *edit.added])
        done = [layer.deleteFeature(fid) for fid in edit.deleted]
        for fid, row in edit.changed.items():
            values = _values(layer, columns, row)
            done += [layer.changeAttributeValue(fid, *each) for each in values.items()]
            if takes_lines(layer):
                done.append(layer.changeGeometry(fid, _line(layer, book, row)))
        done += [layer.addFeature(_feature(layer, book, columns, row)) for row in edit.added]
        if not all(done):
            raise InputError(tr("{table} did not take the change.").format(table=layer.name()))
    except BaseException:
        layer.destroyEditCommand()
        raise
    layer.endEditCommand()
    layer.triggerRepaint()


def takes_lines(layer: QgsVectorLayer) -> bool:
    return layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry


def _with_columns(layer: QgsVectorLayer, book: Rulebook, rows: Sequence[TurnRow]) -> dict[str, int]:
    """The index of each column of our layout, after adding those that the rows need."""
    names = dict(book.columns)
    # Where there is no type, a cost or its absence says as much.
    needed = (
        role
        for row in rows
        for role, value in row.cells.items()
        if value is not None and not (role == "type" and value in ("ban", "cost"))
    )
    for role in dict.fromkeys(role for role in needed if role not in names):
        field = make_fields(**{role: float if role == "cost" else str}).at(0)
        if not layer.addAttribute(field):
            text = tr("{table} needs a column “{name}” for this, which could not be added.")
            raise InputError(text.format(table=layer.name(), name=role))
        names[role] = role
    return {role: layer.fields().indexOf(name) for role, name in names.items()}


def _feature(
    layer: QgsVectorLayer, book: Rulebook, columns: dict[str, int], row: TurnRow
) -> QgsFeature:
    values = _values(layer, columns, row)
    feature = QgsVectorLayerUtils.createFeature(layer, _line(layer, book, row))
    # Also the empty ones: a column's default value must not add to the rule.
    for index in columns.values():
        feature.setAttribute(index, values.get(index))
    return feature


def _values(layer: QgsVectorLayer, columns: dict[str, int], row: TurnRow) -> dict[int, Any]:
    return {
        columns[role]: _fitted(value, layer.fields().at(columns[role]), layer.name())
        for role, value in row.cells.items()
        if role in columns
    }


def _fitted(value: Any, field: QgsField, table: str) -> Any:
    """The value as the column's type. A value that saving would cut or round is refused."""
    if value is None:
        return None
    text = key(value) or ""
    try:
        fitted = field.convertCompatible(value if field.isNumeric() else text)
    except ValueError:
        fitted = None
    if isinstance(fitted, float) and field.precision() > 0:
        fitted = round(fitted, field.precision())
    if key(fitted) != text or 0 < field.length() < len(text):
        message = tr("The column “{name}” of {table} cannot hold “{value}”.")
        raise TooNarrow(message.format(name=field.name(), table=table, value=text))
    is_doubtful = isinstance(value, float) and len(text.partition(".")[2]) == 3
    return f"{text}0" if is_doubtful and not field.isNumeric() else fitted  # not 1,234 as 1.234


class TooNarrow(InputError):
    """A column cannot hold a value, though that of a new table could."""


def _line(layer: QgsVectorLayer, book: Rulebook, row: TurnRow) -> QgsGeometry:
    line = as_geometry(line_wkb(row.xy))
    move = mover(book.roads.crs, layer.crs(), layer.transformContext())
    return (
        line.coerceToType(layer.wkbType())[0]
        if takes_lines(layer) and move(line)
        else QgsGeometry()
    )
