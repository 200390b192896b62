"""Fields wide enough that no value is cut, also when the layer is saved as a Shapefile."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsFields

from ....algorithms.errors import InputError
from ...compat import make_fields
from ...i18n import tr
from ...log import Log

DBF_TEXT_BYTES = 254
# GDAL reads a wider .dbf field back as floating point, which spoils long ids.
_DBF_DIGITS = 18
_LABELS = ("name", "class")
# Space for what users add by hand.
_LEAST_BYTES = {"direction": 1, "from_end": 5, "name": 80, "via_links": DBF_TEXT_BYTES}
_USUAL_BYTES = 24


def fit(
    columns: dict[str, np.ndarray], to_shapefile: bool, log: Log
) -> tuple[dict[str, np.ndarray], QgsFields]:
    """The columns as they will be written, and their fields."""
    fitted, fields = {}, QgsFields()
    for name, column in columns.items():
        if column.dtype.kind == "i" and _too_many_digits(column):
            column = column.astype(str).astype(object)
        kind = {"i": int, "f": float}.get(column.dtype.kind, str)
        field = make_fields(**{name: kind}).at(0)
        if kind is float:
            field.setLength(24)
            field.setPrecision(9)
        elif kind is str:
            width = max((len(text.encode()) for text in set(column.tolist())), default=0)
            if width > DBF_TEXT_BYTES:
                column = _overlong(name, column, to_shapefile, log)
            else:
                field.setLength(max(width, _LEAST_BYTES.get(name, _USUAL_BYTES)))
        fitted[name] = column
        fields.append(field)
    return fitted, fields


def _too_many_digits(column: np.ndarray) -> bool:
    return bool(((column >= 10**_DBF_DIGITS) | (column <= -(10 ** (_DBF_DIGITS - 1)))).any())


def _overlong(name: str, column: np.ndarray, to_shapefile: bool, log: Log) -> np.ndarray:
    """A column whose text is too long, shortened if it holds labels. Ids may not be."""
    texts = [text.encode() for text in column.tolist()]
    rows = [row for row, text in enumerate(texts, 1) if len(text) > DBF_TEXT_BYTES]
    fault = tr(
        "The field {field} is longer than the {limit} bytes that a Shapefile holds in {count}"
        " rows, the first being row {row}."
    ).format(field=name, limit=DBF_TEXT_BYTES, count=len(rows), row=rows[0])
    if not to_shapefile:
        log.warn(fault + " " + tr("Do not save this layer as a Shapefile."))
        return column
    if name not in _LABELS:
        raise InputError(fault + " " + tr("Write to a GeoPackage instead."))
    log.warn(fault + " " + tr("Those values were shortened."))
    return np.array([text[:DBF_TEXT_BYTES].decode(errors="ignore") for text in texts], object)
