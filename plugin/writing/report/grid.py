"""A table as layout items whose cells can be edited. Cells are plain text."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate

from qgis.core import (
    QgsLayout,
    QgsLayoutFrame,
    QgsLayoutItemManualTable,
    QgsLayoutTable,
    QgsTableCell,
)
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor

from ..styles.palette import INK, ROAD, legible_on
from .items import text_format, text_width, wrapped
from .table import ReportRow, ReportTable

_TYPE_SIZE = 8.5
_TEXT_MM, _LINE_MM, _PADDING_MM, _RULE_MM = 3.2, 3.8, 1.1, 0.15
_SLACK_MM, _LEAST_PROSE_MM, _MOST_SPARE_MM = 1.0, 36, 6
_HEADING = "#eef0f3"


class TableGrid:
    """A table's columns, fitted to a width: words wrap, and then the type shrinks."""

    def __init__(self, table: ReportTable, width: float) -> None:
        self._table, self._width = table, width
        needed = [
            max(
                text_width(text, _TYPE_SIZE, bold=not (row and column))
                for row, text in enumerate(cells)
            )
            + _SLACK_MM
            for column, cells in enumerate(zip(table.headings, *(row.cells for row in table.rows)))
        ]
        least = [
            min(mm, _LEAST_PROSE_MM) if i in table.prose else mm for i, mm in enumerate(needed)
        ]
        usable = width - len(needed) * 2 * _PADDING_MM
        shrink = min(usable / sum(least), 1)
        self._size, self._widths = _TYPE_SIZE * shrink, [mm * shrink for mm in least]
        # What is left goes to words that would wrap, then between the figures, then to words.
        figures = [float(i > 0 and i not in table.prose) for i in range(len(needed))]
        self._share(usable, [mm - low for mm, low in zip(needed, least)])
        self._share(usable, [_MOST_SPARE_MM * is_figure for is_figure in figures])
        self._share(usable, [usable * (i in table.prose) for i in range(len(needed))])
        self._share(usable, [usable * is_figure for is_figure in figures])

    def fitting(self, rows: Sequence[ReportRow], height: float) -> int:
        """How many of the rows fit under the headings."""
        heights = (self._text_mm(row) + 2 * _PADDING_MM + _RULE_MM for row in rows)
        ends = accumulate(heights, initial=self.height([]))
        return next((count - 1 for count, end in enumerate(ends) if end > height), len(rows))

    def height(self, rows: Sequence[ReportRow]) -> float:
        text_mm = _TEXT_MM + sum(map(self._text_mm, rows))
        return text_mm + (len(rows) + 1) * (2 * _PADDING_MM + _RULE_MM) + 2 * _RULE_MM

    def add(
        self, layout: QgsLayout, name: str, rows: Sequence[ReportRow], x: float, y: float
    ) -> None:
        grid = QgsLayoutItemManualTable.create(layout)
        layout.addMultiFrame(grid)
        grid.setCellMargin(_PADDING_MM)
        grid.setVerticalGrid(False)
        grid.setGridColor(QColor(ROAD))
        grid.setGridStrokeWidth(_RULE_MM)
        grid.setWrapBehavior(QgsLayoutTable.WrapBehavior.TruncateText)
        grid.setContentTextFormat(text_format(self._size))
        cells = [[self._cell(*cell, _HEADING, True) for cell in enumerate(self._table.headings)]]
        for row in rows:
            first, *rest = enumerate(self._texts(row))
            cells.append([self._cell(*first, row.colour, True), *(self._cell(*it) for it in rest)])
        grid.setTableContents(cells)
        grid.setRowHeights([_TEXT_MM, *map(self._text_mm, rows)])
        grid.setColumnWidths(self._widths)
        frame = QgsLayoutFrame(layout, grid)
        frame.setId(name)
        frame.attemptSetSceneRect(QRectF(x, y, self._width, self.height(rows)))
        grid.addFrame(frame)

    def _share(self, usable: float, extras: list[float]) -> None:
        if sum(extras) > 0:
            granted = min(max(usable - sum(self._widths), 0) / sum(extras), 1)
            self._widths = [mm + granted * extra for mm, extra in zip(self._widths, extras)]

    def _texts(self, row: ReportRow) -> list[str]:
        return [
            "\n".join(wrapped(text, mm - _SLACK_MM / 2, self._size))
            if column in self._table.prose
            else text
            for column, (text, mm) in enumerate(zip(row.cells, self._widths))
        ]

    def _text_mm(self, row: ReportRow) -> float:
        more_lines = max(text.count("\n") for text in self._texts(row))
        return _TEXT_MM + more_lines * _LINE_MM * self._size / _TYPE_SIZE

    def _cell(
        self, column: int, text: str, colour: str | None = None, bold: bool = False
    ) -> QgsTableCell:
        cell, sides = QgsTableCell(text), Qt.AlignmentFlag
        if bold:
            cell.setTextFormat(text_format(self._size, legible_on(colour) if colour else INK, True))
        side = sides.AlignLeft if column in self._table.prose else sides.AlignRight
        cell.setHorizontalAlignment(side if column else sides.AlignHCenter)
        if colour:
            cell.setBackgroundColor(QColor(colour))
        return cell
