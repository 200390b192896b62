"""The routes between two points."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from statistics import fmean
from typing import Any

from ....algorithms.kshortest.ranking import Ranked
from ....algorithms.network.stops import Stop
from ...analysis.route_search import Search, SearchAnswer
from ...i18n import tr
from ...reading.network.load import NetworkInput, load_routing
from ...reading.network.routing import Routing
from ...reading.network.sums import Sums
from ...reading.stops.points import Trip, stops_of
from ...reading.stops.snapping import snap_trip
from ...writing.layers.route_layers import Details, RouteDestinations, RouteLayers
from ...writing.layers.summary import Summary
from ...writing.styles import Style
from ...writing.text.amounts import amount
from ..job import Job, RouteJob
from .network import given_network, read_snapping
from .stops import clicked_point, via_points
from .usual import note_usual_routes, usual_search

_ROUTES_BETWEEN_ESTIMATES = 256


def route_one_trip(job: Job, task: RouteJob) -> dict[str, Any]:
    snapping = read_snapping(job)

    def find(job: Job, routing: Routing, search: Search) -> tuple[Trip, list[Stop], SearchAnswer]:
        clicked = [clicked_point(job, name, routing) for name in ("START_POINT", "END_POINT")]
        start, end = snap_trip(routing, clicked, snapping, job.log, job.progress)
        stops = stops_of([start, *via_points(job, routing, snapping), end])
        found = search(routing, stops, log=job.log, progress=job.progress.part(0.4, 0.98))
        return Trip(1, start, end), stops, found

    given = given_network(job)
    routing = load_routing(given, job.log, job.progress.part(0, 0.4))
    trip, stops, found = find(job, routing, task.search)
    details = route_details(job, given, routing, stops[1:-1])
    layers = RouteLayers(route_destinations(job), routing, task.style, (), job.progress, details)
    best = layers.write(trip, *watched(job, found, task.routes_expected))
    summary = layers.finish(job.log)
    if routing.changes:
        usual = partial(find, search=usual_search(job))
        note_usual_routes(job, given, {1: best}, lambda *again: [(1, "", usual(*again)[2])])
    job.log.info(
        tr("Routes found: {count}. The best: {cost}.").format(
            count=summary.count, cost=amount(summary.best or 0, routing.roads.cost_unit)
        )
    )
    return route_numbers(summary, task)


def cost_numbers(summary: Summary) -> dict[str, Any]:
    return {"TRAVEL_COST": summary.best, "WORST_COST": summary.worst, "ROUTE_COUNT": summary.count}


def route_numbers(summary: Summary, task: RouteJob) -> dict[str, Any]:
    numbers = cost_numbers(summary)
    if task.style is Style.ALTERNATIVES:
        numbers["QUALITY"] = fmean(summary.qualities) if summary.qualities else None
    return numbers


def watched(
    job: Job, found: SearchAnswer, expected: int, trip: int = 1, trips: int = 1
) -> SearchAnswer:
    """The same routes. As they are read, a layer that will outgrow memory is refused."""

    def routes() -> Iterator[Ranked]:
        for rank, ranked in enumerate(found.routes):
            if rank % _ROUTES_BETWEEN_ESTIMATES == 0:
                job.outputs.extrapolate((trip - 1 + min(rank / expected, 1)) / trips)
            yield ranked

    return found._replace(routes=routes())


def route_details(
    job: Job, given: NetworkInput, routing: Routing, via_stops: list[Stop]
) -> Details:
    # Later versions of QGIS warn of the old name.
    as_fields = getattr(job.tool, "parameterAsStrings", None) or job.tool.parameterAsFields
    chosen = as_fields(job.parameters, "SUM_FIELDS", job.context) if job.given("SUM_FIELDS") else []
    links = given.links
    if not (chosen or "name" in routing.roads.columns or job.given("OUTPUT_DIRECTIONS")):
        return Details(None, via_stops, None, given)
    fields = [links.field(name, job.label("SUM_FIELDS")) for name in map(str.strip, chosen) if name]
    sums = Sums(routing.roads, links, fields, job.progress) if fields else None
    return Details(links, via_stops, sums, given)


def route_destinations(job: Job) -> RouteDestinations:
    names = "OUTPUT", "OUTPUT_LINKS", "OUTPUT_USAGE", "OUTPUT_COMPARISON", "OUTPUT_DIRECTIONS"
    return RouteDestinations(*map(job.output, (*names, "OUTPUT_TURN_FLOWS")))
