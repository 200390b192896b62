"""The same trips on a network before and after changes, told on the arcs of the later one."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..queries.flows import OnLinks, table_on_links
from ..queries.route_table import RouteTable
from ..queries.splits import Splits
from ..queries.ties import keep_to_old
from ..turns.turns import Turns

SAME_PLACE_M = 0.01
"""Splitting a link can shift lengths and stops by up to this much."""


class Compared(NamedTuple):
    """Some trips in both cases. A cost is infinite where there is no route."""

    before: np.ndarray
    after: np.ndarray
    routes: RouteTable
    """Each trip's route afterwards, or else its old one."""
    loads: tuple[OnLinks, OnLinks]
    """What the trips put on the links before, and after."""
    at_old_end: np.ndarray
    """The trips that were found to end as they did before, since that is as good."""


class TripComparison:
    """Sets trips side by side, so that neither a tie nor a rounding error shows as a change."""

    def __init__(self, before: Turns, after: Turns) -> None:
        self._after, self._splits = after, Splits(before.network, after.network)
        self._slack = _least_change(before)

    def of(
        self,
        before: tuple[np.ndarray, RouteTable],
        after: tuple[np.ndarray, RouteTable],
        demand: np.ndarray,
        moved_m: np.ndarray,
    ) -> Compared:
        """The comparison of the trips' costs and best routes. `moved_m` has two rows: how far
        the stops of each old route's start and end have moved."""
        (was, old), (now, new) = before, after
        old, (may_start, may_end) = self._splits.carried(old), moved_m <= SAME_PLACE_M
        new, at_old_end = keep_to_old(self._after, old, new, may_start, may_end, self._slack)
        now = np.where(np.isclose(now, was, 1e-13, self._slack), was, now)
        cut_off = np.flatnonzero(now == np.inf)
        loads = table_on_links(old, demand), table_on_links(new, demand)
        return Compared(was, now, new.replacing(cut_off, old.take(cut_off)), loads, at_old_end)


def _least_change(turns: Turns) -> float:
    """The least difference in cost that counts: SAME_PLACE_M on the quickest roads, or less on a
    network that is drawn very small."""
    cost, length_m = turns.costs.arc, np.repeat(turns.network.length_m, 2)
    usual = (cost > 0) & (cost < np.inf) & (length_m > 0)
    if not usual.any():
        return turns.tie_break
    rate = np.percentile(cost[usual] / length_m[usual], 1)
    return float(rate * min(SAME_PLACE_M, 1e-3 * np.median(length_m[usual])))
