"""Costs under which the best routes are those that the drivers took.

It is an averaged perceptron on the logarithms of the costs. For each trip, the arcs
that only the best route has get dearer, and those that only the driver took get cheaper. What is
learnt is the mean of the costs along the way, so an arc that no trip disputes keeps its time.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...network.network import Network
from ...progress import Progress
from .best_routes import BestRoutes
from .drives import Drive

_STEP = 0.04
_MOST = np.log(4.0)
"""No cost strays further from its time than by this factor."""
_TRIPS_A_MEAN = 16
_LEAST_ARCS = 3
_MOST_WINDING = 3.0
"""A drive that is so many times as long as the line between its ends is more than one trip."""
REPRODUCED = 0.8
"""A route reproduces a trip if it has this share of its length."""


class Preference:
    def __init__(self, same: np.ndarray) -> None:
        """`same` is, for each arc, the one whose factor it shares."""
        self._same = same
        self._now, self._mean = np.zeros((2, len(same)))

    @property
    def factors(self) -> np.ndarray:
        """What each arc's time is multiplied by: the mean over the latest pass."""
        return np.exp(self._mean[self._same])

    def learn(self, routes: BestRoutes, trips: Sequence[Drive], progress: Progress) -> None:
        """Go through the trips once."""
        time_s, now = routes.turns.costs.time_s, self._now
        costs, total, means = time_s * np.exp(now), np.zeros(len(now)), 0
        for done, trip in enumerate(trips, 1):
            progress.report(done / len(trips))
            if (best := routes.find(trip, costs, progress)) is not None:
                offered, driven = set(best.tolist()), set(trip.arcs.tolist())
                for own, step in ((offered - driven, _STEP), (driven - offered, -_STEP)):
                    arcs = np.fromiter(own, np.int64)
                    now[arcs] = np.clip(now[arcs] + step, -_MOST, _MOST)
                    costs[arcs] = time_s[arcs] * np.exp(now[arcs])
            if done % _TRIPS_A_MEAN == 0 or done == len(trips):
                total += now
                means += 1
        if means:
            self._mean = total / means


def reproduced(
    routes: BestRoutes, costs: np.ndarray, trips: Sequence[Drive], progress: Progress
) -> np.ndarray:
    """A mask of the trips that the best route under these costs reproduces."""
    found = np.zeros(len(trips), bool)
    for row, trip in enumerate(trips):
        progress.report(row / len(trips))
        if (best := routes.find(trip, costs, progress)) is not None:
            length_m = routes.turns.network.length_m[trip.arcs >> 1]
            found[row] = length_m[np.isin(trip.arcs, best)].sum() >= REPRODUCED * length_m.sum()
    return found


def trips_of(drive: Drive, network: Network) -> Iterator[Drive]:
    """The parts of a drive that each head for one place. A round trip is cut at its far end."""
    waiting = [drive]
    while waiting:
        own = waiting.pop()
        if len(own.arcs) < _LEAST_ARCS:
            continue
        arcs = own.arcs[np.minimum(own.place.astype(np.int64), len(own.arcs) - 1)]
        space = network.ground.geocentric(network.junction_xy[network.head[arcs]])
        from_start, to_end = (np.linalg.norm(space - space[end], axis=1) for end in (0, -1))
        if network.length_m[own.arcs[1:] >> 1].sum() <= _MOST_WINDING * from_start[-1]:
            yield own
        elif 0 < (far := int((from_start + to_end).argmax())) < len(space) - 1:
            waiting += [own.between(far, len(space) - 1), own.between(0, far)]
