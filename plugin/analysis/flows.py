"""The load of many trips on their best routes, where the routes themselves are not wanted."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

import numpy as np

from ...algorithms.many_to_many.assignment import Assignment, load_trips
from ...algorithms.many_to_many.bundle import Bundles
from ...algorithms.many_to_many.plan import suits_bundles
from ...algorithms.network.stops import Stop, merge_coincident
from ...algorithms.progress import Progress
from ..log import Log
from ..reading.network.routing import Routing
from ..reading.stops.points import Trip
from .many_trips import Outcome, Reasons, fault_of
from .pairing import Pair, Pairs
from .preparing import prepare_for_trees
from .route_search import no_route

TRIPS_AT_ONCE = 1_000_000


class Flows(NamedTuple):
    loaded: Assignment
    routed_demand: float
    travel: float
    """Each trip's cost times its demand, summed."""
    unrouted: list[Outcome]


class TripStops(NamedTuple):
    """Which of some trips have both their stops. Those go from `starts[start]` to `ends[end]`."""

    usable: np.ndarray
    starts: list[Stop]
    ends: list[Stop]
    start: np.ndarray
    end: np.ndarray

    @classmethod
    def of(cls, pairs: Sequence[Pair]) -> TripStops:
        usable = np.array([bool(pair.start.stop and pair.end.stop) for pair in pairs])
        trips = [pairs[i] for i in np.flatnonzero(usable).tolist()]
        starts, start = _distinct([pair.start.stop for pair in trips if pair.start.stop])
        ends, end = _distinct([pair.end.stop for pair in trips if pair.end.stop])
        return cls(usable, starts, ends, start, end)

    def bundles(self, routing: Routing, progress: Progress) -> Bundles:
        line_graph = routing.router.line_graph(progress)
        return Bundles(line_graph, self.starts, self.ends, self.start, self.end, progress)


def suits_trees(routing: Routing, pairs: Pairs, progress: Progress) -> bool:
    """Whether a tree for each start or end is quicker than a search for each trip."""
    return suits_bundles(routing.router.line_graph(progress), pairs.total, pairs.roots)


def find_flows(routing: Routing, pairs: Pairs, log: Log, progress: Progress) -> Iterator[Flows]:
    """In blocks of trips. The log is written after the last."""
    reasons = Reasons()
    for first in range(0, pairs.total, TRIPS_AT_ONCE):
        block = list(islice(pairs.each, TRIPS_AT_ONCE))
        part = progress.part(first / pairs.total, (first + len(block)) / pairs.total)
        stops = TripStops.of(block)
        usable = stops.usable
        demand = np.array([pair.demand for pair in block], float)[usable]
        loaded = _load(routing, stops, demand, log, part.part(0, 0.95))
        routed, unrouted = usable.copy(), []
        routed[usable] = loaded.costs < np.inf
        for i in np.flatnonzero(~routed).tolist():
            progress.check()
            pair = block[i]
            reason = reasons.add(why_unrouted(routing, pair, progress))
            trip = Trip(first + i + 1, pair.start, pair.end, pair.demand)
            unrouted.append(Outcome(trip, None, reason))
        own = demand[routed[usable]]
        yield Flows(loaded, float(own.sum()), float(own @ loaded.costs[routed[usable]]), unrouted)
    reasons.report(pairs.total, log)


def _load(
    routing: Routing, stops: TripStops, demand: np.ndarray, log: Log, progress: Progress
) -> Assignment:
    if prepare_for_trees(routing, stops.starts, stops.ends, log, progress.part(0, 0.5)):
        progress = progress.part(0.5, 1)
    return load_trips(stops.bundles(routing, progress.quiet()), demand, progress)


def _distinct(stops: Sequence[Stop]) -> tuple[list[Stop], np.ndarray]:
    """By identity, as the trips share their points and a stop is slow to hash."""
    identities = np.array(list(map(id, stops)), np.uint64)
    _, first, index = np.unique(identities, return_index=True, return_inverse=True)
    order = np.argsort(first)
    return [stops[i] for i in first[order].tolist()], np.argsort(order)[index]


def why_unrouted(routing: Routing, pair: Pair, progress: Progress) -> str:
    if pair.start.stop is None or pair.end.stop is None:
        return fault_of(pair)
    stops = merge_coincident(routing.roads.network, [pair.start.stop, pair.end.stop])
    return no_route(routing, stops, 0, progress).reason
