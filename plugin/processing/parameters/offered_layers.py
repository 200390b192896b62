"""The network and the GPS traces that a dialog offers. Left to itself, QGIS offers a result or a
turn table as often as not."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsMapLayer, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QThread

from ...reading.layers.layer_kinds import networks, trace_layers

_last = ""


def remember(layer: QgsMapLayer | str) -> None:
    """Note the network last used or imported: a layer, its id or its source."""
    global _last
    _last = layer if isinstance(layer, str) else layer.source()


def offered_network() -> QgsVectorLayer | None:
    layers = networks(_listed_layers())
    # A file's only table may be opened with or without its name.
    for spelling in (lambda source: source, lambda source: source.partition("|")[0]):
        for layer in layers:
            if _last == layer.id() or spelling(_last) == spelling(layer.source()):
                return layer
    return layers[0] if layers else None


def offered_traces() -> QgsVectorLayer | None:
    return next(iter(trace_layers(_listed_layers())), None)


def _listed_layers() -> list[QgsMapLayer]:
    """Those of the project, from the top; none on a thread that may not look."""
    if QThread.currentThread() != QgsApplication.instance().thread():
        return []
    return [node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers()]
