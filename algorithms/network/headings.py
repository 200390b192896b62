"""The direction in which a road leaves a junction, as a driver sees it.

A line's last segment says little: it may be a millimetre long and point anywhere. So a heading is
that of the chord from the junction to the point HEADING_M along the road.
"""

from __future__ import annotations

import numpy as np

from ..arrays import members
from .ground import in_metres
from .lines import Lines
from .network import Network

HEADING_M = 10.0
SLIVER_M = 0.2
"""A link shorter than this is a slip of the drawing, and has no direction of its own."""
_MOST_LINKS = 8


def headings(network: Network, arcs: np.ndarray) -> np.ndarray:
    """In degrees anticlockwise; NaN for a sliver that leads nowhere else. Headings at one junction
    compare; others need not."""
    # Without a CRS the unit may be anything, and a whole network may be shorter than a metre.
    sliver_m = min(SLIVER_M, float(network.length_m.mean()) / 100)
    steps, covered_m = np.zeros((len(arcs), 2)), np.zeros(len(arcs))
    rows, along = np.arange(len(arcs)), arcs
    for _ in range(_MOST_LINKS):
        length_m = network.length_m[along >> 1]
        is_ring = network.tail[along] == network.head[along]
        reach_m = np.minimum(HEADING_M - covered_m[rows], np.where(is_ring, length_m / 4, length_m))
        steps[rows] += chords(network.links, network.along_m, along, reach_m)
        covered_m[rows] += length_m
        short = (covered_m[rows] < HEADING_M) & ~is_ring
        rows, along = rows[short], along[short]
        along = _continuation(network, along, covered_m[rows] < sliver_m)
        rows, along = rows[along >= 0], along[along >= 0]
        if not len(rows):
            break
    junctions, inverse = np.unique(network.tail[arcs], return_inverse=True)
    x, y = in_metres(network.ground.frames(network.junction_xy[junctions])[inverse], steps).T
    return np.where(covered_m <= sliver_m, np.nan, np.degrees(np.arctan2(y, x)))


def chords(lines: Lines, along_m: np.ndarray, arcs: np.ndarray, reach_m: np.ndarray) -> np.ndarray:
    """The step in coordinates from each arc's first vertex to the point so far along it."""
    line, backwards = arcs >> 1, arcs & 1
    low, high = lines.offsets[line], lines.offsets[line + 1] - 1
    start = lines.xy[np.where(backwards, high, low)]
    at_m = np.where(backwards, along_m[high] - reach_m, reach_m)
    # Bisect all lines at once, until the point lies between two neighbouring vertices.
    rows = np.flatnonzero(high - low > 1)
    while len(rows):
        middle = (low[rows] + high[rows]) // 2
        beyond = along_m[middle] <= at_m[rows]
        low[rows[beyond]], high[rows[~beyond]] = middle[beyond], middle[~beyond]
        rows = rows[high[rows] - low[rows] > 1]
    share = (at_m - along_m[low]) / np.maximum(along_m[high] - along_m[low], 1e-300)
    return lines.xy[low] - start + share[:, None] * (lines.xy[high] - lines.xy[low])


def _continuation(network: Network, arcs: np.ndarray, is_sliver: np.ndarray) -> np.ndarray:
    """The arc on which each one's road goes on, or -1.

    That is the next piece of its line where no road branches off: two lines drawn on one another
    are cut at every bend, and a line may have been split. A sliver also follows its line past a
    fork, or else the one other road.
    """
    feature, head = network.links.feature, network.head[arcs]
    no_fork = network.degree[head] == 2
    piece = np.clip(arcs + np.where(arcs & 1, -2, 2), 0, len(network.tail) - 1)
    same_line = (piece >> 1 != arcs >> 1) & (feature[piece >> 1] == feature[arcs >> 1])
    same_line &= (network.tail[piece] == head) & (no_fork | is_sliver)
    onward = np.where(same_line, piece, -1)

    rows = np.flatnonzero((is_sliver | (network.edits is not None)) & no_fork & ~same_line)
    offsets, leaving = network.leaving
    owner, at = members(offsets, head[rows])
    ahead = network.track[leaving[at]] != network.track[arcs[rows[owner]] ^ 1]
    is_half = network.original[leaving[at] >> 1] == network.original[arcs[rows[owner]] >> 1]
    is_half &= feature[leaving[at] >> 1] != feature[arcs[rows[owner]] >> 1]
    ahead &= is_sliver[rows[owner]] | is_half
    onward[rows[owner[ahead]]] = leaving[at[ahead]]
    return onward
