"""The note on a layer of tours that says what they serve, for reports. It goes with the run's own
note, whose via points are the stops in their order.

    "tours": {"version": 1, "stops": ["School", "Mill"], "left_out": ["Farm"], "streets_left_out":
              0, "exact": true, "ranks": [{"cost": 912.5, "times_s": [210.0, 530.2], "lengths_m":
              [1800.0, 4420.7], "served": [[0.1, 0.35]], "served_m": 2010.4}]}
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from qgis.core import QgsMapLayer

from .store import Notes, read_optional_note

VERSION = 1
_KEY = "tours"


class NotedTour(NamedTuple):
    cost: float
    """By which its row is known."""
    times_s: Sequence[float]
    lengths_m: Sequence[float]
    """The time and the length from the start to each stop."""
    served: Sequence[tuple[float, float]]
    """Where it serves streets, between fractions of its line in the network's CRS."""
    served_m: float


class TourNote(NamedTuple):
    stops: Sequence[str]
    """The ids of the stops that are served, in their order."""
    left_out: Sequence[str]
    streets_left_out: int
    exact: bool
    ranks: Sequence[NotedTour]

    def notes(self) -> Notes:
        ranks = [tour._asdict() for tour in self.ranks]
        return {_KEY: {"version": VERSION, **self._asdict(), "ranks": ranks}}


def read_tour_note(layer: QgsMapLayer | None) -> TourNote | None:
    return read_optional_note(layer, _KEY, _parsed, VERSION)


def _parsed(note: dict[str, Any]) -> TourNote:
    ranks = [
        NotedTour(
            float(own["cost"]),
            list(map(float, own["times_s"])),
            list(map(float, own["lengths_m"])),
            [(float(start), float(end)) for start, end in own["served"]],
            float(own["served_m"]),
        )
        for own in note["ranks"]
    ]
    stops, left_out = (list(map(str, note[key])) for key in ("stops", "left_out"))
    return TourNote(stops, left_out, int(note["streets_left_out"]), bool(note["exact"]), ranks)
