"""The base of the panel's map tools, which tells a click from a drag."""

from __future__ import annotations

from contextlib import suppress

from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMapTool
from qgis.PyQt.QtCore import QPoint, QPointF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QKeyEvent
from qgis.PyQt.QtWidgets import QApplication

from .places import Place


class Gesture:
    """A drag that is under way. This one pans the map; a subclass moves something on it."""

    def __init__(self, canvas: QgsMapCanvas, start: QPoint) -> None:
        self._canvas, self._start = canvas, start

    def move(self, event: QgsMapMouseEvent) -> None:
        self._canvas.panAction(event)

    def finish(self, event: QgsMapMouseEvent) -> None:
        self._canvas.panActionEnd(event.pos())

    def cancel(self) -> None:
        self._canvas.panActionEnd(self._start)


class ClickOrPanTool(QgsMapTool):
    """A map tool on which a drag pans. A subclass gives `hover`, `click` and `right_click`.

    Escape, the right button and a change of tool cancel a drag.
    """

    escaped = pyqtSignal()
    """Escape was pressed with no mouse button down."""

    SLIP = 1.0
    """How far the mouse may move during a click, as a share of the system's drag distance."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self._pressed_at: QPoint | None = None
        self._gesture: Gesture | None = None
        self.setCursor(Qt.CursorShape.CrossCursor)

    @property
    def is_pressed(self) -> bool:
        return self._pressed_at is not None

    def hover(self, pixel: QPoint) -> None:
        raise NotImplementedError

    def click(self, pixel: QPoint) -> None:
        raise NotImplementedError

    def right_click(self, pixel: QPoint) -> None:
        raise NotImplementedError

    def begin_drag(self, pixel: QPoint) -> Gesture:
        """The gesture of a drag that starts at this pixel."""
        return Gesture(self.canvas(), pixel)

    def cancel_drag(self) -> bool:
        """Forget the press and undo its drag. Returns whether the left button was down."""
        pressed_at, gesture = self._release()
        if gesture is not None:
            gesture.cancel()
        return pressed_at is not None

    def activate(self) -> None:
        super().activate()
        # While a mouse button is down, the canvas gives keys to no tool.
        self.canvas().keyPressed.connect(self._key_during_drag)

    def deactivate(self) -> None:
        with suppress(TypeError):  # the canvas may deactivate a tool twice
            self.canvas().keyPressed.disconnect(self._key_during_drag)
        self.cancel_drag()
        super().deactivate()

    def canvasPressEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._pressed_at = event.pos()

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        if self._pressed_at is None:
            self.hover(event.pos())
            return
        if self._gesture is None:
            moved = (event.pos() - self._pressed_at).manhattanLength()
            if moved < self.SLIP * QApplication.startDragDistance():
                return
            self._gesture = self.begin_drag(self._pressed_at)
            self.canvas().setCursor(Qt.CursorShape.ClosedHandCursor)
        self._gesture.move(event)

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            pressed_at, gesture = self._release()
            if gesture is not None:
                gesture.finish(event)
            elif pressed_at is not None:
                self.click(pressed_at)
        elif event.button() == Qt.MouseButton.RightButton and not self.cancel_drag():
            self.right_click(event.pos())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and not self.cancel_drag():
            self.escaped.emit()

    def _key_during_drag(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.cancel_drag()

    def _release(self) -> tuple[QPoint | None, Gesture | None]:
        held = self._pressed_at, self._gesture
        self._pressed_at = self._gesture = None
        return held


def place_at(canvas: QgsMapCanvas, pixel: QPointF) -> Place:
    settings = canvas.mapSettings()
    point = settings.mapToPixel().toMapCoordinatesF(pixel.x(), pixel.y())
    return Place((point.x(), point.y()), settings.destinationCrs())
