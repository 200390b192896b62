"""Geometries for QGIS. Apart from `wkb`, so that the plugin loads without NumPy."""

from __future__ import annotations

from qgis.core import QgsGeometry


def as_geometry(geometry: QgsGeometry | bytes | None) -> QgsGeometry:
    """A QGIS geometry from WKB. None gives a null geometry, and a geometry is passed on."""
    if isinstance(geometry, QgsGeometry):
        return geometry
    shape = QgsGeometry()
    if geometry is not None:
        shape.fromWkb(geometry)
    return shape
