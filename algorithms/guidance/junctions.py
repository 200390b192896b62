"""What a driver sees at each junction of a route."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import members
from ..network.headings import headings
from ..queries.route import Driven
from ..turns.angles import turn_angles
from ..turns.turns import Turns
from .streets import Street, Streets


class SideRoad(NamedTuple):
    """A road that the route does not take."""

    angle: float
    street: Street
    is_open: bool


class Junction(NamedTuple):
    piece: int
    """The piece of the route that starts here."""
    at_m: float
    before: Street
    after: Street
    angle: float
    """Of the route's turn, in degrees to the left."""
    heading: float
    """On leaving. Those of nearby junctions compare."""
    turns_back: bool
    rounds_tip: bool
    """Whether the turn goes round the tip of a median."""
    branches: list[SideRoad]


class Surroundings:
    def __init__(self, turns: Turns, is_open: np.ndarray, streets: Streets) -> None:
        """`is_open` is from before barriers: a closed road is still an exit to count."""
        self.network, self._medians = turns.network, turns.medians
        self._is_open, self._streets = is_open, streets

    def streets(self, arcs: np.ndarray) -> list[Street]:
        """With roundabouts told by their shape, where the data does not mark them."""
        streets = self._streets.of(arcs >> 1)
        if all(street.is_roundabout is not None for street in streets):
            return streets
        return [
            street._replace(is_roundabout=True) if ring and street.is_roundabout is None else street
            for street, ring in zip(streets, self._medians.on_ring[arcs >> 1].tolist())
        ]

    def junctions(self, driven: Driven) -> list[Junction]:
        """Between each two pieces of one route."""
        network, came, goes = self.network, driven.arc[:-1], driven.arc[1:]
        if not len(goes):
            return []
        owner, others = self._branches(came, goes, driven.enter[1:] == 0)
        arcs = np.concatenate([came ^ 1, goes, others])
        back, onward, aside = np.split(headings(network, arcs), [len(came), 2 * len(came)])
        streets = self.streets(np.concatenate([driven.arc, others]))

        branches: list[list[SideRoad]] = [[] for _ in came]
        seen = (
            turn_angles(back[owner], aside).tolist(),
            streets[len(driven.arc) :],
            self._is_open[others].tolist(),
        )
        for at, *branch in zip(owner.tolist(), *seen):
            branches[at].append(SideRoad(*branch))
        angle = turn_angles(back, onward)
        columns = (
            range(1, len(driven.arc)),
            np.cumsum(driven.length_m).tolist(),
            streets,
            streets[1:],
            angle.tolist(),
            onward.tolist(),
            (network.track[came ^ 1] == network.track[goes]).tolist(),
            self._medians.at_tip(came, goes, angle).tolist(),
            branches,
        )
        return list(map(Junction._make, zip(*columns)))

    def _branches(
        self, came: np.ndarray, goes: np.ndarray, at_junction: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """Each other arc, after the turn that it belongs to. Of arcs on one line, an open one."""
        offsets, leaving = self.network.leaving
        owner, at = members(offsets, self.network.head[came])
        arcs, track = leaving[at], self.network.track
        other = (track[arcs] != track[came ^ 1][owner]) & (track[arcs] != track[goes][owner])
        rows = np.flatnonzero(other & at_junction[owner])
        rows = rows[np.argsort(~self._is_open[arcs[rows]], kind="stable")]
        rows = rows[np.unique(owner[rows] * len(track) + track[arcs[rows]], return_index=True)[1]]
        return owner[rows], arcs[rows]
