"""The routes that a report is about: checked, and cut down to what a map can show."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from qgis.core import QgsFeature, QgsFeatureRequest, QgsMapLayer, QgsVectorLayer, QgsWkbTypes

from .....algorithms.errors import InputError
from ....compat import plain
from ....i18n import tr
from ....log import Log
from ....reading.layers.layer_kinds import route_layers
from ....reading.layers.source import LINES, Source
from ....reading.notes.run_note import RunNote, read_origin
from ...layers.route_rows import RouteRow, Trips, number, read_trips
from ..frame import Frame, frame_around
from ..layers import copy_of, in_memory

MOST_DRAWN = 2000
_MOST_COMPARED = 5000


class ShownRoutes(NamedTuple):
    layer: QgsVectorLayer
    """The report's own copy."""
    trips: Trips
    """The routes in that copy."""
    frame: Frame
    trip_count: int
    route_count: int
    """Both counts are of the user's layer, which may hold more."""

    @property
    def routes(self) -> list[RouteRow]:
        return [route for routes in self.trips for route in routes]


def read_routes(source: Source) -> ShownRoutes:
    _check_routes(source)
    trips = read_trips(source.features)
    routes = sorted((route for own in trips for route in own), key=lambda r: (r.rank, r.trip))
    if len(routes) > MOST_DRAWN:
        best = QgsFeatureRequest().setFilterFids([route.fid for route in routes[:MOST_DRAWN]])
        layer = in_memory(source, best)
    else:
        layer = copy_of(source)
    if not routes or all(feature.geometry().isEmpty() for feature in layer.getFeatures()):
        text = tr("Layer “{layer}” holds no routes. Check its filter and selection.")
        raise InputError(text.format(layer=source.name))
    frame = frame_around(layer, source.transforms)
    if frame.spans_antimeridian:
        layer = copy_of(Source.of(layer), frame)
    return ShownRoutes(layer, read_trips(layer), frame, len(trips), len(routes))


def _check_routes(source: Source) -> None:
    is_lines = QgsWkbTypes.geometryType(source.features.wkbType()) == LINES
    if not is_lines or not all(map(source.find, ("rank", "cost", "length_m"))):
        raise InputError(
            tr(
                "Layer “{layer}” is no layer of routes: lines with the fields rank, cost and "
                "length_m. Choose the Routes output of a routing tool, service area polygons, link "
                "usage or a comparison."
            ).format(layer=source.name)
        )


def inherited_notes(shown: ShownRoutes, layers: Sequence[QgsMapLayer]) -> dict[int, RunNote]:
    """For each route, the note of an open layer that holds the same route, as an earlier step of a
    model does. QGIS's own tools drop a layer's notes when they merge, join or export it."""
    wanted: dict[Any, list[int]] = {}
    for feature in shown.layer.getFeatures(_cells_only()):
        wanted.setdefault(_identity(feature), []).append(feature.id())
    wanted.pop(None, None)
    origins: dict[int, RunNote] = {}
    for layer in route_layers(layers):
        if wanted and (origin := read_origin(layer, Log())):
            for feature in layer.getFeatures(_cells_only().setLimit(_MOST_COMPARED)):
                origins.update(dict.fromkeys(wanted.pop(_identity(feature), ()), origin))
    return dict(sorted(origins.items()))


def _identity(route: QgsFeature) -> tuple[Any, ...] | None:
    cells = dict(zip(map(str.lower, route.fields().names()), map(plain, route.attributes())))
    amounts = [number(cells.get(name)) for name in ("cost", "length_m", "time_s")]
    ends = cells.get("start"), cells.get("end")
    return (*ends, *(f"{amount or 0:.9g}" for amount in amounts)) if all(ends) else None


def _cells_only() -> QgsFeatureRequest:
    return QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
