"""The witness search, for all nodes at once.

A path of two edges is a *shortcut* of its middle node unless a *witness*, an edge or another such
path between the same ends, is shorter. An edge is dropped if a path of two edges or three is no
longer. What is left keeps the length of every shortest path, in each metric.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import members, offsets_of, run_starts
from ..progress import Progress
from ..threads import in_threads
from .edges import Edges, pair_keys

PATHS_AT_ONCE = 1 << 16


class Shortcuts(NamedTuple):
    first: np.ndarray
    second: np.ndarray
    """The two edges of each shortcut."""
    pair: np.ndarray
    """A number that is equal for shortcuts with the same ends, and rising."""
    is_best: np.ndarray
    """Whether it is a shortest in every metric, and so can stand in for the others of its pair."""


class WitnessSearch:
    """A search for the paths that make edges and shortcuts needless. The edges must be merged, and
    weigh more than nothing in one of the metrics."""

    def __init__(self, edges: Edges, nodes: int, exact_below: float, deep: bool) -> None:
        """Only a `deep` search tries paths of three edges."""
        self._edges, self._exact_below = edges, exact_below
        self._offsets = offsets_of(np.bincount(edges.tail, minlength=nodes))
        self._paths = offsets_of(np.diff(self._offsets).take(edges.head)).take(self._offsets)
        self.path_count = int(self._paths[-1])
        self._entering = None
        if deep:
            offsets = offsets_of(np.bincount(edges.head, minlength=nodes))
            self._entering = offsets, edges.take(np.argsort(edges.head, kind="stable"))

    def run(self, progress: Progress) -> tuple[np.ndarray, Shortcuts]:
        """A mask of the edges that are needed, and the shortcuts over those."""
        cuts = self._paths.searchsorted(np.arange(PATHS_AT_ONCE, self.path_count, PATHS_AT_ONCE))
        bounds = [0, *self._offsets[cuts].tolist(), len(self._edges.tail)]
        batches = in_threads(self._search, list(map(slice, bounds, bounds[1:])), progress)
        needed, first, second, is_new, is_best = map(np.concatenate, zip(*batches))
        usable = np.flatnonzero(needed.take(first) & needed.take(second))
        found = first, second, np.cumsum(is_new, dtype=np.int32), is_best
        return needed, Shortcuts(*(column.take(usable) for column in found))

    def _search(self, batch: slice) -> tuple[np.ndarray, ...]:
        """The part of `run`'s answer for some tails. It sorts their edges, and the paths that begin
        with them, by their two ends."""
        edges = self._edges
        tail, head = edges.tail[batch], edges.head[batch]
        first, second = members(self._offsets, head)
        tails, heads = tail.take(first), edges.head.take(second)
        keys = pair_keys(np.concatenate([tail, tails]), np.concatenate([head, heads]))
        order = np.argsort(keys, kind="stable")  # an edge comes before the paths beside it
        keys = keys.take(order)
        is_start = run_starts(keys)
        starts, pair = np.flatnonzero(is_start), np.cumsum(is_start) - 1

        own = edges.weights[:, batch]
        paths = own.take(first, 1) + edges.weights.take(second, 1)
        weights = np.concatenate([own, paths], axis=1).take(order, 1)
        least = np.minimum.reduceat(weights, starts, axis=1)
        is_least = weights == least.take(pair, 1)

        at_edges = np.flatnonzero(order < len(tail))
        at_paths = np.flatnonzero(is_least.any(axis=0) & (order >= len(tail)))
        path = order.take(at_paths) - len(tail)
        is_open = tails.take(path) != heads.take(path)
        at_paths, path = at_paths[is_open], path[is_open]
        # In sums that are not exact, two edges could each seem to stand in for the other.
        pairs, is_exact = pair.take(at_paths), (least < self._exact_below).all(axis=0)
        is_best = is_least.take(at_paths, 1).all(axis=0) & is_exact.take(pairs)

        replaced = np.zeros(len(starts), bool)
        replaced[pairs[is_best]] = True
        needed = is_least.take(at_edges, 1).any(axis=0) & ~replaced.take(pair.take(at_edges))
        if self._entering:
            replaced[pair.take(at_edges)[is_least.take(at_edges, 1).all(axis=0)]] = True
            least[:, ~replaced] = np.inf  # no one path has all those weights
            tried = needed & (own < self._exact_below).all(axis=0)
            own_edges = Edges(tail, head, own).where(tried)
            needed[tried] = ~_tie_or_beat(own_edges, keys.take(starts), least, *self._entering)
        first, second = first.take(path) + batch.start, second.take(path)
        return needed, first.astype(np.int32), second.astype(np.int32), run_starts(pairs), is_best


def _tie_or_beat(
    edges: Edges, keys: np.ndarray, least: np.ndarray, offsets: np.ndarray, entering: Edges
) -> np.ndarray:
    """For each edge, whether a known pair from its tail and an edge into its head are no longer."""
    edge, last = members(offsets, edges.head)
    wanted = pair_keys(edges.tail.take(edge), entering.tail.take(last))
    at = np.minimum(keys.searchsorted(wanted), len(keys) - 1)
    weights = least.take(at, 1) + entering.weights.take(last, 1)
    found = (keys.take(at) == wanted) & (weights <= edges.weights.take(edge, 1)).all(axis=0)
    return np.bincount(edge[found], minlength=len(edges.tail)) > 0
