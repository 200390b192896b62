"""Routes: side by side while they are few, in classes of rank when they are many."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable, Optional

from qgis.core import QgsVectorLayer

from ...i18n import tr
from ..layers.route_rows import RouteRow, Trips, are_matched
from ..text.amounts import amount, shortened, surcharge
from .covering import covering
from .lanes import LANES, WIDTH_MM, fitted_looks, general_look, route_symbol
from .palette import DISTINCT, FADING, INK, PAPER
from .symbols import LegendEntry, lettering, line, narrowed, pin, shape, shrunk_in_legend, stroke

RANKED_SIDE_BY_SIDE = 5
"""How many routes of a ranking get lanes. They share most of their way, so fewer lanes stay legible
than of alternatives."""

_TOP = 100
_MOST_WIDE = 100
_VIA_LETTERS = 60
_Words = Callable[[RouteRow], Optional[str]]


def route_entries(
    layer: QgsVectorLayer, trips: Trips, side_by_side: int, words: _Words = lambda route: None
) -> list[LegendEntry]:
    """The legend that suits what the layer holds; one for any routes if it holds none. `words`
    may give a single route other words than its own."""
    if not trips:
        return _any_routes(side_by_side)
    if len(trips) > LANES:
        return _many_trips(layer, trips)
    if len(trips) > 1:
        return _few_trips(layer, trips, words)
    routes = trips[0]
    if len(routes) > side_by_side:
        return [*_ranking(layer, routes, words), *end_entries(_rank_is(routes[0]))]
    return [*_few_routes(layer, routes, words), *end_entries(_rank_is(routes[0]))]


def route_colours(trips: Trips, side_by_side: int) -> dict[int, str]:
    """The colour in which `route_entries` draws each feature, where that tells it apart."""
    if len(trips) > LANES:
        return {}
    groups, colours = trips, DISTINCT
    if len(trips) == 1 and len(trips[0]) > side_by_side:
        groups, colours = rank_classes(trips[0]), FADING
    elif len(trips) == 1:
        groups = [[route] for route in trips[0]]
    return {route.fid: colour for group, colour in zip(groups, colours) for route in group}


def rank_classes(routes: list[RouteRow]) -> list[list[RouteRow]]:
    """The best route, then up to five classes that grow as the routes matter less."""
    count = len(routes)
    limits = (1, 3, 10, 30) if count <= 100 else (1, 10, 100, 1000, 10_000)
    if count <= 10:
        limits = (1, 2, 3, 5)
    elif 300 < count <= 1000:
        limits = (1, 10, 100, 300)
    bounds = [0, *(limit for limit in limits if limit < count), count]
    return [routes[low:high] for low, high in zip(bounds, bounds[1:])]


def route_label(route: RouteRow) -> str:
    parts = [_route_name(route.rank), amount(route.cost, shortened(route.cost_unit, 16))]
    if route.rank > 1 and route.stretch is not None:
        parts.append(surcharge(route.stretch))
    if route.via:
        parts.append(tr("via {roads}").format(roads=shortened(route.via, _VIA_LETTERS)))
    return " · ".join(parts)


def _route_name(rank: int) -> str:
    return tr("Route {rank}").format(rank=rank)


def _rank_is(route: RouteRow) -> str:
    return f'"rank" = {route.rank}'


def _few_routes(layer: QgsVectorLayer, routes: list[RouteRow], words: _Words) -> list[LegendEntry]:
    badges = [str(route.rank) if len(routes) > 1 else "" for route in routes]
    looks = fitted_looks([layer.getGeometry(route.fid) for route in routes], badges)
    # Results of several runs, merged into one layer, repeat their ranks.
    merged = len({route.rank for route in routes}) < len(routes)
    entries = []
    for route, look in zip(routes, looks):
        condition = f"$id = {route.fid}" if merged else _rank_is(route)
        entries.append(
            LegendEntry(words(route) or route_label(route), condition, route_symbol(look))
        )
    return entries


def _ranking(layer: QgsVectorLayer, routes: list[RouteRow], words: _Words) -> list[LegendEntry]:
    """The legend of a long ranking. Better routes lie on top, so each street shows the best route
    that uses it."""
    entries = _few_routes(layer, routes[:1], words)
    for index, group in enumerate(rank_classes(routes)[1:], 1):
        first, last = group[0], group[-1]
        label = words(first) or route_label(first)
        if len(group) > 1:
            label = _class_name(first.rank, last.rank)
            if last.stretch is not None:
                label += " · " + tr("up to {extra}").format(extra=surcharge(last.stretch))
        entries.append(_rank_class(index, label, first.rank, last.rank))
        if len(group) > _MOST_WIDE:
            _thin_out(entries[-1], layer, group)
    return entries


def _thin_out(entry: LegendEntry, layer: QgsVectorLayer, routes: list[RouteRow]) -> None:
    """Draw as hairlines the routes that lie wholly on others of their class. Qt takes ten times as
    long over a wide line, and they can still be clicked, and show in a filter."""
    wide = covering(layer, [route.fid for route in routes])
    ranks = ",".join(str(route.rank) for route in routes if route.fid in wide)
    narrowed(entry.symbol.symbolLayer(0), f"strpos(',{ranks},', ',' || \"rank\" || ',') = 0")


def _class_name(first: int, last: int) -> str:
    return tr("Routes {first}–{last}").format(first=first, last=last)


def _rank_class(index: int, label: str, first: int, last: int) -> LegendEntry:
    symbol = line((10 - index, stroke(FADING[index], 1.25 - 0.12 * index)))
    return LegendEntry(label, f'"rank" >= {first} AND "rank" <= {last}', symbol)


def _few_trips(layer: QgsVectorLayer, trips: Trips, words: _Words) -> list[LegendEntry]:
    """A colour for each trip; its other routes are thin and dashed."""
    lines = [layer.getGeometry(routes[0].fid) for routes in trips]
    looks = fitted_looks(lines, [str(routes[0].trip) for routes in trips])
    entries, firsts = [], []
    for routes, look in zip(trips, looks):
        route = routes[0]
        name = tr("Trip {trip}").format(trip=route.trip)
        label = words(route) or f"{name} · {amount(route.cost, shortened(route.cost_unit, 16))}"
        firsts.append(f'("trip" = {route.trip} AND {_rank_is(route)})')
        entries.append(LegendEntry(label, firsts[-1], route_symbol(replace(look, width=WIDTH_MM))))
        if len(routes) > 1:
            label = tr("{trip} · other routes: {count}").format(trip=name, count=len(routes) - 1)
            symbol = line((0, stroke(look.colour, 0.7, f"1.6;{0.8 + look.order / 5:.1f}")))
            entries.append(
                LegendEntry(label, f'"trip" = {route.trip} AND "rank" > {route.rank}', symbol)
            )
    return [*entries, *end_entries(" OR ".join(firsts), 0.85)]


def _many_trips(layer: QgsVectorLayer, trips: Trips) -> list[LegendEntry]:
    """See-through lines, which darken where trips gather."""
    opacity = "#90" if len(trips) <= 100 else "#38"
    best = line((2, stroke(opacity + DISTINCT[0][1:], 0.7)))
    name = tr("Matched routes: {count}") if are_matched(layer) else tr("Best routes: {count}")
    entries = [LegendEntry(name.format(count=len(trips)), '"rank" = 1', best)]
    others = sum(len(routes) - 1 for routes in trips)
    if others:
        label = tr("Other routes: {count}").format(count=others)
        entries.append(LegendEntry(label, '"rank" > 1', line((1, stroke(DISTINCT[1], 0.4)))))
    start = pin("start_point($geometry)", shape("circle", PAPER, 1.7, INK))
    end = pin("end_point($geometry)", shape("square", INK, 1.8))
    return [
        *entries,
        LegendEntry(tr("Start"), '"rank" = 1', line((_TOP + 1, start))),
        LegendEntry(tr("End"), '"rank" = 1', line((_TOP, end))),
    ]


def _any_routes(side_by_side: int) -> list[LegendEntry]:
    ranked = side_by_side <= RANKED_SIDE_BY_SIDE
    entries = []
    for rank in range(1, 2 if ranked else side_by_side + 1):
        symbol = route_symbol(general_look(rank - 1, "" if ranked else str(rank)))
        entries.append(LegendEntry(_route_name(rank), f'"rank" = {rank}', symbol))
    if ranked:
        for index in range(1, len(FADING)):
            first, last = 10 ** (index - 1) + 1, 10**index
            entries.append(_rank_class(index, _class_name(first, last), first, last))
    else:
        rest = line((0, stroke(FADING[-1], 0.6)))
        entries.append(LegendEntry(tr("Other routes"), f'"rank" > {side_by_side}', rest))
    return [*entries, *end_entries('"rank" = 1')]


def end_entries(condition: str, scale: float = 1.0) -> list[LegendEntry]:
    start = shape("circle", PAPER, 5.4 * scale, INK, 0.6), lettering("A", PAPER, 3.1 * scale)
    end = shape("square", INK, 5.2 * scale, PAPER, 0.4), lettering("B", INK, 3.1 * scale)
    return [
        LegendEntry(
            tr("Start"),
            condition,
            line((_TOP + 1, pin("start_point($geometry)", *map(shrunk_in_legend, start)))),
        ),
        LegendEntry(
            tr("End"),
            condition,
            line((_TOP, pin("end_point($geometry)", *map(shrunk_in_legend, end)))),
        ),
    ]
