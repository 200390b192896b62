"""The costs of a batch of trees: from the hierarchy, or by a search for each."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property

import numpy as np

from ..graph.digraph import Digraph
from ..graph.window import Window
from ..hierarchy.hierarchy import Hierarchy, Seeds
from ..hierarchy.rphast import Sweep
from ..network.stops import Stop
from ..progress import Progress
from ..queries.reach import Reach, reach_in
from ..queries.stop_ways import surroundings
from ..turn_methods.line_graph import LineGraph
from .matrix import area_of


class Swept:
    """The cost of node v in tree t is `cost[row[v], t]`."""

    def __init__(self, hierarchy: Hierarchy, width: int) -> None:
        self._sweep, self._width = Sweep(hierarchy, None), width
        self.row = self._sweep.row[hierarchy.rank]

    def grow(
        self,
        roots: Sequence[Stop],
        seeds: Sequence[Seeds],
        wanted: Iterable[np.ndarray],
        progress: Progress,
    ) -> np.ndarray:
        return self._sweep.costs([*seeds, *[[]] * (self._width - len(seeds))])


class Searched:
    """As `Swept`, for trees that must reach their `wanted` nodes, or as far as the limit.
    Whatever lies further may be infinite. Each batch overwrites the last."""

    def __init__(
        self, line_graph: LineGraph, stops: Sequence[Stop], towards: bool, limit: float, width: int
    ) -> None:
        self._line_graph, self._towards, self._limit = line_graph, towards, limit
        self.row = np.arange(len(line_graph.graph))
        self._cost = np.full((len(self.row), width), np.inf)
        self._written: list[np.ndarray] = []
        self._shared = self._graphs(stops, True)
        self._window: tuple[Window, Digraph] | None = None

    def grow(
        self,
        roots: Sequence[Stop],
        seeds: Sequence[Seeds],
        wanted: Iterable[np.ndarray],
        progress: Progress,
    ) -> np.ndarray:
        for column, nodes in enumerate(self._written):
            self._cost[nodes, column] = np.inf
        self._written = []
        for column, (root, own, nodes) in enumerate(zip(roots, seeds, wanted)):
            if self._limit < math.inf:
                reach = self._within_limit(root, own, progress)
            else:
                reach = self._as_far_as(nodes, own, progress)
            known = np.flatnonzero(reach.cost[:-1] < reach.horizon)
            self._written.append(reach.window.whole(known))
            self._cost[self._written[-1], column] = reach.cost[known]
        return self._cost

    def _within_limit(self, root: Stop, seeds: Seeds, progress: Progress) -> Reach:
        for window, graph in self._graphs([root], False):
            reach = reach_in(window, graph, seeds, progress, self._limit)
            if reach.horizon > self._limit:
                break
        return reach

    def _as_far_as(self, nodes: np.ndarray, seeds: Seeds, progress: Progress) -> Reach:
        """One window serves all roots, and grows when one of them needs it to."""
        while True:
            self._window = self._window or next(self._shared)
            reach = reach_in(*self._window, seeds, progress)
            costs = reach.at(nodes)
            if (costs[costs < np.inf] < reach.horizon).all():
                return reach
            self._window = None

    def _graphs(self, stops: Sequence[Stop], between: bool) -> Iterator[tuple[Window, Digraph]]:
        graph = self._line_graph
        area = area_of(graph, stops) if between else surroundings(graph.turns.network, stops)
        for window in graph.blocks.windows(*area):
            yield window, self._whole if window.nodes is None else self._weighted(window.graph)

    @cached_property
    def _whole(self) -> Digraph:
        return self._weighted(self._line_graph.graph)

    def _weighted(self, graph: Digraph) -> Digraph:
        graph = graph.reweighted(self._line_graph.turns.rounding.weights(graph.weights))
        return graph.reversed() if self._towards else graph
