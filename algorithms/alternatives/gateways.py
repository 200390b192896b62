"""Gateway shortest paths (Lombard and Church, 1993; thesis 5.3.5): the cheapest route that is
forced through a given place. Nothing keeps it from a detour to get there."""

from __future__ import annotations

import numpy as np

from ..progress import Progress
from .pool import Pool
from .settings import Settings, Shortfall
from .trees import Trees

TRIES_PER_CANDIDATE = 20


def gateway_candidates(trees: Trees, pool: Pool, settings: Settings, progress: Progress) -> None:
    """Add to the pool the cheapest path through each gateway. Gateways are arcs, spread evenly over
    all that a route within the limit can drive."""
    nodes = trees.meeting(settings.stretch_limit, settings.stretch_limit)
    # Junctions are numbered along a curve through the map, and any run of multiples of the golden
    # ratio covers a range evenly. The order of a junction's nodes must not change the sample.
    trip = trees.trip
    junction = np.where(nodes < trip.source, trip.junction[nodes], nodes)
    nodes = nodes[np.lexsort((trip.state[nodes], junction))]
    nodes = nodes[np.argsort(np.arange(len(nodes)) * 0.6180339887498949 % 1, kind="stable")]
    tries = TRIES_PER_CANDIDATE * settings.candidates
    for node in trees.one_per_path(nodes[:tries]):
        progress.report(len(pool.candidates) / settings.candidates)
        if not pool.offer_within(settings.candidates, trees.via(node)):
            return
    if len(nodes) > tries:
        pool.limits.add(Shortfall.CANDIDATES)
