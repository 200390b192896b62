"""Stops laid on the graph: how one is left, how it is reached, and what lies between two on one
link. Every query takes that from here."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..network.network import Network
from ..network.stops import Stop
from ..turns.turns import Turns
from .route import Piece


class Approach(NamedTuple):
    """The way to a stop from the last junction before it."""

    state: int
    """The state in which a route stands at that junction."""
    cost: float
    last: Piece | None
    """The part link that is left to drive; None for a stop on the junction."""


def ways_out(turns: Turns, stop: Stop) -> list[Piece]:
    """The pieces that a route can begin with, each from the stop to the end of its arc."""
    arcs = stop.served_arcs
    if stop.junction >= 0:
        arcs = [(arc, 0.0) for arc in turns.network.arcs_leaving(stop.junction).tolist()]
    return [Piece(arc, at) for arc, at in arcs if turns.costs.open[arc]]


def ways_in(turns: Turns, stop: Stop) -> list[Piece]:
    """The pieces that a route can end with, each from the start of its arc to the stop."""
    if stop.junction >= 0:
        return [Piece(state) for state in turns.states_at(stop.junction)]
    return [Piece(state, 0.0, at) for arc, at in stop.served_arcs for state in turns.states_of(arc)]


def approaches(turns: Turns, stop: Stop) -> list[Approach]:
    """The ways into a stop, for a search that stands only at junctions."""
    if stop.junction >= 0:
        return [Approach(last.state, 0.0, None) for last in ways_in(turns, stop)]
    leave = {last.state: last.leave for last in ways_in(turns, stop)}
    found = []
    for arc, _ in stop.arcs:
        for state in turns.states_at(turns.network.tail[arc]):
            if (step := turns.step(state, arc)) and step[0] in leave:
                last = Piece(arc, 0.0, leave[step[0]])
                found.append(Approach(state, step[1] + piece_cost(turns, last), last))
    return found


def cut_short(first: Piece, lasts: Iterable[Piece]) -> Piece | None:
    """A way out of one stop, as far as another that lies ahead on it and has these ways in."""
    for last in lasts:
        if last.state == first.state and last.leave >= first.enter:
            return Piece(first.state, first.enter, last.leave)
    return None


def direct_costs(
    turns: Turns, starts: Sequence[Stop], ends: Sequence[Stop]
) -> Iterator[list[tuple[int, float]]]:
    """For each start, the ends that it reaches without making a turn: their positions and costs."""
    inside: dict[int, list[tuple[int, Piece]]] = {}
    on_junction: dict[int, list[int]] = {}
    for index, end in enumerate(ends):
        for last in ways_in(turns, end) if end.arcs else ():
            inside.setdefault(last.state, []).append((index, last))
        if end.junction >= 0:
            on_junction.setdefault(end.junction, []).append(index)
    for start in starts:
        yield [(index, 0.0) for index in on_junction.get(start.junction, ())] + [
            (index, piece_cost(turns, piece))
            for first in ways_out(turns, start)
            for index, last in inside.get(first.state, ())
            if (piece := cut_short(first, [last]))
        ]


def piece_cost(turns: Turns, piece: Piece) -> float:
    return turns.costs.arc.item(turns.arc.item(piece.state)) * (piece.leave - piece.enter)


def surroundings(network: Network, stops: Sequence[Stop]) -> tuple[np.ndarray, float]:
    """The junctions that a window must hold for these stops, and a likely radius around them."""
    junctions: set[int] = set()
    for stop in stops:
        arcs = [arc for arc, _ in stop.arcs] or network.arcs_leaving(stop.junction).tolist()
        for end in {*network.tail[arcs].tolist(), *network.head[arcs].tolist()}:
            junctions.update(network.head[network.arcs_leaving(end)].tolist(), [end])
    longest = max((math.dist(a.xy, b.xy) for a, b in zip(stops, stops[1:])), default=0.0)
    return network.junction_xy[sorted(junctions)], longest
