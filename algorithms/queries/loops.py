"""Needless loops: a junction passed twice, where the route is legal and costs no more without
the part between. Under turn rules other loops can be needed, such as going round the block."""

from __future__ import annotations

from itertools import combinations
from typing import NamedTuple

import numpy as np

from .trip_graph import TripGraph


class Verdict(NamedTuple):
    """A verdict on the loops of a path, by position."""

    needless_at: int | None
    """The position through which every path that begins like this one has a needless loop. None if
    this one has none."""
    undecided: frozenset[int]
    """Where a loop is closed, but whether it is needless depends on how the path goes on."""

    def from_position(self, first: int) -> Verdict:
        """The same, with positions counted from `first`."""
        needless_at = None if self.needless_at is None else self.needless_at - first
        return Verdict(needless_at, frozenset(at - first for at in self.undecided))


NO_LOOPS = Verdict(None, frozenset())


class Loops:
    """Judges paths of a trip's sealed graph."""

    def __init__(self, trip: TripGraph) -> None:
        self._trip = trip
        self._graph = trip.sealed
        self._arc = trip.arc.data
        self._position = np.zeros(len(trip.graph), np.int32)
        self._marked = np.zeros(len(trip.graph), bool)

    def follow(self, node: int, like: int) -> tuple[int, float] | None:
        """The node reached and the weight, on driving from `node` what the node `like` stands for.

        That is `like` itself unless the two differ in their progress through a long rule.
        """
        if like == self._trip.outside:
            return None
        offsets, heads, weights = self._graph.views
        arc, first_added = self._arc, self._trip.source
        for edge in range(offsets[node], offsets[node + 1]):
            head = heads[edge]
            if head == like or (arc[head] == arc[like] and max(head, like) < first_added):
                return like if self._is_freer(head, like) else head, weights[edge]
        return None

    def _is_freer(self, node: int, like: int) -> bool:
        """Whether the two differ only in that `node` may still leave the links without through
        traffic. It can then do all that `like` can."""
        trip = self._trip
        freed = trip.turns.automaton.at_a_stop
        return bool(freed) and freed.get(trip.state.item(like)) == trip.state.item(node)

    def reach_back(self, prefix: np.ndarray, junctions: np.ndarray) -> int:
        """How many nodes from its end the prefix first passes one of the junctions; 0 if never."""
        self._marked[junctions] = True
        met = self._marked.take(self._trip.junction.take(prefix))
        self._marked[junctions] = False
        first = met.tobytes().find(1)
        return len(prefix) - first if first >= 0 else 0

    def first_needless(self, nodes: np.ndarray, costs: np.ndarray | None = None) -> int | None:
        return self.judge(nodes, costs).needless_at

    def judge(self, nodes: np.ndarray, costs: np.ndarray | None = None) -> Verdict:
        """The verdict on a path's loops. `costs` are those along the path, if at hand."""
        visits = self._repeated_visits(nodes)
        if not visits:
            return NO_LOOPS
        along = (self._graph.costs_along(nodes) if costs is None else costs).data
        ends: list[int] = []
        undecided: set[int] = set()
        for same in visits:
            for earlier, later in combinations(same, 2):
                end, needless = self._drive_cut(nodes.data, along, earlier, later)
                undecided.update(range(later, end))
                if needless:
                    ends.append(end)
        return Verdict(min(ends, default=None), frozenset(undecided))

    def _repeated_visits(self, nodes: np.ndarray) -> list[list[int]]:
        """For each junction that the path passes more than once, the positions."""
        junctions = self._trip.junction[nodes]
        order = np.arange(len(nodes), dtype=np.int32)
        self._position[junctions] = order
        last = self._position[junctions]
        earlier: dict[int, list[int]] = {}
        for at in (last != order).nonzero()[0].tolist():
            earlier.setdefault(last.item(at), []).append(at)
        return [[*others, at] for at, others in earlier.items()]

    def _drive_cut(
        self, path: memoryview, along: memoryview, earlier: int, later: int
    ) -> tuple[int, bool]:
        """Drive on from `earlier` as the path does from `later`, until that is banned or in the
        path's own state again. Returns the position, and whether the loop is needless."""
        node, cost = path[earlier], float(along[earlier])
        for at in range(later + 1, len(path)):
            step = self.follow(node, path[at])
            if step is None:
                return at, False
            node, cost = step[0], cost + step[1]
            if node == path[at]:
                return at, cost <= along[at]
        return len(path), False
