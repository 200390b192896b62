"""An output layer whose every write is checked."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProviderRegistry,
)

from ...algorithms.errors import InputError
from ..i18n import tr
from ..reading.notes import Location, notes_file, store_in_file, store_on_layer
from ..writing.destination import Schema, as_geometry
from . import output_files
from .styling import style_on_load

# What a spreadsheet would run on opening a CSV. Negative numbers and coordinates are not that.
_FORMULA = re.compile(r"\s*(?:[=@]|[+-].*[(!])", re.DOTALL)
# A GeoPackage always has a CRS, and older GDAL's choice for none is one in degrees.
_PLANE = 'LOCAL_CS["Undefined Cartesian SRS",UNIT["metre",1]]'
_FAST = QgsFeatureSink.Flag.FastInsert


class Sink:
    def __init__(
        self,
        tool: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        name: str,
        context: QgsProcessingContext,
        schema: Schema,
    ) -> None:
        fields, wkb_type, crs, style, _ = schema
        self._context, self._appends = context, output_files.appends(parameters[name])
        suffix = output_files.suffix_of(parameters[name], context)
        if suffix in (".kml", ".kmz"):
            fields = _for_kml(fields)
        self._feature = QgsFeature(fields)
        self._is_csv = suffix == ".csv"
        self._transform = None
        # GeoJSON can name a CRS only by its EPSG code, and without a name it means degrees.
        if (
            suffix in (".geojson", ".json")
            and crs.isValid()
            and not crs.authid().startswith("EPSG:")
        ):
            degrees = QgsCoordinateReferenceSystem("EPSG:4326")
            self._transform = QgsCoordinateTransform(crs, degrees, context.transformContext())
            crs = degrees
        if suffix == ".gpkg" and not crs.isValid():
            crs = QgsCoordinateReferenceSystem.fromWkt(_PLANE)
        # QGIS's default is the system's code page, which turns foreign letters into ???.
        usual = context.defaultEncoding()
        context.setDefaultEncoding("UTF-8")
        try:
            self._sink, self.destination = tool.parameterAsSink(
                parameters, name, context, fields, wkb_type, crs
            )
        except QgsProcessingException as error:
            raise _failure(tool.parameterDefinition(name).description(), str(error)) from None
        finally:
            context.setDefaultEncoding(usual)
        if not crs.isValid() and (
            layer := context.temporaryLayerStore().mapLayer(self.destination)
        ):
            layer.setCrs(crs)  # QGIS labels a temporary layer without a CRS as degrees
        location = self.location if self.is_open else None
        self.notes = schema.notes_in(location and location.path)
        """May be changed until the run ends."""
        if style and self.is_open:
            style_on_load(context, self.destination, style)

    @property
    def is_open(self) -> bool:
        return self._sink is not None

    @property
    def location(self) -> Location | None:
        """Where the layer will be, if in a file."""
        uri = QgsProviderRegistry.instance().decodeUri("ogr", self.destination)
        path = Path(uri.get("path") or "").absolute()
        return Location(path, uri.get("layerName") or "") if path.exists() else None

    def add(self, attributes: list[Any], geometry: QgsGeometry | bytes | None = None) -> None:
        """Write a feature. The geometry may be WKB."""
        shape = as_geometry(geometry)
        if self._transform is not None:
            try:
                shape.transform(self._transform)
            except QgsCsException as error:
                raise _failure(self.destination, str(error)) from None
        if self._is_csv:
            attributes = [
                f"'{a}" if isinstance(a, str) and _FORMULA.match(a) else a for a in attributes
            ]
        self._feature.setGeometry(shape)
        self._feature.setAttributes(attributes)
        if not self._sink.addFeature(self._feature, _FAST):
            raise _failure(self.destination, self._sink.lastError())

    def close(self) -> None:
        if not self._sink.flushBuffer():
            raise _failure(self.destination, self._sink.lastError())
        self._sink = None
        if self._appends:
            return
        if layer := self._context.temporaryLayerStore().mapLayer(self.destination):
            store_on_layer(layer, self.notes)
        elif (location := self.location) and self.notes:
            store_in_file(*location, self.notes)
        elif location and not location.table:
            notes_file(location.path).unlink(missing_ok=True)

    def discard(self) -> None:
        self._sink = None
        if not self._appends:
            output_files.remove(self.destination, self._context)


def _for_kml(fields: QgsFields) -> QgsFields:
    """KML takes a field called end for the end of a time span, and loses its value."""
    renamed = QgsFields()
    for field in map(QgsField, fields):
        if field.name() == "end":
            field.setName("end_point")
        renamed.append(field)
    return renamed


def _failure(output: str, cause: str) -> InputError:
    return InputError(
        tr("Could not write {output}: {cause}. Check the folder, the disk and the format.").format(
            output=output, cause=cause.rstrip(". ")
        )
    )
