"""Where on the network a rule could lie, and why it may lie nowhere."""

from __future__ import annotations

from enum import Enum, auto
from typing import NamedTuple

Step = tuple[int, ...]
"""Arcs that a rule does not tell apart, such as the same road drawn twice."""


class Manoeuvre(NamedTuple):
    """One way to drive what a rule describes, as consecutive steps."""

    steps: tuple[Step, ...]
    starts: tuple[int, ...] = ()
    """For each link that the rule names, its first step. A via link may take several."""


class Fault(Enum):
    UNKNOWN_LINK = auto()
    UNKNOWN_JUNCTION = auto()
    LINKS_APART = auto()
    JUNCTIONS_APART = auto()
    WRONG_JUNCTION = auto()
    WRONG_END = auto()
    NO_WAY_ON = auto()
    TOO_SHORT = auto()
    TOO_LONG = auto()
    TOO_MANY_PLACES = auto()
    EXIT_CLOSED = auto()
    """A mandatory turn that could not be obeyed."""
    AMBIGUOUS = auto()
    OFF_THE_ROADS = auto()
    NO_JUNCTION = auto()
    UNCLEAR_DRAWING = auto()
    DRAWN_THE_WRONG_WAY = auto()


class Unmatched(Exception):
    """A rule fits nowhere. `ids` are those at fault."""

    def __init__(self, fault: Fault, *ids: str) -> None:
        self.fault, self.ids = fault, ids
