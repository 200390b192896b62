"""Why is my route odd? The faults of a network, and its turn rules as arrows."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessing, QgsProcessingOutputNumber

from ...i18n import tr
from ..job import Job
from ..network_tool import NetworkTool

_TYPES = QgsProcessing.SourceType
_IDLE = """UTURNS TURN_DELAYS DELAY_STRAIGHT DELAY_NEAR DELAY_FAR DELAY_UTURN DEFAULT_SPEED
    SIDE POINT_TOLERANCE RESCUE_DISTANCE AVOID_ISLANDS
    REVERSE_SPEED_FIELD NO_THROUGH_FIELD NO_STOP_FIELD""".split()


class CheckNetwork(NetworkTool):
    ID = "checknetwork"
    GROUP = "data"

    def displayName(self) -> str:
        return tr("Check network")

    def tags(self) -> list[str]:
        return tr("network,topology,validate,islands,dangles,gaps,turn restrictions").split(",")

    def declare(self) -> None:
        super().declare()
        self.hide(_IDLE)

    def declare_question(self) -> None:
        self.add_number(
            "NEAR_DISTANCE",
            tr("Greatest gap of a near miss (m)"),
            tr("A dead end this close to another line is listed, as it may be meant to join it."),
            2.0,
            most=100,
            advanced=True,
        )

    def declare_outputs(self) -> None:
        self.add_layer(
            "OUTPUT",
            tr("Problems"),
            tr("A point for each thing that may be wrong, with its kind and the details."),
            _TYPES.TypeVectorPoint,
            True,
        )
        self.add_layer(
            "OUTPUT_TURNS",
            tr("Turn rules"),
            tr("The rules that took effect, as short arrows in driving order."),
            _TYPES.TypeVectorLine,
            True,
        )
        self.addOutput(QgsProcessingOutputNumber("PROBLEM_COUNT", tr("Number of problems")))
        self.addOutput(QgsProcessingOutputNumber("RULE_COUNT", tr("Number of rules in effect")))

    def execute(self, job: Job) -> dict[str, Any]:
        from ..runs.check import check

        return check(job)
