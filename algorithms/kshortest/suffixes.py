"""Backward trees, and the ends of routes that are taken from them."""

from __future__ import annotations

import numpy as np

from ..graph.dijkstra import Tree
from ..queries.loops import Loops
from ..queries.trip_graph import TripGraph


class Suffix:
    """A path from some node to the target. Many routes end in the same one, so whatever can be
    known of it is worked out once."""

    __slots__ = ("along", "cost", "junctions", "leaves_window", "nodes", "verdict")

    def __init__(self, trip: TripGraph, loops: Loops, nodes: np.ndarray, along: np.ndarray) -> None:
        # It keeps no hold on its tree: in a cycle, a trip's arrays would outlive the trip.
        self.nodes, self.along = nodes, along
        self.cost = float(along[-1])
        self.junctions = trip.junction[nodes]
        self.verdict = loops.judge(nodes, along)
        self.leaves_window = trip.outside >= 0 and trip.outside in nodes


class BackwardTree:
    """The cheapest ways to the target in a trip's sealed graph, less the nodes that are `closed`.
    It gives the same `Suffix` object whenever it is asked for the same path."""

    def __init__(
        self, trip: TripGraph, loops: Loops, tree: Tree, closed: tuple[int, ...] = ()
    ) -> None:
        self._trip, self._loops, self.closed = trip, loops, closed
        self.cost = tree.cost
        self.to_target, self.next = tree.cost.data, tree.parent.data
        self._suffixes: dict[tuple[int, ...], Suffix] = {}
        self._walked: dict[int, tuple[np.ndarray, int]] = {
            trip.target: (np.array([trip.target]), 0)
        }

    def suffix(self, spur: tuple[int, ...]) -> Suffix:
        """The path that takes these nodes and then follows the tree."""
        suffix = self._suffixes.get(spur)
        if suffix is None:
            nodes = self._tree_path(spur[-1])
            along = self.cost[spur[-1]] - self.cost[nodes]
            if len(spur) > 1:
                off_tree = self._trip.sealed.costs_along(np.array(spur))
                nodes = np.concatenate([spur[:-1], nodes])
                along = np.concatenate([off_tree[:-1], along + off_tree[-1]])
            suffix = self._suffixes[spur] = Suffix(self._trip, self._loops, nodes, along)
        return suffix

    def _tree_path(self, node: int) -> np.ndarray:
        """The tree's path from a node. It walks only as far as a path walked before, and copies the
        rest."""
        fresh = []
        while node not in self._walked:
            fresh.append(node)
            node = self.next[node]
        known, at = self._walked[node]
        if not fresh:
            return known[at:]
        nodes = np.concatenate([fresh, known[at:]])
        self._walked.update((node, (nodes, at)) for at, node in enumerate(fresh))
        return nodes
