"""A packed R-tree that answers many queries at once."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..arrays import owners, ranges, run_starts

_FANOUT = 8


def z_order(xy: np.ndarray) -> np.ndarray:
    """The order of points along a Z curve, which keeps neighbours close together."""
    if not len(xy):
        return np.zeros(0, np.int64)
    # By column, which is ten times quicker than along an axis.
    low, high = (np.array([end(column) for column in xy.T]) for end in (np.min, np.max))
    span = float((high - low).max()) or 1.0
    cells = ((xy - low) / span * (2**31 - 1)).astype(np.uint64)
    for shift, mask in (
        (16, 0x0000FFFF0000FFFF),
        (8, 0x00FF00FF00FF00FF),
        (4, 0x0F0F0F0F0F0F0F0F),
        (2, 0x3333333333333333),
        (1, 0x5555555555555555),
    ):
        cells = (cells | cells << np.uint64(shift)) & np.uint64(mask)
    return np.argsort(cells[:, 0] | cells[:, 1] << np.uint64(1), kind="stable")


class BoxIndex:
    """Boxes given by their (n, 2) lower and upper corners."""

    def __init__(self, low: np.ndarray, high: np.ndarray) -> None:
        self._order = z_order((low + high) / 2)
        self._levels = [(low[self._order], high[self._order])]
        while len(self._levels[0][0]) > _FANOUT:
            low, high = self._levels[0]
            starts = np.arange(0, len(low), _FANOUT)
            parents = np.minimum.reduceat(low, starts), np.maximum.reduceat(high, starts)
            self._levels.insert(0, parents)

    def overlapping(self, low: np.ndarray, high: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Every (query, box) pair that overlaps or touches, by rising query."""

        def meets(query: np.ndarray, box_low: np.ndarray, box_high: np.ndarray) -> np.ndarray:
            by_axis = (box_low <= high[query]) & (box_high >= low[query])
            return by_axis[:, 0] & by_axis[:, 1]

        return self._descend(len(low), meets)

    def within(
        self, xy: np.ndarray, scale: np.ndarray, radius: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """Every (point, box) pair within the point's radius, with each axis times its `scale`."""

        def meets(query: np.ndarray, low: np.ndarray, high: np.ndarray) -> np.ndarray:
            return (
                _gap(xy.take(query, axis=0), scale.take(query, axis=0), low, high) <= radius[query]
            )

        return self._descend(len(xy), meets)

    def gaps(self, xy: np.ndarray, scale: np.ndarray) -> np.ndarray:
        """The distance from each point to its nearest box."""
        nearest = np.full(len(xy), np.inf)

        def may_hold_it(query: np.ndarray, low: np.ndarray, high: np.ndarray) -> np.ndarray:
            points = xy[query]
            farthest = np.hypot(*(np.maximum(points - low, high - points) * scale[query]).T)
            gap = _gap(points, scale[query], low, high)
            starts = np.flatnonzero(run_starts(query))
            nearest[:] = np.minimum.reduceat(gap, starts)
            return gap <= np.minimum.reduceat(farthest, starts)[query] * (1 + 1e-9)

        self._descend(len(xy), may_hold_it)
        return nearest

    def _descend(
        self, queries: int, keep: Callable[[np.ndarray, np.ndarray, np.ndarray], np.ndarray]
    ) -> tuple[np.ndarray, np.ndarray]:
        query, node = np.arange(queries, dtype=np.int64), np.zeros(queries, np.int64)
        for low, high in self._levels:
            counts = np.minimum(_FANOUT, len(low) - node * _FANOUT)
            query, node = query[owners(counts)], ranges(node * _FANOUT, counts)
            kept = keep(query, low.take(node, axis=0), high.take(node, axis=0))
            query, node = query[kept], node[kept]
        return query, self._order[node]


def _gap(xy: np.ndarray, scale: np.ndarray, low: np.ndarray, high: np.ndarray) -> np.ndarray:
    x, y = (np.maximum(np.maximum(low - xy, xy - high), 0) * scale).T
    return np.sqrt(x * x + y * y)
