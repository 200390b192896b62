"""When and how a GeoPackage may be read in whole columns."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from osgeo import gdal, ogr

_GDAL = int(gdal.VersionInfo())
_ROW_BY_ROW = "OGR_GPKG_STREAM_BASE_IMPL"


def is_plain_table(dataset: Any, layer: Any, names: Sequence[str]) -> bool:
    """Whether reading this table in whole columns gives what QGIS shows. In a view, or with no key,
    a row's id depends on how it is read; and SQLite lets a short integer outgrow its type."""
    name = layer.GetName().replace("'", "''")
    if not layer.GetFIDColumn() or not _count(
        dataset, "sqlite_master", f"type = 'table' AND name = '{name}'"
    ):
        return False
    fields = [field for field in layer.schema if field.GetName() in names]
    limited = {ogr.OFSTInt16: "BETWEEN -32768 AND 32767", ogr.OFSTBoolean: "IN (0, 1)"}
    beyond = [
        f"{_quoted(field.GetName())} NOT {limited[field.GetSubType()]}"
        for field in fields
        if field.GetSubType() in limited
    ]
    return not beyond or not _count(dataset, layer.GetName(), " OR ".join(beyond))


def is_racy(dataset: Any, layer: Any, subset: str) -> bool:
    """Whether GDAL's threads make it unsafe to read this table at full speed. Unless its keys are
    1, 2, 3 and so on, GDAL fills its columns on a second thread, and before 3.12 may hand them over
    unfinished, or crash. Early 3.8 fails on any keys."""
    if _GDAL >= 3120000:
        return False
    rows, table, key = layer.GetFeatureCount(), layer.GetName(), _quoted(layer.GetFIDColumn())
    return (
        bool(subset)
        or 3080000 <= _GDAL < 3080300
        or _count(dataset, table, f"{key} < 1 OR {key} > {rows}") > 0
        or _count(dataset, table, f"{key} IN (1, {rows})") < 2
    )


@contextmanager
def row_by_row(is_wanted: bool) -> Iterator[None]:
    """Have GDAL fill a GeoPackage's columns on this thread, at half the speed."""
    before = gdal.GetThreadLocalConfigOption(_ROW_BY_ROW, None)
    gdal.SetThreadLocalConfigOption(_ROW_BY_ROW, "YES" if is_wanted else before)
    try:
        yield
    finally:
        gdal.SetThreadLocalConfigOption(_ROW_BY_ROW, before)


def _count(dataset: Any, table: str, condition: str) -> int:
    found = dataset.ExecuteSQL(
        " ".join(["SELECT count(*) FROM", _quoted(table), "WHERE", condition])
    )
    if found is None:
        raise RuntimeError(condition)
    try:
        return found.GetNextFeature().GetField(0)
    finally:
        dataset.ReleaseResultSet(found)


def _quoted(name: str) -> str:
    return '"{}"'.format(name.replace('"', '""'))
