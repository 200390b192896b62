"""Limits on height, width, length and weight."""

from __future__ import annotations

import re
from functools import lru_cache

from ..vehicle import Vehicle
from .elements import Tags
from .profile import Size
from .words import MODES

_NUMBER = r"(\d{1,6}(?:[.,]\d{1,6})?)"
_AMOUNT = re.compile(rf"{_NUMBER} ?([a-z ]*)\.?")
_INCHES = r"(?:\"|″|”|''|in\.?|inch(?:es)?)"
_FEET = re.compile(rf"{_NUMBER} ?(?:'|′|’|ft\.?|feet|foot)[ -]*(?:{_NUMBER} ?{_INCHES}?)?")
_THOUSANDS = re.compile(r"\d{1,3}[., ]\d{3} ?(?:kg|lb|pound).*")
_UNITS = {
    **dict.fromkeys(("", "m", "meter", "metre", "t", "tonne", "metric ton"), 1.0),
    # Signs that say “tons” stand mostly in the United States, whose ton is the lightest.
    **dict.fromkeys(("st", "ton", "short ton"), 0.90718),
    **dict.fromkeys(("lt", "long ton"), 1.01605),
    **dict.fromkeys(("lb", "pound"), 0.00045359),
    **{"cm": 0.01, "kg": 0.001},
}
_NO_LIMIT = {"none", "no", "default", "unsigned", "no_sign", "no_indications"}
_BELOW_DEFAULT_M = 3.0
"""For an unsigned bridge that is lower than the law asks: a van passes, and a lorry does not."""
_KEYS = {
    "height": ("maxheight", "maxheight:physical"),
    "width": ("maxwidth", "maxwidth:physical"),
    "length": ("maxlength",),
    "weight": ("maxweight", "maxweightrating"),
}
EXEMPT = "exempt:"
"""With a measure, a tag of our own: signed limits up to its value do not bind the vehicle."""


@lru_cache(maxsize=1024)
def amount(text: str) -> float | None:
    """In metres or tonnes. None for words such as "default" and "none"."""
    text = text.strip().lower()
    if text == "below_default":
        return _BELOW_DEFAULT_M
    if feet := _FEET.fullmatch(text):
        return 0.3048 * _number(feet[1]) + 0.0254 * _number(feet[2] or "0")
    if _THOUSANDS.fullmatch(text):
        text = re.sub("[., ]", "", text, count=1)
    match = _AMOUNT.fullmatch(text)
    if match is None or (unit := _UNITS.get(match[2].removesuffix("s"))) is None:
        return None
    return _number(match[1]) * unit


def is_limit(value: str) -> bool:
    """Whether a value can be read, as a limit or as the lack of one. 3500 is no limit in tonnes."""
    parts = value.lower().split(";")
    return all(part.strip() in _NO_LIMIT or 0 < (amount(part) or 0) < 1000 for part in parts)


@lru_cache(maxsize=64)
def limit_keys(vehicle: Vehicle, size: Size, suffix: str) -> list[tuple[str, list[str]]]:
    """Each kind of limit that may bind the vehicle: its measure, and its keys, narrowest first."""
    modes = [*(f":{mode}" for mode in MODES[vehicle]), ""]
    return [
        (measure, [key + mode + side for mode in modes for side in dict.fromkeys((suffix, ""))])
        for measure, own in zip(Size._fields, size)
        for key in (_KEYS[measure] if own else ())
    ]


def is_too_large(tags: Tags, vehicle: Vehicle, size: Size, suffix: str = "") -> bool:
    """Whether the vehicle is over a limit. One that cannot be read hides no wider one."""
    for measure, keys in limit_keys(vehicle, size, suffix):
        given = [key for key in keys if key in tags]
        if not given:
            continue
        key = next((key for key in given if is_limit(tags[key])), given[0])
        exempt = 0 if ":physical" in key else float(tags.get(EXEMPT + measure, 0))
        limits = (amount(part) or 0 for part in tags[key].split(";"))
        if any(exempt < limit < getattr(size, measure) for limit in limits):
            return True
    return False


def _number(text: str) -> float:
    return float(text.replace(",", "."))
