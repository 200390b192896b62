"""What makes a route tool into its twin for many trips."""

from __future__ import annotations

from typing import Any, ClassVar

from qgis.core import QgsProcessingOutputNumber

from ..i18n import tr
from .job import Job
from .parameters.stops import declare_point_layers
from .parameters.trips import declare_trips, declare_unrouted
from .route_tool import RouteTool, declare_turn_flows


class FromLayers(RouteTool):
    """Name this first among the twin's base classes."""

    GROUP = "many"
    SEVERAL_ROUTES: ClassVar[bool] = True

    def declare_question(self) -> None:
        declare_point_layers(self)
        declare_trips(self, self.SEVERAL_ROUTES)
        self.declare_search()

    def declare_outputs(self) -> None:
        super().declare_outputs()
        declare_turn_flows(self)
        declare_unrouted(self)
        self.addOutput(QgsProcessingOutputNumber("ROUTED_DEMAND", tr("Demand with a route")))
        self.addOutput(QgsProcessingOutputNumber("UNROUTED_DEMAND", tr("Demand with no route")))

    def execute(self, job: Job) -> dict[str, Any]:
        from .runs.many_trips import route_many_trips

        return route_many_trips(job, self.search(job))
