"""A run once more without its changes and barriers, so that a report can show what is usual."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from functools import partial
from typing import Callable

from ....algorithms.errors import InputError
from ...analysis.area import Served
from ...analysis.route import RouteSettings, find_route
from ...analysis.route_search import NoRoute, Search, SearchAnswer
from ...reading.network.load import NetworkInput, load_routing
from ...reading.network.routing import Routing
from ...reading.notes.run_note import with_usual
from ...reading.notes.usual_note import UsualRoute, usual_area_notes
from ...reading.stops.points import Point
from ...writing.layers.id_fields import IdField
from ...writing.layers.usual import UsualRoutes, usual_area
from ..job import Job


def usual_search(job: Job) -> Search:
    """The search for a trip's best route alone, whatever else the tool looks for."""
    via_uturns = job.given("VIA_UTURNS") and job.flag("VIA_UTURNS")
    return partial(find_route, settings=RouteSettings(via_uturns))


def note_usual_routes(
    job: Job,
    given: NetworkInput,
    bests: Mapping[int, float | None],
    search: Callable[[Job, Routing], Iterable[tuple[int, str, SearchAnswer | None]]],
) -> None:
    """Note each trip's usual route on the layer of routes. `bests` are the trips' best costs with
    the changes, by their numbers, and `search` is the run from its snapping on: it gives each
    trip's number, the id of its end, and its routes."""
    if (sink := job.sink("OUTPUT")) is None:
        return
    again, records = job.silenced(), {trip: UsualRoute(trip, best) for trip, best in bests.items()}
    routing = load_routing(given.unchanged(), again.log, again.progress)
    usual = UsualRoutes(routing, given.links)
    with suppress(NoRoute, InputError):  # a stop may be in reach of a new road only
        for trip, end_id, found in search(again, routing):
            if found:
                route = next(iter(found.routes)).route()
                records[trip] = usual.of(trip, bests[trip], route)._replace(end_id=end_id)
    sink.notes = with_usual(sink.notes, list(records.values()))


def note_usual_areas(
    job: Job,
    given: NetworkInput,
    points: Sequence[Point],
    changed: Sequence[Served],
    search: Callable[[Job, Routing], Iterable[Served]],
) -> None:
    """Note each start's usual area on the layer of polygons."""
    if (sink := job.sink("OUTPUT_POLYGONS")) is None:
        return
    again = job.silenced()
    routing = load_routing(given.unchanged(), again.log, again.progress)
    usual = {}
    with suppress(InputError):
        usual = {(own.point.id, own.point.xy): own.bands for own in search(again, routing)}
    start_id, crs = IdField.of_points("start_id", points), routing.roads.crs
    areas = [
        usual_area(start_id.text(point.id), usual.get((point.id, point.xy), []), bands, crs)
        for point, _, bands in changed
    ]
    sink.notes |= usual_area_notes(areas)
