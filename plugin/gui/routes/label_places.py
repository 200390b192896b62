"""Where the routes' labels go, in pixels, so that they hide neither each other nor the routes."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.PyQt.QtCore import QPointF, QRectF, QSizeF

from ..canvas.projection import as_point, nearest_on

_OTHER_SPOTS = 12
_SAMPLES = 500


class LabelPlaces:
    """Gives one label after another a spot on its route, and a box at a corner of that spot."""

    def __init__(
        self, view: QRectF, unit: float, marks: Sequence[QPointF], lines: Sequence[np.ndarray]
    ) -> None:
        """Keep the `marks` of stops and changes clear, and as much of the `lines` as can be."""
        self._view, self._unit = view, unit
        self._taken = [self._around(mark, 12) for mark in marks]
        self._ink = np.concatenate([np.empty((0, 2)), *(_spread(line, _SAMPLES) for line in lines)])

    def place(
        self, size: QSizeF, spot: QPointF, line: np.ndarray, covers: Sequence[np.ndarray]
    ) -> tuple[QPointF, QRectF]:
        """The spot and the box. Where its own `spot` is crowded or out of view, the label takes
        another of its `line`, clear of the lines that `covers` names."""
        harm, box = self._corner(size, spot)
        if any(harm):
            # The ends belong to the stops.
            for other in map(as_point, _spread(line, _OTHER_SPOTS + 2)[1:-1]):
                if other is None or (own := self._corner(size, other))[0] >= harm:
                    continue
                if all(nearest_on(cover, other)[0] > 5 * self._unit for cover in covers):
                    spot, (harm, box) = other, own
        self._taken += [box, self._around(spot, 6)]
        return spot, box

    def _corner(self, size: QSizeF, spot: QPointF) -> tuple[tuple[bool, int, int], QRectF]:
        """The box at that corner of a spot where it does the least harm, after that harm."""
        gap = 8 * self._unit
        boxes = (
            QRectF(spot + QPointF(x, y), size)
            for y in (-gap - size.height(), gap)
            for x in (gap, -gap - size.width())
        )
        return min(((self._harm(spot, box), box) for box in boxes), key=lambda each: each[0])

    def _harm(self, spot: QPointF, box: QRectF) -> tuple[bool, int, int]:
        """Whether a box is cut off, with how many things it clashes, and how much line it hides."""
        inside = (self._ink > (box.left(), box.top())) & (self._ink < (box.right(), box.bottom()))
        clashes = sum(each.intersects(box) or each.contains(spot) for each in self._taken)
        return not self._view.contains(box), clashes, int(inside.all(axis=1).sum())

    def _around(self, point: QPointF, radius: float) -> QRectF:
        corner = QPointF(radius, radius) * self._unit
        return QRectF(point - corner, point + corner)


def _spread(line: np.ndarray, count: int) -> np.ndarray:
    """So many points at equal distances along a line; none if it has no place on the map."""
    line = line[~np.isnan(line).any(axis=1)]
    if not len(line):
        return line
    along = np.append(0, np.hypot(*np.diff(line, axis=0).T).cumsum())
    return np.column_stack([np.interp(np.linspace(0, along[-1], count), along, c) for c in line.T])
