"""Routes for many trips out of one tree, where they have their start or their ends in common."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..graph.dijkstra import Tree
from ..graph.window import Window
from ..hierarchy.a_star import a_star
from ..progress import Progress
from ..turn_methods.line_graph import LineGraph
from ..turn_methods.searcher import Arrival, Leg, LegSearch, Surroundings


class FromOneStart:
    """Keeps its last tree, which spans the whole graph."""

    def __init__(self, line_graph: LineGraph) -> None:
        self.turns, self._line_graph = line_graph.turns, line_graph
        self._last: tuple[dict[int, float], Tree] | None = None

    def leg_searches(self, surroundings: Surroundings) -> Iterator[LegSearch]:
        yield self._search

    def _search(self, leg: Leg, progress: Progress) -> dict[int, Arrival]:
        graph, whole = self._line_graph, Window(self._line_graph.graph)
        if self._last is None or self._last[0] != leg.seeds:
            self._last = leg.seeds, graph.tree_from(leg.seeds, whole, progress)
        return graph.arrivals(leg, whole, self._last[1])


class TowardsEnds:
    """For trips of one leg to the ends whose `Nearest.bounds` it is given."""

    def __init__(self, line_graph: LineGraph, bounds: np.ndarray) -> None:
        self.turns, self._line_graph, self._bounds = line_graph.turns, line_graph, bounds

    def leg_searches(self, surroundings: Surroundings) -> Iterator[LegSearch]:
        yield self._search
        yield from self._line_graph.leg_searches(surroundings)

    def _search(self, leg: Leg, progress: Progress) -> dict[int, Arrival]:
        return a_star(self._line_graph, leg.seeds, leg.goals, self._bounds.data, progress)
