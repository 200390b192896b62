"""An output that is drafted beside its file."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsGeometry, QgsProcessingContext

from ...reading.layers.address import Address
from ...reading.layers.gdal_errors import failures
from ...writing.files.bulk import BulkTable
from ...writing.files.placing import Draft
from ...writing.files.readback import check_whole
from ...writing.files.staging import Staging
from ...writing.layers.destination import NO_GEOMETRY, Schema
from .output_files import OutputKind, Target
from .sink import Sink


class DraftSink(Sink):
    """Writes to a file of its own, and checks that."""

    def __init__(
        self,
        label: str,
        target: Target,
        context: QgsProcessingContext,
        schema: Schema,
        staging: Staging,
    ) -> None:
        super().__init__(label, target, context, schema)
        self._staging = staging
        self._bulk: BulkTable | None = None

    def _open_draft(self, path: Path, options: dict[str, Any]) -> None:
        self._writer, uri = self._create(str(self._staging.draft(path)), options)
        file, _, self._table = uri.partition("|layername=")
        self._file = Path(file)

    def add(self, attributes: list[Any], geometry: QgsGeometry | bytes | None = None) -> None:
        if self._bulk is None:
            super().add(attributes, geometry)
        else:
            self.add_columns([[cell] for cell in attributes])

    def add_columns(self, columns: Sequence[Sequence[Any]]) -> None:
        is_table = self.schema.wkb_type == NO_GEOMETRY and self._file.suffix.lower() == ".gpkg"
        if not is_table or self._formula:
            super().add_columns(columns)
            return
        self.size_limit.take(len(columns[0]))
        try:
            if self._bulk is None:
                self._close_writer()
                self._bulk = BulkTable(self._file, len(columns))
            self._bulk.add(columns)
        except OSError as error:
            raise self.failure(error) from None

    def close(self) -> None:
        if self._bulk is None:
            self._close_writer()
        else:
            self._bulk.commit(self.count)
        check_whole(self._file, self._table, self.count)

    def discard(self) -> None:
        with failures():
            super().discard()
        if self._bulk is not None:
            self._bulk.close()

    def _close_writer(self) -> None:
        with failures() as faults:
            if not self._writer.flushBuffer():
                raise OSError(self._writer.lastError())
            self._writer = None
        if faults:
            raise OSError(faults[0])


class FileSink(DraftSink):
    """A whole file, or a table in a GeoPackage."""

    def open(self) -> None:
        target, options = self.target, self.target.options
        path = target.path or Path()
        if target.kind is OutputKind.TABLE:
            options = {**options, "layerName": target.table}
        self._open_draft(path, options)
        # QGIS adds to some names: a.json becomes a.json.geojson.
        self.target = replace(target, path=path.with_name(self._file.name))
        self.address = Address(path.with_name(self._file.name), self._table)
        given = target.uri.partition("|")[0] if target.kind is OutputKind.TABLE else target.uri
        self.destination = given + self._file.name[len(path.name) :]
        if self._table:
            self.destination += f"|layername={self._table}"

    def draft(self) -> Draft:
        """After `close`."""
        is_table = self.target.kind is OutputKind.TABLE
        path = self.target.path or Path()
        return Draft(self._file, path, self._table, is_table, self.notes, self.schema.style)
