"""Saves with a network how it is to be read, so that no other dialog has to be told."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterString,
)

from ...i18n import tr
from ..job import Job
from ..network_tool import NetworkTool
from ..parameters.network import declare_setup


class SetupNetwork(NetworkTool):
    ID = "setupnetwork"
    GROUP = "data"
    SHARED_HELP = ()

    def displayName(self) -> str:
        return tr("Set up a network")

    def tags(self) -> list[str]:
        return tr("network,setup,settings,save,fields,one-way,speed,turn table").split(",")

    def declare(self) -> None:
        self.declare_network()
        self.declare_turn_table()
        declare_setup(self, advanced=False)
        self.add(
            QgsProcessingParameterString("CREDIT", tr("Credit for the data"), optional=True),
            tr("Printed at the foot of reports, such as “© OpenStreetMap contributors”."),
        )
        self.addOutput(QgsProcessingOutputVectorLayer("OUTPUT", tr("Network")))

    def execute(self, job: Job) -> dict[str, Any]:
        from ..runs.setup import save_setup

        output, self._finish = save_setup(job)
        return {"OUTPUT": output}

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        """Back on the layer's own thread."""
        self._finish()
        del self._finish
        return {}
