"""The candidates that can still be among the k shortest (thesis 4.4.2)."""

from __future__ import annotations

from bisect import insort
from itertools import count

import numpy as np


class BoundedQueue:
    """A queue of as many paths as are still wanted, none over `ceiling`. Ties keep their order."""

    def __init__(self, wanted: int, ceiling: float) -> None:
        self._wanted, self._ceiling = wanted, ceiling
        self._paths: list[tuple[float, int, np.ndarray]] = []
        self._order = count()

    def __bool__(self) -> bool:
        return bool(self._paths)

    @property
    def cheapest(self) -> float:
        return self._paths[0][0]

    @property
    def bar(self) -> float:
        """The cost above which a path is not worth building."""
        return self._paths[-1][0] if 0 < self._wanted == len(self._paths) else self._ceiling

    def push(self, cost: float, nodes: np.ndarray) -> None:
        if cost <= self.bar:
            insort(self._paths, (cost, next(self._order), nodes))
            del self._paths[self._wanted :]

    def pop(self) -> tuple[float, np.ndarray]:
        self._wanted -= 1
        cost, _, nodes = self._paths.pop(0)
        return cost, nodes
