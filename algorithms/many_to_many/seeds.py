"""Where the trees of many stops begin or end: the nodes next to each stop, in flat arrays."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..arrays import offsets_of, owners
from ..graph.hierarchy import Seeds
from ..network.stops import Stop, merge_coincident
from ..progress import Progress
from ..queries.reach import Reach, seeds_of
from ..queries.route import Piece
from ..queries.shortest_route import first_steps
from ..queries.stop_ways import piece_cost, ways_in
from ..turn_methods.line_graph import LineGraph


@dataclass(frozen=True, eq=False)
class SeedTable:
    """The seeds of some stops. Stop i has the rows `offsets[i]:offsets[i + 1]`, and of those that
    tie the first wins."""

    stops: Sequence[Stop]
    offsets: np.ndarray
    node: np.ndarray
    weight: np.ndarray
    """The weight between the stop and the end of the node's arc."""
    part: np.ndarray
    """For routes, the arc that holds the stop: the one before the node for a start, and the node's
    own for an end. -1 for a start on a junction."""
    at: np.ndarray
    """For routes, the fraction of that arc at which the stop lies."""

    @classmethod
    def of(
        cls, stops: Sequence[Stop], seeds: Iterable[Sequence[Sequence[float]]], progress: Progress
    ) -> SeedTable:
        """The table of each stop's (node, weight) or, for routes, (node, weight, part, at)."""
        rows: list[Sequence[float]] = []
        counts = []
        for own in seeds:
            progress.check()
            rows += own
            counts.append(len(own))
        columns = np.zeros((4, len(rows)))
        if rows:
            columns[: len(rows[0])] = np.array(rows, float).T
        node, weight, part, at = columns
        offsets = offsets_of(np.array(counts, int))
        return cls(stops, offsets, node.astype(np.intp), weight, part.astype(int), at)

    @cached_property
    def stop(self) -> np.ndarray:
        """The position of each row's stop."""
        return owners(np.diff(self.offsets))

    def seeds(self, stop: int) -> Seeds:
        own = slice(self.offsets[stop], self.offsets[stop + 1])
        return list(zip(self.node[own].tolist(), self.weight[own].tolist()))

    def costs_in(self, reach: Reach) -> np.ndarray:
        """The cost of each stop as a leaf of this tree."""
        costs = np.full(len(self.stops), np.inf)
        np.minimum.at(costs, self.stop, reach.at(self.node) + self.weight)
        return costs

    def lifted(self) -> tuple[SeedTable, np.ndarray]:
        """The table with weights raised so that none is negative, and the rise for each stop."""
        lift = np.zeros(len(self.stops))
        np.maximum.at(lift, self.stop, -self.weight)
        return replace(self, weight=self.weight + lift[self.stop]), lift


def seed_tables(
    line_graph: LineGraph,
    starts: Sequence[Stop],
    ends: Sequence[Stop],
    progress: Progress,
    for_routes: bool = False,
) -> tuple[SeedTable, SeedTable]:
    """The seeds of the starts and of the ends, with stops that coincide put on one point.

    The two kinds lie at different nodes. For costs, an end is reached from the junction before it,
    so no weight is negative and a search can stop at a limit. For routes the seeds must be those
    of `best_route`, or ties would fall another way: they bear the surcharge, and an end's seed is
    its own arc, less the part beyond the stop.
    """
    stops = merge_coincident(line_graph.turns.network, [*starts, *ends])

    def table(own: Sequence[Stop], towards: bool) -> SeedTable:
        seeds = _route_seeds if for_routes else seeds_of
        return SeedTable.of(own, (seeds(line_graph, stop, towards) for stop in own), progress)

    return table(stops[: len(starts)], False), table(stops[len(starts) :], True)


def _route_seeds(line_graph: LineGraph, stop: Stop, towards: bool) -> Sequence[Sequence[float]]:
    turns, node = line_graph.turns, line_graph.node.data
    if not towards:
        return [
            (node[state], turns.rounding.weights(cost), *(part or Piece(-1))[:2])
            for state, cost, part in first_steps(turns, stop)
        ]
    return [
        (node[state], turns.rounding.rounded(rest), turns.arc.item(state), at)
        for state, _, at in sorted(ways_in(turns, stop))
        for rest in [piece_cost(turns, Piece(state, 1.0, at))]
    ]
