"""Limits on height, width, length and weight."""

from __future__ import annotations

import re

from ..vehicle import Vehicle
from .access import MODES
from .elements import Tags
from .profile import Size

_NUMBER = r"(\d{1,6}(?:[.,]\d{1,6})?)"
_AMOUNT = re.compile(rf"{_NUMBER} ?([a-z]*)")
_FEET = re.compile(rf"{_NUMBER} ?(?:'|′|ft) ?(?:{_NUMBER} ?(?:\"|″|''|in)?)?")
_UNITS = {
    **dict.fromkeys(("", "m", "meter", "meters", "metre", "metres", "t", "tonnes"), 1.0),
    **{"cm": 0.01, "kg": 0.001, "st": 0.90718, "lt": 1.01605},
    **dict.fromkeys(("lb", "lbs"), 0.00045359),
}
_KEYS = {
    "height": ("maxheight", "maxheight:physical"),
    "width": ("maxwidth", "maxwidth:physical"),
    "length": ("maxlength",),
    "weight": ("maxweight", "maxweightrating"),
}
LIMIT_KEYS = frozenset(key for keys in _KEYS.values() for key in keys)


def amount(text: str) -> float | None:
    """In metres or tonnes. None for words such as "default" and "none"."""
    text = text.strip().lower()
    if feet := _FEET.fullmatch(text):
        return 0.3048 * _number(feet[1]) + 0.0254 * _number(feet[2] or "0")
    match = _AMOUNT.fullmatch(text)
    if match is None or match[2] not in _UNITS:
        return None
    return _number(match[1]) * _UNITS[match[2]]


def is_too_large(tags: Tags, vehicle: Vehicle, size: Size, suffix: str = "") -> bool:
    """Whether the vehicle is over a limit."""
    endings = [f":{MODES[vehicle][0]}{suffix}", f":{MODES[vehicle][0]}", suffix, ""]
    for measure, own in zip(Size._fields, size):
        for key in _KEYS[measure] if own else ():
            value = next((tags[key + end] for end in endings if key + end in tags), "")
            if any(0 < (amount(part) or 0) < own for part in value.split(";")):
                return True
    return False


def _number(text: str) -> float:
    return float(text.replace(",", "."))
