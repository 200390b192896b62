"""When something holds, in the plain part of OpenStreetMap's opening-hours syntax.

    Mo-Fr 07:00-09:00,16:00-19:00; Sa 22:00-06:00      Nov-Mar      Dec 24-26 off

A rule is months or dates, weekdays and times, each optional. After a semicolon, one that names days
replaces the earlier ones on those days; after a comma it adds to them.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date, datetime, timedelta
from functools import lru_cache

_DAYS = "mo tu we th fr sa su".split()
_MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split()
_LAST_DAY = 31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31
_DAY, _MONTH, _DAY_MINUTES = "|".join(_DAYS), "|".join(_MONTHS), 24 * 60
_NUMBER = r"(\d\d?)(?!\d|:\d)"
# In the order in which a rule has them.
_PARTS = (
    re.compile(rf"({_MONTH}) ?(?:{_NUMBER})?(?:-(?=\w)({_MONTH})? ?(?:{_NUMBER})?)?:?(?![a-z])"),
    re.compile(rf"({_DAY})(?:-({_DAY}))?:?(?![a-z])"),
    re.compile(r"(\d\d?):([0-5]\d)-(\d\d?):([0-5]\d)"),
    re.compile(r"(off|closed)\b"),
)
_MOST_LETTERS = 1000

Range = tuple[int, int]
"""From and through; it wraps round if the second is less."""


@dataclass
class _Rule:
    replaces: bool
    dates: list[Range] = field(default_factory=list)
    """As 100 × month + day."""
    weekdays: list[Range] = field(default_factory=list)
    minutes: list[Range] = field(default_factory=list)
    """From and before, counted on past midnight."""
    is_off: bool = False

    def is_on(self, day: date) -> bool:
        return _in(self.dates, 100 * day.month + day.day) and _in(self.weekdays, day.weekday())

    def covers(self, minute: int) -> bool:
        return any(first <= minute < end for first, end in self.minutes or [(0, _DAY_MINUTES)])


@dataclass(frozen=True)
class Hours:
    rules: tuple[_Rule, ...]

    def hold_at(self, moment: datetime) -> bool:
        """By today's hours, or by yesterday's that run on past midnight."""
        minute, today = 60 * moment.hour + moment.minute, moment.date()
        clocks = [(today, minute)]
        if today > date.min:
            clocks.append((today - timedelta(1), minute + _DAY_MINUTES))
        return any(self._hold_on(*clock, clocks) for clock in clocks)

    def _hold_on(self, day: date, minute: int, clocks: list[tuple[date, int]]) -> bool:
        """Times that are off count from either day; a whole day that is off, only for its own."""
        holds = False
        for rule in self.rules:
            if rule.is_off and rule.minutes:
                holds &= not any(rule.is_on(own) and rule.covers(at) for own, at in clocks)
            elif not rule.is_on(day):
                continue
            elif rule.is_off:
                holds = False
            elif rule.replaces and (rule.dates or rule.weekdays):
                holds = rule.covers(minute)
            else:
                holds |= rule.covers(minute)
        return holds


@lru_cache(maxsize=4096)
def read_hours(text: str) -> Hours | None:
    """None for anything beyond the plain part, such as holidays, years, sunrise or a weight."""
    text = " ".join(text[: _MOST_LETTERS + 1].lower().split())
    text = re.sub(" ?[-–—] ?", "-", text.removeprefix("(").removesuffix(")"))
    text = text.replace("24/7", "00:00-24:00")
    try:
        rules = tuple(rule for part in text.split(";") for rule in _rules(part.strip()))
    except ValueError:
        return None
    is_whole = len(text) <= _MOST_LETTERS and any(not rule.is_off for rule in rules)
    return Hours(rules) if is_whole else None


def _rules(text: str) -> Iterator[_Rule]:
    """Those between two semicolons."""
    rule, stage, after_comma = _Rule(replaces=True), -1, False
    while text:
        matches = ((kind, part.match(text)) for kind, part in enumerate(_PARTS))
        kind, match = next(((kind, match) for kind, match in matches if match), (0, None))
        if match is None or (kind <= stage and not after_comma):
            raise ValueError(text)
        if kind < stage:
            yield rule
            rule = _Rule(replaces=False)
        _add(rule, kind, *match.groups())
        stage, text = kind, text[match.end() :].lstrip()
        after_comma = text.startswith(",")
        text = text.removeprefix(",").lstrip()
    if stage >= 0:
        yield rule


def _add(rule: _Rule, kind: int, *words: str) -> None:
    if kind == 0:
        rule.dates.append(_dates(*words))
    elif kind == 1:
        rule.weekdays.append((_DAYS.index(words[0]), _DAYS.index(words[1] or words[0])))
    elif kind == 2:
        first, end = 60 * int(words[0]) + int(words[1]), 60 * int(words[2]) + int(words[3])
        if first > _DAY_MINUTES or end > 2 * _DAY_MINUTES:
            raise ValueError(words)
        rule.minutes.append((first, end if end > first else end + _DAY_MINUTES))
    else:
        rule.is_off = True


def _dates(month: str, day: str, last_month: str, last_day: str) -> Range:
    if (last_day and not day) or (day and last_month and not last_day):
        raise ValueError(month)
    first, last = _date(month, day or "1"), _date(last_month or month, last_day or day)
    if last < first and not last_month:
        raise ValueError(month)
    return first, last


def _date(month: str, day: str) -> int:
    """With no day, the month's last."""
    index = _MONTHS.index(month)
    number = int(day or _LAST_DAY[index])
    if not 1 <= number <= _LAST_DAY[index]:
        raise ValueError(day)
    return 100 * (index + 1) + number


def _in(ranges: list[Range], value: int) -> bool:
    return not ranges or any(
        first <= value <= last if first <= last else not last < value < first
        for first, last in ranges
    )
