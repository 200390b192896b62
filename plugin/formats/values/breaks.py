"""A list of costs as people type it: `300,600`, `600 300`, `1,5; 3`."""

from __future__ import annotations

import re

from ....algorithms.errors import InputError
from ...i18n import tr

MOST_BREAKS = 30
_NUMBER = re.compile(r"(\d+\.?\d*|\.\d+)(e[+-]?\d+)?", re.IGNORECASE)
_BETWEEN = re.compile(r"[;\s]+|,(?!\d)|(?<!\d),")
_GROUPED = re.compile(r"[1-9]\d{0,2}(,\d{3})+")


def read_breaks(text: str, label: str) -> tuple[float, ...]:
    """The costs in the text: rising, each once, and without 0. A comma between digits parts two
    numbers if nothing else does, and is otherwise a decimal comma. What could be read in two ways
    is refused."""
    words = [word for word in _BETWEEN.split(text.strip().strip("[]()")) if word]
    if len(words) == 1:
        words = words[0].split(",")
        is_doubtful = _may_hold_decimals(words)
    else:
        is_doubtful = any(word.count(",") > 1 or _GROUPED.fullmatch(word) for word in words)
        is_doubtful |= any(re.fullmatch(r"\d+,\d+0", word) for word in words)
        words = [word.replace(",", ".") for word in words]
    if is_doubtful or (";" not in text and any(map(_may_be_thousands, words, words[1:]))):
        raise InputError(
            tr(
                "{label}: “{text}” can be read in more than one way. Put semicolons between the "
                "costs, a point before decimals and no mark between thousands: 1.5; 300; 1200."
            ).format(label=label, text=text)
        )
    costs = {float(word) for word in words if _NUMBER.fullmatch(word)} - {0.0}
    if not costs or max(costs) > 1e15 or not all(map(_NUMBER.fullmatch, words)):
        raise InputError(
            tr(
                "{label}: “{text}” is no list of costs. Give numbers above 0 without units, such "
                "as 300; 600. They are seconds for the fastest routes and metres for the shortest."
            ).format(label=label, text=text)
        )
    if len(costs) > MOST_BREAKS:
        message = tr("{label}: at most {most} bands can be drawn. Give fewer costs.")
        raise InputError(message.format(label=label, most=MOST_BREAKS))
    return tuple(sorted(costs))


def _may_hold_decimals(words: list[str]) -> bool:
    """Whether the commas between these words may be decimal commas, as in `2,5` or `0,5,1,5`.
    Nobody writes 30.6 as `30,60`."""
    if len(words) == 2:
        return "." not in words[0] and bool(re.fullmatch(r"\d?[1-9]|0\d+", words[1]))
    return len(set(words)) < len(words) and any(len(word) == 1 for word in words)


def _may_be_thousands(before: str, word: str) -> bool:
    """Whether two words may be one number, as in `1 000` or `2,500`. Breaks at 60 and 300 are
    likelier than one at 60,300."""
    if not (re.fullmatch(r"\d{1,3}", before) and re.fullmatch(r"\d{3}", word)):
        return False
    return word.startswith("0") or 0 < 20 * int(before) < int(word)
