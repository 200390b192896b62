"""One search for trip after trip. A trip that has no route is listed, and the rest go on."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import chain, islice
from typing import NamedTuple

from ...algorithms.network.stops import Stop, merge_coincident
from ...algorithms.progress import SILENT, Progress
from ..i18n import tr
from ..log import Log, some
from ..reading.network.routing import Routing
from ..reading.stops.points import Trip
from .pairing import Pair, Pairs
from .preparing import Work, plan_trips
from .route_search import NoRoute, Search, SearchAnswer

_MOST_REMARKS, _MOST_REASONS = 20, 8
_TRIPS_JUDGED = 10_000


class Outcome(NamedTuple):
    trip: Trip
    found: SearchAnswer | None
    reason: str = ""
    """Why there is no route."""


def search_trips(
    routing: Routing,
    pairs: Pairs,
    vias: Sequence[Stop],
    search: Search,
    log: Log,
    progress: Progress = SILENT,
    work: Work = Work.OTHER,
) -> Iterator[Outcome]:
    """Read each outcome's routes before asking for the next. The log is written after the last."""
    remarks, reasons = _Remarks(log), Reasons()
    first = list(islice(pairs.each, _TRIPS_JUDGED))
    was_prepared = routing.router.is_prepared
    routing_to = plan_trips(routing, pairs, first, vias, work, log, progress.part(0, 0.3))
    if routing.router.is_prepared != was_prepared:
        progress = progress.part(0.3, 1)
    for number, pair in enumerate(chain(first, pairs.each), 1):
        part = progress.part((number - 1) / pairs.total, number / pairs.total)
        part.report(0)
        trip = Trip(number, pair.start, pair.end, pair.demand)
        start, end = pair.start.stop, pair.end.stop
        try:
            if start is None or end is None:
                raise NoRoute(fault_of(pair))
            stops = merge_coincident(routing.roads.network, [start, *vias, end])
            found = search(routing_to(end), stops, log=remarks.on(number), progress=part)
        except NoRoute as failure:
            yield Outcome(trip, None, reasons.add(failure.reason))
        else:
            yield Outcome(trip, found)
    reasons.report(pairs.total, log)
    remarks.report()


def fault_of(pair: Pair) -> str:
    if pair.start.fault:
        return tr("the start point {fault}").format(fault=pair.start.fault)
    if pair.end.fault:
        return tr("the end point {fault}").format(fault=pair.end.fault)
    return pair.fault


class Reasons:
    """Why trips have no route, counted."""

    def __init__(self) -> None:
        self._counts = Counter[str]()

    def add(self, reason: str) -> str:
        self._counts[reason] += 1
        return reason

    def report(self, trips: int, log: Log) -> None:
        routed = trips - sum(self._counts.values())
        log.info(tr("{routed} of {trips} trips have a route.").format(routed=routed, trips=trips))
        for reason, count in self._counts.most_common(_MOST_REASONS):
            text = tr("No route for {count} of {trips} trips: {reason}.")
            log.warn(text.format(count=count, trips=trips, reason=reason))


class _Remarks:
    """Passes each piece of information on once, and gathers equal warnings with their trips."""

    def __init__(self, log: Log) -> None:
        self._log = log
        self._said: set[str] = set()
        self._trips: dict[str, list[int]] = {}

    def on(self, trip: int) -> Log:
        return Log(partial(self._hear, trip))

    def report(self) -> None:
        remarks = list(self._trips.items())
        for text, trips in remarks[:_MOST_REMARKS]:
            self._log.warn(tr("Trips {trips}: {text}").format(trips=some(trips), text=text))
        if count := sum(len(trips) for _, trips in remarks[_MOST_REMARKS:]):
            self._log.warn(tr("There are {count} more such remarks.").format(count=count))

    def _hear(self, trip: int, warning: bool, text: str) -> None:
        if warning:
            self._trips.setdefault(text, []).append(trip)
        elif text not in self._said:
            self._said.add(text)
            self._log.info(text)
