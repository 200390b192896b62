"""A trip's start and end laid over a window of the search graph."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from ..graph.digraph import Digraph
from ..graph.dijkstra import Tree, grow, grow_from_bounds, search, tree_of
from ..graph.window import Window
from ..network.stops import Stop
from ..progress import Progress
from ..turn_methods.line_graph import LineGraph
from .route import Piece, Route
from .stop_ways import approaches, cut_short, piece_cost, surroundings, ways_in, ways_out
from .trip_bounds import TripBounds


class TripGraph:
    """A plain graph in which the legal routes of one trip are the paths from source to target.

    After the window's nodes come the source, the target, and a node for each part link at a
    stop. Every edge carries the tie-break surcharge. The start must differ from the end.
    """

    def __init__(self, line_graph: LineGraph, window: Window, start: Stop, end: Stop) -> None:
        self.turns = line_graph.turns
        self._line_graph, self._window = line_graph, window
        self.outside = window.outside
        one_sided = bool(start.wrong_side or end.wrong_side)
        self.may_need_loops = self.turns.may_need_loops or one_sided
        """Whether a route can gain by a loop, as round a block to reach a stop from its own
        side."""
        self.source, self.target = len(window.graph), len(window.graph) + 1
        self._parts: list[Piece] = []
        self._edges: list[tuple[int, int, float]] = []
        self._past_a_stop: set[int] = set()
        self._at_the_end: set[int] = set()
        self._lay_end(start, end, self._lay_start(start, end))
        self.graph = window.graph.extended(2 + len(self._parts), self._edges, self.turns.rounding)

    @cached_property
    def sealed(self) -> Digraph:
        """The graph without the ways that pass the start or the end, which are needless loops."""
        graph = self.graph.without_edges_from([*self._past_a_stop, *self._at_the_end])
        for node in self._at_the_end - self._past_a_stop:
            to_target = graph.offsets[node + 1] - 1
            graph.weights[to_target] = self.graph.weights[to_target]
        return graph

    def tree_to_target(self, progress: Progress, sealed: bool = False) -> Tree:
        """The backward tree, in `graph` or in `sealed`."""
        graph = (self.sealed if sealed else self.graph).reversed()
        bounds = self._lower_bounds(towards=True)
        if bounds is None:
            return grow(graph, self.target, progress)
        return grow_from_bounds(graph, self.target, bounds, progress)

    def tree_from_source(self, backward: Tree, ceiling: float, progress: Progress) -> Tree:
        """The forward tree in `graph`, with only the nodes on paths up to the ceiling."""
        graph, to_target = self.graph, backward.cost
        bounds = self._lower_bounds(towards=False)
        if bounds is not None:
            bounds[~_at_most(bounds + to_target, ceiling)] = np.inf
            tree = grow_from_bounds(graph, self.source, bounds, progress)
            beyond = ~_at_most(tree.cost + to_target, ceiling)
            tree.cost[beyond], tree.parent[beyond] = np.inf, -1
            return tree
        # A*: each edge weighs what it adds to the best cost, so the search fills an ellipse around
        # the trip and not a disc around its start.
        best = to_target[self.source]
        with np.errstate(invalid="ignore"):
            added = graph.weights + to_target.take(graph.heads) - to_target.take(graph.tails())
            added[np.isnan(added)] = np.inf
            guided = graph.reweighted(np.maximum(added, 0))
            tree = search(guided, self.source, progress, ceiling - best)
            cost = np.where(tree.cost < np.inf, tree.cost + (best - to_target), np.inf)
        exact = np.where(cost + to_target < self.turns.rounding.exact_below, cost, np.inf)
        return Tree(cost, tree_of(graph, exact, tree.parent).parent)

    def bounds(self, root: int, towards: bool = False) -> TripBounds | None:
        """Lower bounds from the hierarchy, if there is one. In a window a plain search is about as
        quick."""
        if self.outside >= 0 or not self._line_graph.bounds:
            return None
        return TripBounds(self._line_graph, self._line_graph.bounds, self._edges, root, towards)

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
        cost -= self.turns.tie_break * (node_count - 1)
        return max(round(float(cost), self.turns.rounding.decimals), 0.0)

    def ceiling(self, best: float, stretch: float) -> float:
        """A cost that no path within `stretch` of the best one exceeds, surcharges included."""
        return best * stretch + self.turns.tie_break * len(self.graph)

    def route(self, nodes: np.ndarray, cost: float) -> Route:
        """The route of a path from source to target that has this true cost."""
        return Route(cost, self.state[nodes[1:-1]], *self.shares(nodes[1:-1]))

    def _lower_bounds(self, towards: bool) -> np.ndarray | None:
        if (found := self.bounds(self.target if towards else self.source, towards)) is None:
            return None
        bounds = found.everywhere(len(self.graph))
        inexact = (bounds >= self.turns.rounding.exact_below) & (bounds < np.inf)
        return None if inexact.any() else bounds

    def _by_node(self, values: np.ndarray, of_parts: list[int]) -> np.ndarray:
        own = self._window.select(values)
        rest = [-1] * (self.target + 1 - len(own)) + of_parts
        return np.concatenate([own, np.array(rest, own.dtype)])

    def _node(self, state: int) -> int:
        return int(self._window.local(self._line_graph.node[state]))

    def _add_part(self, piece: Piece) -> int:
        self._parts.append(piece)
        return self.target + len(self._parts)

    def _lay_start(self, start: Stop, end: Stop) -> dict[int, int]:
        """Add the part links that leave the start. Returns their nodes, by their states."""
        turns, edges = self.turns, self._edges
        self._past_a_stop.update(self._node(last.state) for last in ways_in(turns, start))
        inside_a_link = ways_in(turns, end) if end.arcs else []
        first_parts = {}
        for first in ways_out(turns, start):
            if within := cut_short(first, inside_a_link):
                node = self._add_part(within)
                edges += [(self.source, node, piece_cost(turns, within)), (node, self.target, 0.0)]
            node = self._add_part(first) if start.arcs else self._node(first.state)
            edges.append((self.source, node, piece_cost(turns, first)))
            if start.arcs:
                first_parts[first.state] = node
                edges += [
                    (node, self._node(state), turn_cost + piece_cost(turns, Piece(state)))
                    for state, turn_cost in turns.onward(first.state)
                ]
            if within:
                self._past_a_stop.add(node)
        return first_parts

    def _lay_end(self, start: Stop, end: Stop, first_parts: dict[int, int]) -> None:
        turns, edges = self.turns, self._edges
        node_of: dict[Piece | None, int] = {None: self.target}
        for state, cost, last in approaches(turns, end):
            if last and last not in node_of:
                node_of[last] = self._add_part(last)
                edges.append((node_of[last], self.target, 0.0))
                if start.arcs and any(cut_short(first, [last]) for first in ways_out(turns, start)):
                    self._past_a_stop.add(node_of[last])
            nodes = [self._node(state), *([first_parts[state]] if state in first_parts else [])]
            edges += [(node, node_of[last], cost) for node in nodes]
            if not last:
                self._at_the_end.update(nodes)
        if end.arcs:
            self._past_a_stop.update(self._node(last.state) for last in ways_in(turns, end))


def _at_most(costs: np.ndarray, ceiling: float) -> np.ndarray:
    return costs <= min(ceiling, sys.float_info.max)


def trip_graphs(
    line_graph: LineGraph, start: Stop, end: Stop, reach: float = 1.0
) -> Iterator[TripGraph]:
    """The trip in growing windows. `reach` is about the greatest stretch of its routes."""
    anchors, radius = surroundings(line_graph.turns.network, (start, end))
    for window in line_graph.blocks.windows(anchors, radius * reach):
        yield TripGraph(line_graph, window, start, end)
