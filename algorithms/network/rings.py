"""Roundabouts, told by their shape: small, round rings of one-way links."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import least_per_group, members, owners
from .ground import in_metres
from .headings import headings
from .network import Network

_MOST_LINKS = 24
_LONGEST_M = 450.0
_LEAST_ROUNDNESS = 0.88
"""The area over that of a circle as long. A square block has 0.79, and a hexagon 0.91."""


def round_rings(network: Network, is_open: np.ndarray) -> np.ndarray:
    """For each link, whether it is part of such a ring. `is_open` goes by arc."""
    one_way = is_open & ~is_open.reshape(-1, 2)[:, ::-1].ravel()
    arcs = np.flatnonzero(one_way & (np.repeat(network.length_m, 2) < _LONGEST_M))
    on_ring = np.zeros(network.link_count, bool)
    if not len(arcs):
        return on_ring
    row = np.full(len(is_open), -1)
    row[arcs] = np.arange(len(arcs))
    offsets, leaving = network.leaving
    before, at = members(offsets, network.head[arcs])
    after = row[leaving[at]]
    before, after = before[after >= 0], after[after >= 0]
    onward, back = np.split(headings(network, np.concatenate([arcs, arcs ^ 1])), 2)
    angle = np.nan_to_num((onward[after] - back[before]) % 360 - 180)
    # Whoever always takes the leftmost road, or always the rightmost, goes round one block.
    for side in (1, -1):
        turn = least_per_group(before, -side * angle)
        following = np.full(len(arcs) + 1, -1)
        following[before[turn]] = after[turn]
        rows, ring = _cycles(following)
        if len(rows):
            on_ring[arcs[rows[_is_round(network, arcs[rows], ring)[ring]]] >> 1] = True
    return on_ring


def _cycles(following: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The rows that soon lead back to themselves, and their cycles' numbers. Row -1 is nowhere."""
    start = np.arange(len(following) - 1)
    here, lowest, closed = start, start, np.zeros(len(start), bool)
    for _ in range(_MOST_LINKS):
        here = following[here]
        lowest = np.minimum(lowest, here)
        closed |= here == start
    return start[closed], np.unique(lowest[closed], return_inverse=True)[1]


def _is_round(network: Network, arcs: np.ndarray, ring: np.ndarray) -> np.ndarray:
    shapes = network.shapes(arcs, np.zeros(len(arcs)), np.ones(len(arcs)))
    centre = network.junction_xy[network.tail[arcs[np.unique(ring, return_index=True)[1]]]]
    own = ring[owners(shapes.counts)]
    x, y = in_metres(network.ground.frames(centre)[own], shapes.xy - centre[own]).T
    swept = np.append(x[:-1] * y[1:] - x[1:] * y[:-1], 0) / 2
    swept[shapes.offsets[1:] - 1] = 0
    area = np.abs(np.bincount(own, swept))
    length_m = np.bincount(ring, network.length_m[arcs >> 1])
    # A loop with one way in and out is the end of a road.
    arms = np.bincount(ring, network.degree[network.tail[arcs]] - 2)
    is_round = 4 * math.pi * area > _LEAST_ROUNDNESS * length_m**2
    return is_round & (length_m < _LONGEST_M) & (arms >= 2)
