"""One tree from a stop, or towards it, for the questions that need costs and no routes."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..graph.dijkstra import grow
from ..graph.window import Window
from ..network.stops import Stop
from ..progress import Progress
from ..turn_methods.line_graph import LineGraph
from .stop_ways import approaches, piece_cost, surroundings, ways_out

Seeds = list[tuple[int, float]]
"""Nodes of the line graph, each with the cost between it and a stop."""


class Reach(NamedTuple):
    window: Window
    cost: np.ndarray
    """By the window's nodes."""

    @property
    def horizon(self) -> float:
        """Costs up to this are exact, and no node outside the window is nearer."""
        return math.inf if self.window.outside < 0 else float(self.cost[self.window.outside])

    def at(self, nodes: np.ndarray) -> np.ndarray:
        """The costs of nodes of the whole graph; infinite outside the window."""
        return np.where(self.window.holds(nodes), self.cost[self.window.local(nodes)], np.inf)


def start_seeds(line_graph: LineGraph, stop: Stop) -> Seeds:
    turns, node = line_graph.turns, line_graph.node
    return [(int(node[first.state]), piece_cost(turns, first)) for first in ways_out(turns, stop)]


def end_seeds(line_graph: LineGraph, stop: Stop) -> Seeds:
    node = line_graph.node
    return [(int(node[state]), cost) for state, cost, _ in approaches(line_graph.turns, stop)]


def reach_in(
    window: Window, seeds: Seeds, limit: float, progress: Progress, towards: bool = False
) -> Reach:
    graph = window.graph.reversed() if towards else window.graph
    nodes = window.local(np.array([node for node, _ in seeds], int)).tolist()
    edges = [(len(graph), node, cost) for node, (_, cost) in zip(nodes, seeds)]
    tree = grow(graph.extended(1, edges), len(graph), progress, limit)
    return Reach(window, tree.cost)


def reach_within(
    line_graph: LineGraph, stop: Stop, limit: float, progress: Progress, towards: bool = False
) -> Reach:
    """All nodes within the limit, in the smallest window that holds them."""
    seeds = (end_seeds if towards else start_seeds)(line_graph, stop)
    for window in line_graph.blocks.windows(*surroundings(line_graph.turns.network, [stop])):
        reach = reach_in(window, seeds, limit, progress, towards)
        if reach.horizon > limit:
            break
    return reach
