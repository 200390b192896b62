"""Conditional tags, as in `no @ (Mo-Fr 07:00-09:00 AND weight>7.5); yes @ delivery`."""

from __future__ import annotations

import operator
import re
from itertools import islice, product
from typing import NamedTuple

from ...values.hours import AND, read_hours
from ..vehicle import Vehicle
from .opening import judged_hours
from .profile import Profile
from .sizes import amount
from .words import LOCAL_ACCESS, MODES, OTHERS

# Hours hold semicolons too, with or without brackets, so only a new “value @” begins an entry.
_VALUE = re.compile(r"(?:^|;)([^;@()]*)@")
_AND, _OR = re.compile(r"\band\b", re.I), re.compile(r";|\bor\b", re.I)
_COMPARISON = re.compile(r"(?:max)?(height|width|length|weight)(?:rating)? ?([<>]=?|=)(.+)")
_OPERATORS = {"<": operator.lt, "<=": operator.le, "=": operator.eq}
_OPERATORS |= {">": operator.gt, ">=": operator.ge}
_MOST_LETTERS, _MOST_CLAUSES = 255, 16


class Clause(NamedTuple):
    """A value, and what is left of its condition once the vehicle is known."""

    value: str
    hours: str = ""
    """Empty if it holds at all times."""
    for_visitors: bool = False
    over: tuple[tuple[str, float], ...] = ()
    """The measures and amounts that it asks the vehicle to exceed."""


class Conditional(NamedTuple):
    entries: list[Clause]
    """Those that concern the vehicle. The last that holds counts."""
    is_whole: bool
    """False if some part could not be judged, such as the weather or a holiday."""


def read_conditional(text: str, profile: Profile) -> Conditional:
    before, *parts = _VALUE.split(text[:_MOST_LETTERS])
    entries, is_whole = [], not before and 0 < len(text) <= _MOST_LETTERS
    for value, condition in zip(parts[::2], parts[1::2]):
        terms = [_term(part, profile) for part in _AND.split(condition)]
        is_for_others = any(term.is_whole and not term.entries for term in terms)
        is_whole &= is_for_others or all(term.is_whole for term in terms)
        for met in islice(product(*(term.entries for term in terms)), _MOST_CLAUSES):
            hours = _all_of([own.hours for own in met if own.hours])
            over = tuple(pair for own in met for pair in own.over)
            for_visitors = any(own.for_visitors for own in met)
            entries.append(Clause(value.strip().lower(), hours, for_visitors, over))
    return Conditional(entries, is_whole)


def _term(text: str, profile: Profile) -> Conditional:
    """The ways in which the vehicle meets one side of an AND, as clauses with no value."""
    visitors = LOCAL_ACCESS - (set() if profile.vehicle == Vehicle.LORRY else {"delivery"})
    met, rules = [], []
    for piece in _OR.split(re.sub("[()]", " ", text)):
        piece = " ".join(piece.split())
        words = {word.strip() for word in piece.lower().split(",")}
        match = _COMPARISON.fullmatch(piece.lower())
        if match and (limit := amount(match[3])) is not None:
            if _OPERATORS[match[2]](getattr(profile.size, match[1]), limit):
                met.append(Clause("", over=((match[1], limit),) if ">" in match[2] else ()))
        elif not words.isdisjoint(MODES[profile.vehicle]):
            met.append(Clause(""))
        elif not words.isdisjoint(visitors):
            met.append(Clause("", for_visitors=True))
        elif piece and not words <= OTHERS:
            rules.append(piece)
    hours, is_whole = judged_hours("; ".join(rules)) if rules else ("", bool(text.strip("(); ")))
    return Conditional(met + [Clause("", hours)] * bool(hours), is_whole)


def _all_of(hours: list[str]) -> str:
    """Days and times make one rule, whose night runs on into the next day."""
    as_one = " ".join(hours)
    return as_one if ";" not in as_one and read_hours(as_one) else AND.join(hours)
