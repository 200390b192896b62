"""The parameters that give a tool its stops, declared and read once."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFeatureSource,
)

from ...i18n import tr
from ...reading.layers.source import POINTS
from ..job import Job
from ..tool import Tool

if TYPE_CHECKING:
    from ...reading.network.routing import Routing
    from ...reading.stops.points import Point
    from ...reading.stops.snapping import Snapping

_POINTS = [QgsProcessing.SourceType.TypeVectorPoint]


def clicked_point(job: Job, name: str, routing: Routing) -> Point:
    from ...reading.stops.points import Point

    point = job.tool.parameterAsPoint(job.parameters, name, job.context, routing.roads.crs)
    return Point(job.label(name), (point.x(), point.y()))


def declare_point_layers(tool: Tool, with_ends: bool = True) -> None:
    layers = [
        ("START", tr("Start points"), tr("Start id field")),
        ("END", tr("End points"), tr("End id field")),
    ]
    for end, label, id_label in layers[: 1 + with_ends]:
        tool.add(
            QgsProcessingParameterFeatureSource(f"{end}_POINTS", label, _POINTS),
            tr("A point layer in any CRS. Each point snaps to the nearest point of an open link."),
        )
        tool.add_field(
            f"{end}_ID_FIELD",
            id_label,
            f"{end}_POINTS",
            tr("Names each point in the results. If empty: the feature id."),
        )


def point_layer(
    job: Job, side: str, routing: Routing, snapping: Snapping, towards: bool = False
) -> list[Point]:
    """The snapped points of the layer for `side`, which is START or END. With `towards`, routes
    arrive at the start points."""
    from ....algorithms.diagnostics.connectivity import Use
    from ...reading.stops.snapping import snap_layer

    source = job.source(f"{side}_POINTS", POINTS)
    id_field = job.field(f"{side}_ID_FIELD", source)
    use = Use.ARRIVE if towards or side == "END" else Use.LEAVE
    return snap_layer(routing, source, id_field, use, snapping, job.log, job.progress.quiet())


def declare_via_points(tool: Tool, advanced: bool) -> None:
    tool.add(
        QgsProcessingParameterFeatureSource("VIA_POINTS", tr("Via points"), _POINTS, optional=True),
        tr("Points to pass on the way. Turn rules hold across them."),
        advanced,
    )
    tool.add_field(
        "VIA_ORDER_FIELD",
        tr("Via points: order field"),
        "VIA_POINTS",
        tr("The via points are passed by rising value. If empty: in the layer's order."),
        advanced=True,
    )
    tool.add(
        QgsProcessingParameterBoolean(
            "VIA_UTURNS", tr("Allow turning round at via points"), False, optional=True
        ),
        tr("Otherwise the route drives on, unless the U-turn setting allows turning there."),
        advanced=True,
    )


def via_points(job: Job, routing: Routing, snapping: Snapping) -> list[Point]:
    from ...reading.stops.points import ordered_points
    from ...reading.stops.snapping import snap_trip

    if not job.given("VIA_POINTS"):
        return []
    source = job.source("VIA_POINTS", POINTS)
    field = job.field("VIA_ORDER_FIELD", source)
    points = ordered_points(source, field, routing.roads.crs, job.log, job.progress)
    return snap_trip(routing, points, snapping, job.log, job.progress, vias_only=True)
