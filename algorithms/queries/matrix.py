"""The costs from many starts to many ends: one tree for each start."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np

from ..arrays import owners
from ..network.stops import Stop
from ..progress import SILENT, Progress
from ..turn_methods.line_graph import LineGraph
from .reach import Reach, doors_in, doors_out, reach_in, reach_within
from .shortest_route import surroundings, ways_out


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
    targets = _Targets(line_graph, ends, progress)
    limit = max_cost * (1 + 1e-9)
    if limit == math.inf:
        # One window serves all starts, and grows when one of them needs it to.
        anchors = surroundings(line_graph.turns.network, [*starts, *ends])[0]
        windows = line_graph.blocks.windows(anchors, float(np.ptp(anchors, axis=0).max()) / 2)
        window = next(windows)
    for done, start in enumerate(starts):
        progress.report(done / len(starts))
        if limit < math.inf:
            row = targets.costs(start, reach_within(line_graph, start, limit, progress))
            yield np.where(row <= limit, row, np.inf)
            continue
        while True:
            reach = reach_in(window, doors_out(line_graph, start), limit, progress)
            row = targets.costs(start, reach)
            if (row[row < np.inf] <= reach.horizon).all():
                break
            window = next(windows)
        yield row


class _Targets:
    def __init__(self, line_graph: LineGraph, ends: Sequence[Stop], progress: Progress) -> None:
        self._turns, self._count = line_graph.turns, len(ends)
        self._on_arc: dict[int, list[tuple[int, float]]] = {}
        self._on_junction: dict[int, list[int]] = {}
        doors = []
        for index, end in enumerate(ends):
            progress.check()
            doors.append(doors_in(line_graph, end))
            if end.junction >= 0:
                self._on_junction.setdefault(end.junction, []).append(index)
            for arc, at in end.arcs:
                self._on_arc.setdefault(arc, []).append((index, at))
        self._end = owners(np.array([len(own) for own in doors], int))
        self._node = np.array([node for own in doors for node, _ in own], int)
        self._rest = np.array([cost for own in doors for _, cost in own], float)

    def costs(self, start: Stop, reach: Reach) -> np.ndarray:
        row = np.full(self._count, np.inf)
        np.minimum.at(row, self._end, reach.at(self._node) + self._rest)
        # Ends that are reached before the first junction is passed.
        row[self._on_junction.get(start.junction, [])] = 0
        for arc, behind in ways_out(self._turns, start):
            for index, at in self._on_arc.get(arc, ()):
                if at >= behind:
                    row[index] = min(row[index], self._turns.costs.arc[arc] * (at - behind))
        return row
