"""Where routes share a road, and which lane each takes there."""

from __future__ import annotations

from bisect import bisect_right
from dataclasses import dataclass
from itertools import accumulate, count

from qgis.core import QgsGeometry, QgsPointXY

_MOST_STEPS = 1500
_NEAR = 1 / 300
"""The share of the routes' extent within which lines look like one road on a map of them all."""
_PARALLEL = 0.8
"""The cosine of the widest angle between lines that run together."""


@dataclass(frozen=True)
class LaneSection:
    """A part of a route, in fractions of its length. Lane 0 is the road, 1 is on its right."""

    start: float
    end: float
    lane: int


class _Polyline:
    """A route as at most `_MOST_STEPS` straight steps, each in a lane."""

    def __init__(self, line: QgsGeometry) -> None:
        points = [complex(vertex.x(), vertex.y()) for vertex in line.vertices()]
        along = [0.0, *accumulate(abs(b - a) for a, b in zip(points, points[1:]))]
        kept = [*range(0, len(points) - 1, len(points) // _MOST_STEPS + 1), len(points) - 1]
        self.points = [points[i] for i in kept] if points else []
        self.along = [along[i] for i in kept]
        self.line = QgsGeometry.fromPolylineXY([QgsPointXY(p.real, p.imag) for p in self.points])
        self.lanes = [0] * (len(kept) - 1)

    def lane_beside(self, a: complex, b: complex, near: float) -> int | None:
        """This route's lane as seen when going from a to b, if it runs along there."""
        middle = QgsPointXY((a + b).real / 2, (a + b).imag / 2)
        squared, _, after, _ = self.line.closestSegmentWithContext(middle, 0)
        if not 0 <= squared <= near**2:
            return None
        turn = (self.points[after] - self.points[after - 1]).conjugate() * (b - a)
        if abs(turn.real) <= _PARALLEL * abs(turn):
            return None
        return self.lanes[after - 1] * (1 if turn.real > 0 else -1)

    def make_way(self, others: list[_Polyline], near: float) -> None:
        """Wherever others run along, move to the nearest lane that is free all that way."""
        taken = [
            {other.lane_beside(a, b, near) for other in others} - {None}
            for a, b in zip(self.points, self.points[1:])
        ]
        runs: list[list[int]] = []
        for step in (step for step, lanes in enumerate(taken) if lanes):
            # A short way apart, as round a traffic island, is not worth leaving the lane.
            if runs and self.along[step] - self.along[runs[-1][1]] <= 5 * near:
                runs[-1][1] = step + 1
            else:
                runs.append([step, step + 1])
        for first, end in runs:
            busy = set().union(*taken[first:end])
            lane = next(lane for n in count() for lane in (n, -n) if lane not in busy)
            self.lanes[first:end] = [lane] * (end - first)

    def sections(self) -> list[LaneSection]:
        if not self.along[-1]:
            return [LaneSection(0, 1, 0)]
        starts = [i for i, lane in enumerate(self.lanes) if i == 0 or lane != self.lanes[i - 1]]
        limits = [*(self.along[step] / self.along[-1] for step in starts), 1]
        return [
            LaneSection(a, b, self.lanes[step]) for step, a, b in zip(starts, limits, limits[1:])
        ]


def share_roads(lines: list[QgsGeometry]) -> list[list[LaneSection]]:
    """Each line's sections. It stays on the road unless an earlier line is there."""
    boxes = [line.boundingBox() for line in lines if not line.isEmpty()]
    near = _NEAR * max((max(box.width(), box.height()) for box in boxes), default=0)
    routes: list[_Polyline] = []
    for line in lines:
        route = _Polyline(line)
        route.make_way(routes, near)
        routes.append(route)
    return [route.sections() for route in routes]


def lane_at(sections: list[LaneSection], fraction: float) -> int:
    return sections[bisect_right([section.start for section in sections], fraction) - 1].lane
