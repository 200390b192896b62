"""Plain words for the parameter values that QGIS refuses, or would pass over."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingParameterDefinition,
    QgsProperty,
)

from ....algorithms.errors import InputError
from ...compat import plain
from ...i18n import tr
from ...reading.layers.archives import check_archive
from ...reading.layers.shapefile import check_shapefile

_ALWAYS_READ = (".shp", ".dbf", ".gpkg", ".fgb", ".geojson", ".csv", ".xlsx", ".ods", ".kml")
_NUMERIC = ("number", "distance", "enum")
_WHOLE_LAYER = {"aggregate", "get_feature", "get_feature_by_id"}


def explain(parameter: QgsProcessingParameterDefinition, value: Any) -> str | None:
    names = {"label": parameter.description(), "name": parameter.name(), "value": value}
    if value is None or value == "":
        return tr("“{label}” ({name}) needs a value.").format(**names)
    if parameter.type() == "number":
        text = tr("“{label}” ({name}) is {value}, but the limits are {least:,g} and {most:,g}.")
        return text.format(least=parameter.minimum(), most=parameter.maximum(), **names)
    if parameter.type() == "point":
        text = tr(
            "“{label}” ({name}) is {value}, which is not a point. Write it as x,y or x,y "
            "[EPSG:4326]."
        )
        return text.format(**names)
    if parameter.type() == "source" and isinstance(value, str):
        path = Path(value.partition("|")[0])
        try:
            check_shapefile(path)
            if path.is_file():
                return _why_unread(path).format(**names)
        except (InputError, OSError) as error:
            return str(error)
    return None


def _why_unread(path: Path) -> str:
    """Only a file that claims a format which every QGIS reads can be called damaged."""
    suffix = path.suffix.lower()
    with path.open("rb") as file:
        start = file.read(4)
    if suffix == ".xlsx" and start == b"\xd0\xcf\x11\xe0":
        return tr(
            "“{label}” ({name}): {value} has a password, or is in Excel's older format. Save it "
            "as a plain xlsx or CSV file."
        )
    if suffix == ".zip":
        check_archive(path, None)
    elif suffix in _ALWAYS_READ:
        return tr(
            "“{label}” ({name}): {value} is damaged or holds no vector layer. Copy or export it "
            "again."
        )
    return tr(
        "“{label}” ({name}): {value} is in no format that QGIS reads as a vector layer or a table. "
        "Those are GeoPackage, Shapefile, GeoJSON, CSV, xlsx and others. Export it as one of them."
    )


def refuse_unusable_expressions(
    tool: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> None:
    """QGIS takes the default in place of a field, or of an expression that gives no value."""
    for parameter in tool.parameterDefinitions():
        value = parameters.get(parameter.name())
        if not (isinstance(value, QgsProperty) and value.isActive()):
            continue
        if fault := _fault_of(value, parameter, context.expressionContext()):
            names = {"label": parameter.description(), "name": parameter.name()}
            raise InputError(fault.format(**names, expression=value.asExpression()))


def _fault_of(
    value: QgsProperty, parameter: QgsProcessingParameterDefinition, context: QgsExpressionContext
) -> str | None:
    if not (value.field() or value.expressionString()):
        return None
    expression = QgsExpression(value.asExpression())
    result = plain(expression.evaluate(context))
    by_feature = (
        expression.referencedColumns()
        or expression.needsGeometry()
        or expression.referencedFunctions() & {"$id", "$currentfeature"}
        or expression.referencedVariables() & {"feature", "geometry", "id"}
    )
    # An aggregate names fields too, and gives one value.
    if by_feature and (result is None or not _WHOLE_LAYER & expression.referencedFunctions()):
        return tr(
            "“{label}” ({name}) is defined by {expression}, but it takes one value for the whole "
            "run and cannot follow a field. Give a value, or run the tool as a batch."
        )
    is_optional = parameter.defaultValue() is None
    if (
        expression.hasParserError()
        or expression.hasEvalError()
        or (result is None and not is_optional)
        or (result is not None and parameter.type() in _NUMERIC and not _is_number(result))
    ):
        return tr(
            "“{label}” ({name}) is defined by {expression}, which gives no usable value. Correct "
            "it, or give a value."
        )
    return None


def _is_number(value: Any) -> bool:
    try:
        return not math.isnan(float(value))
    except (TypeError, ValueError):
        return False
