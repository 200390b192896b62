"""Service areas, as links and part links."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ...algorithms.progress import Progress
from ...algorithms.queries.service_area import Area
from ..compat import make_fields
from ..formats.roads import Roads
from ..reading.points import Point
from ..reading.wkb import line_wkb
from .destination import LINE, Destination, Schema
from .id_fields import IdField, link_ids
from .styles import Style


def write_areas(
    destination: Destination,
    roads: Roads,
    points: Sequence[Point],
    areas: Iterable[tuple[Point, Area]],
    progress: Progress,
) -> float:
    """Returns the length reached in metres, summed over the points."""
    network, start_id = roads.network, IdField.of_points("start_id", points)
    fields = make_fields(
        start_id=start_id.kind, link_id=IdField.of_links(roads).kind, cost_from=float,
        cost_to=float, cost_unit=str,
    )  # fmt: skip
    rows = destination(Schema(fields, LINE, roads.crs, Style.SERVICE_AREA))
    length_m = 0.0
    for done, (point, area) in enumerate(areas, 1):
        length_m += float(network.length_m[area.arc >> 1] @ (area.leave - area.enter))
        if rows is None:
            continue
        shapes, cell = network.shapes(area.arc, area.enter, area.leave), start_id.cell(point.id)
        columns = link_ids(roads, area.arc >> 1), area.cost_from.tolist(), area.cost_to.tolist()
        for i, row in enumerate(zip(*columns)):
            if i % 1024 == 0:
                progress.check()
            rows.add([cell, *row, roads.cost_unit], line_wkb(shapes.points(i)))
        rows.room.extrapolate(done / len(points))
    return length_m
