"""A set-up as it is saved with a layer. Every later release must go on reading version 1.

    {"version": 1, "values": {"DIRECTION_FIELD": "oneway"}, "turns": {"name": …, "path": …}}

`values` goes by the tools' parameter names, and holds only what is not the default.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Any

from qgis.core import QgsMapLayer

from ....algorithms.errors import InputError
from ...i18n import tr
from ..notes.store import (
    Notes,
    location_of,
    read_from_file,
    read_from_layer,
    store_in_file,
    store_on_layer,
)
from .setup import NAMES, Setup
from .table_reference import TableReference

VERSION = 1
_KEY = "setup"
_LAST_OPTION = {
    "default_direction": 2, "speed_unit": 1, "connect": 2, "uturns": 3, "turn_delays": 2,
}  # fmt: skip


@dataclass(frozen=True)
class SavedSetup:
    setup: Setup = field(default_factory=Setup)
    turns: TableReference | None = None

    @property
    def notes(self) -> Notes:
        values = {NAMES[name]: value for name, value in self.setup.chosen.items()}
        turns = self.turns and {name: text for name, text in self.turns._asdict().items() if text}
        return {_KEY: {"version": VERSION, "values": values, "turns": turns}}


def saved_setup(layer: QgsMapLayer) -> SavedSetup | None:
    # The file goes first, as a pasted style brings another layer's notes along.
    location = location_of(layer)
    saved = read_from_file(*location).get(_KEY) if location else None
    if saved is None:
        saved = read_from_layer(layer).get(_KEY)
    if saved is None:
        return None
    settings = {name: setting for setting, name in NAMES.items()}
    try:
        if saved["version"] > VERSION or saved["values"].keys() - settings.keys():
            text = tr(
                "The set-up of {layer} is from a newer Alternative Routing. Update the plugin."
            )
            raise InputError(text.format(layer=layer.name()))
        values = {settings[n]: _checked(settings[n], v) for n, v in saved["values"].items()}
        turns = saved.get("turns") and {name: str(text) for name, text in saved["turns"].items()}
        return SavedSetup(Setup(**values), TableReference(**turns) if turns else None)
    except (AttributeError, KeyError, TypeError, ValueError):
        text = tr(
            "The saved set-up of {layer} is damaged. Save it again with “Set up a network”, with "
            "“Use the network's set-up” unticked."
        )
        raise InputError(text.format(layer=layer.name())) from None


def save_in_file(layer: QgsMapLayer, saved: SavedSetup) -> bool:
    """False for a layer that is no file."""
    location = location_of(layer)
    if location is None:
        return False
    try:
        store_in_file(*location, saved.notes)
    except OSError as error:
        text = tr(
            "Could not save the set-up with {file}: {cause}. Close it in other programs, or copy "
            "the network to a folder in which you may write."
        )
        cause = error.strerror or error
        raise InputError(text.format(file=location.path.name, cause=cause)) from None
    return True


def save_on_layer(layer: QgsMapLayer, saved: SavedSetup, in_file: bool) -> None:
    """The part of saving that belongs to the layer's own thread."""
    store_on_layer(layer, {} if in_file else saved.notes)


def _checked(name: str, value: Any) -> Any:
    """The file may have been edited by hand."""
    kind = type(getattr(Setup, name))
    if kind is float and type(value) is int:
        value = float(value)
    if type(value) is not kind or (name == "default_speed" and not value):
        raise ValueError(name)
    if kind is not str and not (
        0 <= value <= _LAST_OPTION.get(name, 1e15) and math.isfinite(value)
    ):
        raise ValueError(name)
    return value
