"""Plain words for the parameter values that QGIS refuses before a tool runs."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingParameterDefinition

from ...algorithms.errors import InputError
from ..i18n import tr
from ..reading.shapefile import check_shapefile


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
                text = tr(
                    "“{label}” ({name}): {value} is damaged or holds no vector layer. Copy or "
                    "export it again."
                )
                return text.format(**names)
        except (InputError, OSError) as error:
            return str(error)
    return None
