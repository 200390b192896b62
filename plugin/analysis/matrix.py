"""The costs between two lists of points."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...algorithms.progress import SILENT, Progress
from ...algorithms.queries.effort import matrix_trees
from ...algorithms.queries.matrix import cost_rows
from ..i18n import tr
from ..log import Log
from ..reading.points import Point, stops_of
from ..reading.routing import Routing
from .preparing import prepare_if_repaid


def cost_matrix(
    routing: Routing,
    starts: Sequence[Point],
    ends: Sequence[Point],
    max_cost: float,
    log: Log,
    progress: Progress = SILENT,
) -> Iterator[np.ndarray]:
    """For each start its cost to every end; infinite with no route within `max_cost`."""
    router, sources, targets = routing.router, stops_of(starts), stops_of(ends)
    line_graph, done = router.line_graph(progress.part(0, 0.03)), 0.03
    if not router.is_prepared:
        trees = matrix_trees(line_graph, sources, targets, max_cost, progress.quiet())
        if prepare_if_repaid(routing, trees, log, progress.part(done, 0.6)):
            line_graph, done = router.line_graph(), 0.6
    rows = cost_rows(line_graph, sources, targets, max_cost, progress.part(done, 1))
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
