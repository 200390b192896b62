"""The parameters that make trips out of two point layers, declared and read once."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessing, QgsProcessingParameterEnum, QgsProcessingParameterFeatureSource

from ...i18n import tr
from ..job import Job
from ..tool import Tool
from .sources import text_table_path

if TYPE_CHECKING:
    from ...analysis.pairing import Pairing
    from ...reading.tables.trip_table import TripTable

_FIELDS = "TRIP_START_FIELD", "TRIP_END_FIELD", "DEMAND_FIELD"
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
        for name, label, usual in zip(_FIELDS, labels, ("start_id", "end_id", "demand")):
            tool.add_field(
                name, label, "TRIPS", tr("If it is not called {name}.").format(name=usual)
            )
        if several_routes:
            options = [tr("Spread over the routes by share"), tr("All on the best route")]
            tool.add(
                QgsProcessingParameterEnum("ASSIGNMENT", tr("Demand"), options, False, 0, True),
                tr("Which of a trip's routes take its demand."),
            )


def trip_table(job: Job) -> TripTable | None:
    from ...reading.tables.trip_table import TripFields, read_trip_table
    from ...reading.tables.turn_table import TableSource

    if not job.given("TRIPS"):
        return None
    file = text_table_path(job.parameters["TRIPS"], job.context)
    fields = TripFields(*(job.text(name).strip() if job.given(name) else "" for name in _FIELDS))
    source = TableSource(file, lambda: job.source("TRIPS"))
    table = read_trip_table(source, fields, job.log, job.progress.quiet())
    _warn_of_feature_ids(job)
    return table


def pairing(job: Job) -> Pairing:
    from ...analysis.pairing import Pairing

    chosen = Pairing(job.choice("PAIRING"))
    if chosen == Pairing.EQUAL_IDS:
        _warn_of_feature_ids(job)
    return chosen


def _warn_of_feature_ids(job: Job) -> None:
    if not all(map(job.given, ("START_ID_FIELD", "END_ID_FIELD"))):
        job.log.warn(
            tr(
                "Without an id field, points are paired by their feature ids, which count from 0 "
                "in some formats and from 1 in others. Choose both id fields."
            )
        )
