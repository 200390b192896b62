"""The first view of an imported network in a new project.

QGIS gives a new project the CRS of its first layer. Imports are in degrees, which would draw a
German town half as wide again as it is.
"""

from __future__ import annotations

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsMapLayer,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QObject, QTimer

from ...reading.layers.layer_kinds import is_turn_table
from ...writing.report.frame import utm_zone

_IMPORTED_FIELDS = {"link_id", "from_node", "to_node", "direction"}
_SAMPLED_LINKS = 1000
_OUTLYING_SHARE = 0.1
"""An extract holds the whole of each road and ferry that touches it, some reaching far out."""
_WIDEST_UTM_DEGREES = 12


class FirstView(QObject):
    """Gives a new project whose only map is an import a CRS of true shape, and zooms to it."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self._canvas, self._project, self._layer_id = canvas, QgsProject.instance(), ""
        # QGIS sets its own CRS and extent just after the canvas has its layers.
        self._soon = QTimer(self, singleShot=True, interval=0, timeout=self._show)
        self._project.layersAdded.connect(self._added)
        canvas.layersChanged.connect(self._soon.start)

    def remove(self) -> None:
        self._project.layersAdded.disconnect(self._added)
        self._canvas.layersChanged.disconnect(self._soon.start)
        self._soon.stop()

    def _added(self, layers: list[QgsMapLayer]) -> None:
        if self._project.fileName() or not any(map(_is_import, layers)):
            return
        maps = [layer for layer in self._project.mapLayers().values() if _is_map(layer)]
        if len(maps) == 1 and maps[0].crs().isGeographic():
            self._layer_id = maps[0].id()

    def _show(self) -> None:
        layer = self._project.mapLayer(self._layer_id)
        if layer is None or layer not in self._canvas.layers():
            return
        self._layer_id, box = "", bulk_of(layer)
        if box is None or self._project.crs() != layer.crs():
            return
        is_wide = box.width() > _WIDEST_UTM_DEGREES
        mercator = QgsCoordinateReferenceSystem("EPSG:3857")
        self._project.setCrs(mercator if is_wide else utm_zone(box.center()))
        self._canvas.setExtent(self._canvas.mapSettings().layerExtentToOutputExtent(layer, box))
        self._canvas.refresh()


def _is_import(layer: QgsMapLayer) -> bool:
    return isinstance(layer, QgsVectorLayer) and set(layer.fields().names()) >= _IMPORTED_FIELDS


def _is_map(layer: QgsMapLayer) -> bool:
    is_turns = isinstance(layer, QgsVectorLayer) and is_turn_table(layer.fields().names())
    return layer.isSpatial() and not is_turns


def bulk_of(layer: QgsVectorLayer) -> QgsRectangle | None:
    """The box round the links but those far out, by a sample. None if there are none."""
    count = layer.featureCount()
    sample = QgsFeatureRequest().setFilterFids([*range(0, count + 1, count // _SAMPLED_LINKS + 1)])
    features = layer.getFeatures(sample.setNoAttributes())
    boxes = [each.geometry().boundingBox() for each in features if each.hasGeometry()]
    if not boxes:
        return None
    skipped = int(_OUTLYING_SHARE * len(boxes))
    lows = zip(*((box.xMinimum(), box.yMinimum()) for box in boxes))
    highs = zip(*((box.xMaximum(), box.yMaximum()) for box in boxes))
    bulk = QgsRectangle(
        *(sorted(each)[skipped] for each in lows), *(sorted(each)[-1 - skipped] for each in highs)
    )
    near = bulk.buffered(max(bulk.width(), bulk.height()) / 2)
    for box in filter(near.contains, boxes):
        bulk.combineExtentWith(box)
    bulk.scale(1.05)
    return bulk
