"""How fast a vehicle drives on a way: the posted limit, else what is usual on such a road."""

from __future__ import annotations

import re
from functools import lru_cache

from ...values.units import KMH_PER_MPH
from ..network import BACKWARD, FORWARD
from ..vehicle import Vehicle
from .elements import FERRY, SHUTTLE_TRAIN, Tags
from .words import MODES

_WALKING_KMH = 6.0
_FOOT_KMH, _STEPS_KMH = 5.0, 2.5
_CARRIED_KMH = {FERRY: 15.0, SHUTTLE_TRAIN: 60.0}
_UNPAVED = {"unpaved", "compacted", "fine_gravel", "gravel", "pebblestone", "dirt", "earth"}
_UNPAVED |= {"ground", "grass", "sand", "mud", "cobblestone", "unhewn_cobblestone"}
_USUAL_KMH = {
    "motorway": 110.0,
    "motorway_link": 60.0,
    "trunk": 90.0,
    "trunk_link": 50.0,
    "primary": 60.0,
    "primary_link": 40.0,
    "secondary": 50.0,
    "secondary_link": 40.0,
    "tertiary": 40.0,
    "tertiary_link": 30.0,
    "unclassified": 40.0,
    "residential": 30.0,
    "road": 30.0,
    "service": 15.0,
    "living_street": 10.0,
    "busway": 40.0,
    "bus_guideway": 40.0,
    "cycleway": 18.0,
    "track": 12.0,
    "path": 12.0,
}
TOP_KMH = {Vehicle.CAR: 200.0, Vehicle.LORRY: 80.0, Vehicle.BUS: 90.0, Vehicle.BICYCLE: 18.0}

_LIMIT = re.compile(r"(\d{1,3}(?:\.\d+)?) *(mph|knots|km/h|kmh|kph|)")
_UNIT_KMH = {"mph": KMH_PER_MPH, "knots": 1.852}
_ZONE = re.compile(r"([a-z]{2})(?:-[a-z]+)?:(?:zone:?)?(\d{1,3})")
_WORDS_KMH = {"none": 130.0, "walk": _WALKING_KMH, "living_street": 10.0, "urban": 50.0}
_WORDS_KMH |= {"nsl_single": 60 * KMH_PER_MPH, "nsl_dual": 70 * KMH_PER_MPH}
_WORDS_KMH |= {"nsl_restricted": 30 * KMH_PER_MPH, "bicycle_road": 30.0, "cyclestreet": 30.0}
_WORDS_KMH |= {"school": 30.0, "pedestrian_zone": 20.0, "urban_trunk": 80.0, "urban_motorway": 80.0}
_WORDS_KMH |= {"rural": 90.0, "trunk": 110.0, "expressway": 110.0, "motorway": 130.0}
# Where a country's limit is not the usual one above. A region that is not listed has its country's.
_EXCEPTIONS: dict[str, dict[float, str]] = {
    "living_street": {
        7: "de",
        15: "nl",
        20: "be by ch cz es fr hu lt lv pl pt ru ua",
        30: "uz",
    },
    "urban": {
        30: "be-bru",
        40: "ar ph",
        60: "by kz ru za",
        70: "uz",
        20 * KMH_PER_MPH: "gb-wls",
        30 * KMH_PER_MPH: "gb uk",
    },
    "rural": {
        60: "jp",
        70: "be-bru be-vlg se",
        80: "ca-on ch dk fi fo fr ie nl no ph rs",
        100: "at au de nz uz za",
        110: "ar",
        60 * KMH_PER_MPH: "gb uk",
    },
    "trunk": {90: "es gr se sk", 100: "at ch fi nl pt ro rs", 120: "be pl", 130: "de"},
    "expressway": {120: "pl"},
    "national": {60: "jp"},
    "nsl": {60: "jp"},
    "express": {100: "jp"},
    "motorway": {
        100: "jp ph",
        110: "by no ru se uz",
        120: "be ch es fi ie pt za",
        140: "bg pl",
        70 * KMH_PER_MPH: "gb uk",
    },
}
_CODES_KMH = {
    f"{country}:{kind}": float(kmh)
    for kind, limits in _EXCEPTIONS.items()
    for kmh, countries in limits.items()
    for country in countries.split()
}
_CODE_KEYS = "maxspeed:type", "source:maxspeed", "zone:maxspeed"


def speed_kmh(tags: Tags, vehicle: Vehicle, direction: int) -> float:
    """Where the limits of the directions differ, the lower."""
    if tags["highway"] in _CARRIED_KMH:
        return _CARRIED_KMH[tags["highway"]]
    if vehicle == Vehicle.FOOT:
        return _STEPS_KMH if tags["highway"] == "steps" else _FOOT_KMH
    if vehicle == Vehicle.BICYCLE and tags.get("bicycle") == "dismount":
        return _WALKING_KMH
    usual = _USUAL_KMH.get(tags["highway"], 10.0)
    is_for_cyclists = vehicle == Vehicle.BICYCLE and tags.get("bicycle") in (
        "designated",
        "official",
    )
    if is_for_cyclists and not is_rough(tags):
        usual = _USUAL_KMH["cycleway"]
    sides = ((FORWARD, ":forward"), (BACKWARD, ":backward"))
    limits = [
        posted_kmh(tags, vehicle, suffix) or usual for bit, suffix in sides if direction & bit
    ]
    return min(*limits, TOP_KMH[vehicle])


def is_rough(tags: Tags) -> bool:
    return tags.get("surface") in _UNPAVED


def posted_kmh(tags: Tags, vehicle: Vehicle, suffix: str) -> float | None:
    own = f"maxspeed:{MODES[vehicle][0]}"
    for key in (own + suffix, own, "maxspeed" + suffix, "maxspeed", *_CODE_KEYS):
        if key in tags and (limit := limit_kmh(tags[key])):
            return limit
    return None


@lru_cache(maxsize=1024)
def limit_kmh(value: str) -> float | None:
    """A `maxspeed` value: "50", "30 mph", "DE:zone30", "none". Of several, the lowest."""
    limits = []
    for part in value.lower().split(";"):
        part = part.strip()
        if number := _LIMIT.fullmatch(part):
            limits.append(float(number[1]) * _UNIT_KMH.get(number[2], 1))
        elif zone := _ZONE.fullmatch(part):
            limits.append(float(zone[2]) * (KMH_PER_MPH if zone[1] in ("gb", "uk") else 1))
        else:
            place, _, kind = part.rpartition(":")
            own = _CODES_KMH.get(part) or _CODES_KMH.get(f"{place.partition('-')[0]}:{kind}")
            limits.append(own or _WORDS_KMH.get(kind, 0))
    return min((round(limit, 3) for limit in limits if limit >= 1), default=None)
