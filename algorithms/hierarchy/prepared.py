"""A line graph with a hierarchy. It gives the same answers as without, sooner."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from ..progress import SILENT, Progress
from ..turn_methods.line_graph import LineGraph
from ..turn_methods.searcher import Arrival, Leg, LegSearch, Surroundings
from .a_star import a_star
from .contraction import contract
from .hierarchy import Hierarchy, LazyCosts, Seeds

Edge = tuple[int, int, float]


class PreparedGraph(LineGraph):
    """`by_weight` is the hierarchy of the surcharged weights, for routes and trees, and `by_cost`
    that of the costs alone, for matrices.

    A graph that borrows another's hierarchy has no `by_cost`. Its `by_weight` gives lower bounds,
    once its `new_edges`, which the other lacks, are allowed for.
    """

    def __init__(
        self,
        line_graph: LineGraph,
        by_weight: Hierarchy,
        by_cost: Hierarchy | None,
        new_edges: Sequence[Edge] = (),
    ) -> None:
        vars(self).update(vars(line_graph))
        self.by_weight, self.by_cost, self.new_edges = by_weight, by_cost, new_edges

    @classmethod
    def of(
        cls, line_graph: LineGraph, progress: Progress = SILENT, most_paths: float = math.inf
    ) -> PreparedGraph:
        """Raises TooDense."""
        graph, rounding = line_graph.graph, line_graph.turns.rounding
        metrics = rounding.weights(graph.weights), rounding.rounded(graph.weights)
        by_weight, by_cost = contract(graph, metrics, progress, rounding.exact_below, most_paths)
        return cls(line_graph, by_weight, by_cost)

    def leg_searches(self, surroundings: Surroundings) -> Iterator[LegSearch]:
        yield self._guided_search
        yield from super().leg_searches(surroundings)

    def lower_bounds(self, seeds: Seeds, towards: bool) -> np.ndarray:
        """On the weight between the seeds and every node."""
        if self.new_edges:
            seeds = self._with_new_edges(seeds, towards)[1]
        return (self._backwards[0] if towards else self.by_weight).costs_from(seeds)

    def lazy_bounds(self, seeds: Seeds, towards: bool) -> LazyCosts:
        return self._with_new_edges(seeds, towards)[0]

    @cached_property
    def _backwards(self) -> tuple[Hierarchy, Sequence[Edge]]:
        return self.by_weight.reversed(), [(b, a, weight) for a, b, weight in self.new_edges]

    def _guided_search(self, leg: Leg, progress: Progress) -> dict[int, Arrival]:
        arrivals = {}
        for goals in [leg.goals] if leg.is_last else [dict([goal]) for goal in leg.goals.items()]:
            ends = [(self.node.item(goal), rest) for goal, rest in goals.items()]
            bounds = self.lazy_bounds(ends, towards=True)
            arrivals.update(a_star(self, leg.seeds, goals, bounds, progress))
        return arrivals

    def _with_new_edges(self, seeds: Seeds, towards: bool) -> tuple[LazyCosts, Seeds]:
        """Wherever a new edge beats the hierarchy, its far end joins the seeds."""
        hierarchy, new_edges = self._backwards if towards else (self.by_weight, self.new_edges)
        while True:
            costs = LazyCosts(hierarchy, seeds)
            gains = [(b, costs[a] + w) for a, b, w in new_edges if costs[a] + w < costs[b]]
            if not gains:
                return costs, seeds
            seeds = seeds + gains
