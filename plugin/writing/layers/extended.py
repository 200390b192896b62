"""A writer's layer with further fields, for results that are routes and something more."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from qgis.core import QgsFields, QgsGeometry

from ...compat import make_fields
from ...reading.notes.store import Notes
from ..styles import Style
from .destination import Destination, Rows, Schema

Cells = Iterator[Mapping[str, Any]]


def extended(
    destination: Destination,
    more: Mapping[str, type],
    cells: Cells,
    style: Style | None = None,
    notes: Notes | None = None,
) -> Destination:
    """The destination with `more` fields and `notes`, and perhaps another style. `cells` has, for
    each row in turn, the values of those fields by name, and of any others that it replaces."""

    def opened(schema: Schema) -> Rows | None:
        fields = QgsFields(schema.fields)
        fields.extend(make_fields(**more))
        wide = schema._replace(fields=fields, style=style or schema.style)
        if notes:
            wide = wide._replace(notes=lambda file: schema.notes_in(file) | notes)
        rows = destination(wide)
        return rows and _ExtendedRows(rows, fields.names(), cells)

    return opened


class _ExtendedRows:
    def __init__(self, rows: Rows, names: Sequence[str], cells: Cells) -> None:
        self._rows, self._names, self._cells, self.size_limit = rows, names, cells, rows.size_limit

    def add(self, attributes: list[Any], geometry: QgsGeometry | bytes | None = None) -> None:
        row = {**dict(zip(self._names, attributes)), **next(self._cells)}
        self._rows.add([row[name] for name in self._names], geometry)

    def add_columns(self, columns: Sequence[Sequence[Any]]) -> None:
        for row in zip(*columns):
            self.add(list(row))
