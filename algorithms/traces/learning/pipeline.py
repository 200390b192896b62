"""From a tally of matched traces to times, costs and suspects, with a check of their worth.

Every fifth outing is left out at first, and judges what the others taught. The result is then
learnt from all of them.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...progress import Progress
from ...router import Router
from ...turns.rules import ArcRule, Kind
from .best_routes import BestRoutes
from .drives import Drive
from .groups import Groups
from .moves import turn_keys
from .preference import Preference, reproduced, trips_of
from .suspects import Suspect, avoided_turns, broken_bans, fastest_turns, wrong_ways
from .tally import DriveTally
from .times import Times, drive_seconds, learn_times

LEFT_OUT = 5
LEAST_CHECKED = 10
"""Fewer drives than this tell nothing about the result."""
SHORTEST_CHECKED_S = 60.0
_MOST_CHECKED_TRIPS = 1000
_PASSES = 2
"""Over the trips that are not left out. One over all of them follows."""


class Check(NamedTuple):
    """A measure on drives that were left out, with the estimates and with what was learnt."""

    drives: int
    before: float
    after: float
    is_better: bool
    """Whether the drives gained more than chance explains."""


class Learnt(NamedTuple):
    time_s: np.ndarray
    cost: np.ndarray
    """By arc, open or not: its time as these drivers feel it."""
    rules: list[ArcRule]
    """The network's, with the learnt turn costs. Those have no row."""
    priced_turns: int
    traces: np.ndarray
    suspects: list[Suspect]
    has_times: bool
    time_error: Check | None
    """The median error, as a share of a drive's time."""
    routes_found: Check | None
    """The share of trips that the best route reproduces: the fastest, then the preferred."""


@dataclass(frozen=True, eq=False)
class Estimates:
    """The network as it is before learning."""

    router: Router
    """For the fastest route."""
    rules: Sequence[ArcRule]
    """Also those for certain hours."""
    groups: Groups[np.ndarray]
    is_timed: np.ndarray
    """A mask of the links that are closed or one-way at certain hours."""

    @cached_property
    def same(self) -> np.ndarray:
        """For each arc itself, or for a duplicate, the arc that stands for it."""
        track, duplicates = self.router.network.track, self.router.duplicates
        same, of_track = np.arange(len(track)), np.arange(len(track))
        arcs = np.flatnonzero(self.router.turns.costs.open)
        of_track[track[arcs]] = arcs
        same[duplicates] = of_track[track[duplicates]]
        return same

    def may_price(self, turns: np.ndarray) -> np.ndarray:
        """A mask of the (n, 2) turns that can take a cost and change nothing else by it. They lie
        at forks: elsewhere no drive tells a turn from its link."""
        router, network = self.router, self.router.network
        timed = [rule.arcs for rule in self.rules if rule.when and rule.kind == Kind.COST]
        is_tied = self._among(turns, [*router.turns.median_turns(), *timed])
        # A cost for a U-turn would allow it whatever a later run chooses.
        is_tied |= network.track[turns[:, 0] ^ 1] == network.track[turns[:, 1]]
        # A rule on a link would set its duplicate apart, as a way round the cost.
        is_tied |= np.isin(turns >> 1, self.same[router.duplicates] >> 1).any(axis=1)
        return (network.degree[network.head[turns[:, 0]]] >= 3) & ~is_tied

    def is_ruled_by_the_hour(self, turns: np.ndarray) -> np.ndarray:
        """A mask of the (n, 2) turns that drivers may have avoided because of the hour."""
        timed = [rule for rule in self.rules if rule.when]
        bans = [pair for r in timed if r.kind != Kind.ONLY for pair in zip(r.arcs, r.arcs[1:])]
        bound = [arc for rule in timed if rule.kind == Kind.ONLY for arc in rule.arcs[:-1]]
        is_ruled = self._among(turns, bans) | np.isin(turns[:, 0], bound)
        return is_ruled | self.is_timed[turns >> 1].any(axis=1)

    def times(self, drives: Sequence[Drive], progress: Progress) -> Times:
        groups = Groups(*(level[self.same] for level in self.groups))
        return learn_times(self.router.turns, groups, drives, self.may_price, progress)

    def rules_with(self, times: Times) -> list[ArcRule]:
        learnt = dict(zip(map(tuple, times.turns.tolist()), times.turn_s.round(1).tolist()))
        kept = [rule for rule in self.rules if rule.kind != Kind.COST or rule.arcs not in learnt]
        return kept + [ArcRule(Kind.COST, arcs, cost) for arcs, cost in learnt.items()]

    def router_with(self, times: Times) -> Router:
        turns, old = self.router.turns, self.router.without_barriers
        costs = replace(old, arc=np.where(old.open, times.arc_s, np.inf), time_s=times.arc_s)
        rules = [rule for rule in self.rules_with(times) if not rule.when]
        return Router(
            self.router.network,
            costs.closing(self.router.duplicates),
            rules,
            turns.uturns,
            turns.delays,
        )

    def _among(self, turns: np.ndarray, runs: Sequence[tuple[int, ...]]) -> np.ndarray:
        pairs = np.array([run for run in runs if len(run) == 2], np.int64).reshape(-1, 2)
        network = self.router.network
        return np.isin(turn_keys(network, *turns.T), turn_keys(network, *pairs.T))


def learn(estimates: Estimates, tally: DriveTally, progress: Progress) -> Learnt:
    network, drives = estimates.router.network, tally.sample.drives()
    outings = list(dict.fromkeys(drive.outing for drive in drives))
    left_out = set(outings[LEFT_OUT - 1 :: LEFT_OUT])
    trips = [trip for drive in drives for trip in trips_of(drive, network)]
    preference = Preference(estimates.same)
    checks = _try_out(estimates, drives, trips, left_out, preference, progress.part(0, 0.5))

    times = estimates.times(drives, progress.part(0.5, 0.55))
    routes = BestRoutes(estimates.router_with(times).line_graph(progress.quiet()))
    preference.learn(routes, trips, progress.part(0.55, 0.8))
    turns, expected = fastest_turns(routes, trips, progress.part(0.8, 1))
    expected[estimates.is_ruled_by_the_hour(turns)] = 0
    suspects = [
        *avoided_turns(tally, turns, expected),
        *broken_bans(tally),
        *wrong_ways(tally, tally.is_wrong_way & ~estimates.is_timed.repeat(2)),
    ]
    return Learnt(
        times.arc_s,
        times.arc_s * preference.factors,
        estimates.rules_with(times),
        len(times.turns),
        tally.traces,
        sorted(suspects, key=lambda own: (own.kind.value, -own.expected, -own.seen, own.arcs)),
        any(drive.seconds > 0 for drive in drives),
        *checks,
    )


def _try_out(
    estimates: Estimates,
    drives: Sequence[Drive],
    trips: Sequence[Drive],
    left_out: set[int],
    preference: Preference,
    progress: Progress,
) -> tuple[Check | None, Check | None]:
    """Learn without the outings that are left out, and check the times and the routes on those."""
    times = estimates.times([d for d in drives if d.outing not in left_out], progress.part(0, 0.05))
    before, after = estimates.router, estimates.router_with(times)
    time_error = routes_found = None
    timed = [d for d in drives if d.outing in left_out and d.seconds >= SHORTEST_CHECKED_S]
    if len(timed) >= LEAST_CHECKED:
        seen_s = np.array([drive.seconds for drive in timed])
        old, new = (abs(drive_seconds(own.turns, timed) / seen_s - 1) for own in (before, after))
        medians = float(np.median(old)), float(np.median(new))
        time_error = Check(len(timed), *medians, medians[1] < medians[0] and _gains(old - new))

    routes = BestRoutes(after.line_graph(progress.quiet()))
    taught = [trip for trip in trips if trip.outing not in left_out]
    for done in range(_PASSES):
        preference.learn(
            routes, taught, progress.part(0.1, 0.8).part(done / _PASSES, (done + 1) / _PASSES)
        )
    checked = [trip for trip in trips if trip.outing in left_out][:_MOST_CHECKED_TRIPS]
    if len(checked) >= LEAST_CHECKED:
        new = reproduced(routes, times.arc_s * preference.factors, checked, progress.part(0.8, 0.9))
        routes = BestRoutes(before.line_graph(progress.quiet()))
        old = reproduced(routes, before.turns.costs.time_s, checked, progress.part(0.9, 1))
        gains = _gains(new.astype(float) - old)
        routes_found = Check(len(checked), float(old.mean()), float(new.mean()), gains)
    return time_error, routes_found


def _gains(gain: np.ndarray) -> bool:
    """Whether the mean gain is above 0, by a one-sided test at 5 %. No drive counts for more than
    1, so that a few odd ones do not decide."""
    gain = gain.clip(-1, 1)
    return bool(gain.mean() > 1.645 * gain.std(ddof=1) / math.sqrt(len(gain)) + 1e-9)
