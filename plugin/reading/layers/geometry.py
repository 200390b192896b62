"""Geometries for QGIS. Apart from `wkb`, so that the plugin loads without NumPy."""

from __future__ import annotations

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsDistanceArea,
    QgsGeometry,
    QgsUnitTypes,
)

PLANE = 'LOCAL_CS["Undefined Cartesian SRS",UNIT["metre",1]]'
"""What stands in for no CRS where there must be one: plain metres."""


def as_geometry(geometry: QgsGeometry | bytes | None) -> QgsGeometry:
    """A QGIS geometry from WKB. None gives a null geometry, and a geometry is passed on."""
    if isinstance(geometry, QgsGeometry):
        return geometry
    shape = QgsGeometry()
    if geometry is not None:
        shape.fromWkb(geometry)
    return shape


def square_metres(shape: QgsGeometry, crs: QgsCoordinateReferenceSystem) -> float:
    """An area on the ground. Without a CRS, coordinates are metres."""
    if not crs.isValid():
        return max(float(shape.area()), 0.0)
    measure = _measure(crs)
    size = measure.measureArea(shape)
    return float(measure.convertAreaMeasurement(size, QgsUnitTypes.AreaUnit.AreaSquareMeters))


def metres(shape: QgsGeometry, crs: QgsCoordinateReferenceSystem) -> float:
    """A length on the ground. Without a CRS, coordinates are metres."""
    if not crs.isValid():
        return max(float(shape.length()), 0.0)
    measure = _measure(crs)
    size = measure.measureLength(shape)
    return float(measure.convertLengthMeasurement(size, QgsUnitTypes.DistanceUnit.DistanceMeters))


def _measure(crs: QgsCoordinateReferenceSystem) -> QgsDistanceArea:
    measure = QgsDistanceArea()
    measure.setSourceCrs(crs, QgsCoordinateTransformContext())
    measure.setEllipsoid(crs.ellipsoidAcronym() or "WGS84")
    return measure
