"""A set-up as it is saved with a layer. Every later release must go on reading version 1.

    {"version": 1, "values": {"DIRECTION_FIELD": "oneway"}, "turns": {"name": …, "path": …}}

`values` goes by the tools' parameter names, and holds only what is not the default.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from qgis.core import QgsMapLayer, QgsProject

from ....algorithms.errors import InputError
from ...i18n import tr
from ..layers.address import address_of
from ..notes.reference import LayerReference
from ..notes.store import DamagedNote, Notes, newer, read_note, store_in_file, store_on_layer
from .setup import NAMES, Setup, as_stored, from_stored

VERSION = 1
_KEY = "setup"


@dataclass(frozen=True)
class SavedSetup:
    setup: Setup = field(default_factory=Setup)
    turns: LayerReference | None = None

    @property
    def notes(self) -> Notes:
        turns = self.turns and {name: text for name, text in self.turns._asdict().items() if text}
        return {_KEY: {"version": VERSION, "values": as_stored(self.setup), "turns": turns}}


def saved_setup(layer: QgsMapLayer) -> SavedSetup | None:
    """The set-up that was saved with a layer, if any."""

    def parse(note: dict[str, Any]) -> SavedSetup:
        if note["values"].keys() - NAMES.values():
            raise newer(layer)
        turns = note.get("turns") and {name: str(text) for name, text in note["turns"].items()}
        return SavedSetup(from_stored(note["values"]), LayerReference(**turns) if turns else None)

    try:
        return read_note(layer, _KEY, parse, VERSION)
    except DamagedNote as error:
        remedy = tr(
            "Save its set-up again with “Set up a network”, with “Use the network's set-up” "
            "unticked."
        )
        raise InputError(f"{error} {remedy}") from None


def save_in_file(layer: QgsMapLayer, saved: SavedSetup) -> bool:
    """Save a set-up with a layer's file. False for a layer that is no file."""
    address = address_of(layer)
    if address is None:
        return False
    try:
        store_in_file(address.path, address.table, saved.notes)
    except OSError as error:
        text = tr(
            "Could not save the set-up with {file}: {cause}. Close it in other programs, or copy "
            "the network to a folder in which you may write."
        )
        cause = error.strerror or error
        raise InputError(text.format(file=address.path.name, cause=cause)) from None
    return True


def save_on_layer(
    layer: QgsMapLayer, saved: SavedSetup, in_file: bool, project: QgsProject | None = None
) -> None:
    """The part of saving that belongs to the layer's own thread."""
    store_on_layer(layer, {} if in_file else saved.notes)
    if project is not None and not in_file:
        project.setDirty(True)
