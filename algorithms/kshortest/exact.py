"""Exact k shortest routes from one backward tree and postponed repairs.

The thesis's exact variant (4.5) tries the tree path first and searches only when that is blocked.
Here that search is also put off until its lower bound comes up, which for most is never (Al Zoobi,
Coudert and Nisse, 2021).

Words
    A *sidetrack* is an edge that leaves a route. Its *deviation* is the set of all routes that
    begin with the same nodes, the *prefix*, and then take it. A *suffix* is a way on from there to
    the target: the tree path or, if that runs into the prefix, a *repair*. A deviation is *settled*
    once its cheapest suffix is known. Its cheapest route is then a `Branch` of its parent.

Invariants
    1. Every route with no needless loop that is not yet accepted lies in exactly one entry of the
       queue. Accepting a route splits the rest of its deviation among the sidetracks of its suffix
       (Lawler, 1972), so none comes twice.
    2. No route of an entry costs less than the entry's bound, and a route is accepted only when
       its cost is the least bound. So routes come by rising cost.
    3. A repair blocks only moves that are sure to close a needless loop with the end of the prefix
       that it has checked. So its bound holds for every prefix that ends alike, and so does its
       suffix if that meets no earlier node.
    4. An accepted route can still have a needless loop, as within its suffix. It is not returned,
       but its deviations before the loop's end stay in the queue.

State
    `_Ranking` has the queue, and a `_Deviations` for each suffix. Nothing else that changes decides
    a cost: `Repairs` and `BackwardTree` only remember results, to save time.

Cost
    One tree, and then for each route a few queue operations and one pass of NumPy over its nodes.
    Sidetracks are sorted and repaired once for each suffix, and 10,000 routes across a city have
    about a hundred suffixes. Memory is a few words for each route, plus those suffixes. At worst
    every deviation needs a full search, as in Yen's method.

Example
    One-way streets, with their costs. The tree leads from c to t by way of a and b, for 3.

        s a 1    a b 1    b t 1    s b 3    b c 1    c a 1    c t 6

    Accept  s a b t    3   Its sidetracks are s b, with bound 4, and b c, with bound 6.
    Accept  s b t      4   Its sidetrack b c has bound 7. For k = 2 nothing is ever repaired.
    Repair  s a b c    6   The tree path runs into the prefix. Going on by c t costs 9.
    Repair  s b c      7   Likewise, for 10.
    Accept  s a b c t  9   Its sidetrack c a has no way on, and its repair drops it.
    Accept  s b c t   10
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from heapq import heappop, heappush
from itertools import count
from typing import NamedTuple

from ..graph.dijkstra import Tree
from ..graph.window import WindowTooSmall
from ..progress import Progress
from ..queries.loops import Loops
from ..queries.trip_graph import TripGraph
from .branch import Branch
from .paths import Path, sidetracks
from .repairs import Repair, Repairs
from .suffixes import BackwardTree, Suffix


class _Deviation(NamedTuple):
    """A way to leave a route's suffix. Costs count from the suffix's first node."""

    fork: int
    """The position at which it leaves."""
    first: int
    """The node that it goes to."""
    entry: float
    """The cost at that node."""
    repair: Repair


def exact(trip: TripGraph, k: int, stretch: float, progress: Progress) -> Iterator[Path]:
    """Paths by rising cost, to about `stretch` times the best. They do not depend on `k`."""
    return exact_from(trip.tree_to_target(progress, sealed=True), trip, stretch, progress)


def exact_from(tree: Tree, trip: TripGraph, stretch: float, progress: Progress) -> Iterator[Path]:
    """The same, given the backward tree of the sealed graph."""
    return _Ranking(trip, tree, progress).paths(stretch)


class _Deviations:
    """The deviations from one suffix by rising cost, each settled against that suffix's own nodes.
    Every route that ends in the suffix reads this one list, which grows only as they need it."""

    def __init__(
        self, trip: TripGraph, loops: Loops, repairs: Repairs, suffix: Suffix, tree: BackwardTree
    ) -> None:
        self._graph, self._loops, self._repairs = trip.sealed, loops, repairs
        self._suffix, self._tree = suffix, tree
        self._sidetracks = sidetracks(trip.sealed, suffix.nodes, suffix.along, tree.cost)
        self._taken = 0
        self._waiting: list[tuple[float, int, _Deviation]] = []
        self.settled: list[_Deviation] = []
        self._take_sidetrack()

    def bound(self, rank: int) -> float:
        """A lower bound on the deviations from this rank on. Infinite if there is none."""
        if rank < len(self.settled):
            deviation = self.settled[rank]
            return deviation.entry + deviation.repair.bound
        return self._waiting[0][0] if self._waiting else math.inf

    def advance(self) -> None:
        """Settle the most promising of the others, or take one step in repairing it."""
        _, order, deviation = heappop(self._waiting)
        if order == self._taken:
            self._take_sidetrack()
        fork, first, entry, repair = deviation
        prefix = self._suffix.nodes[: fork + 1]
        reach = self._loops.reach_back(prefix, repair.suffix.junctions) if repair.suffix else 0
        if repair.suffix and reach <= repair.checked:
            self.settled.append(deviation)
            return
        repair = self._repairs.improve(repair, prefix, first, reach)
        if repair.bound < math.inf:
            deviation = _Deviation(fork, first, entry, repair)
            heappush(self._waiting, (entry + repair.bound, order, deviation))

    def _take_sidetrack(self) -> None:
        """Put the best untouched sidetrack among those waiting, which hold only one such at a
        time."""
        bounds, forks, edges = self._sidetracks
        at = self._taken
        self._taken += 1
        if at < len(bounds):
            fork, edge = forks.item(at), edges.item(at)
            _, heads, weights = self._graph.views
            first, entry = heads[edge], self._suffix.along.item(fork) + weights[edge]
            repair = Repair(self._tree.to_target[first], None, self._tree)
            deviation = _Deviation(fork, first, entry, repair)
            heappush(self._waiting, (bounds.item(at), self._taken, deviation))


_Siblings = tuple[_Deviations, int]
"""The deviations of a list from this rank on."""


class _Ranking:
    def __init__(self, trip: TripGraph, tree: Tree, progress: Progress) -> None:
        self._trip, self._progress = trip, progress
        self._loops = Loops(trip)
        self._tree = BackwardTree(trip, self._loops, tree)
        self._repairs = Repairs(trip, self._loops, self._tree, progress)
        self._deviations: dict[Suffix, _Deviations] = {}
        self._queue: list[tuple[float, int, Branch, _Siblings | _Deviation]] = []
        """The waiting work: bound, order, a route, and its deviations not yet tried or one under
        repair."""
        self._newest_first = count(0, -1)

    def paths(self, stretch: float) -> Iterator[Path]:
        trip, queue = self._trip, self._queue
        if self._tree.to_target[trip.source] == math.inf:
            return
        best = self._tree.suffix((trip.source,))
        ceiling = trip.ceiling(best.cost, stretch)
        path = self._accept(Branch(None, 0, best, 0.0, 0, best.verdict), self._tree)
        for done in count():
            if path:
                yield path
            if not queue or queue[0][0] > ceiling:
                return
            if done % 64 == 0:
                self._progress.check()
            bound, _, parent, work = heappop(queue)
            if isinstance(work, _Deviation):
                path = self._try(parent, work)
            else:
                path = self._split(parent, work, bound)

    def _split(self, parent: Branch, siblings: _Siblings, bound: float) -> Path | None:
        """Try the first of the siblings if it is settled, and queue the rest."""
        deviations, rank = siblings
        is_current = parent.entry + deviations.bound(rank) <= bound
        if is_current and rank < len(deviations.settled):
            self._push(parent, deviations.bound(rank + 1), (deviations, rank + 1))
            deviation, loop_end = deviations.settled[rank], parent.verdict.needless_at
            is_past_loop = loop_end is not None and deviation.fork >= loop_end
            return None if is_past_loop else self._try(parent, deviation)
        if is_current:
            deviations.advance()
        self._push(parent, deviations.bound(rank), siblings)
        return None

    def _try(self, parent: Branch, deviation: _Deviation) -> Path | None:
        """Accept the deviation if it is settled against the whole prefix, or repair it a step."""
        fork, first, entry, repair = deviation
        prefix, suffix = parent.nodes(fork), repair.suffix
        reach = self._loops.reach_back(prefix, suffix.junctions) if suffix else 0
        if suffix and reach <= repair.checked:
            branch = Branch(parent, fork, suffix, parent.entry + entry, len(prefix), suffix.verdict)
            if reach or fork in parent.verdict.undecided:
                verdict = self._loops.judge(branch.nodes(), branch.along())
                branch = branch._replace(verdict=verdict.from_position(branch.before))
            return self._accept(branch, repair.tree)
        repair = self._repairs.improve(repair, prefix, first, reach)
        self._push(parent, entry + repair.bound, _Deviation(fork, first, entry, repair))
        return None

    def _accept(self, branch: Branch, tree: BackwardTree) -> Path | None:
        """Queue a route's deviations, and return the route unless it has a needless loop."""
        suffix = branch.suffix
        if suffix.leaves_window:
            raise WindowTooSmall
        deviations = self._deviations.get(suffix)
        if deviations is None:
            deviations = _Deviations(self._trip, self._loops, self._repairs, suffix, tree)
            self._deviations[suffix] = deviations
        self._push(branch, deviations.bound(0), (deviations, 0))
        if branch.verdict.needless_at is not None:
            return None
        return Path(branch.entry + suffix.cost, branch.before + len(suffix.nodes), branch.nodes)

    def _push(self, parent: Branch, bound: float, work: _Siblings | _Deviation) -> None:
        """Queue some work. Its bound counts from the first node of the parent's suffix."""
        if bound < math.inf:
            heappush(self._queue, (parent.entry + bound, next(self._newest_first), parent, work))
