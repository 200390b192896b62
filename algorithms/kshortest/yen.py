"""Yen's algorithm (1971; thesis 4.3.2): one search for every node of every path. The plain
reference, exact and slow."""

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
from .guide import Guide
from .paths import Path
from .repair import THOROUGH, Repairs


def yen(trip: TripGraph, k: int, stretch: float, progress: Progress) -> Iterator[Path]:
    loops, order = Loops(trip), count()
    tree = grow(trip.sealed, trip.source, progress)
    best = float(tree.cost[trip.target])
    if best == math.inf:
        return
    candidates = BoundedQueue(k, trip.ceiling(best, stretch))
    candidates.push(best, np.array(tree.climb(trip.target)[::-1]))
    # Paths with a needless loop are not returned, but their deviations before its end may be.
    looping: list[tuple[float, int, np.ndarray, int]] = []
    found: DeviationTree | None = None
    repairs: _Repairer | None = None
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
            graph = _without_prefix(trip, nodes[: fork + 1], along, closed)
            tree = grow(graph, int(nodes[fork]), progress, max(candidates.bar - along[fork], 0))
            cost = float(along[fork] + tree.cost[trip.target])
            if cost == math.inf:
                continue
            path = np.array([*nodes[:fork], *tree.climb(trip.target)[::-1]])
            if loops.first_needless(path) is not None:
                repairs = repairs or _Repairer(trip, loops, progress)
                if not (repaired := repairs.cheapest(nodes[: fork + 1], closed)):
                    continue
                cost, path = repaired
            loop_end = loops.first_needless(path)
            if loop_end is None:
                candidates.push(cost, path)
            else:
                heappush(looping, (cost, next(order), path, loop_end))


class _Repairer:
    """For the loops that removing nodes cannot rule out, as under a rule of several links. There
    can be countless ones, so the exact method's search takes over."""

    def __init__(self, trip: TripGraph, loops: Loops, progress: Progress) -> None:
        self._graph, self._guide = trip.sealed, Guide(trip, loops, progress)
        self._repairs = Repairs(trip, loops, self._guide, progress)

    def cheapest(self, prefix: np.ndarray, taken: list[int]) -> tuple[float, np.ndarray] | None:
        edges = self._graph.edges(int(prefix[-1]))
        onward = self._graph.heads[edges][self._graph.weights[edges] < np.inf]
        paths = []
        for first in sorted(set(onward.tolist()).difference(taken)):
            if tail := self._repairs.repair(self._guide, prefix, first, THOROUGH)[1]:
                path = np.concatenate([prefix, tail.nodes])
                paths.append((float(self._graph.costs_along(path)[-1]), path))
        return min(paths, key=lambda path: path[0], default=None)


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
