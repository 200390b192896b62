"""Further tours in the best one's order, by other roads.

The roads of the tours so far are made dearer, in both directions, and the legs are searched again.
The heaviest penalty that keeps the tour within the stretch is taken.
"""

from __future__ import annotations

import numpy as np

from ..progress import SILENT, Progress
from ..queries.route import Driven, within
from ..turn_methods.line_graph import LineGraph
from .driving import Tour, drive
from .tour import Solution
from .visits import Visits

MOST_OVERLAP = 0.75
"""The share of an earlier tour's cost, the required streets aside, whose roads another may use."""
_PENALTIES = (4.0, 2.0, 1.2, 0.8, 0.5, 0.3, 0.15, 0.05)
"""What a road costs more for each tour that has used it, as shares of its cost."""


def further_tours(
    line_graph: LineGraph,
    visits: Visits,
    best: Solution,
    count: int,
    max_stretch: float,
    progress: Progress = SILENT,
) -> list[Tour]:
    """Up to `count` tours that differ from the best and from each other, the cheapest first."""
    turns, track = visits.turns, visits.turns.network.track
    road = np.repeat(np.minimum(track[0::2], track[1::2]) >> 1, 2)
    is_free = ~np.isin(road, road[[arc for street in visits.streets for arc in street]])
    arc_cost = np.where(turns.costs.open & is_free, turns.costs.arc, 0)

    def use(tour: Tour) -> np.ndarray:
        """What the tour spends on each road that it is free to avoid."""
        driven = Driven(turns, [tour.route])
        return np.bincount(road[driven.arc], driven.cost * is_free[driven.arc], len(road) // 2)

    layers = [visits.of_task(task) for task in best.order]
    tours, uses = list[Tour](), [use(best.tour)]
    for done in range(count):
        users = sum(own > 0 for own in uses) + np.zeros(len(road) // 2)
        steps = progress.part(done / count, (done + 1) / count)
        for tried, penalty in enumerate(_PENALTIES):
            part = steps.part(tried / len(_PENALTIES), (tried + 1) / len(_PENALTIES))
            tour = drive(line_graph, visits, layers, part, penalty * users[road] * arc_cost)
            if within(tour.route.cost, best.tour.route.cost, max_stretch):
                break
        else:
            break
        own = use(tour)
        if not all(old[own > 0].sum() < MOST_OVERLAP * old.sum() for old in uses):
            break
        tours.append(tour)
        uses.append(own)
    return sorted(tours, key=lambda tour: tour.route.cost)
