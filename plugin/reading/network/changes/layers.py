"""Reading layers of changes and of barriers."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsFeatureRequest

from .....algorithms.errors import InputError
from .....algorithms.progress import Progress
from ....compat import plain
from ....formats import limits
from ....formats.changes import BadChange, Change, ChangeKind
from ....formats.values.column import Column
from ....formats.values.flags import read_flag
from ....formats.values.numbers import EMPTY_WORDS, as_code, read_numbers, read_speeds
from ....i18n import tr
from ....log import Log, some
from ...layers.crs import mover
from ...layers.geometry import as_geometry
from ...layers.source import Source
from ...layers.wkb import plain_parts
from .shapes import misplaced

_FIELDS = ("change", "value", "name", "direction", "active", "cost")
_DIRECTIONS = {
    **dict.fromkeys(("b", "both", "no", "false", "0", *EMPTY_WORDS), "B"),
    **dict.fromkeys(("f", "ft", "forward", "oneway", "yes", "true", "1"), "F"),
    **dict.fromkeys(("t", "tf", "backward", "-1"), "T"),
}


def read_barriers(
    source: Source, crs: QgsCoordinateReferenceSystem, log: Log, progress: Progress
) -> Iterator[Change]:
    """A closure for each barrier, in the network's `crs`."""
    for feature, parts in shaped_features(
        source, QgsFeatureRequest().setNoAttributes(), crs, progress
    ):
        names = {"id": feature.id(), "layer": source.name}
        if parts is None:
            text = tr(
                "Barrier {id} of {layer} has no place in the network's CRS. Check its own CRS."
            )
            raise InputError(text.format(**names))
        if parts:
            yield Change(
                ChangeKind.CLOSE, parts, layer=source.name, feature=feature.id(), is_barrier=True
            )
        else:
            log.warn(tr("Barrier {id} of {layer} has no geometry.").format(**names))


def read_changes(
    source: Source, crs: QgsCoordinateReferenceSystem, log: Log, progress: Progress
) -> Iterator[Change]:
    """The changes of a layer that are active, in the network's `crs`."""
    fields = {name: source.find(name) for name in _FIELDS}
    if not fields["change"]:
        text = tr(
            "{layer} has no field “change”, so it is no layer of changes. Add a text field of that "
            "name with one of {kinds} for each feature, or choose the layer as “Barriers”."
        )
        raise InputError(text.format(layer=source.name, kinds=_kinds()))
    is_empty = True
    for feature, parts in shaped_features(source, QgsFeatureRequest(), crs, progress):
        cells = {name: plain(feature[own]) if own else None for name, own in fields.items()}
        is_empty = False
        if change := _change(source.name, feature.id(), cells, parts or ()):
            if parts is None:
                raise misplaced(change)
            yield change
    if is_empty:
        text = tr("{layer} has no features, so it changes nothing. Check its filter and selection.")
        log.warn(text.format(layer=source.name))


def shaped_features(
    source: Source,
    request: QgsFeatureRequest,
    crs: QgsCoordinateReferenceSystem,
    progress: Progress,
) -> Iterator[tuple[QgsFeature, tuple[bytes, ...] | None]]:
    """Each feature with its parts as WKB in `crs`, or None if they have no place there."""
    move, vertices = mover(source.crs, crs, source.transforms), 0
    for feature in source.read(request):
        progress.check()
        geometry = feature.geometry()
        parts = [] if geometry.isEmpty() else plain_parts(geometry.asWkb().data(), source.name)
        shapes = [as_geometry(wkb) for _, wkb in parts]
        vertices += sum(shape.constGet().nCoordinates() for shape in shapes)
        limits.at_most(limits.MOST_SHAPE_VERTICES, vertices, tr("vertices"), source.name)
        is_placed = all(map(move, shapes))
        yield feature, tuple(shape.asWkb().data() for shape in shapes) if is_placed else None


def _change(layer: str, fid: int, cells: dict[str, Any], parts: tuple[bytes, ...]) -> Change | None:
    """None if it is switched off."""
    names = {"id": fid, "layer": layer}
    is_active = read_flag(cells["active"], empty=True)
    if is_active is None:
        text = tr("Feature {id} of {layer} has “{value}” in “active”. Write true or false.")
        raise InputError(text.format(value=str(cells["active"])[:40], **names))
    return parsed_change(layer, fid, cells, parts) if is_active else None


def parsed_change(layer: str, fid: int, cells: dict[str, Any], parts: tuple[bytes, ...]) -> Change:
    """The change of a feature, active or not, from its cells by the names of the fields."""
    names = {"id": fid, "layer": layer, "kinds": _kinds()}
    word = as_code(cells["change"])
    try:
        kind = ChangeKind(word.replace("-", ""))
    except ValueError:
        text = tr("Feature {id} of {layer} has the unknown change “{word}”. Write one of {kinds}.")
        if not word:
            text = tr("Feature {id} of {layer} has nothing in “change”. Write one of {kinds}.")
        raise InputError(text.format(word=word[:40], **names)) from None

    name = "" if cells["name"] is None else " ".join(str(cells["name"]).split())
    change = Change(kind, parts, name=name, layer=layer, feature=fid)
    if kind.bounds:
        change = replace(change, value=_number(change, "value", cells["value"]))
    if kind == ChangeKind.ADD:
        if (direction := _DIRECTIONS.get(as_code(cells["direction"]))) is None:
            text = tr(
                "{change} has the unknown direction “{value}”. Write B for both ways, F for the "
                "way it is drawn, or T for the other."
            )
            raise BadChange(change, text, value=str(cells["direction"])[:40])
        change = replace(change, direction=direction, cost=_number(change, "cost", cells["cost"]))
    return change


def _number(change: Change, field: str, cell: Any) -> float | None:
    """None for an empty cell. A speed in text may name its unit."""
    column = Column.of(field, [cell])
    is_speed = field == "value" and change.kind != ChangeKind.FACTOR
    try:
        (number,), unreadable = (
            read_speeds(column, change.layer, 0) if is_speed else read_numbers(column, change.layer)
        )
    except InputError:  # such as 1,500, which may be one and a half
        unreadable = {cell: 1}
    if unreadable:
        text = tr("{change} has “{value}” in “{field}”. Write a plain number, such as 30 or 1.5.")
        raise BadChange(change, text, value=str(cell)[:40], field=field)
    return None if math.isnan(number) else float(number)


def _kinds() -> str:
    return some([kind.value for kind in ChangeKind])
