"""A network with the speeds, turn costs and preferences that GPS traces show."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingOutputNumber,
    QgsProcessingParameterString,
)

from ...i18n import tr
from ..importer import declare_one_file, with_one_file
from ..job import Job
from ..network_tool import NetworkTool
from ..parameters.network import declare_setup
from ..parameters.traces import declare_traces

_LINES = QgsProcessing.SourceType.TypeVectorLine


class LearnCosts(NetworkTool):
    ID = "learncosts"
    GROUP = "traces"
    SHARED_HELP = ()

    def displayName(self) -> str:
        return tr("Learn speeds and costs from GPS traces")

    def tags(self) -> list[str]:
        return tr(
            "network,gps,gpx,traces,tracks,calibrate,speeds,turn costs,floating car data"
        ).split(",")

    def declare(self) -> None:
        self.declare_network()
        # Without it, a script would write a network that has lost its rules.
        self.parameterDefinition("SETUP").setDefaultValue(True)
        self.declare_question()
        self.declare_turn_table()
        declare_setup(self)
        self.hide(("COST_FIELD", "REVERSE_COST_FIELD"))
        self.declare_outputs()

    def declare_question(self) -> None:
        declare_traces(self)
        self.add(
            QgsProcessingParameterString("HOURS", tr("Hours to learn"), optional=True),
            tr("Such as Mo-Fr 07:00-09:00, in the traces' local time. If empty, all are mixed."),
        )

    def declare_outputs(self) -> None:
        declare_one_file(self)
        layers = {
            "OUTPUT": (
                tr("Learnt links"),
                tr("The roads with their learnt speeds, and the costs that these drivers go by."),
            ),
            "OUTPUT_TURNS": (
                tr("Learnt turn table"),
                tr("The network's turn rules, and a cost in seconds for each well-observed turn."),
            ),
            "OUTPUT_SUSPECTS": (
                tr("Suspects"),
                tr("Turns that drivers avoid, and bans and one-ways that they break. Not applied."),
            ),
        }
        for name, (label, help_text) in layers.items():
            self.add_layer(name, label, help_text, _LINES, ticked=True)
        self.addOutput(QgsProcessingOutputNumber("ERROR_BEFORE", tr("Median error in time before")))
        self.addOutput(QgsProcessingOutputNumber("ERROR_AFTER", tr("Median error in time after")))

    def with_destinations(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> dict[str, Any]:
        return with_one_file(self, parameters, context, "learnt")

    def execute(self, job: Job) -> dict[str, Any]:
        from ..runs.learning import learn_costs

        return learn_costs(job)
