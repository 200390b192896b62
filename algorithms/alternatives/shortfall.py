"""Why a trip got fewer routes than were asked for. A limit is named only if it kept some out."""

from __future__ import annotations

import math

from ..kshortest.ranking import k_shortest
from ..network.stops import Stop
from ..progress import Progress
from ..queries.route import within
from ..turn_methods.line_graph import LineGraph
from .pool import Pool
from .settings import CandidateMethod, Settings, Shortfall

_ROUTES_TO_LOOK_AT = 64


def causes(
    line_graph: LineGraph,
    start: Stop,
    end: Stop,
    pool: Pool,
    settings: Settings,
    progress: Progress,
) -> set[Shortfall]:
    """Why a pool that had no limit on overlap holds fewer than k candidates."""
    found = set(pool.limits)
    if Shortfall.CANDIDATES in found:
        return found  # the method stopped before it came to the limit on cost
    trees, limit, best = pool.trees, settings.stretch_limit, pool.best_cost
    ranking = k_shortest(line_graph, start, end, _ROUTES_TO_LOOK_AT, progress=progress)
    costs = [ranked.cost for ranked in ranking]
    near = trees.meeting(limit, limit)
    more = len(costs) == _ROUTES_TO_LOOK_AT and trees.goes_beyond(near)

    def any_beyond(stretch: float) -> bool:
        return stretch < math.inf and (more or not within(costs[-1], best, stretch))

    if any_beyond(limit):
        found.add(Shortfall.STRETCH if limit == settings.max_stretch else Shortfall.DETOUR)
    others_within = sum(within(cost, best, limit) for cost in costs) > len(pool.candidates)
    if settings.method == CandidateMethod.ITERATIVE_PENALTY and others_within:
        found.add(Shortfall.PENALTY)
    if settings.method == CandidateMethod.PLATEAUS:
        pruned = len(trees.meeting(settings.pruning, limit)) < len(near) and others_within
        if pruned or (limit > 2 * settings.pruning and any_beyond(2 * settings.pruning)):
            found.add(Shortfall.PRUNING)
    return found
