"""Things that go wrong while a tool writes, and a look at what is left."""

import os
import resource
import sqlite3
from contextlib import closing, contextmanager
from pathlib import Path
from unittest import mock

from osgeo import gdal
from qgis.core import (
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
)

from altroutes.plugin.reading.layers import drives

from .tools import Feedback


class Interrupted(Feedback):
    """Says Cancel from the nth time that a tool asks, or raises an error then."""

    def __init__(self, nth=float("inf"), error=None):
        super().__init__()
        self.asked, self._nth, self._error = 0, nth, error

    def isCanceled(self):
        self.asked += 1
        if self.asked == self._nth and self._error:
            raise self._error
        return self.asked >= self._nth and not self._error


@contextmanager
def full_disk(size):
    """No file grows beyond this size."""
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)


def open_files():
    with os.scandir("/proc/self/fd") as handles:
        return [os.readlink(handle) for handle in handles]


@contextmanager
def windows(refused=lambda source, target: False):
    """A file that is open cannot be renamed, nor one that is `refused`. Yields the moves tried."""
    replace, moves = os.replace, []

    def strict(source, target):
        source, target = Path(source), Path(target)
        if source != target and (source, target) not in moves:
            moves.append((source, target))
        held = any(f"{file}/".startswith((f"{source}/", f"{target}/")) for file in open_files())
        if held or refused(source, target):
            raise PermissionError(13, "The process cannot access the file")
        replace(source, target)

    with mock.patch("os.replace", strict), mock.patch.object(drives, "_WAITS_S", ()):
        yield moves


def snapshot(folder):
    """Every folder, and every file's bytes. A rollback leaves other bytes in a database's free
    pages, so of those it takes all that is in their tables."""
    return {str(path.relative_to(folder)): _stored(path) for path in folder.rglob("*")}


def _stored(path):
    if path.suffix not in (".gpkg", ".sqlite") or path.is_dir():
        return path.read_bytes() if path.is_file() else None
    with closing(sqlite3.connect(f"{path.as_uri()}?immutable=1", uri=True)) as database:
        schema = database.execute("SELECT * FROM sqlite_master").fetchall()
        tables = [name for kind, name, _, page, _ in schema if kind == "table" and page]
        return schema, [database.execute(f'SELECT * FROM "{name}"').fetchall() for name in tables]


def largest(folder):
    return max((path.stat().st_size for path in folder.rglob("*") if path.is_file()), default=0)


def content(uri):
    """A layer's rows as GDAL reads them."""
    path, _, table = uri.partition("|layername=")
    if not os.path.exists(path):
        path = path.replace(".shp", ".dbf")
    dataset = gdal.OpenEx(path, gdal.OF_VECTOR)
    layer = dataset.GetLayerByName(table) if table else dataset.GetLayer(0)
    return [(row.items(), row.geometry() and row.geometry().ExportToWkt()) for row in layer or ()]


def table(path, name):
    """An output as the dialog's “Save to GeoPackage” spells it."""
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


def appended(uri, provider=""):
    """An output as the dialog's “Append to Layer” gives it, with fields matched by name."""
    layer, mapping = QgsVectorLayer(uri, "", provider or "ogr"), QgsRemappingSinkDefinition()
    mapping.setDestinationFields(layer.fields())
    for name in set(layer.fields().names()) - {"fid", "ogc_fid", "OBJECTID", "id"}:
        mapping.addMappedField(name, QgsProperty.fromField(name))
    output = QgsProcessingOutputLayerDefinition(f"{provider}://{uri}" if provider else uri)
    output.setRemappingDefinition(mapping)
    return output
