"""The table of routes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Callable, NamedTuple

from ....compat import plain
from ....i18n import tr
from ...layers.route_rows import RouteRow, Trips, number
from ...layers.sum_fields import PREFIX, sum_names
from ...styles.lanes import LANES
from ...styles.routes import rank_classes, route_colours
from ...text.amounts import amount, distance, duration, percent, shortened, surcharge
from ..changes import USUAL_COLOUR
from ..table import MOST_LISTED, MOST_ON_FIRST_PAGE, NO_VALUE, Listing, ReportRow, ReportTable
from .shown import ShownRoutes
from .usual import USUAL_FID, Usual

_RANKING_ROWS = 12


@dataclass(frozen=True)
class RouteListing(Listing):
    drawn: int

    def continued(self, is_all: bool) -> str:
        return tr("The routes in order") if is_all else tr("The routes, continued")

    def note(self, shown: int, has_more_pages: bool) -> str:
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

    def warning(self, listed: int, has_more_pages: bool) -> str:
        text = tr(
            "The report lists {listed:,} of {total:,} routes. Select others to report on them."
        )
        if not has_more_pages:
            text = tr("A PNG is one page, with {listed:,} of {total:,} routes. A PDF lists more.")
        return text.format(listed=listed, total=self.total) if listed < self.total else ""


class _Column(NamedTuple):
    heading: str
    spell: Callable[[RouteRow], str]
    is_prose: bool = False
    explanation: str = ""


def route_listing(
    shown: ShownRoutes, usual: Usual, fields: Sequence[str], sums: Sequence[str]
) -> Listing:
    """The routes' table, with `fields` as further columns. `sums` are the fields added up."""
    routes = usual.listed(shown.routes[:MOST_LISTED])
    added = sum(route.fid == USUAL_FID for route in routes)
    lasts = _class_ends(shown.trips)
    columns = [
        *_naming_columns(shown, routes),
        *_measuring_columns(routes, usual, bool(added)),
        *_field_columns(shown, routes, fields, sums),
    ]
    colours = route_colours(shown.trips, LANES) | {USUAL_FID: USUAL_COLOUR}

    def row(route: RouteRow) -> ReportRow:
        return ReportRow([column.spell(route) for column in columns], colours.get(route.fid))

    first = routes[: _RANKING_ROWS - len(lasts) + 1 if lasts else MOST_ON_FIRST_PAGE]
    digest = [*first, *(route for route in lasts if route not in first)]
    prose = frozenset(i for i, column in enumerate(columns) if column.is_prose)
    return RouteListing(
        ReportTable([column.heading for column in columns], list(map(row, routes)), prose),
        list(map(row, digest)),
        " ".join([*usual.sentences(), *filter(None, (it.explanation for it in columns))]),
        shown.route_count + added,
        len(shown.routes) + added,
    )


def _class_ends(trips: Trips) -> list[RouteRow]:
    """The last route of each class in a long ranking's legend, to show how slowly costs grow."""
    if len(trips) > 1 or len(trips[0]) <= MOST_ON_FIRST_PAGE:
        return []
    return [group[-1] for group in rank_classes(trips[0])]


def _naming_columns(shown: ShownRoutes, routes: list[RouteRow]) -> list[_Column]:
    columns = []
    if shown.trip_count > 1:
        columns.append(_Column(tr("Trip"), lambda route: str(route.trip)))
        if any(route.start_id or route.end_id for route in routes):
            columns.append(_Column(tr("From"), lambda route: shortened(route.start_id, 30), True))
            columns.append(_Column(tr("To"), lambda route: shortened(route.end_id, 30), True))
    if shown.trip_count == 1 or any(route.rank != 1 for route in routes):
        columns.append(_Column(tr("Route"), lambda route: str(route.rank or tr("Usual"))))
    if any(route.via for route in routes):
        columns.append(
            _Column(tr("Via"), lambda route: shortened(route.via, 120) or NO_VALUE, True)
        )
    return columns


def _measuring_columns(routes: list[RouteRow], usual: Usual, is_compared: bool) -> list[_Column]:
    """If they are compared with the usual routes, each measure is followed by its change."""

    def measured(heading: str, measure: str, spell: Callable[[float], str]) -> list[_Column]:
        def own(route: RouteRow) -> str:
            value, words = getattr(route, measure), usual.comparison(route, measure)
            return _spelled(number(value), words.cost if words and is_compared else spell)

        def change(route: RouteRow) -> str:
            words = usual.comparison(route, measure)
            if words is None or not route.rank:
                return NO_VALUE
            extra = words.difference(getattr(route, measure))
            return (
                tr("same")
                if extra == words.difference(getattr(usual.rows[route.trip], measure))
                else extra
            )

        return [_Column(heading, own), *[_Column(tr("Change"), change)] * is_compared]

    columns, unit = [], routes[0].cost_unit
    if unit not in ("m", "s"):
        columns += measured(shortened(unit, 16) or tr("Cost"), "cost", lambda it: amount(it, ""))
    columns += measured(tr("Time"), "time_s", duration)
    columns += measured(tr("Length"), "length_m", lambda metres: distance(metres, 2))
    others = [route for route in routes if route.rank > 1]
    extra, overlap = {
        "s": (tr("Slower"), tr("Overlap is the part of route 1's time that is on the same roads.")),
        "m": (
            tr("Longer"),
            tr("Overlap is the part of route 1's length that is on the same roads."),
        ),
    }.get(unit, (tr("Extra cost"), tr("Overlap is the part of route 1's cost on the same roads.")))
    if not is_compared and any(route.stretch is not None for route in others):
        columns.append(_Column(extra, lambda route: _compared(route, route.stretch, surcharge)))
    if any(route.overlap is not None for route in others):
        columns.append(
            _Column(tr("Overlap"), lambda r: _compared(r, r.overlap, percent), False, overlap)
        )
    return columns


def _field_columns(
    shown: ShownRoutes, routes: list[RouteRow], chosen: Sequence[str], sums: Sequence[str]
) -> list[_Column]:
    def cells(name: str, spell: Callable[[Any], str]) -> Callable[[RouteRow], str]:
        return lambda route: (
            spell(plain(shown.layer.getFeature(route.fid)[name]))
            if route.fid != USUAL_FID
            else NO_VALUE
        )

    columns, summed = [], dict(zip(sum_names(sums), sums))
    for name in shown.layer.fields().names():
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
    return NO_VALUE if value is None else spell(value)


def _compared(route: RouteRow, value: float | None, spell: Callable[[float], str]) -> str:
    return _spelled(value if route.rank > 1 else None, spell)


def _cell(value: Any) -> str:
    if isinstance(value, (int, float)):
        return amount(value, "")
    if hasattr(value, "toString"):  # Qt's dates and times
        value = value.toString()
    return NO_VALUE if value is None else shortened(str(value), 20)
