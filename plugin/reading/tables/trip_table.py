"""A table that names trips by the ids of their points, and may give their demand."""

from __future__ import annotations

from dataclasses import astuple, dataclass, replace
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.progress import Progress
from ...formats.table import Table
from ...formats.text_table import read_text_rows
from ...formats.trip_matrix import MOST_DEMAND, find_matrix, matrix_trips, rows_with_names
from ...formats.values.column import Column
from ...formats.values.numbers import read_numbers
from ...i18n import tr
from ...log import Log, some
from .sheets import sheet_of_trips
from .turn_table import TableSource, read_table

_START = "start_id", "origin_id", "origin", "from_id"
_END = "end_id", "destination_id", "destination", "to_id"
_DEMAND = "demand", "trips"


@dataclass(frozen=True)
class TripFields:
    """The columns that the user chose, if any."""

    start: str = ""
    end: str = ""
    demand: str = ""


class TripTable(NamedTuple):
    """The trips of a table, as columns. `demand` is None if the table gives none."""

    name: str
    start_ids: list[Any]
    end_ids: list[Any]
    demand: np.ndarray | None


def read_trip_table(
    trips: TableSource, fields: TripFields, log: Log, progress: Progress
) -> TripTable:
    """The trips of a table with a row for each, or else of a matrix."""
    chosen = list(filter(None, astuple(fields)))
    known = [*_START, *_END, *_DEMAND, *chosen]
    table = None
    try:
        table = read_table(trips, known, chosen, sheet_of_trips, log, progress)
        found = _listed_trips(table, fields, log)
    except InputError:
        is_list = table is not None and None not in (table.find(*_START), table.find(*_END))
        matrix = None if chosen or is_list else _matrix(trips, table, log, progress)
        if matrix is None:
            raise
        found = matrix
    if not found.start_ids:
        raise InputError(tr("{table} has no trips.").format(table=found.name))
    return found


def _matrix(
    trips: TableSource, as_list: Table | None, log: Log, progress: Progress
) -> TripTable | None:
    """The trips if the table is a matrix. `as_list` is what came of reading it as a list."""
    find = partial(find_matrix, list_columns=(*_START, *_END, *_DEMAND))
    table = None
    if trips.text_file is not None:
        # With no names to go by, the first reading may have split it at the wrong separator.
        table = read_text_rows(trips.text_file, find, Log(), progress)
    elif as_list is not None:
        table = replace(as_list, rows=rows_with_names(as_list.columns, as_list.rows))
    if table is None or (header := find(table.rows)) is None:
        return None
    return TripTable(table.name, *matrix_trips(table, header, log))


def _listed_trips(table: Table, fields: TripFields, log: Log) -> TripTable:
    start = _column(table, fields.start, _START, "TRIP_START_FIELD")
    end = _column(table, fields.end, _END, "TRIP_END_FIELD")
    if fields.demand or table.find(*_DEMAND) is not None:
        demand = _demand(table, _column(table, fields.demand, _DEMAND, "DEMAND_FIELD"), log)
        return TripTable(table.name, table.cells(start), table.cells(end), demand)
    if others := [
        f"“{name}”" for i, name in enumerate(table.columns) if name and i not in (start, end)
    ]:
        text = tr(
            "{table} has no column called demand, so each row counts as one trip. If one of "
            "{columns} holds the demand, choose it under the advanced parameters (DEMAND_FIELD)."
        )
        log.warn(text.format(table=table.name, columns=some(others)))
    return TripTable(table.name, table.cells(start), table.cells(end), None)


def _column(table: Table, chosen: str, usual: tuple[str, ...], parameter: str) -> int:
    column = table.find(chosen) if chosen else table.find(*usual)
    if column is None:
        text = tr(
            "{table} has no column called “{name}”, only {columns}. Rename one, or choose it under "
            "the advanced parameters ({parameter})."
        )
        if not chosen:
            text += " " + tr(
                "A matrix needs the start ids down its first column, the end ids along its first "
                "row, and an empty corner."
            )
        columns = some([f"“{name}”" for name in table.columns])
        raise InputError(
            text.format(
                table=table.name, name=chosen or usual[0], columns=columns, parameter=parameter
            )
        )
    return column


def _demand(table: Table, column: int, log: Log) -> np.ndarray:
    name, cells = table.columns[column], table.cells(column)
    demand, unreadable = read_numbers(Column.of(name, cells), table.name, table.decimal_point)
    wrong = (demand < 0) | (demand > MOST_DEMAND)
    if unreadable:
        wrong |= [str(cell) in unreadable for cell in cells]
    if wrong.any():
        text = tr(
            "Row {row} of {table} has “{value}” in the column “{field}”. Demand must be a number "
            "of 0 or more. Rows to mend: {rows}."
        )
        rows = (1 + np.flatnonzero(wrong)).tolist()
        value = str(cells[rows[0] - 1])[:50]
        raise InputError(
            text.format(row=rows[0], table=table.name, value=value, field=name, rows=some(rows))
        )
    if empty := (1 + np.flatnonzero(np.isnan(demand))).tolist():
        text = tr("An empty “{field}” in {table} counts as 0. Rows: {rows}.")
        log.warn(text.format(field=name, table=table.name, rows=some(empty)))
    return np.nan_to_num(demand)
