"""Cutting a route into its legs, and joining other legs into a route that obeys the turn rules."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..network.stops import Stop
from ..queries.route import Route, within
from ..turns.turns import Turns, UTurns


@dataclass(frozen=True, eq=False)
class Itinerary:
    """A trip's stops in order, each at another place than the one before."""

    turns: Turns
    stops: Sequence[Stop]
    via_uturns: bool

    def split(self, route: Route) -> list[Route]:
        """The route's legs. Each ends where the route first comes to its stop."""
        legs = []
        for stop in self.stops[1:-1]:
            piece, at = next(self._passes(route, stop))
            legs.append(_until(route, piece, at))
            route = _after(route, piece, at)
        return [leg.priced(self.turns) for leg in (*legs, route)]

    def join(self, legs: Sequence[Route]) -> Route | None:
        """The route that drives the first legs in these ways; None if that is not legal."""
        turns = self.turns
        arcs = turns.arc[np.concatenate([leg.states for leg in legs])]
        enter = np.concatenate([leg.enter for leg in legs])
        leave = np.concatenate([leg.leave for leg in legs])
        after_via = np.cumsum([len(leg.states) for leg in legs[:-1]], dtype=int)
        inside = after_via[enter[after_via] > 0]
        drives_on = inside[arcs[inside] == arcs[inside - 1]]
        is_via, starts = np.zeros(len(arcs), bool), np.ones(len(arcs), bool)
        is_via[after_via], starts[drives_on] = True, False
        has_via = np.logical_or.reduceat(~starts, np.flatnonzero(starts)) if len(arcs) else starts
        states = self._drive(arcs[starts], enter[starts], is_via[starts], has_via)
        if states is None:
            return None
        return Route(0.0, states, enter[starts], leave[np.append(starts[1:], True)]).priced(turns)

    def has_needless_loop(self, legs: Sequence[Route], cost: float) -> bool:
        """Whether a loop is needed can depend on the legs before and after its own."""
        for i, leg in enumerate(legs):
            for shorter in self._without_a_loop(leg, *self.stops[i : i + 2]):
                route = self.join([*legs[:i], shorter, *legs[i + 1 :]])
                if route and within(route.cost, cost, 1):
                    return True
        return False

    def _drive(
        self, arcs: np.ndarray, enter: np.ndarray, is_via: np.ndarray, has_via: np.ndarray
    ) -> np.ndarray | None:
        """The states along these arcs, if every turn is legal. A via point begins the pieces in
        `is_via`, and lies inside those in `has_via`."""
        turns, track = self.turns, self.turns.network.track
        at_junction = 1 + np.flatnonzero(enter[1:] == 0)
        states = arcs.astype(np.int32)
        at_via = np.flatnonzero(is_via | has_via | np.append(is_via[1:], False))
        while True:  # each round carries the progress through a long rule one arc further
            before = states.copy()
            steps = turns.steps(states[at_junction - 1], arcs[at_junction])
            states[at_junction] = steps.state
            states[at_via] = turns.at_stops(states[at_via])
            if (before == states).all():
                break
        for i in at_junction[~steps.legal].tolist():
            if not turns.step(int(states[i - 1]), int(arcs[i]), self.via_uturns and is_via[i]):
                return None
        may_turn_round = self.via_uturns or turns.uturns == UTurns.ANYWHERE
        for i in (1 + np.flatnonzero(enter[1:] > 0)).tolist():
            turns_round = track[arcs[i]] == track[arcs[i - 1] ^ 1]
            if not (turns_round and may_turn_round) or states[i - 1] in turns.automaton.bound:
                return None
        return states

    def _passes(self, route: Route, stop: Stop) -> Iterator[tuple[int, float]]:
        """Each piece on which the route comes to the stop, and the fraction of its arc there."""
        arcs = self.turns.arc[route.states]
        at = np.where(self.turns.network.head[arcs] == stop.junction, 1.0, -1.0)
        for arc, fraction in stop.served_arcs:
            at[arcs == arc] = fraction
        pieces = np.flatnonzero((route.enter < at) & (at <= route.leave))
        return zip(pieces.tolist(), at[pieces].tolist())

    def _without_a_loop(self, leg: Route, start: Stop, end: Stop) -> Iterator[Route]:
        """What is left when the part between two visits of one place is cut out, legal or not."""
        yield from (_after(leg, *where) for where in self._passes(leg, start))
        yield from (_until(leg, *where) for where in list(self._passes(leg, end))[:-1])
        junctions = self.turns.network.head[self.turns.arc[leg.states[:-1]]].tolist()
        if len(set(junctions)) < len(junctions):
            visits = np.equal.outer(junctions, junctions) & (leg.leave[:-1] == 1)
            for first, last in np.argwhere(np.triu(visits & visits.T, 1)).tolist():
                kept = np.r_[: first + 1, last + 1 : len(leg.states)]
                yield Route(0.0, leg.states[kept], leg.enter[kept], leg.leave[kept])


def _until(route: Route, piece: int, at: float) -> Route:
    leave = np.append(route.leave[:piece], at)
    return Route(0.0, route.states[: piece + 1], route.enter[: piece + 1], leave)


def _after(route: Route, piece: int, at: float) -> Route:
    enter = route.enter.copy()
    enter[piece] = at
    piece += at == route.leave[piece]
    return Route(0.0, route.states[piece:], enter[piece:], route.leave[piece:])
