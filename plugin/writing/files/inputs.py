"""All the tables that a layer is read from, so that no output replaces one of them."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Callable, Optional

from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsVirtualLayerDefinition,
)
from qgis.PyQt.QtCore import QUrl

from ...reading.layers.address import Address, address_in, plain_name, table_names
from ...reading.layers.datasets import format_of, overlap

Finder = Callable[[str], Optional[QgsMapLayer]]
"""The layer with this id."""

_DATABASES = ("postgres", "mssql", "oracle", "hana", "db2")
# As in /vsizip/{roads.zip}/roads.shp, CSV:turns.txt and GPKG:city.gpkg:photo.
_PREFIX = re.compile(r"^(?:/vsi(?!mem)\w+/|[A-Za-z]\w+:)+")
_DEEPEST = 8


def tables_of(layer: QgsMapLayer, find: Finder, depth: int = 0) -> Iterator[Address]:
    """A layer's own table, and those of the layers that it is joined to or made of."""
    yield from tables_at(layer.providerType(), layer.source(), find, depth)
    if isinstance(layer, QgsVectorLayer) and depth < _DEEPEST:
        others = [join.joinLayer() for join in layer.vectorJoins()]
        if layer.providerType() == "virtual":
            others += [find(other.layerId()) for other in layer.dataProvider().dependencies()]
        for other in others:
            if other is not None:
                yield from tables_of(other, find, depth + 1)


def tables_at(provider: str, uri: str, find: Finder, depth: int = 0) -> Iterator[Address]:
    """The tables behind a provider's source."""
    if provider == "virtual":
        parts = QgsVirtualLayerDefinition.fromUrl(QUrl.fromEncoded(uri.encode())).sourceLayers()
        for part in parts if depth < _DEEPEST else ():
            if not part.isReferenced():
                yield from tables_at(part.provider(), part.source(), find, depth + 1)
            elif (layer := find(part.reference())) is not None:
                yield from tables_of(layer, find, depth + 1)
    elif provider in (*_DATABASES, "spatialite"):
        source = QgsDataSourceUri(uri)
        store = Path(source.database()) if provider == "spatialite" else source
        yield Address(store, source.table(), source.table() * source.table().startswith("("))
    elif provider != "memory":
        decoded = QgsProviderRegistry.instance().decodeUri(provider, uri)
        name = decoded.get("path") or uri
        if path := _on_disk(name) or (uri.startswith("/vsi") and Path(name)):
            table = decoded.get("layerName") or ""
            yield from _in_file(path, table, decoded.get("layerId") or 0, decoded.get("subset"))


def replaces(output: Address, read: Address) -> bool:
    """Whether writing `output`, which without a table is a whole file, may change `read`."""
    mine, theirs = output.store, read.store
    if isinstance(mine, Path) and isinstance(theirs, Path):
        if not overlap(mine, theirs):
            return False
        if not (output.table and read.table) or not format_of(mine).writes_tables:
            return True
    elif isinstance(mine, Path) or isinstance(theirs, Path) or _differ(mine, theirs, read.query):
        return False
    named = re.search(rf"(?<!\w){re.escape(output.table)}(?!\w)", read.query, re.IGNORECASE)
    return bool(named) or plain_name(output.table) == plain_name(read.table)


def _differ(one: QgsDataSourceUri, other: QgsDataSourceUri, query: str) -> bool:
    """A server has many names, and a service may stand for any database: those prove nothing."""
    pairs = [(one.database(), other.database()), (one.port(), other.port())]
    pairs += [] if query else [(one.schema(), other.schema())]
    return any(a and b and a.casefold() != b.casefold() for a, b in pairs)


def _on_disk(text: str) -> Path | None:
    """The file or folder itself, or the archive that holds it."""
    bare = re.sub(r'[{}"]', "", _PREFIX.sub("", text))
    with suppress(OSError, ValueError):
        for name in filter(None, (text, bare, bare.rpartition(":")[0])):
            if Path(name).exists():
                return Path(name)
        return next(filter(Path.is_file, Path(bare).parents), None)
    return None


def _in_file(path: Path, table: str, index: int, subset: str | None) -> Iterator[Address]:
    suffix = path.suffix.lower()
    if suffix == ".vrt":
        yield from _behind_vrt(path)
    elif path.is_dir() and suffix != ".gdb":
        table = table or "".join(table_names(path)[index : index + 1])
        yield from (Address(file) for file in path.iterdir() if file.stem.lower() == table.lower())
    elif format_of(path).writes_tables:
        table = address_in(path, table, index).table
        yield Address(path, table, f"{subset or ''} {_view_sql(path, table)}")
    else:
        yield Address(path, table)


def _behind_vrt(path: Path) -> Iterator[Address]:
    from osgeo import gdal

    from ...reading.layers.gdal_errors import failures

    files = [path]
    with failures():
        if (dataset := gdal.OpenEx(str(path))) is not None:
            files += filter(None, map(_on_disk, dataset.GetFileList() or ()))
    texts = [file.read_bytes() for file in files if file.suffix.lower() == ".vrt"]
    # A file's name is no mention of a table.
    query = re.sub(
        r"<SrcDataSource.*?</SrcDataSource>", "", b" ".join(texts).decode("utf-8", "replace")
    )
    yield from (Address(file, path.name, query) for file in files)


def _view_sql(path: Path, table: str) -> str:
    """If the table is a view, the definitions of all the file's views, as one may use another."""
    from osgeo import gdal

    from ...reading.layers.gdal_errors import failures

    views = {}
    with failures():
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR, ["GPKG", "SQLite"])
        sql = "SELECT name, sql FROM sqlite_master WHERE type = 'view'"
        if dataset is not None and (rows := dataset.ExecuteSQL(sql)) is not None:
            views = {row.GetField(0).casefold(): row.GetField(1) for row in rows}
            dataset.ReleaseResultSet(rows)
    return " ".join(views.values()) if table.casefold() in views else ""
