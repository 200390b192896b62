"""The costs from many starts to many ends."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np

from ..network.stops import Stop
from ..progress import SILENT, Progress
from ..queries.stop_ways import direct_costs
from ..turn_methods.line_graph import LineGraph
from . import plan
from .grower import TreeGrower
from .seeds import seed_tables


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
    """For each start, the sums of rounded costs. Those beyond the limit may be too high."""
    if not (starts and ends):
        yield from (np.zeros(0) for _ in starts)
        return
    turns, way = line_graph.turns, plan.for_costs(line_graph, len(starts), len(ends))
    out, into = seed_tables(line_graph, starts, ends, progress)
    rows = TreeGrower(line_graph, out, into, way, limit).cost_rows(progress)
    for row, direct in zip(rows, direct_costs(turns, out.stops, into.stops)):
        for end, cost in direct:
            row[end] = min(row[end], turns.rounding.rounded(cost))
        yield row
