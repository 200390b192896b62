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
from ..network.stops import Stop
from ..progress import Progress
from ..queries.route import Route
from ..queries.shortest_route import best_route
from ..queries.stop_ways import cut_short, piece_cost, ways_in, ways_out
from ..turn_methods.line_graph import LineGraph
from . import plan
from .forest import Forest, PathTracer, TreeNodes
from .grower import TreeBatch, TreeGrower
from .seeds import seed_tables
from .shared_trees import TowardsEnds


class Bundle(NamedTuple):
    """The routes of the trips that one batch of trees serves. Trips with no route are left out."""

    forest: Forest
    tree: np.ndarray
    node: np.ndarray
    """The tree and the node of each entry of the forest."""
    trip: np.ndarray
    way_out: np.ndarray
    way_in: np.ndarray
    """For each path of the forest: its trip, and its rows in the seeds of the starts and ends."""
    counts: np.ndarray
    """Whether each path is its trip's route."""
    apart: dict[int, Route]
    """The routes of the other trips."""


class Bundles:
    """The routes of a list of trips, a bundle at a time. Trip i goes from `starts[start[i]]` to
    `ends[end[i]]`. Routes that cost more than the `limit` may be missed."""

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
        self.line_graph, self.trips = line_graph, len(start)
        (starts, self._start), (ends, self._end) = _used(starts, start), _used(ends, end)
        self.out, self.into = seed_tables(line_graph, starts, ends, progress, for_routes=True)
        way = plan.for_bundles(line_graph, self.out.stops, self.into.stops, limit, progress)
        self.towards = way.towards
        self._root, self._leaf = (self._start, self._end)[:: -1 if self.towards else 1]
        # A node's cost is that at the end of its arc, and it has the surcharges.
        slack = line_graph.turns.tie_break * len(line_graph.graph) - self.into.weight.min(initial=0)
        self._grower = TreeGrower(line_graph, self.out, self.into, way, limit * (1 + 1e-6) + slack)
        self._roots, self._leaves = self._grower.roots, self._grower.leaves
        self.graph = line_graph.weighted if self.towards else line_graph.weighted.reversed()
        """The graph of the forests' edges. It runs against the traffic unless `towards`."""

    def turns_of(self, edges: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The nodes before and after each of the forests' edges, in driving order."""
        own, parent = self._tails[edges], self.graph.heads[edges]
        return (own, parent) if self.towards else (parent, own)

    def each(self, progress: Progress) -> Iterator[Bundle]:
        if not self.trips:
            return
        order, offsets = np.argsort(self._root, kind="stable"), offsets_of(np.bincount(self._root))

        def trips(first: int, last: int) -> np.ndarray:
            return order[offsets[first] : offsets[last + 1]]

        def leaf_nodes(root: int) -> np.ndarray:
            leaves = self._leaves
            return leaves.node[members(leaves.offsets, self._leaf[trips(root, root)])[1]]

        tracer = None
        for trees in self._grower.batches(leaf_nodes, progress):
            progress.report(trees.roots.item(0) / len(self._roots.stops))
            tracer = tracer or PathTracer(self.graph, trees.row, trees.cost.shape[1])
            yield self._bundle(trips(*trees.roots[[0, -1]]), trees, tracer, progress.quiet())

    def _bundle(
        self, trips: np.ndarray, trees: TreeBatch, tracer: PathTracer, progress: Progress
    ) -> Bundle:
        tree = self._root[trips] - trees.roots[0]
        way, weight, tied = self._best_ways(self._leaf[trips], tree, trees)
        lift, exact_below = self._grower.lift, self.line_graph.turns.rounding.exact_below
        exact = weight < exact_below
        exact[exact] = (weight[exact] - self._leaves.weight[way[exact]]) < exact_below
        direct = self._direct_weights(trips)
        stays = (direct <= weight - lift[self._root[trips]]) & (direct < np.inf)
        traced = exact & ~stays

        root_tree, root_way = members(self._roots.offsets, trees.roots)
        holds = trees.at(root_tree, self._roots.node[root_way]) == self._roots.weight[root_way]
        root_way = root_way[holds]
        roots = TreeNodes(root_tree[holds], self._roots.node[root_way])
        leaves = TreeNodes(tree[traced], self._leaves.node[way[traced]])
        forest, entries = tracer.trace(trees.cost, roots, leaves, progress)
        counts = np.ones(len(leaves.node), bool)
        if self.towards:
            rivals = tracer.parent_counts(trees.cost, entries)
            rivals[forest.roots :] -= 1
            counts = ~tied[traced] & (forest.sums(rivals) == 0)

        unguided = trips[~traced & ~stays & (weight < np.inf)]
        apart = {trip: self._alone(trip, None, progress) for trip in unguided.tolist()}
        apart.update({trip: self._on_one_link(trip, progress) for trip in trips[stays].tolist()})
        guided = trips[traced][~counts]
        for root in np.unique(self._root[guided]).tolist():
            bounds = trees.cost[trees.row, root - trees.roots[0]] - lift[root]
            for trip in guided[self._root[guided] == root].tolist():
                apart[trip] = self._alone(trip, bounds, progress)
        ways = root_way[forest.root], way[traced]
        way_out, way_in = ways[::-1] if self.towards else ways
        found = {trip: route for trip, route in apart.items() if route is not None}
        return Bundle(forest, *entries, trips[traced], way_out, way_in, counts, found)

    def _best_ways(
        self, leaf: np.ndarray, tree: np.ndarray, trees: TreeBatch
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """For each trip the best seed of its leaf, its weight, and whether another ties."""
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
        """For each trip the weight of a route that makes no turn; infinite where there is none.
        `direct_costs` would price every pair of stops on a link, where few may be trips."""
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


def _used(stops: Sequence[Stop], index: np.ndarray) -> tuple[list[Stop], np.ndarray]:
    """The stops that the index names, and the index among those."""
    is_used = np.bincount(index, minlength=len(stops)) > 0
    return [stops[i] for i in np.flatnonzero(is_used).tolist()], (np.cumsum(is_used) - 1)[index]
