"""The exact test of local optimality for the routes of a ranking, which learns from failures.

A local detour is a subpath that costs at most T and is not a cheapest way. The test of
alternatives grows whole trees, as it judges few routes. This one judges many, with searches that
the trip's two trees keep narrow.
"""

from __future__ import annotations

import math
from bisect import bisect_left
from heapq import heappop, heappush

import numpy as np

from ..graph.dijkstra import search
from ..graph.window import WindowTooSmall
from ..progress import Progress
from ..queries.trip_graph import TripGraph

RUN = 1.25
"""The longest span, in multiples of T, of subpaths that share a search."""


class SubpathCheck:
    def __init__(self, trip: TripGraph, threshold: float, progress: Progress) -> None:
        self._trip, self._threshold, self._progress = trip, threshold, progress
        self._to_target = trip.tree_to_target(progress).cost
        self._from_source = search(trip.graph, trip.source, progress).cost
        self._ways: dict[tuple[int, int, float], list[tuple[int, float]]] = {}
        self._known: dict[int, list[np.ndarray]] = {}
        """The detours found, by their last node."""
        self._ends_one = np.zeros(len(trip.graph), bool)
        self.detours_known = 0
        self.looked_at = 0
        """The number of nodes that all searches have looked at."""

    def has_known_detour(self, nodes: np.ndarray) -> bool:
        """Whether a path has one of the detours found so far."""
        return any(
            np.array_equal(detour, nodes[max(last + 1 - len(detour), 0) : last + 1])
            for last in self._ends_one[nodes].nonzero()[0].tolist()
            for detour in self._known[nodes.item(last)]
        )

    def find_detour(self, nodes: np.ndarray, along: np.ndarray) -> bool:
        """Whether a path with no node twice has a detour.

        One search clears a whole run of subpaths if it finds no cheaper way from the start of the
        first to the end of the last. A cheaper way shows a detour or, if what it passes by is too
        long to count, where to split the run.
        """
        path, costs = nodes.tolist(), along.tolist()
        position = {node: at for at, node in enumerate(path)}
        # A way that only has fewer surcharges is no cheaper.
        tolerance = len(path) * (self._trip.turns.tie_break + math.ulp(costs[-1]))
        firsts, lasts = self._doubtful(nodes, along, tolerance)
        runs = self._runs(firsts, lasts, costs)
        while runs:
            low, high = runs.pop()
            first, last = firsts[low], lasts[high - 1]
            key = path[first], path[last], costs[last] - costs[first]
            if key not in self._ways:
                self._ways[key] = self._cheaper_way(key[0], key[1], key[2] - tolerance)
            leaves = first
            for node, cost in self._ways[key]:
                if not leaves < (at := position.get(node, -1)) <= last:
                    continue
                if cost >= costs[at] - costs[first] - tolerance:
                    leaves = at
                    continue
                split = bisect_left(lasts, at, low)
                if firsts[split] <= leaves:
                    self._learn(nodes[min(leaves, lasts[split] - 2) : lasts[split] + 1])
                    return True
                runs += [(low, split), (split, high)]
                break
        return False

    def _doubtful(
        self, nodes: np.ndarray, along: np.ndarray, tolerance: float
    ) -> tuple[list[int], list[int]]:
        """The subpaths that lie in neither tree, and in no longer subpath."""
        firsts, lasts = self._subpaths(nodes, along)
        keep = np.append(firsts[1:] != firsts[:-1], True)[: len(firsts)]
        for slack in (along + self._to_target[nodes], along - self._from_source[nodes]):
            keep &= slack[lasts] - slack[firsts] > tolerance
        return firsts[keep].tolist(), lasts[keep].tolist()

    def _runs(
        self, firsts: list[int], lasts: list[int], costs: list[float]
    ) -> list[tuple[int, int]]:
        """Ranges of subpaths that overlap so much that they are best searched together."""
        runs, low = [], 0
        for high in range(1, len(lasts) + 1):
            if (
                high == len(lasts)
                or costs[lasts[high]] - costs[firsts[low]] > RUN * self._threshold
            ):
                runs.append((low, high))
                low = high
        return runs[::-1]

    def _subpaths(self, nodes: np.ndarray, along: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The positions before and after the longest subpath of at most T that ends at each."""
        along = np.maximum.accumulate(along - self._trip.turns.tie_break * np.arange(len(nodes)))
        entered = np.maximum.accumulate(along[1:] - self._trip.arc_costs(nodes[1:]))
        firsts = entered.searchsorted(along[:-1] - self._threshold - 1e-9 * along[-1])
        lasts = np.arange(1, len(nodes))
        has_arcs = firsts < lasts - 1
        return firsts[has_arcs], lasts[has_arcs]

    def _learn(self, detour: np.ndarray) -> None:
        self._known.setdefault(detour.item(-1), []).append(detour)
        self._ends_one[detour[-1]] = True
        self.detours_known += 1

    def _cheaper_way(self, start: int, goal: int, limit: float) -> list[tuple[int, float]]:
        """The nodes of a cheapest way, with their costs; none unless it costs less than `limit`.
        A*, with the source and the target as landmarks (Goldberg and Harrelson, 2005)."""
        offsets, heads, weights = self._trip.graph.views
        to_target, from_source = self._to_target.data, self._from_source.data
        after_goal, before_goal = to_target[goal], from_source[goal]
        best, parent = {start: 0.0}, {start: start}
        queue = [(0.0, 0.0, start)]
        while queue:
            _, cost, node = heappop(queue)
            if cost > best[node]:
                continue
            if node == goal:
                return self._way(goal, best, parent)
            self.looked_at += 1
            if self.looked_at % 4096 == 0:
                self._progress.check()
            for edge in range(offsets[node], offsets[node + 1]):
                head, further = heads[edge], cost + weights[edge]
                if further < best.get(head, math.inf):
                    rest = max(to_target[head] - after_goal, before_goal - from_source[head], 0.0)
                    if further + rest < limit:
                        best[head], parent[head] = further, node
                        heappush(queue, (further + rest, further, head))
        return []

    def _way(
        self, node: int, best: dict[int, float], parent: dict[int, int]
    ) -> list[tuple[int, float]]:
        way = []
        while parent[node] != node:
            if node == self._trip.outside:
                raise WindowTooSmall
            way.append((node, best[node]))
            node = parent[node]
        return way[::-1]
