"""Reading a table of turns or of trips, from a text file or a layer."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeatureRequest,
    QgsGeometry,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ....algorithms.errors import InputError
from ....algorithms.network.ids import key
from ....algorithms.progress import Progress
from ...compat import plain
from ...formats import limits
from ...formats.decoding import read_text
from ...formats.table import TITLE_ROWS, Line, Table, find_header
from ...formats.text_table import read_text_table
from ...formats.turns.resolve import KNOWN_COLUMNS
from ...i18n import tr
from ...log import Log
from ..cache.readings import kept_table
from ..layers.gdal_errors import refusing_damage
from ..layers.source import Source
from ..layers.wkb import WkbKind, line_xy, plain_parts
from .sheets import sheet_of_turns
from .text_file import text_file, text_file_behind

_LINES = QgsWkbTypes.GeometryType.LineGeometry
_ANY_SHAPES = QgsWkbTypes.GeometryType.UnknownGeometry


@dataclass(frozen=True)
class TableSource:
    """Where a table is read from: a text file on the disk, or else a layer. QGIS refuses or
    misreads many text tables that people really have, so those are opened as a layer only if they
    must be."""

    text_file: Path | None
    open: Callable[[], Source]

    @property
    def name(self) -> str:
        return self.open().name if self.text_file is None else self.text_file.name

    @classmethod
    def of(cls, table: QgsVectorLayer | Path) -> TableSource:
        """The source for a layer or a file. Call this on the layer's thread, and read on any."""
        if isinstance(table, Path):
            return cls(text_file(str(table)), lambda: Source.of(table))
        file = text_file_behind(table)
        if file is None or table.isValid():
            source = Source.of(table)
            return cls(file, lambda: source)
        return cls(file, lambda: Source.of(file))


def read_turn_table(
    turns: TableSource,
    fields: Sequence[str],
    transforms: QgsCoordinateTransformContext,
    log: Log,
    progress: Progress,
) -> Table:
    """A turn table, with the lines of any drawn turns. `fields` are the columns that the user
    chose, if any."""
    chosen = list(filter(None, fields))
    known = [*KNOWN_COLUMNS, *chosen]
    table = read_table(turns, known, chosen, sheet_of_turns, log, progress)
    if turns.text_file is None or table.geometries is not None:
        return table
    return _with_wkt(table, turns.text_file, transforms, progress)


def read_table(
    given: TableSource,
    known: list[str],
    chosen: Sequence[str],
    right_sheet: Callable[[Source, Sequence[str], Log], Source],
    log: Log,
    progress: Progress,
) -> Table:
    """The table in a text file or a layer. Its header is the row with most of the `known` names,
    which include the `chosen` ones. `right_sheet` picks among a workbook's sheets."""
    if given.text_file is None:
        return _read_source(right_sheet(given.open(), known, log), known, progress)
    read = partial(read_text_table, given.text_file, known, progress=progress.quiet())
    table = kept_table(given.text_file, tuple(known), log, read)
    if all(table.find(name) is not None for name in chosen):
        return table
    # Columns that the file does not name, such as field_1, are QGIS's names for them.
    try:
        source = given.open()
    except InputError:
        return table
    return _read_source(source, known, progress)


def _read_source(source: Source, known: list[str], progress: Progress) -> Table:
    with refusing_damage(source.file):
        table = _read_rows(source, progress)
    return _below_titles(table, known) if table.geometries is None else table


def _read_rows(source: Source, progress: Progress) -> Table:
    # A GeoJSON file that mixes single and multipart lines is of no one type.
    has_lines = QgsWkbTypes.geometryType(source.features.wkbType()) in (_LINES, _ANY_SHAPES)
    request = QgsFeatureRequest()
    if not has_lines:
        request.setFlags(QgsFeatureRequest.Flag.NoGeometry)
    width, drawn = len(source.field_names), _Drawn(source.name)
    limits.check_table(source.features.featureCount(), width, source.name)
    rows, geometries = [], []
    for count, feature in enumerate(source.read(request)):
        if count % 1024 == 0:
            limits.check_table(count, width, source.name)
        progress.check()
        cells = [_cell(value) for value in feature.attributes()]
        parts = drawn.parts(feature.geometry()) if has_lines else []
        if parts or any(cell is not None for cell in cells):
            rows.append(cells)
            geometries.append(parts)
    table = Table(source.name, tuple(source.field_names), rows)
    if not has_lines:
        return table
    return replace(
        table, geometries=geometries, crs=source.crs, transform_context=source.transforms
    )


def _cell(value: Any) -> Any:
    value = plain(value)
    if isinstance(value, str):
        return value.strip() or None
    if isinstance(value, list):
        return [_cell(item) for item in value]
    return value if value is None or isinstance(value, (int, float)) else str(value)


class _Drawn:
    """A reader of one table's geometries as lines, which refuses too many vertices."""

    def __init__(self, name: str) -> None:
        self._name, self._vertices, self._things = name, 0, tr("vertices")

    def parts(self, geometry: QgsGeometry) -> list[Line]:
        lines = []
        for kind, wkb in (
            () if geometry.isNull() else plain_parts(bytes(geometry.asWkb()), self._name)
        ):
            if kind == WkbKind.LINE:
                xy = line_xy(wkb)
                self._vertices += len(xy)
                limits.at_most(limits.MOST_SHAPE_VERTICES, self._vertices, self._things, self._name)
                lines.append(list(map(tuple, xy.tolist())))
        return lines


def _below_titles(table: Table, known: list[str]) -> Table:
    """The table from its true header on. GDAL takes a spreadsheet's header for data if it is under
    a title, or over text only."""
    header, count = find_header([table.columns, *table.rows[:TITLE_ROWS]], known)
    if header == 0 or count < 2:
        return table
    columns = tuple(key(cell) or "" for cell in table.rows[header - 1])
    return replace(table, columns=columns, rows=table.rows[header:])


def _with_wkt(
    table: Table, path: Path, transforms: QgsCoordinateTransformContext, progress: Progress
) -> Table:
    """The table with the drawn turns that a CSV holds as GDAL writes them: in a WKT column, with
    the CRS in a .prj file."""
    column = table.find("wkt")
    if column is None:
        return table
    drawn, geometries = _Drawn(table.name), []
    for cell in table.cells(column):
        progress.check()
        geometries.append(drawn.parts(QgsGeometry.fromWkt(" ".join((cell or "").split()))))
    beside = filter(Path.is_file, (path.with_suffix(".prj"), path.with_suffix(".PRJ")))
    wkt = next((read_text(prj, Log()) for prj in beside), "")
    crs = QgsCoordinateReferenceSystem.fromWkt(wkt)
    return replace(table, geometries=geometries, crs=crs, transform_context=transforms)
