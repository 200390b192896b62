"""The note on a layer of routes that says how they were found. Every later release must go on
reading version 1.

    {"version": 1, "date": "2026-03-01", "strategy": 1, "search": "alternatives",
     "network": {"name": "roads", "find": [{"path": "../roads.shp"}, {"layer_id": …}, {"place":
     …}]}, "values": {"SPEED_FIELD": "speed"}, "turns": "bans.csv", "barriers": null, "vias": [],
     "sums": [], "departure": null, "crs": "EPSG:3763", "changes": [{"change": "limit", "value": 30,
     "name": "Works", "streets": ["High Street"], "parts": ["0102…"], …}]}

`values` are the set-up's, as in `saved_setup`. No layer's source is kept but a relative path. A
change's `parts` are WKB in `crs`, which is the network's. Both layers of a comparison have the
search "comparison", and `totals`: its `cost_unit` and the fields of its `Balance`.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date, datetime
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsMapLayer, QgsVectorLayer

from ....algorithms.errors import InputError
from ....algorithms.network.costs import Strategy
from ...formats.balance import Balance
from ...formats.changes import Change, ChangeEffect, ChangeKind
from ...i18n import tr
from ...log import Log
from ..layers.address import file_of
from ..layers.crs import crs_text
from ..layers.source import Source
from ..network.load import NetworkInput
from ..setup.setup import Setup, as_stored, from_stored
from .places import is_discreet, remembered
from .reference import LayerReference
from .store import Notes, read_note
from .usual_note import UsualRoute

VERSION = 1
_KEY = "routes"
_MOST_BARRIER_BYTES = 100_000
# Processing may name a layer after the text that opened it, with its password or its path.
_CONNECTION = re.compile(r"[=@]|://|^/|\\|^[A-Za-z]:/")


class NotedChange(NamedTuple):
    change: Change
    streets: tuple[str, ...]
    is_idle: bool = False
    bearing: float | None = None


@dataclass(frozen=True)
class RunNote:
    """How a layer's routes were found."""

    network: LayerReference
    day: date
    strategy: Strategy
    setup: Setup
    are_alternatives: bool = False
    turns: str | None = None
    """The turn table's name, if there was one."""
    barriers: LayerReference | None = None
    vias: tuple[tuple[float, float], ...] = ()
    """In the network's CRS."""
    sums: tuple[str, ...] = ()
    """The network's fields that were added up."""
    departure: datetime | None = None
    changes: tuple[NotedChange, ...] = ()
    """With the barriers, unless those are very many."""
    crs: str = ""
    """That of the changes, as from `crs_text`."""
    balance: Balance | None = None
    """The totals of a comparison, whose costs are in `cost_unit`. None for any other run."""
    cost_unit: str = ""
    usual: tuple[UsualRoute, ...] = ()
    """Each trip without the changes, unless there are none or the trips are many."""
    are_matched: bool = False
    """Whether the routes follow GPS traces, and so were not chosen by their cost."""
    file: Path | None = field(default=None, compare=False)
    """Where the note was read, which is what its paths start from."""


def origin_notes(
    given: NetworkInput,
    are_alternatives: bool,
    vias: Sequence[tuple[float, float]],
    sums: Sequence[str],
    routes: Path | None,
    changes: Sequence[ChangeEffect] = (),
) -> Notes:
    """The notes for routes that were found today, and go into the file `routes`."""
    barriers = (part for own in changes if own.change.is_barrier for part in own.change.parts)
    crs = {"crs": crs_text(given.links.crs)} if changes else {}
    if sum(map(len, barriers)) > _MOST_BARRIER_BYTES:
        changes = [own for own in changes if not own.change.is_barrier]
    note: dict[str, Any] = {
        "version": VERSION,
        "date": date.today().isoformat(),
        "strategy": int(given.strategy),
        "search": "alternatives" if are_alternatives else "ranking",
        "network": _spelled(_reference(given.links.layer, given.links.name, routes)),
        "values": as_stored(given.setup),
        "turns": given.turns and _harmless(given.turns.name),
        "barriers": given.barriers and _spelled(_barriers(given.barriers, routes)),
        "vias": [list(xy) for xy in vias],
        "sums": list(sums),
        "departure": given.departure and given.departure.isoformat(timespec="minutes"),
    }
    if changes:
        note["changes"] = list(map(_spelled_change, changes))
    return {_KEY: {**note, **crs}}


def comparison_notes(
    given: NetworkInput,
    changes: Sequence[ChangeEffect],
    balance: Balance,
    unit: str,
    file: Path | None,
) -> Notes:
    """The notes for a layer of a comparison that was made today, which goes into this file."""
    note = origin_notes(given, False, (), (), file, changes)[_KEY]
    totals = {"cost_unit": unit, **balance._asdict()}
    return {_KEY: {**note, "search": "comparison", "totals": totals}}


def as_matched(notes: Notes) -> Notes:
    """A run's notes, for routes that follow GPS traces."""
    return {**notes, _KEY: {**notes[_KEY], "search": "matching"}}


def with_usual(notes: Notes, usual: Sequence[UsualRoute]) -> Notes:
    """A run's notes, with its trips' usual routes."""
    return {**notes, _KEY: {**notes[_KEY], "usual": [route.spelled() for route in usual]}}


def read_origin(layer: QgsMapLayer, log: Log) -> RunNote | None:
    """How a layer's routes were found. A note that cannot be read is passed over with a warning,
    as the routes are whole without it."""
    try:
        return read_note(layer, _KEY, lambda note: _parsed(note, file_of(layer)), VERSION)
    except InputError as error:
        log.warn(str(error))
        return None


def _parsed(note: dict[str, Any], file: Path | None) -> RunNote:
    totals = note.get("totals", {})
    return RunNote(
        network=_parsed_reference(note["network"]),
        day=date.fromisoformat(note["date"]),
        strategy=Strategy(note["strategy"]),
        setup=from_stored(note["values"]),
        are_alternatives=note["search"] == "alternatives",
        turns=None if note["turns"] is None else str(note["turns"]),
        barriers=note["barriers"] and _parsed_reference(note["barriers"]),
        vias=tuple((float(x), float(y)) for x, y in note["vias"]),
        sums=tuple(map(str, note["sums"])),
        departure=datetime.fromisoformat(note["departure"]) if note.get("departure") else None,
        changes=tuple(map(_parsed_change, note.get("changes", ()))),
        crs=str(note.get("crs", "")),
        balance=Balance(*(float(totals[name]) for name in Balance._fields)) if totals else None,
        cost_unit=str(totals.get("cost_unit", "")),
        usual=tuple(map(UsualRoute.parsed, note.get("usual", ()))),
        are_matched=note["search"] == "matching",
        file=file,
    )


def _spelled_change(effect: ChangeEffect) -> dict[str, Any]:
    change = effect.change
    return {
        "change": change.kind.value,
        "value": change.value,
        "name": change.name,
        "direction": change.direction,
        "cost": change.cost,
        "layer": _harmless(change.layer),
        "feature": change.feature,
        "barrier": change.is_barrier,
        "streets": list(effect.streets),
        "idle": effect.is_idle,
        "bearing": effect.bearing,
        "parts": [part.hex() for part in change.parts],
    }


def _parsed_change(saved: dict[str, Any]) -> NotedChange:
    value, cost, bearing = (
        None if saved.get(key) is None else float(saved[key])
        for key in ("value", "cost", "bearing")
    )
    change = Change(
        ChangeKind(saved["change"]),
        tuple(map(bytes.fromhex, saved["parts"])),
        value,
        str(saved["name"]),
        str(saved["direction"]),
        str(saved["layer"]),
        None if saved["feature"] is None else int(saved["feature"]),
        bool(saved["barrier"]),
        cost,
    )
    return NotedChange(change, tuple(map(str, saved["streets"])), bool(saved["idle"]), bearing)


def _reference(layer: QgsVectorLayer | None, name: str, routes: Path | None) -> LayerReference:
    """Every way to find a layer: from the routes' file, for files that move together; by its id,
    for a project that moves; and by its place, for routes that move alone."""
    if layer is None:
        return LayerReference(_harmless(name))
    own, file = LayerReference.to(layer, routes), file_of(layer)
    if "password" in own.options.lower():
        own, file = LayerReference(name), None
    return LayerReference(
        _harmless(name),
        path=own.path if is_discreet(own.path) else "",
        options=own.options,
        layer_id=layer.id() if _harmless(name) == name else "",  # an id begins with the name
        place=remembered(file, routes is not None) if file else "",
    )


def _barriers(source: Source, routes: Path | None) -> LayerReference:
    """Only the name of a part of a layer, as a map of it all would show barriers that did not
    apply."""
    is_part = source.selected_only or source.is_sample
    return _reference(None if is_part else source.layer, source.name, routes)


def _spelled(to: LayerReference) -> dict[str, Any]:
    options = {"options": to.options} if to.options else {}
    ways = (
        {"path": to.path, **options},
        {"layer_id": to.layer_id},
        {"place": to.place, **options},
    )
    return {"name": to.name, "find": [way for way in ways if all(way.values())]}


def _parsed_reference(saved: dict[str, Any]) -> LayerReference:
    parts = {}
    for way in saved["find"]:
        parts.update({key: str(way[key]) for key in ("options", "layer_id", "place") if key in way})
        if "path" in way:  # a path that follows another way is the full one
            parts["full_path" if parts.keys() - {"options"} else "path"] = str(way["path"])
    return LayerReference(str(saved["name"]), **parts)


def _harmless(name: str) -> str:
    return tr("(unnamed)") if _CONNECTION.search(name) else name
