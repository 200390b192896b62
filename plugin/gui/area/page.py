"""The box in which bands are typed, and their legend."""

from __future__ import annotations

from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QColor, QPainter
from qgis.PyQt.QtWidgets import QHBoxLayout, QLabel, QLineEdit, QVBoxLayout, QWidget

from ...i18n import tr
from ...writing.styles.bands import OPACITY, band_colour, band_words
from ...writing.styles.palette import PAPER
from ...writing.text.amounts import area_words
from ..canvas import marks
from ..panel.widgets import LEFT, RIGHT, Notice, PaintedList, em, ink, quiet, see_through
from .state import AreaState


class AreaPage(QWidget):
    def __init__(self, state: AreaState) -> None:
        super().__init__()
        self._state, self._label = state, QLabel()
        self.breaks = QLineEdit(
            toolTip=tr("Where each band ends, with a unit if you like. Press Enter to draw them.")
        )
        self.breaks.editingFinished.connect(self._typed)
        self._label.setBuddy(self.breaks)
        self.error, self.bands = Notice(marks.CLOSED), _BandList()
        column, row = QVBoxLayout(self), QHBoxLayout()
        column.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self._label)
        row.addWidget(self.breaks, 1)
        column.addLayout(row)
        column.addWidget(self.error)
        column.addWidget(self.bands)

    def refresh(self) -> None:
        state, drawn = self._state, self._state.drawn
        labels = {"s": tr("Bands in minutes"), "m": tr("Bands in km")}
        self._label.setText(labels.get(state.unit, tr("Bands")))
        if not self.breaks.isModified():
            self.breaks.setText(state.text)
        self.error.say(state.error)
        rows = []
        if drawn is not None:
            unit = drawn.routing.roads.cost_unit
            usual = drawn.usual or drawn
            before = dict(zip((band.cost_to for band in usual.served.bands), usual.areas_m2))
            for band, size in zip(drawn.served.bands, drawn.areas_m2):
                sizes = dict.fromkeys(map(area_words, (before.get(band.cost_to, 0), size)))
                rows.append((band_words(band.cost_from, band.cost_to, unit), " → ".join(sizes)))
        self.bands.show_rows(rows)

    def _typed(self) -> None:
        if self.breaks.isModified():
            self.breaks.setModified(False)
            self._state.set_text(self.breaks.text())


class _BandList(PaintedList):
    def __init__(self) -> None:
        super().__init__("altroutesBands", tr("Bands"))
        self._rows: list[tuple[str, str]] = []

    def show_rows(self, rows: list[tuple[str, str]]) -> None:
        self._rows = rows
        self.set_texts([", ".join(row) for row in rows])
        self.fit_rows(8.5)
        self.setVisible(bool(rows))

    def row_height(self, row: int) -> int:
        return em(self, 1.7)

    def paint_row(self, painter: QPainter, box: QRectF, row: int) -> None:
        side, (band, size) = em(self), self._rows[row]
        swatch = QRectF(box.left() + side / 2, box.center().y() - side / 2, side, side)
        painter.fillRect(swatch, QColor(PAPER))  # as on the map, whatever the theme
        painter.fillRect(swatch, see_through(band_colour(row, len(self._rows)), OPACITY))
        box = box.adjusted(2 * side, 0, -side / 2, 0)
        painter.setPen(ink(self))
        painter.drawText(box, LEFT, band)
        painter.setPen(quiet(self))
        painter.drawText(box, RIGHT, size)
