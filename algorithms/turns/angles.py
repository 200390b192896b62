"""Which way a turn goes, and the delay that goes with it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .rules import Side

SIDES = (Side.STRAIGHT, Side.LEFT, Side.RIGHT, Side.UTURN)
STRAIGHT_DEGREES = 30
UTURN_DEGREES = 150


@dataclass(frozen=True)
class Delays:
    """The seconds that a turn loses by its angle. A near turn stays on the kerb's side; a far one
    crosses traffic."""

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


def turn_angles(back: np.ndarray, onward: np.ndarray) -> np.ndarray:
    """Degrees to the left, from the headings of the way just come and of the way on."""
    # Rounded, so that a turn drawn at exactly 30° or 150° falls the same way in every CRS.
    return np.round(np.nan_to_num((onward - back) % 360 - 180), 3)


def classify(back: np.ndarray, onward: np.ndarray) -> np.ndarray:
    """Indices into SIDES, from the headings of the way just come and of the way on."""
    angle = turn_angles(back, onward)
    size = np.abs(angle)
    turning = np.where(size > UTURN_DEGREES, 3, np.where(angle > 0, 1, 2))
    return np.where(size <= STRAIGHT_DEGREES, 0, turning)
