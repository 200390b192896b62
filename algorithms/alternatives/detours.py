"""Whether no subpath of a route costs over a factor times the cheapest way between its ends: the
uniformly bounded stretch of Abraham et al. (2010; thesis 5.3.7).

Subpaths are those of `local_optimality`, of any cost, with the turns at their two ends. One search
from each node would settle it. Few are needed, since a tree from any root r bounds all the others:
the way from u to v costs at least the way from r to v less that from r to u.
"""

from __future__ import annotations

import numpy as np

from ..graph.dijkstra import grow
from ..progress import Progress
from .trees import Trees


def keeps_to(
    factor: float, trees: Trees, nodes: np.ndarray, along: np.ndarray, progress: Progress
) -> bool:
    """Whether no subpath costs over `factor` times the cheapest way. The path must be within the
    trees' limit on stretch, and `along` is the cost at each of its nodes."""
    trip = trees.trip
    arc_cost = trip.arc_costs(nodes)
    rounding = trip.turns.tie_break * len(nodes) + 1e-9 * along[-1]
    # The two trees, and the last one grown here.
    rooted = np.array(
        [trees.forward.cost[nodes], -trees.backward.cost[nodes], np.zeros(len(nodes))]
    )
    for first in range(len(nodes) - 2):
        later = slice(first + 1, None)
        own = along[later] - along[first]
        least = (own - arc_cost[later]) / factor + arc_cost[later] - rounding
        bound = (rooted[:, later] - rooted[:, first, None]).max(axis=0)
        in_doubt = np.flatnonzero(bound < least)
        if len(in_doubt):
            radius = float(own[in_doubt[-1]])
            tree = grow(trip.graph, int(nodes[first]), progress, radius)
            if (tree.cost[nodes[later]] < least).any():
                return False
            rooted[2] = np.minimum(tree.cost[nodes], radius)
    return True
