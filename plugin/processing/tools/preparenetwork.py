"""Builds a network's hierarchy and keeps it, so that later runs are quicker."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputBoolean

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
        self.hide(_IDLE)

    def declare_question(self) -> None:
        pass

    def declare_outputs(self) -> None:
        self.addOutput(QgsProcessingOutputBoolean("PREPARED", tr("The network is prepared")))

    def execute(self, job: Job) -> dict[str, Any]:
        from ..runs.prepared import prepare_network

        return prepare_network(job)
