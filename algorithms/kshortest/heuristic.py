"""The thesis's heuristic (4.4, Algorithm 4.3): deviations follow the backward tree, and one whose
tree path makes a needless loop is dropped rather than repaired. Routes can so be missed."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ..graph.window import WindowTooSmall
from ..progress import Progress
from ..queries.loops import Loops
from ..queries.trip_graph import TripGraph
from .bounded_queue import BoundedQueue
from .deviation_tree import DeviationTree
from .paths import Path, sidetracks
from .suffixes import BackwardTree


def heuristic(trip: TripGraph, k: int, stretch: float, progress: Progress) -> Iterator[Path]:
    graph, loops = trip.sealed, Loops(trip)
    tree = BackwardTree(trip, loops, trip.tree_to_target(progress, sealed=True))
    best = tree.to_target[trip.source]
    if best == math.inf:
        return
    candidates = BoundedQueue(k, trip.ceiling(best, stretch))
    candidates.push(best, tree.suffix((trip.source,)).nodes.astype(np.int32))
    found: DeviationTree | None = None
    cheapest_dropped = math.inf
    while candidates:
        progress.check()
        cost, nodes = candidates.pop()
        if trip.outside in nodes:
            raise WindowTooSmall
        yield Path.of(cost, nodes, certain=cost <= cheapest_dropped)

        # All edges up to the deviation node were tried for an earlier path.
        own = found.add(nodes)[0] + 1 if found else 0
        found = found or DeviationTree(nodes)
        along = graph.costs_along(nodes)
        for bound, fork, edge in zip(*sidetracks(graph, nodes[own:], along[own:], tree.cost)):
            if bound > candidates.bar:
                break
            suffix, end = tree.suffix((int(graph.heads[edge]),)), own + fork + 1
            path = np.concatenate([nodes[:end], suffix.nodes])
            costs = np.concatenate([along[:end], suffix.along + (bound - suffix.cost)])
            if loops.first_needless(path, costs) is None:
                candidates.push(float(bound), path.astype(np.int32))
            else:
                cheapest_dropped = min(cheapest_dropped, float(bound))
