"""Search weights whose sums are exact.

Sums of floats depend on their order, so a search through shortcuts would differ from a plain one
in its last bits and break ties another way. Searches therefore round each weight to a multiple of
one small power of two. Every way of adding those up gives the same bits.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

import numpy as np

Values = TypeVar("Values", float, np.ndarray)


@dataclass(frozen=True)
class Rounding:
    quantum: float
    tie_break: float
    """A surcharge per arc, about a billionth of an arc's cost, under which equal routes go by
    their number of arcs. No cheapest route then has a loop that costs nothing."""

    @classmethod
    def of(cls, arc_costs: np.ndarray) -> Rounding:
        positive = arc_costs[(arc_costs > 1e-200) & (arc_costs < np.inf)]
        positive = positive if len(positive) else np.ones(1)
        # Not the median: most of a network may be priced out of use with a cost such as 1e12.
        cheap = float(np.partition(positive, at := len(positive) // 100)[at])
        usual = positive[positive <= cheap * 2**16]
        # A route across a map of n arcs has about the root of n of them.
        ample = 32 * float(usual.mean()) * math.sqrt(len(arc_costs) + 1)
        quantum = 2.0 ** (math.ceil(math.log2(ample)) - 51)
        return cls(quantum, max(2.0 ** (math.floor(math.log2(cheap)) - 30), 16 * quantum))

    @cached_property
    def exact_below(self) -> float:
        """The cost below which sums are exact. Greater ones are as precise as floats are, but their
        ties may fall either way."""
        return self.quantum * 2**51

    def rounded(self, costs: Values) -> Values:
        shift = 3 * self.exact_below  # floats of this size are one quantum apart
        return (costs + shift) - shift

    def weights(self, costs: Values) -> Values:
        """The costs rounded, and with the surcharge."""
        shift = 3 * self.exact_below
        weights = costs + shift
        weights -= shift - self.tie_break
        return weights

    @cached_property
    def decimals(self) -> int:
        """How many of a sum's decimals are worth showing: 12.3 should not read 12.30000000004."""
        return -math.ceil(math.log10(8 * self.quantum))

    def tidied(self, sums: np.ndarray) -> np.ndarray:
        exact = sums < self.exact_below
        return np.where(exact, np.round(np.where(exact, sums, 0), self.decimals), sums)
