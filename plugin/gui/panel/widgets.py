"""Small widgets that take their colours from the theme and their sizes from the font."""

from __future__ import annotations

import html
from typing import Callable

from qgis.PyQt.QtCore import QEvent, QModelIndex, QPointF, QRectF, QSize, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainter, QPaintEvent, QPalette
from qgis.PyQt.QtWidgets import (
    QHBoxLayout,
    QLabel,
    QListWidget,
    QSizePolicy,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QToolButton,
    QWidget,
)

from ...log import short_form
from ..canvas.marks import as_icon, cross_mark

ACCENT, WARNING = "#2f7de1", "#f39c12"
LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_POLICY = QSizePolicy.Policy


def em(widget: QWidget, lines: float = 1) -> int:
    return round(lines * widget.fontMetrics().height())


def ink(widget: QWidget, opacity: float = 1) -> QColor:
    """The theme's colour of text."""
    return see_through(widget.palette().color(QPalette.ColorRole.WindowText), opacity)


def quiet(widget: QWidget) -> QColor:
    """The colour of text that matters less. The dark themes' own text is grey already."""
    return ink(widget, 0.85 if 100 < ink(widget).lightness() < 200 else 0.66)


def see_through(colour: QColor | str, opacity: float) -> QColor:
    colour = QColor(colour)
    colour.setAlphaF(opacity)
    return colour


def tooltip(*lines: str) -> str:
    """The lines as a tooltip in which users' text stays text."""
    return "<p>{}</p>".format("<br>".join(map(html.escape, lines))) if any(lines) else ""


def draw_elided(painter: QPainter, box: QRectF, text: str, colour: QColor) -> None:
    painter.setPen(colour)
    shown = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, int(box.width()))
    painter.drawText(box, LEFT, shown)


class Line(QLabel):
    """One quiet line, cut to the width that it gets."""

    def __init__(self) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setSizePolicy(_POLICY.Ignored, _POLICY.Fixed)

    def paintEvent(self, event: QPaintEvent) -> None:
        draw_elided(QPainter(self), QRectF(self.rect()), self.text(), quiet(self))


class Hint(Line):
    """Quiet words in the middle of an empty space."""

    def __init__(self) -> None:
        super().__init__()
        self.setSizePolicy(_POLICY.Ignored, _POLICY.Ignored)

    def paintEvent(self, event: QPaintEvent) -> None:
        painter = QPainter(self)
        painter.setPen(quiet(self))
        centred = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
        painter.drawText(self.rect(), centred, self.text())


class Paragraph(QLabel):
    def __init__(self, text: str = "") -> None:
        super().__init__(text)
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(True)
        self.setMinimumWidth(1)  # or a long path would widen the panel
        self.setStyleSheet("background: transparent")


class MarkButton(QToolButton):
    def __init__(self, mark: Callable[[QPainter, QPointF, float, QColor], None], tip: str) -> None:
        super().__init__()
        self._mark = mark
        self.setAutoRaise(True)
        self.setToolTip(tip)
        self.setAccessibleName(tip)
        self.setIconSize(QSize(em(self), em(self)))
        self.setIcon(as_icon(mark, ink(self, 0.8)))

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self.setIcon(as_icon(self._mark, ink(self, 0.8)))
        super().changeEvent(event)


class Notice(QWidget):
    """Words on a tinted ground, hidden while there are none."""

    closed = pyqtSignal()

    def __init__(self, tint: str, closing: str = "") -> None:
        """Make a notice, with a cross if `closing` gives the tooltip for one."""
        super().__init__()
        self._tint, self._label = tint, Paragraph()
        self._label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        row = QHBoxLayout(self)
        row.setContentsMargins(em(self, 0.6), em(self, 0.3), em(self, 0.3), em(self, 0.3))
        row.addWidget(self._label, 1)
        if closing:
            self.button = MarkButton(cross_mark, closing)
            self.button.clicked.connect(self.closed)
            row.addWidget(self.button, 0, Qt.AlignmentFlag.AlignTop)
        self.hide()

    def text(self) -> str:
        return self._label.text()

    def say(self, *messages: str) -> None:
        """Show each message's short form. Pointing at the notice shows the whole of them."""
        text = "\n".join(short_form(each) for each in messages if each)
        self._label.setText(text)
        self.setToolTip("" if text == "\n".join(messages) else tooltip(*messages))
        self.setVisible(bool(text))

    def paintEvent(self, event: QPaintEvent) -> None:
        painter = QPainter(self)
        painter.fillRect(self.rect(), see_through(self._tint, 0.14))
        painter.fillRect(0, 0, em(self, 0.18), self.height(), QColor(self._tint))


class ProgressLine(QWidget):
    """A thin progress bar. It keeps its place when idle, so nothing jumps."""

    def __init__(self) -> None:
        super().__init__()
        self.fraction: float | None = None
        self.setFixedHeight(max(em(self, 0.16), 2))

    def show_fraction(self, fraction: float | None) -> None:
        self.fraction = fraction
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.fraction is not None:
            painter, done = QPainter(self), round(self.width() * max(self.fraction, 0.03))
            painter.fillRect(self.rect(), see_through(ACCENT, 0.2))
            painter.fillRect(0, 0, done, self.height(), QColor(ACCENT))


class PaintedList(QListWidget):
    """A list whose subclass gives `row_height` and `paint_row`. Its items hold each row's text, for
    tooltips and screen readers."""

    def __init__(self, name: str, label: str) -> None:
        super().__init__()
        self.setObjectName(name)
        self.setAccessibleName(label)
        self.setItemDelegate(_Delegate(self))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.setMouseTracking(True)

    def row_height(self, row: int) -> int:
        raise NotImplementedError

    def paint_row(self, painter: QPainter, box: QRectF, row: int) -> None:
        raise NotImplementedError

    def set_texts(self, texts: list[str]) -> None:
        while self.count() > len(texts):
            self.takeItem(self.count() - 1)
        self.addItems(texts[self.count() :])
        for row, text in enumerate(texts):
            self.item(row).setText(text)
            self.item(row).setToolTip(tooltip(text))
        self.scheduleDelayedItemsLayout()

    def sizeHint(self) -> QSize:
        """The least size, since the dock would rather scroll than give a list less than this."""
        return QSize(1, self.minimumHeight())

    def fit_rows(self, most: float, least: float | None = None) -> None:
        """Be as high as the rows, up to `most` of them; or only `least` where space is short."""
        count = sum(not self.isRowHidden(row) for row in range(self.count()))
        low, high = (
            round(min(count, rows) * self.row_height(0)) + 2 * self.frameWidth()
            for rows in (least or most, most)
        )
        self.setMinimumHeight(low)
        self.setMaximumHeight(high)


class _Delegate(QStyledItemDelegate):
    def sizeHint(self, option: QStyleOptionViewItem, index: QModelIndex) -> QSize:
        return QSize(1, self.parent().row_height(index.row()))

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: QModelIndex) -> None:
        rows = self.parent()
        painter.save()
        painter.setFont(rows.font())
        if option.rect.contains(rows.viewport().mapFromGlobal(rows.cursor().pos())):
            painter.fillRect(option.rect, ink(rows, 0.05))
        rows.paint_row(painter, QRectF(option.rect), index.row())
        painter.restore()
