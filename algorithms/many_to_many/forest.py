"""The parts of some shortest path trees that lead to given leaves, worked out from costs alone.

The *paths* from all leaves are traced back in step, each until it meets a node that is taken. So a
node that many paths share is visited once. The nodes that a path takes are its *chain*, which
hangs from a root or from the chain of its *parent* path.
"""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..graph.digraph import Digraph
from ..progress import Progress


class TreeNodes(NamedTuple):
    """Nodes, each in one tree of a batch."""

    tree: np.ndarray
    node: np.ndarray


class PathTracer:
    """Traces paths back from leaves to roots. `graph` has an edge from each node to each that may
    be its parent. Of those that tie, the last wins. Weights must be positive and add up exactly."""

    def __init__(self, graph: Digraph, row: np.ndarray, width: int) -> None:
        self.graph, self._width = graph, width
        self._cell = row.astype(np.intp) * width
        self._node_at = np.argsort(row)
        self._heads = graph.heads.astype(np.intp)
        self._parent_cell = self._cell.take(self._heads)
        self._last = graph.offsets[1:].astype(np.intp) - 1
        self._degree = np.diff(graph.offsets).astype(np.intp)
        self._entry = np.zeros((int(row.max(initial=0)) + 1) * width, np.int32)
        """For each cell of the costs, 1 + the entry that has taken it. All 0 between calls."""

    def trace(
        self, cost: np.ndarray, roots: TreeNodes, leaves: TreeNodes, progress: Progress
    ) -> tuple[Forest, TreeNodes]:
        """The forest of the paths to these leaves, and where each of its entries is. `cost` has a
        row for each `row` and `width` columns. Every leaf must be reached."""
        cost, entry = cost.ravel(), self._entry
        cells = [self._cell.take(roots.node) + roots.tree]
        entry[cells[0]] = np.arange(1, len(roots.node) + 1)
        path, (tree, node) = np.arange(len(leaves.node)), leaves
        cell, count = self._cell.take(node) + tree, len(roots.node)
        leaf_cells, top_cells = cell, np.empty(len(cell), np.intp)
        paths, edges = [path[:0]], [path[:0]]
        while len(path):
            if not len(edges) & 63:
                progress.check()
            top_cells[path] = cell
            free = np.flatnonzero(entry.take(cell) == 0)
            claimed = cell.take(free)
            entry[claimed] = free  # of those that arrive together, one goes on
            on = free[entry.take(claimed) == free]
            path, tree, node, cell = path.take(on), tree.take(on), node.take(on), cell.take(on)
            entry[cell] = np.arange(count + 1, count + len(on) + 1)
            count += len(on)
            edge = self._to_parents(cost, tree, node, cost.take(cell))
            paths.append(path)
            edges.append(edge)
            cells.append(cell)
            node, cell = self._heads.take(edge), self._parent_cell.take(edge) + tree
        taken = np.concatenate(cells)
        forest = Forest(
            taken, np.concatenate(edges), paths, entry.take(leaf_cells) - 1,
            entry.take(top_cells) - 1,
        )  # fmt: skip
        entry[taken] = 0
        rows, columns = np.divmod(taken, self._width)
        return forest, TreeNodes(columns, self._node_at[rows])

    def parent_counts(self, cost: np.ndarray, places: TreeNodes) -> np.ndarray:
        """How many parents tie for each of these nodes."""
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
    """Paths in some trees, with each node of a tree stored once, as an *entry*. The roots come
    first, and then the paths' steps in turn, so along a chain the entries rise."""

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
        """The edge to the parent of each entry after the roots."""
        self.leaf = leaf
        """The entry at which each path starts."""
        self._top = top
        """The entry from which each path's chain hangs."""
        ends = (self.roots + np.cumsum([len(step) for step in steps])).tolist()
        self._steps = [(slice(end - len(step), end), step) for end, step in zip(ends, steps)]
        self._path = np.concatenate([np.full(self.roots, -1), *steps])

    def sums(self, values: np.ndarray) -> np.ndarray:
        """The sum over each whole path, from a value for each entry."""
        chain, upwards = np.zeros(len(self.leaf), values.dtype), values.copy()
        for entries, paths in reversed(self._steps):
            upwards[entries] += chain.take(paths)
            chain[paths] = upwards[entries]
        above = upwards.take(self._top)
        for paths, parents in self._generations:
            above[paths] += above.take(parents)
        return chain + above

    def loads(self, amounts: np.ndarray) -> np.ndarray:
        """The sum over the paths that hold each entry, from an amount for each path."""
        carried = amounts.astype(float)
        for paths, parents in reversed(self._generations):
            np.add.at(carried, parents, carried.take(paths))
        # With no paths, bincount gives integers.
        loads = np.bincount(self._top, carried, len(self.cell)).astype(float, copy=False)
        chain = amounts.astype(float)
        for entries, paths in self._steps:
            loads[entries] += chain.take(paths)
            chain[paths] = loads[entries]
        return loads

    def parents(self) -> np.ndarray:
        """The entry above each entry; -1 for a root."""
        parent, above = np.full(len(self.cell), -1), self._top.copy()
        for entries, paths in reversed(self._steps):
            parent[entries] = above.take(paths)
            above[paths] = np.arange(entries.start, entries.stop)
        return parent

    @cached_property
    def root(self) -> np.ndarray:
        """The entry at which each path ends."""
        root = self._top.copy()
        for paths, parents in self._generations:
            root[paths] = root.take(parents)
        return root

    def leads_to(self, lower: np.ndarray, upper: np.ndarray) -> np.ndarray:
        """Whether the path up from each of some entries holds the other, or begins with it."""
        found, left = np.zeros(len(lower), bool), np.arange(len(lower))
        while len(left):
            path = self._path.take(lower)
            meets = np.where(path < 0, lower == upper, path == self._path.take(upper))
            found[left[meets & (lower <= upper)]] = True
            on = ~meets & (path >= 0)
            left, lower, upper = left[on], self._top.take(path[on]), upper[on]
        return found

    @cached_property
    def _generations(self) -> list[tuple[np.ndarray, np.ndarray]]:
        """Groups of paths with their parents, each group after that of the parents."""
        parent = self._path.take(self._top)
        depth, above = (parent >= 0).astype(np.intp), parent.copy()
        while len(left := np.flatnonzero(above >= 0)):  # pointer jumping
            higher = above.take(left)
            depth[left] += depth.take(higher)
            above[left] = above.take(higher)
        order = np.argsort(depth.astype(np.min_scalar_type(depth.max(initial=0))), kind="stable")
        groups = np.split(order, np.cumsum(np.bincount(depth))[:-1])[1:]
        return [(paths, parent.take(paths)) for paths in groups]
