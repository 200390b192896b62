"""A route, and what driving it comes to."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..arrays import offsets_of, owners
from ..turns.turns import Turns


class Piece(NamedTuple):
    """A state's arc, driven between two fractions of its length."""

    state: int
    enter: float = 0.0
    leave: float = 1.0


@dataclass(frozen=True, eq=False)
class Route:
    """The columns of its pieces, in driving order. It has none if its start is its end."""

    cost: float
    states: np.ndarray
    enter: np.ndarray
    leave: np.ndarray

    @classmethod
    def of(cls, turns: Turns, pieces: Sequence[Piece]) -> Route:
        states, enter, leave = np.array(pieces, float).reshape(-1, 3).T
        return cls(0.0, states.astype(np.int32), enter, leave).priced(turns)

    def priced(self, turns: Turns) -> Route:
        """The route with the cost of its pieces and turns in place of its own."""
        driven = Driven(turns, [self])
        return replace(self, cost=float((driven.cost + driven.turn_cost).sum()))


class Driven:
    """The pieces of many routes in flat arrays. A turn is booked on the piece that it leads to."""

    def __init__(self, turns: Turns, routes: Sequence[Route]) -> None:
        counts = np.array([len(route.states) for route in routes])
        self.offsets, self.route = offsets_of(counts), owners(counts)
        states = np.concatenate([route.states for route in routes])
        self.enter = np.concatenate([route.enter for route in routes])
        self.leave = np.concatenate([route.leave for route in routes])
        self.arc = turns.arc[states]

        share = self.leave - self.enter
        self.cost = turns.costs.arc[self.arc] * share
        self.length_m = turns.network.length_m[self.arc >> 1] * share
        self.time_s = turns.costs.time_s[self.arc] * share
        self.turn_cost = np.zeros(len(states))
        self.turns_at = 1 + np.flatnonzero(self.route[1:] == self.route[:-1])
        """The pieces that follow another."""
        at_junction = self.turns_at[self.enter[self.turns_at] == 0]
        # A via point may have freed a state, and a turn costs the same either way.
        steps = turns.steps(turns.at_stops(states[at_junction - 1]), self.arc[at_junction])
        self.turn_cost[at_junction] = steps.cost
        self.time_s[at_junction] += steps.time_s

    def __len__(self) -> int:
        return len(self.offsets) - 1

    def total(self, values: np.ndarray) -> np.ndarray:
        """The sum over each route's pieces."""
        return np.bincount(self.route, values, len(self))


def within(cost: float, best: float, stretch: float) -> bool:
    """Whether a cost is at most `stretch` times the best, rounding errors aside."""
    return stretch == math.inf or cost <= best * stretch * (1 + 1e-9)
