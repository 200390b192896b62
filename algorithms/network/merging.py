"""Merging two clusters that are within the tolerance, unless that would do harm."""

from __future__ import annotations

import math
from heapq import heappop, heappush

import numpy as np

from ..arrays import offsets_of, owners
from ..progress import Progress
from .ground import Ground
from .lines import Lines

DETOUR = 15
"""Roads that part at a few degrees run this much farther than they are apart."""
_VERTICES_AT_ONCE = 1 << 16

_Members = dict[int, list[int]]
"""The vertices of a cluster, by line."""


class Merger:
    def __init__(
        self,
        lines: Lines,
        cluster: np.ndarray,
        ground: Ground,
        tolerance_m: float,
        progress: Progress,
    ) -> None:
        self._cluster, self._tolerance_m = cluster, tolerance_m
        self._line = owners(lines.counts)
        batches = []
        for start in range(0, len(cluster), _VERTICES_AT_ONCE):
            progress.report(start / len(cluster))
            batches.append(ground.geocentric(lines.xy[start : start + _VERTICES_AT_ONCE]))
        self._geocentric = np.concatenate(batches)
        steps_m = ground.distance(self._geocentric[1:], self._geocentric[:-1])
        self._along_m = np.concatenate([[0], np.cumsum(steps_m * (np.diff(self._line) == 0))])
        self._by_cluster = np.argsort(cluster, kind="stable")
        self._first_at = offsets_of(np.bincount(cluster + 1))[1:]

    def merge(
        self, pairs: np.ndarray, gaps_m: np.ndarray, progress: Progress
    ) -> tuple[np.ndarray, int]:
        """Unite pairs of an end's cluster and another, in order. Returns each vertex's cluster, and
        the number of unions."""
        members: dict[int, _Members] = {}
        leader: dict[int, int] = {}
        unions = 0
        for done, (pair, gap_m) in enumerate(zip(pairs.tolist(), gaps_m.tolist())):
            if done % 1024 == 0:
                progress.report(done / len(pairs))
            for label in (label for label in pair if label not in leader):
                leader[label], members[label] = label, {}
                for vertex in self._vertices(label):
                    members[label].setdefault(self._line[vertex], []).append(vertex)
            small, large = sorted((leader[label] for label in pair), key=lambda c: len(members[c]))
            if small == large or self._collapses(members[small], members[large]):
                continue
            if self._is_no_gap(pair[0], pair[1], gap_m):
                continue
            unions += 1
            for line, own in members.pop(small).items():
                members[large].setdefault(line, []).extend(own)
                leader.update((int(self._cluster[vertex]), large) for vertex in own)
        renamed = np.append(np.arange(len(self._first_at) - 1), -1)
        renamed[list(leader)] = list(leader.values())
        return renamed[self._cluster], unions

    def _vertices(self, cluster: int) -> list[int]:
        return self._by_cluster[self._first_at[cluster] : self._first_at[cluster + 1]].tolist()

    def _collapses(self, one: _Members, other: _Members) -> bool:
        """Two vertices of one line may be joined only if the line loops between them."""
        along_m, points = self._along_m, self._geocentric
        return any(
            abs(along_m[a] - along_m[b])
            <= 2 * max(self._tolerance_m, math.dist(points[a], points[b]))
            for line, own in one.items()
            for b in other.get(line, ())
            for a in own
        )

    def _is_no_gap(self, end: int, other: int, gap_m: float) -> bool:
        """Whether the end is at a junction already, from which the lines as drawn soon lead to the
        other cluster. Joining the two would only open a way round that junction's turn rules."""
        queue = [(0.0, vertex) for vertex in self._vertices(end)]
        if len(queue) == 1:
            return False
        along_m, line, cluster = self._along_m.data, self._line.data, self._cluster.data
        seen = set()
        while queue and queue[0][0] <= DETOUR * gap_m:
            metres, vertex = heappop(queue)
            if cluster[vertex] == other:
                return True
            if vertex in seen:
                continue
            seen.add(vertex)
            for step in (vertex - 1, vertex + 1):
                if 0 <= step < len(line) and line[step] == line[vertex] and step not in seen:
                    further = metres + abs(along_m[step] - along_m[vertex])
                    for joined in self._vertices(cluster[step]) if cluster[step] >= 0 else [step]:
                        heappush(queue, (further, joined))
        return False
