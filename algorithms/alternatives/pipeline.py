"""A few dissimilar routes: a method makes candidates, the pool tests them, and a few are chosen."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import Enum, auto

import numpy as np

from ..network.stops import Stop
from ..progress import SILENT, Progress
from ..queries.route import Route
from ..turn_methods.line_graph import LineGraph
from .bidirectional import bidirectional_candidates
from .dispersion import quality
from .gateways import gateway_candidates
from .iterative_penalty import penalty_candidates
from .minimax import minimax_candidates
from .plateaus import plateau_candidates
from .pool import Pool
from .selection import choose
from .settings import Method, Settings
from .trees import grow_trees

_CANDIDATES = {
    Method.PLATEAUS: plateau_candidates,
    Method.BIDIRECTIONAL: bidirectional_candidates,
    Method.ITERATIVE_PENALTY: penalty_candidates,
    Method.MINIMAX: minimax_candidates,
    Method.GATEWAYS: gateway_candidates,
}


class Shortfall(Enum):
    """What may have kept further routes out."""

    STRETCH = auto()
    OVERLAP = auto()
    LOCAL_OPTIMALITY = auto()
    TESTS = auto()
    PRUNING = auto()


@dataclass(frozen=True, eq=False)
class Alternatives:
    routes: list[Route]
    """The best first, and the rest by cost."""
    overlap: np.ndarray
    dissimilarity: np.ndarray
    proven: bool = True
    candidates: int = 1
    tests: int = 0
    shortfall: tuple[Shortfall, ...] = ()

    @property
    def quality(self) -> float | None:
        count = len(self.routes)
        return quality(self.dissimilarity, list(range(count))) if count > 1 else None


def find_alternatives(
    line_graph: LineGraph, start: Stop, end: Stop, settings: Settings, progress: Progress = SILENT
) -> Alternatives | None:
    """None if there is no route."""
    if start.same_place(end):
        return Alternatives([Route.of(line_graph.turns, [])], np.ones((1, 1)), np.zeros((1, 1)))
    pool = gather(line_graph, start, end, settings, progress.part(0, 0.85))
    if pool is None:
        return None
    best, *others = (candidate.route for candidate in pool.candidates)
    others.sort(key=lambda route: route.cost)
    routes = [best, *(replace(route, cost=max(route.cost, best.cost)) for route in others)]
    choice = choose(line_graph.turns, routes, settings, progress.part(0.85, 1))
    chosen = sorted(choice.chosen)

    return Alternatives(
        [routes[i] for i in chosen],
        choice.overlap[np.ix_(chosen, chosen)],
        choice.dissimilarity[np.ix_(chosen, chosen)],
        choice.proven,
        len(routes),
        pool.tests,
        _shortfall(pool, len(chosen), settings) if len(chosen) < settings.k else (),
    )


def _shortfall(pool: Pool, chosen: int, settings: Settings) -> tuple[Shortfall, ...]:
    trees, stretch = pool.trees, settings.max_stretch
    within = trees.meeting(stretch, stretch)
    pruned = len(trees.meeting(settings.pruning, stretch)) < len(within)
    cut_off = trees.goes_beyond(within)
    causes = {
        Shortfall.STRETCH: cut_off and stretch < np.inf,
        Shortfall.OVERLAP: pool.too_alike or len(pool.candidates) > chosen,
        Shortfall.LOCAL_OPTIMALITY: pool.not_optimal,
        Shortfall.TESTS: pool.untested,
        Shortfall.PRUNING: settings.method == Method.PLATEAUS
        and (pruned or (cut_off and stretch > 2 * settings.pruning)),
    }
    return tuple(cause for cause, applies in causes.items() if applies)


def gather(
    line_graph: LineGraph, start: Stop, end: Stop, settings: Settings, progress: Progress = SILENT
) -> Pool | None:
    """The candidates that passed their tests."""
    stretch = settings.max_stretch
    if settings.method == Method.PLATEAUS:
        # A plateau lies in both trees, so its route costs at most their two radii.
        stretch = min(stretch, 2 * settings.pruning)
    trees = grow_trees(line_graph, start, end, stretch, progress.part(0, 0.4))
    if trees is None:
        return None
    pool = Pool(trees, settings)
    if settings.k > 1:
        _CANDIDATES[settings.method](trees, pool, settings, progress.part(0.4, 1))
    return pool
