"""How much a layer may hold that is kept in memory while it is written."""

from __future__ import annotations

import math

from ....algorithms.errors import InputError
from ...i18n import tr

MOST_ROWS = {
    "memory": 5_000_000,
    # A spreadsheet's last row is not far beyond, and GDAL builds these files whole in memory.
    **dict.fromkeys((".xlsx", ".ods", ".kml", ".kmz"), 1_000_000),
}
MOST_VERTICES = {"memory": 100_000_000, ".kml": 20_000_000, ".kmz": 20_000_000}
_VERTEX_BYTES = 16
_SAMPLE = 0.01
"""The share of the limit that is written before a layer's size is estimated."""


class SizeLimit:
    """Counts the rows of one layer. `form` is "memory" or the file's suffix."""

    def __init__(self, label: str, form: str) -> None:
        self._label, self._form = label, form
        self._most_rows = MOST_ROWS.get(form, math.inf)
        self._bytes_left = MOST_VERTICES.get(form, math.inf) * _VERTEX_BYTES
        self.rows = 0

    def expect(self, rows: int) -> None:
        if rows > self._most_rows:
            text = tr("“{output}” would have about {rows:,} rows, and {place} takes {most:,}.")
            raise self._refusal(text, rows=rows, most=self._most_rows)

    def extrapolate(self, done: float) -> None:
        """Refuse now what is bound to fail, given that this share of the rows is written."""
        if done > 0 and self.rows >= _SAMPLE * self._most_rows:
            self.expect(int(float(f"{self.rows / done:.2g}")))

    def take(self, rows: int, wkb_bytes: int = 0) -> None:
        self.rows += rows
        self._bytes_left -= wkb_bytes
        if self.rows > self._most_rows:
            text = tr("“{output}” has more than the {most:,} rows that {place} takes.")
            raise self._refusal(text, most=self._most_rows)
        if self._bytes_left < 0:
            text = tr("“{output}” has more than the {most:,} vertices that {place} takes.")
            raise self._refusal(text, most=MOST_VERTICES[self._form])

    def _refusal(self, text: str, **numbers: float) -> InputError:
        in_file = tr("a {suffix} file").format(suffix=self._form)
        place = tr("a temporary layer") if self._form == "memory" else in_file
        advice = tr("Save it to a GeoPackage file, or ask for less.")
        return InputError(f"{text.format(output=self._label, place=place, **numbers)} {advice}")
