"""Finding the id that a table's cell means, after a spreadsheet has respelled one or the other."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from decimal import Decimal
from typing import Any
from weakref import WeakKeyDictionary

from ....algorithms.network.ids import Ids, key
from ..decoding import respellings
from .numbers import EMPTY_WORDS

# 12,0 from a spreadsheet with decimal commas, 1e+05 from R, and '12 kept as text.
_DISGUISED_WHOLE = re.compile(r"'?(-?\d{1,18}(?:,0{1,2}|(?:\.\d{1,18})?[eE]\+?\d{1,2})?)")
_BY_LOOSE_KEY: WeakKeyDictionary[Ids, dict[str, str | None]] = WeakKeyDictionary()


def loose_key(text: str) -> str:
    """An id without what spreadsheets add or drop: the zeros before a number, and the apostrophe
    that keeps `-A` from being run as a formula, which our own CSV files have too."""
    text = text.removeprefix("'")
    return (text.lstrip("0") or "0") if text.isdecimal() else text


def spell(cell: Any, known: Ids | None) -> str | None:
    """A cell as an id, spelled as among the `known` ones; None if it is empty. It is respelled
    only if it is not known as it stands, and then fits exactly one."""
    text = key(cell)
    if text is None or (text.isdecimal() and (known is None or known.numeric)):
        return text
    if known is not None and known.find(text):
        return text
    if text.lower() in EMPTY_WORDS:
        return None
    if known is None:
        return text
    if known.numeric:
        whole = _DISGUISED_WHOLE.fullmatch(text)
        number = Decimal(whole.group(1).replace(",", ".")) if whole else None
        return str(int(number)) if number is not None and number == int(number) else text
    if not text.isascii():
        found = [other for other in respellings(text) if known.find(other)]
        if len(found) == 1:
            return found[0]
    return _by_loose_key(known).get(loose_key(text)) or text


def shared_keys(*columns: Sequence[Any]) -> list[list[str | None]]:
    """Keys for the ids of several columns, equal where the ids mean the same. `007` is `7`, unless
    one column has both."""
    exact = [[key(cell) for cell in column] for column in columns]
    spellings = [Counter(loose_key(own) for own in set(keys) if own) for keys in exact]
    unclear = {loose for counts in spellings for loose, count in counts.items() if count > 1}
    return [
        [loose_key(own) if own and loose_key(own) not in unclear else own for own in keys]
        for keys in exact
    ]


def _by_loose_key(known: Ids) -> dict[str, str | None]:
    """The known id for each loose key; None where several share it."""
    if known not in _BY_LOOSE_KEY:
        index: dict[str, str | None] = {}
        for own in set(known.values[~known.missing].tolist()):
            loose = loose_key(own)
            index[loose] = None if loose in index else own
        _BY_LOOSE_KEY[known] = index
    return _BY_LOOSE_KEY[known]
