"""A tour of stops and streets."""

from __future__ import annotations

from typing import Any

from ....algorithms.diagnostics.connectivity import Use
from ....algorithms.errors import InputError
from ...analysis.tours import TourSettings, find_tours
from ...formats.limits import MOST_TOUR_STOPS, MOST_TOUR_STREETS, at_most
from ...i18n import tr
from ...reading.layers.source import LINES, POINTS, Source
from ...reading.network.load import load_routing
from ...reading.stops.points import Trip
from ...reading.stops.snapping import snap_layer, snap_trip
from ...reading.stops.street_lines import NO_STREETS, streets_along
from ...writing.layers.tour_layers import TourLayers
from ..job import Job
from ..route_tool import max_stretch
from .network import given_network, read_snapping
from .one_trip import cost_numbers, route_destinations, route_details
from .stops import clicked_point


def run_tour(job: Job) -> dict[str, Any]:
    settings, snapping, log = _settings(job), read_snapping(job), job.log
    stop_layer = _limited(job, "STOPS", POINTS, MOST_TOUR_STOPS, tr("stops"))
    street_layer = _limited(job, "STREETS", LINES, MOST_TOUR_STREETS, tr("streets"))
    if not (stop_layer or street_layer):
        raise InputError(tr("The tour has nothing to serve. Choose “Stops”, “Streets” or both."))
    given = given_network(job)
    routing = load_routing(given, log, job.progress.part(0, 0.2))

    names = ["START_POINT", *["END_POINT"] * job.given("END_POINT")]
    ends = [clicked_point(job, name, routing) for name in names]
    is_round_trip = len(ends) == 1 and not settings.open_end
    ends = snap_trip(routing, ends, snapping, log, job.progress, vias_only=is_round_trip)
    stops, streets = [], NO_STREETS
    if stop_layer:
        id_field, quiet = job.field("STOP_ID_FIELD", stop_layer), job.progress.quiet()
        stops = snap_layer(routing, stop_layer, id_field, Use.PASS, snapping, log, quiet)
        at_most(MOST_TOUR_STOPS, len(stops), tr("stops"), stop_layer.name)
    if street_layer:
        streets = streets_along(street_layer, routing.roads, log, job.progress.part(0.2, 0.3))

    trip = Trip(1, ends[0], ends[-1])
    found = find_tours(routing, trip, stops, streets, settings, log, job.progress.part(0.3, 0.95))
    layers = TourLayers(routing, found, stops)
    details = route_details(job, given, routing, layers.via_stops)
    summary = layers.write_routes(route_destinations(job), details, log, job.progress)
    layers.write_stops(job.output("OUTPUT_STOPS"))
    layers.write_left_out(job.output("OUTPUT_NON_ROUTABLE"))
    return {**cost_numbers(summary), "LEFT_OUT": len(found.left_out)}


def _settings(job: Job) -> TourSettings:
    if job.flag("OPEN_END") and job.given("END_POINT"):
        text = tr("The tour has an end point, and “{label}” is ticked too. Choose one of the two.")
        raise InputError(text.format(label=job.label("OPEN_END")))
    open_end, both_sides, via_uturns = map(job.flag, ("OPEN_END", "BOTH_SIDES", "VIA_UTURNS"))
    return TourSettings(open_end, both_sides, via_uturns, job.integer("K"), max_stretch(job))


def _limited(job: Job, name: str, geometry: Any, most: int, things: str) -> Source | None:
    """A layer, if it is given. One that is too large is refused before the network is read."""
    if not job.given(name):
        return None
    source = job.source(name, geometry)
    at_most(most, source.features.featureCount(), things, source.name)
    return source
