"""A contraction hierarchy, and the two halves of every search in it: up, then down.

Between any two nodes, some shortest path climbs from level to level and then only descends. The
top levels, the *core*, are met by nearly every search, so all costs among them are in a table.
Only costs come from here. Paths follow from costs, in the graph itself, so no shortcut is unpacked.
The package `hierarchy` builds one, and has the searches that use it on a line graph.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from heapq import heapify, heappop, heappush

import numpy as np

from .digraph import Digraph

Seeds = list[tuple[int, float]]
"""The nodes of the graph where a search begins, each with its cost."""
Edge = tuple[int, int, float]


@dataclass(frozen=True, eq=False)
class Hierarchy:
    """A contraction hierarchy for one set of weights. Nodes are known here by their rank. Rank 0 is
    the top, and a level is a run of ranks."""

    rank: np.ndarray
    level_starts: np.ndarray
    """Where each level below the core starts, and then where the last one ends."""
    up: Digraph
    """The edges from each node to higher levels."""
    down: Digraph
    """The edges to each node from higher levels, turned round. Every node has one in both graphs,
    if only of infinite weight."""
    table: np.ndarray
    """The cost from each node of the core to each other."""

    def reversed(self) -> Hierarchy:
        """The hierarchy of the graph with all edges turned round."""
        return replace(self, up=self.down, down=self.up, table=self.table.T)

    def with_nodes(self, count: int) -> Hierarchy:
        """The hierarchy of the graph with further nodes, which have no edges."""
        if not count:
            return self

        def grown(graph: Digraph) -> Digraph:
            offsets = graph.offsets[-1] + np.arange(1, count + 1, dtype=graph.offsets.dtype)
            weights = np.pad(graph.weights, (0, count), constant_values=np.inf)
            return Digraph(
                np.append(graph.offsets, offsets), np.pad(graph.heads, (0, count)), weights
            )

        size = len(self.up)
        rank = np.append(self.rank, np.arange(size, size + count, dtype=self.rank.dtype))
        levels = np.append(self.level_starts, size + count)
        return Hierarchy(rank, levels, grown(self.up), grown(self.down), self.table)

    def upward_search(self, seeds: Seeds) -> tuple[dict[int, float], np.ndarray]:
        """The upward search: the costs of the ranks that it meets below the core, and the final
        costs of the core."""
        offsets, heads, weights = self.up.views
        core, rank, inf = len(self.table), self.rank.data, math.inf
        cost: dict[int, float] = {}
        for node, seed in seeds:
            cost[rank[node]] = min(seed, cost.get(rank[node], inf))
        waiting = [-node for node in cost if node >= core]
        heapify(waiting)
        while waiting:  # from the lowest up, so each node's cost is final when its turn comes
            node = -heappop(waiting)
            reached = cost[node]
            for edge in range(offsets[node], offsets[node + 1]):
                head, further = heads[edge], reached + weights[edge]
                known = cost.get(head, inf)
                if further < known:
                    cost[head] = further
                    if known == inf and head >= core:
                        heappush(waiting, -head)
        entries = [node for node in cost if node < core]
        via = self.table[entries]
        via += np.array([cost.pop(node) for node in entries])[:, None]
        return cost, via.min(axis=0, initial=inf)

    def costs_from(self, seeds: Seeds) -> np.ndarray:
        """The cost from the seeds to every node, by one sweep down the levels (PHAST: Delling,
        Goldberg, Nowatzyk and Werneck, 2011)."""
        met, core = self.upward_search(seeds)
        cost = np.full(len(self.up), np.inf)
        cost[: len(core)] = core
        cost[list(met)] = list(met.values())
        offsets, heads, weights = self.down.offsets, self.down.heads, self.down.weights
        for low, high in zip(self.level_starts, self.level_starts[1:]):
            edges = slice(offsets[low], offsets[high])
            via = cost.take(heads[edges])
            via += weights[edges]
            least = np.minimum.reduceat(via, offsets[low:high] - edges.start)
            np.minimum(cost[low:high], least, out=cost[low:high])
        return cost.take(self.rank)


class LazyCosts:
    """The costs of `costs_from` for only the nodes that are asked about (the CH potentials of
    Strasser and Zeitz, 2021)."""

    def __init__(self, hierarchy: Hierarchy, seeds: Seeds) -> None:
        self._met, core = hierarchy.upward_search(seeds)
        self._known = dict(enumerate(core.tolist()))
        self._rank, self._down = hierarchy.rank.data, hierarchy.down.views

    def __getitem__(self, node: int) -> float:
        cost = self._known.get(self._rank[node])
        return self._work_out(self._rank[node]) if cost is None else cost

    def _work_out(self, rank: int) -> float:
        offsets, heads, weights = self._down
        known, least = self._known, self._met.get(rank, math.inf)
        for edge in range(offsets[rank], offsets[rank + 1]):
            above = known.get(heads[edge])
            if above is None:
                above = self._work_out(heads[edge])
            above += weights[edge]
            if above < least:
                least = above
        known[rank] = least
        return least


class LowerBounds:
    """Lower bounds on the weights of paths in a graph, from the hierarchy of that graph or of one
    like it. `new_edges` are those that the hierarchy lacks."""

    def __init__(self, hierarchy: Hierarchy, new_edges: Sequence[Edge]) -> None:
        self._forwards = hierarchy, new_edges

    def everywhere(self, seeds: Seeds, towards: bool) -> np.ndarray:
        """The bound between the seeds and every node."""
        hierarchy, new_edges = self._backwards if towards else self._forwards
        return hierarchy.costs_from(self._with_new_edges(seeds, towards)[1] if new_edges else seeds)

    def lazy(self, seeds: Seeds, towards: bool) -> LazyCosts:
        """The same bounds, each worked out when it is asked for."""
        return self._with_new_edges(seeds, towards)[0]

    @cached_property
    def _backwards(self) -> tuple[Hierarchy, Sequence[Edge]]:
        hierarchy, new_edges = self._forwards
        return hierarchy.reversed(), [(b, a, weight) for a, b, weight in new_edges]

    def _with_new_edges(self, seeds: Seeds, towards: bool) -> tuple[LazyCosts, Seeds]:
        """The costs, and the seeds with the far end of each new edge that beats the hierarchy."""
        hierarchy, new_edges = self._backwards if towards else self._forwards
        while True:
            costs = LazyCosts(hierarchy, seeds)
            if not (gains := _gains(costs, new_edges)):
                return costs, seeds
            seeds = seeds + gains


def _gains(costs: LazyCosts, new_edges: Sequence[Edge]) -> Seeds:
    """The nodes that runs of new edges reach for less than `costs`, each with its new cost."""
    leaving: dict[int, list[tuple[int, float]]] = {}
    for tail, head, weight in new_edges:
        leaving.setdefault(tail, []).append((head, weight))
    queue = sorted((costs[tail], tail) for tail in leaving)
    gains: dict[int, float] = {}
    while queue:
        cost, node = heappop(queue)
        for head, weight in leaving.pop(node, ()):
            if cost + weight < gains.get(head, costs[head]):
                gains[head] = cost + weight
                heappush(queue, (cost + weight, head))
    return list(gains.items())
