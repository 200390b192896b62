"""Directions for a report, from the routes' lines and their network."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import accumulate

import numpy as np
from qgis.core import QgsVectorLayer

from .....algorithms.errors import InputError
from .....algorithms.network.costs import Strategy
from .....algorithms.network.stops import snap
from .....algorithms.progress import Progress
from .....algorithms.queries.retracing import retraced
from ....formats.changes import ChangeKind
from ....i18n import tr
from ....log import Log, some
from ....reading.layers.crs import mover
from ....reading.layers.source import Source
from ....reading.network.load import NetworkInput, load_roads
from ....reading.network.routing import Routing, build_routing
from ...layers.route_rows import RouteRow
from ...styles.lanes import LANES
from ...styles.routes import route_colours
from ...text.amounts import distance, duration, shortened
from ...text.describer import Describer, Direction
from ..provenance import Provenance
from ..table import Appendix, ReportRow, ReportTable
from .shown import ShownRoutes

MOST_DESCRIBED = 20


def itineraries(
    shown: ShownRoutes, provenance: Provenance, log: Log, progress: Progress
) -> Iterator[Appendix]:
    network = provenance.network
    if network is None:
        log.warn(tr("Without the network, the report has no directions."))
        return
    try:
        routing = _roads_alone(network, provenance, progress)
    except InputError as error:
        log.warn(tr("The report has no directions. {cause}").format(cause=error))
        return
    if shown.route_count > MOST_DESCRIBED:
        text = tr("Directions are given for the first {most} routes. Select others to get theirs.")
        log.warn(text.format(most=MOST_DESCRIBED))
    describer, colours, lost = Describer(routing, network), route_colours(shown.trips, LANES), []
    turns = routing.router.turns
    for route in shown.routes[:MOST_DESCRIBED]:
        progress.check()
        xy, name = _vertices(shown.layer, route, network), _name(route, shown)
        if (driven := retraced(turns, xy)) is None:
            lost.append(name)
            continue
        origin = provenance.origins.get(route.fid)
        places = np.array([xy[0], *(origin.vias if origin else ()), xy[-1]])
        places = places[turns.network.ground.covers(places)]
        steps = describer.directions(driven, snap(turns.network, places, turns.costs.open_links))
        title = tr("Directions: {route}").format(route=name)
        yield Appendix(title, _summary(route), _table(steps, colours.get(route.fid)))
    if lost:
        text = tr(
            "These do not follow the roads of {layer} as it is today, and have no directions: "
            "{routes}. Find the routes again."
        )
        log.warn(text.format(layer=network.name, routes=some(lost, 5)))


def _roads_alone(network: Source, provenance: Provenance, progress: Progress) -> Routing:
    """The network with the runs' new roads and one-way streets. Turn rules and other changes are
    not needed to describe a route. With the run's own strategy the roads come from the cache."""
    setup = provenance.setup
    is_own = provenance.runs and provenance.runs[0].setup is setup
    strategy = provenance.runs[0].strategy if is_own else Strategy.SHORTEST
    departure = provenance.runs[0].departure if is_own else None
    given = NetworkInput(network, setup, None, strategy, departure=departure)
    roads = load_roads(given, Log(), progress)
    changes = dict.fromkeys(
        noted.change
        for run in provenance.runs
        if provenance.crs_of(run) == network.crs or not run.crs
        for noted in run.changes
        if noted.change.kind in (ChangeKind.ADD, ChangeKind.ONEWAY)
    )
    return build_routing(roads, None, setup, tuple(changes), Log(), progress.quiet())


def _vertices(layer: QgsVectorLayer, route: RouteRow, network: Source) -> np.ndarray:
    line = layer.getGeometry(route.fid)
    is_placed = mover(layer.crs(), network.crs, network.transforms)(line)
    return np.array([(at.x(), at.y()) for at in line.vertices() if is_placed]).reshape(-1, 2)


def _name(route: RouteRow, shown: ShownRoutes) -> str:
    text = tr("route {rank}") if shown.trip_count == 1 else tr("trip {trip}, route {rank}")
    return text.format(trip=route.trip, rank=route.rank)


def _summary(route: RouteRow) -> str:
    parts = [
        route.start_id
        and tr("From {start} to {end}").format(start=route.start_id, end=route.end_id),
        route.time_s is not None and duration(route.time_s),
        route.length_m is not None and distance(route.length_m, 2),
        route.via and tr("via {roads}").format(roads=route.via),
    ]
    return shortened(" · ".join(part for part in parts if part), 240)


def _table(steps: Sequence[Direction], colour: str | None) -> ReportTable:
    passed = accumulate((step.length_m for step in steps), initial=0.0)
    rows = [
        ReportRow([str(number), shortened(step.text, 300), _way(step.length_m), _way(at_m)], colour)
        for number, (step, at_m) in enumerate(zip(steps, passed), 1)
    ]
    return ReportTable(
        [tr("Step"), tr("Direction"), tr("Go for"), tr("From start")], rows, frozenset({1})
    )


def _way(metres: float) -> str:
    return distance(round(metres, -1) if metres >= 50 else metres) if metres >= 0.5 else ""
