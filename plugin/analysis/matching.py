"""GPS traces as routes, each beside the best route between its ends."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import chain

from ...algorithms.network.network import Network
from ...algorithms.network.stops import Stop, arc_stop
from ...algorithms.progress import SILENT, Progress
from ...algorithms.queries.route import Route
from ...algorithms.queries.shortest_route import best_route
from ...algorithms.traces.matcher import match_traces
from ...algorithms.traces.trace import Part, TraceCause, TraceMatch
from ..i18n import tr
from ..log import Log
from ..reading.network.routing import Routing
from ..reading.traces.traces import Traces
from ..writing.layers.match_layers import PartEnds
from ..writing.text.causes import cause_text
from .preparing import prepare_for_routes

_POINTS_JUDGED = 5000
"""The first so many points tell whether preparing the network repays."""
_FEW_MATCHED = 0.8


def find_matches(
    routing: Routing,
    traces: Traces,
    accuracy_m: float,
    with_best: bool,
    log: Log,
    progress: Progress = SILENT,
) -> Iterator[tuple[TraceMatch, list[PartEnds]]]:
    """Each trace's match and the ends of its parts, `with_best` the cost between them too."""
    router, network, quiet = routing.router, routing.roads.network, progress.quiet()
    matches = match_traces(router.line_graph(quiet), traces, accuracy_m, quiet)
    first, points = [], 0
    for match in matches if with_best else ():
        first.append(match)
        if (points := points + len(match.trace.xy)) >= _POINTS_JUDGED:
            break
    if trips := [_ends(network, part) for match in first for part in match.parts]:
        count = len(trips) * traces.point_count / points
        if prepare_for_routes(routing, trips, count, log, progress.part(0, 0.3)):
            progress = progress.part(0.3, 1)
    graph, done = router.line_graph(quiet), 0
    for match in chain(first, matches):
        progress.report(done / traces.point_count)
        done += len(match.trace.xy)
        ends = []
        for stops in (_ends(network, part) for part in match.parts):
            best = best_route(graph, stops, progress=quiet) if with_best else None
            ends.append(PartEnds(*stops, best.cost if isinstance(best, Route) else None))
        yield match, ends


def _ends(network: Network, part: Part) -> tuple[Stop, Stop]:
    first, last = part.arcs[[0, -1]].tolist()
    enter, leave = float(part.route.enter[0]), float(part.route.leave[-1])
    return arc_stop(network, first, enter), arc_stop(network, last, leave)


@dataclass
class MatchTally:
    """How much of the traces was matched, and why the rest was not."""

    routes: int = 0
    points: int = 0
    matched_points: int = 0
    whole_traces: int = 0
    untimed_traces: int = 0
    breaks: Counter[TraceCause] = field(default_factory=Counter)

    def add(self, match: TraceMatch) -> None:
        self.routes += len(match.parts)
        self.points += len(match.causes)
        self.matched_points += sum(len(part.points) for part in match.parts)
        self.whole_traces += not match.breaks
        self.untimed_traces += match.trace.time_s is None
        self.breaks.update(gap.cause for gap in match.breaks)

    def report(self, traces: Traces, log: Log) -> None:
        share = self.matched_points / self.points
        text = tr(
            "Traces: {traces:,}, of which {whole:,} have no break. Routes: {routes:,}. Points on "
            "a route: {matched:,} of {points:,}."
        )
        counts = {"routes": self.routes, "matched": self.matched_points, "points": self.points}
        log.info(text.format(traces=len(traces), whole=self.whole_traces, **counts))
        for cause, count in self.breaks.most_common():
            text = tr("Breaks: {count:,} × {cause}.")
            log.info(text.format(count=count, cause=cause_text(cause)))
        if self.untimed_traces:
            text = tr(
                "Traces with no times, whose points are taken in the layer's order: {count:,}. If "
                "{layer} has times, choose its time field, and for lines the seconds between "
                "points."
            )
            log.warn(text.format(count=self.untimed_traces, layer=traces.name))
        if len(traces) == 1 and self.breaks[TraceCause.JUMP] + self.breaks[TraceCause.GAP] > 2:
            text = tr("{layer} was read as one trace. If it holds several, choose its id field.")
            log.warn(text.format(layer=traces.name))
        if share < _FEW_MATCHED:
            text = tr(
                "Only {percent:.0f} % of the points are on a route. Check the CRS of {layer}, its "
                "id and time fields, and the usual error of a point; and that the network covers "
                "the traces and is made for this vehicle."
            )
            log.warn(text.format(percent=100 * share, layer=traces.name))
