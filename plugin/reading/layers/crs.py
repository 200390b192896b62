"""Coordinate systems: measuring the ground in a layer's CRS, and transforming between two."""

from __future__ import annotations

import math
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from typing import Callable

import numpy as np
from osgeo import ogr, osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
)

from ....algorithms.network.ground import Ground
from .gdal_errors import failures
from .wkb import line_wkb, line_xy


def crs_text(crs: QgsCoordinateReferenceSystem) -> str:
    """A CRS as WKT; empty for a layer without one."""
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED) if crs.isValid() else ""


@lru_cache(maxsize=8)
def ground_of(wkt: str) -> Ground:
    """What the engine needs to measure metres in this CRS. Coordinates are unprojected onto the
    CRS's own ellipsoid: a change of datum would be slower, and can jump by metres between
    neighbouring vertices."""
    ground = Ground()
    with failures():
        own = osr.SpatialReference(wkt)
        if own.IsGeographic() or own.IsProjected():
            radius, inverse = own.GetSemiMajor(), own.GetInvFlattening()
            unit_m = own.GetLinearUnits() if own.IsProjected() else own.GetAngularUnits() * radius
            ground = Ground(_ToRadians(own), unit_m, radius, 1 / inverse if inverse else 0.0)
        elif wkt:
            ground = Ground(unit_m=own.GetLinearUnits())
    return ground


class _ToRadians:
    def __init__(self, own: osr.SpatialReference) -> None:
        geographic = own.CloneGeogCS()
        self._unit, self._is_projected = geographic.GetAngularUnits(), own.IsProjected()
        for crs in (own, geographic):
            crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
        self._pair, self._lock = (own, geographic), threading.Lock()
        self._idle = [osr.CoordinateTransformation(*self._pair)]

    def __call__(self, xy: np.ndarray) -> np.ndarray:
        radians = (self._unproject(xy) if self._is_projected and len(xy) else xy) * self._unit
        lon, lat = np.abs(radians.T)
        radians[~((lon <= 2 * math.pi) & (lat <= math.pi / 2 + 1e-12))] = np.nan
        return radians

    @contextmanager
    def _transform(self) -> Iterator[osr.CoordinateTransformation]:
        """A transformation that no other thread uses during the block."""
        with self._lock:
            own = self._idle.pop() if self._idle else osr.CoordinateTransformation(*self._pair)
        try:
            yield own
        finally:
            self._idle.append(own)

    def _unproject(self, xy: np.ndarray) -> np.ndarray:
        with self._transform() as transform, failures():
            # As one line, which spares a Python object for each point, but fails as a whole.
            line = ogr.CreateGeometryFromWkb(line_wkb(xy))
            if line.Transform(transform) == 0:
                return line_xy(line.ExportToWkb(ogr.wkbNDR))
        with self._transform() as transform, failures():
            return np.array(transform.TransformPoints(xy.tolist()))[:, :2]
        return np.full(xy.shape, np.nan)


def mover(
    source: QgsCoordinateReferenceSystem,
    target: QgsCoordinateReferenceSystem,
    transforms: QgsCoordinateTransformContext,
) -> Callable[[QgsGeometry], bool]:
    """A function that transforms a geometry in place and says whether it could. Where either
    layer has no CRS, coordinates are taken as they are."""
    if not (source.isValid() and target.isValid()) or source == target:
        return lambda geometry: True
    transform = QgsCoordinateTransform(source, target, transforms)

    def move(geometry: QgsGeometry) -> bool:
        try:
            geometry.transform(transform)
        except QgsCsException:
            return False
        return transform.isValid()

    return move
