"""The service areas of a layer of points."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ...analysis.area import AreaSettings, Served, service_areas
from ...formats.values.breaks import breaks_text
from ...i18n import tr
from ...reading.layers.source import POINTS
from ...reading.network.load import load_routing
from ...reading.network.routing import Routing
from ...reading.notes.usual_note import MOST_STARTS
from ...reading.stops.points import Point, point_limits
from ...writing.layers.area_layer import AreaDestinations, area_notes, write_areas
from ..job import Job
from ..parameters.bands import bands_unit, read_bands, slip_in_limit
from .network import given_network, read_snapping
from .stops import point_layer
from .usual import note_usual_areas


def find_areas(job: Job) -> dict[str, Any]:
    unit = bands_unit(job)
    if breaks := read_bands(job):
        costs = breaks_text(breaks, unit)
        job.log.info(tr("The bands end at {costs}.").format(costs=costs))
    if slip := slip_in_limit(job):
        job.log.warn(slip)
    settings = AreaSettings(
        max_cost=breaks[-1] if breaks else job.number("MAX_COST"),
        towards=job.flag("TOWARDS"),
        breaks=breaks,
        merge=job.flag("MERGE"),
        polygons=job.given("OUTPUT_POLYGONS"),
    )
    source, limits = job.source("START_POINTS", POINTS), []
    if field := job.field("MAX_COST_FIELD", source):
        limits = point_limits(source, field, settings.max_cost, unit, job.log, job.progress)
    given = given_network(job)
    routing = load_routing(given, job.log, job.progress.part(0, 0.1))

    def find(job: Job, routing: Routing) -> tuple[list[Point], Iterable[Served]]:
        points = point_layer(job, "START", routing, read_snapping(job), settings.towards)
        return points, service_areas(routing, points, settings, job.progress.part(0.1, 1), limits)

    points, areas = find(job, routing)
    compared = []
    if routing.changes and settings.polygons and len(points) <= MOST_STARTS:
        areas = compared = list(areas)
    destinations = AreaDestinations(job.output("OUTPUT"), job.output("OUTPUT_POLYGONS"))
    notes = area_notes(given, points, settings.towards, settings.merge, routing.changes)
    length_m = write_areas(destinations, routing.roads, points, areas, job.progress, notes)
    if compared:
        note_usual_areas(job, given, points, compared, lambda *again: find(*again)[1])
    return {"LENGTH_M": length_m}
