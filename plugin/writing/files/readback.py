"""Reading a new file back. Most of GDAL's drivers say nothing when the disk fills."""

from __future__ import annotations

import os
import zipfile
from pathlib import Path
from typing import Any

from osgeo import gdal

from ....algorithms.errors import InputError
from ...i18n import tr
from ...reading.layers.address import plain_name
from ...reading.layers.gdal_errors import failures
from ...reading.layers.shapefile import check_shapefile

# A file that is cut short can still have all its rows, but not its last line.
_ENDINGS = {
    ".csv": b"\n",
    ".sql": b"COMMIT;",
    ".gml": b"FeatureCollection>",
    ".kml": b"</kml>",
    ".geojson": b"}",
    ".pdf": b"%%EOF",
    ".png": b"IEND\xaeB`\x82",
}
_WRITE_ONLY = (".sql", ".pdf", ".png")
_ZIPS = (".xlsx", ".ods", ".kmz")
_DATABASES = (".gpkg", ".sqlite", ".gdb")


def check_whole(path: Path, table: str = "", rows: int = 0) -> None:
    """Raises OSError unless the file ends as its format must, and has at least so many rows."""
    suffix = path.suffix.lower()
    if suffix == ".shp":
        path = _shapefile(path)
    if suffix in _ENDINGS and not _ends_with(path, _ENDINGS[suffix]):
        raise _cut_short()
    if suffix in _ZIPS and not zipfile.is_zipfile(path):
        raise _cut_short()
    # A list of features, one a line, is an empty file when there are none.
    if suffix in _WRITE_ONLY or (not rows and suffix == ".json" and path.is_file()):
        return
    found = count_rows(path, table)
    if found is None:
        raise _cut_short()
    check_count(found, rows)


def check_count(found: int, rows: int) -> None:
    if found < rows:
        raise OSError(tr("it holds only {found:,} of {rows:,} rows").format(found=found, rows=rows))


def count_rows(path: Path, table: str = "") -> int | None:
    """By reading them, since a header may promise more. None if the file cannot be read."""
    count = None
    with failures() as faults:
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_READONLY)
        layer = None if dataset is None else _layer(dataset, table, path)
        if layer is not None:
            layer.SetAttributeFilter("1 = 1")
            count = layer.GetFeatureCount()
            if count and not layer.GetLayerDefn().GetFieldCount():
                count = None  # a .dbf with a blank header
        elif dataset is not None and path.suffix.lower() not in _DATABASES:
            count = 0  # an empty sheet is left out
    layer = dataset = None
    return None if faults else count


def _layer(dataset: Any, table: str, path: Path) -> Any:
    """SQLite's driver changes names, and does not list a table that has no geometry."""
    count = dataset.GetLayerCount()
    if table or not count:
        name = table or path.name.split(".")[0]
        for spelling in (name, plain_name(name)):
            if (layer := dataset.GetLayerByName(spelling)) is not None:
                return layer
    return dataset.GetLayer(count - 1 if table else 0) if count else None


def _shapefile(path: Path) -> Path:
    """Its main file: a table has only a .dbf, and GDAL spells suffixes in lower case."""
    parts = [path.with_suffix(suffix) for suffix in (".shp", ".dbf", ".prj", ".cpg")]
    main = next(filter(Path.exists, [path, *parts[:2]]), path)
    try:
        check_shapefile(main)
    except InputError:
        raise _cut_short() from None
    if not parts[1].exists() or any(part.exists() and not part.stat().st_size for part in parts):
        raise _cut_short()
    return main


def _ends_with(path: Path, ending: bytes) -> bool:
    with path.open("rb") as stream:
        stream.seek(max(stream.seek(0, os.SEEK_END) - 64, 0))
        tail = stream.read()
    return tail.endswith(ending) or tail.rstrip().endswith(ending)


def _cut_short() -> OSError:
    return OSError(tr("the file was cut short, as when a disk is full"))
