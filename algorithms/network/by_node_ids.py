"""Joining lines by their node ids, and by geometry where those are empty or contradict the map."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import equal_rows
from ..progress import Progress
from .edits import EndFault, OddEnd
from .ground import Ground
from .ids import Ids
from .joined import Joined
from .joining import Trust, outer_ends
from .lines import Lines, Near
from .node_ids import NodeVerdict, judge
from .touching import (
    TOUCHING_M,
    join_touching,
    near_ends,
    shared_points,
    touches,
    united,
    without_parted,
)

NEAR_MISS_M = 20
"""An end with no id that stops this near a road was probably meant to join it."""
_SNAPPED_M = 1e-6


def by_node_ids(
    lines: Lines, node_ids: Ids, trust: Trust, ground: Ground, progress: Progress
) -> Joined:
    """The lines, joined. The ids belong to a feature's two outer ends, and its parts join each
    other where they touch."""
    joiner = _Joiner(lines, node_ids, trust, ground, progress)
    progress.report(0.4)
    by_ids = joiner.cluster
    joiner.join_ends()
    if trust != Trust.BLIND:
        joiner.join_inner_vertices()
    verdict, odd_ends = joiner.verdict, joiner.odd_ends()
    at = np.where(joiner.has_line, joiner.cluster[joiner.vertex], -1)
    is_edited = bool(odd_ends or joiner.cluster is not by_ids or verdict.is_reversed.any())
    return Joined(
        joiner.lines, joiner.cluster, node_ids, joiner.code, at, verdict, odd_ends, is_edited
    )


class _Joiner:
    """The lines and each vertex's cluster, which begin as the ids say. Arrays of ends are as in
    `node_ids`."""

    def __init__(
        self, lines: Lines, node_ids: Ids, trust: Trust, ground: Ground, progress: Progress
    ) -> None:
        self.lines, self._ground, self._trust, self._progress = lines, ground, trust, progress
        self._is_import = trust == Trust.IMPORTED
        comparable = self._comparable()
        rows, touching = outer_ends(comparable, len(node_ids) // 2)
        # Ends are counted as in `end_vertices`, since vertices may be added.
        end = np.full(len(node_ids), -1)
        end[rows[rows >= 0]] = np.flatnonzero(rows >= 0)
        self._end = end.reshape(2, -1)
        self.has_line, self.vertex = self._end >= 0, lines.end_vertices.ravel()[self._end]
        self.code = np.where(self.has_line, node_ids.codes().reshape(2, -1), -1)
        self._is_barrier = np.zeros(self.code.shape, bool)
        if self._is_import and node_ids.numeric:
            self._is_barrier = (node_ids.values < 0).reshape(2, -1) & (self.code >= 0)

        if trust == Trust.BLIND:
            self.verdict = NodeVerdict.trusting(self.code)
        else:
            self.verdict = judge(self.code, self.vertex, comparable, ground, self._is_import)
        self._seeks, named = self.verdict.seeks & self.has_line, self.verdict.cluster
        self.cluster = np.full(len(lines.xy), -1)
        self.cluster[lines.end_vertices] = named.max() + 1 + touching
        self.cluster[self.vertex[named >= 0]] = named[named >= 0]
        is_moved = self.verdict.is_astray | (self._seeks & (self.verdict.cluster >= 0))
        self._is_new = is_moved.any(axis=0) | (self.has_line & (self.code < 0)).all(axis=0)
        self._kept_inner = np.zeros(0, np.int64)
        self._crowd: tuple[np.ndarray, np.ndarray] | None = None

    def join_inner_vertices(self) -> None:
        """Join the lines that are new, or may be merged, to the ends and the other such lines on
        their inner vertices. In an import, join all that editing has put on one point."""
        if not (self._is_import or self._is_new.any()):
            return
        xy, cluster = self._comparable().xy, self.cluster
        is_new = np.repeat(self._is_new[self.lines.feature], self.lines.counts)
        vertices = self._crowded()
        if not self._is_import:
            vertices = np.append(np.flatnonzero(is_new & (cluster < 0)), self._one_end_each())
        points, place = shared_points(xy.take(vertices, axis=0))
        # Points that are close but not equal show that this is no copy with rounded coordinates.
        is_intact = self._is_import and len(points) < len(vertices)
        vertices = vertices[points]
        if not len(vertices):
            return

        # Of two junctions on one point only one is joined, as the other may be another level's.
        is_inner = cluster[vertices] < 0
        junction = np.full(len(cluster), -1)
        junction[place[~is_inner]] = vertices[~is_inner]
        # A road that is drawn twice does not meet itself at every bend.
        road = np.where(is_inner, self._roads()[self.lines.line_of(vertices)], 0)
        kind = equal_rows(place, road, is_inner)
        meets = np.bincount(kind)[kind] < np.bincount(place)[place]
        meets &= is_inner
        is_meant = is_intact | is_new[vertices] | _was_drawn(xy[vertices])
        is_meant |= np.isin(junction[place], self.vertex[self._is_alone()])
        joins = np.isin(place, place[meets & is_meant])
        self._kept_inner = vertices[meets & ~joins]
        joins &= is_inner | (junction[place] == vertices)
        if joins.any():
            vertices, place, inner = vertices[joins], place[joins], vertices[joins & is_inner]
            cluster = cluster.copy()
            cluster[inner] = cluster.max() + 1 + np.arange(len(inner))
            junction[place] = vertices
            self.cluster = united(cluster, cluster[vertices], cluster[junction[place]])

    def join_ends(self) -> None:
        """Join the ends that seek to what they touch; in an import, also the dead ends that were
        snapped to something."""
        seekers, found = self.vertex[self._seeks], []
        # A split that happens to fall next to another road, as in a narrow fork, does not join it.
        is_joint = self._seeks & (self.code >= 0) & (self.verdict.claim < 0)
        for ends, within_m in ((self._seeks & ~is_joint, TOUCHING_M), (is_joint, _SNAPPED_M)):
            if ends.any():
                found.append(self._touches(self.vertex[ends], within_m))
        if self._is_import:
            found += self._snapped_dead_ends()
        if not any(len(near.point) for near in found):
            return
        near = Near.of(found)
        near = without_parted(near, self.vertex[(self.code < 0) | (not self._is_import)])
        if self._is_import:
            self._is_new |= (self.has_line & np.isin(self.vertex, near.point)).any(axis=0)
        self.lines, self.cluster = join_touching(
            self.lines, self.cluster, near, seekers, self._roads(), self._is_import
        )
        self.vertex = self.lines.end_vertices.ravel()[self._end]

    def odd_ends(self) -> list[OddEnd]:
        is_alone, is_astray = self._is_alone(), self.verdict.is_astray
        faults = {
            EndFault.PASSED_OVER: is_astray & ~is_alone,
            EndFault.ADRIFT: is_astray & is_alone,
            EndFault.SHORT: self.verdict.is_short,
            EndFault.LOOSE: self._nearly_joined(is_alone & (self.code < 0)),
        }
        if self._trust != Trust.BLIND:
            is_apart = self.has_line & np.isin(self.vertex, self._on_other_junctions())
            faults[EndFault.KEPT_APART] = is_apart & (is_alone | self._is_import)
        lines, found = self.lines, [(fault, self.vertex[ends]) for fault, ends in faults.items()]
        return [
            OddEnd(fault, feature, (x, y))
            for fault, vertices in (*found, (EndFault.KEPT_APART, self._kept_inner))
            for feature, (x, y) in zip(
                lines.feature[lines.line_of(vertices)].tolist(),
                lines.wrap.on_map(lines.xy[vertices]).tolist(),
            )
        ]

    def _touches(self, ends: np.ndarray, within_m: float) -> Near:
        return touches(self.lines, self._ground, ends, within_m, self._progress)

    def _comparable(self) -> Lines:
        return replace(self.lines, xy=self.lines.wrap.canonical(self.lines.xy))

    def _is_alone(self) -> np.ndarray:
        ends = self.cluster[self.cluster >= 0]
        return self.has_line & (np.bincount(ends)[self.cluster[self.vertex]] == 1)

    def _roads(self) -> np.ndarray:
        """A label for each line, shared by those between the same two ids."""
        low, high = np.sort(self.code, axis=0)[:, self.lines.feature]
        return np.where(low >= 0, low * (high.max() + 1) + high, -1 - np.arange(len(low)))

    def _snapped_dead_ends(self) -> list[Near]:
        """Where ends that share their id with none lie right on another line. The two sides of a
        barrier do so only in a copy with rounded coordinates, and stay apart."""
        is_lone = self._is_alone() & ~self._seeks
        lone = self.vertex[is_lone]
        is_drawn = _was_drawn(self.lines.xy[lone]) & ~np.isin(lone, self._crowded())
        lone = lone[is_drawn | np.isin(lone, self._on_other_junctions())]
        if not len(lone):
            return []
        near = self._touches(lone, _SNAPPED_M)
        barriers = self.vertex[self._is_barrier]
        is_barred = np.isin(near.point, barriers) | np.isin(near.vertex, barriers)
        is_barred &= (near.share == 0) & np.isin(near.vertex, self.vertex[is_lone])
        return [near.take(~is_barred)]

    def _crowded(self) -> np.ndarray:
        """The vertices that share their point with another cluster, to seven decimals. One end
        stands for its cluster, and inner vertices count only in an import."""
        if self._crowd is None or self._crowd[0] is not self.cluster:
            vertices = self._one_end_each()
            if self._is_import:
                vertices = np.append(vertices, np.flatnonzero(self.cluster < 0))
            xy = self.lines.wrap.canonical(self.lines.xy.take(vertices, axis=0))
            self._crowd = self.cluster, vertices[shared_points(xy.round(7))[0]]
        return self._crowd[1]

    def _on_other_junctions(self) -> np.ndarray:
        """One end for each cluster that is on the very point of another."""
        ends = self._crowded()
        ends = ends[self.cluster[ends] >= 0]
        return ends[shared_points(self.lines.wrap.canonical(self.lines.xy[ends]))[0]]

    def _one_end_each(self) -> np.ndarray:
        """For each cluster that has an end, its vertex."""
        ends, one = self.vertex[self.has_line], np.full(self.cluster.max() + 1, -1)
        one[self.cluster[ends]] = ends
        return one[one >= 0]

    def _nearly_joined(self, is_loose: np.ndarray) -> np.ndarray:
        """Those of the loose ends that stop near another line, or whose line joins nothing."""
        if not is_loose.any():
            return is_loose
        lines = self.lines
        near = near_ends(lines, self._ground, self.vertex[is_loose], NEAR_MISS_M, self._progress)
        line = lines.line_of(near.point)
        span_m = self._ground.between(*lines.xy[lines.end_vertices[line].T])
        # At the far end of a short line, the roads are near because they are joined.
        missed = near.point[(near.line != line) & (near.distance_m < span_m / 2)]
        return is_loose & (np.isin(self.vertex, missed) | is_loose.all(axis=0))


def _was_drawn(xy: np.ndarray) -> np.ndarray:
    """Whether each point has more than the seven decimals that sources give. Lines that meet on a
    rounder one may do so only because a copy has rounded what the importer set apart."""
    return (np.abs(xy - xy.round(7)) > 1e-11).any(axis=1)
