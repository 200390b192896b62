"""The change that is being drawn, on the map."""

from __future__ import annotations

from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtGui import QPainter

from ..canvas import marks
from ..canvas.overlay import Overlay
from ..canvas.projection import Projection, as_point
from .drawing import Drawing
from .signs import Shown, paint_line


class DrawingOverlay(Overlay):
    def __init__(self, canvas: QgsMapCanvas, drawing: Drawing) -> None:
        super().__init__(canvas, level=51)
        self._drawing = drawing

    def forget_pixels(self) -> None:
        """One line is soon worked out, so nothing is kept."""

    def paint(self, painter: QPainter, *_: object) -> None:
        if self._drawing.preview is None:
            return
        unit = self._canvas.fontMetrics().height() / 16
        shown = Shown.of(self._drawing.preview, Projection(self._canvas.mapSettings()))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        paint_line(painter, shown, unit)
        for at in filter(None, map(as_point, shown.lines[0][[0, -1]])):
            marks.handle_mark(painter, at, 11 * unit)
