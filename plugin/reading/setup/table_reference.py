"""How a saved set-up names its turn table, so that the two can move together."""

from __future__ import annotations

import csv
import io
import os
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple
from weakref import WeakValueDictionary

from qgis.core import QgsFeature, QgsMapLayer, QgsVectorLayer
from qgis.PyQt import sip

from ...compat import make_fields
from ..notes.store import Location, first_table, location_of

# A script's temporary layers are in no project, so nothing else can find them by their ids.
_held_by_scripts: WeakValueDictionary[str, QgsVectorLayer] = WeakValueDictionary()
_ROWS = "altroutes/rows"


class TableReference(NamedTuple):
    name: str
    path: str = ""
    """From the folder of the network's file, with forward slashes. “.” is that file itself."""
    options: str = ""
    """What follows the path in the layer's source, such as `|layername=turns`."""
    layer_id: str = ""
    """For a layer that is no file. Its source is not kept, as it may hold a password."""
    rows: str = ""
    """The table itself as CSV, where an importer was asked to write no layer of it."""

    @classmethod
    def holding(cls, name: str, rows: Iterable[Sequence[object]]) -> TableReference:
        """The first row is the header."""
        text = io.StringIO()
        csv.writer(text, lineterminator="\n").writerows(rows)
        return cls(name, rows=text.getvalue())

    @classmethod
    def to_file(cls, path: Path, options: str, network: Path | None) -> TableReference:
        spelled = os.path.abspath(path)
        name = options.partition("layername=")[2].partition("|")[0] or path.name
        if network is not None and Path(spelled) == network:
            spelled = "."
        elif network is not None:
            with suppress(ValueError):  # on another drive
                spelled = os.path.relpath(spelled, network.parent)
        return cls(name, spelled.replace(os.sep, "/"), options)

    @classmethod
    def to(cls, table: QgsVectorLayer | Path, network: Path | None) -> TableReference:
        """`network` is the file that holds the links, if they are in one."""
        if isinstance(table, Path):
            return cls.to_file(table, "", network)
        if rows := table.customProperty(_ROWS):
            return cls(table.name(), rows=rows)
        if (location := location_of(table)) is None:
            _held_by_scripts[table.id()] = table
            return cls(table.name(), layer_id=table.id())
        return cls.to_file(location.path, _options(table), network)

    def follow(
        self, network: Path | None, layers: Iterable[QgsMapLayer]
    ) -> QgsVectorLayer | Path | None:
        """One of the open `layers` where it can be, so that unsaved edits count. None if the table
        is gone."""
        if self.rows:
            return self._as_layer()
        vectors = [layer for layer in layers if isinstance(layer, QgsVectorLayer)]
        if self.layer_id:
            held = _held_by_scripts.get(self.layer_id)
            if held is not None and not sip.isdeleted(held) and sip.ispyowned(held):
                vectors.append(held)
            return next((layer for layer in vectors if layer.id() == self.layer_id), None)

        path = Path(self.path)
        if network is not None:
            path = network if self.path == "." else Path(os.path.abspath(network.parent / path))
        if not os.path.exists(path):
            return None
        for layer in sorted(vectors, key=QgsVectorLayer.isEditable, reverse=True):
            own = location_of(layer) if layer.isValid() else None
            if own and os.path.samefile(own.path, path) and self._is_read_as(layer, own):
                return layer
        if not self.options:
            return path
        if self.options.startswith("?"):
            layer = QgsVectorLayer(path.as_uri() + self.options, self.name, "delimitedtext")
        else:
            layer = QgsVectorLayer(f"{path}{self.options}", self.name, "ogr")
        return layer if layer.isValid() else None

    def _as_layer(self) -> QgsVectorLayer | None:
        """Read-only, as edits would go when the layer does."""
        try:
            header, *rows = csv.reader(io.StringIO(self.rows))
        except csv.Error:
            return None
        layer = QgsVectorLayer("None", self.name, "memory")
        layer.dataProvider().addAttributes(make_fields(**dict.fromkeys(header, str)))
        layer.updateFields()
        features = [QgsFeature(layer.fields()) for _ in rows]
        for feature, row in zip(features, rows):
            feature.setAttributes([cell or None for cell in row])
        layer.dataProvider().addFeatures(features)
        layer.setCustomProperty(_ROWS, self.rows)
        layer.setReadOnly(True)
        return layer

    def _is_read_as(self, layer: QgsVectorLayer, own: Location) -> bool:
        if self.options == _options(layer):
            return True
        named = f"|layername={own.table}" if self.options else ""
        is_it = self.options == named and (bool(named) or own.table == first_table(own.path))
        return is_it and not layer.subsetString()


def _options(layer: QgsVectorLayer) -> str:
    separator = "?" if layer.providerType() == "delimitedtext" else "|"
    return "".join(layer.source().partition(separator)[1:])
