"""Whether every subpath of a route that costs at most T is a cheapest way (thesis 5.2 and 5.9).

A subpath is the arcs strictly between two nodes of the path, and must be the cheapest legal way
from the one to the other. The turns at its two ends do not count towards T.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..graph.dijkstra import Tree, search, tree_of
from ..progress import Progress
from ..queries.trip_graph import TripGraph
from .pool import Candidate


class Detour(NamedTuple):
    """A subpath that is not the cheapest way from position `first` to position `last`."""

    first: int
    last: int
    tree: Tree | None
    """The tree of the search from `first`, if it took one."""


class LocalOptimality:
    def __init__(self, trip: TripGraph, threshold: float, progress: Progress) -> None:
        self._trip, self._threshold, self._progress = trip, threshold, progress

    def around_plateau(self, candidate: Candidate, first: int, last: int) -> bool:
        """The exact test (5.9.4). Only subpaths that hold the whole plateau, given by its
        positions, can fail: all others lie in one of the two trees."""
        reach = self._reach(candidate)
        starts = np.flatnonzero(reach[:first] > last)
        if not len(starts):
            return True
        # Most paths fail, and the subpath centred on the plateau shows it in the smallest search.
        along = candidate.along
        balance = np.minimum(along[first] - along[starts], along[reach[starts]] - along[last])
        centre = int(starts[balance.argmax()])
        if self._first_shortcut(candidate, centre, int(reach[centre])):
            return False
        return self._find_detour(candidate, reach, starts[starts != centre]) is None

    def t_test(self, candidate: Candidate, first: int, last: int) -> bool:
        """The T-test of Abraham et al. (5.9.5): one search over all those subpaths together.
        It never passes a path wrongly, but fails some that are locally optimal."""
        reach = self._reach(candidate)
        starts = np.flatnonzero(reach[:first] > last)
        if not len(starts):
            return True
        return self._first_shortcut(candidate, int(starts[0]), int(reach[starts[-1]])) is None

    def find_detour(self, candidate: Candidate, changed: int = 0) -> Detour | None:
        """The exact test for any path (5.9.1), of the subpaths that go past position `changed`."""
        reach = self._reach(candidate)
        starts = np.arange(len(reach))
        return self._find_detour(candidate, reach, starts[(reach > starts + 1) & (reach > changed)])

    def shortcut(self, candidate: Candidate, detour: Detour) -> list[int]:
        """The nodes of the cheapest way from the detour's first position to its last."""
        graph, (first, last, tree) = self._trip.graph, detour
        radius = float(candidate.along[last] - candidate.along[first])
        tree = tree or search(graph, int(candidate.nodes[first]), self._progress, radius)
        return tree_of(graph, tree.cost, tree.parent).path_to_root(int(candidate.nodes[last]))[::-1]

    def _find_detour(
        self, candidate: Candidate, reach: np.ndarray, starts: np.ndarray
    ) -> Detour | None:
        """A detour from one of the `starts`, or None. A long subpath found cheapest clears every
        subpath inside it, so each search looks twice as far as it must. The first node reached too
        cheaply says which start to try next."""
        while len(starts):
            first = int(starts[0])
            last = int(reach[min(reach[first], starts[-1])])
            shortcut = self._first_shortcut(candidate, first, last)
            if shortcut and shortcut.last <= reach[first]:
                return shortcut
            starts = starts[reach[starts] > (shortcut.last - 1 if shortcut else last)]
        return None

    def _first_shortcut(self, candidate: Candidate, first: int, last: int) -> Detour | None:
        self._progress.check()
        nodes = candidate.nodes[first : last + 1]
        along = candidate.along[first : last + 1] - candidate.along[first]
        # A way that only has fewer surcharges is no cheaper.
        beaten_below = along - self._trip.turns.tie_break * len(nodes)
        bounds = self._trip.bounds(nodes.item(0))
        if along[-1] >= self._trip.turns.rounding.exact_below:
            bounds = None
        if bounds and bounds[nodes.item(-1)] >= beaten_below[-1]:
            return None
        if bounds and bounds.are_exact:
            # Once a node of the path is reached more cheaply, so are all that follow.
            at, beaten = 0, len(nodes) - 1
            while at < beaten:
                middle = (at + beaten) // 2
                cheaper = bounds[nodes.item(middle)] < beaten_below[middle]
                at, beaten = (at, middle) if cheaper else (middle + 1, beaten)
            return Detour(first, first + at, None)
        tree = search(self._trip.graph, int(nodes[0]), self._progress, float(along[-1]))
        cheaper = tree.cost[nodes] < beaten_below
        return Detour(first, first + int(cheaper.argmax()), tree) if cheaper.any() else None

    def _reach(self, candidate: Candidate) -> np.ndarray:
        """For each position but the last, the farthest one with at most T between the two."""
        along = candidate.along - self._trip.turns.tie_break * np.arange(len(candidate.nodes))
        along = np.maximum.accumulate(along)
        entered = along[1:] - self._trip.arc_costs(candidate.nodes[1:])
        reach = along.searchsorted(entered + self._threshold + 1e-9 * along[-1], "right")
        return np.clip(reach, np.arange(1, len(along)), len(along) - 1)
