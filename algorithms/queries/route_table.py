"""Many routes in flat arrays, where an object for each would be too slow."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import members, offsets_of, owners
from ..turns.turns import Turns
from .route import Route


@dataclass(frozen=True, eq=False)
class RouteTable:
    """Route i has the pieces `offsets[i]:offsets[i + 1]`, in driving order. They name arcs and not
    states, so that they keep their meaning under other turn rules."""

    offsets: np.ndarray
    arc: np.ndarray
    enter: np.ndarray
    leave: np.ndarray

    @classmethod
    def of(cls, turns: Turns, routes: Sequence[Route]) -> RouteTable:
        return cls(
            offsets_of(np.array([len(route.states) for route in routes], int)),
            turns.arc[np.concatenate([np.zeros(0, int), *(route.states for route in routes)])],
            np.concatenate([[], *(route.enter for route in routes)]),
            np.concatenate([[], *(route.leave for route in routes)]),
        )

    @classmethod
    def merged(cls, count: int, parts: Sequence[tuple[np.ndarray, RouteTable]]) -> RouteTable:
        """A table of `count` routes, from tables that each come with the rows that their routes
        take. No row is named twice, and one that is not named has no pieces."""
        counts = np.zeros(count, int)
        for rows, table in parts:
            counts[rows] = table.counts
        offsets = offsets_of(counts)
        whole = cls(offsets, np.empty(offsets[-1], np.int32), *np.empty((2, offsets[-1])))
        for rows, table in parts:
            at = members(offsets, rows)[1]
            whole.arc[at], whole.enter[at], whole.leave[at] = table.arc, table.enter, table.leave
        return whole

    def __len__(self) -> int:
        return len(self.offsets) - 1

    @cached_property
    def counts(self) -> np.ndarray:
        return np.diff(self.offsets)

    @cached_property
    def route(self) -> np.ndarray:
        """The route of each piece."""
        return owners(self.counts)

    def take(self, rows: np.ndarray) -> RouteTable:
        at = members(self.offsets, rows)[1]
        columns = self.arc, self.enter, self.leave
        return RouteTable(offsets_of(self.counts[rows]), *(column.take(at) for column in columns))

    def replacing(self, rows: np.ndarray, routes: RouteTable) -> RouteTable:
        """The table with other routes in these rows."""
        if not len(rows):
            return self
        rest = np.delete(np.arange(len(self)), rows)
        return RouteTable.merged(len(self), [(rest, self.take(rest)), (rows, routes)])

    def has_arcs_of(self, other: RouteTable) -> np.ndarray:
        """Whether each route drives the same arcs as the other table's route in its row."""
        alike = self.counts == other.counts
        own, theirs = alike.take(self.route), alike.take(other.route)
        alike[self.route[own][self.arc[own] != other.arc[theirs]]] = False
        return alike

    def piece_costs(self, turns: Turns) -> np.ndarray:
        """The cost of each piece with the turn onto it; infinite where either is not allowed."""
        cost = turns.costs.arc[self.arc]
        cost = np.where(cost < np.inf, np.nan_to_num(cost) * (self.leave - self.enter), np.inf)
        follows = np.append(self.route[1:] == self.route[:-1], False)
        # Most states are plain arcs. A turn is judged again once its state proves to be another.
        state, turn_cost = self.arc.copy(), np.zeros(len(cost))
        at = 1 + np.flatnonzero(follows)
        while len(at):
            steps = turns.steps(state[at - 1], self.arc[at])
            turn_cost[at] = np.where(steps.legal, steps.cost, np.inf)
            renewed = at[steps.state != state[at]]
            state[at] = steps.state
            at = 1 + renewed[follows[renewed]]
        return cost + turn_cost
