"""The base of all that the panel draws on the map."""

from __future__ import annotations

from qgis.gui import QgsMapCanvas, QgsMapCanvasItem
from qgis.PyQt.QtCore import QRectF


class Overlay(QgsMapCanvasItem):
    """One item over the whole canvas, so that no layer is added or drawn again."""

    def __init__(self, canvas: QgsMapCanvas, level: int) -> None:
        super().__init__(canvas)
        self._canvas, self._bounds = canvas, QRectF()
        self.setZValue(level)
        self.updatePosition()

    def forget_pixels(self) -> None:
        """Drop what was worked out for the last view. It is also called to begin with."""
        raise NotImplementedError

    def updatePosition(self) -> None:
        """Draw anew. The canvas calls it when its view changes, and we when the content does."""
        self.prepareGeometryChange()
        # A pan slides the items along, and shows what lay beyond the edge.
        width, height = self._canvas.width(), self._canvas.height()
        self._bounds = QRectF(-width, -height, 3 * width, 3 * height)
        self.forget_pixels()
        self.update()

    def boundingRect(self) -> QRectF:
        return self._bounds
