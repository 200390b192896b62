"""Conditional tags, as in `no @ (Mo-Fr 07:00-09:00 AND weight>7.5); yes @ delivery`."""

from __future__ import annotations

import operator
import re
from typing import NamedTuple

from ...values.hours import read_hours
from ..vehicle import Vehicle
from .access import MODES
from .profile import Profile
from .sizes import amount

# Hours hold semicolons too, with or without brackets, so only a new “value @” begins an entry.
_VALUE = re.compile(r"(?:^|;)([^;@()]*)@")
_AND = re.compile(r"\band\b", re.I)
_COMPARISON = re.compile(r"(?:max)?(height|width|length|weight)(?:rating)? ?([<>]=?|=)(.+)")
_OPERATORS = {"<": operator.lt, "<=": operator.le, "=": operator.eq}
_OPERATORS |= {">": operator.gt, ">=": operator.ge}
_PURPOSES = {"delivery", "agricultural", "forestry", "private", "permit", "disabled", "emergency"}
_ALL_MODES = {mode for modes in MODES.values() for mode in modes} | {"taxi", "motorcycle"}
_MOST_LETTERS = 255


class Clause(NamedTuple):
    value: str
    hours: str = ""
    """Empty if it holds at all times."""
    for_visitors: bool = False


class Conditional(NamedTuple):
    entries: list[Clause]
    """Those that concern the vehicle. The last that holds counts."""
    is_whole: bool
    """False if a condition could not be judged, such as the weather or a holiday."""


def read_conditional(text: str, profile: Profile) -> Conditional:
    before, *parts = _VALUE.split(text[:_MOST_LETTERS])
    entries, is_whole = [], not before and 0 < len(text) <= _MOST_LETTERS
    for value, condition in zip(parts[::2], parts[1::2]):
        try:
            entry = _entry(value.strip().lower(), condition, profile)
        except ValueError:
            is_whole = False
        else:
            entries += [entry] if entry else []
    return Conditional(entries, is_whole)


def _entry(value: str, condition: str, profile: Profile) -> Clause | None:
    """None if it is for others. Raises ValueError if that cannot be told."""
    visitors = {"destination", "customers"}
    visitors |= {"delivery"} if profile.vehicle == Vehicle.LORRY else set()
    hours, for_visitors = [], False
    for part in _AND.split(condition):
        part = " ".join(part.strip("(); ").split())
        word = part.lower()
        if match := _COMPARISON.fullmatch(word):
            if (limit := amount(match[3])) is None:
                raise ValueError(part)
            if not _OPERATORS[match[2]](getattr(profile.size, match[1]), limit):
                return None
        elif word in visitors:
            for_visitors = True
        elif word in _PURPOSES or word in _ALL_MODES:
            if word not in MODES[profile.vehicle]:
                return None
        else:
            hours.append(part)
    when = " ".join(hours)
    if hours and read_hours(when) is None:
        raise ValueError(when)
    return Clause(value, when, for_visitors)
