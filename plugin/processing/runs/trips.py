"""Which starts and ends make the trips of a run: a table, or a rule for pairing them."""

from __future__ import annotations

from ...analysis.pairing import Pairing
from ...i18n import tr
from ...reading.tables.trip_table import TripFields, TripTable, read_trip_table
from ...reading.tables.turn_table import TableSource
from ..job import Job
from ..parameters.sources import text_table_path
from ..parameters.trips import TRIP_FIELDS


def trip_table(job: Job) -> TripTable | None:
    if not job.given("TRIPS"):
        return None
    file = text_table_path(job.parameters["TRIPS"], job.context)
    fields = TripFields(*(job.text(own).strip() if job.given(own) else "" for own in TRIP_FIELDS))
    source = TableSource(file, lambda: job.source("TRIPS"))
    table = read_trip_table(source, fields, job.log, job.progress.quiet())
    _warn_of_feature_ids(job)
    return table


def pairing(job: Job) -> Pairing:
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
