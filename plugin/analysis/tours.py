"""Tours of stops and streets, and the best order of a trip's via points."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...algorithms.errors import InputError
from ...algorithms.network.stops import Stop, arc_stop
from ...algorithms.progress import SILENT, Progress
from ...algorithms.queries.route import Route
from ...algorithms.tours.further import MOST_OVERLAP, further_tours
from ...algorithms.tours.tour import Obstacle, Solution, best_tour
from ...algorithms.tours.visits import Errand, Street, Visits, streets_of
from ..formats.limits import MOST_TOUR_VISITS
from ..i18n import tr
from ..log import Log, some
from ..reading.network.routing import Routing
from ..reading.stops.points import Point, Trip, stops_of
from ..reading.stops.street_lines import StreetLines
from ..writing.layers.id_fields import link_ids
from ..writing.layers.tour_layers import FoundTours, LeftOut
from ..writing.text.amounts import amount, percent
from .preparing import prepare_for_trees
from .route_search import no_route


@dataclass(frozen=True)
class TourSettings:
    open_end: bool = False
    both_sides: bool = False
    via_uturns: bool = False
    k: int = 1
    max_stretch: float = 1.5


def find_tours(
    routing: Routing,
    trip: Trip,
    points: Sequence[Point],
    lines: StreetLines,
    settings: TourSettings,
    log: Log,
    progress: Progress = SILENT,
) -> FoundTours:
    """The best tour from the trip's start to its end, and any further ones."""
    start, end = stops_of([trip.start, trip.end])
    by_link = streets_of(routing.router.turns, lines.links, settings.both_sides)
    streets = [street for own in by_link for street in own]
    errand = Errand(
        start, None if settings.open_end else end, stops_of(points), streets, settings.via_uturns
    )
    share = 0.5 if settings.k > 1 else 1
    visits, best = _solve(routing, errand, log, progress.part(0, share))
    line_graph, rest = routing.router.line_graph(), progress.part(share, 1)
    others = further_tours(line_graph, visits, best, settings.k - 1, settings.max_stretch, rest)

    left_out = [
        *_stops_left_out(points, visits, best),
        *_streets_left_out(routing, lines, by_link, visits.first_street, best),
    ]
    _warn_of(routing, left_out, best, log)
    left_out += [
        LeftOut("stop", point.id, point.xy, point.fault) for point in points if point.fault
    ]
    left_out += [LeftOut("line", stray.id, stray.xy, stray.fault) for stray in lines.strays]
    _tell_of(routing, best, log)
    if len(others) + 1 < settings.k:
        text = tr(
            "Tours found: {count} of {k}. No further one was found that keeps within the greatest "
            "cost (MAX_STRETCH) and shares less than {overlap} of each other tour's roads."
        )
        log.warn(text.format(count=len(others) + 1, k=settings.k, overlap=percent(MOST_OVERLAP)))
    if settings.open_end:
        trip = trip._replace(end=_last_point(routing, best.tour.route) or trip.start)
    return FoundTours(trip, [best.tour, *others], left_out, best.is_exact)


def best_order(routing: Routing, stops: Sequence[Stop], progress: Progress = SILENT) -> list[int]:
    """The positions of a trip's via points, in the best order. Those that cannot be reached come
    last. `stops` are the start, the via points and the end."""
    errand = Errand(stops[0], stops[-1], stops[1:-1])
    order = [call.stop for call in _solve(routing, errand, Log(), progress)[1].tour.calls]
    return order + sorted(set(range(len(errand.stops))).difference(order))


def _solve(
    routing: Routing, errand: Errand, log: Log, progress: Progress
) -> tuple[Visits, Solution]:
    visits = Visits(routing.router.turns, errand)
    if len(visits.all) > MOST_TOUR_VISITS:
        text = tr(
            "The stops and streets can be reached in {count:,} ways in all, where the limit is "
            "{most:,}. Divide them among several tours."
        )
        raise InputError(text.format(count=len(visits.all), most=MOST_TOUR_VISITS))
    places = [visits.places[visit.task] for visit in visits.all]
    done = 0.2 * prepare_for_trees(routing, places, places, log, progress.part(0, 0.2))
    best = best_tour(routing.router.line_graph(), visits, progress.part(done, 1))
    if best is None:
        raise no_route(routing, [errand.start, errand.end or errand.start], 0, progress)
    return visits, best


def _last_point(routing: Routing, route: Route) -> Point | None:
    if not len(route.states):
        return None
    arc, at = routing.router.turns.arc.item(route.states[-1]), route.leave.item(-1)
    stop = arc_stop(routing.roads.network, arc, at)
    return Point(None, stop.xy, stop)


def _reason(obstacle: Obstacle) -> str:
    return {
        Obstacle.NO_WAY_IN: tr("cannot be reached from the start"),
        Obstacle.NO_WAY_OUT: tr("has no way on to the end"),
        Obstacle.OTHER_TASKS: tr("does not fit in one tour with the others"),
    }[obstacle]


def _stops_left_out(points: Sequence[Point], visits: Visits, best: Solution) -> list[LeftOut]:
    return [
        LeftOut("stop", point.id, point.xy, _reason(best.left_out[task]))
        for point, task in zip((point for point in points if point.stop), visits.task_of_stop)
        if task in best.left_out
    ]


def _streets_left_out(
    routing: Routing, lines: StreetLines, by_link: list[list[Street]], task: int, best: Solution
) -> list[LeftOut]:
    """The links that are not served, or not on both sides. `task` is that of the first street."""
    found = []
    for link, streets in zip(lines.links.tolist(), by_link):
        own = range(task, task := task + len(streets))
        missed = [_reason(best.left_out[each]) for each in own if each in best.left_out]
        if missed or not streets:
            reason = missed[0] if missed else tr("is closed")
            if len(missed) < len(streets):
                reason = tr("in one direction, {reason}").format(reason=reason)
            x, y = routing.roads.network.point(link, 0.5).tolist()
            found.append(LeftOut("street", link, (x, y), reason))
    return found


def _warn_of(routing: Routing, left_out: Sequence[LeftOut], best: Solution, log: Log) -> None:
    stops = [f"{each.key} {each.reason}" for each in left_out if each.kind == "stop"]
    links = [
        f"{link_ids(routing.roads, np.array([each.key]))[0]} {each.reason}"
        for each in left_out
        if each.kind == "street"
    ]
    for faults, text in (
        (stops, tr("Stops that the tour leaves out: {count}. Stop {faults}.")),
        (links, tr("Streets that the tour leaves out: {count}. Link {faults}.")),
    ):
        if faults:
            log.warn(text.format(count=len(faults), faults=some(faults, 5)))
    if len(best.left_out) > len(best.order):
        log.warn(
            tr(
                "That is most of them. The start or the end may be cut off: move it, or run “Check "
                "network”."
            )
        )


def _tell_of(routing: Routing, best: Solution, log: Log) -> None:
    method = tr(
        "The order was found by local search, as there are too many to try them all. It "
        "is usually within a few per cent of the best."
    )
    if best.is_exact:
        method = tr("The order is exact: no other costs less.")
    log.info(method)
    tour, unit = best.tour, routing.roads.cost_unit
    text = tr("Stops served: {stops:,}. Streets served: {streets:,}. The best tour: {cost}.")
    counts = {"stops": len(tour.calls), "streets": int(tour.serves.sum())}
    log.info(text.format(cost=amount(tour.route.cost, unit), **counts))
