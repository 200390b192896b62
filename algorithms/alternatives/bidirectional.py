"""The bidirectional heuristic (thesis 5.4): make many paths where the two searches meet, select a
few, and repair those until they are locally optimal."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..progress import Progress
from .local_optimality import LocalOptimality
from .pool import Candidate, Pool
from .selection import choose
from .settings import Settings, Shortfall
from .trees import Trees

ROUNDS = 10


def bidirectional_candidates(
    trees: Trees, pool: Pool, settings: Settings, progress: Progress
) -> None:
    """Add to the pool the most different of the meeting paths, each repaired. Repairs can turn
    different paths into one. The thesis then returns fewer; here the next most different ones are
    repaired, for a few rounds."""
    paths = meeting_paths(trees, settings, progress.part(0, 0.3))
    unrepaired = paths.candidates
    pool.limits |= paths.limits
    optimality = LocalOptimality(trees.trip, settings.alpha * pool.best_cost, progress.quiet())
    for done in range(ROUNDS):
        progress.report(0.3 + 0.7 * done / ROUNDS)
        if pool.has_enough or len(unrepaired) == 1:
            return
        routes = [candidate.route for candidate in unrepaired]
        chosen = choose(trees.trip.turns, routes, settings, progress.quiet()).chosen[1:]
        for index in chosen:
            candidate = repaired(unrepaired[index], optimality, pool)
            if candidate is not unrepaired[index]:
                pool.limits.add(Shortfall.LOCAL_OPTIMALITY)
            pool.offer(candidate.nodes)
        unrepaired = [path for index, path in enumerate(unrepaired) if index not in chosen]


def repaired(candidate: Candidate, optimality: LocalOptimality, pool: Pool) -> Candidate:
    """The candidate with its detours replaced by cheapest ways (Algorithm 5.2). Each replacement
    makes the path cheaper, so this ends."""
    changed = 0
    while detour := optimality.find_detour(candidate, changed):
        nodes = candidate.nodes
        shortcut = optimality.shortcut(candidate, detour)
        changed = detour.first
        better = pool.candidate(np.array([*nodes[:changed], *shortcut, *nodes[detour.last + 1 :]]))
        if better.along[-1] >= candidate.along[-1]:
            break  # beside a link that is priced out of use, the gain was a rounding error
        candidate = better
    return candidate


def meeting_paths(trees: Trees, settings: Settings, progress: Progress) -> Pool:
    """The paths through the nodes at which two searches that take turns would meet first."""
    # A repair may yet take out a detour.
    paths = Pool(trees, replace(settings, max_stretch=settings.stretch_limit, max_detour=math.inf))
    there, back = trees.forward, trees.backward
    nodes = trees.meeting(settings.stretch_limit, settings.stretch_limit)
    nodes = nodes[np.argsort(np.maximum(there.cost[nodes], back.cost[nodes]), kind="stable")]
    for node in trees.one_per_path(nodes):
        progress.report(len(paths.candidates) / settings.candidates)
        if not paths.offer_within(settings.candidates, trees.via(node)):
            break
    return paths
