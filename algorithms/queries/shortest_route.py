"""The cheapest legal route through a list of stops, by any of the three turn methods.

Each leg starts from every way of standing at the stop before it, so a stop keeps the turn state
and the whole route is the cheapest, not just each leg.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from ..network.stops import Stop, merge_coincident
from ..progress import SILENT, Progress
from ..turn_methods.searcher import LegSearch, Searcher
from ..turns.turns import Turns, UTurns
from .route import Piece, Route
from .stop_ways import cut_short, piece_cost, surroundings, ways_in, ways_out


class Unreachable(NamedTuple):
    leg: int
    """No legal route gets from the start to the end of this leg; the first is 0."""


class _Visit(NamedTuple):
    """One way of standing at a stop: where the last piece ends, or at the start with none."""

    cost: float
    pieces: list[Piece]
    exact: bool = True


def best_route(
    method: Searcher,
    stops: Sequence[Stop],
    via_uturns: bool = False,
    progress: Progress = SILENT,
) -> Route | Unreachable:
    turns = method.turns
    stops = merge_coincident(turns.network, stops)
    may_turn_round = via_uturns or turns.uturns == UTurns.ANYWHERE
    for search in method.leg_searches(*surroundings(turns.network, stops)):
        visits = _at_start(turns, stops[0])
        for leg, (here, there) in enumerate(zip(stops, stops[1:])):
            if here.same_place(there):
                continue
            if leg and may_turn_round:
                visits += _turned_round(turns, here, visits)
            part = progress.part(leg / (len(stops) - 1), (leg + 1) / (len(stops) - 1))
            visits = _drive(turns, search, visits, here, there, via_uturns and leg > 0, part)
            if not visits:
                return Unreachable(leg)
            part.report(1)
        best = min(visits, key=lambda visit: visit.cost)
        if best.exact:
            break
    return Route.of(turns, [piece for piece in best.pieces if piece.leave > piece.enter])


def _at_start(turns: Turns, stop: Stop) -> list[_Visit]:
    if stop.junction >= 0:
        return [_Visit(0.0, [])]
    return [_Visit(0.0, [Piece(state, at, at)]) for state, at, _ in ways_out(turns, stop)]


def _turned_round(turns: Turns, stop: Stop, visits: list[_Visit]) -> list[_Visit]:
    """The visits after a U-turn inside the stop's link. An only rule under way forbids it."""
    track = turns.network.track
    return [
        _Visit(visit.cost + turns.tie_break, [*visit.pieces, Piece(arc, at, at)], visit.exact)
        for visit in (visits if stop.arcs else ())
        if visit.pieces[-1].state not in turns.automaton.bound
        for arc, at, _ in ways_out(turns, stop)
        if track[arc] == track[turns.arc[visit.pieces[-1].state] ^ 1]
    ]


def _drive(
    turns: Turns,
    search: LegSearch,
    visits: list[_Visit],
    here: Stop,
    there: Stop,
    any_uturn: bool,
    progress: Progress,
) -> list[_Visit]:
    """The cheapest visit to `there` in each state that reaches it."""

    def moved_on(visit: _Visit, leave: float) -> _Visit:
        last = visit.pieces[-1]
        cost = visit.cost + piece_cost(turns, Piece(last.state, last.leave, leave))
        return _Visit(cost, [*visit.pieces[:-1], last._replace(leave=leave)], visit.exact)

    lasts = ways_in(turns, there)
    goals = {last.state: last.leave for last in lasts}
    found: list[_Visit] = []
    seeds: dict[int, float] = {}
    before: dict[int, _Visit] = {}
    for visit in visits:
        if visit.pieces:
            last = visit.pieces[-1]
            if ahead := cut_short(Piece(last.state, last.leave), lasts):
                found.append(moved_on(visit, ahead.leave))
            visit = moved_on(visit, 1.0)
            onward = list(turns.onward(last.state, any_uturn and here.junction >= 0))
        else:
            onward = [(first.state, 0.0) for first in ways_out(turns, here)]
        for state, turn_cost in onward:
            cost = visit.cost + turn_cost + piece_cost(turns, Piece(state))
            if cost < seeds.get(state, math.inf):
                seeds[state], before[state] = cost, visit

    for goal, arrival in search(seeds, list(goals), progress).items():
        earlier = before[arrival.states[0]]
        pieces = [*earlier.pieces, *map(Piece, arrival.states)]
        found.append(
            moved_on(_Visit(arrival.cost, pieces, earlier.exact and arrival.exact), goals[goal])
        )
    found.sort(key=lambda visit: -visit.cost)
    return list({visit.pieces[-1].state: visit for visit in found}.values())
