"""The bands on the map, under the trip's marks."""

from __future__ import annotations

from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtGui import QPainter, QPainterPath

from ...writing.styles.bands import OPACITY, band_colour
from ...writing.styles.palette import PAPER
from ..canvas.marks import pen
from ..canvas.overlay import Overlay
from ..canvas.projection import Projection, as_polyline
from ..panel.widgets import see_through
from .state import AreaState


class AreaOverlay(Overlay):
    def __init__(self, canvas: QgsMapCanvas, state: AreaState) -> None:
        super().__init__(canvas, level=49)
        self._state = state

    def forget_pixels(self) -> None:
        self._paths: list[QPainterPath] | None = None

    def paint(self, painter: QPainter, *_: object) -> None:
        if self._paths is None:
            self._paths = self._projected()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(pen(PAPER, 1))
        for index, path in enumerate(self._paths):
            painter.setBrush(see_through(band_colour(index, len(self._paths)), OPACITY))
            painter.drawPath(path)

    def _projected(self) -> list[QPainterPath]:
        drawn, projection = self._state.drawn, Projection(self._canvas.mapSettings())
        if drawn is None:
            return []
        paths = [QPainterPath() for _ in drawn.rings]
        for path, rings in zip(paths, drawn.rings):
            for ring in projection.lines(rings, drawn.routing.roads.crs):
                path.addPolygon(as_polyline(ring))
        return paths
