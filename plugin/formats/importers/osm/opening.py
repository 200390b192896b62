"""The part of mappers' hours that a departure time can judge."""

from __future__ import annotations

import re

from ...values.hours import read_hours

_MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split()
_SEASONS = ["winter", "spring", "summer", "autumn"]
_SEASON_MONTHS = ["Dec-Feb", "Mar-May", "Jun-Aug", "Sep-Nov"]
_SEASON = re.compile(rf"\b(?:{'|'.join(_SEASONS)})\b", re.I)
_ISO_DATE = re.compile(r"\b(20\d\d)-(0[1-9]|1[0-2])-(\d\d)\b")
_DAY, _HOLIDAY = "(?:Mo|Tu|We|Th|Fr|Sa|Su)", "(?:PH|SH)"
_BESIDE_THE_HOURS = re.compile(
    rf"(?<={_DAY})(?: ?, ?{_HOLIDAY})+\b|\b(?:{_HOLIDAY} ?, ?)+(?={_DAY})"
    rf'|(?<=\d) {_HOLIDAY} off|"[^"]*"',
    re.I,
)
_ADDED_RULE = re.compile(r"(?<=:\d\d) ?, ?(?=[a-z])", re.I)


def judged_hours(text: str) -> tuple[str, bool]:
    """The hours without holidays, daylight and whatever else cannot be told from a date and time,
    and whether that is all of them. They are empty if nothing is left, and may name seasons."""
    text = " ".join(re.sub("[()]", " ", text).split())
    text = _ISO_DATE.sub(lambda date: f"{date[1]} {_MONTHS[int(date[2]) - 1]} {date[3]}", text)
    if _is_readable(text):
        return text, True
    rules = (_ADDED_RULE.split(rule.strip()) for rule in _BESIDE_THE_HOURS.sub("", text).split(";"))
    kept = (", ".join(own for own in added if _is_readable(f"24/7; {own}")) for added in rules)
    text = "; ".join(filter(None, kept))
    return text if _is_readable(text) else "", False


def in_months(text: str, is_south: bool = False) -> str:
    """The text with each season as its three months in that hemisphere."""
    return _SEASON.sub(
        lambda season: _SEASON_MONTHS[(_SEASONS.index(season[0].lower()) + 2 * is_south) % 4], text
    )


def _is_readable(text: str) -> bool:
    return read_hours(in_months(text)) is not None
