"""The parts of links that lie in a polygon."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import ranges, run_starts
from .cutting import SAME_PLACE_M
from .lines import Lines
from .network import Network
from .spans import Spans

_ROUNDING = 1e-9


def spans_inside(network: Network, rings: Sequence[np.ndarray]) -> Spans:
    """The parts of links, as drawn, that lie within the closed rings or along them."""
    links, along_m = network.links, network.along_m
    xy = np.concatenate([np.stack([ring[:-1], ring[1:]], axis=1) for ring in rings]).reshape(-1, 2)
    edges = Lines(xy, np.arange(0, len(xy) + 1, 2), np.arange(len(xy) // 2))
    near = links.index.overlapping(xy.min(axis=0)[None], xy.max(axis=0)[None])[1]
    near = near[network.length_m[near] > 0]
    if not len(near):
        return Spans.of(())

    vertex = ranges(links.offsets[near], links.counts[near] - 1)
    start, end = links.xy[vertex], links.xy[vertex + 1]
    segment, edge = edges.index.overlapping(np.minimum(start, end), np.maximum(start, end))
    step, side = (end - start)[segment], xy[2 * edge + 1] - xy[2 * edge]
    between = xy[2 * edge] - start[segment]
    with np.errstate(all="ignore"):
        shares = np.array([_cross(between, side), _cross(between, step)]) / _cross(step, side)
        meets = (np.abs(shares - 0.5) <= 0.5 + _ROUNDING).all(axis=0)
    vertex, share = vertex[segment[meets]], shares[0, meets]
    link = links.line_of(vertex)
    at = (along_m[vertex] * (1 - share) + along_m[vertex + 1] * share) / network.length_m[link]

    link = np.concatenate([near, near, link])
    at = np.concatenate([np.zeros(len(near)), np.ones(len(near)), at.clip(0, 1)])
    order = np.lexsort((at, link))
    spans = Spans(2 * link[order[:-1]], at[order[:-1]], at[order[1:]])
    length_m = (spans.leave - spans.enter) * network.length_m[spans.arc >> 1]
    spans = spans.take((length_m > 2 * SAME_PLACE_M) | (spans.leave - spans.enter == 1))
    middle = (spans.enter + spans.leave) / 2
    middles = network.shapes(spans.arc, middle, middle)
    is_in = _is_inside(network, edges, middles.xy[middles.offsets[:-1]])

    starts = run_starts(spans.arc, is_in)
    lasts = np.append(starts[1:], True)[: len(starts)]
    return Spans(spans.arc[starts], spans.enter[starts], spans.leave[lasts]).take(is_in[starts])


def _is_inside(network: Network, edges: Lines, xy: np.ndarray) -> np.ndarray:
    """Whether each point is on an edge, or a ray to its right crosses an odd number of them."""
    far = np.column_stack([np.full(len(xy), np.inf), xy[:, 1]])
    point, edge = edges.index.overlapping(xy, far)
    start, end = (edges.xy[2 * edge + at] - xy[point] for at in (0, 1))
    rises = end[:, 1] > 0
    crosses = ((start[:, 1] > 0) != rises) & ((_cross(start, end) > 0) == rises)
    is_in = np.bincount(point[crosses], minlength=len(xy)) % 2 == 1
    frames = np.broadcast_to(network.ground.frames(xy[:1]), (len(xy), 2, 2))
    is_in[edges.near(xy, frames, SAME_PLACE_M).point] = True
    return is_in


def _cross(a: np.ndarray, b: np.ndarray) -> np.ndarray:
    return a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0]
