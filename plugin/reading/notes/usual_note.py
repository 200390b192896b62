"""What a run with changes gives without them, kept in its notes so that a report can set the two
side by side. A search at the time of the report might meet a network that has been edited since.

    "routes": {…, "usual": [{"trip": 1, "best": 412.5, "cost": 301.0, "length_m": 3570.2,
               "time_s": 301.0, "via": "Town Wall", "line": "AQIAAA…", "end_id": ""}]}
    "usual_areas": [{"start_id": "School", "outline": "AQYAAA…", "bands": [[300, 1.2e6, 0.9e6]]}]

Shapes are WKB in the network's CRS, in Base64.
"""

from __future__ import annotations

from base64 import b64decode, b64encode
from collections.abc import Sequence
from typing import Any, NamedTuple

from qgis.core import QgsMapLayer

from .store import Notes, read_optional_note

MOST_TRIPS, MOST_STARTS = 50, 8
"""A larger run is not made twice."""
_AREAS = "usual_areas"


class UsualRoute(NamedTuple):
    """A trip's best route without the changes."""

    trip: int
    best: float | None
    """The best cost with them, by which its rows are known. None if they cut it off."""
    cost: float | None = None
    """None if it has a route only with them."""
    length_m: float | None = None
    time_s: float | None = None
    via: str = ""
    line: bytes = b""
    """Empty where the changes cost nothing."""
    end_id: str = ""
    """In a run from layers. The nearest end may be another than with the changes."""

    def spelled(self) -> dict[str, Any]:
        return {**self._asdict(), "line": b64encode(self.line).decode()}

    @classmethod
    def parsed(cls, saved: dict[str, Any]) -> UsualRoute:
        best, cost, length_m, time_s = (
            None if saved[name] is None else float(saved[name]) for name in cls._fields[1:5]
        )
        via, line = str(saved["via"]), b64decode(saved["line"])
        return cls(
            int(saved["trip"]), best, cost, length_m, time_s, via, line, str(saved["end_id"])
        )


class UsualBand(NamedTuple):
    cost_to: float
    usual_m2: float
    changed_m2: float
    """Its area with the changes, by which its row is known."""


class UsualArea(NamedTuple):
    """A start's service area without the changes."""

    start_id: str
    outline: bytes
    bands: Sequence[UsualBand]


def usual_area_notes(areas: Sequence[UsualArea]) -> Notes:
    spelled = [{**area._asdict(), "outline": b64encode(area.outline).decode()} for area in areas]
    return {_AREAS: spelled} if spelled else {}


def read_usual_areas(layer: QgsMapLayer | None) -> list[UsualArea]:
    return read_optional_note(layer, _AREAS, _parsed_areas) or []


def _parsed_areas(saved: list[dict[str, Any]]) -> list[UsualArea]:
    return [
        UsualArea(
            str(area["start_id"]),
            b64decode(area["outline"]),
            [UsualBand(*map(float, band)) for band in area["bands"]],
        )
        for area in saved
    ]
