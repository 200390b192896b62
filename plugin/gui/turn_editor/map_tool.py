"""The mouse in the turn editor: click a junction, a sign or the next link, and drag to pan."""

from __future__ import annotations

from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMapTool
from qgis.PyQt.QtCore import QPoint, QPointF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QKeyEvent
from qgis.PyQt.QtWidgets import QApplication

from ..canvas.places import Place
from .overlay import TurnOverlay
from .selection import EditorSelection, Spot

_LEFT, _CURSORS = Qt.MouseButton.LeftButton, Qt.CursorShape
_REACH = 16


class TurnTool(QgsMapTool):
    escaped = pyqtSignal()
    asked = pyqtSignal(object, QPoint)
    """For the menu of a turn, or with None of the longer rule, at a point of the screen."""

    def __init__(
        self, canvas: QgsMapCanvas, selection: EditorSelection, overlay: TurnOverlay
    ) -> None:
        super().__init__(canvas)
        self._selection, self._overlay = selection, overlay
        self._pressed_at: QPoint | None = None
        self._is_panning = False
        self.setCursor(_CURSORS.CrossCursor)

    def deactivate(self) -> None:
        self._let_go(self._pressed_at)
        self._overlay.hover(None)
        super().deactivate()

    def canvasPressEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == _LEFT:
            self._pressed_at = event.pos()

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        if self._pressed_at is None:
            self._hover(event.pos())
            return
        moved = (event.pos() - self._pressed_at).manhattanLength()
        if self._is_panning or moved >= QApplication.startDragDistance():
            self._is_panning = True
            self.canvas().panAction(event)

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        selection, is_left = self._selection, event.button() == _LEFT
        was_click = not self._is_panning and (self._pressed_at is not None or not is_left)
        self._let_go(event.pos())
        if not was_click:
            return
        on_screen = self.canvas().viewport().mapToGlobal(event.pos())
        if sign := self._overlay.diagram.sign_at(QPointF(event.pos())):
            self.asked.emit(sign.turn, on_screen)
        elif selection.clicked is None:
            selection.select(selection.junction_at(self._spot(event.pos())))
        elif not is_left:
            self.asked.emit(None, on_screen)
        elif (link := selection.link_at(self._spot(event.pos()))) is not None:
            selection.set_links([*selection.clicked, link])

    def keyPressEvent(self, event: QKeyEvent) -> None:
        clicked = self._selection.clicked
        if event.key() == Qt.Key.Key_Escape:
            self.escaped.emit()
        elif event.key() in (Qt.Key.Key_Backspace, Qt.Key.Key_Delete) and clicked:
            self._selection.set_links(clicked[:-1])
            event.ignore()  # or QGIS would delete the selected features

    def _let_go(self, at: QPoint | None) -> None:
        if self._is_panning:
            self.canvas().panActionEnd(at)
        self._pressed_at, self._is_panning = None, False

    def _hover(self, pixel: QPoint) -> None:
        selection, sign = self._selection, self._overlay.diagram.sign_at(QPointF(pixel))
        under = selection.junction_at if selection.clicked is None else selection.link_at
        number = None if sign else under(self._spot(pixel))
        selection.set_focus(sign and sign.turn)
        self._overlay.hover(number)
        is_over = sign is not None or number is not None
        self.canvas().setCursor(_CURSORS.PointingHandCursor if is_over else _CURSORS.CrossCursor)

    def _spot(self, pixel: QPoint) -> Spot:
        settings, reach = self.canvas().mapSettings(), _REACH * self._overlay.diagram.unit
        points = (
            settings.mapToPixel().toMapCoordinatesF(pixel.x() + x, pixel.y()) for x in (0, reach)
        )
        return Spot(*(Place((p.x(), p.y()), settings.destinationCrs()) for p in points))
