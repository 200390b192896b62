"""Tours as layers: those of any route with a few more fields, the stops, and what is left out."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY

from ....algorithms.arrays import true_runs
from ....algorithms.kshortest.ranking import Ranked
from ....algorithms.progress import Progress
from ....algorithms.queries.route import Driven
from ....algorithms.tours.driving import Tour
from ...compat import make_fields
from ...log import Log
from ...reading.network.routing import Routing
from ...reading.notes.tour_note import NotedTour, TourNote
from ...reading.stops.points import Point, Trip, stops_of
from ..styles import Style
from .destination import POINT, Destination, Schema
from .extended import extended
from .id_fields import IdField, link_ids
from .route_layers import Details, RouteDestinations, RouteLayers
from .summary import Summary


class LeftOut(NamedTuple):
    """A stop, a link or a line of the streets' layer that no tour serves."""

    kind: str
    """“stop”, “street” or “line”."""
    key: Any
    """The stop's id, the link's number, or the line's feature id."""
    xy: tuple[float, float] | None
    reason: str


class FoundTours(NamedTuple):
    trip: Trip
    """With an open end, its end is where the best tour ends."""
    tours: list[Tour]
    """By rank. Their calls count the stops that snapped."""
    left_out: list[LeftOut]
    is_exact: bool


class TourLayers:
    def __init__(self, routing: Routing, found: FoundTours, points: Sequence[Point]) -> None:
        self._routing, self._roads, self._found = routing, routing.roads, found
        self._id_field = IdField.of_points("stop_id", points)
        snapped = [point for point in points if point.stop]
        self._served = [snapped[call.stop] for call in found.tours[0].calls]
        self.via_stops = stops_of(self._served)

    def write_routes(
        self, to: RouteDestinations, details: Details, log: Log, progress: Progress
    ) -> Summary:
        tours = self._found.tours
        counts = ({"stops": len(own.calls), "streets": int(own.serves.sum())} for own in tours)
        required = ({"required": int(serves)} for own in tours for serves in own.serves.tolist())
        fields, notes = {"stops": int, "streets": int}, self._note().notes()
        to = to._replace(
            routes=extended(to.routes, fields, counts, notes=notes),
            links=extended(to.links, {"required": int}, required, Style.TOUR_LINKS),
        )
        layers = RouteLayers(to, self._routing, Style.TOURS, (), progress, details)
        layers.write(self._found.trip, [Ranked.of(tour.route) for tour in tours])
        return layers.finish(log)

    def write_stops(self, destination: Destination) -> None:
        """Each stop at the place where the tour passes it."""
        fields = make_fields(
            rank=int, seq=int, stop_id=self._id_field.kind, agg_cost=float, cost_unit=str,
            agg_time_s=float, agg_len_m=float,
        )  # fmt: skip
        if not (rows := destination(Schema(fields, POINT, self._roads.crs, Style.TOUR_STOPS))):
            return
        for rank, tour in enumerate(self._found.tours, 1):
            stops = zip(tour.calls, self._served, self.via_stops)
            for seq, (call, point, stop) in enumerate(stops, 1):
                cells = [rank, seq, self._id_field.cell(point.id), call.cost, self._roads.cost_unit]
                rows.add([*cells, call.time_s, call.length_m], _point(stop.xy))

    def write_left_out(self, destination: Destination) -> None:
        fields = make_fields(
            kind=str, stop_id=self._id_field.kind, link_id=IdField.of_links(self._roads).kind,
            line_fid=int, reason=str,
        )  # fmt: skip
        if not (rows := destination(Schema(fields, POINT, self._roads.crs, Style.LEFT_OUT))):
            return
        for kind, key, xy, reason in self._found.left_out:
            ids = [
                self._id_field.cell(key) if kind == "stop" else None,
                link_ids(self._roads, np.array([key]))[0] if kind == "street" else None,
                key if kind == "line" else None,
            ]
            rows.add([kind, *ids, reason], xy and _point(xy))

    def _note(self) -> TourNote:
        found, name = self._found, self._id_field.text
        left_out = [name(each.key) for each in found.left_out if each.kind == "stop"]
        others, ranks = len(found.left_out) - len(left_out), list(map(self._noted, found.tours))
        served = [name(point.id) for point in self._served]
        return TourNote(served, left_out, others, found.is_exact, ranks)

    def _noted(self, tour: Tour) -> NotedTour:
        driven, served = Driven(self._routing.router.turns, [tour.route]), []
        if tour.serves.any():
            shapes = self._roads.network.shapes(driven.arc, driven.enter, driven.leave)
            along = np.append(0, np.cumsum(np.hypot(*np.diff(shapes.xy, axis=0).T)))
            ends = np.append(along[shapes.offsets[:-1]], along[-1]) / max(along[-1], 1e-300)
            served = ends[true_runs(tour.serves)].round(9).tolist()
        return NotedTour(
            tour.route.cost,
            [round(call.time_s, 1) for call in tour.calls],
            [round(call.length_m, 1) for call in tour.calls],
            served,
            float(driven.length_m[tour.serves].sum()),
        )


def _point(xy: tuple[float, float]) -> QgsGeometry:
    return QgsGeometry.fromPointXY(QgsPointXY(*xy))
