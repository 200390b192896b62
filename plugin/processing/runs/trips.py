"""Which starts and ends make the trips of a run: a table, or a rule for pairing them."""

from __future__ import annotations

from ...analysis.pairing import Pairing, Pairs, pair_by_table, pair_up
from ...i18n import tr
from ...reading.network.routing import Routing
from ...reading.stops.points import Point
from ...reading.tables.trip_table import TripFields, TripTable, read_trip_table
from ...reading.tables.turn_table import TableSource
from ...writing.layers.id_fields import IdField, trip_ids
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


def paired(
    job: Job,
    table: TripTable | None,
    starts: list[Point],
    ends: list[Point],
    routing: Routing,
) -> tuple[Pairs, tuple[IdField, IdField]]:
    """The trips, and id fields that also hold the ids which only the table has."""
    if table:
        pairs, named_starts, named_ends = pair_by_table(table, starts, ends, job.log)
        return pairs, trip_ids(starts + named_starts, ends + named_ends)
    pairing = Pairing(job.choice("PAIRING"))
    if pairing == Pairing.EQUAL_IDS:
        _warn_of_feature_ids(job)
    pairs = pair_up(pairing, starts, ends, routing.router, job.progress.quiet())
    return pairs, trip_ids(starts, ends)


def _warn_of_feature_ids(job: Job) -> None:
    if not all(map(job.given, ("START_ID_FIELD", "END_ID_FIELD"))):
        job.log.warn(
            tr(
                "Without an id field, points are paired by their feature ids, which count from 0 "
                "in some formats and from 1 in others. Choose both id fields."
            )
        )
