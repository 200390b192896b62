"""From the way past some anchors to the parts of their traces, with each point's place."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..arrays import least_per_group, members, owners, ranges, run_starts
from ..network.ground import in_metres
from ..queries.route import Driven, Route
from .anchors import Anchors
from .layers import LayerPath, NodeKind, Roadmap
from .trace import Part

_NO_LENGTH_M = 0.01
_BETWEEN_PARTS_M = 1.0
"""All parts are measured along one tape, this far apart."""
_POINTS_AT_ONCE = 1 << 14


class Found(NamedTuple):
    """A part whose points are numbered through all traces, and have no times yet."""

    part: Part
    turned_round: bool
    """Whether it starts where the part before turned round."""


class _Pieces(NamedTuple):
    part: np.ndarray
    node: np.ndarray
    enter_m: np.ndarray
    leave_m: np.ndarray
    tape_m: np.ndarray
    """Where each starts on the tape."""

    @property
    def end_m(self) -> np.ndarray:
        return self.tape_m + self.leave_m - self.enter_m


def parts_along(roadmap: Roadmap, anchors: Anchors, way: LayerPath) -> Iterator[Found]:
    """The parts in order. One that is shorter than the accuracy shows no route, and is left out."""
    is_candidate, on_road = way.kind == NodeKind.CANDIDATE, way.kind >= NodeKind.CANDIDATE
    after_candidate = np.roll(is_candidate, 1)
    turns_round = is_candidate & after_candidate & (way.anchor == np.roll(way.anchor, 1))
    starts_part = on_road & (turns_round | ~np.roll(on_road, 1))
    if not starts_part.any():
        return
    # Whatever follows a candidate is on its arc; whatever follows a road node is on the next,
    # but for that node's copy in the next layer.
    is_copy = (way.kind == NodeKind.ROAD) & (way.anchor != np.roll(way.anchor, 1))
    starts_piece = starts_part | (on_road & ~after_candidate & ~is_copy)
    rows = np.flatnonzero(is_candidate)
    piece, part = (np.cumsum(starts)[rows] - 1 for starts in (starts_piece, starts_part))
    node, of_piece = way.node[starts_piece], np.cumsum(starts_part)[starts_piece] - 1

    first = np.flatnonzero(run_starts(part))
    last = np.append(first[1:], len(rows)) - 1
    whole_m = roadmap.length_m[node]
    origin_m = np.cumsum(whole_m) - whole_m + _BETWEEN_PARTS_M * of_piece
    tape_m = _never_falling(origin_m[piece] + way.at_m[rows])
    enter_m = np.clip(tape_m[first][of_piece] - origin_m, 0, whole_m)
    leave_m = np.clip(tape_m[last][of_piece] - origin_m, 0, whole_m)
    pieces = _Pieces(of_piece, node, enter_m, leave_m, origin_m + enter_m)
    is_long = tape_m[last] - tape_m[first] >= max(roadmap.accuracy_m, 3 * _NO_LENGTH_M)
    # A part that starts or ends on a junction has not driven the arc beyond it.
    kept = pieces.end_m > tape_m[first][of_piece] + _NO_LENGTH_M
    kept &= (pieces.tape_m < tape_m[last][of_piece] - _NO_LENGTH_M) & is_long[of_piece]
    pieces = _Pieces(*(column[kept] for column in pieces))
    # The anchor at which a trace turns round belongs to the part before, if that is kept.
    turned = turns_round[rows[first]]
    is_own = is_long[part] & ~(turns_round[rows] & np.roll(is_long, 1)[part])
    if is_own.any():
        placed = _Placed(
            roadmap, anchors, pieces, way.anchor[rows[is_own]], part[is_own], tape_m[is_own]
        )
        for number, found in placed.parts():
            yield Found(found, bool(turned[number]))


class _Placed:
    """The points of the anchors that are on a part, each at the nearest place near its anchor's."""

    def __init__(
        self,
        roadmap: Roadmap,
        anchors: Anchors,
        pieces: _Pieces,
        anchor: np.ndarray,
        part: np.ndarray,
        tape_m: np.ndarray,
    ) -> None:
        self._map, self._pieces, network = roadmap, pieces, roadmap.network
        whole_m = roadmap.length_m[pieces.node]
        self._arcs, has_length = roadmap.graph.arc[pieces.node], whole_m > 0
        self._enter = np.divide(pieces.enter_m, whole_m, np.zeros(len(whole_m)), where=has_length)
        self._leave = np.divide(pieces.leave_m, whole_m, np.ones(len(whole_m)), where=has_length)
        self._enter[~run_starts(pieces.part)] = 0.0
        self._leave[~np.roll(run_starts(pieces.part), -1)] = 1.0
        self._draw()

        owner, at = members(anchors.offsets, anchor)
        self._points, self._part = anchors.kept[at], part[owner]
        xy, frames = anchors.point_xy[self._points], anchors.frames[anchor[owner]]
        apart = in_metres(frames, network.links.wrap.shortest(xy - anchors.xy[anchor[owner]]))
        slack_m = 1.5 * np.hypot(*apart.T)
        first = pieces.part.searchsorted(self._part)
        last = pieces.part.searchsorted(self._part, "right") - 1
        ends = pieces.tape_m[first], pieces.end_m[last]
        low_m, high_m = (np.clip(tape_m[owner] + way * slack_m, *ends) for way in (-1, 1))
        batches = (slice(i, i + _POINTS_AT_ONCE) for i in range(0, len(xy), _POINTS_AT_ONCE))
        found_m = [self._nearest(xy[b], frames[b], low_m[b], high_m[b]) for b in batches]
        on_tape_m = np.clip(_never_falling(np.concatenate(found_m)), *ends)

        self._along_m = on_tape_m - ends[0]
        piece = np.clip(pieces.tape_m.searchsorted(on_tape_m, "right") - 1, first, last)
        self._piece, vertex = piece - first, self._segment(on_tape_m)
        share = (on_tape_m - self._vertex_m[vertex]) / self._segment_m[vertex]
        place = self._xy[vertex] + np.clip(share, 0, 1)[:, None] * self._steps[vertex]
        self._place = network.links.wrap.on_map(place)
        self._distance_m = network.ground.between(xy, self._place)

    def parts(self) -> Iterator[tuple[int, Part]]:
        """Each part that has points, with its number."""
        turns, numbers = self._map.graph.turns, np.unique(self._part)
        states = self._map.graph.state[self._pieces.node]
        pieces, points = (
            list(map(slice, column.searchsorted(numbers), column.searchsorted(numbers, "right")))
            for column in (self._pieces.part, self._part)
        )
        columns = [(states[own], self._enter[own], self._leave[own]) for own in pieces]
        driven = Driven(turns, [Route(0.0, *own) for own in columns])
        costs = driven.total(driven.cost + driven.turn_cost).tolist()
        for number, cost, route, own, on in zip(numbers.tolist(), costs, columns, pieces, points):
            places = self._piece[on], self._place[on], self._distance_m[on]
            seen = self._points[on], self._along_m[on], None
            yield number, Part(Route(cost, *route), self._arcs[own], *seen, *places)

    def _draw(self) -> None:
        """Lay the vertices of all pieces on the tape."""
        network, pieces = self._map.network, self._pieces
        shapes = network.shapes(self._arcs, self._enter, self._leave)
        self._xy, piece = shapes.xy, owners(shapes.counts)
        is_last = np.roll(run_starts(piece), -1)
        following = np.arange(len(piece)) + ~is_last
        self._steps = network.links.wrap.shortest(shapes.xy[following] - shapes.xy)
        space = network.ground.geocentric(shapes.xy)
        steps_m = network.ground.distance(space, space[following])
        self._segment_m, run_m = np.maximum(steps_m, 1e-9), np.cumsum(steps_m) - steps_m
        vertex_m = pieces.tape_m[piece] + (run_m - run_m[shapes.offsets[piece]])
        self._vertex_m = np.maximum.accumulate(np.minimum(vertex_m, pieces.end_m[piece]))

    def _segment(self, tape_m: np.ndarray) -> np.ndarray:
        return np.maximum(self._vertex_m.searchsorted(tape_m, "right") - 1, 0)

    def _nearest(
        self, xy: np.ndarray, frames: np.ndarray, low_m: np.ndarray, high_m: np.ndarray
    ) -> np.ndarray:
        """Where on the tape, between its two bounds, each point is nearest."""
        first = self._segment(low_m)
        counts = self._segment(high_m) - first + 1
        point, vertex = owners(counts), ranges(first, counts)
        frames, start_m, length_m = frames[point], self._vertex_m[vertex], self._segment_m[vertex]
        to_point = in_metres(
            frames, self._map.network.links.wrap.shortest(xy[point] - self._xy[vertex])
        )
        ahead = in_metres(frames, self._steps[vertex]) / length_m[:, None]
        along_m = np.clip(np.einsum("ij,ij->i", to_point, ahead), 0, length_m)
        along_m = np.clip(along_m, low_m[point] - start_m, high_m[point] - start_m)
        best = least_per_group(point, np.hypot(*(to_point - along_m[:, None] * ahead).T))
        return (start_m + along_m)[best]


def _never_falling(values: np.ndarray) -> np.ndarray:
    """The nearest values that never fall: half way between the highest so far and the lowest to
    come."""
    return (np.maximum.accumulate(values) + np.minimum.accumulate(values[::-1])[::-1]) / 2
