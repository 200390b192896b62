"""Candidates from plateaus: the paths that both trees hold (thesis 5.5 to 5.11).

The route through a plateau is locally optimal up to the plateau's own cost, so long plateaus need
no test. The tests that may be spent go to the short ones that are most likely to pass.
"""

from __future__ import annotations

import math
from collections.abc import Generator
from typing import NamedTuple

import numpy as np

from ..progress import Progress
from .local_optimality import LocalOptimality
from .pool import Pool
from .settings import OptimalityTest, Selection, Settings, Shortfall
from .trees import Trees

QUEUE_LIMITS = (1.2, 1.4, 1.6)
"""The stretches that part the four queues."""


class Plateaus(NamedTuple):
    """A trip's plateaus, by falling weight."""

    first: np.ndarray
    last: np.ndarray
    weight: np.ndarray
    """The cost of the plateau's arcs and of the turns between them."""
    route_cost: np.ndarray


def find_plateaus(trees: Trees, pruning: float, stretch: float) -> Plateaus:
    """The plateaus of the two trees, by Algorithm 5.3 on whole arrays. The best route's own is left
    out."""
    trip, there, back = trees.trip, trees.forward, trees.backward
    nodes = trees.meeting(pruning, stretch)
    row = np.full(len(trip.graph) + 1, -1)  # the spare one answers for "no parent"
    row[nodes] = np.arange(len(nodes))
    parent = np.maximum(there.parent[nodes], -1)
    continues = np.flatnonzero((row[parent] >= 0) & (back.parent[parent] == nodes))
    is_last = np.ones(len(nodes), bool)
    is_last[row[parent[continues]]] = False

    # Pointer jumping: each round doubles how far back along its plateau a node points.
    start = np.arange(len(nodes))
    start[continues] = row[parent[continues]]
    while len(continues):
        further = start[start[continues]]
        moved = further != start[continues]
        start[continues] = further
        continues = continues[moved]

    first, last = nodes[start[is_last]], nodes[is_last]
    first, last = first[first != trip.source], last[first != trip.source]
    weight = there.cost[last] - there.cost[first] + trip.arc_costs(first)
    route_cost = there.cost[last] + back.cost[last]
    order = np.lexsort((route_cost, -weight))
    return Plateaus(first[order], last[order], weight[order], route_cost[order])


def plateau_candidates(trees: Trees, pool: Pool, settings: Settings, progress: Progress) -> None:
    plateaus = find_plateaus(trees, settings.pruning, settings.stretch_limit)
    trial = _Trial(plateaus, pool, settings, progress)
    if settings.selection == Selection.CHEAPEST_FIRST:
        _by_cost(trial, pool, settings.overlap_limit, progress)
    else:
        _by_weight(trial, pool, progress)


def _by_weight(trial: _Trial, pool: Pool, progress: Progress) -> None:
    """Offer the plateaus' routes in the order of Algorithm 5.4, ending when the queues are empty
    and testing long plateaus for loops too."""
    plateaus, long = trial.plateaus, trial.long
    for index in range(long):
        progress.check()
        if pool.is_full:
            return
        trial.offer(index)

    strategy = four_queues(plateaus.route_cost[long:] / pool.trees.best)
    short, tried = next(strategy, None), 0
    while short is not None and not pool.is_full and trial.may_test():
        tried += 1
        progress.report(max(tried / len(plateaus.first), pool.tests / (2 * trial.budget + 1)))
        short = strategy.send(trial.offer(long + short))


def _by_cost(trial: _Trial, pool: Pool, overlap_limit: float, progress: Progress) -> None:
    """Offer only the routes that cheapest first will take, so that no test goes to any other."""
    plateaus = trial.plateaus
    left = np.argsort(plateaus.route_cost, kind="stable")
    while not pool.has_enough:
        # Thousands may overlap the route just taken, and the trees tell that of all at once.
        taken = pool.candidates[-1]
        shared = _shared_with(pool.trees, taken.nodes, plateaus.first[left])
        alike = shared > (overlap_limit + 1e-6) * taken.route.cost
        if alike.any():
            pool.limits.add(Shortfall.OVERLAP)
        left = left[~alike]
        for tried, index in enumerate(left.tolist(), 1):
            progress.report(1 - (len(left) - tried) / len(plateaus.first))
            if (index < trial.long or trial.may_test()) and trial.offer(index, beside_all=True):
                left = left[tried:]
                break
        else:
            return


def _shared_with(trees: Trees, path: np.ndarray, vias: np.ndarray) -> np.ndarray:
    """For the cheapest path through each of some nodes, the cost of the nodes of `path` on it."""
    on_path = np.zeros(len(trees.trip.graph) + 1)  # the spare one answers for "no parent"
    on_path[path] = trees.trip.arc_costs(path)
    shared = -on_path[vias]
    for tree in trees.forward, trees.backward:
        total, above = on_path.copy(), np.append(np.maximum(tree.parent, -1), -1)
        while (above[vias] >= 0).any():  # pointer jumping
            total += total[above]
            above = above[above]
        shared += total[vias]
    return shared


class _Trial:
    """Offers the routes through plateaus to the pool, and tests those through short ones."""

    def __init__(
        self, plateaus: Plateaus, pool: Pool, settings: Settings, progress: Progress
    ) -> None:
        self.plateaus, self._pool = plateaus, pool
        self._threshold = settings.alpha * pool.best_cost
        optimality = LocalOptimality(pool.trip, self._threshold, progress)
        exact = settings.optimality_test == OptimalityTest.EXACT
        self._passes = optimality.around_plateau if exact else optimality.t_test
        self.long = int((plateaus.weight > pool.trip.ceiling(self._threshold, 1.0)).sum())
        """The number of long plateaus, which come first and need no test."""
        self.budget = math.inf if settings.max_tests < 0 else settings.max_tests

    def may_test(self) -> bool:
        pool = self._pool
        if pool.tests < (self.budget if pool.has_enough else 10 * self.budget):
            return True
        pool.limits.add(Shortfall.TESTS)
        return False

    def offer(self, index: int, beside_all: bool = False) -> bool:
        """Whether the plateau gave a candidate. `beside_all` is as for `Pool.examine`."""
        pool, trees = self._pool, self._pool.trees
        first, last = int(self.plateaus.first[index]), int(self.plateaus.last[index])
        if index >= self.long and trees.shows_detour(first, self._threshold):
            # Most of these are loops. It matters only for saying why routes are missing.
            noted = Shortfall.LOCAL_OPTIMALITY in pool.limits or pool.has_enough
            if not noted and pool.examine(trees.via(first)):
                pool.limits.add(Shortfall.LOCAL_OPTIMALITY)
            return False
        candidate = pool.examine(trees.via(first), beside_all)
        if candidate is None:
            return False
        if index >= self.long:
            pool.tests += 1
            path = candidate.nodes.tolist()
            if not self._passes(candidate, path.index(first), path.index(last)):
                pool.limits.add(Shortfall.LOCAL_OPTIMALITY)
                return False
        return pool.add(candidate)


def four_queues(stretch: np.ndarray) -> Generator[int | None, bool, None]:
    """The strategy of 5.10.2. Yields the next index to try, or None at the end, and is sent
    whether that one gave a candidate.

    Each queue holds one band of stretch. It is left when too few of its tries succeed, and the
    share that must succeed is halved after each round of the four.
    """
    band = np.searchsorted(QUEUE_LIMITS, stretch)
    queues = [np.flatnonzero(band == i)[::-1].tolist() for i in range(len(QUEUE_LIMITS) + 1)]
    share = 0.5
    while any(queues):
        for queue in queues:
            tries = successes = 0
            while queue and (tries < 1 / share or successes >= share * tries):
                successes += yield queue.pop()
                tries += 1
        share /= 2
    yield None
