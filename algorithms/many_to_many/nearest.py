"""The nearest end of each start: by the hierarchy, or by one tree from all the ends at once."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..graph.dijkstra import search
from ..network.stops import ON_JUNCTION_M, Stop
from ..progress import SILENT, Progress
from ..queries.reach import Reach, WindowSearch
from ..queries.stop_ways import direct_costs
from ..turn_methods.line_graph import LineGraph
from . import plan
from .matrix import exact_rows
from .seeds import SeedTable, seed_tables


class Nearest(NamedTuple):
    end: list[int]
    """For each start, the position of its nearest end: the first of equals, and -1 for none."""
    bounds: np.ndarray | None
    """For each node of the line graph, a lower bound on its cost to any end; None if no tree was
    grown."""


def nearest_ends(
    line_graph: LineGraph, starts: Sequence[Stop], ends: Sequence[Stop], progress: Progress = SILENT
) -> Nearest:
    """The nearest end of each start. There must be at least one start and one end."""
    if plan.for_costs(line_graph, len(starts), len(ends)).hierarchy:
        rows = exact_rows(line_graph, starts, ends, np.inf, progress)
        return Nearest([int(row.argmin()) if row.min() < np.inf else -1 for row in rows], None)

    turns = line_graph.turns
    sources, targets = seed_tables(line_graph, starts, ends, progress)
    starts, ends = sources.stops, targets.stops
    seeds = list(zip(targets.node.tolist(), targets.weight.tolist()))
    searches = WindowSearch(line_graph, True, turns.rounding.rounded, [*starts, *ends])
    reach = searches.as_far_as(sources.costs_in, seeds, progress)
    window, costs = reach.window, sources.costs_in(reach)

    first = np.full(len(starts), np.inf)
    best = reach.at(sources.node) + sources.weight == costs[sources.stop]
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


def _first_ends(reach: Reach, targets: SeedTable, progress: Progress) -> Reach:
    """For each node, the first of the ends that are nearest to it, as its "cost" in a search in
    which the edges of cheapest ways are free, and an edge from the root weighs its end's number."""
    graph, cost = reach.graph, reach.cost
    if len(targets.stops) == 1:
        return reach._replace(cost=np.zeros(len(cost)))
    weights = np.zeros(len(graph.weights))
    weights[graph.offsets[-2] :] = targets.stop
    weights[cost.take(graph.tails()) + graph.weights != cost.take(graph.heads)] = np.inf
    return reach._replace(cost=search(graph.reweighted(weights), len(graph) - 1, progress).cost)
