"""The roads around a drawn line, and the paths along them that keep near it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..arrays import least_per_group
from ..network.network import Network
from ..turns.rules import MAX_RULE_LINKS
from .manoeuvre import Fault, Unmatched

SAMPLES = 48

_MAX_PATHS = 3000
_MAX_STRAY = 0.3
"""How far a line may be from any road, as a share of its length."""


class Polyline:
    """Points are complex numbers, in metres."""

    def __init__(self, points: np.ndarray) -> None:
        self.points = points
        self.along_m = np.concatenate([[0], np.cumsum(np.abs(np.diff(points)))])
        self.length_m = float(self.along_m[-1])

    def samples(self, start_m: float, end_m: float) -> np.ndarray:
        return np.interp(np.linspace(start_m, end_m, SAMPLES), self.along_m, self.points)

    def locate(self, point: complex) -> float:
        """How far along the line its nearest point is."""
        start, step = self.points[:-1], np.diff(self.points)
        share = np.clip(((point - start) * step.conj()).real / (np.abs(step) ** 2 + 1e-300), 0, 1)
        i = np.abs(start + share * step - point).argmin()
        return float(self.along_m[i] + share[i] * abs(step[i]))


class CorridorPath(NamedTuple):
    arcs: tuple[int, ...]
    first_m: float
    """How much of the first arc it runs along."""
    last_m: float


class Corridor:
    """Works in metres around the line, with one arc for each track."""

    def __init__(self, network: Network, xy: np.ndarray) -> None:
        self._wrap = network.links.wrap
        with np.errstate(all="ignore"):
            frame = network.ground.frames(xy[:1])[0]
            self._origin, self._to_metres = xy[0], frame[0] + 1j * frame[1]
            xy = self._wrap.around(xy, xy[0, 0])
            line = Polyline(self._local(xy))
            usable = np.isfinite(xy).all() and abs(np.linalg.det(frame)) > 0
            if not (usable and line.length_m < 1e6):
                raise Unmatched(Fault.OFF_THE_ROADS)
        if line.length_m == 0:
            raise Unmatched(Fault.NO_JUNCTION)
        self._network = network
        self._shapes: dict[int, Polyline] = {}
        self._along_m = np.linspace(0, line.length_m, SAMPLES)
        self.length_m = line.length_m
        self.samples = line.samples(0, line.length_m)

        points = np.column_stack([np.interp(self._along_m, line.along_m, axis) for axis in xy.T])
        frames = np.broadcast_to(frame, (SAMPLES, 2, 2))
        # The nearest road need not be the one meant, so look well beyond it.
        self._reach_m = min(_MAX_STRAY * self.length_m, 2.5 * self._stray_m(points, frames) + 10)
        near = network.links.near(points, frames, self._reach_m)
        self._first = self._tracks(near.line[near.point == 0])
        self._last = self._tracks(near.line[near.point == SAMPLES - 1])
        self._leaving: dict[int, list[int]] = {}
        for arc in self._tracks(near.line):
            self._leaving.setdefault(int(network.tail[arc]), []).append(arc)

    def paths(self) -> Iterator[CorridorPath]:
        """Those from near the line's start to near its end that turn round at most once."""
        first_m = {a: self.shape(a).length_m - self.shape(a).locate(0) for a in self._first}
        last_m = {a: self.shape(a).locate(self.samples[-1]) for a in self._last}
        stack: list[tuple[tuple[int, ...], float]] = [((a,), m) for a, m in first_m.items()]
        for _ in range(_MAX_PATHS):
            if not stack:
                return
            arcs, driven_m = stack.pop()
            last = arcs[-1]
            if last in last_m:
                length_m = driven_m - self.shape(last).length_m + last_m[last]
                if 0.4 < length_m / self.length_m < 2:
                    yield CorridorPath(arcs, first_m[arcs[0]], last_m[last])
            if len(arcs) < MAX_RULE_LINKS and self._keeps_pace(last, driven_m):
                stack += [
                    ((*arcs, arc), driven_m + self.shape(arc).length_m)
                    for arc in self._leaving.get(int(self._network.head[last]), ())
                    if arc not in arcs and self.uturns((*arcs, arc)) < 2
                ]
        raise Unmatched(Fault.UNCLEAR_DRAWING)

    def samples_of(self, path: CorridorPath) -> np.ndarray:
        shapes = [self.shape(arc) for arc in path.arcs]
        line = Polyline(np.concatenate([shape.points for shape in shapes]))
        end_m = line.length_m - shapes[-1].length_m + path.last_m
        return line.samples(shapes[0].length_m - path.first_m, end_m)

    def shape(self, arc: int) -> Polyline:
        if arc not in self._shapes:
            self._shapes[arc] = Polyline(self._local(self._network.shape(arc)))
        return self._shapes[arc]

    def uturns(self, arcs: tuple[int, ...]) -> int:
        track = self._network.track.data
        return sum(track[arc ^ 1] == onward for arc, onward in zip(arcs, arcs[1:]))

    def _stray_m(self, points: np.ndarray, frames: np.ndarray) -> float:
        """The farthest that the line gets from any road."""
        limit_m = _MAX_STRAY * self.length_m
        for radius_m in (30, 300, 3000):
            near = self._network.links.near(points, frames, min(radius_m, limit_m))
            distances_m = near.distance_m[least_per_group(near.point, near.distance_m)]
            if len(distances_m) == SAMPLES:
                return float(distances_m.max())
        raise Unmatched(Fault.OFF_THE_ROADS)

    def _keeps_pace(self, arc: int, driven_m: float) -> bool:
        """Whether the arc ends near where the line is after about the same distance."""
        gaps_m = np.abs(self.samples - self.shape(arc).points[-1])
        lead_m = np.abs(self._along_m[gaps_m <= self._reach_m + self._along_m[1]] - driven_m)
        return bool((lead_m <= self._reach_m + 0.3 * driven_m).any())

    def _tracks(self, links: np.ndarray) -> list[int]:
        return np.unique(self._network.track.reshape(-1, 2)[links]).tolist()

    def _local(self, xy: np.ndarray) -> np.ndarray:
        return self._wrap.shortest(xy - self._origin) @ self._to_metres
