"""One tree from stops, or towards them, for the questions that need costs and no routes."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Callable, NamedTuple

import numpy as np

from ..graph.digraph import Digraph
from ..graph.dijkstra import search
from ..graph.hierarchy import Seeds
from ..graph.window import Window
from ..network.stops import Stop
from ..progress import Progress
from ..turn_methods.line_graph import LineGraph
from .stop_ways import approaches, piece_cost, surroundings, ways_out


class Reach(NamedTuple):
    """The costs that one search found in a window."""

    window: Window
    graph: Digraph
    """The graph as it was searched. Its last node is the root."""
    cost: np.ndarray

    @property
    def horizon(self) -> float:
        """The cost of leaving the window. Lower costs are exact, and no node outside is nearer."""
        return math.inf if self.window.outside < 0 else float(self.cost[self.window.outside])

    def at(self, nodes: np.ndarray) -> np.ndarray:
        """The costs of nodes of the whole graph; infinite outside the window."""
        return np.where(self.window.holds(nodes), self.cost[self.window.local(nodes)], np.inf)


def seeds_of(line_graph: LineGraph, stop: Stop, towards: bool, rounded: bool = True) -> Seeds:
    """The nodes next to a stop, each with the cost from the stop or, with `towards`, to it."""
    turns, node = line_graph.turns, line_graph.node.data
    if towards:
        ways = [(state, cost) for state, cost, _ in approaches(turns, stop)]
    else:
        ways = [(first.state, piece_cost(turns, first)) for first in ways_out(turns, stop)]
    return [(node[state], turns.rounding.rounded(c) if rounded else c) for state, c in ways]


def area_between(line_graph: LineGraph, stops: Sequence[Stop]) -> tuple[np.ndarray, float]:
    """The anchors and radius of a window for trips between any two of the stops."""
    anchors = surroundings(line_graph.turns.network, stops)[0]
    return anchors, float(np.ptp(anchors, axis=0).max()) / 2


class WindowSearch:
    """Searches from seeds, or `towards` them, in a window that grows until the costs are exact.

    `weigh` turns the graph's costs into weights. `stops` are all that `as_far_as` will start from
    or be asked about.
    """

    def __init__(
        self,
        line_graph: LineGraph,
        towards: bool,
        weigh: Callable[[np.ndarray], np.ndarray] = np.asarray,
        stops: Sequence[Stop] = (),
    ) -> None:
        self._line_graph, self._towards, self._weigh = line_graph, towards, weigh
        self._stops = stops
        self._latest: list[tuple[Window, Digraph]] = []

    def within(self, stop: Stop, seeds: Seeds, limit: float, progress: Progress) -> Reach:
        """All nodes within the limit, in the smallest window around the stop that holds them."""
        graph = self._line_graph
        windows = graph.blocks.windows(*surroundings(graph.turns.network, [stop]))
        return _until_exact(map(self._with_graph, windows), seeds, lambda _: limit, limit, progress)

    def as_far_as(
        self, wanted: Callable[[Reach], np.ndarray], seeds: Seeds, progress: Progress
    ) -> Reach:
        """A tree in which the costs that `wanted` reads from it are exact. One window serves all
        calls, and grows when one of them needs it to."""

        def furthest(reach: Reach) -> float:
            costs = wanted(reach)
            return costs[costs < np.inf].max(initial=-np.inf)

        return _until_exact(self._shared_windows(), seeds, furthest, math.inf, progress)

    def _shared_windows(self) -> Iterator[tuple[Window, Digraph]]:
        yield from self._latest
        for window in self._untried:
            self._latest = [self._with_graph(window)]
            yield from self._latest

    @cached_property
    def _untried(self) -> Iterator[Window]:
        return self._line_graph.blocks.windows(*area_between(self._line_graph, self._stops))

    def _with_graph(self, window: Window) -> tuple[Window, Digraph]:
        return window, self._whole if window.nodes is None else self._searched(window.graph)

    @cached_property
    def _whole(self) -> Digraph:
        return self._searched(self._line_graph.graph)

    def _searched(self, graph: Digraph) -> Digraph:
        graph = graph.reweighted(self._weigh(graph.weights))
        return graph.reversed() if self._towards else graph


def _until_exact(
    windows: Iterator[tuple[Window, Digraph]],
    seeds: Seeds,
    furthest: Callable[[Reach], float],
    limit: float,
    progress: Progress,
) -> Reach:
    """The search in the first window whose horizon lies beyond the furthest cost that is needed."""
    nodes = np.array([node for node, _ in seeds], int)
    costs = np.array([cost for _, cost in seeds], float)
    for window, graph in windows:
        rooted = graph.with_root(window.local(nodes), costs)
        reach = Reach(window, rooted, search(rooted, len(graph), progress, limit).cost)
        if window.nodes is None or furthest(reach) < reach.horizon:
            break
    return reach


def reach_within(
    line_graph: LineGraph, stop: Stop, limit: float, progress: Progress, towards: bool = False
) -> Reach:
    """The unrounded costs of all nodes within the limit of one stop."""
    seeds = seeds_of(line_graph, stop, towards, rounded=False)
    return WindowSearch(line_graph, towards).within(stop, seeds, limit, progress)
