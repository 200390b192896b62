"""The costs from many starts to many ends: one tree for each start."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np

from ..arrays import owners
from ..network.stops import Stop, merge_coincident
from ..progress import SILENT, Progress
from ..turn_methods.line_graph import LineGraph
from .reach import Reach, end_seeds, reach_in, reach_within, start_seeds
from .stop_ways import direct_costs, surroundings


def cost_rows(
    line_graph: LineGraph,
    starts: Sequence[Stop],
    ends: Sequence[Stop],
    max_cost: float = math.inf,
    progress: Progress = SILENT,
) -> Iterator[np.ndarray]:
    """For each start its cost to every end; infinite with no route within `max_cost`."""
    if not starts:
        return
    stops = merge_coincident(line_graph.turns.network, [*starts, *ends])
    starts, ends = stops[: len(starts)], stops[len(starts) :]
    targets = _Targets(line_graph, ends, progress)
    limit = max_cost * (1 + 1e-9)
    if limit == math.inf:
        # One window serves all starts, and grows when one of them needs it to.
        anchors = surroundings(line_graph.turns.network, [*starts, *ends])[0]
        windows = line_graph.blocks.windows(anchors, float(np.ptp(anchors, axis=0).max()) / 2)
        window = next(windows)
    for done, (start, direct) in enumerate(
        zip(starts, direct_costs(line_graph.turns, starts, ends))
    ):
        progress.report(done / len(starts))
        if limit < math.inf:
            row = targets.costs(direct, reach_within(line_graph, start, limit, progress))
            yield np.where(row <= limit, row, np.inf)
            continue
        while True:
            reach = reach_in(window, start_seeds(line_graph, start), limit, progress)
            row = targets.costs(direct, reach)
            if (row[row < np.inf] <= reach.horizon).all():
                break
            window = next(windows)
        yield row


class _Targets:
    def __init__(self, line_graph: LineGraph, ends: Sequence[Stop], progress: Progress) -> None:
        self._count = len(ends)
        seeds = []
        for end in ends:
            progress.check()
            seeds.append(end_seeds(line_graph, end))
        self._end = owners(np.array([len(own) for own in seeds], int))
        self._node = np.array([node for own in seeds for node, _ in own], int)
        self._rest = np.array([cost for own in seeds for _, cost in own], float)

    def costs(self, direct: list[tuple[int, float]], reach: Reach) -> np.ndarray:
        row = np.full(self._count, np.inf)
        np.minimum.at(row, self._end, reach.at(self._node) + self._rest)
        for index, cost in direct:
            row[index] = min(row[index], cost)
        return row
