"""Parts of arcs, as a drawn line or a polygon covers them."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np


class Spans(NamedTuple):
    """Arcs, each between two fractions of its length."""

    arc: np.ndarray
    enter: np.ndarray
    leave: np.ndarray

    @classmethod
    def of(cls, rows: Iterable[tuple[int, float, float]]) -> Spans:
        arc, enter, leave = np.array(list(rows), float).reshape(-1, 3).T
        return cls(arc.astype(np.int64), enter, leave)

    @classmethod
    def whole(cls, arcs: np.ndarray) -> Spans:
        return cls(np.asarray(arcs, np.int64), np.zeros(len(arcs)), np.ones(len(arcs)))

    @classmethod
    def joined(cls, batches: Iterable[Spans]) -> Spans:
        return cls(*map(np.concatenate, zip(cls.of(()), *batches)))

    def take(self, rows: np.ndarray) -> Spans:
        return Spans(*(column[rows] for column in self))

    def as_drawn(self) -> tuple[np.ndarray, np.ndarray]:
        """Where each begins and ends, as fractions of its link in the direction drawn."""
        low, high = np.where(self.arc & 1, [1 - self.leave, 1 - self.enter], self[1:])
        return low, high
