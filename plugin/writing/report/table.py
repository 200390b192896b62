"""What the report says in words and figures."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Callable

from qgis.core import QgsVectorLayer

from ...compat import plain
from ...i18n import tr
from ..route_rows import RouteRow, Trips
from ..styles.lanes import LANES
from ..styles.routes import rank_classes, route_colours
from ..wording import amount, distance, duration, percent, shortened, surcharge

MOST_ROWS = 18
_RANKING_ROWS = 12
_NONE = "–"


@dataclass(frozen=True)
class Table:
    headings: list[str]
    rows: list[list[str]]
    colours: list[str | None]
    """For each row, that of its route on the map."""
    note: str


def route_table(layer: QgsVectorLayer, trips: Trips, fields: Sequence[str]) -> Table:
    """As many routes as fit a page, with the layer's `fields` as further columns."""
    routes = _listed(trips)
    columns: list[tuple[str, Callable[[RouteRow], str]]] = []
    if len(trips) > 1:
        columns.append((tr("Trip"), lambda route: str(route.trip)))
        if any(route.start_id or route.end_id for route in routes):
            columns.append((tr("From"), lambda route: shortened(route.start_id, 16)))
            columns.append((tr("To"), lambda route: shortened(route.end_id, 16)))
    if len(trips) == 1 or len(routes) > len({route.trip for route in routes}):
        columns.append((tr("Route"), lambda route: str(route.rank)))
    if (unit := routes[0].cost_unit) not in ("m", "s"):
        columns.append((shortened(unit, 16) or tr("Cost"), lambda route: amount(route.cost, "")))
    columns.append((tr("Time"), lambda route: _spelled(route.time_s, duration)))
    columns.append((tr("Length"), lambda route: _spelled(route.length_m, lambda m: distance(m, 2))))
    notes = []
    if any(route.rank > 1 for route in routes):
        columns.append((tr("Extra cost"), lambda route: _compared(route, route.stretch, surcharge)))
        columns.append((tr("Overlap"), lambda route: _compared(route, route.overlap, percent)))
        notes.append(tr("Extra cost and overlap are shares of the best route's cost."))
    total = sum(map(len, trips))
    if len(routes) < total:
        listed = tr("The table lists {listed} of {total} routes; the map shows all.")
        notes.append(listed.format(listed=len(routes), total=total))

    colours = route_colours(trips, LANES)
    rows = []
    for route in routes:
        feature = layer.getFeature(route.fid)
        rows.append([spell(route) for _, spell in columns] + [_cell(feature[f]) for f in fields])
    return Table(
        [*(heading for heading, _ in columns), *(shortened(field, 16) for field in fields)],
        rows,
        [colours.get(route.fid) for route in routes],
        " ".join(notes),
    )


def summary(trips: Trips) -> str:
    """The line under the title."""
    first = trips[0][0]
    parts = [tr("Routes: {count}").format(count=sum(map(len, trips)))]
    if len(trips) > 1:
        parts.insert(0, tr("Trips: {count}").format(count=len(trips)))
    elif first.start_id or first.end_id:
        start, end = shortened(first.start_id, 30), shortened(first.end_id, 30)
        parts.insert(0, tr("From {start} to {end}").format(start=start, end=end))
    costs = {"s": tr("travel time"), "m": tr("length")}
    if first.cost_unit:
        cost = costs.get(first.cost_unit, shortened(first.cost_unit, 30))
        parts.append(tr("Cost: {cost}").format(cost=cost))
    return "   ·   ".join(parts)


def _listed(trips: Trips) -> list[RouteRow]:
    if len(trips) > 1:
        everything = [route for routes in trips for route in routes]
        best = [routes[0] for routes in trips]
        return everything if len(everything) <= MOST_ROWS else best[:MOST_ROWS]
    routes = trips[0]
    if len(routes) <= MOST_ROWS:
        return routes
    # The last of each class in the legend shows how slowly the cost grows down the ranking.
    lasts = [group[-1] for group in rank_classes(routes)]
    chosen = {route.fid for route in (*routes[: _RANKING_ROWS - len(lasts) + 1], *lasts)}
    return [route for route in routes if route.fid in chosen]


def _spelled(value: float | None, spell: Callable[[float], str]) -> str:
    return _NONE if value is None else spell(value)


def _compared(route: RouteRow, value: float | None, spell: Callable[[float], str]) -> str:
    return _spelled(value if route.rank > 1 else None, spell)


def _cell(value: Any) -> str:
    value = plain(value)
    if isinstance(value, (int, float)):
        return amount(value, "")
    if hasattr(value, "toString"):  # Qt's dates and times
        value = value.toString()
    return _NONE if value is None else shortened(str(value), 20)
