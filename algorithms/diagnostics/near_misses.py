"""Lines that look joined on the map, and are not.

`level` holds each link's level, or NaN for one that changes level. Links on two different levels
are meant to stay apart.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import least_per_group, ranges
from ..network.lines import Near
from ..network.network import Network
from ..network.touching import TOUCHING_M
from ..progress import SILENT, Progress
from .box_pairs import box_pairs

_AT_ONCE = 10_000


class Gap(NamedTuple):
    """An end of `link` that is not joined to `other`."""

    xy: tuple[float, float]
    link: int
    other: int
    distance_m: float
    on_line: bool
    """It lies on the other link, between that one's ends."""


class Crossing(NamedTuple):
    xy: tuple[float, float]
    link: int
    other: int


def gaps(
    network: Network, level: np.ndarray, near_m: float, progress: Progress = SILENT
) -> list[Gap]:
    """Dead ends within `near_m` of another link, and any junction that touches one."""
    radius_m = np.where(network.degree == 1, max(near_m, TOUCHING_M), TOUCHING_M)
    own_link = network.leaving[1][network.leaving[0][:-1]] >> 1
    ends = network.tail.reshape(-1, 2).astype(np.int64)
    size = network.junction_count
    # At the far end of a short link, the roads are near because they are joined.
    short = np.repeat(network.length_m, 2) <= 2 * radius_m[network.tail]
    neighbours = ends.ravel()[short] * size + network.head[short]

    frames = network.ground.frames(network.junction_xy)
    suspects = _near_other_links(network, frames, radius_m, progress)
    batches = []
    for batch in np.array_split(suspects, len(suspects) // _AT_ONCE + 1):
        progress.check()
        near = network.links.near(network.junction_xy[batch], frames[batch], radius_m[batch])
        near = near._replace(point=batch[near.point])
        near = near.take((ends[near.line] != near.point[:, None]).all(axis=1))
        joined = np.isin(near.point[:, None] * size + ends[near.line], neighbours).any(axis=1)
        apart = np.abs(level[near.line] - level[own_link[near.point]]) > 0
        near = near.take(~joined & ~apart)
        batches.append(near.take(least_per_group(near.point, near.distance_m)))
    near = Near.of(batches)

    along_m = _along_m(network, near.vertex, near.share)
    to_end_m = network.length_m[near.line] - along_m
    on_line = (near.distance_m <= TOUCHING_M) & (np.minimum(along_m, to_end_m) > TOUCHING_M)
    # Two ends that face each other find each other, and are one gap.
    facing = np.full(size, -1)
    facing[near.point] = np.where(on_line, -1, ends[near.line, (to_end_m < along_m).astype(int)])
    partner = facing[near.point]
    repeated = (partner >= 0) & (partner < near.point) & (facing[partner] == near.point)
    near, on_line = near.take(~repeated), on_line[~repeated]
    columns = own_link[near.point], near.line, near.distance_m, on_line
    points = map(tuple, network.junction_xy[near.point].tolist())
    return [Gap(*row) for row in zip(points, *(column.tolist() for column in columns))]


def crossings(
    network: Network, level: np.ndarray, tolerance_m: float = 0.0, progress: Progress = SILENT
) -> list[Crossing]:
    """Where two links of one level cross away from their ends."""
    link, vertex, start, end = _segments(network)
    ends = network.tail.reshape(-1, 2)

    found: dict[tuple[int, int, float], Crossing] = {}
    for a, b in box_pairs(np.minimum(start, end), np.maximum(start, end), progress):
        a, b = np.where(link[a] < link[b], (a, b), (b, a))
        keep = (link[a] < link[b]) & (level[link[a]] == level[link[b]])
        a, b = a[keep], b[keep]
        share_a, share_b = _shares(start[a], end[a], start[b], end[b])
        keep = (share_a >= 0) & (share_a <= 1) & (share_b >= 0) & (share_b <= 1)
        a, b, share_a, share_b = a[keep], b[keep], share_a[keep], share_b[keep]

        along_a, along_b = (
            _along_m(network, vertex[s], t) for s, t in ((a, share_a), (b, share_b))
        )
        to_end_m = np.minimum(
            np.minimum(along_a, network.length_m[link[a]] - along_a),
            np.minimum(along_b, network.length_m[link[b]] - along_b),
        )
        # An end that overshoots a line and was joined to it still crosses it.
        joined = (ends[link[a], :, None] == ends[link[b], None, :]).any(axis=(1, 2))
        xy = network.links.wrap.on_map(start[a] + share_a[:, None] * (end[a] - start[a]))
        for i in np.flatnonzero(to_end_m > TOUCHING_M + 2 * tolerance_m * joined).tolist():
            pair = int(link[a[i]]), int(link[b[i]])
            # A crossing at a vertex is found from the segments on both sides of it.
            found[(*pair, round(along_a[i], 2))] = Crossing((xy[i, 0], xy[i, 1]), *pair)
    return [found[key] for key in sorted(found)]


def _segments(network: Network) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
    """Each segment's link, first vertex, start and end. Links drawn on one line count once.

    Where the network spans the antimeridian, its western half comes again beyond the eastern.
    """
    links = network.links
    chosen = np.flatnonzero(network.track[0::2] >> 1 == np.arange(network.link_count))
    counts = links.counts[chosen] - 1
    vertex = ranges(links.offsets[chosen], counts)
    link, start, end = np.repeat(chosen, counts), links.xy[vertex], links.xy[vertex + 1]
    rows, shift = links.wrap.overlaid(np.minimum(start, end))
    return link[rows], vertex[rows], start[rows] + shift, end[rows] + shift


def _near_other_links(
    network: Network, frames: np.ndarray, radius_m: np.ndarray, progress: Progress
) -> np.ndarray:
    """The junctions whose surroundings overlap the box of a segment of a link not their own."""
    link, _, start, end = _segments(network)
    rows, shift = network.links.wrap.overlaid(network.junction_xy)
    xy, size = network.junction_xy[rows] + shift, len(rows)
    reach = (np.linalg.norm(np.linalg.inv(frames), axis=2) * radius_m[:, None])[rows]
    low = np.vstack([xy - reach, np.minimum(start, end)])
    high = np.vstack([xy + reach, np.maximum(start, end)])
    suspect = np.zeros(network.junction_count, bool)
    for a, b in box_pairs(low, high, progress):
        mixed = (a < size) & (b >= size)
        junction, arc = rows[a[mixed]], 2 * link[b[mixed] - size]
        suspect[junction[(network.tail[arc] != junction) & (network.head[arc] != junction)]] = True
    return np.flatnonzero(suspect)


def _shares(
    start_a: np.ndarray, end_a: np.ndarray, start_b: np.ndarray, end_b: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """How far along each of two segments their lines meet; not finite if they are parallel."""
    (ax, ay), (bx, by), (x, y) = (end_a - start_a).T, (end_b - start_b).T, (start_b - start_a).T
    with np.errstate(divide="ignore", invalid="ignore"):
        return (x * by - y * bx) / (ax * by - ay * bx), (x * ay - y * ax) / (ax * by - ay * bx)


def _along_m(network: Network, vertex: np.ndarray, share: np.ndarray) -> np.ndarray:
    return network.along_m[vertex] * (1 - share) + network.along_m[vertex + 1] * share
