"""Costs from many starts to many ends (RPHAST: Delling, Goldberg and Werneck, 2011).

The downward sweep is restricted to the nodes above the ends, and serves a batch of starts at once
in an array with a row for each of those nodes and a column for each start.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import members, run_starts
from ..graph.digraph import Digraph
from ..graph.hierarchy import Hierarchy, Seeds
from ..progress import Progress
from ..threads import in_threads

STARTS_AT_ONCE = 64
MOST_CELLS = 1 << 22
EDGES_AT_ONCE = 2048


class _Block(NamedTuple):
    """Consecutive rows of one level that have equally many edges, each a column here."""

    rows: slice
    above: np.ndarray
    weights: np.ndarray


class Sweep:
    """A sweep down the hierarchy to some ends or, with None, to every node."""

    def __init__(self, hierarchy: Hierarchy, ends: Sequence[Seeds] | None) -> None:
        graph = hierarchy.down if ends is None else _with_ends(hierarchy, ends)
        self.row = np.full(len(graph), -1)
        """The row of each rank, and then of each end."""
        needed = np.arange(len(graph)) >= (0 if ends is None else len(hierarchy.up))
        level_starts = [*hierarchy.level_starts.tolist(), len(graph)]
        self._hierarchy, self._blocks = hierarchy, _restrict(graph, level_starts, needed, self.row)
        self.rows = int(self.row.max(initial=-1)) + 1

    def costs(self, batch: Sequence[Seeds]) -> np.ndarray:
        """The costs, with a column for each start. One more row, the last, takes what no end
        needs."""
        cost, core = np.full((self.rows + 1, len(batch)), np.inf), len(self._hierarchy.table)
        for column, seeds in enumerate(batch):
            met, cost[:core, column] = self._hierarchy.upward_search(seeds)
            cost[self.row[list(met)], column] = list(met.values())
        for block in self._blocks:
            via = cost.take(block.above, axis=0)
            via += block.weights
            own = cost[block.rows]
            np.minimum(own, via[0] if len(via) == 1 else via.min(axis=0), out=own)
        return cost


def cost_table(
    hierarchy: Hierarchy, starts: Sequence[Seeds], ends: Sequence[Seeds], progress: Progress
) -> Iterator[np.ndarray]:
    """For each start, its cost to every end."""
    sweep = Sweep(hierarchy, ends)

    def to_ends(batch: Sequence[Seeds]) -> np.ndarray:
        return sweep.costs(batch)[sweep.row[len(hierarchy.up) :]].T.copy()

    size = max(min(STARTS_AT_ONCE, MOST_CELLS // (sweep.rows + 1)), 1)
    batches = [starts[first : first + size] for first in range(0, len(starts), size)]
    for done, costs in enumerate(in_threads(to_ends, batches, progress)):
        progress.report(done / len(batches))
        yield from costs


def _with_ends(hierarchy: Hierarchy, ends: Sequence[Seeds]) -> Digraph:
    """The downward graph, with the ends as one more level."""
    down = hierarchy.down
    nodes = np.array([node for seeds in ends for node, _ in seeds], int)
    counts = np.cumsum([len(seeds) for seeds in ends], dtype=np.int32)
    return Digraph(
        np.concatenate([down.offsets, down.offsets[-1] + counts]),
        np.concatenate([down.heads, hierarchy.rank[nodes]]),
        np.concatenate([down.weights, [cost for seeds in ends for _, cost in seeds]]),
    )


def _restrict(
    graph: Digraph, level_starts: list[int], needed: np.ndarray, row: np.ndarray
) -> list[_Block]:
    """Give a `row` to the core, the needed nodes and all above them, and plan their sweep."""
    levels = []
    for low, high in reversed(list(zip(level_starts, level_starts[1:]))):
        levels.append(low + np.flatnonzero(needed[low:high]))
        needed[graph.heads[members(graph.offsets, levels[-1])[1]]] = True

    blocks, rows = [], level_starts[0]
    row[:rows] = np.arange(rows)
    for nodes in reversed(levels):
        degree = graph.offsets[nodes + 1] - graph.offsets[nodes]
        order = np.argsort(degree, kind="stable")
        nodes, degree = nodes[order], degree[order]
        row[nodes] = rows + np.arange(len(nodes))
        runs = [*np.flatnonzero(run_starts(degree)).tolist(), len(nodes)]
        for first, end in zip(runs, runs[1:]):
            count = degree.item(first)
            step = max(EDGES_AT_ONCE // max(count, 1), 1)
            for low in range(first, end, step) if count else ():
                high = min(low + step, end)
                edges = graph.offsets[nodes[low:high]] + np.arange(count)[:, None]
                above, weights = row[graph.heads[edges]], graph.weights[edges][..., None]
                blocks.append(_Block(slice(rows + low, rows + high), above, weights))
        rows += len(nodes)
    return blocks
