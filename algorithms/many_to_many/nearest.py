"""The nearest end of each start: by the hierarchy, or by one tree from all the ends at once."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..graph.dijkstra import search
from ..hierarchy.prepared import PreparedGraph
from ..network.stops import ON_JUNCTION_M, Stop, merge_coincident
from ..progress import SILENT, Progress
from ..queries.reach import Reach, reach_in, searched_graph
from ..queries.stop_ways import direct_costs
from ..turn_methods.line_graph import LineGraph
from .matrix import Terminals, area_of, exact_rows


class Nearest(NamedTuple):
    end: list[int]
    """For each start, the position of its nearest end: the first of equals, and -1 for none."""
    bounds: np.ndarray | None
    """For each node of the line graph, no more than its cost to any end; None if no tree was
    grown."""


def nearest_ends(
    line_graph: LineGraph, starts: Sequence[Stop], ends: Sequence[Stop], progress: Progress = SILENT
) -> Nearest:
    """There must be at least one start and one end."""
    if isinstance(line_graph, PreparedGraph) and line_graph.by_cost:
        rows = exact_rows(line_graph, starts, ends, np.inf, progress)
        return Nearest([int(row.argmin()) if row.min() < np.inf else -1 for row in rows], None)
    return _by_tree(line_graph, starts, ends, progress)


def _by_tree(
    line_graph: LineGraph, starts: Sequence[Stop], ends: Sequence[Stop], progress: Progress
) -> Nearest:
    turns = line_graph.turns
    stops = merge_coincident(turns.network, [*starts, *ends])
    starts, ends = stops[: len(starts)], stops[len(starts) :]
    sources = Terminals(line_graph, starts, False, progress)
    targets = Terminals(line_graph, ends, True, progress)
    seeds = [seed for own in targets.seeds for seed in own]
    for window in line_graph.blocks.windows(*area_of(line_graph, stops)):
        graph = searched_graph(line_graph, window, towards=True, rounded=True)
        reach = reach_in(window, graph, seeds, progress)
        costs = sources.costs_in(reach)
        if (costs[costs < np.inf] < reach.horizon).all():
            break

    first = np.full(len(starts), np.inf)
    best = reach.at(sources.node) + sources.cost == costs[sources.stop]
    ends_of = _first_ends(reach, targets, progress).at(sources.node[best])
    np.minimum.at(first, sources.stop[best], ends_of)
    nearest = []
    for found, direct in zip(zip(costs, first), direct_costs(turns, starts, ends)):
        cost, end = min([found, *((turns.rounding.rounded(cost), end) for end, cost in direct)])
        nearest.append(int(end) if cost < np.inf else -1)

    bounds = np.full(len(line_graph.graph), reach.horizon)
    inside = np.arange(len(line_graph.graph) if window.outside < 0 else window.outside)
    bounds[window.whole(inside)] = reach.cost[inside]
    # Merged with other stops than here, an end may lie a hair away.
    arcs = np.array([arc for end in ends for arc, _ in end.arcs if turns.costs.open[arc]], int)
    per_m = turns.costs.arc[arcs] / turns.network.length_m[arcs >> 1]
    bounds -= turns.rounding.weights(2 * ON_JUNCTION_M * per_m.max(initial=0))
    return Nearest(nearest, bounds)


def _first_ends(reach: Reach, targets: Terminals, progress: Progress) -> Reach:
    """For each node, the first of the ends that are nearest to it, as its "cost" in a search in
    which the edges of cheapest ways are free, and an edge from the root weighs its end's number."""
    graph, cost = reach.graph, reach.cost
    if len(targets.seeds) == 1:
        return reach._replace(cost=np.zeros(len(cost)))
    weights = np.zeros(len(graph.weights))
    weights[graph.offsets[-2] :] = targets.stop
    weights[cost.take(graph.tails()) + graph.weights != cost.take(graph.heads)] = np.inf
    return reach._replace(cost=search(graph.reweighted(weights), len(graph) - 1, progress).cost)
