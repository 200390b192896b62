"""Where a layer's data lives: a table in a file, or on a server."""

from __future__ import annotations

import os
import re
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsDataSourceUri, QgsMapLayer, QgsProviderRegistry

from .datasets import format_of

FILE_PROVIDERS = ("ogr", "delimitedtext")


class Address(NamedTuple):
    """A table in a file or on a server."""

    store: Path | QgsDataSourceUri
    table: str = ""
    """The table's name; empty for a file's first or only one."""
    query: str = ""
    """Text that names further tables which this one is made from, such as SQL."""

    @property
    def path(self) -> Path:
        """The file; an empty path for a server."""
        return self.store if isinstance(self.store, Path) else Path()


def address_of(layer: QgsMapLayer | None) -> Address | None:
    """The file and table that a layer reads; None for a layer that is no file on a disk."""
    if layer is None or layer.providerType() not in FILE_PROVIDERS:
        return None
    uri = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    if uri.get("vsiPrefix") or not os.path.exists(uri.get("path") or ""):
        return None
    path, table = Path(os.path.abspath(uri["path"])), uri.get("layerName") or ""
    if path.is_dir() and (path / f"{table}.shp").is_file():
        return Address(path / f"{table}.shp")
    return address_in(path, table, uri.get("layerId") or 0)


def address_in(path: Path, table: str = "", index: int = 0) -> Address:
    """The address of a table in a file, the same however the table was chosen. It has a name only
    where the format may hold several tables, as otherwise that follows a file that may be
    renamed."""
    if not format_of(path).has_tables:
        return Address(path)
    return Address(path, table or "".join(table_names(path)[int(index) :][:1]))


def file_of(layer: QgsMapLayer | None) -> Path | None:
    address = address_of(layer)
    return address and address.path


def table_names(path: Path) -> list[str]:
    """A file's tables. The first is the one that a bare path opens. Empty if it cannot be read."""
    from osgeo import gdal

    from .gdal_errors import failures

    with failures():
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_READONLY)
        count = 0 if dataset is None else dataset.GetLayerCount()
        return [dataset.GetLayer(index).GetName() for index in range(count)]
    return []


def plain_name(table: str) -> str:
    """A table's name as some formats store it: “My-roads” as my_roads."""
    return re.sub(r"[-#']", "_", table.casefold())
