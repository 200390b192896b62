"""Repairing a deviation in small steps, between which it waits under its bound (see `exact`).

What is remembered here only saves time: a repair is valid whichever step or tree it came from.
"""

from __future__ import annotations

import math
from collections import Counter
from typing import NamedTuple

import numpy as np

from ..graph.dijkstra import grow
from ..progress import Progress
from ..queries.loops import Loops
from ..queries.trip_graph import TripGraph
from .spur_search import SpurSearch
from .suffixes import BackwardTree, Suffix

FIRST_STEPS = 24
FAILURES_BEFORE_A_TREE = 3
TREE_STEPS = 1000
NODES_PER_STEP = 12
"""How many nodes of a tree take as long as a step of a search. A tree of n nodes, with the suffixes
that it needs anew, takes about 1000 + n / 12 steps."""
TREE_BYTES = 400 << 20


class Repair(NamedTuple):
    """What is known of the way on from a deviation's first node, for any route whose prefix ends
    in the same `checked` nodes and rules out the nodes that the tree closes."""

    bound: float
    """A lower bound on the way on. Infinite if there is none."""
    suffix: Suffix | None
    """One that meets the bound, if the search got that far."""
    tree: BackwardTree
    checked: int = 0
    failures: int = 0
    """How many searches in this tree ran out of steps. Each has twice those of the last."""


class Repairs:
    def __init__(
        self, trip: TripGraph, loops: Loops, tree: BackwardTree, progress: Progress
    ) -> None:
        self._trip, self._loops, self._progress = trip, loops, progress
        self._search = SpurSearch(trip, loops, tree, progress)
        self._latest: dict[tuple[BackwardTree, int, bytes], Repair] = {}
        """The latest repair by tree, first node and checked nodes."""
        self._wasted: Counter[tuple[BackwardTree, int]] = Counter()
        """The steps spent on getting round an obstacle, by tree and obstacle."""
        self._without: dict[tuple[BackwardTree, int], BackwardTree] = {}
        """The tree in which an obstacle is closed as well, by tree and obstacle."""

    def improve(self, repair: Repair, prefix: np.ndarray, first: int, reach: int) -> Repair:
        """The next step for a repair that has no suffix, or whose suffix meets the prefix `reach`
        nodes from its end. No more of the prefix is checked than has got in the way, so that
        other routes can reuse the outcome."""
        tree, failures = repair.tree, repair.failures
        checked = max(repair.checked, reach, 4**failures)
        key = tree, first, prefix[-checked:].tobytes()
        known = self._latest.get(key)
        if known is None or not _is_ahead(known, repair):
            known = self._latest[key] = self._attempt(tree, prefix[-checked:], first, failures)
        return known

    def _attempt(self, tree: BackwardTree, prefix: np.ndarray, first: int, failures: int) -> Repair:
        steps = FIRST_STEPS << failures
        if failures >= FAILURES_BEFORE_A_TREE and (
            better := self._round_obstacle(tree, prefix, first, steps)
        ):
            tree, failures, steps = better, 0, FIRST_STEPS
        if tree.to_target[first] == math.inf:
            return Repair(math.inf, None, tree)
        bound, suffix = self._search.cheapest(tree, prefix, first, steps)
        return Repair(bound, suffix, tree, len(prefix), failures + (suffix is None))

    def _round_obstacle(
        self, tree: BackwardTree, prefix: np.ndarray, first: int, steps: int
    ) -> BackwardTree | None:
        """A tree that knows of the obstacle, once searches have wasted a tree's time on it.

        Without that, a prefix that cuts off the way to the target would make every later
        deviation flood the map.
        """
        obstacle = self._search.obstacle(tree, prefix, first)
        if obstacle is None:
            return None
        key, size = (tree, obstacle), len(self._trip.graph)
        self._wasted[key] += steps
        worth_it = self._wasted[key] > TREE_STEPS + size / NODES_PER_STEP
        if worth_it and key not in self._without and 12 * size * len(self._without) < TREE_BYTES:
            closed = (*tree.closed, obstacle)
            graph = self._trip.sealed.without_edges_from(list(closed)).reversed()
            grown = grow(graph, self._trip.target, self._progress)
            self._without[key] = BackwardTree(self._trip, self._loops, grown, closed)
        return self._without.get(key)


def _is_ahead(known: Repair, repair: Repair) -> bool:
    is_finished = known.suffix is not None or known.bound == math.inf
    return is_finished or known.tree is not repair.tree or known.failures > repair.failures
