"""Trips as a matrix: a row for each start, a column for each end, and the demand where they cross.

A matrix has no column names to know it by. It is known by its shape: the ids down the side recur
along the top, or the corner between them is empty or reads like `from/to`.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from typing import Any, NamedTuple

import numpy as np

from ...algorithms.errors import InputError
from ...algorithms.network.ids import key
from ..i18n import tr
from ..log import Log
from . import limits
from .field_names import count_known
from .table import TITLE_ROWS, Table
from .values.column import Column
from .values.ids import loose_key
from .values.numbers import EMPTY_WORDS, read_numbers

Rows = Sequence[Sequence[Any]]

MOST_DEMAND = 1e15
_NUMBER = re.compile(r"[-+]?[\d.,]+")
_TOTAL = re.compile(
    r"((grand|row|column) )?(totals?|totaal|totale|sum|summe|somme|gesamt(ergebnis)?|all|σ)\W*"
)
_ENDS_FIRST = re.compile(r"(to|dest\w*|end\w*|d)(\W|$)")
_UNNAMED = re.compile(r"field_?\d+", re.IGNORECASE)


class MatrixHeader(NamedTuple):
    """Where a matrix starts among the rows of a file."""

    row: int
    column: int
    """The column of the start ids."""
    corner: str
    end_ids: list[str | None]


def rows_with_names(names: Sequence[str], rows: Rows) -> Rows:
    """A layer's rows below its field names, as GDAL may have taken the end ids for either."""
    return [[None if _UNNAMED.fullmatch(name) else name for name in names], *rows]


def find_matrix(rows: Rows, list_columns: Collection[str]) -> MatrixHeader | None:
    """The header of the matrix that starts in the first rows; None if they hold none. A row with
    one of the `list_columns` beside its corner heads a list of trips."""
    top, oblong = rows[:TITLE_ROWS], None
    for row, (cells, below) in enumerate(zip(top, top[1:])):
        column = next((i for i, cell in enumerate(below) if cell is not None), 0)
        corner, *end_ids = [key(cell) for cell in cells[column:]] or [None]
        if len(cells) == len(below) - 1 and corner and corner == key(below[column]):
            corner, end_ids = None, [corner, *end_ids]  # R writes no corner
        ends = {loose_key(end) for end in end_ids if end}
        if len(ends) < 2 or _NUMBER.fullmatch(corner or "") or count_known([ends], list_columns)[0]:
            continue
        firsts = (key(own[column]) for own in top[row + 1 :] if len(own) > column)
        starts = {loose_key(start) for start in firsts if start}
        header = MatrixHeader(row, column, corner or "", end_ids)
        if len(starts & ends) > max(1, len(starts) / 2):
            return header
        if not corner or "/" in corner or "\\" in corner:
            has_demand = any(_NUMBER.fullmatch(str(cell)) for cell in below[column + 1 :])
            oblong = oblong or (header if has_demand else None)
    return oblong


def matrix_trips(
    table: Table, header: MatrixHeader, log: Log
) -> tuple[list[str | None], list[str | None], np.ndarray]:
    """The start id, end id and demand of each cell that is neither 0 nor empty, row by row."""
    start_ids, end_ids, cells = _body(table, header, log)
    demand, unreadable = read_numbers(
        Column.of(tr("demand"), cells), table.name, table.decimal_point
    )
    wrong = (demand < 0) | (demand > MOST_DEMAND)
    if unreadable:
        wrong |= [str(cell) in unreadable for cell in cells]
    if wrong.any():
        text = tr(
            "The matrix {table} has “{value}” from “{start}” to “{end}”. Demand must be a number "
            "of 0 or more. Cells to mend: {count}."
        )
        row, column = divmod(int(wrong.argmax()), len(end_ids))
        value, start, end = str(cells[wrong.argmax()])[:50], start_ids[row], end_ids[column]
        raise InputError(
            text.format(table=table.name, value=value, start=start, end=end, count=wrong.sum())
        )
    trips = np.flatnonzero(demand > 0)
    limits.at_most(limits.MOST_ROWS, len(trips), tr("trips"), table.name)
    text = tr(
        "{table} is read as a matrix, with a row for each start and a column for each end. Its "
        "{count:,} cells above 0 are the trips."
    )
    log.info(text.format(table=table.name, count=len(trips)))
    if _ENDS_FIRST.match(header.corner.lower()):
        text = tr(
            "The corner of {table} says “{corner}”, but its rows are read as the starts. If they "
            "are the ends, transpose the matrix."
        )
        log.warn(text.format(table=table.name, corner=header.corner[:50]))
    rows, columns = np.divmod(trips, len(end_ids))
    starts, ends = np.array(start_ids, object)[rows], np.array(end_ids, object)[columns]
    return starts.tolist(), ends.tolist(), demand[trips]


def _body(
    table: Table, header: MatrixHeader, log: Log
) -> tuple[list[str | None], list[str | None], list[Any]]:
    """The start ids, the end ids, and the cells between them row by row, but no totals or names."""
    first, width = header.column + 1, len(header.end_ids)
    columns = [i for i, end in enumerate(header.end_ids) if not _is_total(end)]
    has_totals = len(columns) < width
    columns = [i for i in columns if not _holds_names(table, header, i)]
    start_ids, cells = [], []
    for row in table.rows[header.row + 1 :]:
        start, own = key(row[first - 1]) if len(row) >= first else None, row[first:]
        if any(cell is not None for cell in own[width:]):
            text = tr(
                "The row “{start}” of the matrix {table} has more cells than there are ids along "
                "the top. Give every column its id, and put quotes round any decimal commas."
            )
            raise InputError(text.format(start=start, table=table.name))
        if _is_total(start):
            has_totals = True
        elif row != table.rows[header.row]:  # printed pages repeat the header
            start_ids.append(start)
            cells += [own[i] if i < len(own) else None for i in columns]
    if has_totals:
        log.info(tr("The totals in {table} are no trips.").format(table=table.name))
    return start_ids, [header.end_ids[i] for i in columns], cells


def _holds_names(table: Table, header: MatrixHeader, column: int) -> bool:
    """Whether a column has words and nothing else, as the zones' names beside their ids do."""
    rows, at = table.rows[header.row + 1 :], header.column + 1 + column
    texts = (text for row in rows if len(row) > at and (text := key(row[at])))
    is_word = (text[0].isalpha() and text.lower() not in EMPTY_WORDS for text in texts)
    if not (next(is_word, False) and all(is_word)):
        return False
    starts = (key(row[header.column]) for row in rows if len(row) > header.column)
    return (header.end_ids[column] or "") not in starts


def _is_total(name: str | None) -> bool:
    return bool(name and _TOTAL.fullmatch(name.lower()))
