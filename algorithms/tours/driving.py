"""A round as a route: its legs, searched one by one, each from the state that the last ended in."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from ..graph.window import WindowTooSmall
from ..network.stops import Stop
from ..progress import Progress
from ..queries.route import Driven, Piece, Route
from ..queries.stop_ways import piece_cost, surroundings
from ..turn_methods.line_graph import LineGraph
from ..turn_methods.searcher import Arrival, Leg
from .visits import Visit, Visits, came_from_tail


class Call(NamedTuple):
    """A stop on a tour, with the totals from the start until it is reached."""

    stop: int
    """Its position among the errand's stops."""
    cost: float
    time_s: float
    length_m: float


class Tour(NamedTuple):
    route: Route
    calls: list[Call]
    serves: np.ndarray
    """For each piece of the route, whether it is the first to drive a street from end to end."""


class _Way(NamedTuple):
    """The cheapest way from the start to a visit: its last leg, and the way before that."""

    cost: float
    pieces: list[Piece]
    before: _Way | None


def drive(
    line_graph: LineGraph,
    visits: Visits,
    layers: Sequence[Sequence[Visit]],
    progress: Progress,
    penalties: np.ndarray | None = None,
) -> Tour:
    """The cheapest tour that makes one visit of each layer in turn, of which there must be one.
    `penalties` for driving each arc steer it, and are no part of its cost."""
    searched = line_graph if penalties is None else line_graph.with_penalties(penalties)
    ways, here = {visits.all[0]: _Way(0.0, [], None)}, visits.places[0]
    goals = [(visits.places[layer[0].task], layer) for layer in layers]
    if visits.end and (layers or not visits.end.same_place(here)):
        goals.append((visits.end, visits.ends))
    for done, (there, layer) in enumerate(goals):
        progress.report(done / len(goals))
        ways = _onward(searched, visits, ways, layer, (here, there), penalties, progress.quiet())
        here = there
    way, legs = min(ways.values(), key=lambda way: way.cost), []
    while way.before:
        legs.append([piece for piece in way.pieces if piece.leave > piece.enter])
        way = way.before
    return _tour(visits, [layer[0].task for layer in layers], legs[::-1])


def _onward(
    line_graph: LineGraph,
    visits: Visits,
    ways: dict[Visit, _Way],
    layer: Sequence[Visit],
    ends: tuple[Stop, Stop],
    penalties: np.ndarray | None,
    progress: Progress,
) -> dict[Visit, _Way]:
    """The ways to the visits of the next layer, with the least cost so far taken off."""
    turns, least = visits.turns, min(way.cost for way in ways.values())
    seeds: dict[int, _Way] = {}
    found: dict[Visit, _Way] = {}

    def offer(goal: Visit, way: _Way) -> None:
        if goal not in found or way.cost < found[goal].cost:
            found[goal] = way

    def rounded_cost(state: int, first: float, second: float) -> float:
        return turns.rounding.rounded(piece_cost(turns, Piece(state, first, second)))

    for visit, way in ways.items():
        stands, steps = visits.departure(visit)
        for state, cost, part in steps:
            cost += way.cost - least
            if penalties is not None:
                cost += penalties.item(turns.arc.item(state))
            if state not in seeds or cost < seeds[state].cost:
                seeds[state] = _Way(cost, [part] if part else [], way)
        for stand in stands:
            for goal in layer:
                is_ahead = goal.state == stand.state and goal.at >= stand.leave
                if is_ahead and (came_from_tail(visit, stand) or not goal.is_whole):
                    cost = way.cost - least + rounded_cost(goal.state, stand.leave, goal.at)
                    offer(goal, _Way(cost, [stand._replace(leave=goal.at)], way))

    rests = {goal.state: rounded_cost(goal.state, 1.0, goal.at) for goal in layer}
    leg = Leg({state: seed.cost for state, seed in seeds.items()}, rests, False)
    arrivals = _search(line_graph, leg, ends, progress) if seeds else {}
    for goal in layer:
        if arrival := arrivals.get(goal.state):
            seed, last = seeds[arrival.states[0]], Piece(goal.state, 0.0, goal.at)
            pieces = [*seed.pieces, *map(Piece, arrival.states[:-1]), last]
            offer(goal, _Way(arrival.cost + rests[goal.state], pieces, seed.before))
    return found


def _search(
    line_graph: LineGraph, leg: Leg, ends: tuple[Stop, Stop], progress: Progress
) -> dict[int, Arrival]:
    for search in line_graph.leg_searches(lambda: surroundings(line_graph.turns.network, ends)):
        with suppress(WindowTooSmall):
            arrivals = search(leg, progress)
            if all(arrival.exact for arrival in arrivals.values()):
                break
    return arrivals


def _tour(visits: Visits, order: list[int], legs: list[list[Piece]]) -> Tour:
    turns, pieces = visits.turns, [piece for leg in legs for piece in leg]
    driven = Driven(turns, [Route.of(turns, pieces)])
    ends = np.cumsum([0, *map(len, legs)])
    sums = (driven.cost + driven.turn_cost, driven.time_s, driven.length_m)
    totals = zip(*(np.append(0, np.cumsum(values))[ends].tolist() for values in sums))
    at_task: dict[int, list[int]] = {}
    for stop, task in enumerate(visits.task_of_stop):
        at_task.setdefault(task, []).append(stop)
    calls = [
        Call(stop, *own) for task, own in zip([0, *order], totals) for stop in at_task.get(task, ())
    ]

    joined: list[Piece] = []
    for piece in pieces:
        if joined and (joined[-1].state, joined[-1].leave) == (piece.state, piece.enter):
            joined[-1] = joined[-1]._replace(leave=piece.leave)
        else:
            joined.append(piece)
    route = Route.of(turns, joined)
    return Tour(route, calls, _first_passes(visits, route))


def _first_passes(visits: Visits, route: Route) -> np.ndarray:
    street_of = {arc: number for number, street in enumerate(visits.streets) for arc in street}
    whole = np.flatnonzero((route.enter == 0) & (route.leave == 1))
    first: dict[int, int] = {}
    for piece, arc in zip(whole.tolist(), visits.turns.arc[route.states[whole]].tolist()):
        if arc in street_of:
            first.setdefault(street_of[arc], piece)
    return np.isin(np.arange(len(route.states)), list(first.values()))
