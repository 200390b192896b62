"""When something holds, in the plain part of OpenStreetMap's opening-hours syntax.

    Mo-Fr 07:00-09:00,16:00-19:00; Sa 22:00-06:00      Nov-Mar      Dec 24-26 off

A rule is years, months or dates, weekdays and times, each optional. After a semicolon, one that
names days replaces the earlier ones on those days; after a comma it adds to them. Sets of rules
that are joined by AND must all hold.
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
AND = " AND "
_YEAR = r"(20\d\d)"
_NUMBER = r"(\d\d?)(?!\d|:\d)"
# In the order in which a rule has them.
_PARTS = (
    re.compile(rf"{_YEAR}(?:-{_YEAR}|(?! ?(?:{_MONTH})))(?!\d)"),
    re.compile(
        rf"(?:{_YEAR} ?)?({_MONTH}) ?(?:{_NUMBER})?"
        rf"(?:-(?=\w)(?:{_YEAR} ?(?=[a-z]))?({_MONTH})? ?(?:{_NUMBER})?)?:?(?![a-z])"
    ),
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
    years: list[Range] = field(default_factory=list)
    dates: list[Range] = field(default_factory=list)
    """As 100 × month + day, plus 10,000 × year where one is given."""
    weekdays: list[Range] = field(default_factory=list)
    minutes: list[Range] = field(default_factory=list)
    """From and before, counted on past midnight."""
    is_off: bool = False

    def is_on(self, day: date) -> bool:
        yearly = 100 * day.month + day.day
        is_dated = not self.dates or any(
            _in([dates], yearly + (10_000 * day.year if dates[0] > 10_000 else 0))
            for dates in self.dates
        )
        return is_dated and _in(self.years, day.year) and _in(self.weekdays, day.weekday())

    def covers(self, minute: int) -> bool:
        return any(first <= minute < end for first, end in self.minutes or [(0, _DAY_MINUTES)])


@dataclass(frozen=True)
class Hours:
    terms: tuple[tuple[_Rule, ...], ...]
    """The rules on each side of an AND."""

    def hold_at(self, moment: datetime) -> bool:
        """By today's hours, or by yesterday's that run on past midnight."""
        minute, today = 60 * moment.hour + moment.minute, moment.date()
        clocks = [(today, minute)]
        if today > date.min:
            clocks.append((today - timedelta(1), minute + _DAY_MINUTES))
        return all(
            any(self._hold_on(rules, *clock, clocks) for clock in clocks) for rules in self.terms
        )

    @staticmethod
    def _hold_on(
        rules: tuple[_Rule, ...], day: date, minute: int, clocks: list[tuple[date, int]]
    ) -> bool:
        """Times that are off count from either day; a whole day that is off, only for its own."""
        holds = False
        for rule in rules:
            if rule.is_off and rule.minutes:
                holds &= not any(rule.is_on(own) and rule.covers(at) for own, at in clocks)
            elif not rule.is_on(day):
                continue
            elif rule.is_off:
                holds = False
            elif rule.replaces and (rule.years or rule.dates or rule.weekdays):
                holds = rule.covers(minute)
            else:
                holds |= rule.covers(minute)
        return holds


@lru_cache(maxsize=4096)
def read_hours(text: str) -> Hours | None:
    """None for anything beyond the plain part, such as holidays, sunrise or a weight."""
    text = " ".join(text[: _MOST_LETTERS + 1].lower().split())
    text = re.sub(" ?[-–—] ?", "-", text.removeprefix("(").removesuffix(")"))
    text = text.replace("24/7", "00:00-24:00")
    try:
        terms = tuple(
            tuple(rule for part in term.split(";") for rule in _rules(part.strip()))
            for term in text.split(AND.lower())
        )
    except ValueError:
        return None
    ever_hold = all(any(not rule.is_off for rule in rules) for rules in terms)
    return Hours(terms) if ever_hold and len(text) <= _MOST_LETTERS else None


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
        if words[1] and words[1] < words[0]:
            raise ValueError(words)
        rule.years.append((int(words[0]), int(words[1] or words[0])))
    elif kind == 1:
        rule.dates.append(_dates(*words))
    elif kind == 2:
        rule.weekdays.append((_DAYS.index(words[0]), _DAYS.index(words[1] or words[0])))
    elif kind == 3:
        first, end = 60 * int(words[0]) + int(words[1]), 60 * int(words[2]) + int(words[3])
        if first > _DAY_MINUTES or end > 2 * _DAY_MINUTES:
            raise ValueError(words)
        rule.minutes.append((first, end if end > first else end + _DAY_MINUTES))
    else:
        rule.is_off = True


def _dates(
    year: str, month: str, day: str, last_year: str, last_month: str, last_day: str
) -> Range:
    if (last_day and not day) or (day and last_month and not last_day):
        raise ValueError(month)
    first, last = _date(month, day or "1"), _date(last_month or month, last_day or day)
    if (last < first and not last_month) or (last_year and not year):
        raise ValueError(month)
    if year:
        last += 10_000 * int(last_year or int(year) + (last < first))
        first += 10_000 * int(year)
        if last < first:
            raise ValueError(year)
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
