"""A line graph with a hierarchy. It gives the same answers as without, sooner."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from ..graph.hierarchy import Edge, Hierarchy, LowerBounds
from ..progress import SILENT, Progress
from ..turn_methods.line_graph import LineGraph
from ..turn_methods.searcher import Arrival, Leg, LegSearch, Surroundings
from .a_star import a_star
from .contraction import contract


class PreparedGraph(LineGraph):
    """A line graph whose searches are guided by a hierarchy. If that was built for another graph,
    `new_edges` are the edges that the other lacks."""

    by_weight: Hierarchy
    bounds: LowerBounds

    def __init__(
        self,
        line_graph: LineGraph,
        by_weight: Hierarchy,
        by_cost: Hierarchy | None,
        new_edges: Sequence[Edge] = (),
    ) -> None:
        vars(self).update(vars(line_graph))
        self.by_weight, self.by_cost, self.new_edges = by_weight, by_cost, new_edges
        self.bounds = LowerBounds(by_weight, new_edges)

    @classmethod
    def of(
        cls, line_graph: LineGraph, progress: Progress = SILENT, most_paths: float = math.inf
    ) -> PreparedGraph:
        """The line graph with newly built hierarchies. Raises TooDense."""
        graph, rounding = line_graph.graph, line_graph.turns.rounding
        metrics = rounding.weights(graph.weights), rounding.rounded(graph.weights)
        by_weight, by_cost = contract(graph, metrics, progress, rounding.exact_below, most_paths)
        return cls(line_graph, by_weight, by_cost)

    def leg_searches(self, surroundings: Surroundings) -> Iterator[LegSearch]:
        yield self._guided_search
        yield from super().leg_searches(surroundings)

    def _guided_search(self, leg: Leg, progress: Progress) -> dict[int, Arrival]:
        arrivals = {}
        for goals in [leg.goals] if leg.is_last else [dict([goal]) for goal in leg.goals.items()]:
            ends = [(self.node.item(goal), rest) for goal, rest in goals.items()]
            bounds = self.bounds.lazy(ends, towards=True)
            arrivals.update(a_star(self, leg.seeds, goals, bounds, progress))
        return arrivals
