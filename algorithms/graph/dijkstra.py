"""Shortest path trees (Dijkstra 1959): by SciPy where it is present, else in plain Python.

A tree depends on its costs alone: of the parents that tie for a node, the highest-numbered wins.
So it is the same whichever search found those costs.
"""

from __future__ import annotations

import math
import sys
from dataclasses import dataclass
from heapq import heappop, heappush

import numpy as np

from ..arrays import members
from ..progress import Progress
from . import compiled
from .digraph import Digraph


@dataclass(frozen=True, eq=False)
class Tree:
    cost: np.ndarray
    """The cost from the root to each node; infinite where the tree does not reach."""
    parent: np.ndarray
    """Each node's parent; negative at the root and where the tree does not reach."""

    def path_to_root(self, node: int) -> list[int]:
        """The nodes from this one to the root."""
        parent = self.parent.data
        nodes = []
        while node >= 0:
            nodes.append(node)
            node = parent[node]
        return nodes


def grow(graph: Digraph, root: int, progress: Progress, limit: float = math.inf) -> Tree:
    """The tree of all nodes within `limit` of the root."""
    tree = search(graph, root, progress, limit)
    return tree_of(graph, tree.cost, tree.parent)


def tree_of(graph: Digraph, cost: np.ndarray, parent: np.ndarray | None = None) -> Tree:
    """The tree that has these costs. A node that no edge of any weight leads to at its cost keeps
    the `parent` given, or has none."""
    reached = cost < np.inf
    if 4 * np.count_nonzero(reached) > len(graph):
        tails, heads, weights = graph.tails(), graph.heads, graph.weights
    else:
        nodes = np.flatnonzero(reached)
        owner, edges = members(graph.offsets, nodes)
        tails, heads, weights = nodes[owner], graph.heads[edges], graph.weights[edges]
    parent = np.full(len(graph), -1, np.int32) if parent is None else parent
    return _with_parents(Tree(cost, parent), tails, heads, weights)


def _with_parents(tree: Tree, tails: np.ndarray, heads: np.ndarray, weights: np.ndarray) -> Tree:
    before, after = tree.cost.take(tails), tree.cost.take(heads)
    tight = np.flatnonzero((before + weights == after) & (before < after) & (after < np.inf))
    tree.parent[heads.take(tight)] = tails.take(tight)  # the last assignment stands; tails rise
    return tree


def grow_from_bounds(graph: Digraph, root: int, bounds: np.ndarray, progress: Progress) -> Tree:
    """The tree of `grow`, given as lower bounds the costs in a graph with more or lighter edges. A
    bound is the cost where a path from the root meets it, so only the other nodes are searched.
    Weights must be positive and add up exactly."""
    tree = tree_of(graph, bounds)
    unmet = (tree.parent < 0) & (bounds < np.inf)
    unmet[root] = False
    if not unmet.any():
        return tree
    unmet = _descendants(tree, unmet)
    tails, edges = graph.tails(), np.flatnonzero(unmet.take(graph.heads))
    entries = edges[~unmet.take(tails.take(edges))]
    weights = np.full(len(graph.weights), np.inf)
    weights[edges] = graph.weights[edges]
    entered = bounds[tails[entries]] + graph.weights[entries]
    rest = graph.reweighted(weights).with_root(graph.heads[entries], entered)
    cost = np.where(unmet, search(rest, len(graph), progress).cost[:-1], bounds)
    tree.parent[unmet] = -1
    return _with_parents(Tree(cost, tree.parent), tails[edges], graph.heads[edges], weights[edges])


def _descendants(tree: Tree, marked: np.ndarray) -> np.ndarray:
    """The nodes below these roots of a forest, by pointer jumping."""
    above = np.where(tree.parent < 0, np.arange(len(marked)), tree.parent)
    while not np.array_equal(higher := above.take(above), above):
        above = higher
    return marked.take(above)


def search(graph: Digraph, root: int, progress: Progress, limit: float = math.inf) -> Tree:
    """A tree like that of `grow`, for callers that need only costs: its ties fall either way."""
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
