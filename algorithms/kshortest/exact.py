"""Exact k shortest routes from one backward tree and postponed repairs.

The thesis's exact variant (4.5) tries the tree path first and searches only when that is blocked.
Here a deviation also waits in the queue under a lower bound, one sibling at a time, and a search
is given up after a few steps and queued under the bound that it has reached, so that most are
never finished (Al Zoobi, Coudert and Nisse, 2021, call this postponing). A route costs a few
array operations, whatever its length.

Each deviation stands for all routes that begin with it. Those sets never overlap (Lawler, 1972),
so no route comes twice.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from heapq import heappop, heappush
from itertools import count
from typing import NamedTuple

from ..graph.window import WindowTooSmall
from ..progress import Progress
from ..queries.loops import Loops
from ..queries.trip_graph import TripGraph
from .branch import Branch
from .deviations import Deviation, Deviations
from .guide import Guide, Tail
from .paths import Path
from .repair import Repairs, minded_nodes, search_steps

TREE_STEPS = 1000
NODES_PER_STEP = 12
"""A tree of n nodes, with the tails that it needs anew, takes about as long as 1000 + n / 12 steps
of a repair."""
GUIDE_BYTES = 400 << 20


class _Attempt(NamedTuple):
    """How far the work on a deviation has come."""

    guide: Guide
    level: int
    tail: Tail | None
    """The cheapest there is, unless it touches a node that the level does not mind."""


def exact(trip: TripGraph, k: int, stretch: float, progress: Progress) -> Iterator[Path]:
    """Paths by rising cost, to about `stretch` times the best. They do not depend on `k`."""
    return _Ranking(trip, progress).paths(stretch)


class _Ranking:
    def __init__(self, trip: TripGraph, progress: Progress) -> None:
        self._trip, self._progress = trip, progress
        self._loops = Loops(trip)
        self._widest = Guide(trip, self._loops, progress)
        self._repairs = Repairs(trip, self._loops, self._widest, progress)
        self._guides_left = GUIDE_BYTES // (12 * len(trip.graph))
        self._deviations: dict[Tail, Deviations] = {}
        self._queue: list[tuple[float, int, Branch, int, Deviation, _Attempt | None]] = []
        self._newest_first = count(0, -1)

    def paths(self, stretch: float) -> Iterator[Path]:
        trip, queue = self._trip, self._queue
        if self._widest.to_target[trip.source] == math.inf:
            return
        best = Branch(None, 0, 0.0, self._widest.tail((trip.source,)), self._widest)
        ceiling = trip.ceiling(best.tail.cost, stretch)
        branch: Branch | None = best
        for done in count():
            if branch:
                if self._is_free_of_loops(branch):
                    nodes = branch.before + len(branch.tail.nodes)
                    yield Path(branch.entry + branch.tail.cost, nodes, branch.nodes)
                self._queue_deviation(branch, 0)
            if not queue or queue[0][0] > ceiling:
                return
            if done % 64 == 0:
                self._progress.check()
            _, _, parent, rank, deviation, attempt = heappop(queue)
            if attempt is None:
                self._queue_deviation(parent, rank + 1)
                attempt = _Attempt(parent.guide, 0, deviation.tail)
            branch = self._work_on(parent, deviation, attempt)

    def _is_free_of_loops(self, branch: Branch) -> bool:
        """A route with a needless loop is not returned, but deviations before the loop may be."""
        if branch.tail.leaves:
            raise WindowTooSmall
        if not branch.repeats:
            return True
        nodes, places, costs = branch.prefix(len(branch.tail.nodes), self._trip.junction)
        branch.repeats = bool(self._loops.repeats(places))
        loop_end = self._loops.first_needless(nodes, costs) if branch.repeats else None
        if loop_end is not None:
            branch.forks_end = loop_end - branch.before
        return loop_end is None

    def _queue_deviation(self, branch: Branch, rank: int) -> None:
        deviations = self._deviations.get(branch.tail)
        if deviations is None:
            deviations = Deviations(branch.tail, branch.guide, self._repairs)
            self._deviations[branch.tail] = deviations
        while deviation := deviations.get(rank):
            if deviation.fork < branch.forks_end:
                bound, order = branch.entry + deviation.bound, next(self._newest_first)
                heappush(self._queue, (bound, order, branch, rank, deviation, None))
                return
            rank += 1

    def _work_on(self, parent: Branch, deviation: Deviation, attempt: _Attempt) -> Branch | None:
        """Return the deviation's cheapest route if that is known, or queue it under a new bound."""
        guide, level, tail = attempt
        before, entry = parent.nodes(deviation.fork), parent.entry + deviation.entry
        if tail is not None:
            touches = self._repairs.touches(before, tail)
            if not (touches and self._repairs.touches(before[: -minded_nodes(level)], tail)):
                branch = Branch(parent, deviation.fork, entry, tail, guide)
                branch.repeats |= touches
                return branch

        if level >= 2 and (narrower := self._narrower(attempt, parent, deviation)):
            guide, level = narrower, -1
        rest, tail = self._repairs.repair(guide, before, deviation.first, level + 1)
        if rest < math.inf:
            attempt, order = _Attempt(guide, level + 1, tail), next(self._newest_first)
            heappush(self._queue, (entry + rest, order, parent, 0, deviation, attempt))
        return None

    def _narrower(self, attempt: _Attempt, parent: Branch, deviation: Deviation) -> Guide | None:
        """A guide that knows of the obstacle, once searches have wasted a tree's time on it.

        Without that, a prefix that cuts the way to the target would make every later deviation
        flood the map.
        """
        guide, prefix = attempt.guide, parent.prefix(deviation.fork, self._trip.junction)
        entry = parent.entry + deviation.entry
        obstacle = self._repairs.obstacle(guide, prefix, deviation.first, entry)
        if obstacle is None:
            return None
        wasted = guide.wasted.get(obstacle, 0) + search_steps(attempt.level + 1)
        guide.wasted[obstacle] = wasted
        worth_it = wasted > TREE_STEPS + len(self._trip.graph) / NODES_PER_STEP
        if worth_it and self._guides_left and obstacle not in guide.narrower:
            self._guides_left -= 1
            closed = (*guide.closed, obstacle)
            guide.narrower[obstacle] = Guide(self._trip, self._loops, self._progress, closed)
        return guide.narrower.get(obstacle)
