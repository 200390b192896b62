"""Places and lines, between the map's CRS and the network's."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsVectorLayer,
)

from ...compat import make_fields
from ...reading.layers.crs import mover
from ...reading.layers.geometry import as_geometry
from ...reading.layers.wkb import line_wkb, line_xy
from ...writing.layers.destination import POINT, MemoryLayer, Schema


class Place(NamedTuple):
    """A point with the CRS that it was given in, so it stays put when the map's CRS changes."""

    xy: tuple[float, float]
    crs: QgsCoordinateReferenceSystem


class Pointed(NamedTuple):
    """A place under the mouse, and another as far from it as the mouse may miss."""

    place: Place
    beside: Place


def xy_in(place: Place, crs: QgsCoordinateReferenceSystem) -> tuple[float, float]:
    """The place's coordinates in a CRS; not numbers where the CRS has no such place."""
    x, y = moved(np.array([place.xy], float), place.crs, crs)[0].tolist()
    return x, y


def moved(
    xy: np.ndarray, source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem
) -> np.ndarray:
    """The (n, 2) points in another CRS; not numbers if they have no place there."""
    if not len(xy) or source == target:
        return xy
    line = as_line(xy)
    if not mover(source, target, QgsProject.instance().transformContext())(line):
        return np.full(xy.shape, np.nan)
    xy = line_xy(line.asWkb().data())
    return np.where(np.isfinite(xy), xy, np.nan)


def as_line(xy: np.ndarray) -> QgsGeometry:
    return as_geometry(line_wkb(xy))


def point_layer(
    name: str, places: Sequence[Place], crs: QgsCoordinateReferenceSystem
) -> QgsVectorLayer:
    """A memory layer, with the places' order in the field `seq`."""
    memory = MemoryLayer(name)
    rows = memory(Schema(make_fields(seq=int), POINT, crs))
    for seq, place in enumerate(places, 1):
        rows.add([seq], QgsGeometry.fromPointXY(QgsPointXY(*xy_in(place, crs))))
    return memory.layer
