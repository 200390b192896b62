"""The roads that a drawn line runs along.

The line is sampled every few metres. One search then goes through a layer of arcs for each sample
(after Eisner et al., 2011): it pays for an arc's distance from the sample and for its angle to the
line, and changes arcs only at a junction. So a road that is crossed costs too much, and a parallel
one cannot be hopped onto. Where no road fits, the search is off the roads, at a fixed price.
"""

from __future__ import annotations

import math
from heapq import heapify, heappop, heappush
from itertools import groupby
from typing import NamedTuple

import numpy as np

from ..arrays import least_per_group
from ..progress import SILENT, Progress
from .ground import in_metres
from .network import Network
from .spans import Spans

REACH_M = 20.0
"""How far a line may be from its road."""
EXACT_M = 0.05
"""A point this near a road was snapped to it, and means just that place."""
SLIP_M = 5.0
"""How far from a junction any other point may be that is meant for it."""

_STEP_M = 4.0
_LONGEST_M = 1e6
_OVERSHOOT_M = 10.0
_MOST_DRIFT = 0.35
"""How far a line may move across its road, for each metre along it: the sine of 20°."""
# Prices for a metre of the line, in metres of distance from it.
_ACROSS, _CLOSED, _AGAINST, _WORST = 30.0, 8.0, 1.0, 40.0
_LEAVING, _TURNING_ROUND = 300.0, 50.0
_OFF = -1


class RoadsAlong(NamedTuple):
    """What a line runs along, in the direction in which it is drawn."""

    spans: Spans
    is_meant: np.ndarray
    """For each span, whether it stands for its whole link. One that the line only just reaches
    does not, unless it is the longest."""
    length_m: float
    astray_m: float
    """How much of the line follows no road."""
    jumps: int = 0
    """How often it leaves one road for another where the two do not join."""


class _Fit(NamedTuple):
    """How a sample lies to an arc."""

    price: float
    at_m: float
    gap: complex
    """The step from the sample to the arc, in metres."""
    to_head_m: float


def follow(
    network: Network, is_open: np.ndarray, xy: np.ndarray, progress: Progress = SILENT
) -> RoadsAlong:
    """The parts of arcs along the line through `xy`, with all arcs that are drawn on one line."""
    xy = network.links.wrap.unbroken(xy, np.array([0, len(xy)]))
    with np.errstate(all="ignore"):
        along_m = np.concatenate([[0], np.cumsum(network.ground.between(xy[:-1], xy[1:]))])
    length_m = float(along_m[-1])
    if not 0 < length_m < _LONGEST_M:
        return RoadsAlong(Spans.of(()), np.zeros(0, bool), 0.0, 0.0)
    at_m, step_m = np.linspace(0, length_m, max(9, math.ceil(length_m / _STEP_M)), retstep=True)
    samples = np.column_stack([np.interp(at_m, along_m, axis) for axis in xy.T])
    layers = _layers(network, is_open, samples)
    path = _cheapest(network, layers, float(step_m), progress)

    rows, meant, followed, runs = [], [], 0, 0
    for is_off, steps in groupby(path, lambda step: step[1] == _OFF):
        run = list(steps)
        if is_off:
            continue
        first, last = (layers[sample][arc] for sample, arc in (run[0], run[-1]))
        count = run[-1][0] - run[0][0]
        if abs(last.gap - first.gap) >= _MOST_DRIFT * count * step_m:
            continue
        followed, runs = followed + count, runs + 1
        for arc, enter, leave, is_far_in in _spans(network, layers, run):
            for twin in network.on_track(arc):
                rows.append((twin, enter, leave))
                meant.append(is_far_in)
    astray_m = (len(samples) - 1 - followed) * float(step_m)
    spans, is_meant = Spans.of(rows), np.array(meant, bool)
    covered_m = (spans.leave - spans.enter) * network.length_m[spans.arc >> 1]
    is_meant |= covered_m >= covered_m.max(initial=0) - EXACT_M
    return RoadsAlong(spans, is_meant, length_m, astray_m, max(runs - 1, 0))


def _layers(network: Network, is_open: np.ndarray, samples: np.ndarray) -> list[dict[int, _Fit]]:
    """For each sample, how it fits the tracks near it."""
    links, frames = network.links, network.ground.frames(samples)
    near = links.near(samples, frames, REACH_M)
    point, vertex, frames = near.point, near.vertex, frames[near.point]

    def metres(steps: np.ndarray) -> np.ndarray:
        return in_metres(frames, links.wrap.shortest(steps)) @ np.array([1, 1j])

    road = metres(links.xy[vertex + 1] - links.xy[vertex])
    gap = metres(links.xy[vertex] - samples[point]) + near.share * road
    angle = np.angle(road * metres(np.gradient(samples, axis=0)[point]).conj())
    at_m = network.along_m[vertex] * (1 - near.share) + network.along_m[vertex + 1] * near.share
    is_rough = near.distance_m > EXACT_M

    layers: list[dict[int, _Fit]] = [{} for _ in samples]
    for back in (0, 1):
        arc = 2 * near.line + back
        turned = np.pi - np.abs(angle) if back else np.abs(angle)
        price = near.distance_m + _ACROSS * np.where(turned < np.pi / 2, np.sin(turned) ** 2, 2)
        price += is_rough * ~is_open[arc] * np.where(is_open[arc ^ 1], _AGAINST, _CLOSED)
        track = network.track[arc]
        best = least_per_group(point * len(is_open) + track, price)
        head = metres(network.junction_xy[network.head[arc]] - samples[point])
        own_m = network.length_m[near.line] - at_m if back else at_m
        columns = point, track, price, own_m, gap, np.abs(head)
        for sample, key, *fit in zip(*(column[best].tolist() for column in columns)):
            if key not in layers[sample] or fit[0] < layers[sample][key].price:
                layers[sample][key] = _Fit(*fit)
    return layers


def _cheapest(
    network: Network, layers: list[dict[int, _Fit]], step_m: float, progress: Progress
) -> list[tuple[int, int]]:
    """The cheapest path through the layers, as pairs of a sample and an arc or _OFF."""
    tail, head, track = network.tail.data, network.head.data, network.track.data
    length_m = network.length_m.data
    cost = dict.fromkeys([_OFF, *layers[0]], 0.0)
    parents: list[dict[int, int]] = []  # within a layer; any other node came up from the last
    for sample, fits in enumerate(layers):
        if not sample & 255:
            progress.check()
        leaving: dict[int, list[int]] = {}
        for arc in fits:
            leaving.setdefault(tail[arc], []).append(arc)
        parents.append(parent := {})
        # The move from one arc to the next comes before a sample is paid for, so the arc that is
        # left is judged by the sample before.
        before = layers[max(sample - 1, 0)]
        queue = [(own, arc) for arc, own in cost.items()]
        heapify(queue)
        # Whatever is dearer than this can be had as well by leaving the roads later.
        most = queue[0][0] + 2 * _LEAVING
        while queue and sample:
            own, arc = heappop(queue)
            if own > cost[arc]:
                continue
            if arc == _OFF:
                moves = [(onto, _LEAVING) for onto in fits if own + _LEAVING < most - step_m]
            else:
                away_m = (fits.get(arc) or before[arc]).to_head_m
                toll = 2 * max(away_m - step_m, 0) + 0.01 * away_m
                toll += min(length_m[arc >> 1], 2 * REACH_M) if arc in parent else 0
                back = track[arc ^ 1]
                moves = [
                    (onto, toll + _TURNING_ROUND * (onto == back))
                    for onto in leaving.get(head[arc], ())
                ]
                moves.append((_OFF, _LEAVING))
            for onto, toll in moves:
                if own + toll < cost.get(onto, most):
                    cost[onto], parent[onto] = own + toll, arc
                    heappush(queue, (own + toll, onto))
        cost = {
            arc: own + step_m * (REACH_M if arc == _OFF else min(fits[arc].price, _WORST))
            for arc, own in cost.items()
            if arc == _OFF or (arc in fits and own < most)
        }

    arc, path = min(cost, key=cost.__getitem__), []
    for sample in reversed(range(len(layers))):
        path.append((sample, arc))
        while arc in parents[sample]:
            arc = parents[sample][arc]
            if arc in parents[sample]:  # passed between two samples
                path.append((sample, arc))
    return path[::-1]


def _spans(
    network: Network, layers: list[dict[int, _Fit]], run: list[tuple[int, int]]
) -> list[tuple[int, float, float, bool]]:
    """An unbroken run of the path as arcs, the fractions covered, and whether each is meant."""
    arcs: list[int] = []
    last_m = 0.0
    for sample, arc in run:
        at_m = layers[sample][arc].at_m
        is_ring = network.tail[arc] == network.head[arc]
        if arcs[-1:] != [arc] or (is_ring and last_m - at_m > network.length_m[arc >> 1] / 2):
            arcs.append(arc)
        last_m = at_m
    length_m = np.maximum(network.length_m[np.array(arcs) >> 1], 1e-300)
    first, last = (layers[sample][arc] for sample, arc in (run[0], run[-1]))
    enter_m, leave_m = np.zeros(len(arcs)), length_m.copy()
    enter_m[0], leave_m[-1] = first.at_m, last.at_m
    covered_m = leave_m - enter_m
    is_meant = covered_m > np.minimum(_OVERSHOOT_M, length_m / 2)

    for end, fit, ends_m in ((0, first, enter_m), (-1, last, leave_m)):
        junction_m = length_m[end] * round(ends_m[end] / length_m[end])
        slip_m = SLIP_M if abs(fit.gap) > EXACT_M else EXACT_M
        if abs(ends_m[end] - junction_m) <= min(slip_m, covered_m.sum() / 3):
            ends_m[end] = junction_m
    spans = zip(arcs, (enter_m / length_m).tolist(), (leave_m / length_m).tolist(), is_meant)
    return [span for span in spans if span[2] > span[1]]
