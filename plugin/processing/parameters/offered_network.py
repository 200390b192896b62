"""The network that a dialog offers. Left to itself, QGIS offers the newest line layer, which is
a result or a turn table as often as not."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsMapLayer, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QThread

from ...reading.layers.layer_kinds import networks

_last = ""


def remember(layer: QgsMapLayer | str) -> None:
    """Note the network last used or imported: a layer, its id or its source."""
    global _last
    _last = layer if isinstance(layer, str) else layer.source()


def offered_network() -> QgsVectorLayer | None:
    if QThread.currentThread() != QgsApplication.instance().thread():
        return None
    project = QgsProject.instance()
    layers = networks(node.layer() for node in project.layerTreeRoot().findLayers())
    # A file's only table may be opened with or without its name.
    for spelling in (lambda source: source, lambda source: source.partition("|")[0]):
        for layer in layers:
            if _last == layer.id() or spelling(_last) == spelling(layer.source()):
                return layer
    return layers[0] if layers else None
