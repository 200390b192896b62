"""How a note names another layer, such as a set-up's turn table, so that it is found again after
files or projects have moved."""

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
from ..layers.address import Address, address_in, address_of
from ..layers.datasets import identity

# A script's temporary layers are in no project, so nothing else can find them by their ids.
_held_by_scripts: WeakValueDictionary[str, QgsVectorLayer] = WeakValueDictionary()
_ROWS = "altroutes/rows"


class LayerReference(NamedTuple):
    """The ways to find a layer. Those that are not empty are tried in this order."""

    name: str
    path: str = ""
    """From the folder of the file that holds the note, with forward slashes. “.” is that file."""
    options: str = ""
    """What follows the path in the layer's source, such as `|layername=turns`."""
    layer_id: str = ""
    """In a project. The source of a layer that is no file is not kept: it may hold a password."""
    full_path: str = ""
    """For a note that moves without the file."""
    rows: str = ""
    """The table itself as CSV, where an importer was asked to write no layer of it."""

    @classmethod
    def holding(cls, name: str, rows: Iterable[Sequence[object]]) -> LayerReference:
        """A reference that is the table itself. The first row is the header."""
        text = io.StringIO()
        csv.writer(text, lineterminator="\n").writerows(rows)
        return cls(name, rows=text.getvalue())

    @classmethod
    def to_file(cls, path: Path, options: str, home: Path | None) -> LayerReference:
        spelled = os.path.abspath(path)
        name = options.partition("layername=")[2].partition("|")[0] or path.name
        if home is not None and Path(spelled) == home:
            spelled = "."
        elif home is not None:
            with suppress(ValueError):  # on another drive
                spelled = os.path.relpath(spelled, home.parent)
        return cls(name, spelled.replace(os.sep, "/"), options)

    @classmethod
    def to(cls, table: QgsVectorLayer | Path, home: Path | None) -> LayerReference:
        """A reference by path, or for a layer that is no file by its id. `home` is the file that
        will hold the note, if there is one."""
        if isinstance(table, Path):
            return cls.to_file(table, "", home)
        if rows := table.customProperty(_ROWS):
            return cls(table.name(), rows=rows)
        if (address := address_of(table)) is None:
            _held_by_scripts[table.id()] = table
            return cls(table.name(), layer_id=table.id())
        return cls.to_file(address.path, _options(table), home)

    def follow(
        self, home: Path | None, layers: Iterable[QgsMapLayer]
    ) -> QgsVectorLayer | Path | None:
        """The layer or its file; None if it is gone. One of the open `layers` is preferred, so
        that unsaved edits count."""
        vectors = [layer for layer in layers if isinstance(layer, QgsVectorLayer)]
        ways = (
            (self.path, lambda: self._at(self.path, home, vectors)),
            (self.layer_id, lambda: self._by_id(vectors)),
            (self.full_path, lambda: self._at(self.full_path, None, vectors)),
            (self.rows, self._as_layer),
        )
        found = (find() for is_given, find in ways if is_given)
        return next((each for each in found if each is not None), None)

    def open(self, home: Path | None, layers: Iterable[QgsMapLayer]) -> QgsVectorLayer | None:
        """As `follow`, but always a layer."""
        found = self.follow(home, layers)
        if isinstance(found, Path):
            found = QgsVectorLayer(str(found), self.name, "ogr")
        return found if found is not None and found.isValid() else None

    def find(self, *given):  # type: ignore[no-untyped-def]  # SHIM
        return self.open(*given)

    def _by_id(self, vectors: list[QgsVectorLayer]) -> QgsVectorLayer | None:
        held = _held_by_scripts.get(self.layer_id)
        if held is not None and not sip.isdeleted(held) and sip.ispyowned(held):
            vectors = [*vectors, held]
        return next((layer for layer in vectors if layer.id() == self.layer_id), None)

    def _at(
        self, spelled: str, home: Path | None, vectors: list[QgsVectorLayer]
    ) -> QgsVectorLayer | Path | None:
        path = Path(spelled)
        if home is not None:
            path = home if spelled == "." else Path(os.path.abspath(home.parent / path))
        if not os.path.exists(path):
            return None
        for layer in sorted(vectors, key=QgsVectorLayer.isEditable, reverse=True):
            own = address_of(layer) if layer.isValid() else None
            if own and identity(own.path) == identity(path) and self._is_read_as(layer, own):
                return layer
        if not self.options:
            return path
        if self.options.startswith("?"):
            layer = QgsVectorLayer(path.as_uri() + self.options, self.name, "delimitedtext")
        else:
            layer = QgsVectorLayer(f"{path}{self.options}", self.name, "ogr")
        return layer if layer.isValid() else None

    def _as_layer(self) -> QgsVectorLayer | None:
        """The rows as a layer. It is read-only, as edits would go when the layer does."""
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

    def _is_read_as(self, layer: QgsVectorLayer, own: Address) -> bool:
        if self.options == _options(layer):
            return True
        named = f"|layername={own.table}" if self.options else ""
        is_it = self.options == named and (bool(named) or own == address_in(own.path))
        return is_it and not layer.subsetString()


def _options(layer: QgsVectorLayer) -> str:
    separator = "?" if layer.providerType() == "delimitedtext" else "|"
    return "".join(layer.source().partition(separator)[1:])
