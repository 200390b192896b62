"""The costs between two lists of points."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

import numpy as np

from ...algorithms.many_to_many.bundle import Bundles
from ...algorithms.many_to_many.matrix import cost_rows
from ...algorithms.many_to_many.totals import LENGTH_M, TIME_S, route_totals
from ...algorithms.network.costs import Strategy
from ...algorithms.progress import SILENT, Progress
from ...algorithms.turn_methods.line_graph import LineGraph
from ..i18n import tr
from ..log import Log
from ..reading.network.routing import Routing
from ..reading.stops.points import Point, stops_of
from ..writing.layers.matrix_table import NO_END, MatrixRows
from .preparing import prepare_for_trees

_COSTS_AT_ONCE = 10_000
_ROUTES_AT_ONCE = 2_000_000
"""Trees towards the ends are grown anew for each such block."""


@dataclass(frozen=True)
class MatrixSettings:
    max_cost: float = math.inf
    nearest: int = 0
    """How many ends each start keeps; 0 for all."""
    time_and_length: bool = False


def cost_matrix(
    routing: Routing,
    starts: Sequence[Point],
    ends: Sequence[Point],
    settings: MatrixSettings,
    log: Log,
    progress: Progress = SILENT,
) -> Iterator[MatrixRows]:
    """Start by start. A cost is infinite with no route within the greatest cost."""
    router, sources, targets = routing.router, stops_of(starts), stops_of(ends)
    line_graph, done = router.line_graph(progress.part(0, 0.03)), 0.03
    preparing, passes = progress.part(done, 0.6), 1 + settings.time_and_length
    if prepare_for_trees(routing, sources, targets, log, preparing, settings.max_cost, passes):
        line_graph, done = router.line_graph(), 0.6
    progress = progress.part(done, 1)
    of_costs = progress.part(0, 0.3) if settings.time_and_length else progress
    rows = _rows(line_graph, starts, ends, settings.max_cost, of_costs)
    at_once = _ROUTES_AT_ONCE if settings.time_and_length else _COSTS_AT_ONCE
    size, missing = 1 + at_once // (1 + min(settings.nearest or len(ends), len(ends))), 0
    for first in range(0, len(starts), size):
        own = islice(rows, size)
        block = _nearest(own, first, settings.nearest) if settings.nearest else _all(own, first)
        missing += int(np.isinf(block.cost).sum())
        if settings.time_and_length:
            span = first / len(starts), min((first + size) / len(starts), 1)
            part = progress.part(0.3, 1).part(*span)
            block = _measured(block, line_graph, starts, ends, settings.max_cost, part)
        yield block
    if missing and settings.nearest:
        text = tr(
            "{count} start points reach no end, or none within the greatest cost. Each has one "
            "row, with no end and no cost."
        )
        log.warn(text.format(count=missing))
    elif missing:
        text = tr(
            "{count} pairs have no route, or none within the greatest cost, and their cost is "
            "empty."
        )
        log.warn(text.format(count=missing))


def _rows(
    line_graph: LineGraph,
    starts: Sequence[Point],
    ends: Sequence[Point],
    max_cost: float,
    progress: Progress,
) -> Iterator[np.ndarray]:
    rows = cost_rows(line_graph, stops_of(starts), stops_of(ends), max_cost, progress)
    usable = np.array([end.stop is not None for end in ends], bool)
    for start in starts:
        costs = np.full(len(ends), np.inf)
        if start.stop:
            costs[usable] = next(rows)
        yield costs


def _all(rows: Iterator[np.ndarray], first: int) -> MatrixRows:
    costs = np.array(list(rows))
    start, end = np.indices(costs.shape).reshape(2, -1)
    return MatrixRows(first + start, end, costs.ravel())


def _nearest(rows: Iterator[np.ndarray], first: int, count: int) -> MatrixRows:
    """Ends that tie go by their order in the layer."""
    columns = []
    for start, costs in enumerate(rows, first):
        furthest = np.partition(costs, count - 1)[count - 1] if count < len(costs) else np.inf
        near = np.flatnonzero((costs <= furthest) & (costs < np.inf))
        near = near[np.argsort(costs[near], kind="stable")[:count]]
        end, cost = (near, costs[near]) if len(near) else (np.array([NO_END]), np.array([np.inf]))
        columns.append((np.full(len(end), start), end, cost, np.arange(1, len(end) + 1)))
    starts, end, cost, rank = map(np.concatenate, zip(*columns))
    return MatrixRows(starts, end, cost, rank=rank)


def _measured(
    block: MatrixRows,
    line_graph: LineGraph,
    starts: Sequence[Point],
    ends: Sequence[Point],
    max_cost: float,
    progress: Progress,
) -> MatrixRows:
    routed = np.flatnonzero(block.cost < np.inf)
    start, end = _among_stops(starts)[block.start[routed]], _among_stops(ends)[block.end[routed]]
    stops = stops_of(starts), stops_of(ends)
    bundles = Bundles(line_graph, *stops, start, end, progress.quiet(), max_cost)
    # What the cost itself measures is not added up again.
    known = {Strategy.FASTEST: TIME_S, Strategy.SHORTEST: LENGTH_M}
    costs = line_graph.turns.costs
    asked = [
        own for own in (TIME_S, LENGTH_M) if costs.is_scaled or own != known.get(costs.strategy)
    ]
    columns = {TIME_S: block.cost.copy(), LENGTH_M: block.cost.copy()}
    for measure, totals in zip(asked, route_totals(bundles, asked, progress)):
        columns[measure][routed] = totals.round(9)
    return block._replace(time_s=columns[TIME_S], length_m=columns[LENGTH_M])


def _among_stops(points: Sequence[Point]) -> np.ndarray:
    """The position of each point that snapped, among those that did."""
    return np.cumsum([point.stop is not None for point in points], dtype=int) - 1
