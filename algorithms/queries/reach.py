"""One tree from stops, or towards them, for the questions that need costs and no routes."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..graph.digraph import Digraph
from ..graph.dijkstra import search
from ..graph.window import Window
from ..hierarchy.hierarchy import Seeds
from ..network.stops import Stop
from ..progress import Progress
from ..turn_methods.line_graph import LineGraph
from .stop_ways import approaches, piece_cost, surroundings, ways_out


class Reach(NamedTuple):
    window: Window
    graph: Digraph
    """As it was searched. Its last node is the root."""
    cost: np.ndarray

    @property
    def horizon(self) -> float:
        """Costs up to this are exact, and no node outside the window is nearer."""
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


def reach_in(
    window: Window, graph: Digraph, seeds: Seeds, progress: Progress, limit: float = math.inf
) -> Reach:
    """`graph` is the window's, perhaps reversed or rounded."""
    nodes = window.local(np.array([node for node, _ in seeds], int))
    graph = graph.with_root(nodes, np.array([cost for _, cost in seeds], float))
    return Reach(window, graph, search(graph, len(window.graph), progress, limit).cost)


def searched_graph(line_graph: LineGraph, window: Window, towards: bool, rounded: bool) -> Digraph:
    graph = window.graph.reversed() if towards else window.graph
    return graph.reweighted(line_graph.turns.rounding.rounded(graph.weights)) if rounded else graph


def reach_within(
    line_graph: LineGraph,
    stop: Stop,
    limit: float,
    progress: Progress,
    towards: bool = False,
    rounded: bool = False,
) -> Reach:
    """All nodes within the limit, in the smallest window that holds them."""
    seeds = seeds_of(line_graph, stop, towards, rounded)
    for window in line_graph.blocks.windows(*surroundings(line_graph.turns.network, [stop])):
        graph = searched_graph(line_graph, window, towards, rounded)
        reach = reach_in(window, graph, seeds, progress, limit)
        if reach.horizon > limit:
            break
    return reach
