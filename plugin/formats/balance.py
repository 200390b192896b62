"""Who gains and who loses by some changes, in all."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np


class Balance(NamedTuple):
    """Sums over the trips of a comparison. Each trip counts by its demand, and costs are in the
    network's unit. Run notes store these by name."""

    routed: float = 0.0
    """The demand that has a route in both cases."""
    before: float = 0.0
    """Its cost before the changes."""
    losers: float = 0.0
    """The demand whose cost rises."""
    lost: float = 0.0
    winners: float = 0.0
    won: float = 0.0
    cut_off: float = 0.0
    """The demand that loses its route."""
    connected: float = 0.0
    """The demand that gains one."""

    @classmethod
    def of(cls, before: np.ndarray, after: np.ndarray, demand: np.ndarray) -> Balance:
        """The balance of trips with these costs, which are infinite where there is no route."""
        had, has = before < np.inf, after < np.inf
        both = had & has
        own, change = demand[both], after[both] - before[both]
        sums = (
            *(own, own * before[both]),
            *(own[change > 0], own * np.maximum(change, 0)),
            *(own[change < 0], own * np.maximum(-change, 0)),
            *(demand[had & ~has], demand[has & ~had]),
        )
        return cls(*(float(values.sum()) for values in sums))

    def plus(self, other: Balance) -> Balance:
        return Balance(*(own + more for own, more in zip(self, other)))

    @property
    def change(self) -> float:
        return self.lost - self.won
