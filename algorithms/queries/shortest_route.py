"""The cheapest legal route through a list of stops, by any of the three turn methods.

Each leg starts from every way of standing at the stop before it, so a stop keeps the turn state
and the whole route is the cheapest, not just each leg.
"""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from ..graph.window import WindowTooSmall
from ..network.stops import Stop, merge_coincident
from ..progress import SILENT, Progress
from ..turn_methods.searcher import Leg, LegSearch, Searcher
from ..turns.turns import Turns, UTurns
from .route import Piece, Route
from .stop_ways import cut_short, piece_cost, surroundings, ways_in, ways_out


class Unreachable(NamedTuple):
    leg: int
    """The leg to whose end no legal route gets from the start; the first is 0."""


class Departure(NamedTuple):
    """The ways on from a stop."""

    stands: list[Piece]
    """Where a route may stand there, as pieces of no length. The one that it came by is first."""
    steps: list[tuple[int, float, Piece | None]]
    """Each state that can come next, its cost, and the part link before it."""


class _Visit(NamedTuple):
    """One way of standing at a stop: where the last piece ends, or at the start with none.
    Visits sort by their merit; one that left the window is first in a tie, as it may yet win."""

    cost: float
    exact: bool
    state: int
    pieces: list[Piece]
    runs: tuple[tuple[int, list[int]], ...] = ()
    """The states of whole arcs, kept apart as they are many, by the piece that they come before."""


def best_route(
    method: Searcher,
    stops: Sequence[Stop],
    via_uturns: bool = False,
    progress: Progress = SILENT,
) -> Route | Unreachable:
    turns = method.turns
    stops = merge_coincident(turns.network, stops)
    for search in method.leg_searches(lambda: surroundings(turns.network, stops)):
        with suppress(WindowTooSmall):
            found = _best_visit(turns, search, stops, via_uturns, progress)
            if isinstance(found, Unreachable) or found.exact:
                break
    if isinstance(found, Unreachable):
        return found
    return _route(found).priced(turns)


def first_steps(turns: Turns, start: Stop) -> list[tuple[int, float, Piece | None]]:
    """The seeds of a trip's first leg: each one's state, its cost, and the part link before it."""
    return departure(turns, start).steps


def departure(
    turns: Turns, here: Stop, arrival: Piece | None = None, via_uturns: bool = False
) -> Departure:
    """How a route goes on from its start or, given the piece that it came by, from a via point."""
    visits = _at_start(turns, here)
    if arrival:
        visits = [_Visit(0.0, True, arrival.state, [arrival._replace(enter=arrival.leave)])]
        if via_uturns or turns.uturns == UTurns.ANYWHERE:
            visits += _turned_round(turns, here, visits)
    seeds = _seeds(turns, visits, here, via_uturns and arrival is not None)
    return Departure(
        [visit.pieces[-1] for visit in visits if visit.pieces],
        [(state, seed.cost, next(reversed(seed.pieces), None)) for state, seed in seeds.items()],
    )


def _best_visit(
    turns: Turns, search: LegSearch, stops: Sequence[Stop], via_uturns: bool, progress: Progress
) -> _Visit | Unreachable:
    visits, legs = _at_start(turns, stops[0]), len(stops) - 1
    for number, (here, there) in enumerate(zip(stops, stops[1:])):
        if here.same_place(there):
            continue
        if number and (via_uturns or turns.uturns == UTurns.ANYWHERE):
            visits += _turned_round(turns, here, visits)
        part = progress.part(number / legs, (number + 1) / legs)
        seeds = _seeds(turns, visits, here, via_uturns and number > 0)
        visits = _drive(turns, search, visits, seeds, there, number == legs - 1, part)
        if not visits:
            return Unreachable(number)
        part.report(1)
    return min(visits)


def _at_start(turns: Turns, stop: Stop) -> list[_Visit]:
    if stop.junction >= 0:
        return [_Visit(0.0, True, -1, [])]
    return [_Visit(0.0, True, arc, [Piece(arc, at, at)]) for arc, at, _ in ways_out(turns, stop)]


def _turned_round(turns: Turns, stop: Stop, visits: list[_Visit]) -> list[_Visit]:
    """The visits after a U-turn inside the stop's link. An only rule under way forbids it."""
    track = turns.network.track
    return [
        visit._replace(
            cost=visit.cost + turns.tie_break, state=arc, pieces=[*visit.pieces, Piece(arc, at, at)]
        )
        for visit in (visits if stop.arcs else ())
        if visit.state not in turns.automaton.bound
        for arc, at, _ in ways_out(turns, stop)
        if track[arc] == track[turns.arc[visit.state] ^ 1]
    ]


def _seeds(turns: Turns, visits: list[_Visit], here: Stop, any_uturn: bool) -> dict[int, _Visit]:
    """For each state that can come next, its cost and the pieces before it."""
    seeds: dict[int, _Visit] = {}
    for visit in visits:
        if visit.pieces:
            visit = _moved_on(turns, visit, 1.0)
            onward = _onward_from_a_stop(turns, visit.state, here, any_uturn)
        else:
            onward = [(first.state, 0.0) for first in ways_out(turns, here)]
        for state, turn_cost in onward:
            step = turns.rounding.rounded(turn_cost + piece_cost(turns, Piece(state)))
            seed = visit._replace(cost=visit.cost + step)
            seeds[state] = min(seed, seeds.get(state, seed))
    return seeds


def _onward_from_a_stop(
    turns: Turns, state: int, here: Stop, any_uturn: bool
) -> list[tuple[int, float]]:
    if here.junction < 0:
        return list(turns.onward(turns.at_a_stop(state)))
    onward = turns.onward(turns.at_a_stop(state), any_uturn)
    return [(turns.at_a_stop(after), cost) for after, cost in onward]


def _drive(
    turns: Turns,
    search: LegSearch,
    visits: list[_Visit],
    seeds: dict[int, _Visit],
    there: Stop,
    is_last: bool,
    progress: Progress,
) -> list[_Visit]:
    """The cheapest visit to `there` in each state that reaches it."""
    lasts = ways_in(turns, there)
    found = [
        _moved_on(turns, visit, ahead.leave)
        for visit in visits
        if visit.pieces and (ahead := cut_short(Piece(visit.state, visit.pieces[-1].leave), lasts))
    ]
    leave = {last.state: last.leave for last in lasts}
    goals = {state: _cost_between(turns, state, 1.0, at) for state, at in leave.items()}
    leg = Leg({state: seed.cost for state, seed in seeds.items()}, goals, is_last)
    for goal, arrival in search(leg, progress).items():
        seed = seeds[arrival.states[0]]
        runs = (*seed.runs, (len(seed.pieces), arrival.states[:-1]))
        exact = seed.exact and arrival.exact
        visit = _Visit(arrival.cost, exact, goal, [*seed.pieces, Piece(goal)], runs)
        found.append(_moved_on(turns, visit, leave[goal]))
    return list({visit.state: visit for visit in sorted(found, reverse=True)}.values())


def _route(visit: _Visit) -> Route:
    states, enter, leave = ([piece[i] for piece in visit.pieces] for i in range(3))
    for at, run in reversed(visit.runs):
        states[at:at], enter[at:at], leave[at:at] = run, [0.0] * len(run), [1.0] * len(run)
    columns = np.array(states, np.int32), np.array(enter), np.array(leave)
    driven = columns[2] > columns[1]
    return Route(0.0, *(column[driven] for column in columns))


def _moved_on(turns: Turns, visit: _Visit, leave: float) -> _Visit:
    *pieces, last = visit.pieces
    cost = visit.cost + _cost_between(turns, last.state, last.leave, leave)
    return visit._replace(cost=cost, pieces=[*pieces, last._replace(leave=leave)])


def _cost_between(turns: Turns, state: int, first: float, second: float) -> float:
    return turns.rounding.rounded(piece_cost(turns, Piece(state, first, second)))
