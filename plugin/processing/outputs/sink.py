"""An output layer whose every write is checked. Each kind of destination has a subclass."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeature,
    QgsFeatureSink,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingUtils,
)

from ....algorithms.errors import InputError
from ...reading.layers.address import Address
from ...reading.layers.geometry import PLANE
from ...reading.notes.store import Notes, store_on_layer
from ...writing.files.staging import cannot_write
from ...writing.layers.cells import FORMULAS, as_text, for_kml
from ...writing.layers.destination import Schema, as_geometry
from ...writing.layers.limits import SizeLimit
from .output_files import OutputKind, Target

FAST = QgsFeatureSink.Flag.FastInsert


class Sink:
    destination: str
    """What the run returns: a memory layer's id, or where the layer will be."""
    address: Address | None = None
    """Where the layer will be, if in a file."""
    notes: Notes
    """May be changed until the run ends."""

    def __init__(
        self, label: str, target: Target, context: QgsProcessingContext, schema: Schema
    ) -> None:
        self.label, self.target, self.context = label, target, context
        suffix, fields, crs = target.suffix, schema.fields, schema.crs
        self._formula = FORMULAS.get(suffix)
        self._transform = None
        if target.kind is not OutputKind.APPEND:
            if suffix in (".kml", ".kmz"):
                fields = for_kml(fields)
            # GeoJSON can name a CRS only by its EPSG code, and without a name it means degrees.
            if suffix in (".geojson", ".json") and crs.isValid() and crs.authid()[:5] != "EPSG:":
                degrees = QgsCoordinateReferenceSystem("EPSG:4326")
                self._transform = QgsCoordinateTransform(crs, degrees, context.transformContext())
                crs = degrees
            if suffix == ".gpkg" and not crs.isValid():
                # A GeoPackage always has a CRS, and older GDAL's choice for none is in degrees.
                crs = QgsCoordinateReferenceSystem.fromWkt(PLANE)
        # Notes given as a function would keep the run, and the files that it has open, alive.
        self.schema = schema._replace(fields=fields, crs=crs, notes=None)
        self._feature = QgsFeature(fields)
        self.size_limit = SizeLimit(label, "memory" if target.kind is OutputKind.MEMORY else suffix)
        self._writer: Any = None

    def open(self) -> None:
        """Sets `destination`. Like `close`, it may raise OSError."""
        raise NotImplementedError

    def close(self) -> None:
        """All rows are there: check them. Nothing of the user's is touched yet."""
        raise NotImplementedError

    def discard(self) -> None:
        self._writer = None

    def result(self) -> str:
        """The destination, once the layer is in place."""
        return self.destination

    @property
    def count(self) -> int:
        return self.size_limit.rows

    def add(self, attributes: list[Any], geometry: QgsGeometry | bytes | None = None) -> None:
        """Write a feature. The geometry may be WKB."""
        self.size_limit.take(1, len(geometry) if isinstance(geometry, bytes) else 0)
        shape = as_geometry(geometry)
        if self._transform is not None:
            try:
                shape.transform(self._transform)
            except QgsCsException as error:
                raise self.failure(OSError(str(error))) from None
        self._feature.setGeometry(shape)
        self._feature.setAttributes(
            as_text(attributes, self._formula) if self._formula else attributes
        )
        if not self._writer.addFeature(self._feature, FAST):
            raise self.failure(OSError(self._writer.lastError()))

    def add_columns(self, columns: Sequence[Sequence[Any]]) -> None:
        for row in zip(*columns):
            self.add(list(row))

    def failure(self, error: OSError) -> InputError:
        return cannot_write(self.target.name or self.label, error)

    def _create(self, text: str, options: dict[str, Any]) -> tuple[Any, str]:
        """QGIS's own writer, and what it calls the layer."""
        fields, wkb_type, crs = self.schema[:3]
        try:
            return QgsProcessingUtils.createFeatureSink(
                text, self.context, fields or fields, wkb_type, crs, options
            )
        except QgsProcessingException as error:
            raise OSError(str(error).replace(text, self.target.name)) from None


class MemorySink(Sink):
    def open(self) -> None:
        self._writer, self.destination = self._create(self.target.text, {})
        self._layer = self.context.temporaryLayerStore().mapLayer(self.destination)
        if not self.schema.crs.isValid():
            self._layer.setCrs(self.schema.crs)  # QGIS labels one without a CRS as degrees

    def close(self) -> None:
        self._writer = None
        store_on_layer(self._layer, self.notes)

    def discard(self) -> None:
        super().discard()
        self.context.temporaryLayerStore().removeMapLayer(self.destination)
