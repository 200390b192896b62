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
from .shortest_route import surroundings, ways_out

Doors = list[tuple[int, float]]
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


def doors_out(line_graph: LineGraph, stop: Stop) -> Doors:
    cost = line_graph.turns.costs.arc
    ways = ways_out(line_graph.turns, stop)
    return [(int(line_graph.node[arc]), float(cost[arc] * (1 - at))) for arc, at in ways]


def doors_in(line_graph: LineGraph, stop: Stop) -> Doors:
    turns, node = line_graph.turns, line_graph.node
    if stop.junction >= 0:
        return [(int(node[state]), 0.0) for state in turns.states_at(stop.junction)]
    return [
        (int(node[state]), step[1] + float(turns.costs.arc[arc] * at))
        for arc, at in ways_out(turns, stop)
        for state in turns.states_at(turns.network.tail[arc])
        if (step := turns.step(state, arc))
    ]


def reach_in(
    window: Window, doors: Doors, limit: float, progress: Progress, towards: bool = False
) -> Reach:
    graph = window.graph.reversed() if towards else window.graph
    nodes = window.local(np.array([node for node, _ in doors], int)).tolist()
    edges = [(len(graph), node, cost) for node, (_, cost) in zip(nodes, doors)]
    tree = grow(graph.extended(1, edges), len(graph), progress, limit)
    return Reach(window, tree.cost)


def reach_within(
    line_graph: LineGraph, stop: Stop, limit: float, progress: Progress, towards: bool = False
) -> Reach:
    """All nodes within the limit, in the smallest window that holds them."""
    doors = (doors_in if towards else doors_out)(line_graph, stop)
    for window in line_graph.blocks.windows(*surroundings(line_graph.turns.network, [stop])):
        reach = reach_in(window, doors, limit, progress, towards)
        if reach.horizon > limit:
            break
    return reach
