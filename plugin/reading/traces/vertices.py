"""A feature of a layer of traces as points in the network's CRS."""

from __future__ import annotations

import math
from typing import Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsGeometry,
    QgsPoint,
)

from ...i18n import tr
from ...log import Log
from ..layers.crs import mover
from ..layers.source import Source

Vertex = tuple[float, float, float]
"""x, y and M. What is missing is NaN."""
NOWHERE = math.nan, math.nan, math.nan


def vertex_reader(
    source: Source, crs: QgsCoordinateReferenceSystem, log: Log
) -> Callable[[QgsGeometry], list[Vertex]]:
    """A function that gives the vertices of one of the layer's geometries."""
    own = source.crs
    if crs.isValid() and not own.isValid() and _looks_like_degrees(source):
        own = QgsCoordinateReferenceSystem("EPSG:4326")
        text = tr("{layer} has no CRS, and is read as longitude and latitude (WGS 84).")
        log.info(text.format(layer=source.name))
    move = mover(own, crs, source.transforms)

    def alone(point: QgsPoint) -> Vertex:
        geometry = QgsGeometry(point.clone())
        return _vertex(geometry.vertexAt(0)) if move(geometry) else (*NOWHERE[:2], point.m())

    def vertices(geometry: QgsGeometry) -> list[Vertex]:
        if geometry.isEmpty():
            return []
        moved = QgsGeometry(geometry)
        # One vertex that has no place in the CRS fails them all.
        return list(
            map(_vertex, moved.vertices()) if move(moved) else map(alone, geometry.vertices())
        )

    return vertices


def _vertex(point: QgsPoint) -> Vertex:
    return point.x(), point.y(), point.m()


def _looks_like_degrees(source: Source) -> bool:
    shapes = (feature.geometry() for feature in source.read(QgsFeatureRequest().setLimit(100)))
    points = [shape.vertexAt(0) for shape in shapes if not shape.isEmpty()]
    return bool(points) and all(abs(own.x()) <= 180 and abs(own.y()) <= 90 for own in points)
