"""Shortest path trees (Dijkstra 1959): by SciPy where it is present, else in plain Python."""

from __future__ import annotations

import math
import sys
from dataclasses import dataclass
from heapq import heappop, heappush

import numpy as np

from ..progress import Progress
from . import compiled
from .digraph import Digraph


@dataclass(frozen=True, eq=False)
class Tree:
    cost: np.ndarray
    """From the root to each node; infinite where the tree does not reach."""
    parent: np.ndarray
    """Negative at the root and where the tree does not reach."""

    def climb(self, node: int) -> list[int]:
        """The nodes from this one to the root."""
        parent = self.parent.data
        nodes = []
        while node >= 0:
            nodes.append(node)
            node = parent[node]
        return nodes


def grow(graph: Digraph, root: int, progress: Progress, limit: float = math.inf) -> Tree:
    """The tree of all nodes within `limit` of the root."""
    progress.check()
    # A finite limit keeps edges of infinite weight out of the tree.
    limit = min(limit, sys.float_info.max)
    if compiled.AVAILABLE:
        return Tree(*compiled.dijkstra(graph.offsets, graph.heads, graph.weights, root, limit))
    return _plain_search(graph, root, limit, progress)


def _plain_search(graph: Digraph, root: int, limit: float, progress: Progress) -> Tree:
    tree = Tree(np.full(len(graph), np.inf), np.full(len(graph), -1, np.int32))
    cost: memoryview[float] = tree.cost.data  # type: ignore[assignment]
    parent = tree.parent.data
    offsets, heads, weights = graph.views
    cost[root] = 0.0
    queue = [(0.0, root)]
    while queue:
        progress.check()
        for _ in range(20_000):
            if not queue:
                break
            reached, node = heappop(queue)
            if reached > cost[node]:
                continue
            for edge in range(offsets[node], offsets[node + 1]):
                head, further = heads[edge], reached + weights[edge]
                if further < cost[head] and further <= limit:
                    cost[head], parent[head] = further, node
                    heappush(queue, (further, head))
    return tree
