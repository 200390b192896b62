"""Numbers stored as text, in any of the ways that they are written."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.network.ids import key
from ...i18n import tr
from ...log import some
from .column import Column
from .units import KMH_PER_MPH, Units, speed_units

EMPTY_WORDS = frozenset({"", "null", "<null>", "none", "na", "n/a", "nan", "\\n", "-", "–", "—"})
"""What databases, statistics programs and people write for no value, in lower case."""

_INFINITE = re.compile(r"[+-]?(inf|infinity)")
_WITH_UNIT = re.compile(r"(.*\d) *([^\W\d_]\D*)")
_ACCOUNTANTS_MINUS = re.compile(r"\((\d[\d.,' ]*)\)|(\d[\d.,' ]*)-")
_SAME_MEANING = str.maketrans("−–－．，’\u00a0\u202f\u2009", "---.,'   ")


def _notation(decimal: str, thousands: str) -> re.Pattern[str]:
    grouped = rf"[1-9]\d{{0,2}}(?:[{thousands} ']\d{{3}})+"
    digits = rf"(?:{grouped}|\d+)(?:[{decimal}]\d*)?|[{decimal}]\d+"
    return re.compile(rf"[+-]?(?:{digits})(?:e[+-]?\d+)?")


_NOTATIONS = (
    (_notation(".", ","), str.maketrans("", "", ", '")),
    (_notation(",", "."), str.maketrans(",", ".", ". '")),
)


def read_numbers(
    column: Column, layer_name: str, decimal_point: bool = False, units: Units | None = None
) -> tuple[np.ndarray, dict[str, int]]:
    """Each row's number, NaN if it is empty or unreadable; and the unreadable texts, counted.

    Whether the mark in 1,234 or 1.234 is a decimal one is judged from the column's other values.
    `decimal_point` says that the file's format has settled it for the point. A number may be
    followed by one of the `units`, and is then converted.
    """
    if not column.is_text:
        return np.where(column.missing, np.nan, column.values.astype(np.float64)), {}
    cells, inverse = column.distinct()
    texts, factors = [_tidied(cell) for cell in cells], np.ones(len(cells))
    if units:
        for i, (number, unit) in enumerate(map(_number_and_unit, texts)):
            if unit in units:
                texts[i], factors[i] = number, units[unit]
    by_point, by_comma = np.array([_readings(text) for text in texts]).reshape(-1, 2).T
    numbers = np.where(np.isnan(by_point), by_comma, by_point)

    doubtful = np.flatnonzero(~np.isnan(by_point) & ~np.isnan(by_comma) & (by_point != by_comma))
    if len(doubtful):
        mark = _decimal_mark(texts, by_point, by_comma, doubtful, decimal_point)
        if mark is None:
            first = doubtful[0]
            low, high = sorted((by_point[first], by_comma[first]), key=abs)
            raise InputError(
                tr(
                    "The field “{field}” of {layer} holds “{value}”, which could mean {low:g} or "
                    "{high:g}. Store the field as numbers, or write them without thousands marks "
                    "and with two or four decimals."
                ).format(
                    field=column.name, layer=layer_name, value=cells[first], low=low, high=high
                )
            )
        numbers[doubtful] = (by_point if mark == "." else by_comma)[doubtful]

    counts = np.bincount(inverse, minlength=len(cells))
    unreadable = {
        cells[i]: int(counts[i])
        for i in np.flatnonzero(np.isnan(numbers)).tolist()
        if texts[i] not in EMPTY_WORDS
    }
    return (numbers * factors)[inverse], unreadable


def read_speeds(column: Column, layer_name: str, unit: int) -> tuple[np.ndarray, dict[str, int]]:
    """Each row's speed, and the unreadable texts, as `read_numbers` gives them. Speeds are in km/h
    for `unit` 0 and in mph for 1, whatever unit a cell names."""
    return read_numbers(column, layer_name, units=speed_units((1, KMH_PER_MPH)[unit]))


def units_in(column: Column) -> set[str]:
    """The units that follow the numbers of a text column, with an empty one if any number above
    zero has none."""
    found = set()
    for cell in column.distinct()[0] if column.is_text else ():
        number, unit = _number_and_unit(_tidied(cell))
        if unit or any(0 < value < math.inf for value in _readings(number)):
            found.add(unit)
    return found


def as_code(cell: object) -> str:
    """A cell as a code to look up: trimmed, in lower case, and with a number written plainly
    whatever a spreadsheet made of it, so that `1,0` is `1`. An empty cell is ""."""
    text = (key(cell) or "").lower()
    try:
        return key(float(text.replace("−", "-").replace(",", "."))) or ""
    except ValueError:
        return text


def _tidied(cell: str | None) -> str:
    # A spreadsheet marks a number kept as text with an apostrophe.
    text = (cell or "").strip().lstrip("'").lower().translate(_SAME_MEANING)
    negative = _ACCOUNTANTS_MINUS.fullmatch(text) if text.endswith((")", "-")) else None
    return f"-{negative[1] or negative[2]}" if negative else text


def _number_and_unit(text: str) -> tuple[str, str]:
    found = None if text[-1:].isdecimal() else _WITH_UNIT.fullmatch(text[:100])
    return (found[1], found[2].replace(" ", "").rstrip(".")) if found else (text, "")


def _readings(text: str) -> list[float]:
    """The value with a decimal point, and with a decimal comma; NaN where it is no number."""
    if text.isdecimal() or _INFINITE.fullmatch(text):
        return [float(text)] * 2
    return [
        float(text.translate(plain)) if notation.fullmatch(text) else math.nan
        for notation, plain in _NOTATIONS
    ]


def _decimal_mark(
    texts: list[str],
    by_point: np.ndarray,
    by_comma: np.ndarray,
    doubtful: np.ndarray,
    decimal_point: bool,
) -> str | None:
    """The column's decimal mark, or None if there is no telling."""
    points = (~np.isnan(by_point) & np.isnan(by_comma)).any()
    commas = (np.isnan(by_point) & ~np.isnan(by_comma)).any()
    if points or commas:
        return None if points and commas else "." if points else ","
    marks = {"." if "." in texts[i] else "," for i in doubtful.tolist()}
    if len(marks) > 1:
        return None
    mark = marks.pop()
    whole = np.abs(by_point[(by_point == by_comma) & np.isfinite(by_point)])
    if (whole >= 1000).any():
        # Thousands go unmarked in this column.
        return mark
    # 36.000 and 50.000 are what a program writes; 950 beside 1.200 may be a person's thousands.
    return "." if mark == "." and (decimal_point or not whole.any()) else None


def mixed_units(field: str, layer_name: str, units: Iterable[str]) -> InputError:
    """The refusal of costs of which only some name one of these units."""
    text = tr(
        "In “{field}” of {layer}, some costs have a unit ({units}) and some have none. Give a unit "
        "to all or to none."
    )
    named = some(sorted(filter(None, units)))
    return InputError(text.format(field=field, layer=layer_name, units=named))
