"""The parts of some shortest path trees that lead to given leaves, worked out from costs alone.

A walker climbs from each leaf, all in step, until it meets a node that is taken. So a node that
many paths share is visited once, and each walker leaves a chain that hangs from another's.
"""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..graph.digraph import Digraph
from ..progress import Progress


class Places(NamedTuple):
    tree: np.ndarray
    node: np.ndarray


class Climber:
    """`graph` has an edge from each node to each that may be its parent. Of those that tie, the
    last wins. Weights must be positive and add up exactly."""

    def __init__(self, graph: Digraph, row: np.ndarray, width: int) -> None:
        self.graph, self._width = graph, width
        self._cell = row.astype(np.intp) * width
        self._heads = graph.heads.astype(np.intp)
        self._parent_cell = self._cell.take(self._heads)
        self._last = graph.offsets[1:].astype(np.intp) - 1
        self._degree = np.diff(graph.offsets).astype(np.intp)
        self._entry = np.zeros((int(row.max(initial=0)) + 1) * width, np.int32)
        """By cell, 1 + the entry that has taken it. All 0 between climbs."""

    def climb(self, cost: np.ndarray, roots: Places, leaves: Places, progress: Progress) -> Forest:
        """`cost` has a row for each `row` and `width` columns. Every leaf must be reached."""
        cost, entry = cost.ravel(), self._entry
        cells = [self._cell.take(roots.node) + roots.tree]
        entry[cells[0]] = np.arange(1, len(roots.node) + 1)
        walker, (tree, node) = np.arange(len(leaves.node)), leaves
        cell, count = self._cell.take(node) + tree, len(roots.node)
        leaf_cells, top_cells = cell, np.empty(len(cell), np.intp)
        walkers, edges = [walker[:0]], [walker[:0]]
        while len(walker):
            if not len(edges) & 63:
                progress.check()
            top_cells[walker] = cell
            free = np.flatnonzero(entry.take(cell) == 0)
            claimed = cell.take(free)
            entry[claimed] = free  # of those that arrive together, one goes on
            on = free[entry.take(claimed) == free]
            walker, tree, node, cell = walker.take(on), tree.take(on), node.take(on), cell.take(on)
            entry[cell] = np.arange(count + 1, count + len(on) + 1)
            count += len(on)
            edge = self._to_parents(cost, tree, node, cost.take(cell))
            walkers.append(walker)
            edges.append(edge)
            cells.append(cell)
            node, cell = self._heads.take(edge), self._parent_cell.take(edge) + tree
        taken = np.concatenate(cells)
        forest = Forest(
            taken, np.concatenate(edges), walkers, entry.take(leaf_cells) - 1,
            entry.take(top_cells) - 1,
        )  # fmt: skip
        entry[taken] = 0
        return forest

    def parent_counts(self, cost: np.ndarray, places: Places) -> np.ndarray:
        """How many parents tie for each."""
        cost, (tree, node) = cost.ravel(), places
        own, counts = cost.take(self._cell.take(node) + tree), np.zeros(len(node), int)
        left, tried = np.arange(len(node)), 0
        while len(left := left[self._degree.take(node.take(left)) > tried]):
            edge = self._last.take(node.take(left)) - tried
            counts[left] += self._by_way_of(cost, edge, tree.take(left)) == own.take(left)
            tried += 1
        return counts

    def _to_parents(
        self, cost: np.ndarray, tree: np.ndarray, node: np.ndarray, own: np.ndarray
    ) -> np.ndarray:
        edge = self._last.take(node)
        left = np.flatnonzero(self._by_way_of(cost, edge, tree) != own)
        while len(left):
            edge[left] = tried = edge.take(left) - 1
            left = left[self._by_way_of(cost, tried, tree.take(left)) != own.take(left)]
        return edge

    def _by_way_of(self, cost: np.ndarray, edge: np.ndarray, tree: np.ndarray) -> np.ndarray:
        return cost.take(self._parent_cell.take(edge) + tree) + self.graph.weights.take(edge)


class Forest:
    """An entry is a node of one tree. The roots come first, and then the walkers' steps in turn,
    so along a chain the entries rise."""

    def __init__(
        self,
        cell: np.ndarray,
        edge: np.ndarray,
        steps: list[np.ndarray],
        leaf: np.ndarray,
        top: np.ndarray,
    ) -> None:
        self.cell, self.roots = cell, len(cell) - len(edge)
        self.edge = edge
        """To the parent of each entry after the roots."""
        self.leaf = leaf
        """The entry at which each walker starts."""
        self._top = top
        """The entry from which each walker's chain hangs."""
        ends = (self.roots + np.cumsum([len(step) for step in steps])).tolist()
        self._steps = [(slice(end - len(step), end), step) for end, step in zip(ends, steps)]
        self._walker = np.concatenate([np.full(self.roots, -1), *steps])

    def sums(self, values: np.ndarray) -> np.ndarray:
        """From a value for each entry, the sum over each walker's whole path."""
        chain, upwards = np.zeros(len(self.leaf), values.dtype), values.copy()
        for entries, walkers in reversed(self._steps):
            upwards[entries] += chain.take(walkers)
            chain[walkers] = upwards[entries]
        above = upwards.take(self._top)
        for walkers, carriers in self._generations:
            above[walkers] += above.take(carriers)
        return chain + above

    def loads(self, amounts: np.ndarray) -> np.ndarray:
        """From an amount for each walker, the sum of those whose paths hold each entry."""
        carried = amounts.astype(float)
        for walkers, carriers in reversed(self._generations):
            np.add.at(carried, carriers, carried.take(walkers))
        # With no walkers, bincount gives integers.
        loads = np.bincount(self._top, carried, len(self.cell)).astype(float, copy=False)
        chain = amounts.astype(float)
        for entries, walkers in self._steps:
            loads[entries] += chain.take(walkers)
            chain[walkers] = loads[entries]
        return loads

    @cached_property
    def root(self) -> np.ndarray:
        """The entry at which each walker's path ends."""
        root = self._top.copy()
        for walkers, carriers in self._generations:
            root[walkers] = root.take(carriers)
        return root

    def leads_to(self, lower: np.ndarray, upper: np.ndarray) -> np.ndarray:
        """Whether the path up from each of some entries holds the other, or begins with it."""
        found, left = np.zeros(len(lower), bool), np.arange(len(lower))
        while len(left):
            walker = self._walker.take(lower)
            meets = np.where(walker < 0, lower == upper, walker == self._walker.take(upper))
            found[left[meets & (lower <= upper)]] = True
            on = ~meets & (walker >= 0)
            left, lower, upper = left[on], self._top.take(walker[on]), upper[on]
        return found

    @cached_property
    def _generations(self) -> list[tuple[np.ndarray, np.ndarray]]:
        """Walkers with those from whose chains they hang, each after its carrier."""
        carrier = self._walker.take(self._top)
        depth, above = (carrier >= 0).astype(np.intp), carrier.copy()
        while len(left := np.flatnonzero(above >= 0)):  # pointer jumping
            higher = above.take(left)
            depth[left] += depth.take(higher)
            above[left] = above.take(higher)
        order = np.argsort(depth.astype(np.min_scalar_type(depth.max(initial=0))), kind="stable")
        groups = np.split(order, np.cumsum(np.bincount(depth))[:-1])[1:]
        return [(walkers, carrier.take(walkers)) for walkers in groups]
