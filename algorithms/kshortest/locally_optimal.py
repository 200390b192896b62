"""The k shortest locally optimal routes: the problem on which the thesis ends.

A route is locally optimal if it has no local detour: a subpath of at most T = α × the best cost
that is not a cheapest way. While T is less than a block, most routes have none, and it is enough to
filter the plain ranking. Otherwise countless routes lie between two that pass.

But a prefix with a detour dooms every route that begins with it. So once the filter has rejected
too many, a best-first search over prefixes takes over. Each grows by one of the `Sections` from its
last node, which rule out most detours in advance and give it a bound that looks T ahead.

Invariants of that search
    1. Every locally optimal route with no needless loop that is not yet given lies in exactly one
       entry of the queue: a prefix, with its sections from some rank on.
    2. None of an entry's routes costs less than its bound. So routes come by rising cost, and those
       given are exact wherever the search stops.
    3. Sections see only the detours that start at a root. A route is given only once it has passed
       the exact test. A detour found there rules out all other prefixes that have it.

Cost
    Three trees, and a search to depth T from each root, over just the nodes that a route within
    the present bound could pass. Ten routes across a city at α = 0.25 have 40 to 250 roots. The
    number of prefixes can grow exponentially, hence `MOST_WORK`.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from hashlib import blake2b
from heapq import heappop, heappush
from itertools import count
from typing import NamedTuple

import numpy as np

from ..graph.window import WindowTooSmall
from ..progress import Progress
from ..queries.loops import Loops
from ..queries.trip_graph import TripGraph
from .exact import exact_from
from .paths import Path
from .sections import SearchSpace, Section, Sections
from .subpath_check import SubpathCheck

MOST_WORK = 5_000_000
"""The limit on work, in nodes that searches have looked at. Each takes about 80 bytes, so this
bounds memory too."""
PREFIX_WORK = 30
NODE_WORK = 4
"""What a prefix and a node's list of edges count as."""
FIRST_REJECTS = 100
REJECTS_PER_ROUTE = 3
"""How many routes the filter may reject: at first, and for each that passes."""


class TooMuchWork(Exception):
    """A sign that the search stopped at its limit. It has given every route under `stretch` times
    the best."""

    def __init__(self, stretch: float) -> None:
        super().__init__(stretch)
        self.stretch = stretch


class _Prefix(NamedTuple):
    """The beginning of a route: its parent's nodes and then a section's. The first is the source
    alone."""

    parent: _Prefix | None
    section: Section
    cost: float
    last: int

    def path(self) -> tuple[np.ndarray, np.ndarray]:
        """The nodes, and the cost at each."""
        prefix, nodes, along = self, [], []
        while prefix.parent:
            nodes.append(prefix.section.nodes)
            along.append(prefix.section.along + prefix.parent.cost)
            prefix = prefix.parent
        nodes.append(prefix.section.nodes)
        along.append(prefix.section.along)
        return np.concatenate(nodes[::-1]), np.concatenate(along[::-1])


def locally_optimal(
    trip: TripGraph, alpha: float, stretch: float, progress: Progress, most_work: int | None = None
) -> Iterator[Path]:
    """Paths by rising cost, to about `stretch` times the best. Raises TooMuchWork at the limit,
    but never before the first."""
    tree = trip.tree_to_target(progress, sealed=True)
    best = tree.cost.item(trip.source)
    if best == math.inf:
        return
    threshold = alpha * trip.true_cost(best, len(tree.path_to_root(trip.source)))
    check = SubpathCheck(trip, threshold, progress)
    given: set[bytes] = set()
    rejects_left = FIRST_REJECTS
    for path in exact_from(tree, trip, stretch, progress):
        nodes = path.nodes()
        if check.has_known_detour(nodes) or check.find_detour(
            nodes, trip.sealed.costs_along(nodes)
        ):
            rejects_left -= 1
        else:
            rejects_left += REJECTS_PER_ROUTE
            given.add(_digest(nodes))
            yield path
        if rejects_left < 0:
            break
    else:
        return

    search = _Search(SearchSpace(trip, tree.cost, threshold), check, progress)
    try:
        paths = search.paths(trip.ceiling(best, stretch), most_work or MOST_WORK)
        yield from (found for found in paths if _digest(found.nodes()) not in given)
    except TooMuchWork as stop:
        raise TooMuchWork(max(stop.stretch, path.cost / best)) from None


def _digest(nodes: np.ndarray) -> bytes:
    return blake2b(nodes.astype(np.int32).tobytes(), digest_size=16).digest()


class _Search:
    def __init__(self, space: SearchSpace, check: SubpathCheck, progress: Progress) -> None:
        self._trip, self._space, self._check, self._progress = space.trip, space, check, progress
        self._loops = Loops(space.trip)
        self._sections: dict[int, Sections] = {}
        self._queue: list[tuple[float, int, _Prefix, int, int]] = []
        """The waiting work: bound, order, prefix, rank, and how many detours were known when it was
        last checked."""
        self._newest_first = count(0, -1)
        self._work = 0

    def paths(self, ceiling: float, most_work: int) -> Iterator[Path]:
        trip, queue = self._trip, self._queue
        best = self._space.to_target[trip.source]
        start = Section(best, np.array([trip.source]), np.zeros(1))
        self._push(_Prefix(None, start, 0.0, trip.source), 0)
        for done in count():
            if not queue or queue[0][0] > ceiling:
                return
            work = self._work + self._check.looked_at + NODE_WORK * len(self._space.edges)
            if work > most_work:
                raise TooMuchWork(queue[0][0] / best)
            if done % 32 == 0:
                self._progress.report(work / most_work)
            if path := self._step():
                yield path

    def _step(self) -> Path | None:
        bound, _, prefix, rank, checked = heappop(self._queue)
        if checked < self._check.detours_known and self._check.has_known_detour(prefix.path()[0]):
            return None
        sections = self._sections[prefix.last]
        is_current = prefix.cost + sections.bound(rank) <= bound
        if is_current and rank < len(sections.found):
            self._push(prefix, rank + 1)
            return self._extend(prefix, sections.found[rank])
        if is_current:
            self._work += sections.advance()
        self._push(prefix, rank)
        return None

    def _extend(self, parent: _Prefix, section: Section) -> Path | None:
        """Queue the longer prefix unless it is doomed, or return it if it is a route."""
        self._work += PREFIX_WORK
        if self._earlier_root_objects(parent, section):
            return None
        cost, last = parent.cost + section.along.item(-1), section.nodes.item(-1)
        if last == self._trip.outside:
            raise WindowTooSmall
        prefix = _Prefix(parent, section, cost, last)
        nodes, along = prefix.path()
        self._work += len(nodes) // 8
        if self._check.has_known_detour(nodes):
            return None
        if self._loops.first_needless(nodes, along) is not None:
            return None
        if last != self._trip.target:
            self._push(prefix, 0)
        elif not self._check.find_detour(nodes, along):
            return Path.of(cost, nodes)
        return None

    def _earlier_root_objects(self, parent: _Prefix, section: Section) -> bool:
        """Whether the search from a root less than T back knows a cheaper way into the section."""
        threshold, tolerance = self._space.threshold, self._space.tolerance
        steps = list(zip(section.nodes.tolist(), section.along.tolist()))
        earlier = parent.parent
        while earlier and (since := parent.cost - earlier.cost) <= threshold:
            depth = self._sections[earlier.last].depth
            for node, cost in steps:
                if depth.get(node, math.inf) < since + cost - tolerance:
                    return True
                if since + cost > threshold:
                    break
            earlier = earlier.parent
        return False

    def _push(self, prefix: _Prefix, rank: int) -> None:
        if prefix.last not in self._sections:
            self._sections[prefix.last] = Sections(self._space, prefix.last)
        bound = prefix.cost + self._sections[prefix.last].bound(rank)
        if bound < math.inf:
            entry = bound, next(self._newest_first), prefix, rank, self._check.detours_known
            heappush(self._queue, entry)
