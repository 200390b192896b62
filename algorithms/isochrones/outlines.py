"""Smooths the stepped outlines of zones, all at once, so that neighbours keep one border."""

from __future__ import annotations

import numpy as np

from ..arrays import owners, ranges

_ROUNDS = 12
_LEEWAY = 0.48


class Outlines:
    """The smoothed borders between zones.

    Every corner on a border is drawn towards its neighbours along the borders, but by less than
    half a cell either way. Edges that share no corner then stay in separate boxes, so none cross
    and every polygon stays valid.
    """

    def __init__(self, zones: np.ndarray) -> None:
        self._width = width = zones.shape[1] + 1
        row, column = np.nonzero(zones[1:] != zones[:-1])
        across = (row + 1) * width + column
        row, column = np.nonzero(zones[:, 1:] != zones[:, :-1])
        down = row * width + column + 1
        ends = np.concatenate([across, down, across + 1, down + width])
        self._corners, end = np.unique(ends, return_inverse=True)
        other, degree = np.roll(end, len(end) // 2), np.bincount(end)
        moved = []
        for home in np.divmod(self._corners, width)[::-1]:
            at = home.astype(float)
            for _ in range(_ROUNDS):
                pulled = (at + 2 * np.bincount(end, at[other]) / degree) / 3
                at = pulled.clip(home - _LEEWAY, home + _LEEWAY)
            moved.append(at)
        self._moved = np.column_stack(moved)

    def smooth(self, ring: np.ndarray) -> np.ndarray:
        """A closed ring of (column, row) along the cells' sides."""
        ring = np.rint(ring).astype(np.int64)
        steps = np.diff(ring, axis=0)
        counts = np.abs(steps).sum(axis=1)
        side, numbering = owners(counts), np.array([1, self._width])
        corners = (ring @ numbering)[side]
        corners += (np.sign(steps) @ numbering)[side] * ranges(np.zeros_like(counts), counts)
        return self._moved[self._corners.searchsorted(np.append(corners, corners[0]))]
