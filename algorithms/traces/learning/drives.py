"""Drives, which are what is learnt from, and a sample of them that stays within a size."""

from __future__ import annotations

import heapq
import random
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...arrays import true_runs
from ...network.network import Network

PARKED_S = 180.0
"""Who gets no further than `_PARKED_M` in this time has stopped for reasons of their own."""
_PARKED_M = 30.0
MOST_ARCS = 2_000_000
"""The size of the sample, in arcs and points. A taxi ride has about 150."""


class Drive(NamedTuple):
    """An unbroken stretch of a trace, on the network."""

    outing: int
    """Shared by the drives of one trace that no long stop parts."""
    arcs: np.ndarray
    place: np.ndarray
    """Where each point lies: the index of its arc, plus the fraction of that arc behind it. It
    never falls. The first lies on the first arc, and the last on the last."""
    time_s: np.ndarray
    """When each point was passed; NaN for a trace without times."""

    @property
    def seconds(self) -> float:
        return float(self.time_s[-1] - self.time_s[0])

    def between(self, first: int, last: int) -> Drive:
        """The part from one point to another."""
        place = self.place[first : last + 1]
        low = min(int(place[0]), len(self.arcs) - 1)
        high = max(int(np.ceil(place[-1])), low + 1)
        return Drive(self.outing, self.arcs[low:high], place - low, self.time_s[first : last + 1])

    def shares(self) -> np.ndarray:
        """How much of each arc is driven."""
        return np.diff(np.clip(np.arange(len(self.arcs) + 1), self.place[0], self.place[-1]))

    def so_far(self, by_arc: np.ndarray) -> np.ndarray:
        """At each point, the sum of a value that is given for each of the drive's arcs."""
        sums = np.concatenate([[0.0], np.cumsum(by_arc)])
        return np.interp(self.place, np.arange(len(sums)), sums)

    def where(self, is_kept: np.ndarray) -> Iterator[Drive]:
        """The parts made of these steps, each of which leads from a point to the next."""
        for first, last in true_runs(is_kept).tolist():
            if self.place[last] > self.place[first]:
                yield self.between(first, last)


def moving_steps(drive: Drive, network: Network) -> np.ndarray:
    """A mask of the steps that are no part of a long stop, and too short to hide one."""
    along_m = drive.so_far(network.length_m[drive.arcs >> 1])
    last = along_m.searchsorted(along_m + _PARKED_M, "right") - 1
    is_parked = drive.time_s[last] - drive.time_s > PARKED_S
    parked_until = np.maximum.accumulate(np.where(is_parked, last, 0))
    return (parked_until[:-1] <= np.arange(len(last) - 1)) & ~(np.diff(drive.time_s) > PARKED_S)


class Sample:
    """Drives drawn evenly from all that were added. The same drives give the same sample."""

    def __init__(self, most_arcs: int = MOST_ARCS) -> None:
        self.added = 0
        self._room, self._random = most_arcs, random.Random(1)  # nosec B311
        self._heap: list[tuple[float, int, Drive]] = []
        self._least = 0.0

    def add(self, drive: Drive) -> None:
        self.added += 1
        if (lot := self._random.random()) < self._least:
            return
        # Copies, since a slice would keep its whole batch in memory.
        own = Drive(drive.outing, drive.arcs.copy(), drive.place.copy(), drive.time_s.copy())
        heapq.heappush(self._heap, (lot, self.added, own))
        self._room -= _size(own)
        while self._room < 0 and len(self._heap) > 1:
            self._least, _, dropped = heapq.heappop(self._heap)
            self._room += _size(dropped)

    def drives(self) -> list[Drive]:
        """In a shuffled order."""
        return [drive for *_, drive in sorted(self._heap)]


def _size(drive: Drive) -> int:
    return len(drive.arcs) + len(drive.place) + 30  # the objects weigh as much as 30 arcs
