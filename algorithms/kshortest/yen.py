"""Yen's algorithm (1971; thesis 4.3.2): one search for every node of every path. The plain
reference, exact and slow. With the exact method it shares only the definition of a needless loop.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from heapq import heappop, heappush
from itertools import count

import numpy as np

from ..arrays import members
from ..graph.digraph import Digraph
from ..graph.dijkstra import grow
from ..graph.window import WindowTooSmall
from ..progress import Progress
from ..queries.loops import Loops
from ..queries.trip_graph import TripGraph
from .bounded_queue import BoundedQueue
from .deviation_tree import DeviationTree
from .paths import Path


def yen(trip: TripGraph, k: int, stretch: float, progress: Progress) -> Iterator[Path]:
    loops, order = Loops(trip), count()
    tree = grow(trip.sealed, trip.source, progress)
    best = float(tree.cost[trip.target])
    if best == math.inf:
        return
    candidates = BoundedQueue(k, trip.ceiling(best, stretch))
    candidates.push(best, np.array(tree.path_to_root(trip.target)[::-1]))
    # Paths with a needless loop are not returned, but their deviations before its end may be.
    looping: list[tuple[float, int, np.ndarray, int]] = []
    found: DeviationTree | None = None
    while candidates or looping:
        if looping and (not candidates or looping[0][0] < candidates.cheapest):
            cost, _, nodes, forks_end = heappop(looping)
        else:
            cost, nodes = candidates.pop()
            forks_end = len(nodes) - 1
            if trip.outside not in nodes:
                yield Path.of(cost, nodes)
        if trip.outside in nodes:
            raise WindowTooSmall

        deviation, taken = found.add(nodes) if found else (0, [nodes[1]])
        found = found or DeviationTree(nodes)
        along = trip.sealed.costs_along(nodes)
        for fork in range(deviation, forks_end):
            closed = taken if fork == deviation else [nodes[fork + 1]]
            prefix, limit = nodes[: fork + 1], max(candidates.bar - along[fork], 0)
            graph = _without_prefix(trip, prefix, along, closed)
            tree = grow(graph, int(nodes[fork]), progress, limit)
            if tree.cost[trip.target] == math.inf:
                continue
            cost, spur = float(tree.cost[trip.target]), tree.path_to_root(trip.target)[::-1]
            if loops.first_needless(np.array([*nodes[:fork], *spur])) is not None:
                search = _CheckedSearch(trip, loops, prefix, along)
                cost, spur = search.cheapest(graph, limit, progress)
                if not spur:
                    continue
            cost, path = float(along[fork] + cost), np.array([*nodes[:fork], *spur])
            loop_end = loops.first_needless(path)
            if loop_end is None:
                candidates.push(cost, path)
            else:
                heappush(looping, (cost, next(order), path, loop_end))


def _without_prefix(
    trip: TripGraph, prefix: np.ndarray, along: np.ndarray, taken: list[int]
) -> Digraph:
    """The graph for a search from the prefix's last node, which may not go on to `taken`.

    Yen removes the prefix's junctions. Under turn rules a route may have to pass one again, so
    this removes the states that the prefix could have entered for no more than any later route.
    """
    graph, last = trip.sealed, len(prefix) - 1
    position, edge = members(graph.offsets, prefix)
    heads = graph.heads[edge]
    is_taken = (position == last) & np.isin(heads, taken)
    soonest_again = along[last] + trip.arc_costs(heads) + 1.5 * trip.turns.tie_break
    needless = (along[position] + graph.weights[edge] <= soonest_again) & (
        (position < last) | is_taken
    )
    closed = heads[needless & (heads != prefix[last]) & (heads != trip.outside)]
    weights = graph.weights.copy()
    weights[members(graph.offsets, closed)[1]] = weights[edge[is_taken]] = np.inf
    return graph.reweighted(weights)


class _CheckedSearch:
    """A spur search that checks every step for a needless loop with the prefix. It is for the
    loops that removing nodes cannot rule out, as under a rule of several links, which can be too
    many to try one by one."""

    def __init__(
        self, trip: TripGraph, loops: Loops, prefix: np.ndarray, along: np.ndarray
    ) -> None:
        self._trip, self._loops, self._start = trip, loops, int(prefix[-1])
        self._visits: dict[int, list[tuple[int, float]]] = {}
        for node, cost in zip(prefix.tolist(), (along - along[len(prefix) - 1]).tolist()):
            self._visits.setdefault(trip.junction[node], []).append((node, cost))

    def cheapest(self, graph: Digraph, limit: float, progress: Progress) -> tuple[float, list[int]]:
        """A* over the last nodes of a walk: as many as it takes to judge the loops that it has
        closed, and mostly one. The empty label is the start. No nodes if there is no way."""
        offsets, heads, weights = graph.views
        to_target = grow(graph.reversed(), self._trip.target, progress, limit).cost.data
        came_from: dict[tuple[int, ...], tuple[int, ...]] = {}
        queue: list[tuple[float, float, tuple[int, ...], tuple[int, ...]]] = [(0.0, 0.0, (), ())]
        while queue:
            _, cost, recent, previous = heappop(queue)
            if recent in came_from:
                continue
            came_from[recent] = previous
            if len(came_from) % 4096 == 0:
                progress.check()
            node = recent[-1] if recent else self._start
            if node == self._trip.target:
                return cost, self._walk(came_from, recent)
            for edge in range(offsets[node], offsets[node + 1]):
                further = cost + weights[edge]
                bound = further + to_target[heads[edge]]
                if bound == math.inf or bound > limit:
                    continue
                if onward := self._undecided((*recent, heads[edge]), further):
                    heappush(queue, (bound, further, onward, recent))
        return math.inf, []

    def _undecided(self, recent: tuple[int, ...], cost: float) -> tuple[int, ...]:
        """The nodes from the first loop that is not yet judged; none if a loop is needless."""
        keep = len(recent) - 1
        for at in reversed(range(len(recent) - 1)):
            for earlier, cost_there in self._visits.get(self._trip.junction[recent[at]], ()):
                node, driven = self._drive(earlier, recent[at + 1 :])
                if node == recent[-1] and cost_there + driven <= cost:
                    return ()
                if node not in (recent[-1], None):
                    keep = at
        return recent[keep:]

    def _drive(self, node: int, like: tuple[int, ...]) -> tuple[int | None, float]:
        """Where the same arcs lead from another node, and for how much. None if that is banned."""
        cost = 0.0
        for each in like:
            if not (step := self._loops.follow(node, each)):
                return None, cost
            node, cost = step[0], cost + step[1]
        return node, cost

    def _walk(
        self, came_from: dict[tuple[int, ...], tuple[int, ...]], recent: tuple[int, ...]
    ) -> list[int]:
        nodes = []
        while recent:
            nodes.append(recent[-1])
            recent = came_from[recent]
        return [self._start, *nodes[::-1]]
