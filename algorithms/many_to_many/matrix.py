"""The costs from many starts to many ends: by the hierarchy, or by a tree for each stop of the
side that has fewer. The sums are exact, so all three ways give the same numbers."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np

from ..arrays import owners
from ..hierarchy.prepared import PreparedGraph
from ..hierarchy.rphast import cost_table
from ..network.stops import Stop, merge_coincident
from ..progress import SILENT, Progress
from ..queries.reach import Reach, reach_in, reach_within, searched_graph, seeds_of
from ..queries.stop_ways import direct_costs, surroundings
from ..turn_methods.line_graph import LineGraph

MOST_CELLS_HELD = 1 << 26
"""Trees from the ends give columns, so no row is known until all are."""


def cost_rows(
    line_graph: LineGraph,
    starts: Sequence[Stop],
    ends: Sequence[Stop],
    max_cost: float = math.inf,
    progress: Progress = SILENT,
) -> Iterator[np.ndarray]:
    """For each start its cost to every end; infinite with no route within `max_cost`."""
    rounding = line_graph.turns.rounding
    limit = max_cost * (1 + 1e-9) + rounding.tie_break
    for row in exact_rows(line_graph, starts, ends, limit, progress):
        yield np.where(row <= limit, rounding.tidied(row), np.inf)


def exact_rows(
    line_graph: LineGraph,
    starts: Sequence[Stop],
    ends: Sequence[Stop],
    limit: float,
    progress: Progress,
) -> Iterator[np.ndarray]:
    """The sums of rounded costs. Those beyond the limit may be too high."""
    turns = line_graph.turns
    stops = merge_coincident(turns.network, [*starts, *ends])
    starts, ends = stops[: len(starts)], stops[len(starts) :]
    rows: Iterator[np.ndarray]
    if not (starts and ends):
        rows = (np.zeros(0) for _ in starts)
    elif isinstance(line_graph, PreparedGraph) and line_graph.by_cost:
        sources = Terminals(line_graph, starts, False, progress).seeds
        targets = Terminals(line_graph, ends, True, progress).seeds
        rows = cost_table(line_graph.by_cost, sources, targets, progress)
    elif len(ends) < len(starts) and len(starts) * len(ends) <= MOST_CELLS_HELD:
        rows = iter(np.array(list(_by_trees(line_graph, ends, starts, True, limit, progress))).T)
    else:
        rows = _by_trees(line_graph, starts, ends, False, limit, progress)
    for row, direct in zip(rows, direct_costs(turns, starts, ends)):
        for end, cost in direct:
            row[end] = min(row[end], turns.rounding.rounded(cost))
        yield row


class Terminals:
    """Many stops' seeds, also as flat arrays."""

    def __init__(
        self, line_graph: LineGraph, stops: Sequence[Stop], towards: bool, progress: Progress
    ) -> None:
        self.seeds = []
        for stop in stops:
            progress.check()
            self.seeds.append(seeds_of(line_graph, stop, towards))
        self.stop = owners(np.array([len(own) for own in self.seeds], int))
        self.node = np.array([node for own in self.seeds for node, _ in own], int)
        self.cost = np.array([cost for own in self.seeds for _, cost in own], float)

    def costs_in(self, reach: Reach) -> np.ndarray:
        """Of each stop, in a tree that grew the other way."""
        costs = np.full(len(self.seeds), np.inf)
        np.minimum.at(costs, self.stop, reach.at(self.node) + self.cost)
        return costs


def area_of(line_graph: LineGraph, stops: Sequence[Stop]) -> tuple[np.ndarray, float]:
    """The anchors and radius of a window for trips between any two of the stops."""
    anchors = surroundings(line_graph.turns.network, stops)[0]
    return anchors, float(np.ptp(anchors, axis=0).max()) / 2


def _by_trees(
    line_graph: LineGraph,
    roots: Sequence[Stop],
    others: Sequence[Stop],
    towards: bool,
    limit: float,
    progress: Progress,
) -> Iterator[np.ndarray]:
    terminals = Terminals(line_graph, others, not towards, progress)
    if limit == math.inf:
        # One window serves all roots, and grows when one of them needs it to.
        windows = line_graph.blocks.windows(*area_of(line_graph, [*roots, *others]))
        graphs = ((w, searched_graph(line_graph, w, towards, rounded=True)) for w in windows)
        window, graph = next(graphs)
    for done, root in enumerate(roots):
        progress.report(done / len(roots))
        if limit < math.inf:
            yield terminals.costs_in(reach_within(line_graph, root, limit, progress, towards, True))
            continue
        while True:
            reach = reach_in(window, graph, seeds_of(line_graph, root, towards), progress)
            costs = terminals.costs_in(reach)
            if (costs[costs < np.inf] <= reach.horizon).all():
                break
            window, graph = next(graphs)
        yield costs
