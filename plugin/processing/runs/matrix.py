"""The costs between two point layers."""

from __future__ import annotations

import math
from typing import Any

from ...analysis.matrix import MatrixSettings, cost_matrix
from ...writing.layers.matrix_table import write_matrix
from ..job import Job
from .network import load_network, read_snapping
from .one_trip import cost_numbers
from .stops import point_layer


def find_costs(job: Job) -> dict[str, Any]:
    # As for MAX_STRETCH, 0 is no limit: a dialog cannot always leave a number empty.
    max_cost = job.optional_number("MAX_COST") or math.inf
    nearest, measured = round(job.optional_number("NEAREST") or 0), job.flag("TIME_AND_LENGTH")
    settings = MatrixSettings(max_cost, nearest, measured)
    routing, snapping = load_network(job, 0.1), read_snapping(job)
    starts, ends = (point_layer(job, side, routing, snapping) for side in ("START", "END"))
    matrix = cost_matrix(routing, starts, ends, settings, job.log, job.progress.part(0.1, 1))
    to, roads = job.output("OUTPUT"), routing.roads
    return cost_numbers(write_matrix(to, roads, starts, ends, matrix, measured, nearest))
