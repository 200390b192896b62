"""The report's own copies of its layers, so that the user's keep their styles."""

from __future__ import annotations

from qgis.core import (
    QgsFeatureRequest,
    QgsMapLayer,
    QgsProject,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...reading.layers.source import Source
from .frame import Frame

_MOST_LEGEND_ENTRIES = 4


def copy_of(source: Source, frame: Frame | None = None) -> QgsVectorLayer:
    """A second layer on the same file where that shows the same; else the features in memory.

    Only the first kind outlasts closing the project. With `frame`, only what may be seen is copied.
    """
    layer, is_split = source.layer, frame is not None and frame.spans_antimeridian
    if (
        layer is not None
        and not is_split
        and layer.providerType() == "ogr"
        and not layer.isModified()
        and not layer.vectorJoins()
        and layer.featureCount() == source.features.featureCount()
    ):
        return layer.clone()
    request = QgsFeatureRequest()
    if frame is not None and frame.crs.isValid() and source.crs.isValid():
        request.setDestinationCrs(frame.crs, source.transforms)
        if not is_split:
            request.setFilterRect(frame.reach)
    return in_memory(source, request)


def in_memory(source: Source, request: QgsFeatureRequest) -> QgsVectorLayer:
    copy = source.features.materialize(request)
    copy.setName(source.name)
    if not source.crs.isValid():
        copy.setCrs(source.crs)  # QGIS labels such a copy as degrees
    return copy


def scenery(layer: QgsMapLayer, project: QgsProject | None) -> QgsMapLayer:
    """A layer of the project as it is; any other as a copy in the style saved with it."""
    if project is not None and project.mapLayer(layer.id()) is not None:
        return layer
    if layer.providerType() == "memory":
        copy = layer.materialize(QgsFeatureRequest())
        if layer.renderer() is not None:
            copy.setRenderer(layer.renderer().clone())
        return copy
    copy = layer.clone()
    copy.loadDefaultStyle()
    return copy


def is_ground(layer: QgsMapLayer) -> bool:
    """Whether a layer covers the ground, as rasters and polygons do, and so goes under others."""
    return (
        not isinstance(layer, QgsVectorLayer)
        or layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry
    )


def fits_legend(layer: QgsMapLayer) -> bool:
    if not isinstance(layer, QgsVectorLayer) or layer.renderer() is None:
        return False
    return len(layer.renderer().legendSymbolItems()) <= _MOST_LEGEND_ENTRIES
