"""From candidates to the chosen few, by the user's measure and way of selecting."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..progress import Progress
from ..queries.overlap import shared_costs
from ..queries.route import Driven, Route
from ..turns.turns import Turns
from .areas import area_dissimilarity
from .buffers import buffer_dissimilarity
from .dispersion import best_set, greedy, quality
from .measures import akgun_dissimilarity, overlaps, thesis_dissimilarity
from .minimax import minimax
from .settings import CandidateMethod, Measure, Selection, Settings


class Choice(NamedTuple):
    chosen: list[int]
    overlap: np.ndarray
    dissimilarity: np.ndarray
    proven: bool
    """Whether no better set is among the candidates."""


def choose(turns: Turns, routes: Sequence[Route], settings: Settings, progress: Progress) -> Choice:
    """The routes chosen as the settings say. The best route must be the first candidate."""
    costs = np.array([route.cost for route in routes])
    driven = Driven(turns, routes)
    shared = shared_costs(driven, driven)
    overlap = overlaps(shared, routes)
    if settings.measure == Measure.THESIS or len(routes) == 1:
        dissimilarity = thesis_dissimilarity(shared, costs, settings.beta)
    elif settings.measure == Measure.AKGUN:
        dissimilarity = akgun_dissimilarity(shared, costs)
    elif settings.measure == Measure.AREA:
        dissimilarity = area_dissimilarity(turns, routes)
    else:
        width_m = settings.buffer_width_m
        dissimilarity = buffer_dissimilarity(turns, routes, width_m, progress.part(0, 0.7))

    allowed = overlap <= settings.overlap_limit + 1e-9
    if settings.selection == Selection.CHEAPEST_FIRST:
        return Choice(cheapest_first(costs, allowed, settings.k), overlap, dissimilarity, False)
    distance = np.where(allowed, dissimilarity, -math.inf)
    starts = [greedy(distance, settings.k)]
    if settings.method == CandidateMethod.MINIMAX and settings.measure == Measure.THESIS:
        starts.append(minimax(shared, costs, settings.beta, allowed, settings.k))
    if settings.selection == Selection.GREEDY:
        return Choice(starts[-1], overlap, dissimilarity, False)
    start = max(starts, key=lambda chosen: (len(chosen), quality(distance, chosen)))
    chosen, proven = best_set(distance, settings.k, start, progress.part(0.7, 1))
    return Choice(chosen, overlap, dissimilarity, proven)


def cheapest_first(costs: np.ndarray, allowed: np.ndarray, k: int) -> list[int]:
    """Take the candidates by rising cost, each if it is allowed beside all those taken."""
    return greedy(np.where(allowed, -costs, -math.inf), k)
