"""Service areas, written point by point."""

from __future__ import annotations

from typing import Any

from ...algorithms.queries.service_area import service_area
from ..compat import make_fields
from ..reading.load import load_routing
from ..reading.points import stops_of_layer
from ..reading.wkb import line_wkb
from ..tools.job import Job
from ..writing.id_fields import IdField, link_ids
from ..writing.route_layers import open_lines
from ..writing.styles import Style


def write_areas(job: Job) -> dict[str, Any]:
    routing = load_routing(job, job.progress.part(0, 0.1))
    roads, network = routing.roads, routing.roads.network
    points = stops_of_layer(
        job, routing, "START_POINTS", "START_ID_FIELD", job.progress.part(0.1, 0.12)
    )
    line_graph = routing.router.line_graph(job.progress.part(0.12, 0.15))

    start_id = IdField.of_points("start_id", points)
    fields = make_fields(
        start_id=start_id.kind,
        link_id=IdField.of_links(roads).kind,
        cost_from=float,
        cost_to=float,
        cost_unit=str,
    )
    sink = open_lines(job, "OUTPUT", fields, routing, Style.SERVICE_AREA)
    length_m = 0.0
    for done, point in enumerate(points):
        progress = job.progress.part(0.15, 1).part(done / len(points), (done + 1) / len(points))
        progress.report(0)
        if point.stop is None:
            continue
        area = service_area(
            line_graph, point.stop, job.number("MAX_COST"), job.flag("TOWARDS"), progress
        )
        length_m += float(network.length_m[area.arc >> 1] @ (area.leave - area.enter))
        if sink:
            shapes, cell = network.shapes(area.arc, area.enter, area.leave), start_id.cell(point.id)
            rows = zip(
                link_ids(roads, area.arc >> 1), area.cost_from.tolist(), area.cost_to.tolist()
            )
            for i, row in enumerate(rows):
                if i % 1024 == 0:
                    progress.report(i / len(shapes))
                sink.add([cell, *row, roads.cost_unit], line_wkb(shapes.points(i)))
    return {"LENGTH_M": length_m}
