"""The ways out of many starts, or in to many ends, in flat arrays and at `best_route`'s costs."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import offsets_of
from ..hierarchy.hierarchy import Seeds
from ..network.stops import Stop
from ..progress import Progress
from ..queries.route import Piece
from ..queries.shortest_route import first_steps
from ..queries.stop_ways import piece_cost, ways_in
from ..turn_methods.line_graph import LineGraph


class StopWays(NamedTuple):
    """A way joins a stop to a node. Of one stop's ways that tie, the first wins."""

    stops: Sequence[Stop]
    offsets: np.ndarray
    node: np.ndarray
    weight: np.ndarray
    """Between the stop and the end of the node's arc; so never positive for an end."""
    part: np.ndarray
    """The arc that holds the stop: before the node for a start, and the node's own for an end.
    -1 for a start on a junction."""
    at: np.ndarray
    """The fraction of that arc at which the stop lies."""

    @classmethod
    def out_of(cls, line_graph: LineGraph, starts: Sequence[Stop], progress: Progress) -> StopWays:
        turns, rows = line_graph.turns, []
        for start in starts:
            progress.check()
            steps = first_steps(turns, start)
            rows.append(
                [
                    (state, turns.rounding.weights(cost), *(part or Piece(-1))[:2])
                    for state, cost, part in steps
                ]
            )
        return cls._of(line_graph, starts, rows)

    @classmethod
    def in_to(cls, line_graph: LineGraph, ends: Sequence[Stop], progress: Progress) -> StopWays:
        turns, rows = line_graph.turns, []
        for end in ends:
            progress.check()
            rows.append(
                [
                    (state, turns.rounding.rounded(rest), turns.arc.item(state), at)
                    for state, _, at in sorted(ways_in(turns, end))
                    for rest in [piece_cost(turns, Piece(state, 1.0, at))]
                ]
            )
        return cls._of(line_graph, ends, rows)

    @classmethod
    def _of(
        cls, line_graph: LineGraph, stops: Sequence[Stop], rows: Sequence[Sequence[Sequence[float]]]
    ) -> StopWays:
        flat = np.array([way for own in rows for way in own], float).reshape(-1, 4)
        state, weight, part, at = flat.T.copy()
        offsets = offsets_of(np.array([len(own) for own in rows], int))
        node = line_graph.node[state.astype(int)].astype(np.intp)
        return cls(stops, offsets, node, weight, part.astype(int), at)

    def lifted(self) -> tuple[np.ndarray, np.ndarray]:
        """The weights, raised so that none is negative; and by how much for each stop."""
        stop = np.repeat(np.arange(len(self.stops)), np.diff(self.offsets))
        lift = np.zeros(len(self.stops))
        np.maximum.at(lift, stop, -self.weight)
        return self.weight + lift[stop], lift

    def seeds(self, stop: int, weight: np.ndarray) -> Seeds:
        own = slice(self.offsets[stop], self.offsets[stop + 1])
        return list(zip(self.node[own].tolist(), weight[own].tolist()))
