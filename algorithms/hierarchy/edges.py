"""The edges of a graph under contraction, with a weight in each of several metrics."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import run_starts


class Edges(NamedTuple):
    tail: np.ndarray
    head: np.ndarray
    weights: np.ndarray
    """The edges' weights, with a row for each metric."""

    @classmethod
    def joined(cls, parts: Sequence[Edges]) -> Edges:
        return cls(*(np.concatenate(column, axis=-1) for column in zip(*parts)))

    def take(self, edges: np.ndarray) -> Edges:
        return Edges(self.tail.take(edges), self.head.take(edges), self.weights.take(edges, 1))

    def where(self, mask: np.ndarray) -> Edges:
        return self.take(np.flatnonzero(mask))

    def reversed(self) -> Edges:
        return Edges(self.head, self.tail, self.weights)

    def renumbered(self, number: np.ndarray) -> Edges:
        return Edges(number.take(self.tail), number.take(self.head), self.weights)

    def merged(self) -> Edges:
        """The edges sorted by tail and head, and with parallel ones as one."""
        keys = pair_keys(self.tail, self.head)
        order = np.argsort(keys, kind="stable")  # quickest on runs that are sorted already
        is_first = run_starts(keys.take(order))
        merged = self.take(order[is_first])
        repeats = np.flatnonzero(~is_first)
        into = repeats - np.arange(1, len(repeats) + 1)
        for least, weights in zip(merged.weights, self.weights):
            np.minimum.at(least, into, weights.take(order.take(repeats)))
        return merged


def pair_keys(tails: np.ndarray, heads: np.ndarray) -> np.ndarray:
    return (tails.astype(np.int64) << 32) | heads
