"""How a layer reads its file, and whether that file has changed."""

from __future__ import annotations

import os
import time
import zlib
from collections.abc import Hashable
from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsFields, QgsProviderRegistry, QgsVectorLayer

from . import drives
from .datasets import family

SETTLING_S = 0.1
"""The age from which a file has a stamp. Times move in ticks, so a younger may change unseen."""

_MOST_LOG_BYTES = 1 << 24
_START_BYTES = 1 << 20
_PLAIN_URI = {"path", "layerName", "layerId", "subset", "databaseName"}


@dataclass(frozen=True)
class LayerFile:
    """How a layer reads its file, as plain values that any thread may use. Unlike an `Address`
    it opens nothing to make, and it reaches into archives."""

    uri: str
    path: Path
    member: str | None
    """If `path` is an archive, the file in it; empty for the archive as a whole."""
    layer: str | int | None
    """The table's name or position, if the source gives one."""
    driver: str
    encoding: str
    subset: str
    own_fields: frozenset[str]
    """The fields that are neither joined nor virtual."""
    is_as_stored: bool
    """Whether the layer shows the file as it is, with no edits and no opening options."""

    @classmethod
    def of(cls, layer: QgsVectorLayer | None) -> LayerFile | None:
        """How this layer reads its file; None unless GDAL or the provider of delimited text reads
        it from a disk."""
        if layer is None or layer.providerType() not in ("ogr", "delimitedtext"):
            return None
        uri = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
        path, prefix = uri.get("path") or "", uri.get("vsiPrefix")
        if not layer.isValid() or not os.path.exists(path):
            return None
        fields, own = layer.fields(), QgsFields.FieldOrigin.OriginProvider
        return cls(
            layer.dataProvider().dataSourceUri(),
            Path(path),
            (uri.get("vsiSuffix") or "").strip("/\\") if prefix else None,
            uri.get("layerName") or (uri["layerId"] if type(uri.get("layerId")) is int else None),
            layer.storageType(),
            layer.dataProvider().encoding(),
            layer.subsetString(),
            frozenset(f.name() for i, f in enumerate(fields) if fields.fieldOrigin(i) == own),
            not layer.isEditable() and not any(uri[part] for part in uri.keys() - _PLAIN_URI),
        )


def stamp(path: Path) -> Hashable | None:
    """A value that differs after any change to a file, its sidecars or a folder's files. None
    while that cannot be relied on."""
    try:
        parts = _parts(path)
        stats = [part.stat() for part in parts]
        starts = tuple(map(_start_of, parts)) if drives.ON_WINDOWS else ()
        log = _log_of_changes(path)
    except OSError:
        return None
    if log is None or not all(_is_settled(t) for s in stats for t in (s.st_mtime, s.st_ctime)):
        return None
    return log, starts, tuple((s.st_ino, s.st_size, s.st_mtime_ns, s.st_ctime_ns) for s in stats)


def _parts(path: Path) -> list[Path]:
    if path.is_dir():
        return sorted(part for part in path.iterdir() if part.suffix != ".lock")
    return family(path, only_content=True) or [path]


def _start_of(file: Path) -> int:
    """A checksum of a file's first bytes, which in a GeoPackage hold a count of its changes.

    On Windows the times do not tell all: a copy brings its time along, `st_ctime` is that of
    creation, and a share may not move a time while the writer has the file open. Elsewhere they
    do, and closing a GeoPackage would release the locks that SQLite holds on it.
    """
    if not file.is_file():
        return 0
    with file.open("rb") as stream:
        return zlib.crc32(stream.read(_START_BYTES))


def _log_of_changes(path: Path) -> int | None:
    """A checksum of SQLite's write-ahead log; None if that is too long to go through.

    The log lies beside the real file, not beside a link to it. It is written over in place, and
    Windows need not move a file's time while its writer has it open.
    """
    log = Path(f"{drives.real_path(path)}-wal")
    if not log.exists():
        return 0
    return zlib.crc32(log.read_bytes()) if log.stat().st_size <= _MOST_LOG_BYTES else None


def _is_settled(changed: float) -> bool:
    """Whether a file's time is old enough that the next change would move it. Where a file system
    keeps whole seconds, its tick may be two of them."""
    return abs(time.time() - changed) >= SETTLING_S * (25 if changed.is_integer() else 1)
