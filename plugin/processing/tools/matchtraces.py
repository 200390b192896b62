"""GPS traces as legal routes on the network."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessing, QgsProcessingOutputNumber

from ...i18n import tr
from ..job import Job
from ..network_tool import NetworkTool
from ..parameters.traces import STOP_PARAMETERS, declare_traces
from ..route_tool import LINES, declare_route_layers, declare_turn_flows


class MatchTraces(NetworkTool):
    ID = "matchtraces"
    GROUP = "traces"

    def displayName(self) -> str:
        return tr("Match GPS traces (routes and flows)")

    def tags(self) -> list[str]:
        return tr(
            "network,gps,gpx,gnss,map matching,snap to roads,track,trajectory,probe,"
            "floating car,fleet,flows,turning movements"
        ).split(",")

    def declare(self) -> None:
        super().declare()
        self.hide(STOP_PARAMETERS)

    def declare_question(self) -> None:
        declare_traces(self)

    def declare_outputs(self) -> None:
        declare_route_layers(self, tr("Matched routes"))
        declare_turn_flows(self)
        self.add_layer(
            "OUTPUT_POINTS",
            tr("Matched points"),
            tr("Each GPS point at its place on the road, or where it was and why it has none."),
            QgsProcessing.SourceType.TypeVectorPoint,
        )
        self.add_layer(
            "OUTPUT_BREAKS",
            tr("Breaks in the traces"),
            tr("A line for each stretch of a trace that no legal route explains, with the cause."),
            LINES,
            True,
        )
        for name, label in (
            ("ROUTE_COUNT", tr("Number of routes")),
            ("BREAK_COUNT", tr("Number of breaks")),
            ("MATCHED_SHARE", tr("Share of the points that are on a route")),
        ):
            self.addOutput(QgsProcessingOutputNumber(name, label))

    def execute(self, job: Job) -> dict[str, Any]:
        from ..runs.matching import match_to_network

        return match_to_network(job)
