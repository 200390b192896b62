"""A report's tables, as text that is yet to be laid out."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from ...i18n import tr

MOST_LISTED, MOST_ON_FIRST_PAGE = 500, 18
MOST_RANKED, _FIRST_RANKED = 40, 10
"""The same limits for a `RankedListing`."""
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
    """A table that begins on the first page. Each kind has a subclass, whose sentences name what
    is listed."""

    table: ReportTable
    digest: list[ReportRow]
    """The rows for the first page, as far as they fit."""
    explanation: str
    total: int
    """How many rows there would be with no limit."""

    def heading(self) -> str:
        """The words over the first page's table, if it needs any."""
        return ""

    def continued(self, is_all: bool) -> str:
        """The heading of the further pages, which list all rows or else the rest."""
        raise NotImplementedError

    def note(self, shown: int, has_more_pages: bool) -> str:
        """The words under the first page's table, if that has so many rows."""
        raise NotImplementedError

    def warning(self, listed: int, has_more_pages: bool) -> str:
        """What to log if the whole report lists so many rows; empty for nothing."""
        return ""


@dataclass(frozen=True)
class RankedListing(Listing):
    """The top of a ranking, such as the busiest streets."""

    title: str

    def heading(self) -> str:
        return self.title

    def continued(self, is_all: bool) -> str:
        return tr("{title}, continued").format(title=self.title)

    def note(self, shown: int, has_more_pages: bool) -> str:
        text = tr("The first {shown:,} of {total:,}.")
        if has_more_pages and shown < len(self.table.rows):
            text = tr("The first {shown:,} of {total:,}; the next pages go up to {listed:,}.")
        text = text.format(shown=shown, total=self.total, listed=len(self.table.rows))
        return self.explanation if shown == self.total else f"{self.explanation} {text}"


def ranking(
    title: str,
    headings: Sequence[str],
    rows: Iterable[Sequence[str]],
    explanation: str,
    total: int,
    prose: int = 1,
) -> RankedListing:
    """The first of `total` rows, numbered. The first `prose` of their columns hold words."""
    listed = [ReportRow([str(n), *cells]) for n, cells in zip(range(1, MOST_RANKED + 1), rows)]
    table = ReportTable([tr("No."), *headings], listed, frozenset(range(1, prose + 1)))
    return RankedListing(table, listed[:_FIRST_RANKED], explanation, total, title)


class Total(NamedTuple):
    """A figure that sums a result up, printed large."""

    figure: str
    meaning: str


class Appendix(NamedTuple):
    """A table after the listing, such as a route's directions."""

    title: str
    summary: str
    table: ReportTable
