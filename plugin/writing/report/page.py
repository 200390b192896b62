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
from .items import add_legend, add_map, add_north_arrow, add_scale_bar, text_width
from .sheets import Sheets, Text
from .table import Appendix, Listing, ReportRow, Total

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
    listings: Sequence[Listing]
    assumptions: list[str]
    frame: Frame
    layers: list[QgsMapLayer]
    """The map's layers, from the top down."""
    in_legend: list[QgsMapLayer]
    may_run_on: bool
    """Whether there may be further pages."""
    appendices: Sequence[Appendix] = ()
    changes: str = ""
    """What was changed on the network, in words."""
    totals: Sequence[Total] = ()

    @property
    def is_wide(self) -> bool:
        return self.paper_mm[0] > self.paper_mm[1]


def compose(
    project: QgsProject, page: Page, progress: Progress
) -> tuple[QgsPrintLayout, list[int]]:
    """The layout, and how many rows of each listing it has."""
    sheets = Sheets(project, page.paper_mm, page.title, page.credit)
    firsts, has_turned = _first_page(sheets, page), False
    for listing, shown in zip(page.listings, firsts) if page.may_run_on else ():
        table = listing.table
        if rest := table.rows[len(shown) :] if shown == table.rows[: len(shown)] else table.rows:
            if not has_turned:
                sheets.turn()
            heading, has_turned = listing.continued(rest is table.rows), True
            sheets.run_table("more routes", [_heading(heading)], table.of(rest), progress)
    if page.appendices:
        sheets.turn()
    for title, summary, steps in page.appendices:
        headings = [_heading(title), Text("route", summary, 8.5, MUTED)]
        sheets.run_table("directions", headings, steps, progress)
    listed = [listing.table.rows for listing in page.listings] if page.may_run_on else firsts
    return sheets.finish(), list(map(len, listed))


def _first_page(sheets: Sheets, page: Page) -> list[list[ReportRow]]:
    layout, free = sheets.layout, sheets.free
    titles = [
        Text("title", shortened(page.title, 160), size, bold=True) for size in (16, 15, 14, 13)
    ]
    sheets.write(min(titles, key=lambda title: len(title.lines(free.width()))))
    sheets.write(Text("summary", page.summary, 9.5, MUTED))
    sheets.write(Text("changes", page.changes, 9.5))
    _write_totals(sheets, page.totals)
    free.adjust(0, 2, 0, 0)
    column, facts = QRectF(free), _assumptions(page)
    is_beside = _has_side_column(page)
    if is_beside:
        tables = (listing.table for listing in page.listings)
        is_narrow = all(len(table.headings) + 2 * len(table.prose) <= 6 for table in tables)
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


def _write_totals(sheets: Sheets, totals: Sequence[Total]) -> None:
    """Write the totals side by side, each large over what it means."""
    if not totals:
        return
    free, width = sheets.free, sheets.free.width() / max(len(totals), 4)
    boxes = [
        QRectF(free.left() + i * width, free.top() + 1, width - 2, 0) for i in range(len(totals))
    ]
    fitting = (
        size
        for size in (14, 12, 10)
        if all(text_width(total.figure, size, True) < 0.97 * (width - 2) for total in totals)
    )
    size = next(fitting, 9)
    for total, box in zip(totals, boxes):
        sheets.write(Text("total", total.figure, size, bold=True), box)
        box.adjust(0, -1.2, 0, 0)
        sheets.write(Text("total meaning", total.meaning, 8, MUTED), box)
    free.setTop(max(box.top() for box in boxes) - 1)


def _has_side_column(page: Page) -> bool:
    """Whether the table goes beside the map: on a wide page, if it is long or the map is tall."""
    extent, rows = page.frame.extent, sum(len(it.table.rows) for it in page.listings)
    is_short = rows <= _MOST_ROWS_UNDER and sum(map(len, page.assumptions)) <= 450
    return page.is_wide and not (is_short and extent.height() < 1.3 * extent.width())


def _assumptions(page: Page) -> list[Text]:
    return [
        Text("assumptions heading", tr("Assumptions") if page.assumptions else "", 9, bold=True),
        Text("assumptions", "\n".join(page.assumptions), 8),
    ]


def _fill_column(
    sheets: Sheets, page: Page, column: QRectF, facts: Sequence[Text], least: float
) -> tuple[float, list[list[ReportRow]]]:
    """Add the tables, their notes and the facts, from at least so far above the column's foot.
    Returns their top, and the rows of each table that fit."""
    listings, width = page.listings, column.width()
    grids = [TableGrid(listing.table.of(listing.digest), width) for listing in listings]
    shown = [listing.digest for listing in listings]

    def words(listing: Listing, rows: list[ReportRow]) -> tuple[Text, Text]:
        note = Text("note", listing.note(len(rows), page.may_run_on), 7, MUTED)
        return Text("table heading", listing.heading(), 9, bold=True), note

    def height() -> float:
        texts = [*facts, *(text for it in zip(listings, shown) for text in words(*it))]
        tables = sum(grid.height(rows) + 3.5 for grid, rows in zip(grids, shown))
        return tables + sum(text.height(width) for text in texts)

    while max(map(len, shown), default=0) > 1 and height() > column.height():
        longest = max(reversed(range(len(shown))), key=lambda index: len(shown[index]))
        shown[longest] = shown[longest][:-1]
    top = column.bottom() - max(height(), least)
    column.setTop(top)
    for listing, grid, rows in zip(listings, grids, shown):
        heading, note = words(listing, rows)
        sheets.write(heading, column)
        grid.add(sheets.layout, "table", rows, column.left(), column.top())
        column.adjust(0, grid.height(rows) + 1.5, 0, 0)
        sheets.write(note, column)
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
