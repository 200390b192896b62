"""The bands around the panel's point. This runs in the background."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from qgis.core import QgsVectorLayer

from ....algorithms.progress import SILENT, Progress
from ...analysis.area import AreaSettings, Served, service_areas
from ...i18n import tr
from ...reading.network.load import NetworkInput
from ...reading.network.routing import Routing
from ...reading.stops.points import Point
from ...writing.layers.area_layer import AreaDestinations, area_notes, write_areas
from ...writing.layers.destination import MemoryLayer, as_geometry
from ...writing.styles import Style
from ...writing.styles.applying import apply_style


class Drawn(NamedTuple):
    routing: Routing
    served: Served
    rings: list[list[np.ndarray]]
    """Of each band, in the network's CRS."""
    areas_m2: list[float]


def draw(
    routing: Routing, point: Point, breaks: tuple[float, ...], is_rough: bool, progress: Progress
) -> Drawn:
    settings = AreaSettings(breaks[-1], breaks=breaks, polygons=True, is_rough=is_rough)
    (served,) = service_areas(routing, [point], settings, progress)
    frame = routing.roads.network.ground.frames(np.array([point.xy]))[0]
    scale = abs(float(np.linalg.det(frame)))
    areas_m2 = [as_geometry(band.wkb).area() * scale for band in served.bands]
    return Drawn(routing, served, [_rings(band.wkb) for band in served.bands], areas_m2)


def as_layer(drawn: Drawn, given: NetworkInput) -> QgsVectorLayer:
    """This looks at the network's layer, so it is not for the background."""
    memory, points = MemoryLayer(tr("Service area polygons")), [drawn.served.point]
    to, notes = AreaDestinations(polygons=memory), area_notes(given, points, False, False)
    write_areas(to, drawn.routing.roads, points, [drawn.served], SILENT, notes)
    apply_style(memory.layer, Style.BANDS)
    return memory.layer


def _rings(wkb: bytes) -> list[np.ndarray]:
    shape = as_geometry(wkb)
    boundary = shape.constGet().boundary()
    lines = (boundary.geometryN(i).asWkb().data() for i in range(boundary.numGeometries()))
    return [np.frombuffer(line, "<f8", offset=9).reshape(-1, 2) for line in lines]
