"""A set-up as it is saved with a layer. Every later release must go on reading version 1.

    {"version": 1, "values": {"DIRECTION_FIELD": "oneway"}, "turns": {"name": …, "path": …}}

`values` goes by the tools' parameter names, and holds only what is not the default. `settled` may
list groups, such as "speed", in which nothing is to be recognised. `data` is a `Fingerprint`.
"""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from qgis.core import QgsMapLayer, QgsProject

from ....algorithms.errors import InputError
from ...i18n import tr
from ..layers.address import address_of, file_of
from ..layers.source import Source
from ..notes.reference import LayerReference
from ..notes.store import (
    BAD_DATA,
    DamagedNote,
    Notes,
    notes_file,
    orphaned_notes,
    read_note,
    store_in_file,
    store_on_layer,
)
from .fingerprint import Fingerprint, Likeness
from .setup import NAMES, Group, Setup, SetupQuestion, as_stored, from_stored

VERSION = 1
_KEY = "setup"


_PARTS = {"version", "values", "turns", "settled", "data"}


@dataclass(frozen=True)
class SavedSetup:
    setup: Setup = field(default_factory=Setup)
    turns: LayerReference | None = None
    settled: frozenset[Group] = frozenset()
    """The groups that the user has decided on, so that what is empty there stays empty."""
    data: Fingerprint | None = None

    @property
    def notes(self) -> Notes:
        turns = self.turns and {name: text for name, text in self.turns._asdict().items() if text}
        note = {"version": VERSION, "values": as_stored(self.setup), "turns": turns}
        if self.settled:
            note["settled"] = [group.name.lower() for group in sorted(self.settled)]
        if self.data is not None:
            note["data"] = self.data._asdict()
        return {_KEY: note}


def saved_setup(layer: QgsMapLayer) -> SavedSetup | None:
    """The set-up that is stored with a layer, if any, whatever its data has become."""
    try:
        return read_note(layer, _KEY, partial(_parsed, layer.name()), VERSION)
    except DamagedNote as error:
        remedy = tr(
            "Save its set-up again with “Set up a network”, with “Use the network's set-up” "
            "unticked."
        )
        raise InputError(f"{error} {remedy}") from None


def fitting_setup(links: Source) -> tuple[SavedSetup, list[SetupQuestion]]:
    """The saved set-up if it is that of these lines, else an empty one; and what is in doubt."""
    saved = None if links.layer is None else saved_setup(links.layer)
    if saved is None:
        return _left_by_renaming(links)
    likeness = saved.data.compare(links) if saved.data else Likeness.SAME
    if likeness is Likeness.OTHER_LINES:
        text = tr(
            "The set-up of {layer} was saved for other lines than it holds now, so it is not used. "
            "Set the network up again."
        )
        return SavedSetup(), [SetupQuestion(None, "", text.format(layer=links.name))]
    if likeness is Likeness.OTHER_VALUES and saved.data:
        text = tr(
            "The values in “{field}” have changed since {layer} was set up. Check the set-up's "
            "speed unit and direction codes, and save it again."
        )
        name = saved.data.fields[0]
        group = Group.SPEED if name == saved.setup.speed_field else Group.DIRECTION
        return saved, [SetupQuestion(group, name, text.format(field=name, layer=links.name))]
    return saved, []


def _left_by_renaming(links: Source) -> tuple[SavedSetup, list[SetupQuestion]]:
    """The set-up that stayed behind under its old name when the layer's files were renamed."""
    file, fitting, unsure = file_of(links.layer), [], []
    for name, notes in sorted(orphaned_notes(file).items() if file else ()):
        with suppress(InputError, *BAD_DATA):
            saved = _parsed(links.name, notes[_KEY])
            if all(map(links.find, saved.setup.link_fields.values())):
                likeness = saved.data and saved.data.compare(links)
                fitting += [saved] * (likeness is Likeness.SAME)
                unsure += [name] * (likeness is not Likeness.OTHER_LINES)
    if len(fitting) == 1:
        return fitting[0], []
    if not (file and unsure):
        return SavedSetup(), []
    text = tr(
        "{layer} has no set-up, but {other} lies beside it with no file of its own. If that is its "
        "set-up, rename it to {name}."
    )
    said = text.format(layer=links.name, other=unsure[0], name=notes_file(file).name)
    return SavedSetup(), [SetupQuestion(None, "", said)]


def _parsed(layer_name: str, note: dict[str, Any]) -> SavedSetup:
    turns = note.get("turns") or {}
    known = (note, _PARTS), (note["values"], NAMES.values()), (turns, LayerReference._fields)
    if unknown := [name for own, names in known for name in own.keys() - names]:
        text = tr(
            "The set-up of {layer} holds “{name}”, which is unknown. If it was typed, correct it. "
            "If it is from a newer Alternative Routing, update the plugin."
        )
        raise InputError(text.format(layer=layer_name, name=min(unknown)[:40]))
    parts = {"name": turns.get("path", ""), **turns}
    return SavedSetup(
        from_stored(note["values"]),
        LayerReference(**{name: str(text) for name, text in parts.items()}) if turns else None,
        frozenset(Group[name.upper()] for name in note.get("settled", ())),
        Fingerprint.parsed(note["data"]) if "data" in note else None,
    )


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


def save(layer: QgsMapLayer, saved: SavedSetup) -> None:
    """Save a set-up from the interface. The project keeps that of a file that may only be read."""
    try:
        in_file = save_in_file(layer, saved)
    except InputError:
        in_file = False
    save_on_layer(layer, saved, in_file, QgsProject.instance())
