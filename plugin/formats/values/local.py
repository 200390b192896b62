"""Why a link takes no through traffic, as an import's field `why_local` says."""

from __future__ import annotations

import numpy as np

from ....algorithms.network.costs import Local
from .column import Column

SIGNED, PRIVATE, SERVICE, BEHIND = "signed", "private", "service", "behind"
FORWARD_ONLY, BACKWARD_ONLY = "forward", "backward"
"""Signed in that direction only, so that `no_through` is 0."""


def read_local(why: Column, no_through: np.ndarray) -> np.ndarray:
    """A `Local` for each row, as drawn and against. The flag decides, so that users can edit it."""
    cells, inverse = why.distinct()
    kinds = {PRIVATE: Local.PRIVATE, BEHIND: Local.BEHIND}
    kind = np.array([kinds.get(cell, Local.SIGNED) for cell in cells], np.uint8)
    sides = np.array([(cell == FORWARD_ONLY, cell == BACKWARD_ONLY) for cell in cells], np.uint8)
    return np.where(
        no_through[:, None], kind[inverse, None], sides[inverse] * np.uint8(Local.SIGNED)
    )
