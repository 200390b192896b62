"""The routes that a report is about: checked, and cut down to what a map can show."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from qgis.core import QgsFeatureRequest, QgsVectorLayer, QgsWkbTypes

from ....algorithms.errors import InputError
from ...i18n import tr
from ...reading.layers.source import LINES, Source
from ..layers.route_rows import RouteRow, Trips, read_trips
from .frame import Frame, frame_around
from .layers import copy_of, in_memory

MOST_DRAWN = 2000
MOST_FIELDS = 4


class Subject(NamedTuple):
    layer: QgsVectorLayer
    """The report's own copy."""
    trips: Trips
    """What that holds."""
    frame: Frame
    trip_count: int
    route_count: int
    """Like `trip_count`, of the user's layer."""

    @property
    def routes(self) -> list[RouteRow]:
        return [route for routes in self.trips for route in routes]


def read_subject(source: Source, fields: Sequence[str]) -> Subject:
    """`fields` are those chosen as further columns."""
    _check_routes(source)
    check_fields(source, fields)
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
    return Subject(layer, read_trips(layer), frame, len(trips), len(routes))


def _check_routes(source: Source) -> None:
    is_lines = QgsWkbTypes.geometryType(source.features.wkbType()) == LINES
    if not is_lines or not all(map(source.find, ("rank", "cost", "length_m"))):
        raise InputError(
            tr(
                "Layer “{layer}” is no layer of routes: lines with the fields rank, cost and "
                "length_m. Choose the Routes output of a routing tool, or service area polygons."
            ).format(layer=source.name)
        )


def check_fields(source: Source, chosen: Sequence[str]) -> None:
    for name in chosen:
        if source.features.fields().lookupField(name) < 0:
            raise InputError(
                tr("Layer “{layer}” has no field “{field}”. Choose one of: {fields}.").format(
                    layer=source.name, field=name, fields=", ".join(source.field_names)
                )
            )
    if len(chosen) > MOST_FIELDS:
        text = tr("The table has room for {most} further columns. Choose fewer.")
        raise InputError(text.format(most=MOST_FIELDS))
