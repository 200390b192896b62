"""The best tour that is found for an errand, and what it has to leave out."""

from __future__ import annotations

import math
from enum import Enum, auto
from typing import NamedTuple

import numpy as np

from ..progress import SILENT, Progress
from ..turn_methods.line_graph import LineGraph
from . import exact
from .driving import Tour, drive
from .insertion import first_round
from .local_search import improved
from .settling import settled
from .table import cost_table
from .visits import Visits

_MANY_VISITS = 5
"""More visits for each task than a road network has."""


class Obstacle(Enum):
    """Why a task is left out."""

    NO_WAY_IN = auto()
    NO_WAY_OUT = auto()
    OTHER_TASKS = auto()
    """It can be reached and left, but not in one tour with the others."""


class Solution(NamedTuple):
    tour: Tour
    order: list[int]
    """The tasks that are served, without task 0."""
    left_out: dict[int, Obstacle]
    is_exact: bool


def best_tour(
    line_graph: LineGraph, visits: Visits, progress: Progress = SILENT
) -> Solution | None:
    """The tour that serves as many tasks as it can; None if there is no way to the end."""
    offsets, is_exact = visits.offsets, exact.is_small(visits.offsets)
    kind = np.float64 if is_exact else np.float32
    table = cost_table(line_graph, visits, kind, progress.part(0, 0.3))
    if is_exact:
        found = exact.best_round(table, offsets, progress.part(0.3, 0.9))
    else:
        found = searched_round(table, offsets, visits.opposites(), progress.part(0.3, 0.9))
    if found is None:
        return None
    order = visits.task[found[1:-1]].tolist()
    missing = sorted(set(range(1, len(visits.places))).difference(order))
    left_out = {task: _obstacle(table, found, slice(*offsets[task : task + 2])) for task in missing}
    del table
    layers = [[visits.all[visit]] for visit in found[1:-1]]
    tour = drive(line_graph, visits, layers, progress.part(0.9, 1))
    return Solution(tour, order, left_out, is_exact)


def searched_round(
    table: np.ndarray, offsets: np.ndarray, opposite: np.ndarray, progress: Progress = SILENT
) -> list[int] | None:
    """A good round of many tasks. The table's costs are changed."""
    found = first_round(table, offsets, progress.part(0, 0.05))
    if found is None or len(found) < 4:
        return found
    done = 0.05
    if len(table) > _MANY_VISITS * len(offsets):
        found, done = _by_tasks_alone(table, offsets, found, progress.part(done, 0.5)), 0.5
    return improved(table, offsets, opposite, found, progress.part(done, 1))


def _by_tasks_alone(
    table: np.ndarray, offsets: np.ndarray, found: list[int], progress: Progress
) -> list[int]:
    """The round, or a better one whose order was chosen as if every visit of a task were as good
    as its best. Where very many roads meet at the stops, that is nearly true and far quicker."""
    tasks = np.flatnonzero(np.diff(offsets))
    starts, numbers = offsets[tasks], np.arange(len(tasks) + 1)
    least = np.minimum.reduceat(np.minimum.reduceat(table, starts, axis=1), starts)
    order = (starts.searchsorted(found, "right") - 1).tolist()
    order = tasks[improved(least, numbers, numbers[:-1], order, progress)].tolist()
    rounds = found, settled(table, offsets, order)
    return min(rounds, key=lambda own: math.fsum(table[own[:-1], own[1:]].tolist()))


def _obstacle(table: np.ndarray, found: list[int], own: slice) -> Obstacle:
    is_reached = (table[found, own] < np.inf).any(axis=0)
    if not is_reached.any():
        return Obstacle.NO_WAY_IN
    leads_on = (table[own, found][is_reached] < np.inf).any()
    return Obstacle.OTHER_TASKS if leads_on else Obstacle.NO_WAY_OUT
