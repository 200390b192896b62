"""The time of a GPS point, in any of the ways that it is written."""

from __future__ import annotations

import math
import re
from datetime import date, datetime, timedelta
from functools import lru_cache
from typing import NamedTuple

from .numbers import EMPTY_WORDS

DAY_S = 86400
_EPOCH = datetime(1970, 1, 1)
_FIRST_DATE_S, _LAST_DATE_S = 3e8, 1e10
"""A number between these counts from 1970: GPS is younger than the one, and nobody drives for ten
years."""
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_NUMBER = re.compile(r"[+-]?\d+(?:[.,]\d*)?(?:e[+-]?\d+)?")
_COMPACT = re.compile(r"((?:19|20)\d\d)(\d\d)(\d\d)[t_ ]?(\d\d)(\d\d)(\d\d(?:\.\d+)?)(z|[+-]\d+)?")
_WRITTEN = re.compile(
    r"(?:(?P<date>.*?\d)(?:t|[ ,_]+))??"
    r"(?P<hour>\d\d?):(?P<minute>\d\d)(?::(?P<second>\d\d(?:[.,]\d+)?))? ?(?P<half>[ap]\.?m\.?)? ?"
    r"(?P<utc>z|utc|gmt)? ?(?:(?P<sign>[+-])(?P<hours>\d\d?):?(?P<minutes>\d\d)?)?"
)
_DATE = re.compile(r"(?:[a-z]{3,9},? )??(\d+|[a-z]{3,9})([-/. ]) ?(\d+|[a-z]{3,9})[-/., ] ?(\d+)")


class Moment(NamedTuple):
    """A time in seconds. 01/07/2013 has two readings; one that is impossible is None."""

    day_first_s: float | None
    month_first_s: float | None
    zone_s: float | None = 0.0
    """What to add for the local clock. None for UTC, which does not say where it was."""
    is_dated: bool = True
    """Whether it counts from 1970."""
    has_clock: bool = True
    """Whether it was written with a time of day."""


def read_moment(cell: float | str) -> Moment | None:
    """A cell's time, or None if it is empty. Raises ValueError if it is no time."""
    if not isinstance(cell, str):
        return _of_number(cell)
    text = " ".join(cell.lower().lstrip("'").split())
    if text in EMPTY_WORDS:
        return None
    if compact := _COMPACT.fullmatch(text):
        text = "{}-{}-{} {}:{}:{}{}".format(*compact.groups(""))
    elif _NUMBER.fullmatch(text):
        return _of_number(float(text.replace(",", ".")))
    written = _WRITTEN.fullmatch(text) if len(text) < 80 else None
    if written is None:
        return Moment(*_days_s(text), has_clock=False)
    hour, minute = int(written["hour"]), int(written["minute"])
    second = float((written["second"] or "0").replace(",", "."))
    if minute > 59 or second >= 61 or (written["date"] and hour > 24):
        raise ValueError(cell)
    if written["half"]:
        hour = hour % 12 + 12 * written["half"].startswith("p")
    zone_s = 3600 * int(written["hours"] or 0) + 60 * int(written["minutes"] or 0)
    zone_s *= -1 if written["sign"] == "-" else 1
    seconds = 3600 * hour + 60 * minute + second - zone_s
    if not written["date"]:
        return Moment(seconds, seconds, is_dated=False)
    first, other = (None if day is None else day + seconds for day in _days_s(written["date"]))
    is_utc = not zone_s and (written["utc"] or written["sign"])
    return Moment(first, other, None if is_utc else zone_s)


def units_a_second(number: float) -> float:
    """1 for a number of seconds; 1,000 for one that can only be milliseconds since 1970, and so
    on."""
    return next((n for n in (1e3, 1e6, 1e9) if _FIRST_DATE_S <= number / n < _LAST_DATE_S), 1.0)


def local_time(seconds: float, zone_s: float | None) -> datetime | None:
    """What the clock showed at a dated moment. UTC is shown in this computer's zone."""
    try:
        if zone_s is None:
            return datetime.fromtimestamp(seconds)
        return _EPOCH + timedelta(seconds=seconds + zone_s)
    except (OverflowError, OSError, ValueError):
        return None


def _of_number(number: float) -> Moment | None:
    if not math.isfinite(number):
        return None
    if 1.9e13 < number < 2.1e13:  # 20130701101017
        return read_moment(f"{number:.3f}")
    seconds = number / units_a_second(number)
    is_dated = _FIRST_DATE_S <= seconds < _LAST_DATE_S
    return Moment(seconds, seconds, None if is_dated else 0.0, is_dated)


@lru_cache(maxsize=1024)
def _days_s(text: str) -> tuple[float | None, float | None]:
    """The midnight of a date, read with the day first and with the month first."""
    found = _DATE.fullmatch(text)
    if not found:
        raise ValueError(text)
    first, mark, second, third = found.groups()
    if first.isdecimal() and len(first) == 4:
        readings = [(first, second, third)] * 2
    elif first.isalpha():
        readings = [(third, first, second)] * 2
    elif second.isalpha() or mark == ".":
        readings = [(third, second, first)] * 2
    else:
        readings = [(third, second, first), (third, first, second)]
    day_first, month_first = (_midnight_s(*reading) for reading in readings)
    if day_first is None and month_first is None:
        raise ValueError(text)
    return day_first, month_first


def _midnight_s(year: str, month: str, day: str) -> float | None:
    try:
        number = int(month) if month.isdecimal() else _MONTHS.index(month[:3]) + 1
        own = date(int(year) + 2000 * (len(year) == 2), number, int(day))
    except (ValueError, OverflowError):
        return None
    return float((own - _EPOCH.date()).days * DAY_S)
