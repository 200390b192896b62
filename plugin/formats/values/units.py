"""The units that people type after a number, in lower case and without spaces."""

from __future__ import annotations

from collections.abc import Mapping

Units = Mapping[str, float]
"""What each unit is worth in the unit of a bare number."""

KMH_PER_MPH = 1.609344

ROAD_KMH: Units = {
    **dict.fromkeys(("km/h", "kmh", "kph", "kmph", "km/hr", "km/u", "km/t", "км/ч"), 1.0),
    "kilometerperhour": 1.0,
    **dict.fromkeys(("mph", "mi/h", "mi/hr", "milesperhour"), KMH_PER_MPH),
    **dict.fromkeys(("m/s", "mps"), 3.6),
}
KMH: Units = {**ROAD_KMH, **dict.fromkeys(("kn", "kt", "knot", "knots"), 1.852)}
"""A single cell may be a ferry's, in knots. The unit of a whole network never is."""
SECONDS: Units = {
    **dict.fromkeys(("s", "sec", "secs", "second", "seconds", "sek", "seg"), 1.0),
    **dict.fromkeys(("min", "mins", "minute", "minutes"), 60.0),
    **dict.fromkeys(("h", "hr", "hrs", "hour", "hours"), 3600.0),
}
METRES: Units = {"m": 1.0, "km": 1000.0, "ft": 0.3048, "mi": 1000 * KMH_PER_MPH}


def speed_units(bare_kmh: float) -> Units:
    """What each speed unit is worth in a field whose bare numbers count in units of `bare_kmh`
    km/h."""
    return {unit: kmh / bare_kmh for unit, kmh in KMH.items()}
