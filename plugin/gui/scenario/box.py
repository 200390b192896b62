"""The panel's box of changes: the scenario's name, the list, and what they do to the trip."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QPoint, QPointF, QRectF, QSize, Qt, pyqtSignal
from qgis.PyQt.QtGui import QContextMenuEvent, QKeyEvent, QMouseEvent, QPainter
from qgis.PyQt.QtWidgets import QHBoxLayout, QMenu, QSizePolicy, QToolButton, QVBoxLayout, QWidget

from ...i18n import tr
from ..canvas import marks
from ..panel.widgets import (
    ACCENT,
    RIGHT,
    MarkButton,
    Notice,
    PaintedList,
    draw_elided,
    em,
    ink,
    quiet,
)
from ..routes.trip import TripState
from . import words
from .contents import DrawnChange
from .signs import paint_sign


class ScenarioBox(QWidget):
    def __init__(self, trip: TripState) -> None:
        super().__init__()
        self.name = QToolButton(autoRaise=True, toolTip=tr("Save, compare or switch scenarios"))
        self.name.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.name.setMenu(QMenu(self.name))
        self.name.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Fixed)
        self.name.setMinimumWidth(em(self, 4))
        self.save = QToolButton(autoRaise=True, iconSize=QSize(em(self), em(self)))
        self.save.setIcon(QgsApplication.getThemeIcon("/mActionFileSave.svg"))
        self.save.setToolTip(tr("Save the changes and the stops as a scenario"))
        self.save.setAccessibleName(self.save.toolTip())
        self.leave = MarkButton(marks.cross_mark, tr("Go back to the network as it is"))
        self.changes, self.outcome = ChangeList(trip), Notice(ACCENT)
        """The outcome goes below the box, where spare height does not stretch it."""

        column, row = QVBoxLayout(self), QHBoxLayout()
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        row.addWidget(self.name)
        row.addStretch()
        row.addWidget(self.save)
        row.addWidget(self.leave)
        column.addLayout(row)
        column.addWidget(self.changes, 1)

    def show_changes(self, are_listed: bool) -> None:
        self.changes.refresh()
        self.changes.setVisible(are_listed)
        rows = self.changes.maximumHeight() if are_listed else 0
        self.setMaximumHeight(rows + max(w.sizeHint().height() for w in (self.name, self.leave)))

    def show_name(self, name: str) -> None:
        shown = self.fontMetrics().elidedText(name, Qt.TextElideMode.ElideMiddle, em(self, 12))
        self.name.setText(shown.replace("&", "&&") + "  ")  # room for the menu's arrow


class ChangeList(PaintedList):
    """A row for each change. Its box switches it off and on, and its cross removes it."""

    chosen = pyqtSignal(object)
    edited = pyqtSignal(object)
    """With the change that was double-clicked."""
    menu_wanted = pyqtSignal(object, QPoint)

    def __init__(self, trip: TripState) -> None:
        super().__init__("altroutesChanges", tr("Changes"))
        self._trip = trip
        self._rows: list[tuple[DrawnChange, str]] = []

    def refresh(self) -> None:
        idle, count = self._trip.idle_changes, len(self._rows)
        self._rows = [
            (each, tr("no effect") if each in idle else words.what(each.change))
            for each in self._trip.changes
        ]
        self.set_texts(
            [
                f"{words.street(each.change)}: {what}" + ("" if each.is_active else tr(" (off)"))
                for each, what in self._rows
            ]
        )
        self.fit_rows(5.5, least=2)
        if len(self._rows) == count + 1:
            self.scrollToBottom()

    def row_height(self, row: int) -> int:
        return em(self, 1.5)

    def paint_row(self, painter: QPainter, box: QRectF, row: int) -> None:
        (drawn, what), size, y = self._rows[row], box.height(), box.center().y()
        tick_at, cross_at = QPointF(box.left() + 0.55 * size, y), QPointF(box.right() - size / 2, y)
        marks.tick_box(painter, tick_at, em(self, 0.8), drawn.is_active, ink(self, 0.8))
        marks.cross_mark(painter, cross_at, em(self), ink(self, 0.55))
        painter.setOpacity(1 if drawn.is_active else 0.5)
        paint_sign(painter, QPointF(box.left() + 1.45 * size, y), em(self, 1.25), drawn.change)
        text = box.adjusted(2.05 * size, 0, -size, 0)
        painter.setPen(quiet(self))
        text.setRight(painter.drawText(text, RIGHT, what).left() - size / 4)
        draw_elided(painter, text, words.street(drawn.change), ink(self))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        drawn, x, size = self._at(event.pos()), event.pos().x(), self.row_height(0)
        if drawn is None or event.button() != Qt.MouseButton.LeftButton:
            return
        if x < size:
            self._switch(drawn)
        elif x > self.viewport().width() - size:
            self._trip.alter_change(drawn, None)
        else:
            self.chosen.emit(drawn)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        size, drawn = self.row_height(0), self._at(event.pos())
        if drawn is not None and size <= event.pos().x() <= self.viewport().width() - size:
            self.edited.emit(drawn)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        is_by_mouse = event.reason() == QContextMenuEvent.Reason.Mouse
        if drawn := self._at(event.pos()) if is_by_mouse else self._current():
            self.menu_wanted.emit(drawn, event.globalPos())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        drawn = self._current()
        if drawn is not None and event.key() == Qt.Key.Key_Delete:
            self._trip.alter_change(drawn, None)
        elif drawn is not None and event.key() == Qt.Key.Key_Space:
            self._switch(drawn)
        else:
            super().keyPressEvent(event)

    def _switch(self, drawn: DrawnChange) -> None:
        self._trip.alter_change(drawn, drawn._replace(is_active=not drawn.is_active))

    def _at(self, pixel: QPoint) -> DrawnChange | None:
        row = self.indexAt(pixel).row()
        return self._rows[row][0] if row >= 0 else None

    def _current(self) -> DrawnChange | None:
        return self._rows[self.currentRow()][0] if self.currentRow() >= 0 else None
