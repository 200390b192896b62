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
from ..progress import Progress
from ..threads import in_threads
from .hierarchy import Hierarchy, Seeds

STARTS_AT_ONCE = 64
MOST_CELLS = 1 << 22
EDGES_AT_ONCE = 2048


class _Block(NamedTuple):
    """Consecutive rows of one level that have equally many edges, each a column here."""

    rows: slice
    above: np.ndarray
    weights: np.ndarray


def cost_table(
    hierarchy: Hierarchy, starts: Sequence[Seeds], ends: Sequence[Seeds], progress: Progress
) -> Iterator[np.ndarray]:
    """For each start, its cost to every end."""
    graph, row = _with_ends(hierarchy, ends), np.full(len(hierarchy.up) + len(ends), -1)
    blocks = _restrict(graph, [*hierarchy.level_starts.tolist(), len(graph)], row)
    rows, core = int(row.max(initial=-1)) + 1, len(hierarchy.table)

    def sweep(batch: Sequence[Seeds]) -> np.ndarray:
        cost = np.full((rows + 1, len(batch)), np.inf)  # the last row takes what no end needs
        for column, seeds in enumerate(batch):
            met, cost[:core, column] = hierarchy.climb(seeds)
            cost[row[list(met)], column] = list(met.values())
        for block in blocks:
            via = cost.take(block.above, axis=0)
            via += block.weights
            own = cost[block.rows]
            np.minimum(own, via[0] if len(via) == 1 else via.min(axis=0), out=own)
        return cost[row[len(hierarchy.up) :]].T.copy()

    size = max(min(STARTS_AT_ONCE, MOST_CELLS // (rows + 1)), 1)
    batches = [starts[first : first + size] for first in range(0, len(starts), size)]
    for done, costs in enumerate(in_threads(sweep, batches, progress)):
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


def _restrict(graph: Digraph, level_starts: list[int], row: np.ndarray) -> list[_Block]:
    """Give a `row` to the core and to each node above the last level, and plan their sweep."""
    needed = np.zeros(len(graph), bool)
    needed[level_starts[-2] :] = True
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
