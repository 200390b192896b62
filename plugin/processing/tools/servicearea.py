"""What lies within a cost of each point, as lines and as polygons."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterString,
)

from ...formats.values.breaks import read_breaks
from ...i18n import tr
from ...reading.layers.source import POINTS
from ..job import Job
from ..network_tool import NetworkTool
from ..parameters.stops import declare_point_layers, point_layer
from ..route_tool import LINES


class ServiceArea(NetworkTool):
    ID = "servicearea"
    GROUP = "many"

    def displayName(self) -> str:
        return tr("Service area")

    def tags(self) -> list[str]:
        return tr("network,isochrone,catchment,reach,accessibility,drive time").split(",")

    def declare_question(self) -> None:
        declare_point_layers(self, with_ends=False)
        self.add_number(
            "MAX_COST",
            tr("Greatest cost (m, s or the cost field's unit)"),
            tr("Metres for the shortest routes and seconds for the fastest: 600 is ten minutes."),
            600.0,
        )
        self.add(
            QgsProcessingParameterString(
                "BREAKS", tr("Or bands, such as 300; 600; 900"), optional=True
            ),
            tr("Each cost ends a band of the polygons. The highest replaces the greatest cost."),
        )
        self.add_field(
            "MAX_COST_FIELD",
            tr("Field with each point's own greatest cost"),
            "START_POINTS",
            tr("A point's last band ends there. An empty cell takes the greatest cost."),
            advanced=True,
        )
        self.add(
            QgsProcessingParameterBoolean(
                "MERGE", tr("Give each place to its nearest point"), False, optional=True
            ),
            tr("Catchments: the areas of different points do not overlap."),
        )
        self.add(
            QgsProcessingParameterBoolean("TOWARDS", tr("Drive towards the points"), False),
            tr(
                "Finds the places from which a point is reached, rather than those reached from it."
            ),
        )

    def declare_outputs(self) -> None:
        self.add_layer(
            "OUTPUT",
            tr("Service area"),
            tr("Links and part links, each drawn away from its point, with the cost at both ends."),
            LINES,
        )
        self.add_layer(
            "OUTPUT_POLYGONS",
            tr("Service area polygons"),
            tr("A ring for each point and band, with the costs between which it lies."),
            QgsProcessing.SourceType.TypeVectorPolygon,
            True,
        )
        self.addOutput(
            QgsProcessingOutputNumber("LENGTH_M", tr("Length reached, summed over the points (m)"))
        )

    def execute(self, job: Job) -> dict[str, Any]:
        from ...analysis.area import AreaSettings, service_areas
        from ...reading.network.load import load_routing
        from ...reading.stops.point_limits import point_limits
        from ...writing.layers.area_layer import AreaDestinations, area_notes, write_areas

        breaks = _breaks(job)
        settings = AreaSettings(
            max_cost=breaks[-1] if breaks else job.number("MAX_COST"),
            towards=job.flag("TOWARDS"),
            breaks=breaks,
            merge=job.flag("MERGE"),
            polygons=job.given("OUTPUT_POLYGONS"),
        )
        source, limits = job.source("START_POINTS", POINTS), []
        if field := job.field("MAX_COST_FIELD", source):
            limits = point_limits(source, field, settings.max_cost, job.log, job.progress)
        given = self.network(job)
        routing = load_routing(given, job.log, job.progress.part(0, 0.1))
        points = point_layer(job, "START", routing, self.snapping(job), settings.towards)
        areas = service_areas(routing, points, settings, job.progress.part(0.1, 1), limits)
        destinations = AreaDestinations(job.output("OUTPUT"), job.output("OUTPUT_POLYGONS"))
        notes = area_notes(given, points, settings.towards, settings.merge)
        length_m = write_areas(destinations, routing.roads, points, areas, job.progress, notes)
        return {"LENGTH_M": length_m}


def _breaks(job: Job) -> tuple[float, ...]:
    value = job.parameters.get("BREAKS")
    text = "; ".join(map(str, value)) if isinstance(value, (list, tuple)) else job.text("BREAKS")
    if not job.given("BREAKS") or not text.strip():
        return ()
    breaks = read_breaks(text, tr("Bands"))
    job.log.info(tr("The bands end at {costs}.").format(costs="; ".join(f"{b:g}" for b in breaks)))
    return breaks
