"""How a note names another layer, such as a set-up's turn table, so that it is found again after
files or projects have moved."""

from __future__ import annotations

import os
import zlib
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple
from weakref import WeakValueDictionary

from qgis.core import QgsFeatureRequest, QgsMapLayer, QgsVectorLayer
from qgis.PyQt import sip

from ....algorithms.network.ids import key
from ...compat import plain
from ..layers.address import Address, address_in, address_of, file_of
from ..layers.datasets import identity
from ..layers.drives import real_path
from ..layers.layer_kinds import turn_tables
from . import held_rows
from .places import path_of, token_of

# A script's temporary layers are in no project, so nothing else can find them by their ids.
_held_by_scripts: WeakValueDictionary[str, QgsVectorLayer] = WeakValueDictionary()
_SEEN = "altroutes_seen"
_KEYS = ("fid", "ogc_fid")
_SAMPLE_ROWS, _SEARCHED_ROWS = 8, 200


class LayerReference(NamedTuple):
    """The ways to find a layer. Those that are not empty are tried in this order."""

    name: str
    path: str = ""
    """From the folder of the file that holds the note, with forward slashes. “.” is that file."""
    options: str = ""
    """What follows the path in the layer's source, such as `|layername=turns`."""
    layer_id: str = ""
    """In a project. The source of a layer that is no file is not kept: it may hold a password."""
    place: str = ""
    """For a note that moves without the file: a token of its full path, as from `places`."""
    full_path: str = ""
    """The same spelled out, as earlier releases did."""
    sample: str = ""
    """Hashes of a few rows. They tell a turn table that was no file when it is added again."""
    rows: str = ""
    """The table itself as CSV, where an import left none in a file."""

    @classmethod
    def to_file(cls, path: Path, options: str, home: Path | None) -> LayerReference:
        spelled = os.path.abspath(path)
        name = options.partition("layername=")[2].partition("|")[0] or path.name
        if home is not None and identity(path) == identity(home):
            spelled = "."
        elif home is not None:
            with suppress(ValueError):  # on another drive
                spelled = os.path.relpath(spelled, _real(home).parent)
        return cls(name, spelled.replace(os.sep, "/"), options)

    @classmethod
    def to(cls, table: QgsVectorLayer | Path, home: Path | None) -> LayerReference:
        """A reference by path, or for a layer that is no file by its id. `home` is the file that
        will hold the note, if there is one."""
        if isinstance(table, Path):
            return cls.to_file(table, "", home)
        if rows := held_rows.rows_behind(table):
            return cls(table.name(), rows=rows)
        if (address := address_of(table)) is None:
            _held_by_scripts[table.id()] = table
            table.setProperty(_SEEN, True)
            sample = _row_hashes(table, _SAMPLE_ROWS) if turn_tables([table]) else ()
            return cls(table.name(), layer_id=table.id(), sample=" ".join(sorted(sample)))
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
            (self.place, lambda: self._by_place(vectors)),
            (self.full_path, lambda: self._at(self.full_path, None, vectors)),
            (self.sample, lambda: self._by_sample(vectors)),
            (self.rows, lambda: held_rows.as_layer(self.name, self.rows)),
        )
        found = (find() for is_given, find in ways if is_given)
        return next((each for each in found if each is not None), None)

    def open(self, home: Path | None, layers: Iterable[QgsMapLayer]) -> QgsVectorLayer | None:
        """As `follow`, but always a layer."""
        found = self.follow(home, layers)
        if isinstance(found, Path):
            found = QgsVectorLayer(str(found), self.name, "ogr")
        return found if found is not None and found.isValid() else None

    def _by_id(self, vectors: list[QgsVectorLayer]) -> QgsVectorLayer | None:
        held = _held_by_scripts.get(self.layer_id)
        if held is not None and not sip.isdeleted(held) and sip.ispyowned(held):
            vectors = [*vectors, held]
        layer = next((layer for layer in vectors if layer.id() == self.layer_id), None)
        if layer is None or not (self.sample or self.rows) or layer.providerType() != "memory":
            return layer
        # A project brings its temporary layers back empty, and without Qt's own properties.
        return layer if layer.dataProvider().featureCount() or layer.property(_SEEN) else None

    def _by_place(self, vectors: list[QgsVectorLayer]) -> QgsVectorLayer | Path | None:
        files = (file for layer in vectors if (file := file_of(layer)))
        in_use = next((str(file) for file in files if token_of(file) == self.place), "")
        path = in_use or path_of(self.place)
        return self._at(path, None, vectors) if path else None

    def _by_sample(self, vectors: list[QgsVectorLayer]) -> QgsVectorLayer | None:
        """The one open turn table that has most of the rows."""
        sample = set(self.sample.split())
        alike = [
            layer
            for layer in turn_tables(vectors)
            if 2 * len(sample & _row_hashes(layer, _SEARCHED_ROWS)) > len(sample)
        ]
        return alike[0] if len({layer.source() for layer in alike}) == 1 else None

    def _at(
        self, spelled: str, home: Path | None, vectors: list[QgsVectorLayer]
    ) -> QgsVectorLayer | Path | None:
        paths = [Path(spelled)]
        if home is not None and spelled == ".":
            paths = [home]
        elif home is not None:
            paths = [Path(os.path.abspath(own.parent / spelled)) for own in (_real(home), home)]
        if (path := next(filter(os.path.exists, paths), None)) is None:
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

    def _is_read_as(self, layer: QgsVectorLayer, own: Address) -> bool:
        if self.options == _options(layer):
            return True
        named = f"|layername={own.table}" if self.options else ""
        is_it = self.options == named and (bool(named) or own == address_in(own.path))
        return is_it and not layer.subsetString()


def _real(file: Path) -> Path:
    """The file behind a link to it. Links to folders stay, as paths through them are the user's."""
    return real_path(file) if file.is_symlink() else file


def _row_hashes(table: QgsVectorLayer, most: int) -> set[str]:
    """Of the first rows, and equal in any format: saving may add a key, and change a type."""
    names = sorted(table.fields().names(), key=str.lower)
    indices = [table.fields().indexOf(name) for name in names if name.lower() not in _KEYS]
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry).setLimit(most)
    rows = ([key(plain(row[i])) or "" for i in indices] for row in table.getFeatures(request))
    return {f"{zlib.crc32(repr(row).encode()):08x}" for row in rows}


def _options(layer: QgsVectorLayer) -> str:
    separator = "?" if layer.providerType() == "delimitedtext" else "|"
    return "".join(layer.source().partition(separator)[1:])
