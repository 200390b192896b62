"""A hierarchy's costs, carried over to the few nodes and edges that a trip adds to the graph."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np

from ..graph.hierarchy import Edge, LazyCosts, LowerBounds, Seeds
from ..turn_methods.line_graph import LineGraph


class TripBounds:
    """Lower bounds on the weight from a root to each node or, with `towards`, the other way.

    The trip's edges form no cycle, and no path leaves the line graph by them and comes back.
    """

    def __init__(
        self, graph: LineGraph, bounds: LowerBounds, edges: list[Edge], root: int, towards: bool
    ) -> None:
        self._bounds, self._root, self._towards = bounds, root, towards
        self._first_added = len(graph.graph)
        weight = graph.turns.rounding.weights
        self._edges = [(b, a, weight(c)) if towards else (a, b, weight(c)) for a, b, c in edges]
        self.are_exact = graph.by_cost is not None

    def __getitem__(self, node: int) -> float:
        return self._lazy[node] if node < self._first_added else self._added(node, self._lazy)

    def everywhere(self, size: int) -> np.ndarray:
        bounds = self._bounds.everywhere(self._seeds(self._root, 0.0), self._towards)
        return np.append(bounds, [self._added(node, bounds) for node in range(len(bounds), size)])

    @cached_property
    def _lazy(self) -> LazyCosts:
        return self._bounds.lazy(self._seeds(self._root, 0.0), self._towards)

    def _seeds(self, node: int, cost: float) -> Seeds:
        if node < self._first_added:
            return [(node, cost)]
        onward = (self._seeds(b, cost + weight) for a, b, weight in self._edges if a == node)
        return [seed for seeds in onward for seed in seeds]

    def _added(self, node: int, bounds: LazyCosts | np.ndarray) -> float:
        if node < self._first_added:
            return bounds[node]
        via = (self._added(a, bounds) + weight for a, b, weight in self._edges if b == node)
        return 0.0 if node == self._root else min(via, default=math.inf)
