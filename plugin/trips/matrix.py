"""The cost matrix, written row by row."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ...algorithms.queries.matrix import cost_rows
from ..compat import make_fields
from ..i18n import tr
from ..reading.load import load_routing
from ..tools.job import Job
from ..writing.route_layers import Summary
from .many import starts_and_ends


def write_matrix(job: Job) -> dict[str, Any]:
    routing = load_routing(job, job.progress.part(0, 0.1))
    starts, ends, (start_id, end_id) = starts_and_ends(job, routing)
    line_graph = routing.router.line_graph(job.progress.part(0.12, 0.15))
    # As for MAX_STRETCH, 0 is no limit: a dialog cannot always leave a number empty.
    max_cost = job.optional_number("MAX_COST") or math.inf
    sources, targets = ([point.stop for point in points if point.stop] for points in (starts, ends))
    rows = cost_rows(line_graph, sources, targets, max_cost, job.progress.part(0.15, 1))

    fields = make_fields(start_id=start_id.kind, end_id=end_id.kind, cost=float, cost_unit=str)
    sink = job.sink("OUTPUT", fields, QgsWkbTypes.Type.NoGeometry, routing.roads.crs)
    end_cells, usable = (
        [end_id.cell(end.id) for end in ends],
        [end.stop is not None for end in ends],
    )
    summary, unit = Summary(), routing.roads.cost_unit
    for start in starts:
        costs = np.full(len(ends), np.inf)
        if start.stop:
            costs[usable] = next(rows)
        summary.add(costs[costs < np.inf].tolist())
        if sink:
            start_cell = start_id.cell(start.id)
            for end_cell, cost in zip(end_cells, costs.tolist()):
                sink.add([start_cell, end_cell, cost if cost < math.inf else None, unit])

    if missing := len(starts) * len(ends) - summary.count:
        text = tr(
            "{count} pairs have no route, or none within the greatest cost, and their cost is "
            "empty."
        )
        job.log.warn(text.format(count=missing))
    return summary.numbers()
