"""What every turn method offers: the cheapest ways over one leg of a trip."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from typing import Callable, NamedTuple, Protocol

import numpy as np

from ..progress import Progress
from ..turns.turns import Turns


class Arrival(NamedTuple):
    """The cheapest way to the end of a state's arc."""

    cost: float
    states: list[int]
    """The states from a seed to that state."""
    exact: bool = True
    """Whether the way kept to the window. If not, the cost is a lower bound and the states have a
    gap."""


class Leg(NamedTuple):
    seeds: dict[int, float]
    """The first states, with the cost at the ends of their arcs, less that arc's surcharge."""
    goals: dict[int, float]
    """The last states, with the cost from the ends of their arcs to the stop, so none above 0."""
    is_last: bool
    """Whether it is the last leg, which needs only the goals that reach the stop for the least."""


LegSearch = Callable[[Leg, Progress], dict[int, Arrival]]
"""The cheapest way to each goal that has one, by rounded and surcharged weights.

All methods break ties alike. Going back from the goal, a seed wins, and then the state that is
last in `Turns.arriving`."""


Surroundings = Callable[[], tuple[np.ndarray, float]]
"""A function that gives the anchors and radius of `Blocks.windows`, for a method that needs
them."""


class Searcher(Hashable, Protocol):
    """A way of searching for routes that obey turn rules."""

    turns: Turns

    def leg_searches(self, surroundings: Surroundings) -> Iterator[LegSearch]: ...
