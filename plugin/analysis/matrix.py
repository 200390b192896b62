"""The costs between two lists of points."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...algorithms.progress import SILENT, Progress
from ...algorithms.queries.matrix import cost_rows
from ..i18n import tr
from ..log import Log
from ..reading.points import Point, stops_of
from ..reading.routing import Routing


def cost_matrix(
    routing: Routing,
    starts: Sequence[Point],
    ends: Sequence[Point],
    max_cost: float,
    log: Log,
    progress: Progress = SILENT,
) -> Iterator[np.ndarray]:
    """For each start its cost to every end; infinite with no route within `max_cost`."""
    line_graph = routing.router.line_graph(progress.part(0, 0.03))
    sources, targets = stops_of(starts), stops_of(ends)
    rows = cost_rows(line_graph, sources, targets, max_cost, progress.part(0.03, 1))
    usable, missing = np.array([end.stop is not None for end in ends]), 0
    for start in starts:
        costs = np.full(len(ends), np.inf)
        if start.stop:
            costs[usable] = next(rows)
        missing += int(np.isinf(costs).sum())
        yield costs
    if missing:
        text = tr(
            "{count} pairs have no route, or none within the greatest cost, and their cost is "
            "empty."
        )
        log.warn(text.format(count=missing))
