"""The columns of an importer's input tables, as ids, numbers and codes."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Callable, TypeVar

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.network.ids import key
from ...i18n import tr
from ...log import Log, some
from ..table import Table
from ..values.column import Column
from ..values.flags import read_flag
from ..values.numbers import EMPTY_WORDS, as_code, read_numbers, units_in
from ..values.units import Units

Meaning = TypeVar("Meaning")


@dataclass(frozen=True)
class Fields:
    """Strict access by name to the columns of an importer's input: a bad cell stops the import,
    with a message that names its row.

    It holds no data: `find` gives the columns of a `Table` or of a layer's `Features`. An optional
    field that is absent reads as a column of empty cells.
    """

    name: str
    rows: int
    find: Callable[[str], Column | None]
    decimal_point: bool = False

    @classmethod
    def of(cls, table: Table) -> Fields:
        def find(name: str) -> Column | None:
            column = table.find(name)
            return None if column is None else Column.of(name, table.cells(column))

        return cls(table.name, len(table.rows), find, table.decimal_point)

    def require(self, *names: str) -> None:
        missing = [name for name in names if self.find(name) is None]
        if missing:
            raise InputError(
                tr(
                    "{table} has no field {missing}. It needs {names}; check that it is the right"
                    " table."
                ).format(table=self.name, missing=some(missing), names=some(names))
            )

    def texts(self, name: str) -> np.ndarray:
        """A column as trimmed texts, which are empty for an empty cell and have no decimals on a
        whole number."""
        values, inverse = self._column(name).distinct()
        return np.array([key(value) or "" for value in values], object)[inverse]

    def keys(self, name: str) -> np.ndarray:
        """A column as `texts` gives it, with the likes of NULL and N/A empty too."""
        values, inverse = self._column(name).distinct()
        keys = [key(value) or "" for value in values]
        return np.array(["" if k.lower() in EMPTY_WORDS else k for k in keys], object)[inverse]

    def ids(self, name: str) -> np.ndarray:
        """A column of ids as texts. An empty cell is refused."""
        keys = self.texts(name)
        if (empty := keys == "").any():
            raise self.fault(int(empty.argmax()), tr("{field} is empty").format(field=name))
        return keys

    def numbers(self, name: str, units: Units | None = None) -> np.ndarray:
        """A column of numbers, with NaN where empty. Any other text is refused."""
        column = self._column(name)
        numbers, unreadable = read_numbers(column, self.name, self.decimal_point, units)
        for text in unreadable:
            cause = tr("{field} is “{value}”, which is not a number")
            row = column.values.tolist().index(text)
            raise self.fault(row, cause.format(field=name, value=text[:60]))
        return numbers

    def has_bare_numbers(self, name: str) -> bool:
        """Whether any number above zero lacks a unit."""
        return "" in units_in(self._column(name))

    def coded(self, name: str, codes: Mapping[str, Meaning]) -> list[Meaning]:
        """What each cell means. `codes` are in upper case, with "" if a cell may be empty."""
        cells = self.keys(name).tolist()
        meanings = {}
        for cell in dict.fromkeys(cells):
            code = as_code(cell).upper()
            if code not in codes:
                cause = tr("{field} is “{value}”, where the format has {codes}")
                known = some([code for code in codes if code])
                cause = cause.format(field=name, value=cell[:60], codes=known)
                raise self.fault(cells.index(cell), cause)
            meanings[cell] = codes[code]
        return [meanings[cell] for cell in cells]

    def flags(self, name: str, empty: bool) -> np.ndarray:
        """Whether each row says yes, with `empty` for an empty cell."""
        cells, inverse = self._column(name).distinct()
        answers = [read_flag(cell, empty) for cell in cells]
        if None in answers:
            wrong = answers.index(None)
            cause = tr("{field} is “{value}”, which is neither yes nor no")
            cause = cause.format(field=name, value=str(cells[wrong])[:60])
            raise self.fault(int((inverse == wrong).argmax()), cause)
        return np.array(answers, bool)[inverse]

    def fault(self, row: int, cause: str) -> InputError:
        return InputError(
            tr("In row {row} of {table}, {cause}. Correct or remove that row.").format(
                row=row + 1, table=self.name, cause=cause
            )
        )

    def _column(self, name: str) -> Column:
        return self.find(name) or Column.of(name, [None] * self.rows)


def typed(keys: np.ndarray) -> np.ndarray:
    """Ids as int64 if they all are plain whole numbers, else as they are: 007 stays text."""
    texts = keys.ravel().tolist()
    if all(len(t) <= 18 and t.removeprefix("-").isdecimal() and str(int(t)) == t for t in texts):
        return keys.astype(np.int64)
    return keys


def usable_speeds(speed_kmh: np.ndarray, is_open: np.ndarray, field: str, log: Log) -> np.ndarray:
    """The speeds, with NaN and a warning for those that no vehicle could drive."""
    usable = (speed_kmh > 0) & (speed_kmh < 1e6)
    if lacking := np.count_nonzero(is_open & ~usable):
        log.warn(
            tr(
                "{count} links have no usable {field}. The routing tools will give them their"
                " default speed."
            ).format(count=lacking, field=field)
        )
    return np.where(usable, speed_kmh, np.nan)
