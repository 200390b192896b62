"""A table that people keep by hand, such as turns or trips, as rows of plain Python values.

It is held by rows because its header may be any of the first rows, and a column may mix numbers,
text and lists. A network's layer has typed fields and millions of rows, so `Features` holds that as
arrays. `Column` takes one column of either to the parsers in `values`.
"""

from __future__ import annotations

import hashlib
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from ...algorithms.errors import InputError
from ..i18n import tr
from .field_names import closest_names, count_known

if TYPE_CHECKING:
    from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

TITLE_ROWS = 50
"""How far down a header is looked for."""

Line = list[tuple[float, float]]


@dataclass(frozen=True, eq=False)
class Table:
    """A table's name, column names and rows. Every row has one cell for each column. Text is
    trimmed, and an empty cell is None."""

    name: str
    columns: tuple[str, ...]
    rows: Sequence[Sequence[Any]]
    geometries: Sequence[list[Line]] | None = None
    """For a line layer, the parts of each row's line."""
    crs: QgsCoordinateReferenceSystem | None = None
    transform_context: QgsCoordinateTransformContext | None = None
    decimal_point: bool = False
    """Whether the file's format rules out that a point marks thousands."""

    @property
    def numbers(self) -> range:
        """The rows' numbers in messages. They count from 1, as in QGIS's attribute table."""
        return range(1, len(self.rows) + 1)

    def find(self, *names: str) -> int | None:
        """The column with the first of these names that the table has.

        Names match as `field_names` says. Two columns that fit equally well are refused, since a
        text file, unlike a layer, may use one name twice.
        """
        for name in names:
            found = closest_names(name, self.columns)
            if len(found) > 1:
                raise InputError(
                    tr(
                        "{table} has more than one column called “{name}”. Remove or rename all "
                        "but one."
                    ).format(table=self.name, name=name)
                )
            if found:
                return found[0]
        return None

    def cells(self, column: int | None) -> list[Any]:
        """A column from top to bottom. One that `find` did not find is all None."""
        return [None] * len(self.rows) if column is None else [row[column] for row in self.rows]

    def fingerprint(self) -> str:
        """A hash that is equal for two tables only if they hold the same."""
        crs = None if self.crs is None else self.crs.toWkt()
        content = (self.name, self.columns, self.rows, self.geometries, crs, self.decimal_point)
        return hashlib.sha256(repr(content).encode()).hexdigest()


def find_header(rows: Iterable[Sequence[Any]], known_columns: Collection[str]) -> tuple[int, int]:
    """The position of the first row with the most known column names, and how many it has."""
    scores = count_known(rows, known_columns)
    best = max(scores, default=0)
    return (scores.index(best) if best else 0), best
