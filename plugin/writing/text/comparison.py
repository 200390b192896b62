"""Costs and their differences in words, rounded alike so that they add up."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ...i18n import tr
from .amounts import amount, distance, duration_step, exact_duration


class Comparison:
    """The words for some costs, and for what each adds to a base.

    All are rounded to one step, and an extra is the difference of the rounded figures. The step is
    the usual one for such costs, or a finer one where that would blur an extra.
    """

    def __init__(
        self, base: float, costs: Sequence[float], unit: str, is_ranking: bool = False
    ) -> None:
        """In a ranking the costs must also be told from each other."""
        self._base, self._unit = base, unit
        rising = sorted([base, *costs])
        gaps = [abs(cost - base) for cost in costs]
        if is_ranking:
            gaps = [cost - last for last, cost in zip(rising, rising[1:])]
        least = min((gap for gap in gaps if gap > 1e-6), default=math.inf)
        steps = _steps(rising[0], rising[-1], unit)
        self._step = next((step for step in steps if 2 * step <= least), steps[-1])

    def cost(self, cost: float) -> str:
        return self._spelled(self._rounded(cost))

    def difference(self, cost: float) -> str:
        """What a cost adds to the base, with its sign."""
        sign = "−" if cost < self._base - 1e-6 else "+"
        if (extra := abs(self._rounded(cost) - self._rounded(self._base))) > 0:
            return sign + self._spelled(extra)
        if self._unit == "s":  # a ranking's routes may be closer than a second
            return sign + tr("{seconds} s").format(seconds=round(abs(cost - self._base), 1))
        return sign + self._spelled(0)

    def _rounded(self, cost: float) -> float:
        return self._step * math.floor(cost / self._step + 0.5)

    def _spelled(self, cost: float) -> str:
        if self._unit == "s":
            return exact_duration(cost)
        if self._unit == "m":
            return distance(cost, 1 if self._step == 100 else 2 if self._step == 10 else 3)
        return amount(cost, self._unit)


def _steps(least: float, greatest: float, unit: str) -> list[float]:
    """The steps to which costs in this range may be rounded, the usual one first."""
    if unit == "s":
        return [step for step in (60, 10, 1) if step <= duration_step(least)]
    if unit == "m":
        return [100, 10, 1] if least >= 999.5 else [1]
    return [min(10.0 ** (math.floor(math.log10(greatest or 1)) - 3), 1)]
