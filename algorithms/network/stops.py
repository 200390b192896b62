"""Snapping points to the network."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..progress import SILENT, Progress
from .ground import in_metres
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
    wrong_side: frozenset[int] = frozenset()
    """The arcs that pass it on the wrong side of the street, and so do not serve it."""

    @property
    def served_arcs(self) -> list[tuple[int, float]]:
        return [(arc, at) for arc, at in self.arcs if arc not in self.wrong_side]

    def same_place(self, other: Stop) -> bool:
        own = self.junction, self.arcs, self.wrong_side
        return own == (other.junction, other.arcs, other.wrong_side)


def junction_stop(network: Network, junction: int, distance_m: float = 0.0) -> Stop:
    x, y = network.junction_xy[junction].tolist()
    return Stop((x, y), junction, (), distance_m)


def arc_stop(network: Network, arc: int, fraction: float) -> Stop:
    """The stop at a fraction of an arc's length, as driven."""
    return link_stop(network, arc >> 1, 1 - fraction if arc & 1 else fraction)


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
            merged[row] = replace(stops[row], xy=first.xy, arcs=first.arcs)
        else:
            first = stops[row]
    return merged


def on_one_side(
    network: Network, is_open: np.ndarray, stop: Stop, xy: tuple[float, float], right: bool
) -> Stop:
    """The stop, served only by vehicles that have the point `xy` on their right, or on their left.
    One on a one-way street, at a junction or on the line itself stays as it is."""
    ways = {int(network.track[arc]) for arc, _ in stop.arcs if is_open[arc]}
    if len(ways) < 2 or stop.distance_m <= ON_JUNCTION_M:
        return stop
    arc, at = stop.arcs[0]
    # A chord rather than a segment, as the stop may be on a vertex.
    step = ON_JUNCTION_M / network.length_m[arc >> 1]
    chord = network.shape(arc, max(at - step, 0), min(at + step, 1))
    points = network.links.wrap.around(np.array([chord[0], chord[-1], xy]), chord[0, 0])
    frames = network.ground.frames(points[[0, 0]])
    (ahead_x, ahead_y), (x, y) = in_metres(frames, points[1:] - points[0])
    is_served = (ahead_x * y - ahead_y * x < 0) == right
    track = network.track
    wrong = (other for other, _ in stop.arcs if (track[other] == track[arc]) != is_served)
    return replace(stop, wrong_side=frozenset(wrong))
