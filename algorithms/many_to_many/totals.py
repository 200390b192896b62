"""The cost, time and length of each trip's route, added up down the trees."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..progress import Progress
from ..queries.route import Driven
from .bundle import Bundle, Bundles

COST, TIME_S, LENGTH_M = range(3)


def route_totals(bundles: Bundles, measures: Sequence[int], progress: Progress) -> np.ndarray:
    """The totals: a row for each measure, a column for each trip, and infinite with no route."""
    totals = Totals(bundles, measures)
    for bundle in bundles.each(progress):
        totals.add(bundle)
    return totals.of_trips


class Totals:
    """The measures of each trip, in `of_trips`, filled in as the bundles are added."""

    def __init__(self, bundles: Bundles, measures: Sequence[int]) -> None:
        self._bundles, self._measures = bundles, list(measures)
        self._graph, self._turns = bundles.line_graph, bundles.line_graph.turns
        self.of_trips = np.full((len(measures), bundles.trips), np.inf)
        # An edge is measured when it is first met: a town's trips need few of a country's.
        self._of_edges = np.zeros((len(measures), len(bundles.graph.heads)))
        self._measured = np.zeros(len(bundles.graph.heads), bool)

        out, into = bundles.out, bundles.into
        self._of_ways_out, inside = self._of_arcs(self._graph.arc[out.node]), out.part >= 0
        first = self._of_arcs(out.part[inside]) * (1 - out.at[inside])
        self._of_ways_out[:, inside] = first + self._of_steps(out.part[inside], out.node[inside])
        self._of_ways_in = self._of_arcs(into.part) * (into.at - 1)

    def add(self, bundle: Bundle) -> None:
        forest = bundle.forest
        new = np.unique(forest.edge[~self._measured.take(forest.edge)])
        before, after = self._bundles.turns_of(new)
        self._of_edges[:, new] = self._of_steps(self._graph.state[before], after)
        self._measured[new] = True
        values = np.zeros(len(bundle.node))
        for totals, edges, out, into in zip(
            self.of_trips, self._of_edges, self._of_ways_out, self._of_ways_in
        ):
            values[forest.roots :] = edges.take(forest.edge)
            sums = out.take(bundle.way_out) + forest.sums(values) + into.take(bundle.way_in)
            totals[bundle.trip] = np.maximum(sums, 0)
        if bundle.apart:
            driven = Driven(self._turns, list(bundle.apart.values()))
            pieces = driven.cost + driven.turn_cost, driven.time_s, driven.length_m
            for totals, measure in zip(self.of_trips, self._measures):
                totals[list(bundle.apart)] = driven.total(pieces[measure])

    def _of_arcs(self, arcs: np.ndarray) -> np.ndarray:
        costs, length_m = self._turns.costs, self._turns.network.length_m
        measures = costs.arc[arcs], costs.time_s[arcs], length_m[arcs >> 1]
        return np.array(measures)[self._measures]

    def _of_steps(self, states: np.ndarray, nodes: np.ndarray) -> np.ndarray:
        """The measures of each turn from a state onto a node's arc, and of that arc."""
        arcs = self._graph.arc[nodes]
        steps = self._turns.steps(self._turns.at_stops(states), arcs)
        of_turns = np.array([steps.cost, steps.time_s, np.zeros(len(arcs))])
        return of_turns[self._measures] + self._of_arcs(arcs)
