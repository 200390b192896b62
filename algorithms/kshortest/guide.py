"""Backward trees that guide the exact ranking, and the ends of routes taken from them."""

from __future__ import annotations

import numpy as np

from ..graph.dijkstra import grow
from ..progress import Progress
from ..queries.loops import Loops
from ..queries.trip_graph import TripGraph


class Tail:
    """A path from some node to the target. Many routes end in the same one, so whatever can be
    known of it is worked out once."""

    __slots__ = ("along", "cost", "leaves", "nodes", "places", "repeats")

    def __init__(self, guide: Guide, nodes: np.ndarray, along: np.ndarray) -> None:
        # It keeps no hold on its guide: in a cycle, a trip's arrays would outlive the trip.
        self.nodes, self.along = nodes, along
        self.cost = float(along[-1])
        self.places = guide.trip.junction[nodes]
        self.repeats = bool(guide.loops.repeats(self.places))
        self.leaves = guide.trip.outside >= 0 and guide.trip.outside in nodes


class Guide:
    """The tree towards the target in a trip's sealed graph, less some nodes that are closed."""

    def __init__(
        self, trip: TripGraph, loops: Loops, progress: Progress, closed: tuple[int, ...] = ()
    ) -> None:
        self.trip, self.loops, self.closed = trip, loops, closed
        graph = trip.sealed.without_edges_from(list(closed)) if closed else trip.sealed
        self.tree = grow(graph.reversed(), trip.target, progress)
        self.to_target, self.next = self.tree.cost.data, self.tree.parent.data
        self.repaired: dict[tuple[int, int, bytes], tuple[float, Tail | None]] = {}
        """The outcomes of repairs, by their first node, level and the nodes that they minded."""
        self.narrower: dict[int, Guide] = {}
        """By node: the guide in which that node is closed as well."""
        self.wasted: dict[int, int] = {}
        """By node: the search steps spent on getting round it."""
        self._tails: dict[tuple[int, ...], Tail] = {}
        self._suffixes: dict[int, tuple[np.ndarray, int]] = {
            trip.target: (np.array([trip.target]), 0)
        }

    def tail(self, spur: tuple[int, ...]) -> Tail:
        """The path that takes these nodes and then follows the tree."""
        tail = self._tails.get(spur)
        if tail is None:
            nodes = self._tree_path(spur[-1])
            along = self.tree.cost[spur[-1]] - self.tree.cost[nodes]
            if len(spur) > 1:
                off_tree = self.trip.sealed.costs_along(np.array(spur))
                nodes = np.concatenate([spur[:-1], nodes])
                along = np.concatenate([off_tree[:-1], along + off_tree[-1]])
            tail = self._tails[spur] = Tail(self, nodes, along)
        return tail

    def _tree_path(self, node: int) -> np.ndarray:
        """Walk only as far as a path walked before, and copy the rest."""
        fresh = []
        while node not in self._suffixes:
            fresh.append(node)
            node = self.next[node]
        known, at = self._suffixes[node]
        if not fresh:
            return known[at:]
        nodes = np.concatenate([fresh, known[at:]])
        self._suffixes.update((node, (nodes, at)) for at, node in enumerate(fresh))
        return nodes
