"""A turn table held inside a set-up, as CSV, for an import that left none in a file."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterable, Sequence

from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry, QgsVectorLayer

from ...compat import make_fields

LINE_COLUMN = "wkt"
"""The last column, if it has this name, holds each turn's line in the network's CRS."""
_PROPERTY = "altroutes/rows"


def as_csv(rows: Iterable[Sequence[object]]) -> str:
    """The first row is the header."""
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(rows)
    return text.getvalue()


def as_layer(name: str, text: str) -> QgsVectorLayer | None:
    """The rows as a layer. It is read-only, as edits would go when the layer does."""
    try:
        header, *rows = csv.reader(io.StringIO(text))
    except csv.Error:
        return None
    has_lines = header[-1:] == [LINE_COLUMN]
    names = header[:-1] if has_lines else header
    options = QgsVectorLayer.LayerOptions()
    options.skipCrsValidation = True
    layer = QgsVectorLayer("LineString" if has_lines else "None", name, "memory", options)
    layer.setCrs(QgsCoordinateReferenceSystem())  # with none, it counts as the network's
    layer.dataProvider().addAttributes(make_fields(**dict.fromkeys(names, str)))
    layer.updateFields()
    features = [QgsFeature(layer.fields()) for _ in rows]
    for feature, row in zip(features, rows):
        feature.setAttributes([cell or None for cell in row[: len(names)]])
        if has_lines and row:
            feature.setGeometry(QgsGeometry.fromWkt(row[-1]))
    layer.dataProvider().addFeatures(features)
    layer.setCustomProperty(_PROPERTY, text)
    layer.setReadOnly(True)
    return layer


def rows_behind(layer: QgsVectorLayer) -> str:
    """The text that a layer was made from by `as_layer`; empty for any other layer."""
    return str(layer.customProperty(_PROPERTY) or "") if layer.providerType() == "memory" else ""
