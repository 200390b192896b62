"""A route of the exact ranking, kept as where it leaves an earlier one."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..queries.loops import Verdict
from .suffixes import Suffix


class Branch(NamedTuple):
    """A route: its parent's nodes through position `fork` of the parent's suffix, then its own
    suffix."""

    parent: Branch | None
    fork: int
    suffix: Suffix
    entry: float
    """The cost at the suffix's first node."""
    before: int
    """The number of nodes before the suffix."""
    verdict: Verdict
    """The verdict on all its loops, by position in the suffix."""

    def nodes(self, through: int | None = None) -> np.ndarray:
        """The nodes from the source through a position of the suffix, or to the target."""
        branch, runs = self, [self.suffix.nodes[: None if through is None else through + 1]]
        while parent := branch.parent:
            runs.append(parent.suffix.nodes[: branch.fork + 1])
            branch = parent
        return np.concatenate(runs[::-1])

    def along(self) -> np.ndarray:
        """The cost at each node."""
        branch, runs = self, [self.suffix.along + self.entry]
        while parent := branch.parent:
            runs.append(parent.suffix.along[: branch.fork + 1] + parent.entry)
            branch = parent
        return np.concatenate(runs[::-1])
