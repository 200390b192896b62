"""The cost matrix, a row for each pair."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np

from ...compat import make_fields
from ...formats.roads import Roads
from ...reading.stops.points import Point
from .destination import NO_GEOMETRY, Destination, Schema
from .id_fields import trip_ids
from .summary import Summary

NO_END = -1
_ROWS_AT_ONCE = 20_000


class MatrixRows(NamedTuple):
    """Some rows of the matrix, as columns. Starts and ends are positions in their layers."""

    start: np.ndarray
    end: np.ndarray
    cost: np.ndarray
    time_s: np.ndarray | None = None
    length_m: np.ndarray | None = None
    rank: np.ndarray | None = None


def write_matrix(
    destination: Destination,
    roads: Roads,
    starts: Sequence[Point],
    ends: Sequence[Point],
    matrix: Iterable[MatrixRows],
    time_and_length: bool = False,
    nearest: int = 0,
) -> Summary:
    start_id, end_id = trip_ids(starts, ends)
    more: dict[str, type] = {"time_s": float, "length_m": float} if time_and_length else {}
    more |= {"rank": int} if nearest else {}
    fields = make_fields(
        start_id=start_id.kind, end_id=end_id.kind, cost=float, cost_unit=str, **more
    )
    rows = destination(Schema(fields, NO_GEOMETRY, roads.crs))
    if rows:
        rows.size_limit.expect(len(starts) * min(nearest or len(ends), len(ends)))
    start_cells = np.array([start_id.cell(start.id) for start in starts], object)
    end_cells = np.array([*(end_id.cell(end.id) for end in ends), None], object)  # NO_END is last
    count, extremes = 0, Summary()
    for block in matrix:
        if len(finite := block.cost[block.cost < np.inf]):
            count += len(finite)
            extremes.add([float(finite.min()), float(finite.max())])
        for first in range(0, len(block.cost), _ROWS_AT_ONCE):
            if rows:
                part = slice(first, first + _ROWS_AT_ONCE)
                empty = block.cost[part] == np.inf
                columns = [
                    start_cells[block.start[part]].tolist(),
                    end_cells[block.end[part]].tolist(),
                    _cells(block.cost[part], empty),
                    [roads.cost_unit] * len(empty),
                    *(_cells(getattr(block, name)[part], empty) for name in more),
                ]
                rows.add_columns(columns)
    return Summary(count, extremes.best, extremes.worst)


def _cells(values: np.ndarray, empty: np.ndarray) -> list[Any]:
    cells = values.astype(object)
    cells[empty] = None
    return cells.tolist()
