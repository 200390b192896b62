"""What the line graph and node splitting share: a plain graph that has the turns built in."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import partial
from itertools import compress

import numpy as np

from ..graph.digraph import Digraph
from ..graph.dijkstra import Tree, grow
from ..graph.window import Blocks, Window
from ..progress import Progress
from ..turns.turns import Turns
from .searcher import Arrival, Leg, LegSearch, Surroundings


class TransformedGraph:
    """A plain graph that has the turn rules built in. `junction` is where each node is, and never
    falls."""

    def __init__(self, turns: Turns, graph: Digraph, junction: np.ndarray) -> None:
        self.turns, self.graph, self.junction = turns, graph, junction
        self.blocks = Blocks(graph, turns.network.junction_xy[junction])

    def way_into(self, states: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The node from which each state is reached, and the cost that is left from there."""
        raise NotImplementedError

    def states_along(self, nodes: np.ndarray, goal: int) -> list[int]:
        """The states of a path from the way into a seed to the way into `goal`."""
        raise NotImplementedError

    def _weighted(self, graph: Digraph) -> Digraph:
        """The graph, or a window of it, with rounded and surcharged weights."""
        raise NotImplementedError

    def leg_searches(self, surroundings: Surroundings) -> Iterator[LegSearch]:
        """A search for each of the growing windows around the stops."""
        return (partial(self._search, window) for window in self.blocks.windows(*surroundings()))

    def tree_from(self, seeds: dict[int, float], window: Window, progress: Progress) -> Tree:
        """The tree from the seeds. Its root is a node after the window's."""
        states = sorted(seeds, key=seeds.__getitem__)
        nodes, left = self.way_into(np.array(states, int))
        costs = self.turns.rounding.weights(np.array([seeds[state] for state in states])) - left
        nodes, cheapest = np.unique(window.local(nodes), return_index=True)
        graph = self._weighted(window.graph).with_root(nodes, costs[cheapest])
        return grow(graph, len(window.graph), progress)

    def arrivals(self, leg: Leg, window: Window, tree: Tree) -> dict[int, Arrival]:
        nodes, left = self.way_into(np.array(list(leg.goals), int))
        nodes = window.local(nodes)
        costs = tree.cost[nodes] + left
        wanted = costs < math.inf
        if leg.is_last:
            at_stop = costs + list(leg.goals.values())
            wanted &= at_stop <= at_stop.min(initial=math.inf)
        arrivals = {}
        for goal, node, cost in compress(zip(leg.goals, nodes.tolist(), costs.tolist()), wanted):
            path = tree.path_to_root(node)[-2::-1]
            if window.outside in path:
                arrivals[goal] = Arrival(cost, [min(leg.seeds), goal], exact=False)
            else:
                states = self.states_along(window.whole(np.array(path)), goal)
                arrivals[goal] = Arrival(cost, states)
        return arrivals

    def _search(self, window: Window, leg: Leg, progress: Progress) -> dict[int, Arrival]:
        return self.arrivals(leg, window, self.tree_from(leg.seeds, window, progress))
