"""A junction's turns in words, by approach, and the longer and timed rules that pass it."""

from __future__ import annotations

from typing import NamedTuple

from qgis.PyQt.QtCore import QEvent, QPoint, QPointF, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QKeyEvent, QPainter
from qgis.PyQt.QtWidgets import QApplication, QListWidgetItem

from ....algorithms.turns.rules import ArcRule, Side
from ...analysis.turn_editing.junction import Status, Turn
from ...i18n import tr
from ..panel.widgets import ACCENT, RIGHT, PaintedList, draw_elided, em, ink, quiet, see_through
from . import turn_names
from .selection import EditorSelection
from .signs import SignFace, look_of, paint_sign, status_of

_ANGLES = {Side.STRAIGHT: 0, Side.LEFT: -90, Side.RIGHT: 90, Side.UTURN: -180}
_LINE = 0.92


class TurnListItem(NamedTuple):
    """A row of the list. A heading has only its text."""

    text: str
    thing: Turn | ArcRule | None = None
    look: SignFace | None = None
    status: str = ""
    reasons: tuple[str, ...] = ()


class TurnList(PaintedList):
    asked = pyqtSignal(object, QPoint)

    def __init__(self, selection: EditorSelection) -> None:
        super().__init__("altroutesTurns", tr("Turns"))
        self._selection = selection
        self.entries: list[TurnListItem] = []
        self._junction: int | None = None
        self.itemEntered.connect(lambda item: self._focus_on(self.row(item)))
        self.currentRowChanged.connect(self._focus_on)
        self.itemClicked.connect(self._ask)
        selection.focus_changed.connect(self._show_focus)

    def refresh(self) -> None:
        selection, book, entries = self._selection, self._selection.book, []
        if book is not None and selection.clicked is None:
            for approach in selection.approaches:
                entries.append(TurnListItem(turn_names.approach_text(book, approach)))
                for turn in approach.turns:
                    angle = _ANGLES[turn.side]
                    look = look_of(turn, 180 if angle == -180 and selection.keeps_left else angle)
                    said = turn_names.status_text(book, turn), tuple(turn_names.reasons(book, turn))
                    entries.append(
                        TurnListItem(turn_names.turn_text(book, turn), turn, look, *said)
                    )
            if selection.others:
                entries.append(TurnListItem(tr("Longer and timed rules")))
            for rule in selection.others:
                look = SignFace(status_of(rule), 0, has_others=True)
                said = (
                    turn_names.effect_text(book, rule),
                    tuple(turn_names.rule_reasons(book, rule)),
                )
                entries.append(
                    TurnListItem(turn_names.way_text(book, rule.arcs), rule, look, *said)
                )
        self.entries = entries
        self.blockSignals(True)
        self.set_texts([" · ".join(filter(None, (e.text, e.status, *e.reasons))) for e in entries])
        self.blockSignals(False)
        if selection.junction != self._junction:
            self._junction = selection.junction
            self.scrollToTop()

    def row_height(self, row: int) -> int:
        reasons = self.entries[row].reasons if row < len(self.entries) else ()
        return em(self, 1.45 + _LINE * len(reasons))

    def paint_row(self, painter: QPainter, box: QRectF, row: int) -> None:
        entry, line, font = self.entries[row], em(self, 1.45), self.font()
        first = QRectF(box.left() + em(self, 0.3), box.top(), box.width() - em(self, 0.6), line)
        if entry.look is None:
            painter.fillRect(box, ink(self, 0.07))
            font.setBold(True)
            painter.setFont(font)
            draw_elided(painter, first, entry.text, ink(self))
            return
        if entry.thing is self._selection.focus:
            painter.fillRect(box, see_through(ACCENT, 0.16))
        at = QPointF(first.left() + em(self, 0.6), first.center().y())
        paint_sign(painter, at, em(self, 1.2), entry.look)
        first.setLeft(first.left() + em(self, 1.55))
        is_minor = entry.look.is_pale or entry.look.status == Status.CLOSED
        painter.setPen(
            quiet(self) if is_minor or entry.look.status == Status.ALLOWED else ink(self)
        )
        painter.drawText(first, RIGHT, entry.status)
        taken = self.fontMetrics().horizontalAdvance(entry.status) + em(self, 0.4)
        draw_elided(
            painter,
            first.adjusted(0, 0, -taken, 0),
            entry.text,
            quiet(self) if is_minor else ink(self),
        )
        font.setPointSizeF(0.88 * self.fontInfo().pointSizeF())
        painter.setFont(font)
        for i, reason in enumerate(entry.reasons):
            top = first.bottom() + em(self, _LINE * i - 0.2)
            below = QRectF(first.left(), top, first.width(), em(self, _LINE))
            draw_elided(painter, below, reason, quiet(self))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        keys = Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space
        if event.key() in keys and self.currentItem() is not None:
            self._ask(self.currentItem())
        else:
            super().keyPressEvent(event)

    def leaveEvent(self, event: QEvent) -> None:
        if QApplication.activePopupWidget() is None:
            self._selection.set_focus(None)
        super().leaveEvent(event)

    def _focus_on(self, row: int) -> None:
        self._selection.set_focus(self.entries[row].thing if 0 <= row < len(self.entries) else None)

    def _show_focus(self) -> None:
        focus = self._selection.focus
        rows = [row for row, entry in enumerate(self.entries) if focus and entry.thing is focus]
        if rows and not self.underMouse():
            self.scrollToItem(self.item(rows[0]))
        self.viewport().update()

    def _ask(self, item: QListWidgetItem) -> None:
        if (thing := self.entries[self.row(item)].thing) is not None:
            corner = self.visualItemRect(item).bottomLeft() + QPoint(em(self, 1.8), 0)
            self.asked.emit(thing, self.viewport().mapToGlobal(corner))
