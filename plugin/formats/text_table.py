"""Reading a CSV file with any separator, title rows and careless quoting.

Python's `csv` module is not used: its limit on a cell's length is shared with every other plugin,
and it either refuses padding around quotes or lets one stray quote swallow the rest of a file.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterator
from itertools import islice
from pathlib import Path
from typing import Optional

from ...algorithms.errors import InputError
from ...algorithms.progress import SILENT, Progress
from ..i18n import tr
from ..log import Log
from . import limits
from .decoding import read_text
from .table import TITLE_ROWS, Table, find_header

_SEPARATORS = ",;\t| "
_DECLARED_SEPARATOR = re.compile(r'"?sep=(.)"?[,;\t ]*\n', re.IGNORECASE)

_Cells = list[Optional[str]]


def read_text_table(
    path: Path | str, known_columns: Collection[str], log: Log, progress: Progress = SILENT
) -> Table:
    """The table in a text file, with every cell as text.

    The header is the row that holds most of `known_columns`, or else the first row.
    """
    path = Path(path)
    text, separators = _with_separators(read_text(path, log))
    separator, titles = _find_layout(text, separators, known_columns)

    records = islice(_records(text, separator), titles, None)
    start, header = next(records, (0, []))
    if not header:
        raise InputError(
            tr("{file} is empty. It needs at least a row of column names.").format(file=path.name)
        )
    _refuse_many_lines(text, start, separator, len(header), path.name)
    rows: list[_Cells] = []
    for count, (position, cells) in enumerate(records):
        if count % 8192 == 0:
            progress.report(position / len(text))
        if any(cells[len(header) :]):
            raise InputError(
                tr(
                    "Line {line} of {file} has more cells than the {count} that the header "
                    "names. Put quotes round any value that contains “{separator}”."
                ).format(
                    line=text.count("\n", 0, position) + 1,
                    file=path.name,
                    count=len(header),
                    separator=separator,
                )
            )
        # Files joined end to end repeat their header.
        if cells != header:
            rows.append(cells[: len(header)] + [None] * (len(header) - len(cells)))
    limits.check_table(len(rows), len(header), path.name)
    columns = tuple(name or "" for name in header)
    return Table(path.name, columns, rows, decimal_point=separator == ",")


def read_text_rows(
    path: Path, fits: Callable[[list[_Cells]], object], log: Log, progress: Progress = SILENT
) -> Table | None:
    """All rows of a text file that has no column names, each as long as it is written. They are
    split at the first separator with which the top rows pass `fits`; None if there is none."""
    text, separators = _with_separators(read_text(path, log))
    for separator in separators:
        top = [cells for _, cells in islice(_records(text, separator), TITLE_ROWS)]
        if fits(top):
            _refuse_many_lines(text, 0, separator, max(map(len, top)), path.name)
            rows = []
            for position, cells in _records(text, separator):
                progress.report(position / len(text))
                rows.append(cells)
            return Table(path.name, (), rows, decimal_point=separator == ",")
    return None


def row_lines(text: str, known_columns: Collection[str]) -> list[int]:
    """The number of the line on which each row starts, from 1, with any titles and the header."""
    separator, _ = _find_layout(text, _SEPARATORS, known_columns)
    lines, line, counted = [], 1, 0
    for position, _ in _records(text, separator):
        line += text.count("\n", counted, position)
        counted = position
        lines.append(line)
    return lines


def _with_separators(text: str) -> tuple[str, str]:
    """The text without Excel's `sep=` line, and the separators that it may have."""
    if declared := _DECLARED_SEPARATOR.match(text):
        return text[declared.end() - 1 :], declared.group(1)
    return text, _SEPARATORS


def _refuse_many_lines(text: str, start: int, separator: str, columns: int, name: str) -> None:
    """Refuse too large a table before its rows fill the memory. Its header is at `start`."""
    lines = text.count("\n", start)
    if lines > limits.MOST_ROWS or lines * columns > limits.MOST_CELLS:
        header = text[start : text.find("\n", start) + 1]
        blank = rf'(?:[^\S\n]|["{re.escape(separator)}])*(?:\n|\Z)'
        no_row = re.compile(rf"\n(?={blank}|# |```|{re.escape(header)})")
        lines -= sum(1 for _ in no_row.finditer(text, start))
        limits.check_table(lines, columns, name)
    limits.check_table(0, columns, name)


def _find_layout(text: str, separators: str, known_columns: Collection[str]) -> tuple[str, int]:
    """The separator, and how many rows stand above the header."""
    best = (-1, 0), separators[0], 0
    for separator in separators:
        top = [cells for _, cells in islice(_records(text, separator), TITLE_ROWS)]
        header, known = find_header(top, known_columns)
        # A title is full of spaces, so they separate only what is plainly a header.
        if separator == " " and len(separators) > 1 and (best[0][0] > 1 or known < 2):
            continue
        score = known, len(top[header]) if top else 0
        if score > best[0]:
            best = score, separator, header
        if known > 2:
            break
    return best[1:]


def _records(text: str, separator: str) -> Iterator[tuple[int, _Cells]]:
    """Each row that is neither blank nor a comment: where it starts, and its cells."""
    mark = re.escape(separator)
    pad = rf"[^\S\n{mark}]*"
    gap = " +" if separator == " " else mark
    # Excel keeps leading zeros by writing ="007".
    cell = re.compile(rf'{pad}(?:=?"([^"]*(?:""[^"]*)*)"{pad}|([^\n{mark}]*))({gap}|\n|\Z)')
    start = 0
    while start < len(text):
        end = text.find("\n", start) + 1 or len(text)
        line = text[start:end]
        if '"' in line:
            parts = []
            for match in cell.finditer(text, start + (separator == " ") * _indent(line)):
                quoted, bare, ending = match.groups()
                parts.append(bare if quoted is None else quoted.replace('""', '"'))
                if ending in ("\n", "") or len(parts) > limits.MOST_COLUMNS:
                    end = match.end()
                    break
        else:
            parts = line.split(None if separator == " " else separator, limits.MOST_COLUMNS)
        cells = [part.strip() or None for part in parts]
        if any(cells) and not (line.startswith(("# ", "```")) and not any(cells[1:])):
            yield start, cells
        start = end


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip(" "))
