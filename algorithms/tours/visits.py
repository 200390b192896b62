"""What a tour has to do, and the turn states in which each task can be done."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import offsets_of
from ..network.stops import Stop, merge_coincident
from ..queries.route import Piece
from ..queries.shortest_route import Departure, departure
from ..queries.stop_ways import ways_in
from ..turns.turns import Turns

Street = tuple[int, ...]
"""The open arcs of a street. Driving any one of them, from end to end, serves it."""


@dataclass(frozen=True)
class Errand:
    """What a tour is asked to do."""

    start: Stop
    end: Stop | None
    """None to finish wherever is best."""
    stops: Sequence[Stop] = ()
    streets: Sequence[Street] = ()
    via_uturns: bool = False


class Visit(NamedTuple):
    task: int
    state: int
    at: float
    """The fraction of the state's arc that lies behind."""
    is_whole: bool = False
    """Whether that arc must have been entered at its tail, as a street's must. A stop on such an
    arc has a visit of either kind."""


def streets_of(turns: Turns, links: np.ndarray, both_sides: bool) -> list[list[Street]]:
    """For each link, its street, or with `both_sides` one for each direction that is open. Links
    that are drawn on one line have the same streets, and a closed one has none."""
    network, is_open, found = turns.network, turns.costs.open, []
    for link in links.tolist():
        tracks = sorted(set(network.track[2 * link : 2 * link + 2].tolist()))
        sides = [tuple(a for a in network.on_track(track) if is_open[a]) for track in tracks]
        found.append(list(filter(None, sides if both_sides else [sum(sides, ())])))
    return found


class Visits:
    """An errand's tasks, stops first, and their visits. Task t has `offsets[t]:offsets[t + 1]`.
    Stops at one place are one task, and those at the start belong to task 0."""

    def __init__(self, turns: Turns, errand: Errand) -> None:
        self.turns, self._via_uturns = turns, errand.via_uturns
        given = [errand.start, errand.end or errand.start, *errand.stops]
        start, end, *stops = merge_coincident(turns.network, given)
        self.end = errand.end and end
        self.places = [start]
        """Where each task is."""
        self.task_of_stop = self._add_stops(stops)
        self.first_street = len(self.places)
        self.streets = errand.streets
        self.places += map(self._place_of, errand.streets)

        required = {arc for street in errand.streets for arc in street}
        self.all = [Visit(0, -1, 0.0)]
        for task, stop in enumerate(self.places[1 : self.first_street], 1):
            for state, _, at in ways_in(turns, stop):
                self.all.append(Visit(task, state, at))
                if stop.arcs and turns.arc.item(state) in required:
                    self.all.append(Visit(task, state, at, True))
        for task, street in enumerate(errand.streets, self.first_street):
            self.all += [Visit(task, s, 1.0, True) for arc in street for s in turns.states_of(arc)]
        self.task = np.array([visit.task for visit in self.all], np.int64)
        self.offsets = offsets_of(np.bincount(self.task, minlength=len(self.places)))
        self.ends = [Visit(0, s, at) for s, _, at in ways_in(turns, end)] if self.end else []
        """The ways to stand at the end."""

    def of_task(self, task: int) -> list[Visit]:
        return self.all[self.offsets[task] : self.offsets[task + 1]]

    def departure(self, visit: Visit) -> Departure:
        """The ways on from a visit. VIA_UTURNS is for stops alone."""
        arrival = Piece(visit.state, 0.0, visit.at) if visit.task else None
        may_turn = self._via_uturns and visit.task < self.first_street
        return departure(self.turns, self.places[visit.task], arrival, may_turn)

    def opposites(self) -> np.ndarray:
        """For each visit, the one of its task that faces the other way; itself if there is none."""
        track, arc = self.turns.network.track.data, self.turns.arc.data
        facing: dict[tuple[int, int, bool], int] = {}
        for number, (task, state, _, is_whole) in enumerate(self.all[1:], 1):
            facing.setdefault((task, track[arc[state]], is_whole), number)
        others = (
            facing.get((task, track[arc[state] ^ 1], is_whole), number)
            for number, (task, state, _, is_whole) in enumerate(self.all[1:], 1)
        )
        return np.array([0, *others], np.int64)

    def _add_stops(self, stops: Sequence[Stop]) -> list[int]:
        tasks: dict[object, int] = {}
        numbers = []
        for stop in (self.places[0], *stops):
            task = tasks.setdefault((stop.junction, stop.arcs, stop.wrong_side), len(tasks))
            if task == len(self.places):
                self.places.append(stop)
            numbers.append(task)
        return numbers[1:]

    def _place_of(self, street: Street) -> Stop:
        """A stop that draws a search's window round the street, and at which nobody turns."""
        x, y = self.turns.network.junction_xy[self.turns.network.head[street[0]]].tolist()
        arcs = tuple((arc, 1.0) for arc in street)
        return Stop((x, y), arcs=arcs, wrong_side=frozenset(street))


def came_from_tail(visit: Visit, stand: Piece) -> bool:
    """Whether a route that stands here after the visit has come along its arc from the tail."""
    return visit.is_whole and stand.state == visit.state
