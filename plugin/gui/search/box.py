"""The panel's search box, with its matches below it."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QEvent, QObject, QPointF, QRectF, Qt, QTimer, pyqtSignal
from qgis.PyQt.QtGui import QMouseEvent, QPainter
from qgis.PyQt.QtWidgets import QLineEdit, QVBoxLayout, QWidget

from ...i18n import tr
from ..canvas.marks import stop_mark
from ..panel.widgets import ACCENT, PaintedList, Paragraph, draw_elided, em, ink, quiet, see_through
from .finder import Finder, SearchResult

_KEY = Qt.Key
_PAUSE_MS = 60
_MARK = 1.5


class FindBox(QWidget):
    chosen = pyqtSignal(object, object)
    """A match was chosen, and the stop that it is to be: 0, -1, or None for the next."""

    def __init__(self, finder: Finder) -> None:
        super().__init__()
        self._finder = finder
        # QGIS's own filter box turns its hint grey, which a dark theme's grey box then hides.
        self.text = QLineEdit(clearButtonEnabled=True)
        icon = QgsApplication.getThemeIcon("/search.svg")
        self.text.addAction(icon, QLineEdit.ActionPosition.LeadingPosition)
        self.matches, self.nothing = _Matches(), Paragraph()
        self.text.setPlaceholderText(tr("Find a street, or two with &"))
        self.text.setAccessibleName(tr("Find a street or a crossing"))
        self.text.installEventFilter(self)
        self._soon = QTimer(self, singleShot=True, interval=_PAUSE_MS, timeout=self._search)
        self.text.textChanged.connect(lambda: self._soon.start())
        self.matches.picked.connect(self._choose)
        finder.changed.connect(self._search)

        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(em(self, 0.2))
        for widget in self.text, self.matches, self.nothing:
            column.addWidget(widget)
        self._search()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() != QEvent.Type.KeyPress or not self.text.text():
            return False
        if event.key() == _KEY.Key_Escape:
            self.clear()
        elif event.key() in (_KEY.Key_Return, _KEY.Key_Enter):
            if self._soon.isActive():
                self._search()
            self._choose(self.matches.currentRow(), None)
        elif event.key() in (_KEY.Key_Up, _KEY.Key_Down):
            self.matches.keyPressEvent(event)
        else:
            return False
        return True

    def _search(self) -> None:
        self._soon.stop()
        text = self.text.text().strip()
        self.matches.fill(self._finder.find(text))
        self.nothing.setText(self._finder.why_none())
        self.nothing.setVisible(bool(text) and not self.matches.listed)

    def clear(self) -> None:
        self.text.clear()
        self._search()

    def _choose(self, row: int, stop: int | None) -> None:
        if 0 <= row < len(self.matches.listed):
            match = self.matches.listed[row]
            self.clear()
            self.chosen.emit(match, stop)


class _Matches(PaintedList):
    """The list of matches. The current row ends in the marks A and B, for choosing which stop it is
    to be."""

    picked = pyqtSignal(int, object)

    def __init__(self) -> None:
        super().__init__("altroutesMatches", tr("Streets and crossings"))
        self.listed: list[SearchResult] = []
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.itemEntered.connect(self.setCurrentItem)

    def fill(self, matches: list[SearchResult]) -> None:
        self.listed = matches
        self.set_texts([f"{each.name} · {each.detail}" for each in matches])
        self.setCurrentRow(0)
        self.fit_rows(5.5)
        self.setVisible(bool(matches))

    def row_height(self, row: int) -> int:
        return em(self, 2.3)

    def paint_row(self, painter: QPainter, box: QRectF, row: int) -> None:
        match, font = self.listed[row], self.font()
        if row == self.currentRow():
            painter.fillRect(box, see_through(ACCENT, 0.16))
            for index in 0, 1:
                at = QPointF(box.right() - em(self, _MARK * (1.5 - index)), box.center().y())
                stop_mark(painter, at, em(self, 1.2), index, 2)
            box.setRight(box.right() - em(self, 2 * _MARK))
        line = QRectF(box.left() + em(self, 0.4), box.top() + em(self, 0.15), 0, em(self))
        line.setRight(box.right() - em(self, 0.2))
        draw_elided(painter, line, match.name, ink(self))
        font.setPointSizeF(0.88 * self.fontInfo().pointSizeF())
        painter.setFont(font)
        draw_elided(painter, line.translated(0, em(self)), match.detail, quiet(self))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        if event.button() == Qt.MouseButton.LeftButton:
            mark = (self.viewport().width() - event.pos().x()) // em(self, _MARK)
            self.picked.emit(self.indexAt(event.pos()).row(), {0: -1, 1: 0}.get(mark))
