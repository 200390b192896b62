"""The routes, or only the flows, of many trips."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ....algorithms.network.stops import Stop
from ....algorithms.turn_methods.guideline import TurnMethod
from ...analysis.flows import find_flows, suits_trees
from ...analysis.many_trips import search_trips
from ...analysis.preparing import Work
from ...analysis.route_search import SearchAnswer
from ...i18n import tr
from ...reading.network.load import load_routing
from ...reading.network.routing import Routing
from ...reading.notes.flow_note import FlowNote
from ...reading.notes.usual_note import MOST_TRIPS
from ...reading.stops.points import Point, stops_of
from ...reading.stops.snapping import Snapping
from ...writing.layers.id_fields import trip_ids
from ...writing.layers.route_layers import Demand, RouteLayers
from ...writing.layers.unrouted import UnroutedLayer
from ..job import Job, RouteJob
from ..parameters.trips import ALL_ON_THE_BEST
from .network import given_network, read_snapping
from .one_trip import route_destinations, route_details, route_numbers, watched
from .stops import point_layer, via_points
from .trips import paired, trip_table
from .usual import note_usual_routes, usual_search

_SINGLE_ROUTES = "OUTPUT", "OUTPUT_LINKS", "OUTPUT_DIRECTIONS"
_LOADS = "OUTPUT_USAGE", "OUTPUT_TURN_FLOWS"


def route_many_trips(job: Job, task: RouteJob) -> dict[str, Any]:
    search, snapping, work = task.search, read_snapping(job), _work(job)
    given, table, quiet = given_network(job), trip_table(job), job.progress.quiet()
    routing = load_routing(given, job.log, job.progress.part(0, 0.1))
    starts, ends, vias = _points(job, routing, snapping)
    ids = trip_ids(starts, ends)
    pairs, listed_ids = paired(job, table, starts, ends, routing)

    has_demand = table is not None and table.demand is not None
    all_on_best = job.given("ASSIGNMENT") and job.choice("ASSIGNMENT") == ALL_ON_THE_BEST
    demand = Demand(has_demand, all_on_best, task.theta)
    details = route_details(job, given, routing, vias)._replace(demand=demand)
    to, listed = route_destinations(job), job.output("OUTPUT_NON_ROUTABLE")
    layers = RouteLayers(to, routing, task.style, ids, job.progress, details)
    unrouted = UnroutedLayer(listed, routing.roads, listed_ids, has_demand)

    routed, progress = 0.0, job.progress.part(0.1, 0.99)
    bests: dict[int, float | None] = {}
    if not vias and _needs_only_loads(job, work) and suits_trees(routing, pairs, quiet):
        for flows in find_flows(routing, pairs, job.log, progress):
            layers.add_load(flows.loaded, flows.travel)
            routed += flows.routed_demand
            for trip, _, reason in flows.unrouted:
                unrouted.write(trip, reason)
    else:
        expected = task.routes_expected
        outcomes = search_trips(routing, pairs, vias, search, job.log, progress, work)
        for trip, found, reason in outcomes:
            best = None
            if found:
                best = layers.write(trip, *watched(job, found, expected, trip.number, pairs.total))
                routed += trip.demand
            else:
                unrouted.write(trip, reason)
            if routing.changes and pairs.total <= MOST_TRIPS:
                bests[trip.number] = best

    def search_again(job: Job, routing: Routing) -> Iterator[tuple[int, str, SearchAnswer | None]]:
        starts, ends, vias = _points(job, routing, snapping)
        pairs = paired(job, table, starts, ends, routing)[0]
        best = usual_search(job)
        for trip, found, _ in search_trips(routing, pairs, vias, best, job.log, quiet, Work.ROUTE):
            yield trip.number, ids[1].text(trip.end.id), found

    if bests:
        note_usual_routes(job, given, bests, search_again)
    if has_demand:
        _tell_of_demand(job, routed, unrouted.demand)
    totals = {"ROUTED_DEMAND": routed, "UNROUTED_DEMAND": unrouted.demand}
    summary = layers.finish(job.log)
    sums = summary.count, routed, unrouted.demand, summary.travel, routing.roads.cost_unit
    for sink in filter(None, map(job.sink, _LOADS)):
        sink.notes |= FlowNote(*sums, has_demand, sink.count).notes()
    return route_numbers(summary, task) | totals


def _points(
    job: Job, routing: Routing, snapping: Snapping
) -> tuple[list[Point], list[Point], list[Stop]]:
    """The starts, the ends and the via points."""
    starts, ends = (point_layer(job, side, routing, snapping) for side in ("START", "END"))
    return starts, ends, stops_of(via_points(job, routing, snapping))


def _work(job: Job) -> Work:
    if job.tool.SEVERAL_ROUTES:
        return Work.TREES
    return Work.ROUTE if job.choice("TURN_METHOD") == TurnMethod.AUTOMATIC else Work.OTHER


def _needs_only_loads(job: Job, work: Work) -> bool:
    is_loaded = any(map(job.given, _LOADS))
    return work == Work.ROUTE and is_loaded and not any(map(job.given, _SINGLE_ROUTES))


def _tell_of_demand(job: Job, routed: float, unrouted: float) -> None:
    text = tr("Demand with a route: {routed:,.10g}. With none: {unrouted:,.10g}.")
    (job.log.warn if unrouted else job.log.info)(text.format(routed=routed, unrouted=unrouted))
    if not any(map(job.given, _LOADS)):
        job.log.info(tr("For a flow map, ask for “Link usage” or “Turn flows”."))
