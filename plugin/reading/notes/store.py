"""Notes kept with a layer: plain JSON, such as a network's set-up.

A GeoPackage holds them in its table's metadata, and any other file in a small file beside it, so
they move with the data. A layer with no file holds them as a property, which the project saves.
"""

from __future__ import annotations

import json
import os
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsMapLayer, QgsProviderRegistry

from ....algorithms.errors import InputError
from ...i18n import tr

Notes = dict[str, Any]

_KEY = "ALTROUTES"
_PROPERTY = "altroutes/notes"
_MANY_TABLES = (".gpkg", ".gdb", ".sqlite", ".db", ".gml", ".kml", ".xlsx", ".ods", ".zip")
_MOST_BYTES = 1 << 29
"""A set-up may hold the whole turn table of an import."""


class Location(NamedTuple):
    path: Path
    table: str = ""
    """Empty for the first or only one."""


def location_of(layer: QgsMapLayer) -> Location | None:
    """None for a layer that is no file on a disk."""
    if layer.providerType() not in ("ogr", "delimitedtext"):
        return None
    uri = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    if uri.get("vsiPrefix") or not os.path.exists(uri.get("path") or ""):
        return None
    path, table = Path(os.path.abspath(uri["path"])), uri.get("layerName") or ""
    if path.is_dir() and (path / f"{table}.shp").is_file():
        return Location(path / f"{table}.shp")
    if path.suffix.lower() not in _MANY_TABLES:
        return Location(path)
    return Location(path, table or _table_name(path, uri.get("layerId") or 0))


def first_table(path: Path) -> str:
    """As `Location.table` spells it."""
    return _table_name(path, 0) if path.suffix.lower() in _MANY_TABLES else ""


def read_notes(layer: QgsMapLayer) -> Notes:
    """Those on the layer go before those of its file."""
    if notes := read_from_layer(layer):
        return notes
    location = location_of(layer)
    return read_from_file(*location) if location else {}


def read_from_layer(layer: QgsMapLayer) -> Notes:
    return _parsed(str(layer.customProperty(_PROPERTY) or "{}"), layer.name())


def store_on_layer(layer: QgsMapLayer, notes: Notes) -> None:
    """Either way the layer signals `customPropertyChanged`, by which the panel hears of it."""
    if notes:
        layer.setCustomProperty(_PROPERTY, json.dumps(notes))
    else:
        layer.removeCustomProperty(_PROPERTY)
        layer.customPropertyChanged.emit(_PROPERTY)


def notes_file(path: Path) -> Path:
    """Where the notes are of a file that is no GeoPackage."""
    return path.with_name(f"{path.name}.altroutes.json")


def read_from_file(path: Path, table: str = "") -> Notes:
    if path.suffix.lower() == ".gpkg":
        return _parsed(_metadata(path, table) or "{}", path.name)
    return _object(_beside(path).get(_entry(path, table), {}), notes_file(path).name)


def store_in_file(path: Path, table: str, notes: Notes) -> None:
    """Replaces that table's notes, and changes no feature. Raises OSError if it cannot."""
    if path.suffix.lower() == ".gpkg":
        _metadata(path, table, json.dumps(notes))
        return
    entry, file = _entry(path, table), notes_file(path)
    entries = {**(_beside(path) if entry else {}), entry: notes}
    draft = file.with_name(f"{file.name}.{os.getpid()}.part")
    try:
        draft.write_text(json.dumps(entries, indent=2, ensure_ascii=False), "utf-8")
        draft.replace(file)
    finally:
        draft.unlink(missing_ok=True)


def _entry(path: Path, table: str) -> str:
    """Where a format has one table, that is named after the file, which may be renamed."""
    return table if table and path.suffix.lower() in _MANY_TABLES else first_table(path)


def _beside(path: Path) -> Notes:
    file = notes_file(path)
    try:
        with file.open("rb") as stream:
            return _parsed(stream.read(min(file.stat().st_size, _MOST_BYTES)), file.name)
    except FileNotFoundError:
        return {}
    except OSError:
        raise _damaged(file.name) from None


def _parsed(text: str | bytes, holder: str) -> Notes:
    try:
        return _object(json.loads(text), holder)
    except (ValueError, RecursionError):
        raise _damaged(holder) from None


def _object(value: Any, holder: str) -> Notes:
    if not isinstance(value, dict):
        raise _damaged(holder)
    return value


def _damaged(holder: str) -> InputError:
    text = tr(
        "The settings saved in {holder} cannot be read. Save the network's set-up again, with "
        "“Use the network's set-up” unticked."
    )
    return InputError(text.format(holder=holder))


def _table_name(path: Path, index: int) -> str:
    from osgeo import gdal

    from ..layers.gdal_errors import failures

    with failures():
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_READONLY)
        layer = None if dataset is None else dataset.GetLayer(int(index))
        return "" if layer is None else layer.GetName()
    return ""


def _metadata(path: Path, table: str, new: str | None = None) -> str | None:
    """Our item of a GeoPackage table's metadata, after replacing it if `new` is given."""
    from osgeo import gdal

    from ..layers.gdal_errors import failures

    text = None
    with failures() as faults:
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | (gdal.OF_UPDATE if new else 0))
        layer = None if dataset is None else dataset.GetLayer(table or 0)
        if layer is not None:
            if new:
                layer.SetMetadataItem(_KEY, new)
            text = layer.GetMetadataItem(_KEY)
        layer = dataset = None  # closes the file, which is when GDAL writes
    if new and (faults or _metadata(path, table) != new):
        raise OSError(faults[0] if faults else tr("it was not written"))
    return text
