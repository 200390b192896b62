"""The file behind an output: keeping it off the inputs, and taking it back after a failure."""

from __future__ import annotations

import os
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsProviderRegistry,
)

from ...algorithms.errors import InputError
from ..i18n import tr

_SHAPEFILE = (".shp", ".shx", ".dbf", ".prj", ".cpg", ".qix")
_COMPANIONS = {".shp": _SHAPEFILE, ".dbf": _SHAPEFILE, ".gml": (".gml", ".xsd")}
_INPUT_TYPES = ("source", "vector", "layer", "file")


def appends(value: Any) -> bool:
    return isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()


def suffix_of(value: Any, context: QgsProcessingContext) -> str:
    return Path(_text(value, context)).suffix.lower()


def refuse_overwriting(
    tool: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> None:
    """No output may replace an input, or another output of the same run."""
    taken = [
        (definition, *place)
        for definition in tool.parameterDefinitions()
        if definition.type() in _INPUT_TYPES
        and (place := _place(parameters.get(definition.name()), context, is_input=True))
    ]
    for output in tool.destinationParameterDefinitions():
        value = parameters.get(output.name())
        if (place := _place(value, context, is_input=False)) is None:
            continue
        path, layer = place
        for other, other_path, other_layer in taken:
            if path == other_path and (not layer or layer == (other_layer or Path(path).stem)):
                raise InputError(
                    tr(
                        "“{output}” would overwrite {file}, which is also “{other}”. Choose "
                        "another file."
                    ).format(
                        output=output.description(), file=Path(path).name, other=other.description()
                    )
                )
        taken.append((output, path, layer))


def remove(destination: str, context: QgsProcessingContext) -> None:
    """Delete a layer that this run made: in memory, as a file, or inside a GeoPackage."""
    waiting = context.layersToLoadOnCompletion()
    if waiting.pop(destination, None) is not None:
        context.setLayersToLoadOnCompletion(waiting)
    store = context.temporaryLayerStore()
    if store.mapLayer(destination) is not None:
        store.removeMapLayer(destination)
        return
    uri = QgsProviderRegistry.instance().decodeUri("ogr", destination)
    path = Path(uri.get("path") or "")
    if uri.get("layerName") and path.is_file():
        _remove_layer(path, uri["layerName"])
        return
    for suffix in _COMPANIONS.get(path.suffix.lower(), (path.suffix,)) if path.suffix else ():
        with suppress(OSError):
            path.with_suffix(suffix).unlink()


def _remove_layer(path: Path, name: str) -> None:
    from osgeo import gdal

    from ..reading.gdal_errors import failures

    with failures():
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE)
        if dataset is not None:
            dataset.DeleteLayer(name)


def _text(value: Any, context: QgsProcessingContext) -> str:
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    elif isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext())[0]
    if isinstance(value, QgsMapLayer):
        return value.source()
    return str(value) if isinstance(value, (str, Path)) else ""


def _place(value: Any, context: QgsProcessingContext, is_input: bool) -> tuple[str, str] | None:
    """A file and the layer in it, if one is named."""
    text = _text(value, context)
    if (
        is_input
        and text
        and (loaded := QgsProcessingUtils.mapLayerFromString(text, context, False))
    ):
        text = loaded.source()
    registry = QgsProviderRegistry.instance()
    if text.startswith("ogr:"):
        uri = QgsDataSourceUri(text[4:])
        name, layer = uri.database() or text[4:], uri.table()
    else:
        parts = registry.decodeUri("delimitedtext" if text.startswith("file:") else "ogr", text)
        name, layer = parts.get("path") or "", parts.get("layerName") or ""
    path = Path(name)
    if not path.suffix or text.startswith("memory:"):
        return None
    if path.suffix.lower() in _SHAPEFILE:
        path = path.with_suffix(".shp")
    return os.path.normcase(os.path.realpath(path)), layer
