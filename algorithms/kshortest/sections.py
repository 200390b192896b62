"""The ways in which a locally optimal route can go on from a node (see `locally_optimal`).

For the next T of cost it must be a cheapest way from that node, the *root*. So an A* search from
the root stops at depth T, where it finds *exits*. Nearly all side streets lead to none, as the
main road beside them gets further for less. A *section* is the first part of a way to an exit,
short enough that the rest of that way still says much about where it leads.
"""

from __future__ import annotations

import math
from collections import deque
from heapq import heappop, heappush
from itertools import count
from typing import NamedTuple

import numpy as np

from ..graph.digraph import Digraph
from ..graph.window import WindowTooSmall
from ..queries.trip_graph import TripGraph

LONGEST = 0.5
SHORTEST = 0.2
SPACING = 0.3
"""The spacing of the sections' ends, as a share of T. A section ends where the cost to the target
falls below a multiple of the spacing, so that routes which have merged soon share their roots."""
STRIDE = 0.02
"""The share of T by which one step of a search raises its bound."""
NODES_PER_STEP = 20_000


class Section(NamedTuple):
    """A way on from a root. Costs count from the root, which is not among the nodes."""

    bound: float
    """A lower bound on the locally optimal ways to the target that begin with it."""
    nodes: np.ndarray
    along: np.ndarray


class SearchSpace:
    """What the searches from all the roots of a trip share."""

    def __init__(self, trip: TripGraph, to_target: np.ndarray, threshold: float) -> None:
        self.trip, self.to_target, self.threshold = trip, to_target.data, threshold
        self.edges = _EdgeLists(trip.sealed, to_target.data)
        self.backward = trip.sealed.reversed()
        best = to_target.item(trip.source)
        self.tolerance = trip.turns.tie_break * len(trip.graph) + 1e-12 * best
        """The most by which costs may differ in surcharges or rounding alone."""


class _EdgeLists(dict[int, list[tuple[int, float, float]]]):
    """Each node's edges that can lead to the target, as head, weight and the head's cost from
    there. Searches meet the same nodes many times, and read this faster than the arrays."""

    def __init__(self, graph: Digraph, to_target: memoryview) -> None:
        self._views, self._to_target = graph.views, to_target

    def __missing__(self, node: int) -> list[tuple[int, float, float]]:
        offsets, heads, weights = self._views
        edges = self[node] = [
            (heads[edge], weights[edge], rest)
            for edge in range(offsets[node], offsets[node + 1])
            if weights[edge] + (rest := self._to_target[heads[edge]]) < math.inf
        ]
        return edges


class Sections:
    """The sections from one root, by rising bound. Every prefix that ends at the root reads this
    one list, which grows only as they need it."""

    def __init__(self, space: SearchSpace, root: int) -> None:
        self._space, self._root = space, root
        self.found: list[Section] = []
        self.depth = {root: 0.0}
        """The cost of the cheapest way known from the root to each node."""
        self._queue: list[tuple[float, float, int]] = []
        self._exits: deque[tuple[float, int]] = deque()
        self._leads_out = {root}
        """The nodes on cheapest ways to the exits dealt with."""
        self._before: dict[int, list[tuple[int, float]]] = {root: []}
        """The nodes that can come before each of those that lie on sections, with the weight."""
        self._waiting: list[tuple[float, int, tuple[int, ...], tuple[float, ...]]] = []
        """The ends of sections, with their weights. They are traced back one by one, as cheapest
        ways that tie can be countless."""
        self._newest_first = count(0, -1)
        threshold = space.threshold
        level = space.to_target[root] - SHORTEST * threshold
        self._level = level - level % (SPACING * threshold) if threshold else level
        for head, weight, rest in space.edges[root]:
            if weight > threshold:  # too long to be bound by anything
                self._wait(weight + rest, (root, head), (weight,))
            elif weight < self.depth.get(head, math.inf):
                self.depth[head] = weight
                heappush(self._queue, (weight + rest, weight, head))

    def bound(self, rank: int) -> float:
        """A lower bound on the sections from this rank on. Infinite if there is none."""
        if rank < len(self.found):
            return self.found[rank].bound
        return min(self._waiting[0][0] if self._waiting else math.inf, self._unexplored())

    def advance(self) -> int:
        """Take one step towards the next section. Returns the number of nodes looked at."""
        if self._waiting and self._waiting[0][0] <= self._unexplored():
            return self._trace_back()
        looked_at, queue, exits = self._search(), self._queue, self._exits
        # Only then are all the ways known that tie for an exit.
        while exits and not (queue and queue[0][0] <= exits[0][0] + self._space.tolerance):
            self._add_exit(*exits.popleft())
        return looked_at

    def _unexplored(self) -> float:
        return self._exits[0][0] if self._exits else self._queue[0][0] if self._queue else math.inf

    def _search(self) -> int:
        """Search by A* for one stride. Nodes deeper than T are exits, and are not searched on
        from."""
        space, queue, depth, inf = self._space, self._queue, self.depth, math.inf
        edges, threshold, known = space.edges, space.threshold, len(depth)
        ends = space.trip.target, space.trip.outside
        limit = queue[0][0] + STRIDE * threshold + space.tolerance
        for _ in range(NODES_PER_STEP):
            if not queue or queue[0][0] > limit:
                break
            bound, cost, node = heappop(queue)
            if cost > depth[node]:
                continue
            if cost > threshold or node in ends:
                self._exits.append((bound, node))
                continue
            for head, weight, rest in edges[node]:
                further = cost + weight
                if further < depth.get(head, inf):
                    depth[head] = further
                    heappush(queue, (further + rest, further, head))
        return len(depth) - known

    def _add_exit(self, bound: float, exit_node: int) -> None:
        """Queue the sections that lead to this exit and to none before it."""
        if exit_node == self._space.trip.outside:
            raise WindowTooSmall
        leaving = self._new_edges(exit_node)
        reached = [node for node in leaving if node in self._before and not self._is_end(node)]
        for node in reached:
            for head, weight in leaving.get(node, ()):
                if head not in self._before:
                    self._before[head] = []
                    if self._is_end(head):
                        self._wait(bound, (head,), ())
                    else:
                        reached.append(head)
                self._before[head].append((node, weight))

    def _new_edges(self, exit_node: int) -> dict[int, list[tuple[int, float]]]:
        """The edges of cheapest ways to this exit that lead to no earlier exit, by tail."""
        offsets, tails, weights = self._space.backward.views
        depth, threshold, tolerance = self.depth, self._space.threshold, self._space.tolerance
        leaving: dict[int, list[tuple[int, float]]] = {}
        fresh = [exit_node]
        for node in fresh:
            for edge in range(offsets[node], offsets[node + 1]):
                tail, weight = tails[edge], weights[edge]
                cost = depth.get(tail, math.inf)
                if cost > threshold or cost + weight > depth[node] + tolerance:
                    continue
                if tail == self._root and weight > threshold:
                    continue
                leaving.setdefault(tail, []).append((node, weight))
                if tail not in self._leads_out:
                    self._leads_out.add(tail)
                    fresh.append(tail)
        return leaving

    def _is_end(self, node: int) -> bool:
        space = self._space
        return node != self._root and (
            self.depth[node] > LONGEST * space.threshold
            or space.to_target[node] < self._level
            or node == space.trip.target
        )

    def _trace_back(self) -> int:
        bound, _, nodes, weights = heappop(self._waiting)
        first = nodes[0]
        if first == self._root:
            self.found.append(Section(bound, np.array(nodes[1:]), np.cumsum(weights)))
            return 1
        for node, weight in self._before[first]:
            if node not in nodes:
                excess = self.depth[node] + weight - self.depth[first]
                self._wait(bound + excess, (node, *nodes), (weight, *weights))
        return 1

    def _wait(self, bound: float, nodes: tuple[int, ...], weights: tuple[float, ...]) -> None:
        heappush(self._waiting, (bound, next(self._newest_first), nodes, weights))
