"""The streets that routes follow, for the map's labels and the title.

Points along each line are looked up in the network's layer. `directions` instead retraces a line
into arcs, because a maneuver needs the junction's other arms. That would not do here: it builds
the whole network, which most reports have no other need of, and it gives nothing for a route of
which one link has since been moved or deleted.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from typing import Callable, NamedTuple

from qgis.core import (
    QgsCoordinateTransformContext,
    QgsFeatureRequest,
    QgsGeometry,
    QgsSpatialIndex,
    QgsUnitTypes,
)

from .....algorithms.guidance.streets import Street
from ....reading.layers.crs import mover
from ....reading.layers.source import Source
from ....reading.network.streets import street_reader
from ...layers.route_rows import RouteRow, Trips
from ...styles.lanes import LANES
from ..frame import Frame
from .shown import ShownRoutes

_SAMPLES, _MOST_TRIPS = 400, 16
_ON_ROAD_M = 1.0
_MOST_NAMELESS = 0.02
"""The longest gap in a street, such as a roundabout, as a share of the route."""


class StreetSpan(NamedTuple):
    """A part of a route on one street, in fractions of the route's length on the map."""

    name: str
    route: RouteRow
    start: float
    end: float


def foremost_lines(
    shown: ShownRoutes, transforms: QgsCoordinateTransformContext
) -> dict[RouteRow, QgsGeometry]:
    """The routes that stand out on the map, in its CRS."""
    to_map = mover(shown.layer.crs(), shown.frame.crs, transforms)
    lines = {route: shown.layer.getGeometry(route.fid) for route in _foremost(shown.trips)}
    return {route: line for route, line in lines.items() if line.length() > 0 and to_map(line)}


def streets_along(
    lines: Mapping[RouteRow, QgsGeometry], frame: Frame, roads: Source, name_field: str
) -> list[StreetSpan]:
    """The streets of routes in the map's CRS, route by route in driving order."""
    to_roads = mover(frame.crs, roads.crs, roads.transforms)
    together = QgsGeometry.collectGeometry(list(lines.values()))
    if not lines or not to_roads(together):
        return []
    find = street_finder(together, roads, name_field)

    def street_at(point: QgsGeometry) -> Street:
        return find(point) if to_roads(point) else Street()

    return [span for route, line in lines.items() for span in _spans(route, line, street_at)]


def _foremost(trips: Trips) -> list[RouteRow]:
    if len(trips) > 1:
        return [routes[0] for routes in trips[:: math.ceil(len(trips) / _MOST_TRIPS)]]
    return trips[0] if len(trips[0]) <= LANES else trips[0][:3]


def street_finder(
    lines: QgsGeometry, roads: Source, name_field: str
) -> Callable[[QgsGeometry], Street]:
    """A function from a point on the lines to its street."""
    metres = QgsUnitTypes.DistanceUnit.DistanceMeters
    near = _ON_ROAD_M * QgsUnitTypes.fromUnitToUnitFactor(metres, roads.crs.mapUnits())
    corridor = lines.buffer(near, 2)
    engine = QgsGeometry.createGeometryEngine(corridor.constGet())
    engine.prepareGeometry()
    street_of, streets = street_reader(roads, name_field), {}
    index = QgsSpatialIndex(QgsSpatialIndex.Flag.FlagStoreFeatureGeometries)
    for road in roads.read(QgsFeatureRequest(corridor.boundingBox())):
        shape = road.geometry()
        if not shape.isEmpty() and engine.intersects(shape.constGet()):
            index.addFeature(road)
            streets[road.id()] = street_of(road)

    def street_at(point: QgsGeometry) -> Street:
        fids = [] if point.isEmpty() else index.nearestNeighbor(point.asPoint(), 1, near)
        return streets[fids[0]] if fids else Street()

    return street_at


def _spans(
    route: RouteRow, line: QgsGeometry, street_at: Callable[[QgsGeometry], Street]
) -> Iterator[StreetSpan]:
    span, last = None, Street()
    for sample in range(_SAMPLES + 1):
        # Not the very ends, which may be junctions.
        at = min(max(sample / _SAMPLES, 1e-5), 1 - 1e-5)
        street = street_at(line.interpolate(at * line.length()))
        if not street.label:
            continue
        if span and at - span.end <= _MOST_NAMELESS and _is_same(street, last, span.name, route):
            span = span._replace(end=at)
        else:
            if span:
                yield span
            span = StreetSpan(street.label, route, at, at)
        last = street
    if span:
        yield span


def _is_same(street: Street, last: Street, name: str, route: RouteRow) -> bool:
    """Whether the street goes on. A motorway may change its number, but not to one in `via`."""
    is_renumbered = street.label == street.ref and street.same_road(last)
    return street.label == name or (is_renumbered and street.label not in route.via)
