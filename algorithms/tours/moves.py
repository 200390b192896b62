"""A round that can be changed, and the moves that shorten it.

A *swap* exchanges two neighbouring stretches and drives both as before, so it suits asymmetric
costs (the reversal-free 3-opt of Kanellakis and Papadimitriou, 1980). Each task that gets a new
predecessor may change its visit. A *reversal* drives a stretch backwards, by the opposite visits,
where it is or, if it is short, elsewhere. Both begin by joining a visit to one of its nearest,
for less than the leg that leaves it now.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

import numpy as np

from ..arrays import owners
from .nearness import Nearness

_LONGEST_CARRIED = 10


class Round:
    """A legal round. Leg i runs from `visits[i]` to `visits[i + 1]`."""

    def __init__(
        self, table: np.ndarray, offsets: np.ndarray, opposite: np.ndarray, near: Nearness
    ) -> None:
        self._table, self._opposite, self.near = table, opposite, near
        self.task = owners(np.diff(offsets))
        self.visits = np.zeros(0, np.int64)
        self.position = np.zeros(len(offsets) - 1, np.int64)
        """The position of each task. That of task 0 is the last."""
        self.rows = [row.data for row in table]
        self.cost = self._noise = 0.0
        self.steps = 0
        """The work done so far."""
        self._tasks, self._opposites = self.task.tolist(), opposite.tolist()
        self._reversing: tuple[memoryview, memoryview] | None = None

    def become(self, visits: Sequence[int] | np.ndarray, cost: float | None = None) -> None:
        """Take these visits, and their cost if that is known."""
        self.visits = np.array(visits, np.int64)
        self._moved(1, len(visits))
        if cost is None:
            legs = np.sort(self._table[self.visits[:-1], self.visits[1:]]).tolist()
            cost, usual = math.fsum(legs), legs[len(legs) * 9 // 10]
            # A smaller gain is a rounding error. One leg that is priced out of use hides no other.
            self._noise = min(1e-5 * cost / len(visits), 1e-3 * usual + 1e-11 * cost) + 1e-300
        self.cost = cost

    @property
    def hopeless(self) -> float:
        """An added cost that is as good as infinite. It would only spoil the precision of sums."""
        return 1e3 * abs(self.cost)

    def descend(self, tasks: Iterable[int]) -> None:
        """Make moves that begin at these tasks, and at those that the moves touch, while any
        gains."""
        waiting, position = dict.fromkeys(tasks), self.position.data
        legs = len(self.visits) - 1
        while waiting:
            task = waiting.popitem()[0]
            waiting.update(dict.fromkeys(self._improve(position[task] % legs)))

    def rearrange(self, cuts: Sequence[int]) -> list[int]:
        """Cut these legs, in rising order, and drive the stretches between them from the last to
        the first. Returns the tasks at the cuts. The cost is the caller's to keep."""
        visits, touched = self.visits, self._at(cuts)
        stretches = [visits[a + 1 : b + 1] for a, b in zip(cuts, cuts[1:])]
        visits[cuts[0] + 1 : cuts[-1] + 1] = np.concatenate(stretches[::-1])
        self._moved(cuts[0] + 1, cuts[-1] + 1)
        return touched

    def _improve(self, i: int) -> list[int]:
        """Make the first move found that replaces leg i and gains. Returns the tasks touched.

        In a swap the legs a → a1, b → b1 and c → c1 become a → b1, b → c1 and c → a1. A name that
        begins with `new` is the visit that its task then has.
        """
        rows, task, near, noise = self.rows, self._tasks, self.near.after, self._noise
        visits, position, legs = self.visits.data, self.position.data, len(self.visits) - 1
        a, a1 = visits[i], visits[i + 1]
        old, opposite, entries = rows[a][a1], self._opposites, self.near.entries
        steps = 2
        for first, new_b1 in near[a]:
            if first >= old:
                break
            j = position[task[new_b1]]
            b, b1 = visits[j - 1], visits[j]
            steps += 2
            gain = old - first
            is_opposite = b1 and new_b1 == opposite[b1]
            if is_opposite and (touched := self._reverse(i, j) or self._carry(i, j, gain)):
                self.steps += steps
                return touched
            if new_b1 != b1:
                gain += rows[b1][visits[j + 1]] - rows[new_b1][visits[j + 1]]
            if j == i + 1:
                if gain > noise:
                    visits[j], self._reversing = new_b1, None
                    self.cost -= gain
                    self.steps += steps
                    return self._at([i, j])
                continue
            gain += rows[b][b1]
            span = (i - j) % legs
            for second, new_c1 in near[b]:
                if second >= gain:
                    break
                steps += 1
                k = position[task[new_c1]]
                ahead = (k - j) % legs
                if not 0 < ahead <= span:
                    continue
                c1, from_c = visits[k], rows[new_b1 if ahead == 1 else visits[k - 1]]
                more = gain - second + from_c[c1]
                if new_c1 != c1:
                    if ahead == span:
                        continue
                    more += rows[c1][visits[k + 1]] - rows[new_c1][visits[k + 1]]
                a2 = new_c1 if a1 == b else visits[(i + 1) % legs + 1]
                more += rows[a1][a2]
                steps += 2
                for new_a1 in entries(new_b1 if ahead == 1 else visits[k - 1], task[a1]):
                    if (total := more - from_c[new_a1] - rows[new_a1][a2]) > noise:
                        visits[i + 1], visits[j], visits[k] = new_a1, new_b1, new_c1
                        self.cost -= total
                        self.steps += steps
                        return self.rearrange(sorted((i, j - 1, k - 1)))
        self.steps += steps
        return []

    def _reverse(self, i: int, j: int) -> list[int]:
        """Reverse the stretch between these two legs if that gains. Returns the tasks touched."""
        i, j = min(i, j), max(i, j)
        rows, visits, opposite = self.rows, self.visits.data, self._opposites
        a, first, last, b = visits[i], visits[i + 1], visits[j], visits[j + 1]
        gain = rows[a][first] + rows[last][b] - rows[a][opposite[last]] - rows[opposite[first]][b]
        if gain <= self._noise:
            return []
        dearer, closed = self._reversing or self._price_reversals()
        gain -= dearer[j] - dearer[i + 1]
        if gain <= self._noise or closed[j] > closed[i + 1]:
            return []
        self.visits[i + 1 : j + 1] = self._opposite[self.visits[j:i:-1]]
        self._moved(i + 1, j + 1)
        self.cost -= gain
        return self._at([i, j])

    def _carry(self, i: int, j: int, gain: float) -> list[int]:
        """Move into leg i, backwards, a short stretch that ends at position j, if that gains.
        `gain` is what turning to it saves. Returns the tasks touched."""
        rows, visits, opposite = self.rows, self.visits.data, self._opposites
        a1, after = visits[i + 1], visits[j + 1]
        gain += rows[visits[j]][after]
        for first in range(j - 1, max(j - _LONGEST_CARRIED, i + 1 if i < j else 0), -1):
            before, own, ahead = visits[first - 1], visits[first], visits[first + 1]
            gain += rows[own][ahead] - rows[opposite[ahead]][opposite[own]]
            self.steps += 2
            if gain <= 0:
                break
            total = gain + rows[before][own] - rows[before][after] - rows[opposite[own]][a1]
            if total > self._noise:
                self.visits[first : j + 1] = self._opposite[self.visits[j : first - 1 : -1]]
                self.cost -= total
                return self.rearrange(sorted((i, first - 1, j)))
        return []

    def _price_reversals(self) -> tuple[memoryview, memoryview]:
        """Up to each position: what more the legs cost backwards, and how many cannot be."""
        visits, back = self.visits, self._opposite[self.visits]
        extra = np.zeros(len(visits))
        extra[1:] = self._table[back[1:], back[:-1]]
        extra[1:] -= self._table[visits[:-1], visits[1:]]
        is_closed = extra > self.hopeless
        extra[is_closed] = 0
        self.steps += 40 + len(visits) // 10
        self._reversing = extra.cumsum().data, is_closed.cumsum().data
        return self._reversing

    def _at(self, cuts: Sequence[int]) -> list[int]:
        visits = self.visits.data
        return [self._tasks[visits[cut + side]] for cut in cuts for side in (1, 0)]

    def _moved(self, first: int, end: int) -> None:
        self.position[self.task[self.visits[first:end]]] = np.arange(first, end)
        self._reversing = None
        self.steps += 25 + (end - first) // 50
