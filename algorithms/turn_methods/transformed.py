"""What the line graph and node splitting share: a plain graph that has the turns built in."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import partial

import numpy as np

from ..graph.digraph import Digraph
from ..graph.dijkstra import grow
from ..graph.window import Blocks, Window
from ..progress import Progress
from ..turns.turns import Turns
from .searcher import Arrival, LegSearch


class TransformedGraph:
    """`junction` is where each node is, and never falls."""

    def __init__(self, turns: Turns, graph: Digraph, junction: np.ndarray) -> None:
        self.turns, self.graph, self.junction = turns, graph, junction
        self.blocks = Blocks(graph, turns.network.junction_xy[junction])

    def node_after(self, states: np.ndarray) -> np.ndarray:
        """Where a search stands when it has driven each state's arc."""
        raise NotImplementedError

    def way_into(self, states: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The node from which each state is reached, and the cost that is left from there."""
        raise NotImplementedError

    def states_along(self, nodes: np.ndarray, goal: int) -> list[int]:
        """The states driven after the first node of a path that ends on the way into `goal`."""
        raise NotImplementedError

    def leg_searches(self, anchors: np.ndarray, radius: float) -> Iterator[LegSearch]:
        """A search for each of the growing windows around the anchors."""
        return (partial(self._search, window) for window in self.blocks.windows(anchors, radius))

    def _search(
        self, window: Window, seeds: dict[int, float], goals: list[int], progress: Progress
    ) -> dict[int, Arrival]:
        source, tie_break = len(window.graph), self.turns.tie_break
        states = sorted(seeds, key=seeds.__getitem__, reverse=True)
        nodes = window.local(self.node_after(np.array(states, int))).tolist()
        seed_at = dict(zip(nodes, states))  # of the seeds at one node, the cheapest
        edges = [(source, node, seeds[state]) for node, state in seed_at.items()]
        tree = grow(window.graph.extended(1, edges, tie_break), source, progress)

        arrivals = {}
        doors, left = self.way_into(np.array(goals, int))
        for goal, door, rest in zip(goals, window.local(doors).tolist(), left.tolist()):
            cost = float(tree.cost[door]) + rest
            if seeds.get(goal, math.inf) + tie_break < cost:
                arrivals[goal] = Arrival(seeds[goal] + tie_break, [goal])
            elif cost < math.inf:
                path = tree.climb(door)[-2::-1]
                if window.outside in path:
                    arrivals[goal] = Arrival(cost, [seed_at[path[0]], goal], exact=False)
                else:
                    driven = self.states_along(window.whole(np.array(path)), goal)
                    arrivals[goal] = Arrival(cost, [seed_at[path[0]], *driven])
        return arrivals
