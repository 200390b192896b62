"""Service areas, as links and part links and as polygons."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import partial
from pathlib import Path
from typing import Any, Callable, NamedTuple

from qgis.core import QgsWkbTypes

from ....algorithms.progress import Progress
from ....algorithms.queries.service_area import Area
from ...compat import make_fields
from ...formats.changes import ChangeEffect
from ...formats.roads import Roads
from ...reading.layers.wkb import line_wkb
from ...reading.network.load import NetworkInput
from ...reading.notes.area_note import AreaNote
from ...reading.notes.store import Notes
from ...reading.stops.points import Point
from ..styles import Style
from .destination import LINE, Destination, Rows, Schema, skipped
from .id_fields import IdField, link_ids


class AreaDestinations(NamedTuple):
    lines: Destination = skipped
    polygons: Destination = skipped


def area_notes(
    given: NetworkInput,
    points: Sequence[Point],
    towards: bool,
    merge: bool,
    changes: Sequence[ChangeEffect],
) -> Callable[[Path | None], Notes]:
    """What the polygons remember, for reports."""
    start_id = IdField.of_points("start_id", points)
    starts = [(start_id.text(own.id), *own.xy) for own in points if own.stop and own.xy]
    return partial(AreaNote(towards, merge, starts).notes, given, changes)


def write_areas(
    destinations: AreaDestinations,
    roads: Roads,
    points: Sequence[Point],
    areas: Iterable[tuple[Point, Area, Sequence[tuple[float, float, bytes]]]],
    progress: Progress,
    notes: Callable[[Path | None], Notes] | None = None,
) -> float:
    """Write each point's links and polygons. Returns the length reached in metres, summed over the
    points."""
    start_id = IdField.of_points("start_id", points)
    costs = {"cost_from": float, "cost_to": float, "cost_unit": str}
    fields = make_fields(start_id=start_id.kind, link_id=IdField.of_links(roads).kind, **costs)
    lines = destinations.lines(Schema(fields, LINE, roads.crs, Style.SERVICE_AREA))
    fields, kind = make_fields(start_id=start_id.kind, **costs), QgsWkbTypes.Type.MultiPolygon
    polygons = destinations.polygons(Schema(fields, kind, roads.crs, Style.BANDS, notes))
    length_m = 0.0
    for done, (point, area, bands) in enumerate(areas, 1):
        length_m += float(roads.network.length_m[area.arc >> 1] @ (area.leave - area.enter))
        cell = start_id.cell(point.id)
        if lines is not None:
            _write_lines(lines, roads, cell, area, progress)
            lines.size_limit.extrapolate(done / len(points))
        if polygons is not None:
            for cost_from, cost_to, wkb in bands:
                polygons.add([cell, cost_from, cost_to, roads.cost_unit], wkb)
            polygons.size_limit.extrapolate(done / len(points))
    return length_m


def _write_lines(rows: Rows, roads: Roads, start: Any, area: Area, progress: Progress) -> None:
    shapes = roads.network.shapes(area.arc, area.enter, area.leave)
    columns = link_ids(roads, area.arc >> 1), area.cost_from.tolist(), area.cost_to.tolist()
    for i, row in enumerate(zip(*columns)):
        if i % 1024 == 0:
            progress.check()
        rows.add([start, *row, roads.cost_unit], line_wkb(shapes.points(i)))
