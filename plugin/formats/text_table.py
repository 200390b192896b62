"""Reading a CSV file with any separator, title rows and careless quoting.

Python's `csv` module is not used: its limit on a cell's length is shared with every other plugin,
and it either refuses padding around quotes or lets one stray quote swallow the rest of a file.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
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
    text = read_text(path, log)
    separators = _SEPARATORS
    if declared := _DECLARED_SEPARATOR.match(text):
        separators, text = declared.group(1), text[declared.end() - 1 :]
    separator, titles = _find_layout(text, separators, known_columns)

    records = islice(_records(text, separator), titles, None)
    _, header = next(records, (0, []))
    if not header:
        raise InputError(
            tr("{file} is empty. It needs at least a row of column names.").format(file=path.name)
        )
    # Counting lines is quick, and few of them are no row.
    lines = text.count("\n") - text.count("\n\n") - TITLE_ROWS
    limits.check_table(lines, len(header), path.name)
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
