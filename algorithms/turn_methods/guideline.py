"""Which turn method to use: by the thesis's guideline (3.9), and by our own measurements."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..arrays import members
from ..turns.turns import Turns

_SAMPLE = 5000
SPLIT_SHARE = 0.4
"""The share of junctions with a restricted turn below which node splitting is the faster."""


class TurnMethod(IntEnum):
    AUTOMATIC = 0
    DIRECT = 1
    LINE_GRAPH = 2
    NODE_SPLITTING = 3


@dataclass(frozen=True)
class TurnShares:
    banned: float
    """The banned share of all turns between open arcs, U-turns included."""
    costed: float
    restricted_junctions: float

    @classmethod
    def of(cls, turns: Turns) -> TurnShares:
        """The shares, counted at an even sample of the junctions, or at all of them in a small
        network."""
        offsets, states = turns.arriving
        junctions = np.arange(0, len(offsets) - 1, (len(offsets) - 2) // _SAMPLE + 1)
        junction, at = members(offsets, junctions)
        origin, steps = turns.from_states(states[at])
        banned, costed = ~steps.legal, steps.legal & (steps.cost > 0)
        restricted = len(np.unique(junction[origin[banned | costed]]))
        count = max(len(origin), 1)
        return cls(banned.sum() / count, costed.sum() / count, restricted / len(junctions))

    @property
    def thesis_choice(self) -> TurnMethod:
        if self.costed:
            return TurnMethod.DIRECT if self.costed <= 0.25 else TurnMethod.LINE_GRAPH
        return TurnMethod.NODE_SPLITTING if self.banned < 0.05 else TurnMethod.DIRECT

    @property
    def our_choice(self) -> TurnMethod:
        """The method that is quickest here. It is never the direct one: SciPy can search a
        transformed graph, and Python is slower."""
        few = self.restricted_junctions < SPLIT_SHARE
        return TurnMethod.NODE_SPLITTING if few else TurnMethod.LINE_GRAPH
