"""A report's tables, as text that is yet to be laid out."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

MOST_LISTED, MOST_ON_FIRST_PAGE = 500, 18
NO_VALUE = "–"


class ReportRow(NamedTuple):
    cells: list[str]
    colour: str | None = None
    """The colour that its feature has on the map."""


@dataclass(frozen=True)
class ReportTable:
    headings: list[str]
    rows: list[ReportRow]
    prose: frozenset[int] = frozenset()
    """The columns that hold words, which wrap."""

    def of(self, rows: Sequence[ReportRow]) -> ReportTable:
        return replace(self, rows=list(rows))


@dataclass(frozen=True)
class Listing:
    """The main table. Each subject has a subclass, since its sentences name what is listed."""

    table: ReportTable
    digest: list[ReportRow]
    """The rows for the first page, as far as they fit."""
    explanation: str
    total: int
    """How many rows there would be with no limit."""

    def continued(self, is_all: bool) -> str:
        """The heading of the further pages, which list all rows or else the rest."""
        raise NotImplementedError

    def note(self, shown: int, has_more_pages: bool) -> str:
        """The words under the first page's table, if that has so many rows."""
        raise NotImplementedError

    def warning(self, listed: int, has_more_pages: bool) -> str:
        """What to log if the whole report lists so many rows; empty for nothing."""
        return ""


class Appendix(NamedTuple):
    """A table after the listing, such as a route's directions."""

    title: str
    summary: str
    table: ReportTable
