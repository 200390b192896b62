"""A layer of routes read back, for its style and for reports."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsFeatureRequest, QgsVectorLayer

from ...compat import plain


@dataclass(frozen=True)
class RouteRow:
    fid: int
    trip: int
    rank: int
    cost: float
    cost_unit: str
    length_m: float | None
    time_s: float | None
    stretch: float | None
    overlap: float | None
    start_id: str
    end_id: str
    via: str


Trips = list[list[RouteRow]]
"""Each trip's routes, by rank."""


def read_trips(layer: QgsVectorLayer) -> Trips:
    """The layer's routes. A row without a rank or a cost is none."""
    trips: dict[int, list[RouteRow]] = {}
    names = [name.lower() for name in layer.fields().names()]
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
    for feature in layer.getFeatures(request):
        cells = dict(zip(names, map(plain, feature.attributes())))
        rank, cost = number(cells.get("rank")), number(cells.get("cost"))
        if rank is None or cost is None:
            continue
        row = RouteRow(
            fid=feature.id(),
            trip=int(number(cells.get("trip", 1)) or 0),
            rank=int(rank),
            cost=cost,
            cost_unit=_text(cells.get("cost_unit")),
            length_m=number(cells.get("length_m")),
            time_s=number(cells.get("time_s")),
            stretch=number(cells.get("stretch")),
            overlap=number(cells.get("overlap")),
            start_id=_text(cells.get("start_id")),
            end_id=_text(cells.get("end_id")),
            via=_text(cells.get("via")),
        )
        trips.setdefault(row.trip, []).append(row)
    return [sorted(trips[trip], key=lambda row: row.rank) for trip in sorted(trips)]


def are_matched(layer: QgsVectorLayer) -> bool:
    """Whether a layer's routes follow GPS traces, so that none is the best of anything."""
    return layer.fields().lookupField("trace_id") >= 0


def number(cell: Any) -> float | None:
    """A cell's number, or None. Some formats, such as KML and CSV, give numbers back as text."""
    try:
        value = float(cell)
    except (TypeError, ValueError):
        return None
    return value if math.isfinite(value) else None


def _text(cell: Any) -> str:
    return "" if cell is None else str(cell)
