"""A trip's start and end laid over a window of the search graph."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from ..graph.digraph import Digraph
from ..graph.window import Window
from ..network.stops import Stop
from ..turn_methods.line_graph import LineGraph
from .route import Piece, Route
from .shortest_route import surroundings, ways_in, ways_out


class TripGraph:
    """A plain graph in which the legal routes of one trip are the paths from source to target.

    After the window's nodes come the source, the target, and a node for each part link at a
    stop. Every edge carries the tie-break surcharge. The start must differ from the end.
    """

    def __init__(self, line_graph: LineGraph, window: Window, start: Stop, end: Stop) -> None:
        self.turns = line_graph.turns
        self._line_graph, self._window = line_graph, window
        self.outside = window.outside
        self.source, self.target = len(window.graph), len(window.graph) + 1
        self._parts: list[Piece] = []
        self._edges: list[tuple[int, int, float]] = []
        self._past_a_stop: set[int] = set()
        self._at_the_end: set[int] = set()
        self._lay_stops(start, end)
        self.graph = window.graph.extended(2 + len(self._parts), self._edges, self.turns.tie_break)

    @cached_property
    def sealed(self) -> Digraph:
        """The graph without the ways that pass the start or the end, which are needless loops."""
        graph = self.graph.without_edges_from([*self._past_a_stop, *self._at_the_end])
        for node in self._at_the_end - self._past_a_stop:
            to_target = graph.offsets[node + 1] - 1
            graph.weights[to_target] = self.graph.weights[to_target]
        return graph

    def passes_a_stop(self, nodes: list[int]) -> bool:
        """Whether a path from source to target is missing from `sealed`."""
        return not (self._past_a_stop.isdisjoint(nodes) and self._at_the_end.isdisjoint(nodes[:-2]))

    @cached_property
    def state(self) -> np.ndarray:
        """The state of each node; -1 for `outside`, source and target."""
        return self._by_node(self._line_graph.state, [part.state for part in self._parts])

    @cached_property
    def arc(self) -> np.ndarray:
        return self._by_node(self._line_graph.arc, [self.turns.arc[p.state] for p in self._parts])

    @cached_property
    def junction(self) -> np.ndarray:
        """The junction of each node, named by the first node there, so below `len(graph)`."""
        head, arc = self.turns.network.head, self.turns.arc
        junction = self._window.select(self._line_graph.junction)
        first = np.arange(len(self.graph))
        first[1 : len(junction)][junction[1:] == junction[:-1]] = 0
        np.maximum.accumulate(first, out=first)
        for node, part in enumerate(self._parts, self.target + 1):
            if part.leave == 1:
                first[node] = junction.searchsorted(head[arc[part.state]])
        return first

    def shares(self, nodes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The fractions of their arcs at which the nodes are entered and left."""
        enter, leave = np.zeros(len(nodes)), np.ones(len(nodes))
        for i in np.flatnonzero(nodes > self.target).tolist():
            _, enter[i], leave[i] = self._parts[nodes[i] - self.target - 1]
        return enter, leave

    def arc_costs(self, nodes: np.ndarray) -> np.ndarray:
        """What driving each node's arc, or part of it, costs without the turn onto it."""
        enter, leave = self.shares(nodes)
        arcs = self.arc[nodes]
        return np.where(arcs >= 0, self.turns.costs.arc[arcs], 0) * (leave - enter)

    def true_cost(self, cost: float, node_count: int) -> float:
        """A path's cost without the surcharges."""
        return max(cost - self.turns.tie_break * (node_count - 1), 0.0)

    def ceiling(self, best: float, stretch: float) -> float:
        """A cost that no path within `stretch` of the best one exceeds, surcharges included."""
        return best * stretch + self.turns.tie_break * len(self.graph)

    def route(self, nodes: np.ndarray, cost: float) -> Route:
        """The route of a path from source to target that has this true cost."""
        return Route(cost, self.state[nodes[1:-1]], *self.shares(nodes[1:-1]))

    def _by_node(self, values: np.ndarray, of_parts: list[int]) -> np.ndarray:
        own = self._window.select(values)
        rest = [-1] * (self.target + 1 - len(own)) + of_parts
        return np.concatenate([own, np.array(rest, own.dtype)])

    def _node(self, state: int) -> int:
        return int(self._window.local(self._line_graph.node[state]))

    def _cost(self, piece: Piece) -> float:
        return float(self.turns.costs.arc[self.turns.arc[piece.state]]) * (
            piece.leave - piece.enter
        )

    def _add_part(self, piece: Piece) -> int:
        self._parts.append(piece)
        return self.target + len(self._parts)

    def _lay_stops(self, start: Stop, end: Stop) -> None:
        turns, network, edges = self.turns, self.turns.network, self._edges
        start_at, end_at = dict(start.arcs), dict(end.arcs)
        self._past_a_stop.update(self._node(state) for state, _ in ways_in(turns, start))

        first_parts = []
        for arc, at in ways_out(turns, start):
            if end_at.get(arc, -1) > at:
                within = self._add_part(Piece(arc, at, end_at[arc]))
                edges += [(self.source, within, self._cost(self._parts[-1]))]
                edges += [(within, self.target, 0.0)]
            node = self._add_part(Piece(arc, at)) if start.arcs else self._node(arc)
            edges.append((self.source, node, self._cost(Piece(arc, at))))
            if start.arcs:
                first_parts.append((node, arc))
                for state, turn_cost in turns.onward(arc):
                    edges.append((node, self._node(state), turn_cost + self._cost(Piece(state))))
                if end_at.get(arc, -1) > at:
                    self._past_a_stop.add(node)

        def arriving(junction: int) -> list[tuple[int, int]]:
            whole = [(self._node(state), state) for state in turns.states_at(junction)]
            return whole + [part for part in first_parts if network.head[part[1]] == junction]

        if end.junction >= 0:
            self._at_the_end.update(node for node, _ in arriving(end.junction))
            edges += [(node, self.target, 0.0) for node in sorted(self._at_the_end)]
            return
        self._past_a_stop.update(self._node(state) for state, _ in ways_in(turns, end))
        for arc, at in ways_out(turns, end):
            last = self._add_part(Piece(arc, 0.0, at))
            edges.append((last, self.target, 0.0))
            if start_at.get(arc, 1) < at:
                self._past_a_stop.add(last)
            for node, state in arriving(network.tail[arc]):
                if step := turns.step(state, arc):
                    edges.append((node, last, step[1] + self._cost(Piece(arc, 0.0, at))))


def trip_graphs(
    line_graph: LineGraph, start: Stop, end: Stop, reach: float = 1.0
) -> Iterator[TripGraph]:
    """The trip in growing windows. `reach` is about how dear, over the best, routes may get."""
    anchors, radius = surroundings(line_graph.turns.network, (start, end))
    for window in line_graph.blocks.windows(anchors, radius * reach):
        yield TripGraph(line_graph, window, start, end)
