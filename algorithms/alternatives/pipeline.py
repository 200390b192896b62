"""A few dissimilar routes: a method makes candidates, the pool tests them, and a few are chosen."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..network.stops import Stop
from ..progress import SILENT, Progress
from ..queries.route import Route
from ..turn_methods.line_graph import LineGraph
from ..turns.turns import Turns
from .bidirectional import bidirectional_candidates
from .dispersion import quality
from .gateways import gateway_candidates
from .iterative_penalty import penalty_candidates
from .logit import route_shares
from .minimax import minimax_candidates
from .plateaus import plateau_candidates
from .pool import Pool
from .selection import choose
from .settings import CandidateMethod, Settings, Shortfall
from .shortfall import causes
from .trees import Trees, grow_trees

_CANDIDATES = {
    CandidateMethod.PLATEAUS: plateau_candidates,
    CandidateMethod.BIDIRECTIONAL: bidirectional_candidates,
    CandidateMethod.ITERATIVE_PENALTY: penalty_candidates,
    CandidateMethod.MINIMAX: minimax_candidates,
    CandidateMethod.GATEWAYS: gateway_candidates,
}


@dataclass(frozen=True, eq=False)
class Alternatives:
    routes: list[Route]
    """The best first, and the rest by cost."""
    overlap: np.ndarray
    dissimilarity: np.ndarray
    shares: np.ndarray
    """The part of the travellers that takes each route."""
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
    """The best route and its alternatives; None if there is no route."""
    turns = line_graph.turns
    if start.same_place(end):
        return select(turns, [Route.of(turns, [])], settings, progress)
    pool = gather(line_graph, start, end, settings, progress.part(0, 0.85))
    if pool is None:
        return None
    routes = [candidate.route for candidate in pool.candidates]
    found = replace(select(turns, routes, settings, progress.part(0.85, 1)), tests=pool.tests)
    if len(found.routes) == settings.k:
        return found

    # Judge the other limits without that on overlap. If it alone is in the way, say no more.
    why = pool.limits & {Shortfall.CANDIDATES}
    if Shortfall.OVERLAP in pool.limits and len(routes) < settings.k:
        pool = fill(pool.trees, replace(settings, max_overlap=1.0), progress.quiet())
    if len(pool.candidates) > len(found.routes):
        why.add(Shortfall.OVERLAP)
    if len(pool.candidates) < settings.k:
        why |= causes(line_graph, start, end, pool, settings, progress.quiet())
    return replace(found, shortfall=tuple(sorted(why)))


def select(
    turns: Turns, candidates: Sequence[Route], settings: Settings, progress: Progress = SILENT
) -> Alternatives:
    """The routes chosen from the candidates, of which the best route must be first."""
    best, others = candidates[0], sorted(candidates[1:], key=lambda route: route.cost)
    routes = [best, *(replace(route, cost=max(route.cost, best.cost)) for route in others)]
    choice = choose(turns, routes, settings, progress)
    chosen = sorted(choice.chosen)
    routes = [routes[i] for i in chosen]
    return Alternatives(
        routes,
        choice.overlap[np.ix_(chosen, chosen)],
        choice.dissimilarity[np.ix_(chosen, chosen)],
        route_shares(turns, routes, settings.theta),
        choice.proven,
        len(candidates),
    )


def gather(
    line_graph: LineGraph, start: Stop, end: Stop, settings: Settings, progress: Progress = SILENT
) -> Pool | None:
    """The candidates that passed their tests."""
    stretch = settings.stretch_limit
    if settings.method == CandidateMethod.PLATEAUS:
        # A plateau lies in both trees, so its route costs at most their two radii.
        stretch = min(stretch, 2 * settings.pruning)
    trees = grow_trees(line_graph, start, end, stretch, progress.part(0, 0.4))
    return None if trees is None else fill(trees, settings, progress.part(0.4, 1))


def fill(trees: Trees, settings: Settings, progress: Progress = SILENT) -> Pool:
    """The candidates that passed their tests, from trees that reach as far as the settings need."""
    pool = Pool(trees, settings, progress)
    if settings.k > 1:
        _CANDIDATES[settings.method](trees, pool, settings, progress)
    return pool
