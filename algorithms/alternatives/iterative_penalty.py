"""Iterative penalty (Johnson et al., 1993; thesis 5.3.1): raise the last route's costs and search
again. The rejoin penalty of Bader et al. (2011) also charges for leaving and joining that route,
which discourages small detours but does not rule them out."""

from __future__ import annotations

import numpy as np

from ..graph.dijkstra import grow
from ..progress import Progress
from .pool import Pool
from .settings import Settings
from .trees import Trees

ROUNDS_PER_ROUTE = 5


def penalty_candidates(trees: Trees, pool: Pool, settings: Settings, progress: Progress) -> None:
    trip = trees.trip
    graph, tails = trip.sealed, trip.sealed.tails()
    arc_cost = trip.arc_costs(np.arange(len(graph)))
    # No route within the limit drives anything else, so the searches need not look there.
    weights = np.full(len(graph.weights), np.inf)
    useful = np.isin(graph.heads, trees.meeting(settings.stretch_limit, settings.stretch_limit))
    weights[useful] = graph.weights[useful]

    nodes = pool.candidates[0].nodes
    rounds = ROUNDS_PER_ROUTE * settings.k
    for done in range(rounds):
        progress.report(done / rounds)
        on_route = np.isin(trip.arc, trip.arc[nodes])
        weights += (settings.penalty * arc_cost * on_route)[graph.heads]
        weights[on_route[tails] != on_route[graph.heads]] += settings.rejoin_penalty * trees.best
        tree = grow(graph.reweighted(weights), trip.source, progress)
        nodes = np.array(tree.path_to_root(trip.target)[::-1])
        pool.offer(nodes)
