"""The map's marks while the set-up page is open: an arrow on each one-way street, and a cross on
each closed line, as routes will take them."""

from __future__ import annotations

import numpy as np
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QLineF
from qgis.PyQt.QtGui import QFontMetricsF, QPainter

from ...formats.roads import Roads
from ...writing.styles.palette import PAPER
from ..canvas.marks import CLOSED, pen
from ..canvas.overlay import Overlay
from ..canvas.projection import Projection
from ..panel.widgets import ACCENT

# Strokes between points x + iy, on a mark that points along x.
_ARROW = np.array([(-1, 1), (1, 0.35 + 0.55j), (1, 0.35 - 0.55j)])
_CROSS = np.array([(-0.4 - 0.4j, 0.4 + 0.4j), (-0.4 + 0.4j, 0.4 - 0.4j)])
_SPACING = 3.2
"""In half lengths of an arrow. Each square of this size gets one mark, that of its longest link."""


class OneWayArrows(Overlay):
    def __init__(self, canvas: QgsMapCanvas) -> None:
        self._roads: Roads | None = None
        super().__init__(canvas, level=49)

    def show_roads(self, roads: Roads | None) -> None:
        if roads is self._roads:
            return
        self._roads = roads
        if roads is not None:
            ways = roads.costs.open.reshape(-1, 2)
            links = np.flatnonzero(~ways.all(axis=1))
            links = links[np.argsort(-roads.network.length_m[links])]
            arcs, half = 2 * links + ways[links, 1], np.full(len(links), 0.5)
            middles = roads.network.shapes(arcs, half - 0.01, half + 0.01)
            self._ends = middles.xy[middles.end_vertices].reshape(-1, 2)
            self._is_closed = ~ways[links].any(axis=1)
        self.updatePosition()

    def forget_pixels(self) -> None:
        self._strokes: dict[str, list[QLineF]] | None = None

    @property
    def strokes(self) -> dict[str, list[QLineF]]:
        """The lines to draw, by colour."""
        if self._strokes is None:
            self._strokes = {} if self._roads is None else self._lay_out(self._roads)
        return self._strokes

    def paint(self, painter: QPainter, *_: object) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for colour, lines in self.strokes.items():
            for ink, width in (PAPER, 0.5), (colour, 0.22):
                painter.setPen(pen(ink, width * self._size))
                painter.drawLines(lines)

    @property
    def _size(self) -> float:
        return QFontMetricsF(self._canvas.font()).height() / 2

    def _lay_out(self, roads: Roads) -> dict[str, list[QLineF]]:
        if not len(self._ends):
            return {}
        projection = Projection(self._canvas.mapSettings())
        tail, head = (projection.lines([self._ends], roads.crs)[0] @ (1, 1j)).reshape(-1, 2).T
        view, at = projection.view, (tail + head) / 2
        is_seen = (at.real >= 0) & (at.real < view.width()) & (head != tail)
        seen = np.flatnonzero(is_seen & (at.imag >= 0) & (at.imag < view.height()))
        squares = np.round(at[seen] / (_SPACING * self._size))
        seen = seen[np.unique(squares, return_index=True)[1]]
        strokes = {}
        for colour, mark, is_closed in (CLOSED, _CROSS, True), (ACCENT, _ARROW, False):
            own = seen[self._is_closed[seen] == is_closed]
            heading = np.exp(1j * np.angle(head[own] - tail[own])) * self._size
            ends = (at[own, None, None] + heading[:, None, None] * mark).reshape(-1, 2)
            if len(own):
                strokes[colour] = [QLineF(*row) for row in ends.view(float).tolist()]
        return strokes
