"""The trips that have no route, each as a point at its start."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsGeometry, QgsPointXY

from ...compat import make_fields
from ...formats.roads import Roads
from ...reading.stops.points import Trip
from .destination import POINT, Destination, Schema
from .id_fields import IdField
from .route_layers import point_text


class UnroutedLayer:
    def __init__(
        self, destination: Destination, roads: Roads, ids: Sequence[IdField], with_demand: bool
    ) -> None:
        self._ids, self._with_demand = ids, with_demand
        self.demand = 0.0
        """The demand of all trips written so far."""
        fields = make_fields(
            trip=int, **{field.name: field.kind for field in ids}, start=str, end=str, reason=str,
            **({"demand": float} if with_demand else {}),
        )  # fmt: skip
        self._rows = destination(Schema(fields, POINT, roads.crs))

    def write(self, trip: Trip, reason: str) -> None:
        self.demand += trip.demand
        if self._rows:
            points = trip.start, trip.end
            ids = [field.cell(point.id) for field, point in zip(self._ids, points)]
            where = trip.start.xy and QgsGeometry.fromPointXY(QgsPointXY(*trip.start.xy))
            demand = [trip.demand] if self._with_demand else []
            self._rows.add([trip.number, *ids, *map(point_text, points), reason, *demand], where)
