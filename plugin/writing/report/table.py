"""What the report says in figures."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, Callable, NamedTuple

from ...compat import plain
from ...i18n import tr
from ..layers.route_rows import RouteRow, Trips, number
from ..layers.sum_fields import PREFIX, sum_names
from ..styles.lanes import LANES
from ..styles.routes import rank_classes, route_colours
from ..text.amounts import amount, distance, duration, percent, shortened, surcharge
from .subject import Subject

MOST_LISTED = 500
_MOST_ON_FIRST_PAGE, _RANKING_ROWS = 18, 12
_NONE = "–"


class ReportRow(NamedTuple):
    cells: list[str]
    colour: str | None = None
    """That of its route on the map."""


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
    table: ReportTable
    digest: list[ReportRow]
    """The rows for the first page, if it has room."""
    explanation: str
    drawn: int
    total: int

    def continued(self, is_all: bool) -> str:
        """The heading of the further pages."""
        return tr("The routes in order") if is_all else tr("The routes, continued")

    def note(self, shown: int, has_more_pages: bool) -> str:
        """For under the first page's table, with so many rows."""
        listed, notes = len(self.table.rows), [self.explanation]
        if shown < self.total:
            notes.append(tr("This page lists {shown} of {total} routes."))
            if has_more_pages:
                some = tr("The next pages go up to {listed} routes.")
                notes.append(some if listed < self.total else tr("The rest follow."))
            if self.drawn < self.total:
                notes.append(tr("The map shows the first {drawn} by rank."))
            else:
                notes.append(tr("The map shows all."))
        counts = {"shown": shown, "total": self.total, "listed": listed, "drawn": self.drawn}
        return " ".join([notes[0], *(note.format(**counts) for note in notes[1:])]).strip()


class _Column(NamedTuple):
    heading: str
    spell: Callable[[RouteRow], str]
    is_prose: bool = False
    explanation: str = ""


def route_listing(subject: Subject, fields: Sequence[str], sums: Sequence[str]) -> Listing:
    """With the layer's `fields` as further columns. `sums` are what was added up, if known."""
    routes = subject.routes[:MOST_LISTED]
    lasts = _class_ends(subject.trips)
    columns = [
        *_naming_columns(subject, routes),
        *_measuring_columns(routes),
        *_field_columns(subject, routes, fields, sums),
    ]
    colours = route_colours(subject.trips, LANES)

    def row(route: RouteRow) -> ReportRow:
        return ReportRow([column.spell(route) for column in columns], colours.get(route.fid))

    first = routes[: _RANKING_ROWS - len(lasts) + 1 if lasts else _MOST_ON_FIRST_PAGE]
    digest = [*first, *(route for route in lasts if route not in first)]
    prose = frozenset(i for i, column in enumerate(columns) if column.is_prose)
    return Listing(
        ReportTable([column.heading for column in columns], list(map(row, routes)), prose),
        list(map(row, digest)),
        " ".join(column.explanation for column in columns if column.explanation),
        len(subject.routes),
        subject.route_count,
    )


def _class_ends(trips: Trips) -> list[RouteRow]:
    """The last of each class in the legend shows how slowly the cost grows down a long ranking."""
    if len(trips) > 1 or len(trips[0]) <= _MOST_ON_FIRST_PAGE:
        return []
    return [group[-1] for group in rank_classes(trips[0])]


def _naming_columns(subject: Subject, routes: list[RouteRow]) -> list[_Column]:
    columns = []
    if subject.trip_count > 1:
        columns.append(_Column(tr("Trip"), lambda route: str(route.trip)))
        if any(route.start_id or route.end_id for route in routes):
            columns.append(_Column(tr("From"), lambda route: shortened(route.start_id, 30), True))
            columns.append(_Column(tr("To"), lambda route: shortened(route.end_id, 30), True))
    if subject.trip_count == 1 or any(route.rank > 1 for route in routes):
        columns.append(_Column(tr("Route"), lambda route: str(route.rank)))
    if any(route.via for route in routes):
        columns.append(_Column(tr("Via"), lambda route: shortened(route.via, 120) or _NONE, True))
    return columns


def _measuring_columns(routes: list[RouteRow]) -> list[_Column]:
    columns, unit = [], routes[0].cost_unit
    if unit not in ("m", "s"):
        heading = shortened(unit, 16) or tr("Cost")
        columns.append(_Column(heading, lambda route: amount(route.cost, "")))
    columns.append(_Column(tr("Time"), lambda route: _spelled(route.time_s, duration)))
    columns.append(
        _Column(tr("Length"), lambda route: _spelled(route.length_m, lambda m: distance(m, 2)))
    )
    others = [route for route in routes if route.rank > 1]
    extra, overlap = {
        "s": (tr("Slower"), tr("Overlap is the part of route 1's time that is on the same roads.")),
        "m": (
            tr("Longer"),
            tr("Overlap is the part of route 1's length that is on the same roads."),
        ),
    }.get(unit, (tr("Extra cost"), tr("Overlap is the part of route 1's cost on the same roads.")))
    if any(route.stretch is not None for route in others):
        columns.append(_Column(extra, lambda route: _compared(route, route.stretch, surcharge)))
    if any(route.overlap is not None for route in others):
        columns.append(
            _Column(tr("Overlap"), lambda r: _compared(r, r.overlap, percent), False, overlap)
        )
    return columns


def _field_columns(
    subject: Subject, routes: list[RouteRow], chosen: Sequence[str], sums: Sequence[str]
) -> list[_Column]:
    def cells(name: str, spell: Callable[[Any], str]) -> Callable[[RouteRow], str]:
        return lambda route: spell(plain(subject.layer.getFeature(route.fid)[name]))

    columns, summed = [], dict(zip(sum_names(sums), sums))
    for name in subject.layer.fields().names():
        if name in chosen:
            continue
        if name.lower().startswith(PREFIX):
            field = shortened(summed.get(name.lower(), name[len(PREFIX) :]), 16)
            columns.append(_Column(tr("Total {field}").format(field=field), cells(name, _cell)))
        elif name.lower() == "share" and any(route.rank > 1 for route in routes):
            says = tr("Share is a rough estimate of how travellers would divide.")
            spell = cells(name, lambda value: _spelled(number(value), percent))
            columns.append(_Column(tr("Share"), spell, False, says))
    return [*columns, *(_Column(shortened(name, 16), cells(name, _cell)) for name in chosen)]


def _spelled(value: float | None, spell: Callable[[float], str]) -> str:
    return _NONE if value is None else spell(value)


def _compared(route: RouteRow, value: float | None, spell: Callable[[float], str]) -> str:
    return _spelled(value if route.rank > 1 else None, spell)


def _cell(value: Any) -> str:
    if isinstance(value, (int, float)):
        return amount(value, "")
    if hasattr(value, "toString"):  # Qt's dates and times
        value = value.toString()
    return _NONE if value is None else shortened(str(value), 20)
