"""A route as steps: one where there is a choice or a new road, and none between."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import offsets_of
from ..network.network import Network
from ..network.stops import Stop
from ..queries.route import Driven
from .folding import folded
from .junctions import Surroundings
from .maneuvers import Maneuver, Move, moves
from .streets import Carrier, Grade, Street, plain

_NAME_WITHIN_M = 100.0
"""A road that begins this soon after a maneuver is the one that it leads onto."""
_TOWARDS_WITHIN_M = 250.0
_LEAST_ROAD_M = 100.0
"""A name that lasts less, such as a bridge's or a square's, is no step of its own."""
_LEAST_NUMBER_M = 5000.0
"""The same between roads that go by numbers, which on a ring road change every few exits."""
_BEARING_M = 40.0


class Step(NamedTuple):
    maneuver: Maneuver
    start: float
    """In pieces of the route: 2.5 is halfway along the third. It lasts until the next starts."""
    street: Street = Street()
    """The road that it leads onto."""
    towards: Street = Street()
    """The road after that one, where that is a slip road or has no name."""
    stays: bool = False
    """Whether the road is the one that was being driven."""
    number: int = 0
    """A roundabout's exit, a via point's number, or the compass bearing of a departure."""
    side: int = 0
    """1 for left round a roundabout and -1 for right, where both are possible."""
    carrier: Carrier | None = None
    """What is boarded or left."""


def route_steps(around: Surroundings, driven: Driven, vias: Sequence[Stop] = ()) -> list[Step]:
    """For one route. The last step is the arrival, and has no length."""
    count = len(driven.arc)
    if not count:
        return [Step(Maneuver.ARRIVE, 0)]
    junctions = around.junctions(driven)
    roads = _Roads(around.streets(driven.arc), driven.length_m.tolist())
    said = folded(list(moves(junctions)))
    ends = [*(move.first.piece for move in said), count]

    bearing = _bearing(around.network, driven, ends[0])
    steps = [Step(Maneuver.DEPART, 0, roads.entered(0, ends[0]), number=bearing)]
    if roads.streets[0].is_ferry:
        board = Step(Maneuver.BOARD, 0, steps[0].street, carrier=roads.streets[0].carrier)
        steps = [steps[0]._replace(street=Street()), board]
    steps += roads.new_names(steps[-1], 0, ends[0])
    for move, end in zip(said, ends[1:]):
        step = roads.step(move, end, steps[-1].street)
        # Part of a motorway may be mapped as a slip road, and nobody joins the road they are on.
        since = roads.streets[int(steps[-1].start) : move.first.piece]
        if step.maneuver != Maneuver.MERGE or not any(map(step.street.same_motorway, since)):
            steps.append(step)
        steps += roads.new_names(steps[-1], move.last.piece, end)
    for at, (step, then) in enumerate(zip(steps, steps[1:])):
        leads_on = then.maneuver == Maneuver.MERGE or (at == 0 and not then.street.is_ferry)
        if leads_on and not step.street.label:
            steps[at] = step._replace(towards=then.street)

    stops = [
        Step(Maneuver.VIA, at, roads.ashore(max(math.ceil(at) - 1, 0)), number=number)
        for number, at in enumerate(_passings(around.network, driven, vias), 1)
    ]
    # A via point comes after the departure, and before a turn that is made at it.
    steps[1:] = sorted([*stops, *steps[1:]], key=lambda step: step.start)
    return [*steps, Step(Maneuver.ARRIVE, count, roads.ashore(-1))]


def step_totals(steps: Sequence[Step], values: np.ndarray) -> np.ndarray:
    """Each step's part of a value that is given for each piece."""
    so_far = np.concatenate([[0], np.cumsum(values)])
    at = np.interp([step.start for step in steps], np.arange(len(so_far)), so_far)
    return np.diff(at, append=so_far[-1])


def step_shapes(network: Network, driven: Driven, steps: Sequence[Step]) -> list[np.ndarray]:
    """The vertices of each step. One of no length has its place, twice."""
    count = len(driven.arc)
    start = np.array([step.start for step in steps], float)
    end = np.append(start[1:], count)
    first = np.minimum(start.astype(int), count - 1)
    counts = np.maximum(np.ceil(end).astype(int) - first, 1)
    piece = np.concatenate([np.arange(a, a + n) for a, n in zip(first, counts)])
    enter, share = driven.enter[piece], (driven.leave - driven.enter)[piece]
    cuts = (enter + share * np.clip(np.repeat(at, counts) - piece, 0, 1) for at in (start, end))
    lines = network.shapes(driven.arc[piece], *cuts).joined(offsets_of(counts))
    return [lines.points(line) for line in range(len(steps))]


class _Roads:
    """The street and the length of each piece. Methods look at pieces `start` up to `end`."""

    def __init__(self, streets: list[Street], length_m: list[float]) -> None:
        self.streets, self._length_m = streets, length_m

    def step(self, move: Move, end: int, told: Street) -> Step:
        """`told` is the road of the step before."""
        start, before = move.last.piece, move.first.before
        carrier = move.last.after.carrier or before.carrier
        if start == end:  # a landing, with a turn at the same place
            return Step(move.maneuver, start, carrier=carrier)
        street = self.entered(start, end)
        stays = bool(street.label) and plain(street.label) in map(plain, (before.label, told.label))
        stays &= carrier is None
        towards = Street() if street.label else self._beyond(start, end)
        if towards.label and towards.label == told.label and told.grade < Grade.MOTORWAY:
            street, towards, stays = towards, Street(), True
        about = move.exit, move.side, carrier
        return Step(move.maneuver, move.first.piece, street, towards, stays, *about)

    def ashore(self, piece: int) -> Street:
        """The piece's street, or none for a ferry."""
        return Street() if self.streets[piece].is_ferry else self.streets[piece]

    def entered(self, start: int, end: int) -> Street:
        """The road to name, past a short piece that has no name or another one."""
        runs = list(self._runs(start, end))
        near = [run for run in runs if sum(self._length_m[start : run[0]]) <= _NAME_WITHIN_M]
        named = [run for run in near if run[1].label]
        lasting = (run for run in named if run[2] >= _least_m(run[1]))
        piece = next(lasting, named[-1] if named else runs[0])[0]
        return self._by_lasting_number(piece, end)

    def new_names(self, step: Step, start: int, end: int) -> Iterator[Step]:
        """A step for each road that this step's runs into with no maneuver. A numbered road goes
        on for as long as each part shares a number with the part before."""
        told = step.street if step.street.label else step.towards
        numbers = Street(refs=told.refs)
        for piece, street, metres in self._runs(start, end):
            if not street.label or street.is_ferry:
                continue
            if piece > start and not (street.same_road(told) or street.same_road(numbers)):
                is_renumbered = told.goes_by_number and street.goes_by_number
                if is_renumbered:
                    metres = self._driven_m(piece, end, street)
                if metres < (_LEAST_NUMBER_M if is_renumbered else _LEAST_ROAD_M):
                    continue
                told = self._by_lasting_number(piece, end)
                numbers = Street(refs=told.refs)
                yield Step(Maneuver.CONTINUE, piece, told)
            for part in self.streets[piece : self._run_end(piece, end)]:
                if part.same_road(numbers) or (part.goes_by_number and part.same_road(told)):
                    numbers = Street(refs=part.refs)

    def _by_lasting_number(self, start: int, end: int) -> Street:
        """The first piece's street, known by that of its numbers which is driven the longest."""
        street = self.streets[start]
        if len(street.refs) < 2:
            return street
        metres = [self._driven_m(start, end, Street(refs=(ref,))) for ref in street.refs]
        return street.known_by(street.refs[metres.index(max(metres))])

    def _driven_m(self, start: int, end: int, road: Street) -> float:
        """The length that is driven under any of the road's numbers."""
        numbers = Street(refs=road.refs)
        pieces = zip(self.streets[start:end], self._length_m[start:end])
        return sum(metres for street, metres in pieces if street.same_road(numbers))

    def _runs(self, start: int, end: int) -> Iterator[tuple[int, Street, float]]:
        """The first piece, the street and the length of each run of pieces with one label."""
        while start < end:
            after = self._run_end(start, end)
            yield start, self.streets[start], sum(self._length_m[start:after])
            start = after

    def _run_end(self, start: int, end: int) -> int:
        label = plain(self.streets[start].label)
        return next((at for at in range(start, end) if plain(self.streets[at].label) != label), end)

    def _beyond(self, start: int, end: int) -> Street:
        """The road that a slip road leads to, or that a short nameless road runs into."""
        if self.streets[start].is_slip:
            after = (s for s in self.streets[start:] if not (s.is_slip or s.is_roundabout))
            return next(after, Street())
        (_, _, nameless_m), *others = self._runs(start, end)
        return others[0][1] if others and nameless_m <= _TOWARDS_WITHIN_M else Street()


def _least_m(street: Street) -> float:
    """How long a road must be driven for a maneuver to name it, and not the next."""
    return _LEAST_ROAD_M if street.grade == Grade.MOTORWAY else _LEAST_ROAD_M / 3


def _passings(network: Network, driven: Driven, vias: Sequence[Stop]) -> Iterator[float]:
    """Where the route first comes to each stop, after the one before."""
    at, share = 0.0, driven.leave - driven.enter
    for stop in vias:
        starts = (network.tail[driven.arc] == stop.junction) & (driven.enter == 0)
        places = [*np.flatnonzero(starts).tolist(), len(driven.arc)]
        for arc, fraction in stop.served_arcs:
            piece = np.flatnonzero(driven.arc == arc)
            part = np.round((fraction - driven.enter[piece]) / share[piece], 9)
            places += (piece + part)[(part >= 0) & (part <= 1)].tolist()
        at = min(place for place in places if place >= at)
        yield at


def _bearing(network: Network, driven: Driven, end: int) -> int:
    """Of the first metres before piece `end`, in degrees clockwise from true north."""
    so_far = np.cumsum(driven.length_m[:end])
    piece = min(int(so_far.searchsorted(_BEARING_M)), end - 1)
    beyond_m = max(so_far[piece] - _BEARING_M, 0)
    leave = driven.leave[piece] - beyond_m / max(network.length_m[driven.arc[piece] >> 1], 1e-300)
    ends = [(driven.arc[0], driven.enter[0]), (driven.arc[piece], leave)]
    xy = np.array([network.point(arc >> 1, 1 - at if arc & 1 else at) for arc, at in ends])
    east, north = xy[1] - xy[0]
    if network.ground.to_radians is not None:
        (lon, lat), (to_lon, to_lat) = network.ground.to_radians(xy)
        east, north = math.remainder(to_lon - lon, math.tau) * math.cos(lat), to_lat - lat
    return round(math.degrees(math.atan2(east, north))) % 360
