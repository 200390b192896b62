"""The parameters that make trips out of two point layers."""

from __future__ import annotations

from qgis.core import QgsProcessing, QgsProcessingParameterEnum, QgsProcessingParameterFeatureSource

from ...i18n import tr
from ..tool import Tool

TRIP_FIELDS = "TRIP_START_FIELD", "TRIP_END_FIELD", "DEMAND_FIELD"
ALL_ON_THE_BEST = 1


def declare_trips(tool: Tool, several_routes: bool) -> None:
    tool.add_choice(
        "PAIRING",
        tr("Trips"),
        [
            tr("From every start to every end"),
            tr("Between points with equal ids"),
            tr("From each start to its nearest end by cost"),
        ],
        tr("Which starts and ends make a trip, unless there is a table of trips."),
    )
    kinds = [QgsProcessing.SourceType.TypeVector]
    tool.add(
        QgsProcessingParameterFeatureSource(
            "TRIPS", tr("Or a table of trips"), kinds, optional=True
        ),
        tr(
            "A row for each trip, with the points' ids in start_id and end_id. A column called "
            "demand gives flows, with no congestion. Or a matrix of demand, with a row for each "
            "start and a column for each end."
        ),
    )
    with tool.advanced_group(tr("Table of trips")):
        labels = tr("Start id field"), tr("End id field"), tr("Demand field")
        for name, label, usual in zip(TRIP_FIELDS, labels, ("start_id", "end_id", "demand")):
            tool.add_field(
                name, label, "TRIPS", tr("If it is not called {name}.").format(name=usual)
            )
        if several_routes:
            options = [tr("Spread over the routes by share"), tr("All on the best route")]
            tool.add(
                QgsProcessingParameterEnum("ASSIGNMENT", tr("Demand"), options, False, 0, True),
                tr("Which of a trip's routes take its demand."),
            )


def declare_unrouted(tool: Tool) -> None:
    tool.add_layer(
        "OUTPUT_NON_ROUTABLE",
        tr("Trips with no route"),
        tr("A point at the start of each trip that has no route, with the reason."),
        QgsProcessing.SourceType.TypeVectorPoint,
    )
