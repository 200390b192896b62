"""Which way of searching is the quickest for a job, and whether it would repay a hierarchy.

Work is counted in *trees*: searches of the whole graph. Answers never depend on these guesses.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from enum import Enum, auto
from itertools import groupby
from statistics import fmean
from typing import NamedTuple, TypeVar

from ..graph import compiled
from ..graph.hierarchy import Hierarchy
from ..network.stops import Stop
from ..progress import Progress
from ..queries.reach import area_between, reach_within
from ..queries.stop_ways import surroundings
from ..turn_methods.line_graph import LineGraph

Item = TypeVar("Item")
PREPARING_TREES = 50
"""The work of building a hierarchy of roads."""
SWEEP_TREES = 0.05
"""The work of a sweep over the whole hierarchy, for each root."""
NOTICED_NODES = 1_000_000
"""The number of nodes that take half a second to search. Less is not worth saving."""
PATHS_PER_NODE = 4
"""How many paths contraction looks at in the time that a search takes for one node."""
NODES_PER_TRIP = 50_000
"""How many nodes a hierarchy sweeps in the time that it takes for one route."""
PLAIN_SLOWDOWN = 3
"""How many times longer a tree takes without SciPy."""
MOST_CELLS_HELD = 1 << 26
"""The largest matrix by trees towards the ends. They give columns, so all of it is held at once."""
MOST_SHARED_ENDS = 20
"""The most ends that single trips share trees to, as each tree is kept."""


class Sharing(Enum):
    """Which trips share a tree."""

    NONE = auto()
    SAME_START = auto()
    SAME_END = auto()


class Plan(NamedTuple):
    """How a job gets its trees."""

    sharing: Sharing
    for_routes: bool
    """Whether weights bear the surcharge that breaks ties between routes."""
    hierarchy: Hierarchy | None = None
    """The hierarchy to sweep, turned the way that the trees grow; None to search."""

    @property
    def towards(self) -> bool:
        return self.sharing == Sharing.SAME_END


def for_costs(line_graph: LineGraph, starts: int, ends: int) -> Plan:
    """The plan for a matrix. Its sweep is restricted to the ends, so it always beats a search."""
    towards = not line_graph.by_cost and ends < starts and starts * ends <= MOST_CELLS_HELD
    return Plan(Sharing.SAME_END if towards else Sharing.SAME_START, False, line_graph.by_cost)


def for_bundles(
    line_graph: LineGraph,
    starts: Sequence[Stop],
    ends: Sequence[Stop],
    limit: float,
    progress: Progress,
) -> Plan:
    """The plan for whole trees. Their sweep spans the graph, so small searches can beat it."""
    towards, roots = len(ends) < len(starts), min(len(starts), len(ends))
    own, hierarchy = line_graph.by_cost and line_graph.by_weight, None
    if (
        own
        and roots > 1
        and matrix_trees(line_graph, starts, ends, limit, progress) > SWEEP_TREES * roots
    ):
        hierarchy = own.reversed() if towards else own
    return Plan(Sharing.SAME_END if towards else Sharing.SAME_START, True, hierarchy)


def for_single_trips(
    line_graph: LineGraph, trips: Sequence[Sequence[Stop]], scale: float, best_only: bool
) -> tuple[Sharing, float]:
    """What trips that are searched in turn should share, and the work that a hierarchy would save.

    The job is `scale` times these trips, each given by its stops. Unless only the best route is
    wanted, a trip needs two trees of its own.
    """
    if line_graph.by_cost or (line_graph.by_weight and best_only):
        return Sharing.NONE, 0
    # Trees take from the hierarchy only where they would span the whole graph.
    work = {Sharing.NONE: scale * len(trips) * trip_trees(line_graph, trips, best_only)}
    if best_only and len(trips[0]) == 2:
        work[Sharing.SAME_START] = scale * sum(1 for _ in groupby(start for start, _ in trips))
        if (ends := len({end for _, end in trips})) <= MOST_SHARED_ENDS:
            work[Sharing.SAME_END] = ends
    return min(work.items(), key=lambda way: way[1])


def suits_bundles(line_graph: LineGraph, trips: int, roots: int) -> bool:
    """Whether a tree for each root beats a search for each trip."""
    return trips >= roots * max(2, len(line_graph.graph) / NODES_PER_TRIP)


def trip_trees(
    line_graph: LineGraph, trips: Sequence[Sequence[Stop]], windows: bool = True
) -> float:
    """The work of an average trip, given by its stops. Searches in `windows` may be left out."""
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
    """The work of a search from each stop of the side that has fewer."""
    roots = min(starts, ends, key=len)
    if _slowed(len(roots)) < PREPARING_TREES:
        return len(roots)  # at most, which is near enough
    if max_cost == math.inf:
        stops = [*_sample(starts, 50), *_sample(ends, 50)]
        return len(roots) * line_graph.blocks.first_share(*area_between(line_graph, stops))
    reaches = (reach_within(line_graph, stop, max_cost, progress) for stop in _sample(roots, 3))
    # Cutting out a window takes about a fifth as long as searching all of it.
    nodes = fmean((reach.cost < math.inf).sum() + len(reach.cost) / 5 for reach in reaches)
    return len(roots) * nodes / len(line_graph.graph)


def is_noticed(line_graph: LineGraph, trees: float) -> bool:
    """Whether this much work keeps a user waiting."""
    return _slowed(trees) * len(line_graph.graph) > NOTICED_NODES


def repays(line_graph: LineGraph, trees: float) -> bool:
    """Whether building a hierarchy first would save a noticeable part of this work."""
    return is_noticed(line_graph, trees - PREPARING_TREES / _slowed(1))


def path_budget(line_graph: LineGraph, trees: float) -> float:
    """How many paths contraction may look at before it has taken as long as these trees would."""
    return PATHS_PER_NODE * _slowed(trees) * len(line_graph.graph)


def _slowed(trees: float) -> float:
    return trees if compiled.AVAILABLE else trees * PLAIN_SLOWDOWN


def _sample(items: Sequence[Item], count: int) -> Sequence[Item]:
    return items[:: max(len(items) // count, 1)][:count]
