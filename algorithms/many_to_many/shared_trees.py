"""Routes for many trips out of one tree, where they have their start or their ends in common."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache
from typing import Callable

import numpy as np

from ..graph.dijkstra import Tree
from ..graph.window import Window
from ..hierarchy.a_star import a_star
from ..network.stops import Stop
from ..progress import Progress
from ..turn_methods.line_graph import LineGraph
from ..turn_methods.searcher import Arrival, Leg, LegSearch, Searcher, Surroundings
from .nearest import nearest_ends
from .plan import Sharing


def searchers(
    line_graph: LineGraph, sharing: Sharing, trips: Sequence[Sequence[Stop]], progress: Progress
) -> Callable[[Stop], Searcher | None]:
    """A function from a trip's end to the searcher that shares a tree for it, or to None if the
    usual search is best. Only the ends of these trips get trees towards them."""
    if sharing != Sharing.SAME_END:
        from_start = FromOneStart(line_graph) if sharing == Sharing.SAME_START else None
        return lambda end: from_start
    known = {end for _, end in trips}

    @cache
    def towards(end: Stop) -> Searcher | None:
        starts = [start for start, own in trips if own == end]
        bounds = nearest_ends(line_graph, starts, [end], progress).bounds
        return None if bounds is None else TowardsEnds(line_graph, bounds)

    return lambda end: towards(end) if end in known else None


class FromOneStart:
    """A searcher that keeps its last tree, of the whole graph, for trips from the same start."""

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
    """A searcher for trips of one leg, by A* with the `Nearest.bounds` of their ends."""

    def __init__(self, line_graph: LineGraph, bounds: np.ndarray) -> None:
        self.turns, self._line_graph, self._bounds = line_graph.turns, line_graph, bounds

    def leg_searches(self, surroundings: Surroundings) -> Iterator[LegSearch]:
        yield self._search
        yield from self._line_graph.leg_searches(surroundings)

    def _search(self, leg: Leg, progress: Progress) -> dict[int, Arrival]:
        return a_star(self._line_graph, leg.seeds, leg.goals, self._bounds.data, progress)
