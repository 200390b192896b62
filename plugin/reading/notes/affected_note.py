"""The note on either layer of a comparison that holds the most telling rows of the other, so that
each gives a whole report.

    {"rows": 412, "moved": 0.0, "trip_count": 57, "least": 0.0,
     "trips": [[7, "Depot", "Quay School", 63.0, 301.2, null], …],
     "links": [["17", "Old Bridge", 820.0, 640.0, -820.0, -640.0, "AQIAAA…"], …]}

A link's line is WKB in the network's CRS, in Base64.
"""

from __future__ import annotations

from base64 import b64decode, b64encode
from collections.abc import Sequence
from typing import Any, NamedTuple

from qgis.core import QgsMapLayer

from .store import Notes, read_optional_note

MOST_TRIPS, MOST_LINKS = 40, 5000
_KEY = "affected"


class AffectedTrip(NamedTuple):
    trip: int
    start_id: str
    end_id: str
    demand: float
    before: float | None
    after: float | None
    """Each is None where there is no route."""

    @property
    def order(self) -> tuple[int, float, int]:
        """Those that lose or gain a route come first, and then those that add most to the total."""
        if self.before is None or self.after is None:
            return int(self.before is None), -self.demand, self.trip
        return 2, -self.demand * abs(self.after - self.before), self.trip


class AffectedLink(NamedTuple):
    link_id: str
    name: str
    before_f: float
    before_t: float
    change_f: float
    change_t: float
    line: bytes


class AffectedNote(NamedTuple):
    rows: int
    """How many the layer had, to tell it from a part of it."""
    moved: float
    """The demand whose start or end snaps to another place afterwards."""
    trip_count: int
    """How many trips are affected."""
    trips: Sequence[AffectedTrip] = ()
    links: Sequence[AffectedLink] = ()
    least: float = 0.0
    """The greatest change in flow among the links that were left out."""

    def notes(self) -> Notes:
        links = [[*link[:-1], b64encode(link.line).decode()] for link in self.links]
        return {_KEY: {**self._asdict(), "links": links}}


def read_affected(layer: QgsMapLayer | None) -> AffectedNote | None:
    return read_optional_note(layer, _KEY, _parsed)


def _parsed(note: dict[str, Any]) -> AffectedNote:
    def cost(saved: Any) -> float | None:
        return None if saved is None else float(saved)

    trips = [
        AffectedTrip(int(trip), str(start), str(end), float(demand), cost(before), cost(after))
        for trip, start, end, demand, before, after in note["trips"]
    ]
    links = [
        AffectedLink(str(key), str(name), float(a), float(b), float(c), float(d), b64decode(line))
        for key, name, a, b, c, d, line in note["links"]
    ]
    counts = int(note["rows"]), float(note["moved"]), int(note["trip_count"])
    return AffectedNote(*counts, trips, links, float(note["least"]))
