"""The words of OpenStreetMap's access tags, and whom each admits."""

from __future__ import annotations

import re
from functools import lru_cache

from ..vehicle import Vehicle

MODES = {
    Vehicle.CAR: ("motorcar", "motor_vehicle", "vehicle"),
    Vehicle.LORRY: ("hgv", "motor_vehicle", "vehicle"),
    Vehicle.BUS: ("bus", "psv", "motor_vehicle", "vehicle"),
    Vehicle.BICYCLE: ("bicycle", "vehicle"),
    Vehicle.FOOT: ("foot",),
}
"""The names that cover each vehicle. The narrowest comes first, and overrules the others."""

ACCESS_KEYS = frozenset({"access"}.union(*MODES.values()))
LOCAL_ACCESS = {"destination", "customers", "customer", "visitors", "delivery"}
"""Open for a visit but not for through traffic. Only a lorry delivers."""
PRIVATE = {"private", "residents", "employees", "permit"}
OTHERS = (ACCESS_KEYS - {"access"}) | PRIVATE | {"delivery", "agricultural", "forestry", "military"}
OTHERS |= {"emergency", "emergency_vehicle", "disabled", "hazmat", "hov", "goods", "horse"}
OTHERS |= {"taxi", "share_taxi", "minibus", "tourist_bus", "motorcycle", "moped", "official"}
"""Kinds of traffic. As a value, each keeps the other kinds out."""

_OPEN = {"yes", "designated", "permissive", "public", "allowed", "discouraged"}
_OPEN |= LOCAL_ACCESS - {"delivery"}
_OPEN_TO = {Vehicle.LORRY: {"delivery", "goods"}, Vehicle.BUS: {"hov"}}
_OPEN_AS = {
    "hgv": {"official", "local"},
    "bus": {"official", "opposite", "opposite_lane"},
    "psv": {"official", "opposite", "opposite_lane"},
    "bicycle": {"official", "opposite", "dismount", "optional_sidepath", "lane", "track"},
    "foot": {"official", "optional_sidepath", "sidewalk", "crossing"},
}
"""Words that admit only under these keys: `access=official` is for officials."""
_CLOSED = OTHERS | {"no", "restricted", "closed", "use_sidepath", "unsuitable"}
_KNOWN = _OPEN.union(_CLOSED, *_OPEN_AS.values(), {"unknown"})


@lru_cache(maxsize=1024)
def admitting(key: str, value: str, vehicle: Vehicle) -> str | None:
    """The word by which an access tag admits the vehicle, or else "no". None if it says nothing."""
    words = _words(value)
    for word in words:
        if word in _OPEN or word in MODES[vehicle]:
            return word
        if word in _OPEN_TO.get(vehicle, ()) or word in _OPEN_AS.get(key, ()):
            return word
    return "no" if set(words) - {"unknown"} else None


def is_known(value: str) -> bool:
    return _KNOWN.issuperset(_words(value))


def is_private(value: str) -> bool:
    return not PRIVATE.isdisjoint(_words(value))


def _words(value: str) -> list[str]:
    return list(filter(None, map(str.strip, re.split("[;,]", value.lower()))))
