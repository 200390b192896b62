"""The best legal route between two points."""

from __future__ import annotations

from functools import partial

from ...i18n import tr
from ..job import Job, RouteJob
from ..parameters.stops import declare_via_points
from ..route_tool import RouteTool


class ShortestRoute(RouteTool):
    ID = "shortestroute"

    def displayName(self) -> str:
        return tr("Shortest route")

    def tags(self) -> list[str]:
        return tr(
            "network,path,fastest,turn restrictions,banned turns,via,waypoints,directions"
        ).split(",")

    def output_label(self) -> str:
        return tr("Shortest route")

    def declare_search(self) -> None:
        declare_via_points(self, advanced=self.GROUP != "trip")
        self.add_choice(
            "TURN_METHOD",
            tr("Turn method"),
            [tr("Automatic"), tr("Direct method"), tr("Line graph"), tr("Node splitting")],
            tr("How the search obeys turn rules. All give the same cost; automatic is quickest."),
            advanced=True,
        )

    def search(self, job: Job) -> RouteJob:
        from ...analysis.route import RouteSettings, TurnMethod, find_route

        settings = RouteSettings(job.flag("VIA_UTURNS"), TurnMethod(job.choice("TURN_METHOD")))
        return RouteJob(partial(find_route, settings=settings))
