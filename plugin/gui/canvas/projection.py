"""From the network's coordinates to the canvas's pixels, for many points at once."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsMapSettings
from qgis.PyQt.QtCore import QPointF, QRectF, QSizeF
from qgis.PyQt.QtGui import QPolygonF

from .places import Place, moved, xy_in


class Projection:
    """Turns coordinates into pixels of the map as it is now. Points that have no place on it become
    NaN."""

    def __init__(self, settings: QgsMapSettings) -> None:
        self._crs, to_map = settings.destinationCrs(), settings.mapToPixel().toMapCoordinates
        self.view = QRectF(QPointF(), QSizeF(settings.outputSize()))
        corners = [to_map(x, y) for x, y in ((0, 0), (1000, 0), (0, 1000))]
        origin, *axes = np.array([(corner.x(), corner.y()) for corner in corners])
        self._origin, self._matrix = origin, np.linalg.pinv(np.nan_to_num(axes - origin) / 1000)

    def lines(
        self, lines: Sequence[np.ndarray], crs: QgsCoordinateReferenceSystem
    ) -> list[np.ndarray]:
        if not lines:
            return []
        pixels = (moved(np.concatenate(lines), crs, self._crs) - self._origin) @ self._matrix
        return np.split(pixels, np.cumsum([len(line) for line in lines])[:-1])

    def place(self, place: Place) -> QPointF | None:
        return as_point((np.array(xy_in(place, self._crs)) - self._origin) @ self._matrix)


def as_point(xy: np.ndarray) -> QPointF | None:
    return None if np.isnan(xy).any() else QPointF(*xy.tolist())


def as_polyline(xy: np.ndarray) -> QPolygonF:
    """The pixels as a line for Qt, without the vertices that the eye cannot see, which make a wide
    line slow to draw."""
    xy = xy[~np.isnan(xy).any(axis=1)]
    keep = np.ones(len(xy), bool)
    keep[1:-1] = np.diff(xy[:-1] // 2, axis=0).any(axis=1)
    return QPolygonF([QPointF(x, y) for x, y in xy[keep].tolist()])


def nearest_on(line: np.ndarray, at: QPointF) -> tuple[float, QPointF, float]:
    """The distance to a line, its nearest point, and how far along the line that lies."""
    line = line[~np.isnan(line).any(axis=1)]
    if len(line) < 2:
        return np.inf, at, 0.0
    step, away = np.diff(line, axis=0), np.array([at.x(), at.y()]) - line[:-1]
    length = np.hypot(*step.T)
    share = np.clip((away * step).sum(axis=1) / np.maximum(length**2, 1e-12), 0, 1)
    gap = np.hypot(*(away - share[:, None] * step).T)
    i = int(gap.argmin())
    foot = line[i] + share[i] * step[i]
    return float(gap[i]), QPointF(*foot.tolist()), float(length[:i].sum() + share[i] * length[i])
