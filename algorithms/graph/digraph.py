"""A weighted directed graph as three arrays."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import offsets_of
from . import compiled
from .rounding import Rounding


@dataclass(frozen=True, eq=False)
class Digraph:
    """A weighted directed graph. Node v has the edges `offsets[v]:offsets[v + 1]`. Edges may be
    parallel or weigh nothing; one of infinite weight is as good as absent. Indices are 32-bit, as
    older SciPy wants."""

    offsets: np.ndarray
    heads: np.ndarray
    weights: np.ndarray

    @classmethod
    def of(cls, size: int, tails: np.ndarray, heads: np.ndarray, weights: np.ndarray) -> Digraph:
        """The graph of these edges, which are sorted by tail."""
        offsets = offsets_of(np.bincount(tails, minlength=size)).astype(np.int32)
        return cls(offsets, heads.astype(np.int32), weights)

    def __len__(self) -> int:
        return len(self.offsets) - 1

    def tails(self) -> np.ndarray:
        return np.repeat(np.arange(len(self), dtype=np.int32), np.diff(self.offsets))

    def edges(self, node: int) -> slice:
        return slice(self.offsets[node], self.offsets[node + 1])

    @cached_property
    def views(self) -> tuple[memoryview, memoryview, memoryview]:
        """The arrays for loops in Python: they index as fast as lists, and cost no memory."""
        return self.offsets.data, self.heads.data, self.weights.data

    def reversed(self) -> Digraph:
        if compiled.AVAILABLE:
            return Digraph(*compiled.transpose(self.offsets, self.heads, self.weights))
        order = np.argsort(self.heads, kind="stable")
        return Digraph.of(len(self), self.heads[order], self.tails()[order], self.weights[order])

    def reweighted(self, weights: np.ndarray) -> Digraph:
        return Digraph(self.offsets, self.heads, weights)

    def without_edges_from(self, nodes: list[int]) -> Digraph:
        weights = self.weights.copy()
        for node in nodes:
            weights[self.edges(node)] = np.inf
        return self.reweighted(weights)

    def extended(
        self, new_nodes: int, edges: list[tuple[int, int, float]], rounding: Rounding | None = None
    ) -> Digraph:
        """A copy with more nodes and (tail, head, weight) edges, each last among its tail's. With
        `rounding`, all weights are rounded and surcharged."""
        edges = sorted(edges, key=lambda edge: edge[0])
        tails, heads = (np.array([edge[i] for edge in edges], np.int32) for i in (0, 1))
        offsets = np.concatenate([self.offsets, np.repeat(self.offsets[-1], new_nodes)])
        at = [0, *offsets[tails + 1].tolist(), len(self.heads)]

        def spliced(old: np.ndarray, new: np.ndarray) -> np.ndarray:
            runs = [(old[at[i] : at[i + 1]], new[i : i + 1]) for i in range(len(at) - 1)]
            return np.concatenate([part for run in runs for part in run])

        weights = spliced(self.weights, np.array([edge[2] for edge in edges], float))
        weights = rounding.weights(weights) if rounding else weights
        rows = np.diff(np.concatenate([[0], tails + 1, [len(offsets)]]))
        offsets += np.repeat(np.arange(len(rows), dtype=np.int32), rows)
        return Digraph(offsets, spliced(self.heads, heads), weights)

    def with_root(self, heads: np.ndarray, weights: np.ndarray) -> Digraph:
        """A copy with one more node, which has edges to these."""
        return Digraph(
            np.append(self.offsets, np.int32(len(self.heads) + len(heads))),
            np.concatenate([self.heads, heads.astype(np.int32)]),
            np.concatenate([self.weights, weights]),
        )

    def costs_along(self, nodes: np.ndarray) -> np.ndarray:
        """The cost at each node of a path, by the cheapest edge at each step."""
        tails, heads = nodes[:-1], nodes[1:]
        edge, last = self.offsets[tails], self.offsets[tails + 1] - 1
        steps = np.full(len(tails), np.inf)
        for _ in range(int((last - edge).max(initial=-1)) + 1):
            np.minimum(steps, self.weights[edge], out=steps, where=self.heads[edge] == heads)
            edge = np.minimum(edge + 1, last)
        return np.concatenate([[0.0], np.cumsum(steps)])
