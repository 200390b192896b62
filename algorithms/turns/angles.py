"""Which way a turn goes, and the delay that goes with it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..network.headings import headings
from ..network.network import Network
from .rules import Side

SIDES = (Side.STRAIGHT, Side.LEFT, Side.RIGHT, Side.UTURN)
STRAIGHT_DEGREES = 30
UTURN_DEGREES = 150


@dataclass(frozen=True)
class Delays:
    """Seconds lost by angle. A near turn stays on the kerb's side; a far one crosses traffic."""

    left_hand_traffic: bool = False
    straight_s: float = 0.0
    near_s: float = 2.0
    far_s: float = 5.0
    uturn_s: float = 27.0

    @property
    def by_side(self) -> np.ndarray:
        """Seconds in the order of SIDES."""
        left, right = self.far_s, self.near_s
        if self.left_hand_traffic:
            left, right = right, left
        return np.array([self.straight_s, left, right, self.uturn_s])


def classify(back: np.ndarray, onward: np.ndarray) -> np.ndarray:
    """Indices into SIDES, from the headings of the way just come and of the way on."""
    angle = np.nan_to_num((onward - back) % 360 - 180)
    # Rounded, so that a turn drawn at exactly 30° or 150° falls the same way in every CRS.
    size = np.round(np.abs(angle), 3)
    turning = np.where(size > UTURN_DEGREES, 3, np.where(angle > 0, 1, 2))
    return np.where(size <= STRAIGHT_DEGREES, 0, turning)


def sides(network: Network, from_arcs: np.ndarray, to_arcs: np.ndarray) -> np.ndarray:
    """Indices into SIDES for turns between consecutive arcs."""
    back, onward = np.split(headings(network, np.concatenate([from_arcs ^ 1, to_arcs])), 2)
    retraces = network.track[from_arcs ^ 1] == network.track[to_arcs]
    return np.where(retraces, SIDES.index(Side.UTURN), classify(back, onward))
