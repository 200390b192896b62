"""The links and part links within a cost of each point."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterBoolean

from ...i18n import tr
from ..job import Job
from ..network_tool import NetworkTool
from ..route_tool import LINES
from ..stop_parameters import declare_point_layers, point_layer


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
            True,
        )
        self.addOutput(
            QgsProcessingOutputNumber("LENGTH_M", tr("Length reached, summed over the points (m)"))
        )

    def execute(self, job: Job) -> dict[str, Any]:
        from ...analysis.area import AreaSettings, service_areas
        from ...writing.area_layer import write_areas

        settings = AreaSettings(job.number("MAX_COST"), job.flag("TOWARDS"))
        routing = self.load(job, 0.1)
        points = point_layer(job, "START", routing, self.snapping(job), settings.towards)
        areas = service_areas(routing, points, settings, job.progress.part(0.1, 1))
        length_m = write_areas(job.output("OUTPUT"), routing.roads, points, areas, job.progress)
        return {"LENGTH_M": length_m}
