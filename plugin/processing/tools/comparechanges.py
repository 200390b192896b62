"""Many trips before and after changes to the network."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ...i18n import tr
from ..job import Job
from ..network_tool import NetworkTool
from ..parameters.stops import declare_point_layers
from ..parameters.trips import declare_trips, declare_unrouted
from ..route_tool import LINES


class CompareChanges(NetworkTool):
    ID = "comparechanges"
    GROUP = "many"

    def displayName(self) -> str:
        return tr("Compare changes (trips and flows)")

    def tags(self) -> list[str]:
        return tr(
            "network,what if,scenario,before and after,closure,road works,detour,diversion,"
            "new road,impact,cut off,od,demand,flows,traffic assignment"
        ).split(",")

    def declare_question(self) -> None:
        declare_point_layers(self)
        declare_trips(self, several_routes=False)

    def declare_outputs(self) -> None:
        self.add_layer(
            "OUTPUT",
            tr("Trips compared"),
            tr(
                "Each trip's route afterwards, or its old one if it is cut off, with its cost "
                "before and after."
            ),
            LINES,
            True,
        )
        self.add_layer(
            "OUTPUT_USAGE",
            tr("Change in flow"),
            tr("Each link that is used in either case, with its flow before and after."),
            LINES,
            True,
        )
        declare_unrouted(self)
        for name, label in (
            ("TOTAL_CHANGE", tr("Demand × change in cost, over the trips that keep a route")),
            ("CUT_OFF", tr("Demand that loses its route")),
            ("CONNECTED", tr("Demand that gains a route")),
        ):
            self.addOutput(QgsProcessingOutputNumber(name, label))

    def execute(self, job: Job) -> dict[str, Any]:
        from ..runs.comparison import compare_changes

        return compare_changes(job)
