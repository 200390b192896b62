"""A list of costs as people type it: `300,600`, `1,5; 3`, `5; 10; 15 min`, `500 m; 1 km`."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from ....algorithms.errors import InputError
from ...i18n import tr
from .units import METRES, SECONDS, Units

MOST_BREAKS = 30
_NUMBER = re.compile(r"(\d+\.?\d*|\.\d+)(e[+-]?\d+)?", re.IGNORECASE)
_BETWEEN = re.compile(r"[;\s]+|,(?!\d)|(?<!\d),")
_GROUPED = re.compile(r"[1-9]\d{0,2}(,\d{3})+")
_GROUPED_BY_POINT = re.compile(r"(?<![\d.])[1-9]\d{0,2}\.\d\d0(?!\d)")
_UNIT = re.compile(r"(?<=\d)\s*(?!e[+-]?\d)([a-z]+)\.?", re.IGNORECASE)
COST_UNITS: dict[str, Units] = {
    "s": SECONDS,
    "m": {
        **METRES,
        **dict.fromkeys(("metre", "metres", "meter", "meters"), 1.0),
        **dict.fromkeys(("mile", "miles"), METRES["mi"]),
    },
}
"""The units that may be typed, by the unit of the costs."""
LARGE_UNITS = {"s": "min", "m": "km"}
"""The unit in which people think of a trip, by the unit of the costs."""
_LEAST_USUAL, _MOST_USUAL = {"s": 120, "m": 100}, {"s": 300 * 60, "m": 300 * 1000}
"""The limits between which areas are usually drawn, by the unit of the costs."""


def read_breaks(text: str, label: str, unit: str = "", bare: str = "") -> tuple[float, ...]:
    """The costs in the text, in `unit`: rising, each once, and without 0.

    Where that is `s` or `m`, each number may have a unit, or the last alone for all. Without any
    they are in `bare`, or else in `unit`. What could be read in two ways is refused.
    """
    inner, units = text.strip().strip("[]()"), COST_UNITS.get(unit, {})
    *pieces, rest = _UNIT.split(inner)
    names = [name.lower() for name in pieces[1::2]]
    if not set(names) <= units.keys():
        raise _wrong_unit(text, label, unit, names)
    groups = [_numbers(piece, text, label, unit) for piece in pieces[::2]]
    unnamed = _numbers(rest, text, label, unit)
    if not names:
        groups, factors = [unnamed], [units.get(bare, 1.0)]
    else:
        factors = [units[name] for name in names]
        if unnamed or _may_be_one_cost(pieces[::2], factors) or not _are_alike(groups):
            raise InputError(
                tr(
                    "{label}: “{text}” can be read in more than one way. Put semicolons between "
                    "the costs, and one unit after each: {example}."
                ).format(label=label, text=text, example=_example(unit))
            )
    costs = {n if f == 1 else round(n * f, 9) for own, f in zip(groups, factors) for n in own}
    costs -= {0.0}
    if not costs or max(costs) > 1e15:
        raise _no_list(text, label, unit)
    if len(costs) > MOST_BREAKS:
        message = tr("{label}: at most {most} bands can be drawn. Give fewer costs.")
        raise InputError(message.format(label=label, most=MOST_BREAKS))
    return tuple(sorted(costs))


def breaks_text(costs: Sequence[float], unit: str = "") -> str:
    """Rising costs as `read_breaks` reads them back."""
    numbers = "; ".join(f"{cost:.12g}" for cost in costs)
    return f"{numbers} {unit}" if unit in COST_UNITS else numbers


def is_tiny(limit: float, unit: str) -> bool:
    """Whether an area's limit is so low that minutes or kilometres were probably meant."""
    return 0 < limit < _LEAST_USUAL.get(unit, 0)


def likely_slip(text: str, label: str, unit: str, bare: str = "") -> str:
    """A sentence for numbers that were probably meant otherwise, as 15 seconds for 15 minutes or
    1.5 m for 1,500; else empty. The arguments and errors are those of `read_breaks`."""
    costs = read_breaks(text, label, unit, bare)
    if (grouped := _GROUPED_BY_POINT.search(text)) and is_tiny(costs[0], unit):
        return tr(
            "{label}: “{number}” is read as {value:g}. Put no mark between thousands, and no zero "
            "at the end of decimals."
        ).format(label=label, number=grouped[0], value=float(grouped[0]))
    last = costs[-1]
    is_unusual = last >= _MOST_USUAL.get(unit, math.inf) if bare else is_tiny(last, unit)
    if not is_unusual or _UNIT.search(text):
        return ""
    taken, meant = (bare, unit) if bare else (unit, LARGE_UNITS[unit])
    words = {"s": tr("seconds"), "min": tr("minutes"), "m": tr("metres"), "km": tr("kilometres")}
    numbers = breaks_text(read_breaks(text, label))
    return tr(
        "{label}: “{numbers}” is read as {taken}. For {meant}, type “{numbers} {meant_unit}” as "
        "the bands; or “{numbers} {taken_unit}” if you do mean {taken}."
    ).format(
        label=label,
        numbers=numbers,
        taken=words[taken],
        meant=words[meant],
        taken_unit=taken,
        meant_unit=meant,
    )


def _numbers(piece: str, text: str, label: str, unit: str) -> list[float]:
    """The numbers in a piece of the text that has no unit. A comma between digits parts two
    numbers if nothing else does, and is otherwise a decimal comma."""
    words = [word for word in _BETWEEN.split(piece) if word]
    if len(words) == 1 and len(_UNIT.findall(text)) < 2:
        words = words[0].split(",")
        is_doubtful = _may_hold_decimals(words)
    else:
        is_doubtful = any(word.count(",") > 1 or _GROUPED.fullmatch(word) for word in words)
        is_doubtful |= any(re.fullmatch(r"\d+,\d+0", word) for word in words)
        words = [word.replace(",", ".") for word in words]
    # A semicolon between units does not show how the numbers before one of them are parted.
    is_parted = ";" in piece.strip("; ")
    if is_doubtful or (not is_parted and any(map(_may_be_thousands, words, words[1:]))):
        raise InputError(
            tr(
                "{label}: “{text}” can be read in more than one way. Put semicolons between the "
                "costs, a point before decimals and no mark between thousands: 1.5; 300; 1200."
            ).format(label=label, text=text)
        )
    if not all(map(_NUMBER.fullmatch, words)):
        raise _no_list(text, label, unit)
    return [float(word) for word in words]


def _example(unit: str) -> str:
    return "5 min; 10 min" if unit == "s" else "500 m; 1 km"


def _no_list(text: str, label: str, unit: str) -> InputError:
    message = tr("{label}: “{text}” is no list of costs.").format(label=label, text=text)
    if unit in COST_UNITS:
        remedy = tr("Give numbers above 0, such as {example}.").format(example=_example(unit))
    else:
        remedy = tr("Give numbers above 0 as in the cost field, with no unit, such as 300; 600.")
    return InputError(f"{message} {remedy}")


def _wrong_unit(text: str, label: str, unit: str, names: Sequence[str]) -> InputError:
    if unit == "s" and COST_UNITS["m"].keys() & names:
        message = tr(
            "{label}: “{text}” has a distance, but the fastest routes go by time. Choose the "
            "shortest routes, or give times such as {example}."
        )
    elif unit == "m" and COST_UNITS["s"].keys() & names:
        message = tr(
            "{label}: “{text}” has a time, but the shortest routes go by distance. Choose the "
            "fastest routes, or give distances such as {example}."
        )
    else:
        return _no_list(text, label, unit)
    return InputError(message.format(label=label, text=text, example=_example(unit)))


def _are_alike(groups: Sequence[list[float]]) -> bool:
    """Whether the numbers before each unit can all be in that unit, unlike `300; 10 min`."""
    return all(numbers == sorted(numbers) for numbers in groups)


def _may_be_one_cost(pieces: Sequence[str], factors: Sequence[float]) -> bool:
    """Whether only a space parts a unit from a smaller one, as in `1 h 30 min`."""
    return any(
        later < earlier and not re.match(r"\s*[;,]", piece)
        for piece, earlier, later in zip(pieces[1:], factors, factors[1:])
    )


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
