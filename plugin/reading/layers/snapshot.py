"""Reading a layer from another thread, and noticing that its file has changed meanwhile."""

from __future__ import annotations

import os
import time
from collections.abc import Hashable
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureIterator,
    QgsFeatureRequest,
    QgsFeatureSource,
    QgsFields,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)
from qgis.PyQt import sip

from ....algorithms.errors import InputError
from ...i18n import tr
from . import drives
from .layer_file import LayerFile, stamp

_LOADED = time.time()
_SLOW_TO_OPEN_BYTES = 1 << 20
_RETYPING_DRIVERS = ("ESRI Shapefile", "GPKG", "CSV")
"""The drivers in which a field that QGIS has just added may come back as another type."""
_up_to_date: dict[str, Hashable] = {}
"""By a layer's source: the file's stamp and fields when QGIS last let go of it. This records the
state of QGIS and no result, so it is not in `cache`, whose entries may go at any time."""


class Snapshot(QgsFeatureSource):
    """A layer's features at one moment, with its filter and unsaved edits. Make it on the layer's
    thread; any one thread may then read it, whatever becomes of the layer."""

    def __init__(self, layer: QgsVectorLayer) -> None:
        super().__init__()
        self._features = QgsVectorLayerFeatureSource(layer)
        self._name, self._crs, self._fields = layer.name(), layer.crs(), layer.fields()
        self._wkb_type, self._count = layer.wkbType(), layer.featureCount()

    def getFeatures(self, request: QgsFeatureRequest | None = None) -> QgsFeatureIterator:
        return self._features.getFeatures(request or QgsFeatureRequest())

    def sourceName(self) -> str:
        return self._name

    def sourceCrs(self) -> QgsCoordinateReferenceSystem:
        return self._crs

    def fields(self) -> QgsFields:
        return self._fields

    def wkbType(self) -> Any:
        return self._wkb_type

    def featureCount(self) -> int:
        return self._count


def saved_again(layer: QgsVectorLayer, file: LayerFile, is_whole: bool) -> Snapshot | None:
    """What to read in place of a layer whose file may have changed; None if the layer will do.

    QGIS keeps files open between readings, and GDAL keeps all of a spreadsheet or a GeoJSON file in
    memory. Closing a second layer on the same source makes QGIS let go of them. The first keeps its
    list of fields, though, and would put new columns under old names.
    """
    state = stamp(file.path), _columns(layer)
    known = _up_to_date.get(layer.source())
    if layer.isEditable() or (state[0] and known == state):
        return None
    if known is None and _is_old_and_large(file):
        _up_to_date[layer.source()] = state
        return None
    options = QgsVectorLayer.LayerOptions(layer.transformContext(), False)
    options.skipCrsValidation = True
    second = QgsVectorLayer(layer.source(), layer.name(), layer.providerType(), options)
    if second.isValid():
        second.setCrs(layer.crs())
        if layer.providerType() == "ogr":
            second.setProviderEncoding(file.encoding)
        is_alike = _columns(second) == _columns(layer)
        if is_alike and layer.providerType() == "ogr":
            _up_to_date[layer.source()] = state
            return None
        if is_whole and len(file.own_fields) == len(layer.fields()):
            second.setSubsetString(file.subset)
            return Snapshot(second)
        has_same_names = second.fields().names() == layer.dataProvider().fields().names()
        if is_alike or (has_same_names and file.driver in _RETYPING_DRIVERS):
            return None
    raise InputError(
        tr(
            "{file} has changed since the layer {layer} was opened. Remove the layer and add it "
            "again."
        ).format(file=file.path.name, layer=layer.name())
    )


def let_go(file: LayerFile) -> None:
    """Close what QGIS keeps open from reading a layer, or Windows could not replace the file."""
    provider = QgsProviderRegistry.instance().createProvider("ogr", file.uri)
    if provider is not None:
        sip.delete(provider)


def _columns(layer: QgsVectorLayer) -> list[tuple[str, Any]]:
    return [(field.name(), field.type()) for field in layer.dataProvider().fields()]


def _is_old_and_large(file: LayerFile) -> bool:
    """Whether the file is unchanged since QGIS started, and large enough that opening it again
    would be slow. Windows cannot tell, as a file that is copied over another keeps its old time."""
    if drives.ON_WINDOWS:
        return False
    try:
        own = os.stat(file.path)
    except OSError:
        return False
    return own.st_size > _SLOW_TO_OPEN_BYTES and max(own.st_mtime, own.st_ctime) < _LOADED
