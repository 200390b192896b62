"""The routes of many trips as paths in a few trees: the very routes that `best_route` finds.

Trees grow from the side that has fewer stops. Those from the starts break ties as every search
does. Those towards the ends cannot, so a trip that meets a tie there is searched by itself, with
the tree as its guide. So is one that stays on its link, or costs too much to add up exactly.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..arrays import members, offsets_of
from ..hierarchy.prepared import PreparedGraph
from ..network.stops import Stop, merge_coincident
from ..progress import Progress
from ..queries.route import Route
from ..queries.shortest_route import best_route
from ..queries.stop_ways import cut_short, piece_cost, ways_in, ways_out
from ..turn_methods.line_graph import LineGraph
from .effort import matrix_trees
from .forest import Climber, Forest, Places
from .growers import Searched, Swept
from .shared_trees import TowardsEnds
from .ways import StopWays

MOST_CELLS = 1 << 23
MOST_TREES = 64
SWEEP_TREES = 0.05
"""What a sweep over the whole hierarchy takes for each root, in searches of the whole graph."""


class Bundle(NamedTuple):
    """Some trips of the job. Those with no route are in no bundle."""

    forest: Forest
    tree: np.ndarray
    node: np.ndarray
    """Of each entry."""
    trip: np.ndarray
    way_out: np.ndarray
    way_in: np.ndarray
    """Of each walker."""
    counts: np.ndarray
    """Whether a walker's path is its trip's route."""
    apart: dict[int, Route]
    """The routes of the other trips."""


class Bundles:
    """Trip i goes from `starts[start[i]]` to `ends[end[i]]`. Routes that cost more than the
    `limit` may be missed."""

    def __init__(
        self,
        line_graph: LineGraph,
        starts: Sequence[Stop],
        ends: Sequence[Stop],
        start: np.ndarray,
        end: np.ndarray,
        progress: Progress,
        limit: float = math.inf,
    ) -> None:
        self.line_graph, self.trips, self._limit = line_graph, len(start), limit
        (starts, self._start), (ends, self._end) = _used(starts, start), _used(ends, end)
        stops = merge_coincident(line_graph.turns.network, [*starts, *ends])
        self.out = StopWays.out_of(line_graph, stops[: len(starts)], progress)
        self.into = StopWays.in_to(line_graph, stops[len(starts) :], progress)
        self.towards = len(ends) < len(starts)
        sides = [(self.out, self._start), (self.into, self._end)]
        (self._roots, self._root), (self._leaves, self._leaf) = sides[:: -1 if self.towards else 1]
        self._weight, self._lift = self._roots.lifted()
        self.graph = line_graph.weighted if self.towards else line_graph.weighted.reversed()
        """Has the forests' edges, which run against the traffic unless the trees grow `towards`."""

    def turns_of(self, edges: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The nodes before and after each of the forests' edges, in driving order."""
        own, parent = self._tails[edges], self.graph.heads[edges]
        return (own, parent) if self.towards else (parent, own)

    def each(self, progress: Progress) -> Iterator[Bundle]:
        count = len(self._roots.stops)
        if not count:
            return
        most = max(min(MOST_TREES, MOST_CELLS // len(self.graph)), 1)
        width = math.ceil(count / math.ceil(count / most))
        grower = self._grower(width, progress.quiet())
        climber, node_at = Climber(self.graph, grower.row, width), np.argsort(grower.row)
        order, offsets = np.argsort(self._root, kind="stable"), offsets_of(np.bincount(self._root))
        for first in range(0, count, width):
            progress.report(first / count)
            roots = np.arange(first, min(first + width, count))
            trips = [order[offsets[root] : offsets[root + 1]] for root in roots]
            cost = grower.grow(
                [self._roots.stops[root] for root in roots],
                [self._roots.seeds(root, self._weight) for root in roots],
                map(self._leaf_nodes, trips),
                progress,
            )
            trees = _Trees(roots, cost, grower.row, node_at)
            yield self._bundle(np.concatenate(trips), trees, climber, progress.quiet())

    def _grower(self, width: int, progress: Progress) -> Swept | Searched:
        graph, starts, ends = self.line_graph, self.out.stops, self.into.stops
        if isinstance(graph, PreparedGraph) and graph.by_cost and len(self._roots.stops) > 1:
            trees = matrix_trees(graph, starts, ends, self._limit, progress)
            if trees > SWEEP_TREES * len(self._roots.stops):
                return Swept(graph.by_weight.reversed() if self.towards else graph.by_weight, width)
        # A node's cost is that at the end of its arc, and it has the surcharges.
        slack = graph.turns.tie_break * len(graph.graph) - self.into.weight.min(initial=0)
        limit = self._limit * (1 + 1e-6) + slack
        return Searched(graph, [*starts, *ends], self.towards, limit, width)

    def _leaf_nodes(self, trips: np.ndarray) -> np.ndarray:
        return self._leaves.node[members(self._leaves.offsets, self._leaf[trips])[1]]

    def _bundle(
        self, trips: np.ndarray, trees: _Trees, climber: Climber, progress: Progress
    ) -> Bundle:
        tree = self._root[trips] - trees.roots[0]
        way, weight, tied = self._best_ways(self._leaf[trips], tree, trees)
        lift, exact_below = (
            self._lift[self._root[trips]],
            self.line_graph.turns.rounding.exact_below,
        )
        exact = weight < exact_below
        exact[exact] = (weight[exact] - self._leaves.weight[way[exact]]) < exact_below
        direct = self._direct_weights(trips)
        stays = (direct <= weight - lift) & (direct < np.inf)
        walks = exact & ~stays

        root_tree, root_way = members(self._roots.offsets, trees.roots)
        holds = trees.at(root_tree, self._roots.node[root_way]) == self._weight[root_way]
        root_way = root_way[holds]
        roots = Places(root_tree[holds], self._roots.node[root_way])
        leaves = Places(tree[walks], self._leaves.node[way[walks]])
        forest = climber.climb(trees.cost, roots, leaves, progress)
        rows, columns = np.divmod(forest.cell, trees.cost.shape[1])
        entries = Places(columns, trees.node_at.take(rows))
        counts = np.ones(len(leaves.node), bool)
        if self.towards:
            rivals = climber.parent_counts(trees.cost, entries)
            rivals[forest.roots :] -= 1
            counts = ~tied[walks] & (forest.sums(rivals) == 0)

        unguided = trips[~walks & ~stays & (weight < np.inf)]
        apart = {trip: self._alone(trip, None, progress) for trip in unguided.tolist()}
        apart.update({trip: self._on_one_link(trip, progress) for trip in trips[stays].tolist()})
        guided = trips[walks][~counts]
        for root in np.unique(self._root[guided]).tolist():
            bounds = trees.cost[trees.row, root - trees.roots[0]] - self._lift[root]
            for trip in guided[self._root[guided] == root].tolist():
                apart[trip] = self._alone(trip, bounds, progress)
        ways = root_way[forest.root], way[walks]
        way_out, way_in = ways[::-1] if self.towards else ways
        found = {trip: route for trip, route in apart.items() if route is not None}
        return Bundle(forest, *entries, trips[walks], way_out, way_in, counts, found)

    def _best_ways(
        self, leaf: np.ndarray, tree: np.ndarray, trees: _Trees
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """For each trip its best way at the leaf's stop, its weight, and whether another ties."""
        ways = self._leaves
        first, count = ways.offsets[leaf], np.diff(ways.offsets)[leaf]
        best, least = np.zeros(len(leaf), int), np.full(len(leaf), np.inf)
        tied, left, tried = np.zeros(len(leaf), bool), np.arange(len(leaf)), 0
        while len(left := left[count[left] > tried]):
            way, known = first[left] + tried, least[left]
            weight = trees.at(tree[left], ways.node[way]) + ways.weight[way]
            tied[left[weight == known]] = True
            better = weight < known
            wins = left[better]
            best[wins], least[wins], tied[wins] = way[better], weight[better], False
            tried += 1
        return best, least, tied

    def _direct_weights(self, trips: np.ndarray) -> np.ndarray:
        """Of the way that makes no turn; infinite where there is none."""
        turns, weights = self.line_graph.turns, np.full(len(trips), np.inf)
        near, own = self._places
        is_near = (near.take(self._start[trips], axis=1) == own[self._end[trips]]).any(axis=0)
        for i in np.flatnonzero(is_near).tolist():
            start, end = self._stops(trips[i])
            pieces = (cut_short(first, ways_in(turns, end)) for first in ways_out(turns, start))
            costs = (turns.rounding.rounded(piece_cost(turns, piece)) for piece in pieces if piece)
            weights[i] = 0.0 if start.same_place(end) else min(costs, default=np.inf)
        return weights

    def _on_one_link(self, trip: int, progress: Progress) -> Route | None:
        start, end = self._stops(trip)
        if start.same_place(end):
            return Route(0.0, np.zeros(0, np.int32), np.zeros(0), np.zeros(0))
        return self._alone(trip, None, progress)

    def _alone(self, trip: int, bounds: np.ndarray | None, progress: Progress) -> Route | None:
        graph = self.line_graph
        searcher = graph if bounds is None else TowardsEnds(graph, bounds)
        found = best_route(searcher, self._stops(trip), progress=progress)
        return found if isinstance(found, Route) else None

    def _stops(self, trip: int) -> tuple[Stop, Stop]:
        return self.out.stops[self._start[trip]], self.into.stops[self._end[trip]]

    @cached_property
    def _places(self) -> tuple[np.ndarray, np.ndarray]:
        """Numbers for junctions and links: for each start the three that it may reach without a
        turn, and for each end its own."""
        head = self.line_graph.turns.network.head
        near = [
            (~arc, head[arc], head[arc ^ 1]) if arc >= 0 else (stop.junction,) * 3
            for stop in self.out.stops
            for arc in [stop.arcs[0][0] if stop.arcs else -1]
        ]
        own = [~stop.arcs[0][0] if stop.arcs else stop.junction for stop in self.into.stops]
        return np.array(near).T.copy(), np.array(own)

    @cached_property
    def _tails(self) -> np.ndarray:
        return self.graph.tails()


class _Trees(NamedTuple):
    roots: np.ndarray
    cost: np.ndarray
    row: np.ndarray
    node_at: np.ndarray
    """The node of each row."""

    def at(self, tree: np.ndarray, node: np.ndarray) -> np.ndarray:
        return self.cost.ravel().take(self.row.take(node) * self.cost.shape[1] + tree)


def _used(stops: Sequence[Stop], index: np.ndarray) -> tuple[list[Stop], np.ndarray]:
    """The stops that the index names, and the index among those."""
    is_used = np.bincount(index, minlength=len(stops)) > 0
    return [stops[i] for i in np.flatnonzero(is_used).tolist()], (np.cumsum(is_used) - 1)[index]
