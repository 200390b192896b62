"""The costs between two point layers."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterBoolean

from ...formats.limits import MOST_POINTS
from ...i18n import tr
from ..job import Job
from ..network_tool import NetworkTool
from ..parameters.stops import declare_point_layers
from ..route_tool import TABLE


class CostMatrix(NetworkTool):
    ID = "costmatrix"
    GROUP = "many"

    def displayName(self) -> str:
        return tr("Cost matrix")

    def tags(self) -> list[str]:
        return tr(
            "network,od,od matrix,origin,destination,skim,travel time,distance matrix,nearest"
        ).split(",")

    def declare_question(self) -> None:
        declare_point_layers(self)
        self.add_number(
            "MAX_COST",
            tr("Greatest cost (m, s or the cost field's unit)"),
            tr(
                "Pairs beyond it get an empty cost, and the search is quicker. If empty or 0, "
                "no limit."
            ),
            None,
        )
        self.add_number(
            "NEAREST",
            tr("Only the nearest ends (0 for all)"),
            tr("How many ends each start keeps, by cost. The field rank numbers them."),
            0,
            most=MOST_POINTS,
            optional=True,
        )
        self.add(
            QgsProcessingParameterBoolean(
                "TIME_AND_LENGTH", tr("Add each route's time and length"), False, optional=True
            ),
            tr("The fields time_s and length_m, both of the route that has the cost."),
        )

    def declare_outputs(self) -> None:
        self.add_layer(
            "OUTPUT",
            tr("Cost matrix"),
            tr("A row for each start and end. The cost is empty where there is no route."),
            TABLE,
            True,
        )
        self.addOutput(QgsProcessingOutputNumber("TRAVEL_COST", tr("Lowest cost")))
        self.addOutput(QgsProcessingOutputNumber("WORST_COST", tr("Highest cost")))
        self.addOutput(QgsProcessingOutputNumber("ROUTE_COUNT", tr("Number of pairs with a route")))

    def execute(self, job: Job) -> dict[str, Any]:
        from ..runs.matrix import find_costs

        return find_costs(job)
