"""What the route tools share. Each runs one search, for one trip or for many."""

from __future__ import annotations

import math
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingParameterField,
    QgsProcessingParameterPoint,
)

from ...algorithms.errors import InputError
from ..i18n import tr
from .job import Job, RouteJob
from .network_tool import NetworkTool

LINES = QgsProcessing.SourceType.TypeVectorLine
TABLE = QgsProcessing.SourceType.TypeVector


class RouteTool(NetworkTool):
    """Between two points. A subclass gives `output_label`, `declare_search` and `search`."""

    GROUP = "trip"

    def output_label(self) -> str:
        raise NotImplementedError

    def declare_search(self) -> None:
        """The search's own parameters, which follow the stops."""
        raise NotImplementedError

    def search(self, job: Job) -> RouteJob:
        """Called first, so that a bad setting is refused before the network is built."""
        raise NotImplementedError

    def declare_question(self) -> None:
        snaps = tr("It snaps to the nearest point of an open link.")
        self.add(QgsProcessingParameterPoint("START_POINT", tr("Start point")), snaps)
        self.add(QgsProcessingParameterPoint("END_POINT", tr("End point")), snaps)
        self.declare_search()

    def declare_outputs(self) -> None:
        declare_route_layers(self, self.output_label())
        self.addOutput(QgsProcessingOutputNumber("TRAVEL_COST", tr("Cost of the best route")))
        self.addOutput(QgsProcessingOutputNumber("WORST_COST", tr("Cost of the costliest route")))
        self.addOutput(QgsProcessingOutputNumber("ROUTE_COUNT", tr("Number of routes")))

    def execute(self, job: Job) -> dict[str, Any]:
        from .runs.one_trip import route_one_trip

        return route_one_trip(job, self.search(job))


def declare_route_layers(tool: NetworkTool, label: str) -> None:
    tool.add(
        QgsProcessingParameterField(
            "SUM_FIELDS",
            tr("Fields to add up along each route"),
            parentLayerParameterName="INPUT",
            allowMultiple=True,
            optional=True,
        ),
        tr(
            "Values of whole lines, such as tolls or homes. A line that is driven in part "
            "counts by its share. The sum of “toll” is the field sum_toll."
        ),
        advanced=True,
    )
    tool.add_layer(
        "OUTPUT",
        label,
        tr("A line for each route, with its cost, length and time."),
        LINES,
        True,
    )
    tool.add_layer(
        "OUTPUT_DIRECTIONS",
        tr("Directions"),
        tr("A point for each step of each route, with what to do there."),
        QgsProcessing.SourceType.TypeVectorPoint,
    )
    tool.add_layer(
        "OUTPUT_LINKS",
        tr("Links driven"),
        tr("A line for each link of each route, in driving order, with its turn."),
        LINES,
    )
    tool.add_layer(
        "OUTPUT_USAGE",
        tr("Link usage"),
        tr("Each link that is used, once, with the number of routes on it and any flow."),
        LINES,
    )


def declare_turn_flows(tool: NetworkTool) -> None:
    tool.add_layer(
        "OUTPUT_TURN_FLOWS",
        tr("Turn flows"),
        tr("An arrow for each turn that is made at each junction, with its flow."),
        LINES,
    )


def declare_stretch(tool: RouteTool, default: float) -> None:
    tool.add_number(
        "MAX_STRETCH",
        tr("Greatest cost (× the best; 0 for no limit)"),
        tr("A factor on the best route's cost: 1.3 allows routes up to 30 % slower or longer."),
        default,
    )


def max_stretch(job: Job) -> float:
    stretch = job.number("MAX_STRETCH")
    if 0 < stretch < 1:
        raise InputError(
            tr(
                "MAX_STRETCH is {value:g}, but it is a factor on the best cost: write 1.3 for "
                "30 % slower or longer, or 0 for no limit."
            ).format(value=stretch)
        )
    return stretch or math.inf
