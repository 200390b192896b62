"""Searching only the part of a graph around a trip, without losing exactness.

All nodes beyond a window are drawn together into one, `outside`. No way costs more by that, so
a cheapest path that avoids `outside` is a cheapest path of the whole graph. One that passes it
proves nothing, and the search is repeated in the next, larger window.

Searches for costs alone judge a window afterwards, in `queries.reach.WindowSearch`. Those for
routes learn that it is too small only while they build a path, and a ranking has by then given
routes away. So they raise `WindowTooSmall`, and each has its own way to resume.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import members, offsets_of, ranges
from .digraph import Digraph

BLOCK_BITS = 10
FIRST_BLOCKS = 6
GROWTH = 4
LARGEST_SHARE = 1 / 3
"""The largest share of the graph that is worth trying as a window, since one that fails is work
lost."""
_MOST_ANCHORS = 200


class WindowTooSmall(Exception):
    """A sign that the answer may lie outside the window. It never leaves the engine."""


@dataclass(frozen=True, eq=False)
class Window:
    graph: Digraph
    nodes: np.ndarray | None = None
    """The whole graph's number for each node but `outside`, rising; None for the whole graph."""

    @property
    def outside(self) -> int:
        """The node that stands for all the others; -1 if there are none."""
        return -1 if self.nodes is None else len(self.nodes)

    def local(self, nodes: np.ndarray) -> np.ndarray:
        """The window's numbers for nodes that lie in it."""
        return nodes if self.nodes is None else self.nodes.searchsorted(nodes)

    def holds(self, nodes: np.ndarray) -> np.ndarray:
        if self.nodes is None:
            return np.ones(len(nodes), bool)
        return self.nodes[np.minimum(self.local(nodes), len(self.nodes) - 1)] == nodes

    def whole(self, nodes: np.ndarray) -> np.ndarray:
        return nodes if self.nodes is None else self.nodes[nodes]

    def select(self, values: np.ndarray) -> np.ndarray:
        """The values of the window's nodes, from a value for each node of the whole graph."""
        return values if self.nodes is None else values[self.nodes]


class Blocks:
    """A graph cut into blocks of consecutive nodes. `xy` is where each node is; the numbering
    should keep neighbours together, though only speed depends on that."""

    def __init__(self, graph: Digraph, xy: np.ndarray) -> None:
        self.graph = graph
        self._bits = BLOCK_BITS
        starts = np.arange(0, len(graph), 1 << self._bits)
        self._first_node = np.append(starts, len(graph))
        self._low, self._high = np.minimum.reduceat(xy, starts), np.maximum.reduceat(xy, starts)

        # The edges between blocks, by the block that they enter.
        from_block, to_block = graph.tails() >> self._bits, graph.heads >> self._bits
        entries = np.flatnonzero(from_block != to_block)
        self._entries = entries[np.argsort(to_block[entries], kind="stable")]
        self._entry_from = from_block[self._entries]
        self._first_entry = offsets_of(np.bincount(to_block[entries], minlength=len(starts)))

    def windows(self, anchors: np.ndarray, radius: float) -> Iterator[Window]:
        """Growing windows, the last being the whole graph. Each holds every node at one of the
        (n, 2) anchors, and the first reaches about `radius` from them, in coordinate units."""
        nearest, count = self._nearest(anchors, radius)
        while count < LARGEST_SHARE * len(nearest):
            yield self._window(np.sort(nearest[:count]))
            count *= GROWTH
        yield Window(self.graph)

    def first_share(self, anchors: np.ndarray, radius: float) -> float:
        """How much of the graph the first of those windows holds."""
        nearest, count = self._nearest(anchors, radius)
        return count / len(nearest) if count < LARGEST_SHARE * len(nearest) else 1.0

    def _nearest(self, anchors: np.ndarray, radius: float) -> tuple[np.ndarray, int]:
        """The blocks from near to far, and how many of them make the first window."""
        gap = np.full(len(self._low), np.inf)
        boxes = [(anchor, anchor) for anchor in anchors[:_MOST_ANCHORS]]
        if len(anchors) > _MOST_ANCHORS:
            boxes = [(anchors.min(axis=0), anchors.max(axis=0))]
        for low, high in boxes:
            beyond = np.maximum(np.maximum(self._low - high, low - self._high), 0)
            np.minimum(gap, np.hypot(*beyond.T), out=gap)
        return np.argsort(gap, kind="stable"), max(FIRST_BLOCKS, int((gap <= radius).sum()))

    def _window(self, blocks: np.ndarray) -> Window:
        graph, bits = self.graph, self._bits
        first, end = self._first_node[blocks], self._first_node[blocks + 1]
        nodes = ranges(first, end - first)
        inside = np.zeros(len(self._low), bool)
        inside[blocks] = True
        shift = np.zeros(len(self._low), np.int32)
        shift[blocks] = offsets_of(end - first)[:-1] - first

        entries = members(self._first_entry, blocks)[1]
        entries = self._entries[entries[~inside[self._entry_from[entries]]]]
        own = ranges(graph.offsets[first], graph.offsets[end] - graph.offsets[first])
        edges = np.concatenate([own, entries])
        heads = graph.heads[edges]
        heads = np.where(inside[heads >> bits], heads + shift[heads >> bits], len(nodes))
        counts = np.append(graph.offsets[nodes + 1] - graph.offsets[nodes], len(entries))
        offsets = offsets_of(counts).astype(np.int32)
        return Window(Digraph(offsets, heads.astype(np.int32), graph.weights[edges]), nodes)
