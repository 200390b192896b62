"""Where a result layer goes. A writer says what the layer is, and need not know where."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any, Callable, NamedTuple, Optional, Protocol

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsMemoryProviderUtils,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...reading.layers.geometry import as_geometry
from ...reading.notes.store import Notes, store_on_layer
from ..styles import Style
from .limits import SizeLimit

POINT, LINE = QgsWkbTypes.Type.Point, QgsWkbTypes.Type.LineString
NO_GEOMETRY = QgsWkbTypes.Type.NoGeometry


class Schema(NamedTuple):
    fields: QgsFields
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    style: Style | None = None
    notes: Notes | Callable[[Path | None], Notes] | None = None
    """The notes to store with the layer, for `read_notes`. Those that name other files by relative
    paths are a function of the layer's own final file."""

    def notes_in(self, file: Path | None) -> Notes:
        return self.notes(file) if callable(self.notes) else dict(self.notes or {})


class Rows(Protocol):
    size_limit: SizeLimit
    """The limit on the layer's size. Tell it what is to come, and what would not fit in memory is
    refused early."""

    def add(self, attributes: list[Any], geometry: QgsGeometry | bytes | None = None) -> None:
        """Write a feature. The geometry may be WKB."""

    def add_columns(self, columns: Sequence[Sequence[Any]]) -> None:
        """Write many rows that have no geometry: a list of Python values for each field."""


Destination = Callable[[Schema], Optional[Rows]]
"""Opens a layer, or gives None if that one is not wanted."""


def skipped(schema: Schema) -> None:
    """The destination of a layer that is not wanted."""


class MemoryLayer:
    """A destination that needs no Processing."""

    layer: QgsVectorLayer
    size_limit: SizeLimit

    def __init__(self, name: str) -> None:
        self._name = name

    def __call__(self, schema: Schema) -> Rows:
        fields, wkb_type, crs, self.style, _ = schema
        self.layer = QgsMemoryProviderUtils.createMemoryLayer(self._name, fields, wkb_type, crs)
        self.layer.setCrs(crs)
        self.size_limit = SizeLimit(self._name, "memory")
        store_on_layer(self.layer, schema.notes_in(None))
        return self

    def add(self, attributes: list[Any], geometry: QgsGeometry | bytes | None = None) -> None:
        feature = QgsFeature(self.layer.fields())
        feature.setGeometry(as_geometry(geometry))
        feature.setAttributes(attributes)
        self.size_limit.take(1, len(geometry) if isinstance(geometry, bytes) else 0)
        self.layer.dataProvider().addFeature(feature)

    def add_columns(self, columns: Sequence[Sequence[Any]]) -> None:
        for row in zip(*columns):
            self.add(list(row))
