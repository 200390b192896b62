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
    leads_away: bool
    """Whether it looks like a way on, though it may be closed to this vehicle or at this hour."""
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
    enters_gap: bool
    """Whether this turn and the next make a U-turn through a gap in a median."""
    branches: list[SideRoad]


class Surroundings:
    def __init__(self, turns: Turns, is_open: np.ndarray, streets: Streets) -> None:
        """`is_open` goes by arc, and is from before barriers."""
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
        sides = turn_angles(back[owner], aside).tolist(), streets[len(driven.arc) :]
        for at, arc, side, street in zip(owner.tolist(), others.tolist(), *sides):
            is_open = self._is_open.item(arc)
            if street.is_path and not (is_open or self._is_open[arc ^ 1]):
                continue
            # Where the data does not say, a road that is closed both ways is taken for two-way.
            is_signed = street.traffic[arc & 1] if street.traffic else not self._is_open[arc ^ 1]
            branches[at].append(SideRoad(side, street, is_open or is_signed, is_open))
        angle = turn_angles(back, onward)
        twos = np.arange(len(came) - 1)[:, None] + (0, 1)
        runs = np.column_stack([came[twos], goes[1:]])
        columns = (
            range(1, len(driven.arc)),
            np.cumsum(driven.length_m).tolist(),
            streets,
            streets[1:],
            angle.tolist(),
            onward.tolist(),
            (network.track[came ^ 1] == network.track[goes]).tolist(),
            self._medians.at_tip(came, goes, angle).tolist(),
            [*self._medians.through_gap(runs, back[twos], onward[twos]).tolist(), False],
            branches,
        )
        return list(map(Junction._make, zip(*columns)))

    def _branches(
        self, came: np.ndarray, goes: np.ndarray, at_junction: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """Each other arc, after the turn that it belongs to. Of arcs on one line, an open one, or
        else one of an open link."""
        offsets, leaving = self.network.leaving
        owner, at = members(offsets, self.network.head[came])
        arcs, track = leaving[at], self.network.track
        other = (track[arcs] != track[came ^ 1][owner]) & (track[arcs] != track[goes][owner])
        rows = np.flatnonzero(other & at_junction[owner])
        rows = rows[np.lexsort((~self._is_open[arcs[rows] ^ 1], ~self._is_open[arcs[rows]]))]
        rows = rows[np.unique(owner[rows] * len(track) + track[arcs[rows]], return_index=True)[1]]
        return owner[rows], arcs[rows]
