"""What some formats would make of a cell or a field, and how to stop them."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import QgsField, QgsFields

_NUMBER = r"[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?"
FORMULAS = {
    # What a spreadsheet would run on opening the file. A number or a point is not that.
    ".csv": re.compile(rf"\s*(?:[=@]|(?!{_NUMBER}(?:, {_NUMBER})?\s*\Z)[+-].)", re.DOTALL),
    # GDAL stores such a text as a formula.
    ".ods": re.compile("of:=", re.IGNORECASE),
}


def as_text(cells: list[Any], formula: re.Pattern[str]) -> list[Any]:
    return [f"'{cell}" if isinstance(cell, str) and formula.match(cell) else cell for cell in cells]


def for_kml(fields: QgsFields) -> QgsFields:
    """The fields with `end` renamed, since KML takes that for the end of a time span, and loses its
    value."""
    renamed = QgsFields()
    for field in map(QgsField, fields):
        if field.name() == "end":
            field.setName("end_point")
        renamed.append(field)
    return renamed
