"""The times of arcs and turns that best explain how long the drives took.

Each drive is cut into laps of about half a minute. A lap's time is that of its arcs and turns,
times a factor for its outing, which takes up the hour and the driver. An arc's time is its estimate
times a factor for each group that it is in, and one of its own. Every factor is drawn towards 1 and
every turn towards its estimate, so a value moves only as far as the laps demand. That is a ridge
regression with a variance in proportion to the time, solved by Fisher scoring.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable, NamedTuple

import numpy as np

from ...arrays import offsets_of, owners, ranges
from ...progress import Progress
from ...turns.turns import Turns
from .drives import Drive
from .groups import Groups
from .moves import judge_moves, turn_keys

LEAST_PASSES = 10
"""A turn is well observed, and gets a cost of its own, when so many drives have made it."""
LAP_S = 30.0
_CRAWL, _FREE_S = 0.5, 10.0
"""A lap ends only where the vehicle keeps this share of its usual pace, for so long before and
after. So a wait in a queue is in the same lap as the turn that it is for."""
_SPREADS = Groups(whole=0.05, kind=0.06, patch=0.07, street=0.15, arc=0.3)
"""How far each factor is expected to stray, as the standard deviation of its logarithm."""
_OUTING_SPREAD, _TURN_SPREAD_S = 0.15, 3.0
_ROUNDS, _SOLVER_STEPS = 8, 25
_MOST_FACTOR = 20.0


class Times(NamedTuple):
    arc_s: np.ndarray
    turns: np.ndarray
    """The well-observed turns, as (n, 2) arcs."""
    turn_s: np.ndarray


class _Laps(NamedTuple):
    """The laps, their pieces of arcs, and their turns."""

    seconds: np.ndarray
    outing: np.ndarray
    piece_lap: np.ndarray
    piece_arc: np.ndarray
    piece_s: np.ndarray
    turn_lap: np.ndarray
    turn_key: np.ndarray
    turn_s: np.ndarray


def learn_times(
    turns: Turns,
    groups: Groups[np.ndarray],
    drives: Sequence[Drive],
    may_price: Callable[[np.ndarray], np.ndarray],
    progress: Progress,
) -> Times:
    """Times from the drives that have any. `turns` holds the estimates. `may_price` masks those of
    (n, 2) turns that may be given a cost."""
    drives = [drive for drive in drives if drive.seconds > 0]
    if not drives:
        return Times(turns.costs.time_s, np.zeros((0, 2), np.int64), np.zeros(0))
    laps = _laps(turns, drives, progress.part(0, 0.2))
    keys, turn, passes = np.unique(laps.turn_key, return_inverse=True, return_counts=True)
    pairs = np.column_stack(np.divmod(keys, len(turns.network.tail)))
    is_priced = (passes >= LEAST_PASSES) & may_price(pairs)
    usual_s = turns.steps(*pairs[is_priced].T).time_s
    fit = _Fit(laps, groups, np.where(is_priced, np.cumsum(is_priced) - 1, -1)[turn], usual_s)
    for done in range(_ROUNDS):
        progress.report(0.2 + 0.8 * done / _ROUNDS)
        fit.improve(progress)
    return Times(turns.costs.time_s * fit.arc_factors(), pairs[is_priced], fit.turn_s)


def drive_seconds(turns: Turns, drives: Sequence[Drive]) -> np.ndarray:
    """The time that the network gives each drive."""
    arcs = np.concatenate([drive.arcs for drive in drives])
    drive = owners(np.array([len(each.arcs) for each in drives]))
    shares = np.concatenate([each.shares() for each in drives])
    moves = judge_moves(turns, arcs, drive)
    return np.bincount(drive, shares * turns.costs.time_s[arcs] + moves.time_s)


def _laps(turns: Turns, drives: Sequence[Drive], progress: Progress) -> _Laps:
    time_s, counts = turns.costs.time_s, np.array([len(drive.arcs) for drive in drives])
    arcs, bounds, seconds = np.concatenate([drive.arcs for drive in drives]), [], []
    for drive, first in zip(drives, offsets_of(counts).tolist()):
        progress.check()
        ends = _lap_ends(drive, time_s)
        place = first + drive.place[ends]
        bounds.append(np.column_stack([place[:-1], place[1:]]))
        seconds.append(np.diff(drive.time_s[ends]))
    start, end = np.concatenate(bounds).T
    outing = np.repeat([drive.outing for drive in drives], list(map(len, seconds)))

    low = start.astype(np.int64)
    pieces = np.ceil(end).astype(np.int64) - low
    lap, at = owners(pieces), ranges(low, pieces)
    piece_s = (np.minimum(end[lap], at + 1) - np.maximum(start[lap], at)) * time_s[arcs[at]]
    # A turn belongs to the lap that begins the arc after it.
    drive_of = owners(counts)
    turned = np.flatnonzero((start[lap] <= at) & (at > 0) & (drive_of[at] == drive_of[at - 1]))
    onto = at[turned]
    return _Laps(
        np.concatenate(seconds),
        np.unique(outing, return_inverse=True)[1],
        lap,
        arcs[at],
        piece_s,
        lap[turned],
        turn_keys(turns.network, arcs[onto - 1], arcs[onto]),
        judge_moves(turns, arcs, drive_of).time_s[onto],
    )


def _lap_ends(drive: Drive, time_s: np.ndarray) -> np.ndarray:
    """The points at which laps begin and end. They go by the estimates: laps of equal real time
    would all be the same observation."""
    estimate_s = drive.so_far(time_s[drive.arcs])
    pace = min(float(estimate_s[-1] - estimate_s[0]) / drive.seconds, 1.0)
    before, after = (
        np.interp(drive.time_s + s, drive.time_s, estimate_s) for s in (-_FREE_S, _FREE_S)
    )
    gained_s = np.minimum(estimate_s - before, after - estimate_s)
    free = np.flatnonzero(gained_s > _CRAWL * pace * _FREE_S)
    lap = (estimate_s[free] - estimate_s[0]) // LAP_S
    inner = free[np.diff(lap, prepend=0) > 0]
    return np.concatenate([[0], inner, [len(estimate_s) - 1]])


class _Fit:
    """The unknowns are one vector: the logarithms of the groups' factors and of the outings', and
    the seconds that each priced turn takes beyond its estimate."""

    def __init__(
        self, laps: _Laps, groups: Groups[np.ndarray], turn: np.ndarray, usual_s: np.ndarray
    ) -> None:
        """`turn` is the index in `usual_s` of each turn of the laps, or -1 if it is not priced."""
        self._laps, self._usual_s = laps, usual_s
        sizes = [*(int(level.max()) + 1 for level in groups), laps.outing.max() + 1, len(usual_s)]
        first = offsets_of(np.array(sizes))
        self._of_arcs = [level + start for level, start in zip(groups, first)]
        self._spread = np.repeat([*_SPREADS, _OUTING_SPREAD, _TURN_SPREAD_S], sizes)
        self._values = np.zeros(first[-1])

        # Only the unknowns that the laps meet are solved for, under numbers of their own.
        arcs, self._arc = np.unique(laps.piece_arc, return_inverse=True)
        of_arcs = np.array([level[arcs] for level in self._of_arcs])
        self._met = np.concatenate([np.unique(of_arcs), np.arange(first[-3], first[-1])])
        self._groups = self._met.searchsorted(of_arcs)
        self._outing = self._met.searchsorted(first[-3] + laps.outing)
        self._turns = slice(len(self._met) - len(usual_s), None)
        self._turn, self._turn_lap = self._turns.start + turn[turn >= 0], laps.turn_lap[turn >= 0]
        self._fixed_s = np.bincount(laps.turn_lap, laps.turn_s, len(laps.seconds))

    @property
    def turn_s(self) -> np.ndarray:
        return self._usual_s + self._values[self._met[self._turns]]

    def arc_factors(self) -> np.ndarray:
        return _factor(sum(self._values[level] for level in self._of_arcs))

    def improve(self, progress: Progress) -> None:
        """One round of Fisher scoring."""
        laps, values, count = self._laps, self._values[self._met], len(self._laps.seconds)
        by_outing = _factor(values[self._outing])
        piece_s = laps.piece_s * _factor(values[self._groups].sum(axis=0))[self._arc]
        turns_s = self._fixed_s + np.bincount(self._turn_lap, values[self._turn], count)
        lap_s = np.maximum(np.bincount(laps.piece_lap, piece_s, count) + turns_s, 1e-3)

        def to_laps(change: np.ndarray) -> np.ndarray:
            by_arc = change[self._groups].sum(axis=0)
            seconds = np.bincount(laps.piece_lap, piece_s * by_arc[self._arc], count)
            seconds += np.bincount(self._turn_lap, change[self._turn], count)
            return by_outing * (seconds + lap_s * change[self._outing])

        def to_values(by_lap: np.ndarray) -> np.ndarray:
            by_lap, size = by_lap * by_outing, len(values)
            by_arc = np.bincount(self._arc, piece_s * by_lap[laps.piece_lap])
            total = np.bincount(self._groups.ravel(), np.tile(by_arc, len(self._groups)), size)
            total += np.bincount(self._turn, by_lap[self._turn_lap], size)
            return total + np.bincount(self._outing, lap_s * by_lap, size)

        expected_s = by_outing * lap_s
        # One lap must not throw the first rounds, in which the estimates may be far out.
        error_s = np.minimum(laps.seconds - expected_s, 2 * expected_s + 60)
        weight = 1 / (expected_s + 5)
        weight /= max(float(np.mean(error_s**2 * weight)), 1.0)
        variance = self._spread[self._met] ** 2
        # Most turns cost what was estimated, and a few far more: one that has moved may move on.
        variance[self._turns] += np.maximum(values[self._turns], 0) ** 2
        slope = to_values(weight * error_s) - values / variance
        is_free = np.ones(len(values), bool)
        is_free[self._turns] = (self.turn_s > 0) | (slope[self._turns] > 0)
        scale = to_values(weight * expected_s)
        scale[self._turns] = np.bincount(self._turn, weight[self._turn_lap])[self._turns]

        def curvature(change: np.ndarray) -> np.ndarray:
            progress.check()
            return to_values(weight * to_laps(change)) + change / variance

        change = _solve(curvature, slope, is_free / (scale + 1 / variance))
        factors = slice(self._turns.start)
        change[factors] = change[factors].clip(-0.7, 0.7)
        values += change
        values[self._turns] = np.maximum(values[self._turns], -self._usual_s)
        self._values[self._met] = values


def _factor(logarithm: np.ndarray) -> np.ndarray:
    return np.exp(np.clip(logarithm, -np.log(_MOST_FACTOR), np.log(_MOST_FACTOR)))


def _solve(
    times: Callable[[np.ndarray], np.ndarray], wanted: np.ndarray, scaling: np.ndarray
) -> np.ndarray:
    """Roughly the x with `times(x) == wanted`, by conjugate gradients. `scaling` is near the
    inverse of the diagonal; where it is 0, x stays 0."""
    x, left = np.zeros(len(wanted)), wanted.copy()
    direction = left * scaling
    size = float(np.sum(left * direction))
    for _ in range(_SOLVER_STEPS):
        if size < 1e-9:
            break
        image = times(direction)
        step = size / float(np.sum(direction * image))
        x += step * direction
        left -= step * image
        size, before = float(np.sum(left * left * scaling)), size
        direction = left * scaling + size / before * direction
    return x
