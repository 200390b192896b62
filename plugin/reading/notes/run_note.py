"""The note on a layer of routes that says how they were found. Every later release must go on
reading version 1.

    {"version": 1, "date": "2026-03-01", "strategy": 1, "search": "alternatives",
     "network": {"name": "roads", "find": [{"path": "../roads.shp"}, {"layer_id": …}]},
     "values": {"SPEED_FIELD": "speed"}, "turns": "bans.csv",
     "barriers": null, "vias": [], "sums": [], "departure": null}

`values` are the set-up's, as in `saved_setup`. No layer's source is kept but a file's path.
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
from ...i18n import tr
from ...log import Log
from ..layers.source import Source
from ..network.load import NetworkInput
from ..setup.setup import NAMES, Setup
from ..setup.table_reference import TableReference
from .store import Notes, location_of, read_notes

VERSION = 1
_KEY = "routes"
# Processing may name a layer after the text that opened it, password and all.
_CONNECTION = re.compile(r"[=@]|://")


class Whereabouts(NamedTuple):
    """A layer's name, and the ways to find it again in the order to try them."""

    name: str
    references: tuple[TableReference, ...] = ()

    @classmethod
    def of(cls, layer: QgsVectorLayer | None, name: str, routes: Path | None) -> Whereabouts:
        """From the routes' file, for files that move together; by its id, for a project that
        moves; and by its full path, for routes that move alone."""
        if layer is None:
            return cls(_harmless(name))
        found = [TableReference.to(layer, routes)]
        if location_of(layer) is not None:
            by_id = TableReference("", layer_id=layer.id())
            found = [*(found if routes else ()), by_id, TableReference.to(layer, None)]
        safe = [r for r in found if "password" not in r.options.lower()]
        if _harmless(name) != name:  # an id begins with the name
            safe = [reference for reference in safe if not reference.layer_id]
        return cls(_harmless(name), tuple(r._replace(name="") for r in safe))

    def find(self, routes: Path | None, layers: Sequence[QgsMapLayer]) -> QgsVectorLayer | None:
        for reference in self.references:
            found = reference._replace(name=self.name).follow(routes, layers)
            if isinstance(found, Path):
                found = QgsVectorLayer(str(found), self.name, "ogr")
            if found is not None and found.isValid():
                return found
        return None


@dataclass(frozen=True)
class RunNote:
    network: Whereabouts
    day: date
    strategy: Strategy
    setup: Setup
    are_alternatives: bool = False
    turns: str | None = None
    """The turn table's name, if there was one."""
    barriers: Whereabouts | None = None
    vias: tuple[tuple[float, float], ...] = ()
    """In the network's CRS."""
    sums: tuple[str, ...] = ()
    """The network's fields that were added up."""
    departure: datetime | None = None
    file: Path | None = field(default=None, compare=False)
    """Where the note was read, which is what its paths start from."""


def origin_notes(
    given: NetworkInput,
    are_alternatives: bool,
    vias: Sequence[tuple[float, float]],
    sums: Sequence[str],
    routes: Path | None,
) -> Notes:
    """For routes that were found today, and go into the file `routes`."""
    note = {
        "version": VERSION,
        "date": date.today().isoformat(),
        "strategy": int(given.strategy),
        "search": "alternatives" if are_alternatives else "ranking",
        "network": _spelled(Whereabouts.of(given.links.layer, given.links.name, routes)),
        "values": {NAMES[name]: value for name, value in given.setup.chosen.items()},
        "turns": given.turns and _harmless(given.turns.name),
        "barriers": given.barriers and _spelled(_barriers(given.barriers, routes)),
        "vias": [list(xy) for xy in vias],
        "sums": list(sums),
        "departure": given.departure and given.departure.isoformat(timespec="minutes"),
    }
    return {_KEY: note}


def read_origin(layer: QgsMapLayer, log: Log) -> RunNote | None:
    """A note that cannot be read is passed over with a warning: the routes are whole without it."""
    try:
        note = read_notes(layer).get(_KEY)
        if note is None:
            return None
        if note["version"] <= VERSION:
            location = location_of(layer)
            return _parsed(note, location and location.path)
        text = tr("{layer} was made by a newer Alternative Routing. Update the plugin.")
    except (InputError, AttributeError, KeyError, TypeError, ValueError):
        text = tr("The settings that were saved with {layer} are damaged.")
    log.warn(text.format(layer=layer.name()))
    return None


def _parsed(note: dict[str, Any], file: Path | None) -> RunNote:
    saved = note["values"]
    values = {n: type(getattr(Setup, n))(saved[key]) for n, key in NAMES.items() if key in saved}
    return RunNote(
        network=_whereabouts(note["network"]),
        day=date.fromisoformat(note["date"]),
        strategy=Strategy(note["strategy"]),
        setup=Setup(**values),
        are_alternatives=note["search"] == "alternatives",
        turns=None if note["turns"] is None else str(note["turns"]),
        barriers=note["barriers"] and _whereabouts(note["barriers"]),
        vias=tuple((float(x), float(y)) for x, y in note["vias"]),
        sums=tuple(map(str, note["sums"])),
        departure=datetime.fromisoformat(note["departure"]) if note.get("departure") else None,
        file=file,
    )


def _barriers(source: Source, routes: Path | None) -> Whereabouts:
    """A map of the whole layer would show barriers that did not apply."""
    is_part = source.selected_only or source.is_sample
    return Whereabouts.of(None if is_part else source.layer, source.name, routes)


def _spelled(where: Whereabouts) -> dict[str, Any]:
    ways = [{key: text for key, text in r._asdict().items() if text} for r in where.references]
    return {"name": where.name, "find": ways}


def _whereabouts(saved: dict[str, Any]) -> Whereabouts:
    ways = ({key: str(way.get(key, "")) for key in TableReference._fields} for way in saved["find"])
    return Whereabouts(str(saved["name"]), tuple(TableReference(**way) for way in ways))


def _harmless(name: str) -> str:
    return tr("(unnamed)") if _CONNECTION.search(name) else name
