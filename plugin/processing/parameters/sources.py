"""From a layer parameter's value to something that can be read without Processing."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsVectorLayer,
)

from ....algorithms.errors import InputError
from ...compat import plain
from ...i18n import tr
from ...reading.layers.source import Source, unopened
from ...reading.tables.text_file import text_file, text_file_behind


def open_source(
    tool: QgsProcessingAlgorithm, name: str, value: Any, context: QgsProcessingContext
) -> Source:
    label = tool.parameterDefinition(name).description()
    features = tool.parameterAsSource({name: value}, name, context)
    if features is None:
        raise unopened(label, tool.parameterAsString({name: value}, name, context))
    # Or one degenerate line would stop the run.
    features.setInvalidGeometryCheck(QgsFeatureRequest.InvalidGeometryCheck.GeometryNoCheck)
    value, selected_only, is_sample = _unwrapped(value)
    layer = tool.parameterAsVectorLayer({name: value}, name, context)
    if layer is not None and layer.providerType() == "delimitedtext" and not layer.isValid():
        text = tr(
            "QGIS cannot read the text file of {layer}. Check that it exists, and add it again "
            "with the right separator, encoding, header line and coordinate fields."
        )
        raise InputError(text.format(layer=layer.name()))
    return Source(
        features,
        layer,
        context.transformContext(),
        label=label,
        selected_only=selected_only,
        is_sample=is_sample,
    )


def listed_layers(value: Any, context: QgsProcessingContext) -> Iterator[Any]:
    """The single values in a list of layers. QGIS itself would pass over one that does not open,
    and take all of a layer for its selection."""
    if isinstance(value, (list, tuple)):
        for item in value:
            yield from listed_layers(item, context)
    elif isinstance(value, QgsProcessingOutputLayerDefinition):
        yield from listed_layers(value.sink, context)
    elif isinstance(value, QgsProperty):
        yield from listed_layers(value.value(context.expressionContext())[0], context)
    elif isinstance(value, (str, Path)):
        yield from [str(value)] if str(value).strip() else []
    elif plain(value) is not None:
        yield value


def text_table_path(value: Any, context: QgsProcessingContext) -> Path | None:
    """The file behind a parameter's value, if that is a CSV with nothing laid over it."""
    value, selected_only, is_sample = _unwrapped(value)
    if selected_only or is_sample:
        return None
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext())[0]
    if isinstance(value, (str, Path)):
        # The same text may be the source of an open layer, whose unsaved edits count.
        layer = QgsProcessingUtils.mapLayerFromString(str(value), context, False)
        if layer is None:
            return text_file(str(value))
        value = layer
    return text_file_behind(value) if isinstance(value, QgsVectorLayer) else None


def _unwrapped(value: Any) -> tuple[Any, bool, bool]:
    """What names the layer; whether only its selection counts; and whether a limit or a filter is
    laid over it."""
    if not isinstance(value, QgsProcessingFeatureSourceDefinition):
        return value, False, False
    is_sample = value.featureLimit != -1 or bool(getattr(value, "filterExpression", ""))
    return value.source, value.selectedFeaturesOnly, is_sample


def open_layers(context: QgsProcessingContext) -> list[QgsMapLayer]:
    """The project's layers, and those that a model's earlier steps made."""
    stores = context.project(), context.temporaryLayerStore()
    return [layer for store in stores if store is not None for layer in store.mapLayers().values()]
