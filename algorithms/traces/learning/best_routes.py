"""The best route between a drive's ends, under costs that change from one search to the next."""

from __future__ import annotations

import numpy as np

from ...graph.dijkstra import search
from ...graph.window import Blocks
from ...progress import Progress
from ...turn_methods.line_graph import LineGraph
from .drives import Drive
from .moves import judge_moves

_ANCHORS = 6
_MARGIN = 0.12
"""How far the search reaches beside the drive and the line between its ends, as a share of that."""


class BestRoutes:
    """It searches only around the drive. A better route far from it would be missed, which costs
    the learning little and makes it several times as fast."""

    def __init__(self, graph: LineGraph) -> None:
        self.turns, self._graph = graph.turns, graph
        arc_costs = graph.turns.costs.arc[graph.arc]
        turn_costs = np.maximum(graph.graph.weights - arc_costs[graph.graph.heads], 0)
        xy = graph.turns.network.junction_xy[graph.junction]
        self._blocks = Blocks(graph.graph.reweighted(turn_costs), xy)

    def find(self, drive: Drive, costs: np.ndarray, progress: Progress) -> np.ndarray | None:
        """The arcs of the best route under these costs by arc, or None if there is none near. As
        for a stop, it may leave the drive's first link and reach its last in either direction."""
        network, graph, is_open = self.turns.network, self._graph, self.turns.costs.open
        some = drive.arcs[np.linspace(0, len(drive.arcs) - 1, _ANCHORS).astype(int)]
        xy = network.junction_xy[network.head[some]]
        ends_xy = network.junction_xy[network.tail[some[[0, -1]]]]
        anchors = np.concatenate([xy, ends_xy, np.linspace(xy[0], xy[-1], _ANCHORS)[1:-1]])
        window = next(self._blocks.windows(anchors, _MARGIN * float(np.hypot(*xy[-1] - xy[0]))))
        arc = window.select(graph.arc)
        weights = window.graph.weights + np.append(costs[arc], np.inf)[window.graph.heads]

        first, last = int(drive.arcs[0]), int(drive.arcs[-1])
        behind, beyond = drive.place[0], len(drive.arcs) - drive.place[-1]
        starts = np.array([own for own in (first, first ^ 1) if is_open[own]])
        left = costs[starts] * np.where(starts == first, 1 - behind, behind)
        rooted = window.graph.reweighted(weights).with_root(window.local(graph.node[starts]), left)
        tree = search(rooted, len(window.graph), progress, self._limit(drive, costs))
        ends = window.local(graph.node[self.turns.states_of(last) + self.turns.states_of(last ^ 1)])
        totals = tree.cost[ends] - costs[arc[ends]] * np.where(
            arc[ends] == last, beyond, 1 - beyond
        )
        if totals.min() == np.inf:
            return None
        return arc[tree.path_to_root(int(ends[totals.argmin()]))[-2::-1]]

    def _limit(self, drive: Drive, costs: np.ndarray) -> float:
        """What the best route costs at most. A drive through streets that are closed to through
        traffic gives no sure bound."""
        moves = judge_moves(self.turns, drive.arcs, np.zeros(len(drive.arcs)))
        cost = costs[drive.arcs].sum() + moves.cost.sum() + costs[drive.arcs[-1] ^ 1]
        return float(cost) * (1.0 if moves.legal.all() else 1.5)
