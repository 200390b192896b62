"""Matched GPS traces as layers: those of any routes, each point's place, and the breaks."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import repeat
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY

from ....algorithms.kshortest.ranking import Ranked
from ....algorithms.network.stops import Stop
from ....algorithms.progress import Progress
from ....algorithms.traces.trace import TraceCause, TraceMatch
from ...compat import make_fields
from ...log import Log
from ...reading.layers.wkb import line_wkb
from ...reading.network.routing import Routing
from ...reading.stops.points import Point, Trip
from ..styles import Style
from ..text.causes import cause_code, cause_text
from .destination import LINE, POINT, Destination, Rows, Schema
from .extended import extended
from .id_fields import IdField, link_ids
from .route_layers import Demand, Details, RouteDestinations, RouteLayers


class MatchDestinations(NamedTuple):
    routes: RouteDestinations
    points: Destination
    breaks: Destination


class PartEnds(NamedTuple):
    start: Stop
    end: Stop
    best_cost: float | None
    """That of the best route between them, where it is known."""


class MatchLayers:
    """Each part of a trace is a trip with one route, and a flow of 1."""

    def __init__(
        self,
        to: MatchDestinations,
        routing: Routing,
        trace_id: IdField,
        details: Details,
        progress: Progress,
    ) -> None:
        self._roads, self._id, self._progress, self._trips = routing.roads, trace_id, progress, 0
        self._cells: dict[str, Any] = {}
        ids, crs, routes = {"trace_id": trace_id.kind, "part": int}, routing.roads.crs, to.routes
        cells = repeat(self._cells)  # as they are when a row is written
        routes = routes._replace(
            routes=extended(routes.routes, {**ids, "seen_s": float}, cells),
            links=extended(routes.links, ids, cells),
            directions=extended(routes.directions, ids, cells),
        )
        details = details._replace(demand=Demand(is_given=True))
        self._routes = RouteLayers(routes, routing, Style.MATCHED_ROUTES, (), progress, details)
        fields = make_fields(
            **ids, trip=int, seq=int, source_fid=int, seen_s=float,
            link_id=IdField.of_links(routing.roads).kind, forward=int, along_m=float,
            distance_m=float, cause=str,
        )  # fmt: skip
        self._points = to.points(Schema(fields, POINT, crs, Style.MATCHED_POINTS))
        fields = make_fields(
            trace_id=trace_id.kind, first_seq=int, last_seq=int, length_m=float, seen_s=float,
            cause=str, reason=str,
        )  # fmt: skip
        self._breaks = to.breaks(Schema(fields, LINE, crs, Style.BREAKS))

    def write(self, match: TraceMatch, ends: Sequence[PartEnds]) -> None:
        self._cells["trace_id"] = self._id.cell(match.trace.id)
        if self._points:
            self._write_points(self._points, match)
        if self._breaks:
            self._write_breaks(self._breaks, match)
        for number, (part, (start, end, best_cost)) in enumerate(zip(match.parts, ends), 1):
            self._trips += 1
            self._cells.update(
                part=number,
                seen_s=_seconds(part.time_s, 0, -1),
                stretch=part.route.cost / best_cost if best_cost else None,
                overlap=None,
            )
            trip = Trip(self._trips, Point(None, start.xy, start), Point(None, end.xy, end))
            self._routes.write(trip, [Ranked.of(part.route)])

    def finish(self, log: Log) -> None:
        self._routes.finish(log)

    def _write_points(self, rows: Rows, match: TraceMatch) -> None:
        trace, count = match.trace, len(match.causes)
        xy, placed = trace.xy.copy(), np.full((6, count), None)
        for number, part in enumerate(match.parts, 1):
            arcs, xy[part.points] = part.arcs[part.piece], part.xy
            ids, forward = link_ids(self._roads, arcs >> 1), 1 - (arcs & 1)
            own = number, self._trips + number, ids, forward, part.along_m, part.distance_m
            for column, values in zip(placed, own):
                column[part.points] = np.array(values, object)
        given = (
            [None] * count if own is None else own.tolist() for own in (trace.fids, trace.time_s)
        )
        causes = map(TraceCause, match.causes.tolist())
        columns = *placed[:2], range(1, count + 1), *given, *placed[2:]
        for (x, y), cause, *row in zip(xy.tolist(), causes, *columns):
            self._progress.check()
            where = (
                None if cause == TraceCause.NO_PLACE else QgsGeometry.fromPointXY(QgsPointXY(x, y))
            )
            rows.add([self._cells["trace_id"], *row, cause_code(cause)], where)

    def _write_breaks(self, rows: Rows, match: TraceMatch) -> None:
        trace, network = match.trace, self._roads.network
        for first, last, cause in match.breaks:
            own = slice(first, last + 1)
            xy = trace.xy[own][match.causes[own] != TraceCause.NO_PLACE]
            xy = network.links.wrap.unbroken(xy, np.array([0, len(xy)]))
            length_m = float(network.ground.between(xy[:-1], xy[1:]).sum())
            cells = [first + 1, last + 1, length_m, _seconds(trace.time_s, first, last)]
            rows.add(
                [self._cells["trace_id"], *cells, cause_code(cause), cause_text(cause)],
                line_wkb(xy if len(xy) > 1 else xy[[0, 0]]) if len(xy) else None,
            )


def _seconds(time_s: np.ndarray | None, first: int, last: int) -> float | None:
    return None if time_s is None else float(time_s[last] - time_s[first])
