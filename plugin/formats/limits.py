"""Limits on the size of input: well above real data, and reached before memory runs out."""

from __future__ import annotations

from ...algorithms.errors import InputError
from ..i18n import tr

MOST_FEATURES = 20_000_000
MOST_VERTICES = 100_000_000
MOST_SHAPE_VERTICES = 10_000_000
"""The limit for all barriers, for all drawn turns, and for any one feature's curves."""
MOST_POINTS = 2_000_000
MOST_TRIPS = 10_000_000
MOST_ROWS = 5_000_000
MOST_CELLS = 100_000_000
MOST_COLUMNS = 16_384
MOST_TEXT_MB = 1_000
MOST_UNPACKED_MB = 16_000
MOST_TOUR_STOPS, MOST_TOUR_STREETS, MOST_TOURS = 2_000, 6_000, 8
MOST_TOUR_VISITS = 20_000
"""The ways to reach a tour's stops and streets. The costs between this many take 1.6 GB."""


def at_most(limit: int, count: float, things: str, name: str) -> None:
    """Refuse the layer or file `name` if it has more than `limit` of these `things`."""
    if count > limit:
        raise InputError(
            tr(
                "{name} has more than {limit:,} {things}, which is the limit. Use the part of it "
                "that you need."
            ).format(name=name, limit=limit, things=things)
        )


def check_table(rows: int, columns: int, name: str) -> None:
    at_most(MOST_ROWS, rows, tr("rows"), name)
    at_most(MOST_COLUMNS, columns, tr("columns"), name)
    at_most(MOST_CELLS, rows * columns, tr("cells"), name)
