"""A small table of a field's values: each with its number of lines and what it is taken to mean."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QGridLayout, QLabel, QWidget

from ...i18n import tr
from ..panel.widgets import RIGHT, Line, Paragraph, em, tooltip

Row = tuple[str, int, "str | QWidget"]


class ValueTable(QWidget):
    def __init__(self, most: int) -> None:
        """Make a table of `most` rows, the last of which sums up any further values."""
        super().__init__()
        self.most, self.rows = most, list[Row]()
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(em(self, 0.4), 0, 0, 0)
        self._grid.setVerticalSpacing(em(self, 0.1))
        self._grid.setHorizontalSpacing(em(self, 0.6))
        self._grid.setColumnStretch(0, 1)
        self._grid.setColumnStretch(2, 3)

    def show_rows(self, rows: Sequence[Row]) -> None:
        while item := self._grid.takeAt(0):
            item.widget().hide()
            item.widget().deleteLater()
        shown = self.most if len(rows) <= self.most else self.most - 1
        self.rows, rest = list(rows[:shown]), rows[shown:]
        if rest:
            others = tr("{count:,} more").format(count=len(rest))
            self.rows.append((others, sum(row[1] for row in rest), ""))
        for number, (text, lines, meaning) in enumerate(self.rows):
            value = Paragraph(text[:30] or tr("(empty)"))
            value.setToolTip(tooltip(text[:300]))
            count = QLabel(f"{lines:,}", alignment=RIGHT, toolTip=tr("Lines with this value"))
            count.setAttribute(Qt.WidgetAttribute.WA_TranslucentBackground)
            if isinstance(meaning, str):
                said, meaning = meaning, Line()
                meaning.setText(said)
            for column, widget in enumerate((value, count, meaning)):
                self._grid.addWidget(widget, number, column)
        self.setVisible(bool(rows))
