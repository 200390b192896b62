"""Notes kept with a layer: plain JSON, such as a network's set-up.

A GeoPackage holds them in its table's metadata, and any other file in a small file beside it, so
they move with the data. A layer with no file holds them as a property, which the project saves.
"""

from __future__ import annotations

import json
import os
from contextlib import suppress
from pathlib import Path
from typing import Any, Callable, TypeVar

from qgis.core import QgsMapLayer

from ....algorithms.errors import InputError
from ...i18n import tr
from ..layers.address import Address, address_in, address_of
from ..layers.datasets import NOTES_SUFFIX
from ..layers.drives import patiently, real_path
from .places import token_of

Notes = dict[str, Any]
Note = TypeVar("Note")
BAD_DATA = AttributeError, LookupError, TypeError, ValueError
"""What parsing a note raises if it is damaged."""

_KEY = "ALTROUTES"
_PROPERTY = "altroutes/notes"
_MOST_BYTES = 1 << 29
"""A set-up may hold the whole turn table of an import."""


class DamagedNote(InputError):
    """A note that is JSON, but not what it should be."""


def read_note(
    layer: QgsMapLayer, key: str, parse: Callable[[Any], Note], newest: int | None = None
) -> Note | None:
    """One of a layer's notes, parsed; None if it has none. `newest` is the highest version that
    `parse` knows, for a note that has one."""
    note = read_notes(layer, key).get(key)
    if note is None:
        return None
    try:
        if newest is None or note.get("version", 1) <= newest:
            return parse(note)
    except BAD_DATA:
        text = tr("The settings that were saved with {layer} are damaged.")
        raise DamagedNote(text.format(layer=layer.name())) from None
    text = tr("{layer} has settings from a newer Alternative Routing. Update the plugin.")
    raise InputError(text.format(layer=layer.name()))


def read_optional_note(
    layer: QgsMapLayer | None, key: str, parse: Callable[[Any], Note], newest: int | None = None
) -> Note | None:
    """A note without which its layer is whole: None also if it cannot be read."""
    try:
        return None if layer is None else read_note(layer, key, parse, newest)
    except InputError:
        return None


def read_notes(layer: QgsMapLayer, key: str = "") -> Notes:
    """The notes of a layer's file, or if that has none under `key`, those on the layer. The file
    goes first, as a pasted style brings another layer's notes along, unless those on the layer
    stand in for a file that could not be written."""
    address, own = address_of(layer), str(layer.customProperty(_PROPERTY) or "")
    if address and _stand_in_mark(address) in own:
        return read_from_layer(layer)
    notes = read_from_file(address.path, address.table) if address else {}
    return notes if (key in notes if key else notes) else read_from_layer(layer)


def read_from_layer(layer: QgsMapLayer) -> Notes:
    return _parsed(str(layer.customProperty(_PROPERTY) or "{}"), layer.name())


def store_on_layer(layer: QgsMapLayer, notes: Notes) -> None:
    """Replace the notes on a layer. It signals `customPropertyChanged`, which the panel hears."""
    if notes:
        if address := address_of(layer):
            notes = {**notes, "instead_of": _stand_in_mark(address)}
        layer.setCustomProperty(_PROPERTY, json.dumps(notes))
    else:
        layer.removeCustomProperty(_PROPERTY)
        layer.customPropertyChanged.emit(_PROPERTY)


def notes_file(path: Path) -> Path:
    """Where the notes are of a file that is no GeoPackage."""
    beside = path.with_name(path.name + NOTES_SUFFIX)
    if path.is_symlink() and path.exists() and not beside.exists():
        return notes_file(real_path(path))
    return beside


def orphaned_notes(path: Path) -> dict[str, Notes]:
    """The notes in a file's folder whose own file is gone, as after renaming it, by file name."""
    found = {}
    with suppress(OSError):
        for file in [] if path.suffix.lower() == ".gpkg" else path.parent.glob("*" + NOTES_SUFFIX):
            owner = file.with_name(file.name[: -len(NOTES_SUFFIX)])
            if owner.suffix.lower() in (path.suffix.lower(), "") and not owner.exists():
                with suppress(InputError):
                    found[file.name] = _object(_beside(owner).get("", {}), file.name)
    return found


def _stand_in_mark(address: Address) -> str:
    return token_of(address.path / address.table)


def read_from_file(path: Path, table: str = "") -> Notes:
    if path.suffix.lower() == ".gpkg":
        return _parsed(_metadata(path, table) or "{}", path.name)
    return _object(_beside(path).get(address_in(path, table).table, {}), notes_file(path).name)


def store_in_file(path: Path, table: str, notes: Notes) -> None:
    """Replace that table's notes, and change no feature. Raises OSError if it cannot."""
    if path.suffix.lower() == ".gpkg":
        _metadata(path, table, json.dumps(notes))
        return
    entry, file = address_in(path, table).table, notes_file(path)
    entries = {**(_beside(path) if entry else {}), entry: notes}
    draft = file.with_name(f"{file.name}.{os.getpid()}.part")
    try:
        draft.write_text(json.dumps(entries, indent=2, ensure_ascii=False), "utf-8")
        patiently(lambda: os.replace(draft, file))
    finally:
        draft.unlink(missing_ok=True)


def _beside(path: Path) -> Notes:
    file = notes_file(path)
    try:
        with file.open("rb") as stream:
            entries = _parsed(stream.read(min(file.stat().st_size, _MOST_BYTES)), file.name)
    except FileNotFoundError:
        return {}
    except OSError:
        raise _damaged(file.name) from None
    # A file that was typed may leave out the levels that hold only one thing.
    if "values" in entries:
        entries = {"setup": entries}
    return {address_in(path).table: entries} if "setup" in entries else entries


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
