"""The cost matrix, a row for each pair."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import chain, islice, repeat

import numpy as np

from ..compat import make_fields
from ..formats.roads import Roads
from ..reading.points import Point
from .destination import NO_GEOMETRY, Destination, Schema
from .id_fields import trip_ids
from .summary import Summary

_ROWS_AT_ONCE = 10_000


def write_matrix(
    destination: Destination,
    roads: Roads,
    starts: Sequence[Point],
    ends: Sequence[Point],
    matrix: Iterable[np.ndarray],
) -> Summary:
    start_id, end_id = trip_ids(starts, ends)
    fields = make_fields(start_id=start_id.kind, end_id=end_id.kind, cost=float, cost_unit=str)
    rows = destination(Schema(fields, NO_GEOMETRY, roads.crs))
    if rows:
        rows.room.expect(len(starts) * len(ends))
    start_cells = (start_id.cell(start.id) for start in starts)
    end_cells = [end_id.cell(end.id) for end in ends]
    matrix, count, extremes = iter(matrix), 0, Summary()
    while block := list(islice(matrix, 1 + _ROWS_AT_ONCE // (1 + len(ends)))):
        costs = np.concatenate(block)
        if len(found := costs[costs < np.inf]):
            count += len(found)
            extremes.add([float(found.min()), float(found.max())])
        if rows:
            repeated = (repeat(cell, len(ends)) for cell in islice(start_cells, len(block)))
            cells = costs.astype(object)
            cells[costs == np.inf] = None
            rows.add_columns(
                [
                    list(chain.from_iterable(repeated)),
                    end_cells * len(block),
                    cells.tolist(),
                    [roads.cost_unit] * len(costs),
                ]
            )
    return Summary(count, extremes.best, extremes.worst)
