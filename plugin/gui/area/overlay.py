"""The bands on the map, under the trip's marks. Those without the changes are dashed."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QPainter, QPainterPath

from ...writing.styles.bands import OPACITY, band_colour
from ...writing.styles.palette import INK, PAPER
from ..canvas.marks import pen
from ..canvas.overlay import Overlay
from ..canvas.projection import Projection, as_polyline
from ..panel.widgets import see_through
from .state import AreaState

if TYPE_CHECKING:
    from .drawing import Drawn


class AreaOverlay(Overlay):
    def __init__(self, canvas: QgsMapCanvas, state: AreaState) -> None:
        super().__init__(canvas, level=49)
        self._state = state

    def forget_pixels(self) -> None:
        self._paths: list[QPainterPath] | None = None
        self._usual: list[QPainterPath] = []

    def paint(self, painter: QPainter, *_: object) -> None:
        if self._paths is None:
            drawn = self._state.drawn
            self._paths, self._usual = (
                self._projected(drawn),
                self._projected(drawn and drawn.usual),
            )
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(pen(PAPER, 1))
        for index, path in enumerate(self._paths):
            painter.setBrush(see_through(band_colour(index, len(self._paths)), OPACITY))
            painter.drawPath(path)
        for path in self._usual:
            painter.strokePath(path, pen(INK, 1, Qt.PenStyle.DashLine))

    def _projected(self, drawn: Drawn | None) -> list[QPainterPath]:
        if drawn is None:
            return []
        projection = Projection(self._canvas.mapSettings())
        paths = [QPainterPath() for _ in drawn.rings]
        for path, rings in zip(paths, drawn.rings):
            for ring in projection.lines(rings, drawn.routing.roads.crs):
                path.addPolygon(as_polyline(ring))
        return paths
