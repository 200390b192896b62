"""Routes in the few words that fit the panel."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from ...formats.changes import ChangeKind
from ...i18n import tr
from ...writing.text.amounts import distance, duration
from .question import Answer, Mode
from .trip import TripState

if TYPE_CHECKING:
    from .route_views import RouteView

_DOT = " · "


def cost_text(answer: Answer, route: RouteView) -> str:
    return answer.comparison.cost(route.cost)


def other_measures(answer: Answer, route: RouteView) -> str:
    """Time and length, less the one that is the cost. Under a cost factor neither is."""
    measures = {"s": duration(route.time_s), "m": distance(route.length_m)}
    unit = answer.routing.roads.cost_unit
    if math.isclose(
        {"s": route.time_s, "m": route.length_m}.get(unit, -1), route.cost, abs_tol=0.5
    ):
        del measures[unit]
    return _DOT.join(measures.values())


def extra_text(answer: Answer, index: int) -> str:
    """A route's extra cost over the best route, or over the usual one where changes alter the
    cost."""
    route = answer.routes[index]
    return "" if route is answer.base else answer.comparison.difference(route.cost)


def via_text(route: RouteView) -> str:
    return tr("via {roads}").format(roads=route.via) if route.via else ""


def route_text(answer: Answer, index: int) -> str:
    """All of a row of the list, for its tooltip and for screen readers."""
    route = answer.routes[index]
    parts = cost_text(answer, route), other_measures(answer, route), extra_text(answer, index)
    return _DOT.join(filter(None, [*parts, via_text(route)]))


def outcome(trip: TripState) -> str:
    """What the changes do to the trip."""
    answer = trip.answer
    if not trip.active_changes or answer is None or not (answer.question.changed and answer.routes):
        return ""
    if answer.usual is None:
        return tr("Without the changes there is no route.")
    # Closures gain only by moving a stop, of which a warning tells.
    only_closures = all(each.kind == ChangeKind.CLOSE for each in answer.question.changed.changes)
    if only_closures and (answer.gain > 0 or not answer.is_diverted):
        return tr("No detour is needed.")
    if not answer.gain:
        is_other = answer.is_diverted
        return tr("Another route, at the usual cost.") if is_other else tr("The best route stays.")
    if answer.gain > 0:
        text = tr("Gain: {extra} on the usual {cost}.")
    elif answer.is_diverted:
        text = tr("Detour: {extra} on the usual {cost}.")
    else:
        text = tr("Same route: {extra} on the usual {cost}.")
    return text.format(extra=extra_text(answer, 0), cost=cost_text(answer, answer.usual))


def hint(trip: TripState) -> str:
    """What to do next, shown where the routes will be listed."""
    if trip.mode == Mode.AREA and trip.stops[0] is not None:
        return tr("Drag the start to move its area,\nor right-click a road to close or change it.")
    if trip.mode == Mode.AREA:
        return tr(
            "Then drag the start to move its area,\nor right-click a road to close or change it."
        )
    if None not in trip.stops:
        return tr("Searching…")
    return tr("Then drag a stop or a route,\nor right-click a road to close or change it.")


def remarks(trip: TripState) -> list[str]:
    """Why there are fewer routes than the user may expect."""
    answer = trip.answer
    if answer is None or not answer.routes:
        return []
    if trip.searched_mode != trip.mode:
        return [tr("A ranking has no via points, so this is the best route. Remove them to rank.")]
    if answer.question.mode == Mode.ALTERNATIVES and len(answer.routes) == 1:
        return [tr("No other route is both reasonable and different. The ranking shows them all.")]
    return []
