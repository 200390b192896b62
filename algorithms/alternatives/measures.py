"""How different two routes are (thesis 5.2 and 5.8). Each function gives a matrix over routes."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import equal_rows, run_starts
from ..queries.route import Driven, Route
from ..turns.turns import Turns

_ITEMS_AT_ONCE = 4096


def shared_costs(turns: Turns, routes: Sequence[Route]) -> np.ndarray:
    """The cost of the arcs that both routes drive. An arc that both drive twice counts twice."""
    driven = Driven(turns, routes)
    piece = equal_rows(driven.arc, driven.enter, driven.leave)
    order = np.lexsort((piece, driven.route))
    first = np.flatnonzero(run_starts(driven.route[order], piece[order]))
    time_driven = np.arange(len(order)) - np.repeat(first, np.diff(first, append=len(order)))
    item = equal_rows(piece[order], time_driven)
    return shared_weight(len(routes), driven.route[order], item, driven.cost[order])


def shared_weight(
    set_count: int, member_of: np.ndarray, item: np.ndarray, weight: np.ndarray
) -> np.ndarray:
    """For every two sets, the weight of the items in both. Items are numbered from 0."""
    shared = np.zeros((set_count, set_count))
    order = np.argsort(item)
    cuts = item[order].searchsorted(np.arange(0, item.max(initial=0) + 1, _ITEMS_AT_ONCE))
    for rows in np.split(order, cuts[1:]):
        column = item[rows] % _ITEMS_AT_ONCE
        holds = np.zeros((set_count, column.max(initial=0) + 1))
        holds[member_of[rows], column] = 1
        weights = np.zeros(holds.shape[1])
        weights[column] = weight[rows]
        shared += (holds * weights) @ holds.T
    return np.minimum(shared, shared.T)


def overlaps(shared: np.ndarray, routes: Sequence[Route]) -> np.ndarray:
    """Shared cost over the cheaper route's cost."""
    costs = np.array([route.cost for route in routes])
    return _ratio(shared, np.minimum.outer(costs, costs), 0.0)


def thesis_dissimilarity(shared: np.ndarray, costs: np.ndarray, beta: float) -> np.ndarray:
    """D′: how little two routes overlap, traded against how near their costs are."""
    cheaper, dearer = np.minimum.outer(costs, costs), np.maximum.outer(costs, costs)
    return beta * (1 - _ratio(shared, cheaper, 0.0)) + (1 - beta) * _ratio(cheaper, dearer, 1.0)


def akgun_dissimilarity(shared: np.ndarray, sizes: np.ndarray) -> np.ndarray:
    """D of Akgün, Erkut and Batta (2000): one less the mean of the two shared fractions."""
    fraction = _ratio(shared, np.broadcast_to(sizes, shared.shape), 0.0)
    return 1 - (fraction + fraction.T) / 2


def _ratio(part: np.ndarray, whole: np.ndarray, if_nothing: float) -> np.ndarray:
    ratio = np.divide(part, whole, out=np.full(part.shape, if_nothing), where=whole > 0)
    return np.minimum(ratio, 1.0)
