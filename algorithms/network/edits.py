"""What a layer's node ids tell of how its lines were edited."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

import numpy as np

from .ids import Ids


class EndFault(Enum):
    PASSED_OVER = auto()
    """Its id names a node elsewhere, and it is joined to what it touches."""
    ADRIFT = auto()
    """Its id names a node elsewhere, and it touches nothing."""
    SHORT = auto()
    """It touches nothing, and is joined to its node across a gap."""
    LOOSE = auto()
    """It has no id and touches nothing, though a road is near or its line joins nothing at all."""
    KEPT_APART = auto()
    """It lies on another end whose id differs. Or it is a bend that two imported lines share."""


class OddEnd(NamedTuple):
    fault: EndFault
    feature: int
    xy: tuple[float, float]


@dataclass(frozen=True, eq=False)
class Edits:
    """The signs of editing in a network with node ids."""

    original: np.ndarray
    """For each feature, the first of those that were one line with it before a split."""
    is_reversed: np.ndarray
    """For each feature, whether it runs from its to-node towards its from-node."""
    is_gained: np.ndarray
    """For each link, whether it lies beyond its line's own nodes, as after a merge."""
    is_rejoined: np.ndarray
    """For each link, whether it ends at another junction than its id names."""
    other_ids: Ids
    other_junctions: np.ndarray
    """The ids that ends bear at a junction which goes by another or by none, and where."""
    odd_ends: list[OddEnd]
