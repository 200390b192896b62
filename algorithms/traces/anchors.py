"""The places that a match must explain: a trace's points without jumps, and merged where they lie
closer together than their error, as when a vehicle stands still."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from math import dist

import numpy as np

from ..arrays import offsets_of, owners
from ..network.network import Network
from .trace import Trace, TraceCause

TOP_SPEED_MS = 70.0
_TOP_ACCELERATION_MS2 = 10.0
LONGEST_GAP_S = 300.0
LONGEST_GAP_M = 10_000.0
LONGEST_UNTIMED_GAP_M = 5_000.0
_PARKED_M = 200.0
"""A vehicle that is this near after a silence has waited, however long."""
_SILENCE_M, _SILENCE_STEPS = 500.0, 4
_LONGEST_JUMP = 5
"""The most points in a row that are dropped as one jump."""
_MERGED, _WANDER = 1.5, 5.0
"""In units of the accuracy: how near points are merged, and how far one may stray and return."""


@dataclass(frozen=True, eq=False)
class Anchors:
    """The anchors of several traces in a row. A spell is a run of them with no gap or jump."""

    point_xy: np.ndarray
    """The points of all traces; those of trace t start at `point_offsets[t]`."""
    point_offsets: np.ndarray
    dropped: np.ndarray
    """For each point, the cause for which it has no anchor."""
    kept: np.ndarray
    """The other points. Anchor a stands for `kept[offsets[a]:offsets[a + 1]]`."""
    offsets: np.ndarray
    xy: np.ndarray
    frames: np.ndarray
    ends_spell: np.ndarray
    cut: np.ndarray
    """Why a spell ends at each anchor, where its trace goes on."""
    step_m: np.ndarray
    """The straight distance to the next anchor of the spell, or 0."""
    is_silent: np.ndarray
    """Whether that step is far longer than the trace's others, as in a tunnel."""

    def __len__(self) -> int:
        return len(self.xy)

    @classmethod
    def of(cls, network: Network, traces: Sequence[Trace], accuracy_m: float) -> Anchors:
        ground, wrap = network.ground, network.links.wrap
        xy = np.concatenate([trace.xy for trace in traces]).astype(float)
        starts = offsets_of(np.array([len(trace.xy) for trace in traces]))
        usable = np.isfinite(xy).all(axis=1)
        usable[usable] = ground.covers(xy[usable])
        space = np.zeros((len(xy), 3))
        space[usable] = ground.geocentric(xy[usable])
        dropped = np.where(usable, TraceCause.NONE, TraceCause.NO_PLACE).astype(np.int8)

        spells, cuts, sizes, ends = [np.zeros(0, np.int64)], [], [], []
        for trace, start, stop in zip(traces, starts, starts[1:]):
            own = np.flatnonzero(usable[start:stop])
            time_s = None if trace.time_s is None else trace.time_s[own]
            dropped[start + own] = TraceCause.JUMP
            for spell, cut in _spells(space[start + own], time_s, accuracy_m):
                spells.append(start + own[spell])
                sizes += _merged(space[spells[-1]].tolist(), accuracy_m)
                ends.append(len(sizes) - 1)
                cuts.append(cut)
        kept, counts = np.concatenate(spells), np.array(sizes, np.int64)
        dropped[kept] = TraceCause.NONE

        offsets, owner = offsets_of(counts), owners(counts)
        first = xy[kept[offsets[:-1]]]
        apart = wrap.shortest(xy[kept] - first[owner])
        mean = np.column_stack([np.bincount(owner, axis, len(counts)) for axis in apart.T])
        middle = wrap.on_map(first + mean / counts[:, None])
        ends_spell, cut_at = np.zeros(len(counts), bool), np.zeros(len(counts), np.int8)
        ends_spell[ends], cut_at[ends] = True, cuts
        at = ground.geocentric(middle)
        step_m = np.where(ends_spell, 0.0, ground.distance(at, np.roll(at, -1, axis=0)))
        frames = ground.frames(middle)
        is_silent = _silences(step_m, offsets.searchsorted(kept.searchsorted(starts)))
        points = xy, starts, dropped, kept, offsets
        return cls(*points, middle, frames, ends_spell, cut_at, step_m, is_silent)


def _silences(step_m: np.ndarray, trace_offsets: np.ndarray) -> np.ndarray:
    is_silent = step_m > _SILENCE_M
    for trace in np.unique(trace_offsets.searchsorted(np.flatnonzero(is_silent), "right")):
        own = slice(*trace_offsets[trace - 1 : trace + 1])
        is_silent[own] &= step_m[own] > _SILENCE_STEPS * np.quantile(step_m[own], 0.75)
    return is_silent


def _spells(
    space: np.ndarray, time_s: np.ndarray | None, accuracy_m: float
) -> list[tuple[np.ndarray, TraceCause]]:
    """The points of each spell of one trace, and why it ends. Those of short jumps are in none."""
    if not len(space):
        return []
    # Points that repeat a time may be as far apart as the clock's usual step allows.
    ticks = np.zeros(0) if time_s is None else np.diff(time_s)
    tick_s = float(np.median(ticks[ticks > 0])) if (ticks > 0).any() else np.inf
    ticks_s = None if tick_s == np.inf else np.where(ticks > 0, ticks, tick_s)
    points = np.delete(np.arange(len(space)), _spikes(space, ticks_s, accuracy_m))

    def cuts(before: np.ndarray, after: np.ndarray) -> np.ndarray:
        metres = np.linalg.norm(space[after] - space[before], axis=1)
        if time_s is None:
            return np.where(metres > LONGEST_UNTIMED_GAP_M, TraceCause.GAP, TraceCause.NONE)
        seconds = time_s[after] - time_s[before]
        is_gap = (seconds > LONGEST_GAP_S) & (metres > _PARKED_M)
        is_gap |= (seconds < 0) | (metres > LONGEST_GAP_M)
        reach_m = TOP_SPEED_MS * np.where(seconds > 0, seconds, tick_s) + _WANDER * accuracy_m
        return np.where(
            (metres > reach_m) & (seconds >= 0), TraceCause.JUMP, is_gap * TraceCause.GAP
        )

    runs = np.split(points, 1 + np.flatnonzero(cuts(points[:-1], points[1:])))
    if len(runs) == 1:
        return [(points, TraceCause.NONE)]
    kept, at = [runs[0]], 1
    while at < len(runs):
        # Pass over a few points, if the trace then goes on from where it was.
        ahead = runs[at : at + _LONGEST_JUMP + 1]
        passed = np.cumsum([len(run) for run in ahead[:-1]])
        firsts = np.array([run[0] for run in ahead[1:]], np.int64)
        resumes = (cuts(kept[-1][-1:], firsts) == TraceCause.NONE) & (passed <= _LONGEST_JUMP)
        if time_s is not None:  # in a long gap it may really have been there
            resumes &= cuts(kept[-1][-1:], runs[at][:1]) == TraceCause.JUMP
        at += 1 + int(resumes.argmax()) if resumes.any() else 0
        kept.append(runs[at])
        at += 1
    points = np.concatenate(kept)
    causes = cuts(points[:-1], points[1:])
    ends = np.flatnonzero(causes)
    return list(zip(np.split(points, ends + 1), [*map(TraceCause, causes[ends]), TraceCause.NONE]))


def _spikes(space: np.ndarray, ticks_s: np.ndarray | None, accuracy_m: float) -> np.ndarray:
    """The single points that lie further out of the way than a vehicle can swerve in the time; or,
    with no times, far further than the trace's usual step."""
    if len(space) < 4:
        return np.zeros(0, np.int64)
    steps_m = np.linalg.norm(np.diff(space, axis=0), axis=1)
    across_m = np.linalg.norm(space[2:] - space[:-2], axis=1)
    if ticks_s is None:
        swerve_m = _WANDER * np.maximum(across_m, np.median(steps_m))
    else:
        swerve_m = _TOP_ACCELERATION_MS2 * ticks_s[:-1] * ticks_s[1:] / 2
    away_m = np.minimum(steps_m[:-1], steps_m[1:]) - across_m / 2
    return 1 + np.flatnonzero(away_m > swerve_m + 2 * _MERGED * accuracy_m)


def _merged(points: list[list[float]], accuracy_m: float) -> list[int]:
    """How many of a spell's points go into each anchor. The first and the last are alone in theirs,
    so that the route reaches them."""
    near_m, wander_m = _MERGED * accuracy_m, _WANDER * accuracy_m
    sizes, mean = [1], None
    for point, following in zip(points[1:-1], points[2:]):
        away_m = np.inf if mean is None else dist(point, mean)
        if mean and (away_m < near_m or (away_m < wander_m and dist(following, mean) < near_m)):
            sizes[-1] += 1
            mean = [old + (new - old) / sizes[-1] for old, new in zip(mean, point)]
        else:
            sizes.append(1)
            mean = point
    return sizes + [1] * (len(points) > 1)
