"""Building a contraction hierarchy (Geisberger, Sanders, Schultes and Delling, 2008) in rounds.

Each round finds every node's shortcuts. Then a set of nodes with few of them, no two of them
neighbours, is contracted at once (Vetter, 2009) and becomes the next level.

Several metrics share one hierarchy: what any of them needs is kept.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..arrays import mix, offsets_of
from ..graph.digraph import Digraph
from ..graph.hierarchy import Hierarchy
from ..progress import Progress
from .edges import Edges
from .witnesses import Shortcuts, WitnessSearch

CANDIDATE_SHARE = 0.4
"""The share of the remaining nodes, those with the fewest shortcuts, that may go in one round."""
DEEP_EVERY = 2
"""How often, in rounds, the witness search is deep. That takes twice as long, and saves more
later."""
MOST_PATHS_PER_EDGE = 1500
"""The most paths that are looked at for each edge, over all rounds. A city's roads take about
70."""
MOST_LEVELS_BELOW_CORE = 400
"""The most levels below the core, as `LazyCosts` recurses through them."""
LARGEST_CORE = 2000


class TooDense(Exception):
    """The refusal of a graph so unlike a road network that its shortcuts get out of hand."""


def contract(
    graph: Digraph,
    metrics: Sequence[np.ndarray],
    progress: Progress,
    exact_below: float = math.inf,
    most_paths: float = math.inf,
) -> list[Hierarchy]:
    """A hierarchy for each of the graph's weightings. They share all but their weights.

    `exact_below` is as in `Rounding`.
    Raises TooDense rather than look at more paths than are allowed, as soon as that is likely.
    """
    edges = Edges(graph.tails(), graph.heads, np.array(metrics))
    edges = edges.where(edges.tail != edges.head).merged()
    left = np.arange(len(graph), dtype=np.int32)
    budget = min(most_paths, MOST_PATHS_PER_EDGE * len(edges.tail) + 10**7)
    core = min(3 * math.isqrt(len(graph)), LARGEST_CORE)
    levels: list[np.ndarray] = []
    final = []
    while len(left):
        progress.report(1 - (len(left) / len(graph)) ** 0.25)
        witnesses = WitnessSearch(
            edges, len(left), exact_below, len(levels) % DEEP_EVERY == DEEP_EVERY - 1
        )
        budget -= witnesses.path_count
        # At the last round's pace; rounds get smaller, but no quicker than by half.
        to_come = witnesses.path_count * len(left) / len(levels[-1]) / 2 if levels else 0
        if to_come > budget or (len(levels) > MOST_LEVELS_BELOW_CORE and len(left) > core):
            raise TooDense
        needed, shortcuts = witnesses.run(progress)
        ties = np.bincount(shortcuts.pair).take(shortcuts.pair)
        added = np.bincount(edges.head.take(shortcuts.first), 1 / ties, len(left))
        edges_before, edges = edges, edges.where(needed)
        goes = _independent_set(edges, added, left)
        progress.check()

        touched = goes.take(edges.tail) | goes.take(edges.head)
        levels.append(left[goes])
        final.append(edges.where(touched).renumbered(left))
        bridges = _shortcuts_over(goes, shortcuts, edges_before)
        progress.check()
        edges = Edges.joined([edges.where(~touched), bridges]).merged()
        edges, left = edges.renumbered(np.cumsum(~goes, dtype=np.int32) - 1), left[~goes]
    return _hierarchies(levels[::-1], Edges.joined([edges, *final]), core, progress)


def _shortcuts_over(goes: np.ndarray, shortcuts: Shortcuts, edges: Edges) -> Edges:
    """The shortcuts over the nodes that go, but for any that tie with a path through a node that
    stays."""
    is_lost = goes.take(edges.head.take(shortcuts.first))
    is_kept = np.zeros(shortcuts.pair.max(initial=0) + 1, bool)
    is_kept[shortcuts.pair[shortcuts.is_best & ~is_lost]] = True
    lost = np.flatnonzero(is_lost & ~is_kept.take(shortcuts.pair))
    into, onward = edges.take(shortcuts.first.take(lost)), edges.take(shortcuts.second.take(lost))
    return Edges(into.tail, onward.head, into.weights + onward.weights)


def _independent_set(edges: Edges, added: np.ndarray, nodes: np.ndarray) -> np.ndarray:
    """A mask of the nodes that add fewer edges than their neighbours, for each that they remove."""
    out, into = (np.bincount(end, minlength=len(nodes)) for end in (edges.tail, edges.head))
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


def _hierarchies(
    levels: list[np.ndarray], edges: Edges, core: int, progress: Progress
) -> list[Hierarchy]:
    nodes = np.concatenate([np.zeros(0, np.int32), *levels])
    rank = np.empty(len(nodes), np.int32)
    rank[nodes] = np.arange(len(nodes))
    edges = edges.renumbered(rank)
    starts = offsets_of(np.array([len(level) for level in levels], int))
    up, down = (_upward(both, len(nodes), progress) for both in (edges, edges.reversed()))
    starts = starts[starts.searchsorted(core, "right") - 1 :]
    return [Hierarchy(rank, starts, *both, _table(*both, starts[0])) for both in zip(up, down)]


def _table(up: Digraph, down: Digraph, size: int) -> np.ndarray:
    """The cost between every two nodes of the core. It is filled from the top, since the way from a
    node to a higher one begins with an edge up."""
    table, transposed = np.zeros((size, size)), np.zeros((size, size))
    for node in range(1, size):
        for graph, own, other in ((up, table, transposed), (down, transposed, table)):
            edges = graph.edges(node)
            costs = own[graph.heads[edges], :node]
            costs += graph.weights[edges, None]
            own[node, :node] = other[:node, node] = costs.min(axis=0)
    return table


def _upward(edges: Edges, size: int, progress: Progress) -> list[Digraph]:
    """The edges that lead to a higher level. A node with none gets a closed one to the top."""
    progress.check()
    edges = edges.where(edges.head < edges.tail)
    bare = np.flatnonzero(np.bincount(edges.tail, minlength=size) == 0).astype(np.int32)
    closed = np.full((len(edges.weights), len(bare)), np.inf)
    edges = Edges.joined([edges, Edges(bare, np.zeros_like(bare), closed)])
    edges = edges.take(np.argsort(edges.tail, kind="stable"))
    graph = Digraph.of(size, edges.tail, edges.head, edges.weights[0])
    return [graph.reweighted(weights) for weights in edges.weights]
