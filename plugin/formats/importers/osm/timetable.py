"""In which directions a way or a node is open, and when."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import combinations
from typing import Callable, NamedTuple

from ...values.hours import AND
from ..network import BOTH, DIRECTION_CODES
from .opening import in_months

_MOST_HOURS = 8
"""Every combination of them is judged. More will do only if each gives the same."""
_MOST_BYTES = 254
"""As much as fits a Shapefile."""


class State(NamedTuple):
    """Directions, as bits."""

    open: int
    local: int = 0
    """Those of them that take no through traffic."""

    @property
    def is_local(self) -> bool:
        return bool(self.open) and self.local == self.open

    def within(self, other: State) -> State:
        """What both allow."""
        return State(self.open & other.open, self.open & other.open & (self.local | other.local))


Entry = tuple[State, tuple[str, ...]]
"""A state, and the hours that must all hold for it. With none, it holds at any departure."""


@dataclass(frozen=True)
class Timetable:
    usual: State
    """With no departure time."""
    entries: tuple[Entry, ...] = ()
    """The last that holds counts, and with none the usual state does."""
    is_whole: bool = True
    """False if the hours were too many to write, so that only what they all allow is open."""

    @staticmethod
    def of(usual: State, hours: Iterable[str], at: Callable[[set[str]], State]) -> Timetable:
        """The entries that give `at(holding)` whichever of the hours hold together."""
        hours = list(dict.fromkeys(hours))
        largest = len(hours) if len(hours) <= _MOST_HOURS else 1
        cases = [
            (at(set(some)), some)
            for size in range(largest + 1)
            for some in combinations(hours, size)
        ]
        if largest == len(hours) or len({state for state, some in cases if some}) == 1:
            # Where closures overrule the rest, no entry is needed for two hours at once.
            closures_last = sorted(cases, key=lambda case: (len(case[1]), not case[0].open))
            entries = min(_needed(usual, cases), _needed(usual, closures_last), key=len)
            timetable = Timetable(usual, entries)
            if len(in_months(timetable.text()).encode()) <= _MOST_BYTES:
                return timetable
        for state, _ in cases:
            usual = usual.within(state)
        return Timetable(usual, is_whole=False)

    def at(self, holding: set[str]) -> State:
        held = (state for state, hours in reversed(self.entries) if holding.issuperset(hours))
        return next(held, self.usual)

    def within(self, other: Timetable) -> Timetable:
        """What both allow, as on a road with a gate."""
        return Timetable.of(
            self.usual.within(other.usual),
            (own for _, hours in self.entries + other.entries for own in hours),
            lambda holding: self.at(holding).within(other.at(holding)),
        )

    @property
    def ever(self) -> int:
        ever = self.usual.open
        for state, _ in self.entries:
            ever |= state.open
        return ever

    @property
    def is_local(self) -> bool:
        """Whether it takes no through traffic: usually, or else whenever it opens."""
        if self.usual.open or not self.ever:
            return self.usual.is_local
        return all(state.is_local for state, _ in self.entries if state.open)

    def text(self) -> str:
        """As in the field `timed_dir`, but seasons are still words."""
        return "; ".join(
            f"{self._code(state)} @ ({AND.join(hours) or '24/7'})" for state, hours in self.entries
        )

    def _code(self, state: State) -> str:
        is_as_usual = not state.open or state.is_local == self.is_local
        return DIRECTION_CODES[state.open] + ("" if is_as_usual else "L" if state.is_local else "A")


FREE = Timetable(State(BOTH))


def _needed(usual: State, cases: list[Entry]) -> tuple[Entry, ...]:
    """The cases that the ones before would get wrong. Each comes after all that it includes."""
    entries: tuple[Entry, ...] = ()
    for state, hours in cases:
        if Timetable(usual, entries).at(set(hours)) != state:
            entries += ((state, hours),)
    return entries
