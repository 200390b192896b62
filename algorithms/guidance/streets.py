"""What is known of the road that a link belongs to."""

from __future__ import annotations

from enum import Enum, IntEnum, auto
from functools import lru_cache
from typing import Callable, NamedTuple

import numpy as np


class Grade(IntEnum):
    SERVICE = 0
    LOCAL = 1
    """Also any road of unknown class."""
    MAIN = 2
    MOTORWAY = 3


class Carrier(Enum):
    FERRY = auto()
    TRAIN = auto()


class Street(NamedTuple):
    name: str = ""
    refs: tuple[str, ...] = ()
    """Its road numbers."""
    grade: Grade = Grade.LOCAL
    is_slip: bool = False
    is_roundabout: bool | None = None
    """None where the data does not say."""
    carrier: Carrier | None = None
    is_path: bool = False
    """Whether it is a way that no driver would take for a road."""
    traffic: tuple[bool, bool] | None = None
    """Whether general traffic runs as the line is drawn and against it, where the data says."""

    @property
    def is_ferry(self) -> bool:
        """True for a train that carries vehicles too."""
        return self.carrier is not None

    @property
    def ref(self) -> str:
        return self.refs[0] if self.refs else ""

    @property
    def label(self) -> str:
        """A motorway is known by its number, and any other road by its name. A slip road has
        none, as data gives it that of the road at either end."""
        if self.is_slip:
            return ""
        return (self.ref or self.name) if self.grade == Grade.MOTORWAY else (self.name or self.ref)

    def same_road(self, other: Street) -> bool:
        """By name or by number. Nameless roads are never the same."""
        return not _aliases(self.name, self.refs).isdisjoint(_aliases(other.name, other.refs))

    def same_motorway(self, other: Street) -> bool:
        return self.is_motorway and other.is_motorway and self.same_road(other)

    @property
    def is_motorway(self) -> bool:
        return self.grade == Grade.MOTORWAY and not self.is_slip

    @property
    def goes_by_number(self) -> bool:
        return bool(self.refs) and (self.grade == Grade.MOTORWAY or not self.name)

    def known_by(self, ref: str) -> Street:
        """The street with this one of its numbers first."""
        return self._replace(refs=(ref, *(own for own in self.refs if own != ref)))


def plain(label: str) -> str:
    """The same for “A 20” and “A20”."""
    return label.replace(" ", "").casefold()


@lru_cache(maxsize=4096)
def _aliases(name: str, refs: tuple[str, ...]) -> frozenset[str]:
    return frozenset(map(plain, (*name.split(";"), *refs))) - {""}


class Streets:
    """Asks for each feature's street once, and only when a route comes by."""

    def __init__(self, feature: np.ndarray, read: Callable[[np.ndarray], list[Street]]) -> None:
        """`feature` is the row of each link, and `read` gives the streets of some rows."""
        self._feature, self._read = feature, read
        self._number = np.full(feature[-1] + 1, -1, np.int32)
        self._numbers: dict[Street, int] = {}
        self.known: list[Street] = []

    def numbers(self, links: np.ndarray) -> np.ndarray:
        """Indices into `known`, which grows."""
        rows = self._feature[links]
        new = np.unique(rows[self._number[rows] < 0])
        if len(new):
            numbers = self._numbers
            self._number[new] = [numbers.setdefault(each, len(numbers)) for each in self._read(new)]
            self.known = list(numbers)
        return self._number[rows]

    def of(self, links: np.ndarray) -> list[Street]:
        numbers = self.numbers(links).tolist()
        return [self.known[number] for number in numbers]
