"""Arranges the report. On its first page the map takes what the words and the table leave."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from qgis.core import QgsLayoutItemLegend, QgsLayoutPoint, QgsMapLayer, QgsPrintLayout, QgsProject
from qgis.PyQt.QtCore import QRectF

from ....algorithms.progress import Progress
from ...i18n import tr
from ..styles.palette import MUTED
from ..text.amounts import shortened
from .frame import Frame
from .grid import TableGrid
from .items import add_legend, add_map, add_north_arrow, add_scale_bar
from .sheets import Sheets, Text
from .table import Appendix, Listing, ReportRow

PAPERS_MM = ((210.0, 297.0), (297.0, 210.0), (215.9, 279.4), (279.4, 215.9))
"""A4 and US Letter, each upright and on its side."""

_GAP = 5
_NARROW_TABLE, _WIDE_TABLE = 96, 122
_MOST_ROWS_UNDER = 5
_LEAST_MAP_SHARE = 0.48
"""The map's least share of the page's height under the title."""


@dataclass(frozen=True)
class Page:
    paper_mm: tuple[float, float]
    title: str
    summary: str
    credit: str
    listing: Listing
    assumptions: list[str]
    frame: Frame
    layers: list[QgsMapLayer]
    """The map's layers, from the top down."""
    in_legend: list[QgsMapLayer]
    may_run_on: bool
    """Whether there may be further pages."""
    appendices: Sequence[Appendix] = ()

    @property
    def is_wide(self) -> bool:
        return self.paper_mm[0] > self.paper_mm[1]


def compose(project: QgsProject, page: Page, progress: Progress) -> tuple[QgsPrintLayout, int]:
    """The layout, and how many rows it lists."""
    sheets = Sheets(project, page.paper_mm, page.title, page.credit)
    shown, table = _first_page(sheets, page), page.listing.table
    rest = table.rows[len(shown) :] if shown == table.rows[: len(shown)] else table.rows
    if page.may_run_on and rest:
        sheets.turn()
        heading = page.listing.continued(rest is table.rows)
        sheets.run_table("more routes", [_heading(heading)], table.of(rest), progress)
    if page.appendices:
        sheets.turn()
    for title, summary, steps in page.appendices:
        headings = [_heading(title), Text("route", summary, 8.5, MUTED)]
        sheets.run_table("directions", headings, steps, progress)
    return sheets.finish(), len(table.rows if page.may_run_on else shown)


def _first_page(sheets: Sheets, page: Page) -> list[ReportRow]:
    layout, free = sheets.layout, sheets.free
    titles = [
        Text("title", shortened(page.title, 160), size, bold=True) for size in (16, 15, 14, 13)
    ]
    sheets.write(min(titles, key=lambda title: len(title.lines(free.width()))))
    sheets.write(Text("summary", page.summary, 9.5, MUTED))
    free.adjust(0, 2, 0, 0)
    column, facts = QRectF(free), _assumptions(page)
    is_beside = _has_side_column(page)
    if is_beside:
        table = page.listing.table
        is_narrow = len(table.headings) + 2 * len(table.prose) <= 6
        column.setLeft(free.right() - (_NARROW_TABLE if is_narrow else _WIDE_TABLE))
        free.setRight(column.left() - _GAP)
    legend = _flat_legend(layout, page.in_legend, free.width())
    under_map = legend.rect().height() + 1
    if not is_beside:
        column.setTop(free.top() + _LEAST_MAP_SHARE * free.height() + under_map + 2)
    if not is_beside and page.is_wide and page.assumptions:
        corner = QRectF(free.right() - _NARROW_TABLE, 0, _NARROW_TABLE, 0)
        column.setRight(corner.left() - 2 * _GAP)
        least = sum(text.height(corner.width()) for text in facts)
        top, shown = _fill_column(sheets, page, column, [], least)
        corner.moveTop(top)
        for text in facts:
            sheets.write(text, corner)
    else:
        top, shown = _fill_column(sheets, page, column, facts, column.height() * is_beside)

    free.setBottom((free.bottom() if is_beside else top - 2) - under_map)
    legend.attemptMove(QgsLayoutPoint(free.left() - 1, free.bottom() + 1))
    view = add_map(layout, page.layers, page.frame, free)
    layout.setReferenceMap(view)
    add_scale_bar(layout, view, page.frame)
    if page.frame.crs.isValid():
        add_north_arrow(layout, view)
    return shown


def _has_side_column(page: Page) -> bool:
    """Whether the table goes beside the map: on a wide page, if it is long or the map is tall."""
    extent, table = page.frame.extent, page.listing.table
    is_short = len(table.rows) <= _MOST_ROWS_UNDER and sum(map(len, page.assumptions)) <= 450
    return page.is_wide and not (is_short and extent.height() < 1.3 * extent.width())


def _assumptions(page: Page) -> list[Text]:
    return [
        Text("assumptions heading", tr("Assumptions") if page.assumptions else "", 9, bold=True),
        Text("assumptions", "\n".join(page.assumptions), 8),
    ]


def _fill_column(
    sheets: Sheets, page: Page, column: QRectF, facts: Sequence[Text], least: float
) -> tuple[float, list[ReportRow]]:
    """Add the table, its note and the facts, from at least so far above the column's foot. Returns
    their top, and the rows that fit."""
    listing, width = page.listing, column.width()
    grid = TableGrid(listing.table.of(listing.digest), width)

    def note(count: int) -> Text:
        return Text("note", listing.note(count, page.may_run_on), 7, MUTED)

    def below(count: int) -> float:
        return 1.5 + note(count).height(width) + 2 + sum(text.height(width) for text in facts)

    shown = listing.digest
    while len(shown) > 1 and grid.height(shown) + below(len(shown)) > column.height():
        shown = shown[:-1]
    top = column.bottom() - max(grid.height(shown) + below(len(shown)), least)
    grid.add(sheets.layout, "table", shown, column.left(), top)
    column.setTop(top + grid.height(shown) + 1.5)
    sheets.write(note(len(shown)), column)
    column.adjust(0, 2, 0, 0)
    for text in facts:
        sheets.write(text, column)
    return top, shown


def _flat_legend(
    layout: QgsPrintLayout, layers: Sequence[QgsMapLayer], width: float
) -> QgsLayoutItemLegend:
    """A legend in as many columns as fit."""
    for columns in range(6, 0, -1):
        legend = add_legend(layout, layers, 7.5, columns)
        if legend.rect().width() <= width or columns == 1:
            break
        layout.removeLayoutItem(legend)
    return legend


def _heading(words: str) -> Text:
    return Text("heading", words, 12, bold=True)
