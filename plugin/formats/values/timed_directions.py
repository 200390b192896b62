"""Closures and one-ways that hold only at certain hours, as in `N @ (Mo-Fr 07:00-09:00); F @ (Sa)`.

The codes are those of our imports: F as drawn, T against, B both, N closed. Of the entries that
hold at a moment the last counts, and with none the link's usual direction does. A second letter
says that the link is then for local traffic only (BL), or for all (BA).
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
_CODES = {code: (ways, 0) for code, ways in _WAYS.items()}
_CODES |= {code + end: (_WAYS[code], sign) for code in "ftb" for end, sign in (("l", 1), ("a", -1))}
_ENTRY = re.compile(r"(?:^|;)\s*(\w+)\s*@")


class Timed(NamedTuple):
    allowed: np.ndarray
    """For each row, whether it may be driven as drawn and whether backwards."""
    has_hours: np.ndarray
    unreadable: np.ndarray
    local: np.ndarray
    """1 where it is for local traffic only, -1 where for all, and 0 where as usual."""


def read_entries(text: str) -> list[tuple[tuple[bool, bool], int, Hours]] | None:
    """Hours with no code close the link. None if any entry cannot be read."""
    before, *parts = _ENTRY.split(text)
    if not parts:
        before, parts = "", ["n", text]
    entries = []
    for code, when in zip(parts[::2], parts[1::2]):
        meaning, hours = _CODES.get(code.lower()), read_hours(when.strip("; "))
        if meaning is None or hours is None or before:
            return None
        entries.append((*meaning, hours))
    return entries


def directions_at(column: Column, usual: np.ndarray, moment: datetime | None) -> Timed:
    cells, inverse = column.distinct()
    ways, applies = np.zeros((len(cells), 2), bool), np.zeros(len(cells), bool)
    has_hours, unreadable = np.zeros((2, len(cells)), bool)
    local = np.zeros(len(cells), np.int8)
    for i, cell in enumerate(cells):
        if cell is None or not str(cell).strip():
            continue
        entries = read_entries(str(cell))
        has_hours[i], unreadable[i] = entries is not None, entries is None
        for own, sign, hours in entries or ():
            if moment is not None and hours.hold_at(moment):
                ways[i], local[i], applies[i] = own, sign, True
    allowed = np.where(applies[inverse, None], ways[inverse], usual)
    return Timed(allowed, has_hours[inverse], unreadable[inverse], local[inverse])


def ever_open(texts: np.ndarray) -> np.ndarray:
    """For each text, the directions that any of its entries opens, as (n, 2)."""
    ways = np.zeros((len(texts), 2), bool)
    for row in np.flatnonzero(texts != "").tolist():
        for own, *_ in read_entries(texts[row]) or ():
            ways[row] |= own
    return ways


def limited_to(text: str, forward: bool, backward: bool) -> str:
    """The entries, changed so that they open no other directions than these."""

    def limited(entry: re.Match[str]) -> str:
        code = entry[1].lower()
        (ahead, back), sign = _CODES[code]
        letter = "NFTB"[(ahead and forward) + 2 * (back and backward)]
        return entry[0].replace(entry[1], letter + code[1:].upper() * bool(sign and letter != "N"))

    return _ENTRY.sub(limited, text) if read_entries(text) else text
