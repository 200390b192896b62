"""The mouse in the turn editor: click a junction, a sign or the next link, and drag to pan."""

from __future__ import annotations

from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QPoint, QPointF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QKeyEvent

from ..canvas.click_or_pan import ClickOrPanTool, place_at
from .overlay import TurnOverlay
from .selection import EditorSelection, Spot

_CURSORS = Qt.CursorShape
_REACH = 16


class TurnTool(ClickOrPanTool):
    asked = pyqtSignal(object, QPoint)
    """A menu is wanted at a point of the screen: a turn's, or with None the longer rule's."""

    def __init__(
        self, canvas: QgsMapCanvas, selection: EditorSelection, overlay: TurnOverlay
    ) -> None:
        super().__init__(canvas)
        self._selection, self._overlay = selection, overlay

    def deactivate(self) -> None:
        self._overlay.hover(None)
        super().deactivate()

    def click(self, pixel: QPoint) -> None:
        selection = self._selection
        if sign := self._overlay.diagram.sign_at(QPointF(pixel)):
            self.asked.emit(sign.turn, self.canvas().viewport().mapToGlobal(pixel))
        elif selection.clicked is None:
            selection.select(selection.junction_at(self._spot(pixel)))
        elif (link := selection.link_at(self._spot(pixel))) is not None:
            selection.set_links([*selection.clicked, link])

    def right_click(self, pixel: QPoint) -> None:
        if self._selection.clicked is None or self._overlay.diagram.sign_at(QPointF(pixel)):
            self.click(pixel)
        else:
            self.asked.emit(None, self.canvas().viewport().mapToGlobal(pixel))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        clicked = self._selection.clicked
        if event.key() in (Qt.Key.Key_Backspace, Qt.Key.Key_Delete) and clicked:
            self._selection.set_links(clicked[:-1])
            event.ignore()  # or QGIS would delete the selected features
        else:
            super().keyPressEvent(event)

    def hover(self, pixel: QPoint) -> None:
        selection, sign = self._selection, self._overlay.diagram.sign_at(QPointF(pixel))
        under = selection.junction_at if selection.clicked is None else selection.link_at
        number = None if sign else under(self._spot(pixel))
        selection.set_focus(sign and sign.turn)
        self._overlay.hover(number)
        is_over = sign is not None or number is not None
        self.canvas().setCursor(_CURSORS.PointingHandCursor if is_over else _CURSORS.CrossCursor)

    def _spot(self, pixel: QPoint) -> Spot:
        at, reach = QPointF(pixel), QPointF(_REACH * self._overlay.diagram.unit, 0)
        return Spot(place_at(self.canvas(), at), place_at(self.canvas(), at + reach))
