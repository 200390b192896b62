"""Outputs that cannot be drafted and moved: rows added to a layer, tables on a server,
and tables in a file that is no GeoPackage.

Their rows wait in a scratch GeoPackage, and go to the destination once all the work is done.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from itertools import islice
from pathlib import Path

from qgis.core import (
    QgsExpressionContext,
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessingUtils,
    QgsRemappingProxyFeatureSink,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ...i18n import tr
from ...reading.layers.address import Address
from ...reading.notes.store import notes_file, store_in_file
from ...writing.files.geopackage import recount
from ...writing.files.readback import check_count, check_whole, count_rows
from ...writing.files.stored_style import renew_style
from .file_sink import DraftSink
from .sink import FAST

_ROWS_AT_ONCE = 10_000


class LateSink(DraftSink):
    """A new table that QGIS must write where it belongs."""

    def open(self) -> None:
        scratch = Path(QgsProcessingUtils.tempFolder()) / "rows.gpkg"
        self._open_draft(scratch, {"fileEncoding": "UTF-8"})
        target = self.target
        self.destination = target.uri if target.provider == "ogr" else target.text
        if target.path is not None and target.provider == "ogr":
            self.address = Address(target.path, target.table)

    def deliver(self) -> None:
        """Write the rows, and tell the staging how to take them back. Raises OSError."""
        if (file := self._plain_file()) is None:
            self._state = ""
            self._staging.on_failure(None, lambda: self._state.format(table=self.target.name))
            self._write()
            self._count_again()
            self._state = tr("The new {table} is whole, and any earlier one is gone.")
            return
        self._staging.back_up(file)
        self._write()
        if file.exists():
            check_whole(file, self.target.table, self.count)
            if self.notes or notes_file(file).exists():
                store_in_file(file, self.target.table, self.notes)

    def _write(self) -> None:
        writer, self.destination = self._create(self.target.text, self.target.options)
        self._state = tr("The new {table} is incomplete, and any earlier one is gone.")
        try:
            for feature in self._features():
                if not writer.addFeature(feature, FAST):
                    raise OSError(writer.lastError())
            if not writer.flushBuffer():
                raise OSError(writer.lastError())
        finally:
            del writer

    def _count_again(self) -> None:
        """Older QGIS sends the last rows as it closes the table, and ignores a refusal."""
        layer = QgsVectorLayer(self.target.uri, "", self.target.provider)
        request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry).setNoAttributes()
        if layer.isValid():
            check_count(sum(1 for _ in layer.getFeatures(request)), self.count)

    def _plain_file(self) -> Path | None:
        """The destination, if it is a file that a copy can restore."""
        target = self.target
        is_plain = target.provider == "ogr" and target.suffix != ".gpkg"
        return target.path if is_plain else None

    def _features(self) -> Iterator[QgsFeature]:
        fields, scratch = self.schema.fields, QgsVectorLayer(str(self._file), "", "ogr")
        for stored in scratch.getFeatures():
            feature = QgsFeature(fields)
            feature.setGeometry(stored.geometry())
            feature.setAttributes(stored.attributes()[-len(fields) :])
            yield feature


class AppendSink(LateSink):
    """Rows for a layer that exists, with the fields mapped as the user has chosen."""

    def open(self) -> None:
        self._layer()
        super().open()

    def deliver(self) -> None:
        file = self._plain_file()
        if file is None:
            layer, added = self._layer(), list[int]()
            self._staging.on_failure(
                partial(self._take_back, layer, added), partial(self._left, added)
            )
            self._append(layer, added)
        else:
            before = count_rows(file, self.target.table) or 0
            self._staging.back_up(file)
            self._append_to_file()
            check_whole(file, self.target.table, before + self.count)

    def result(self) -> str:
        if self.target.path is not None and self.target.suffix == ".gpkg":
            with suppress(OSError):  # the rows are in, and stay
                renew_style(self.target.path, self.target.table)
        if self.target.text == self.target.uri:
            return self.destination
        # As QGIS does for a layer that is named with its provider.
        return self.context.temporaryLayerStore().addMapLayer(self._layer()).id()

    def _append_to_file(self) -> None:
        """Some formats are written only as the layer closes."""
        layer = self._layer()
        try:
            self._append(layer, [])
        finally:
            sip.delete(layer)

    def _append(self, layer: QgsVectorLayer, added: list[int]) -> None:
        mapping, provider = self.target.definition.remappingDefinition(), layer.dataProvider()
        mapping.setDestinationWkbType(layer.wkbType())
        mapping.setDestinationCrs(layer.crs())
        mapping.setDestinationFields(layer.fields())
        mapper = QgsRemappingProxyFeatureSink(mapping, provider)
        expressions = QgsExpressionContext(self.context.expressionContext())
        expressions.setFields(self.schema.fields)
        mapper.setExpressionContext(expressions)
        mapper.setTransformContext(self.context.transformContext())
        features = (new for old in self._features() for new in mapper.remapFeature(old))
        while batch := list(islice(features, _ROWS_AT_ONCE)):
            # A provider with transactions takes all of a batch or none.
            done, batch = provider.addFeatures(batch)
            if not done:
                raise OSError(provider.lastError() or tr("it did not take the rows"))
            added += (feature.id() for feature in batch)

    def _take_back(self, layer: QgsVectorLayer, added: list[int]) -> None:
        deleted = not added or layer.dataProvider().deleteFeatures(added)
        sip.delete(layer)
        if not deleted:
            raise OSError
        if self.target.path is not None and self.target.suffix == ".gpkg":
            with suppress(OSError):
                recount(self.target.path, self.target.table)

    def _left(self, added: list[int]) -> str:
        text = tr("{count:,} rows of this run remain in {table}.")
        return text.format(count=len(added), table=self.target.name)

    def _layer(self) -> QgsVectorLayer:
        options = QgsVectorLayer.LayerOptions(self.context.transformContext(), False)
        layer = QgsVectorLayer(self.target.uri, self.target.name, self.target.provider, options)
        if not layer.isValid():
            raise OSError(tr("there is no such layer to add rows to"))
        return layer
