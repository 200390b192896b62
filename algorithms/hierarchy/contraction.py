"""Building a contraction hierarchy (Geisberger, Sanders, Schultes and Delling, 2008) in rounds.

Each round looks at every path of two edges. Such a path is a *shortcut* of its middle node unless
an edge or another such path, a *witness*, is shorter; an edge that one of them beats is dropped.
Then a set of nodes with few shortcuts, no two of them neighbours, is contracted at once (Vetter,
2009) and becomes the next level. Only what is strictly beaten is ever left out, so every shortest
path survives, whichever nodes go together.

Several metrics share one hierarchy: what any of them needs is kept.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import mix, offsets_of, owners, ranges, run_starts
from ..graph.digraph import Digraph
from ..progress import Progress
from ..threads import in_threads
from .hierarchy import Hierarchy

CANDIDATE_SHARE = 0.4
"""Of the nodes that are left, only this share with the fewest shortcuts may go in one round."""
PATHS_AT_ONCE = 1 << 16
MOST_PATHS_PER_EDGE = 1500
"""Over all rounds. A city's roads take about 70."""
MOST_LEVELS_BELOW_CORE = 400
LARGEST_CORE = 2000


class TooDense(Exception):
    """The graph is so unlike a road network that its shortcuts get out of hand."""


class _Edges(NamedTuple):
    tail: np.ndarray
    head: np.ndarray
    weights: np.ndarray
    """A row for each metric."""

    def take(self, edges: np.ndarray) -> _Edges:
        return _Edges(self.tail.take(edges), self.head.take(edges), self.weights.take(edges, 1))

    def renumbered(self, number: np.ndarray) -> _Edges:
        return _Edges(number.take(self.tail), number.take(self.head), self.weights)


def contract(
    graph: Digraph, metrics: Sequence[np.ndarray], progress: Progress, most_paths: float = math.inf
) -> list[Hierarchy]:
    """A hierarchy for each of the graph's weightings. They share all but their weights.

    Raises TooDense rather than look at more paths than are allowed.
    """
    edges = _Edges(graph.tails(), graph.heads, np.array(metrics))
    edges = _merged([edges.take(np.flatnonzero(edges.tail != edges.head))])
    left = np.arange(len(graph), dtype=np.int32)
    budget = min(most_paths, MOST_PATHS_PER_EDGE * len(edges.tail) + 10**7)
    core = min(3 * math.isqrt(len(graph)), LARGEST_CORE)
    levels: list[np.ndarray] = []
    final = []
    while len(left):
        progress.report(1 - np.log(len(left)) / np.log(len(graph) + 1))
        offsets = offsets_of(np.bincount(edges.tail, minlength=len(left)))
        paths = offsets_of(np.diff(offsets).take(edges.head)).take(offsets)
        budget -= int(paths[-1])
        if budget < 0 or (len(levels) > MOST_LEVELS_BELOW_CORE and len(left) > core):
            raise TooDense
        needed, first, second = _find_shortcuts(edges, offsets, paths, progress)
        middle = edges.head.take(first)
        goes = _independent_set(edges.take(np.flatnonzero(needed)), middle, left)

        touched = goes.take(edges.tail) | goes.take(edges.head)
        levels.append(left[goes])
        final.append(edges.take(np.flatnonzero(needed & touched)).renumbered(left))
        bridged = np.flatnonzero(goes.take(middle))
        into, onward = edges.take(first.take(bridged)), edges.take(second.take(bridged))
        shortcuts = _Edges(into.tail, onward.head, into.weights + onward.weights)
        edges = _merged([edges.take(np.flatnonzero(needed & ~touched)), shortcuts])
        edges, left = edges.renumbered(np.cumsum(~goes, dtype=np.int32) - 1), left[~goes]
    return _hierarchies(levels[::-1], _joined([edges, *final]), core)


def _find_shortcuts(
    edges: _Edges, offsets: np.ndarray, paths: np.ndarray, progress: Progress
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Which edges are needed, and the two edges of each shortcut. `paths` are the offsets of each
    node's paths of two edges."""
    cuts = paths.searchsorted(np.arange(PATHS_AT_ONCE, paths[-1], PATHS_AT_ONCE))
    bounds = [0, *offsets[cuts].tolist(), len(edges.tail)]
    batches = in_threads(
        lambda span: _unbeaten(edges, offsets, *span), list(zip(bounds, bounds[1:])), progress
    )
    needed, first, second = map(np.concatenate, zip(*batches))
    usable = np.flatnonzero(needed.take(first) & needed.take(second))
    return needed, first.take(usable), second.take(usable)


def _unbeaten(
    edges: _Edges, offsets: np.ndarray, low: int, high: int
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The witness search, for the edges from `low` to `high`, which are all those of some tails."""
    tail, head = edges.tail[low:high], edges.head[low:high]
    starts = offsets.take(head)
    counts = offsets.take(head + 1) - starts
    first, second = owners(counts), ranges(starts, counts)
    tails, heads = tail.take(first), edges.head.take(second)
    order, pairs = _by_ends(np.concatenate([tail, tails]), np.concatenate([head, heads]))
    sizes = np.diff(pairs, append=len(order))
    least = np.zeros(len(order), bool)
    for metric in edges.weights:
        own = metric[low:high]
        weights = np.concatenate([own, own.take(first) + metric.take(second)]).take(order)
        least |= weights == np.minimum.reduceat(weights, pairs).repeat(sizes)
    unbeaten = np.zeros(len(order), bool)
    unbeaten[order[least]] = True
    kept = np.flatnonzero(unbeaten[len(tail) :] & (tails != heads))
    first, second = first.take(kept) + low, second.take(kept)
    return unbeaten[: len(tail)], first.astype(np.int32), second.astype(np.int32)


def _independent_set(edges: _Edges, middles: np.ndarray, nodes: np.ndarray) -> np.ndarray:
    """Nodes that add fewer edges than their neighbours, for each that they remove, as a mask."""
    added, out, into = (np.bincount(x, minlength=len(nodes)) for x in (middles, *edges[:2]))
    priority = added / np.maximum(out + into, 1) + (mix(nodes) >> np.uint64(40)) / 2.0**34
    share = int(CANDIDATE_SHARE * len(nodes))
    free = priority <= np.partition(priority, share)[share]
    chosen = np.zeros(len(nodes), bool)
    tail, head = edges.tail, edges.head
    for _ in range(2):
        rivals = np.flatnonzero(free.take(tail) & free.take(head))
        tail, head = tail.take(rivals), head.take(rivals)
        ours, theirs = priority.take(tail), priority.take(head)
        wins = free.copy()
        wins[np.where((ours > theirs) | ((ours == theirs) & (tail > head)), tail, head)] = False
        chosen |= wins
        free &= ~wins
        free[head[wins.take(tail)]] = free[tail[wins.take(head)]] = False
    return chosen


def _by_ends(tails: np.ndarray, heads: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The order that sorts edges by tail and head, and where each pair of ends starts in it."""
    keys = (tails.astype(np.int64) << 32) | heads
    order = np.argsort(keys, kind="stable")  # quickest on runs that are sorted already
    return order, np.flatnonzero(run_starts(keys.take(order)))


def _joined(parts: list[_Edges]) -> _Edges:
    return _Edges(*(np.concatenate(column, axis=-1) for column in zip(*parts)))


def _merged(parts: list[_Edges]) -> _Edges:
    """Sorted, and with parallel edges as one."""
    edges = _joined(parts)
    order, pairs = _by_ends(edges.tail, edges.head)
    weights = np.minimum.reduceat(edges.weights.take(order, 1), pairs, axis=1)
    return _Edges(edges.tail.take(order[pairs]), edges.head.take(order[pairs]), weights)


def _hierarchies(levels: list[np.ndarray], edges: _Edges, core: int) -> list[Hierarchy]:
    nodes = np.concatenate([np.zeros(0, np.int32), *levels])
    rank = np.empty(len(nodes), np.int32)
    rank[nodes] = np.arange(len(nodes))
    edges = edges.renumbered(rank)
    backwards = _Edges(edges.head, edges.tail, edges.weights)
    starts = offsets_of(np.array([len(level) for level in levels], int))
    up, down = (_upward(both, len(nodes)) for both in (edges, backwards))
    starts = starts[starts.searchsorted(core, "right") - 1 :]
    return [Hierarchy(rank, starts, *both, _table(*both, starts[0])) for both in zip(up, down)]


def _table(up: Digraph, down: Digraph, size: int) -> np.ndarray:
    """Filled from the top, since the way from a node to a higher one begins with an edge up."""
    table, transposed = np.zeros((size, size)), np.zeros((size, size))
    for node in range(1, size):
        for graph, own, other in ((up, table, transposed), (down, transposed, table)):
            edges = graph.edges(node)
            costs = own[graph.heads[edges], :node]
            costs += graph.weights[edges, None]
            own[node, :node] = other[:node, node] = costs.min(axis=0)
    return table


def _upward(edges: _Edges, size: int) -> list[Digraph]:
    """The edges that lead to a higher level. A node with none gets a closed one to the top."""
    edges = edges.take(np.flatnonzero(edges.head < edges.tail))
    bare = np.flatnonzero(np.bincount(edges.tail, minlength=size) == 0).astype(np.int32)
    closed = np.full((len(edges.weights), len(bare)), np.inf)
    edges = _joined([edges, _Edges(bare, np.zeros_like(bare), closed)])
    edges = edges.take(np.argsort(edges.tail, kind="stable"))
    graph = Digraph.of(size, edges.tail, edges.head, edges.weights[0])
    return [graph.reweighted(weights) for weights in edges.weights]
