"""The bands around the panel's point. This runs in the background."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ....algorithms.progress import Progress
from ...analysis.area import AreaSettings, Served, service_areas
from ...reading.layers.geometry import as_geometry
from ...reading.layers.wkb import line_xy
from ...reading.network.routing import Routing
from ...reading.stops.points import Point
from ..routes.question import Answer


class Drawn(NamedTuple):
    routing: Routing
    served: Served
    rings: list[list[np.ndarray]]
    """The rings of each band, in the network's CRS."""
    areas_m2: list[float]
    usual: Drawn | None = None
    """The same bands without the changes, if there are any."""


def draw(
    answer: Answer,
    breaks: tuple[float, ...],
    is_rough: bool,
    usual: Drawn | None,
    progress: Progress,
) -> Drawn:
    """The bands with the changes and without. The latter are drawn only if `usual` is not given."""
    point = replace(answer.points[0], id=answer.streets[0] or 1)
    if answer.question.changed is None:
        return _draw(answer.routing, point, breaks, is_rough, progress)
    routing, (usual_point,) = answer.question.loaded.routing, answer.usual_points
    usual = usual or _draw(routing, usual_point, breaks, is_rough, progress.part(0, 0.5))
    return _draw(answer.routing, point, breaks, is_rough, progress.part(0.5, 1))._replace(
        usual=usual
    )


def _draw(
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
