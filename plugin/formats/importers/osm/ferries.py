"""The tags of a ferry's ways, and of the relations that list them."""

from __future__ import annotations

import re

import numpy as np

from .elements import Relation, Tags

_CLOCK = re.compile(r"(\d{1,3}):([0-5]?\d)(?::([0-5]?\d))?")
_MINUTES = re.compile(r"(\d{1,4}(?:\.\d+)?) ?(?:min\w*)?")
_ISO = re.compile(r"p(?:(\d{1,2})d)?t?(?:(\d{1,3})h)?(?:(\d{1,4})m)?(?:(\d{1,5})s)?")
_USUAL_WAIT_S, _LONGEST_WAIT_S = 600.0, 1800.0
"""For a boat that seldom goes, people come on time."""


def seconds(text: str) -> float:
    """A `duration` or `interval`: "45", "1:30", "00:04:30" or "PT20M". 0 if it is none of them."""
    text = text.strip().lower()
    for form, units in ((_CLOCK, (3600, 60, 1)), (_MINUTES, (60,)), (_ISO, (86400, 3600, 60, 1))):
        if match := form.fullmatch(text):
            return sum(float(part or 0) * unit for part, unit in zip(match.groups(), units))
    return 0.0


def sailed_ways(route: Relation) -> list[int]:
    roles = "", "forward", "backward", "route"
    return [member.id for member in route.members if member.type == "way" and member.role in roles]


def shared_tags(routes: list[Relation]) -> Tags:
    """What all the routes over a way agree on, such as hours, and so holds for the way."""
    pairs = set.intersection(*(set(route.tags.items()) for route in routes)) if routes else ()
    # A route's duration is for all its ways, and its one-way is not about how a way is drawn.
    return {key: value for key, value in sorted(pairs) if key not in ("duration", "oneway")}


def typical_wait_s(interval_s: np.ndarray) -> np.ndarray:
    return np.where(interval_s > 0, np.minimum(interval_s / 2, _LONGEST_WAIT_S), _USUAL_WAIT_S)
