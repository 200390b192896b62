"""The shortest path trees of many stops: by sweeps down the hierarchy, or by a search for each."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import partial
from typing import Callable, NamedTuple

import numpy as np

from ..graph.hierarchy import Hierarchy
from ..hierarchy.rphast import Sweep, cost_table
from ..progress import Progress
from ..queries.reach import Reach, WindowSearch
from ..turn_methods.line_graph import LineGraph
from .plan import Plan
from .seeds import SeedTable

MOST_CELLS = 1 << 23
MOST_TREES = 64


class TreeBatch(NamedTuple):
    """The trees of consecutive roots. Node v costs `cost[row[v], t]` in the tree of `roots[t]`."""

    roots: np.ndarray
    cost: np.ndarray
    row: np.ndarray

    def at(self, tree: np.ndarray, node: np.ndarray) -> np.ndarray:
        return self.cost.ravel().take(self.row.take(node) * self.cost.shape[1] + tree)


class TreeGrower:
    """Grows a tree for each start or each end, as the plan says. Costs beyond the `limit` may be
    too high or infinite. Neither table may be without stops."""

    def __init__(
        self,
        line_graph: LineGraph,
        starts: SeedTable,
        ends: SeedTable,
        plan: Plan,
        limit: float = math.inf,
    ) -> None:
        self._plan, self._limit, self._nodes = plan, limit, len(line_graph.graph)
        roots, self.leaves = (ends, starts) if plan.towards else (starts, ends)
        self.roots, self.lift = roots.lifted()
        """A tree's costs are too high by its root's `lift`, which is 0 but for routes' ends."""
        rounding = line_graph.turns.rounding
        weigh = rounding.weights if plan.for_routes else rounding.rounded
        self._search = WindowSearch(line_graph, plan.towards, weigh, [*starts.stops, *ends.stops])

    def cost_rows(self, progress: Progress) -> Iterator[np.ndarray]:
        """For each start, its cost to every end by way of at least one node."""
        if self._plan.hierarchy:
            roots, leaves = (
                [table.seeds(stop) for stop in range(len(table.stops))]
                for table in (self.roots, self.leaves)
            )
            rows = cost_table(self._plan.hierarchy, roots, leaves, progress)
        else:
            rows = self._searched_rows(progress)
        return iter(np.array(list(rows)).T) if self._plan.towards else rows

    def batches(
        self, wanted: Callable[[int], np.ndarray], progress: Progress
    ) -> Iterator[TreeBatch]:
        """The trees in batches of one width. Each tree reaches the nodes `wanted` for its root, or
        as far as the limit. A batch may overwrite the one before."""
        count = len(self.roots.stops)
        most = max(min(MOST_TREES, MOST_CELLS // self._nodes), 1)
        width = math.ceil(count / math.ceil(count / most))
        batches = np.split(np.arange(count), range(width, count, width))
        if self._plan.hierarchy:
            return self._swept(self._plan.hierarchy, batches)
        return self._searched(wanted, batches, progress)

    def _swept(self, hierarchy: Hierarchy, batches: list[np.ndarray]) -> Iterator[TreeBatch]:
        sweep = Sweep(hierarchy, None)
        row = sweep.row[hierarchy.rank]
        for roots in batches:
            seeds = [self.roots.seeds(root) for root in roots]
            yield TreeBatch(roots, sweep.costs(seeds + [[]] * (len(batches[0]) - len(roots))), row)

    def _searched(
        self, wanted: Callable[[int], np.ndarray], batches: list[np.ndarray], progress: Progress
    ) -> Iterator[TreeBatch]:
        cost, row = np.full((self._nodes, len(batches[0])), np.inf), np.arange(self._nodes)
        written: list[np.ndarray] = []
        for roots in batches:
            for column, nodes in enumerate(written):
                cost[nodes, column] = np.inf
            written = []
            for column, root in enumerate(roots):
                reach = self._tree(root, partial(Reach.at, nodes=wanted(root)), progress)
                known = np.flatnonzero(reach.cost[:-1] < reach.horizon)
                written.append(reach.window.whole(known))
                cost[written[-1], column] = reach.cost[known]
            yield TreeBatch(roots, cost, row)

    def _searched_rows(self, progress: Progress) -> Iterator[np.ndarray]:
        for root in range(len(self.roots.stops)):
            progress.report(root / len(self.roots.stops))
            yield self.leaves.costs_in(self._tree(root, self.leaves.costs_in, progress))

    def _tree(self, root: int, wanted: Callable[[Reach], np.ndarray], progress: Progress) -> Reach:
        seeds = self.roots.seeds(root)
        if self._limit < math.inf:
            return self._search.within(self.roots.stops[root], seeds, self._limit, progress)
        return self._search.as_far_as(wanted, seeds, progress)
