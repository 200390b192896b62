"""The bands around the panel's point. This runs in the background."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ....algorithms.progress import Progress
from ...analysis.area import AreaSettings, Served, service_areas
from ...reading.layers.geometry import as_geometry
from ...reading.layers.wkb import line_xy
from ...reading.network.routing import Routing
from ...reading.stops.points import Point


class Drawn(NamedTuple):
    routing: Routing
    served: Served
    rings: list[list[np.ndarray]]
    """The rings of each band, in the network's CRS."""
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


def _rings(wkb: bytes) -> list[np.ndarray]:
    shape = as_geometry(wkb)
    boundary = shape.constGet().boundary()
    lines = (boundary.geometryN(i).asWkb().data() for i in range(boundary.numGeometries()))
    return [line_xy(line) for line in lines]
