"""The cost matrix, a row for each pair."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

import numpy as np

from ..compat import make_fields
from ..formats.roads import Roads
from ..reading.points import Point
from .destination import NO_GEOMETRY, Destination, Schema
from .id_fields import trip_ids
from .summary import Summary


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
    summary, end_cells = Summary(), [end_id.cell(end.id) for end in ends]
    for i, costs in enumerate(matrix):
        summary.add(costs[costs < np.inf].tolist())
        if rows:
            start_cell = start_id.cell(starts[i].id)
            for end_cell, cost in zip(end_cells, costs.tolist()):
                rows.add([start_cell, end_cell, cost if cost < math.inf else None, roads.cost_unit])
    return summary
