"""The points that a run was given, in the network's CRS."""

from __future__ import annotations

from ....algorithms.diagnostics.connectivity import Use
from ...reading.layers.source import POINTS
from ...reading.network.routing import Routing
from ...reading.stops.points import Point, ordered_points
from ...reading.stops.snapping import Snapping, snap_layer, snap_trip
from ..job import Job


def clicked_point(job: Job, name: str, routing: Routing) -> Point:
    point = job.tool.parameterAsPoint(job.parameters, name, job.context, routing.roads.crs)
    return Point(job.label(name), (point.x(), point.y()))


def point_layer(
    job: Job, side: str, routing: Routing, snapping: Snapping, towards: bool = False
) -> list[Point]:
    """The snapped points of the layer for `side`, which is START or END. With `towards`, routes
    arrive at the start points."""
    source = job.source(f"{side}_POINTS", POINTS)
    id_field = job.field(f"{side}_ID_FIELD", source)
    use = Use.ARRIVE if towards or side == "END" else Use.LEAVE
    return snap_layer(routing, source, id_field, use, snapping, job.log, job.progress.quiet())


def via_points(job: Job, routing: Routing, snapping: Snapping) -> list[Point]:
    if not job.given("VIA_POINTS"):
        return []
    source = job.source("VIA_POINTS", POINTS)
    field = job.field("VIA_ORDER_FIELD", source)
    points = ordered_points(source, field, routing.roads.crs, job.log, job.progress)
    return snap_trip(routing, points, snapping, job.log, job.progress, vias_only=True)
