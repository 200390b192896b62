"""What every turn method offers: the cheapest ways over one leg of a trip."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable, NamedTuple, Protocol

import numpy as np

from ..progress import Progress
from ..turns.turns import Turns


class Arrival(NamedTuple):
    """The cheapest way to the end of a state's arc."""

    cost: float
    states: list[int]
    """From a seed to that state."""
    exact: bool = True
    """If not, the way left the window: the cost is a lower bound and the states have a gap."""


LegSearch = Callable[[dict[int, float], list[int], Progress], dict[int, Arrival]]
"""From seeds (states, with the cost at the ends of their arcs) to those goals that it reaches."""


class Searcher(Protocol):
    turns: Turns

    def leg_searches(self, anchors: np.ndarray, radius: float) -> Iterator[LegSearch]: ...
