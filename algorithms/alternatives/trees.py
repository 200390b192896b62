"""The forward and the backward tree of a trip (thesis 5.11.1)."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import members
from ..graph.dijkstra import Tree
from ..network.stops import Stop
from ..progress import Progress
from ..queries.trip_graph import TripGraph, trip_graphs
from ..turn_methods.line_graph import LineGraph


@dataclass(frozen=True, eq=False)
class Trees:
    """A trip's trees from its start and towards its end. They grow in the trip's whole graph, not
    the sealed one: whether a subpath is the cheapest way does not depend on where the trip starts
    and ends."""

    trip: TripGraph
    forward: Tree
    """The tree from the start, with only the nodes on paths within the limit on stretch."""
    backward: Tree

    @property
    def best(self) -> float:
        return float(self.backward.cost[self.trip.source])

    def via(self, node: int) -> np.ndarray:
        """The cheapest path through a node."""
        return np.array(self.forward.path_to_root(node)[:0:-1] + self.backward.path_to_root(node))

    def shows_detour(self, first: int, threshold: float) -> bool:
        """Whether the route through a plateau's first node is plainly not locally optimal: the
        backward tree has a cheaper way from the node before, which joins the route again after a
        subpath of at most `threshold`. That takes no search."""
        back, onward = self.backward.cost.data, self.backward.parent.data
        before = self.forward.parent.item(first)
        step = self.forward.cost.item(first) - self.forward.cost.item(before)
        if step > threshold or step + back[first] - back[before] <= self.trip.ceiling(0, 1):
            return False
        # Counting the turn onto the subpath as part of it errs towards leaving it to the test.
        floor = back[first] + step - threshold
        shortcut, own = onward[before], first
        while shortcut != own:
            if back[shortcut] > back[own]:
                shortcut = onward[shortcut]
            elif back[own] < floor:
                return False
            else:
                own = onward[own]
        return True

    def one_per_path(self, nodes: np.ndarray) -> Iterator[int]:
        """These nodes in order, less those whose cheapest path an earlier one has too."""
        there, back = self.forward.parent.data, self.backward.parent.data
        seen: set[int] = set()
        for node in nodes.tolist():
            first = node
            while first not in seen and there[first] >= 0 and back[there[first]] == first:
                seen.add(first)
                first = there[first]
            if first not in seen:
                seen.add(first)
                yield node

    def goes_beyond(self, nodes: np.ndarray) -> bool:
        """Whether any way to the target leads out of this set of nodes."""
        graph = self.trip.sealed
        edges = members(graph.offsets, nodes)[1]
        heads = graph.heads[edges[graph.weights[edges] < np.inf]]
        return bool(np.isin(heads[self.backward.cost[heads] < np.inf], nodes, invert=True).any())

    def meeting(self, pruning: float, stretch: float) -> np.ndarray:
        """The nodes that both pruned trees hold, on paths within `stretch` of the best."""
        there, back, trip = self.forward.cost, self.backward.cost, self.trip
        radius = trip.ceiling(self.best, pruning)
        nodes = np.flatnonzero((there < np.inf) & (back < np.inf) & (back <= radius))
        through = there[nodes] + back[nodes]
        return nodes[(there[nodes] <= radius) & (through <= trip.ceiling(self.best, stretch))]


def grow_trees(
    line_graph: LineGraph, start: Stop, end: Stop, stretch: float, progress: Progress
) -> Trees | None:
    """Trees that hold every path within `stretch` of the best. None if there is no route."""
    for trip in trip_graphs(line_graph, start, end, reach=stretch):
        backward = trip.tree_to_target(progress)
        progress.report(0.6)
        best = float(backward.cost[trip.source])
        if best == math.inf:
            break
        forward = trip.tree_from_source(backward, trip.ceiling(best, stretch), progress)
        if trip.outside < 0 or forward.cost[trip.outside] == math.inf:
            return Trees(trip, forward, backward)
    return None
