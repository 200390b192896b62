"""Builds a network's hierarchy and keeps it, so that later runs are quicker."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputBoolean, QgsProcessingParameterDefinition

from ...i18n import tr
from ..job import Job
from ..network_tool import NetworkTool

_IDLE = ("POINT_TOLERANCE", "AVOID_ISLANDS", "RESCUE_DISTANCE")


class PrepareNetwork(NetworkTool):
    ID = "preparenetwork"
    GROUP = "data"

    def displayName(self) -> str:
        return tr("Prepare network")

    def tags(self) -> list[str]:
        return tr("network,speed up,faster,cache,contraction hierarchy,preprocess").split(",")

    def declare(self) -> None:
        super().declare()
        # Scripts may pass these, but they bear only on stops.
        for parameter in filter(None, map(self.parameterDefinition, _IDLE)):
            parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagHidden)

    def declare_question(self) -> None:
        pass

    def declare_outputs(self) -> None:
        self.addOutput(QgsProcessingOutputBoolean("PREPARED", tr("The network is prepared")))

    def execute(self, job: Job) -> dict[str, Any]:
        from ...analysis.preparing import prepare

        prepared = prepare(self.load(job, 0.2), job.log, job.progress.part(0.2, 1))
        if prepared:
            job.log.info(
                tr(
                    "The network is prepared. Runs with the same kind of route and the same "
                    "set-up will use it by themselves."
                )
            )
        return {"PREPARED": prepared}
