"""Snapping points to the network."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..progress import SILENT, Progress
from .network import Network

ON_JUNCTION_M = 0.001
_POINTS_AT_ONCE = 128


@dataclass(frozen=True)
class Stop:
    """A place on the network: a junction, or a point inside a link."""

    xy: tuple[float, float]
    junction: int = -1
    arcs: tuple[tuple[int, float], ...] = ()
    """Inside a link: every arc through the point, open or not, and the fraction of it that lies
    before the point. Links drawn on one line all pass through it."""
    distance_m: float = 0.0
    """How far the user's point was from here."""

    def same_place(self, other: Stop) -> bool:
        return (self.junction, self.arcs) == (other.junction, other.arcs)


def junction_stop(network: Network, junction: int, distance_m: float = 0.0) -> Stop:
    x, y = network.junction_xy[junction].tolist()
    return Stop((x, y), junction, (), distance_m)


def link_stop(network: Network, link: int, fraction: float, distance_m: float = 0.0) -> Stop:
    """The stop at a fraction of a link's length, as drawn."""
    length_m = network.length_m[link]
    if min(fraction, 1 - fraction) * length_m <= ON_JUNCTION_M:
        return junction_stop(network, int(network.tail[2 * link + (fraction > 0.5)]), distance_m)
    arcs = []
    for arc in network.arcs_leaving(network.tail[2 * link]).tolist():
        if network.track[arc] == network.track[2 * link]:
            arcs += [(arc, fraction), (arc ^ 1, 1 - fraction)]
    x, y = network.point(link, fraction).tolist()
    return Stop((x, y), -1, tuple(sorted(dict(arcs).items())), distance_m)


def snap(
    network: Network, xy: np.ndarray, usable: np.ndarray, progress: Progress = SILENT
) -> list[Stop]:
    """The nearest place on a usable link (a mask, not empty) for each of the (n, 2) points, all of
    which the ground must cover."""
    stops = []
    links, ground = network.links, network.ground
    for start in range(0, len(xy), _POINTS_AT_ONCE):
        progress.report(start / len(xy))
        points = xy[start : start + _POINTS_AT_ONCE]
        near = links.nearest(points, ground.frames(points), usable)
        before, after = near.vertex, near.vertex + 1
        nearest = links.xy[before] + near.share[:, None] * (links.xy[after] - links.xy[before])
        along_m = network.along_m[before] * (1 - near.share) + network.along_m[after] * near.share
        fractions = along_m / np.maximum(network.length_m[near.line], 1e-300)
        distances_m = ground.between(points, nearest)
        stops += [
            link_stop(network, *row)
            for row in zip(near.line.tolist(), fractions.tolist(), distances_m.tolist())
        ]
    return merge_coincident(network, stops)


def merge_coincident(network: Network, stops: Sequence[Stop]) -> list[Stop]:
    """The stops, with those inside a link that are within ON_JUNCTION_M put on one point.

    Else rounding would decide which of two is ahead, and on a one-way street the other is a trip
    round the block away. Stops that are snapped apart and routed together must pass through here.
    """
    merged, first = list(stops), None
    for (arc, at), row in sorted(
        (stop.arcs[0], row) for row, stop in enumerate(stops) if stop.arcs
    ):
        if (
            first is not None
            and first.arcs[0][0] == arc
            and (at - first.arcs[0][1]) * network.length_m[arc >> 1] <= ON_JUNCTION_M
        ):
            merged[row] = replace(first, distance_m=stops[row].distance_m)
        else:
            first = stops[row]
    return merged
