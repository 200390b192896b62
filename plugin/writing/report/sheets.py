"""A layout's pages, each filled from the top. Sizes are in millimetres, type in points."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from qgis.core import QgsLayoutItemPage, QgsLayoutSize, QgsPrintLayout, QgsProject
from qgis.PyQt.QtCore import QRectF, Qt

from ....algorithms.progress import Progress
from ...i18n import tr
from ..styles.palette import INK, MUTED
from ..text.amounts import shortened
from .grid import TableGrid
from .items import add_label, text_format, wrapped
from .table import ReportTable

_MARGIN, _PAGE_NUMBER = 14, 24
_LINE_MM_PER_POINT = 0.44
_LEAST_ROWS = 4


class Text(NamedTuple):
    name: str
    words: str
    size: float
    colour: str = INK
    bold: bool = False

    def lines(self, width: float) -> list[str]:
        """The text's lines, a little short of the width so that QGIS finds nothing left to wrap."""
        paragraphs = filter(None, self.words.split("\n"))
        return [
            each for it in paragraphs for each in wrapped(it, 0.98 * width, self.size, self.bold)
        ]

    def height(self, width: float) -> float:
        return len(self.lines(width)) * self.size * _LINE_MM_PER_POINT + 1.2 if self.words else 0


class Sheets:
    free: QRectF
    """What is left of the last page."""

    def __init__(
        self, project: QgsProject, paper_mm: tuple[float, float], title: str, credit: str
    ) -> None:
        self.layout = QgsPrintLayout(project)
        self.layout.undoStack().blockCommands(True)
        self._paper_mm, self._title, self._credit = paper_mm, title, credit
        self._corners: list[QRectF] = []
        self._add_page()

    def write(self, text: Text, free: QRectF | None = None) -> None:
        """Add the text at the top of `free`, which shrinks by it."""
        free = self.free if free is None else free
        if height := text.height(free.width()):
            box = QRectF(free.left(), free.top(), free.width(), height)
            words = "\n".join(text.lines(free.width()))
            add_label(self.layout, text.name, words, box, text_format(*text[2:]))
            free.setTop(box.bottom())

    def turn(self) -> None:
        self._add_page()
        self.write(Text("header", shortened(self._title, 160), 8, MUTED))
        self.free.adjust(0, 2, 0, 0)

    def run_table(
        self, name: str, headings: Sequence[Text], table: ReportTable, progress: Progress
    ) -> None:
        """Add a table over as many pages as it takes, with the headings on each."""
        grid, rows = TableGrid(table, self.free.width()), table.rows
        above = sum(text.height(self.free.width()) for text in headings) + 1
        while rows:
            progress.check()
            if grid.fitting(rows, self.free.height() - above) < min(len(rows), _LEAST_ROWS):
                self.turn()
            for text in headings:
                self.write(text)
            count = max(grid.fitting(rows, self.free.height() - 1), 1)
            grid.add(self.layout, name, rows[:count], self.free.left(), self.free.top() + 1)
            self.free.setTop(self.free.top() + grid.height(rows[:count]) + 8)
            rows = rows[count:]

    def finish(self) -> QgsPrintLayout:
        count = len(self._corners)
        for number, box in enumerate(self._corners if count > 1 else (), 1):
            words = tr("Page {number} of {count}").format(number=number, count=count)
            label = add_label(self.layout, "page number", words, box, text_format(7, MUTED))
            label.setHAlign(Qt.AlignmentFlag.AlignRight)
        self.layout.undoStack().blockCommands(False)
        return self.layout

    def _add_page(self) -> None:
        page = QgsLayoutItemPage(self.layout)
        page.setPageSize(QgsLayoutSize(*self._paper_mm))
        self.layout.pageCollection().addPage(page)
        width, height = self._paper_mm[0] - 2 * _MARGIN, self._paper_mm[1] - 2 * _MARGIN + 4
        self.free = QRectF(_MARGIN, page.pos().y() + _MARGIN, width, height)
        credit = Text("credit", self._credit, 7, MUTED)
        top = self.free.bottom() - credit.height(width - _PAGE_NUMBER)
        self.write(credit, QRectF(_MARGIN, top, width - _PAGE_NUMBER, 0))
        self._corners.append(QRectF(self.free.right() - _PAGE_NUMBER, top, _PAGE_NUMBER, 4.3))
        self.free.setBottom(top - 3)
