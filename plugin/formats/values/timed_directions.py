"""Closures and one-ways that hold only at certain hours, as in `N @ (Mo-Fr 07:00-09:00); F @ (Sa)`.

The codes are those of our imports: F as drawn, T against, B both, N closed. Of the entries that
hold at a moment the last counts, and with none the link's usual direction does.
"""

from __future__ import annotations

import re
from datetime import datetime
from typing import NamedTuple

import numpy as np

from .column import Column
from .hours import Hours, read_hours

_WAYS = {
    **dict.fromkeys(("f", "forward"), (True, False)),
    **dict.fromkeys(("t", "backward"), (False, True)),
    **dict.fromkeys(("b", "both"), (True, True)),
    **dict.fromkeys(("n", "closed"), (False, False)),
}
_ENTRY = re.compile(r"(?:^|;)\s*(\w+)\s*@")


class Timed(NamedTuple):
    allowed: np.ndarray
    """For each row, whether it may be driven as drawn and whether backwards."""
    has_hours: np.ndarray
    unreadable: np.ndarray


def read_entries(text: str) -> list[tuple[tuple[bool, bool], Hours]] | None:
    """Hours with no code close the link. None if any entry cannot be read."""
    before, *parts = _ENTRY.split(text)
    if not parts:
        before, parts = "", ["n", text]
    entries = []
    for code, when in zip(parts[::2], parts[1::2]):
        ways, hours = _WAYS.get(code.lower()), read_hours(when.strip("; "))
        if ways is None or hours is None or before:
            return None
        entries.append((ways, hours))
    return entries


def directions_at(column: Column, usual: np.ndarray, moment: datetime | None) -> Timed:
    cells, inverse = column.distinct()
    ways, applies = np.zeros((len(cells), 2), bool), np.zeros(len(cells), bool)
    has_hours, unreadable = np.zeros((2, len(cells)), bool)
    for i, cell in enumerate(cells):
        if cell is None or not str(cell).strip():
            continue
        entries = read_entries(str(cell))
        has_hours[i], unreadable[i] = entries is not None, entries is None
        for own, hours in entries or ():
            if moment is not None and hours.hold_at(moment):
                ways[i], applies[i] = own, True
    allowed = np.where(applies[inverse, None], ways[inverse], usual)
    return Timed(allowed, has_hours[inverse], unreadable[inverse])
