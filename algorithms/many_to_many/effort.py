"""How much a job would search without a hierarchy, in trees over the whole graph, and so whether
it would repay the building of one. Answers never depend on these guesses."""

from __future__ import annotations

import math
from collections.abc import Sequence
from statistics import fmean
from typing import TypeVar

from ..graph import compiled
from ..network.stops import Stop
from ..progress import Progress
from ..queries.reach import reach_within
from ..queries.stop_ways import surroundings
from ..turn_methods.line_graph import LineGraph
from .matrix import area_of

Item = TypeVar("Item")
PREPARING_TREES = 50
"""What building a hierarchy of roads takes."""
NOTICED_NODES = 1_000_000
"""Searching this many takes half a second. Less is not worth saving."""
PATHS_PER_NODE = 4
"""Contraction looks at this many paths in the time that a search takes for one node."""
NODES_PER_TRIP = 50_000
"""A hierarchy sweeps this many in the time that it takes for one route."""
PLAIN_SLOWDOWN = 3
"""Of a tree without SciPy."""


def trip_trees(
    line_graph: LineGraph, trips: Sequence[Sequence[Stop]], windows: bool = True
) -> float:
    """For an average trip, given by its stops. Searches in `windows` may be left out."""
    network, blocks, trees = line_graph.turns.network, line_graph.blocks, []
    for stops in _sample(trips, 12):
        share = blocks.first_share(*surroundings(network, stops))
        trees.append((len(stops) - 1) * share * (windows or share == 1))
    return fmean(trees)


def matrix_trees(
    line_graph: LineGraph,
    starts: Sequence[Stop],
    ends: Sequence[Stop],
    max_cost: float,
    progress: Progress,
) -> float:
    roots = min(starts, ends, key=len)
    if _slowed(len(roots)) < PREPARING_TREES:
        return len(roots)  # at most, which is near enough
    if max_cost == math.inf:
        stops = [*_sample(starts, 50), *_sample(ends, 50)]
        return len(roots) * line_graph.blocks.first_share(*area_of(line_graph, stops))
    reaches = (reach_within(line_graph, stop, max_cost, progress) for stop in _sample(roots, 3))
    # Cutting out a window takes about a fifth as long as searching all of it.
    nodes = fmean((reach.cost < math.inf).sum() + len(reach.cost) / 5 for reach in reaches)
    return len(roots) * nodes / len(line_graph.graph)


def shares_trees(line_graph: LineGraph, trips: int, roots: int) -> bool:
    """Whether a tree for each root beats a search for each trip."""
    return trips >= roots * max(2, len(line_graph.graph) / NODES_PER_TRIP)


def is_noticed(line_graph: LineGraph, trees: float) -> bool:
    return _slowed(trees) * len(line_graph.graph) > NOTICED_NODES


def repays(line_graph: LineGraph, trees: float) -> bool:
    return is_noticed(line_graph, trees - PREPARING_TREES / _slowed(1))


def path_budget(line_graph: LineGraph, trees: float) -> float:
    """How many paths contraction may look at before it has taken as long as these trees would."""
    return PATHS_PER_NODE * _slowed(trees) * len(line_graph.graph)


def _slowed(trees: float) -> float:
    return trees if compiled.AVAILABLE else trees * PLAIN_SLOWDOWN


def _sample(items: Sequence[Item], count: int) -> Sequence[Item]:
    return items[:: max(len(items) // count, 1)][:count]
