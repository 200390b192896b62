"""The cheapest way on from a deviation whose tree path runs into the route's own beginning.

Coming back to a junction of the prefix is allowed, since a turn rule may call for it. What is
blocked is a move that is sure to close a needless loop: one that the earlier visit could have
made too, into the same state and for no more. The earlier visits are the search's *ghosts*. A
ghost that makes the move but differs in its progress through a long rule comes along, until it
is in the same state or meets a ban.
"""

from __future__ import annotations

import math
from heapq import heappop, heappush
from typing import NamedTuple

import numpy as np

from ..progress import Progress
from ..queries.loops import Loops
from ..queries.trip_graph import TripGraph
from .guide import Guide, Tail

Ghosts = tuple[tuple[int, float], ...]
"""Nodes, each with the cost of reaching it without the loop."""


FIRST_STEPS = 24
THOROUGH = 40
"""A level at which a repair minds the whole prefix and never gives up."""


def search_steps(level: int) -> int:
    return FIRST_STEPS << level


def minded_nodes(level: int) -> int:
    return 4 ** min(level, 12)


class Prefix(NamedTuple):
    """The part of a route before its deviation."""

    nodes: np.ndarray
    places: np.ndarray
    costs: np.ndarray


class Repairs:
    def __init__(self, trip: TripGraph, loops: Loops, widest: Guide, progress: Progress) -> None:
        self._graph, self._loops, self._progress = trip.sealed, loops, progress
        self._places = trip.junction
        self._no_junction_twice = not trip.turns.may_need_loops
        self._marks = np.zeros(len(trip.graph), np.int64)
        self._stamp = 0
        # A tree path that is nearer to the target than every node of a place cannot come to it.
        starts = np.flatnonzero(trip.junction == np.arange(len(trip.junction)))
        self._nearest = np.full(len(trip.junction), np.inf)
        self._nearest[starts] = np.minimum.reduceat(widest.tree.cost, starts)

    def touches(self, nodes: np.ndarray, tail: Tail) -> bool:
        """Whether the tail passes the place of any of these nodes."""
        self._mark(self._places[nodes])
        return bool(np.count_nonzero(self._marks[tail.places] == self._stamp))

    def repair(
        self, guide: Guide, before: np.ndarray, first: int, level: int
    ) -> tuple[float, Tail | None]:
        """The cheapest tail from the node `first`, and its cost; or a lower bound and None. The
        bound is infinite if there is no way.

        A low level searches only briefly and minds only the last few of the nodes `before`, so
        its outcome serves every route that ends its prefix alike.
        """
        if guide.to_target[first] == math.inf:
            return math.inf, None
        minded = before[-minded_nodes(level) :]
        key = first, level, minded.tobytes()
        if outcome := guide.repaired.get(key):
            return outcome
        costs = self._graph.costs_along(np.append(minded, first))
        prefix = Prefix(minded, self._places[minded], costs[:-1] - costs[-1])
        outcome = self._search(guide, prefix, first, search_steps(level))
        if len(minded) < len(before) or level == 0:
            guide.repaired[key] = outcome
        return outcome

    def _search(
        self, guide: Guide, prefix: Prefix, first: int, steps: int
    ) -> tuple[float, Tail | None]:
        """A*, up to the first node whose tree path is clear of the prefix. Costs count from
        `first`."""
        offsets, heads, weights = self._graph.views
        to_target, onward, place = guide.to_target, guide.next, self._places.data
        self._mark(prefix.places)
        marks, stamp = self._marks.data, self._stamp
        floor = float(self._nearest[prefix.places].min())
        doomed: set[int] = set()

        def is_clear(node: int) -> bool:
            walked = []
            while node >= 0 and to_target[node] >= floor:
                walked.append(node)
                if node in doomed or marks[place[node]] == stamp:
                    doomed.update(walked)
                    return False
                node = onward[node]
            return True

        label: tuple[int, Ghosts] = (first, ())
        best, came_from = {label: 0.0}, {label: label}
        queue = [(float(to_target[first]), 0.0, label)]
        for step in range(steps):
            if not queue:
                break
            if step % 4096 == 4095:
                self._progress.check()
            bound, cost, label = heappop(queue)
            if cost > best[label]:
                continue
            node, ghosts = label
            if not ghosts and node not in doomed and is_clear(node):
                return bound, guide.tail(_spur(came_from, label))
            if marks[place[node]] == stamp:
                if self._no_junction_twice:
                    continue
                ghosts += _visits(prefix, place[node])
            for edge in range(offsets[node], offsets[node + 1]):
                head, further = heads[edge], cost + weights[edge]
                bound = further + to_target[head]
                haunting = self._haunt(ghosts, head, further) if ghosts else ()
                if haunting is None or bound == math.inf:
                    continue
                reached = head, haunting
                if further < best.get(reached, math.inf):
                    best[reached], came_from[reached] = further, label
                    heappush(queue, (bound, further, reached))
        return (queue[0][0] if queue else math.inf), None

    def obstacle(self, guide: Guide, prefix: Prefix, first: int, entry: float) -> int | None:
        """The last blocked node on the tree path from `first`. The tree path is the cheapest way
        to it, so it is blocked for every route with this beginning."""
        tail = guide.tail((first,))
        self._mark(prefix.places)
        for at in np.flatnonzero(self._marks[tail.places] == self._stamp)[::-1].tolist():
            if self._no_junction_twice:
                return int(tail.nodes[at])
            node = int(tail.nodes[at + 1])
            ghosts = _visits(prefix, tail.places[at])
            if self._haunt(ghosts, node, entry + tail.along[at + 1]) is None:
                return node
        return None

    def _haunt(self, ghosts: Ghosts, head: int, cost: float) -> Ghosts | None:
        """The ghosts that are left after the move to `head`, or None if one of them blocks it."""
        left: Ghosts = ()
        for ghost, ghost_cost in ghosts:
            if step := self._loops.follow(ghost, head):
                if step[0] != head:
                    left += ((step[0], ghost_cost + step[1]),)
                elif ghost_cost + step[1] <= cost:
                    return None
        return left

    def _mark(self, places: np.ndarray) -> None:
        self._stamp += 1
        self._marks[places] = self._stamp


def _visits(prefix: Prefix, place: int) -> Ghosts:
    nodes, costs = prefix.nodes.data, prefix.costs.data
    return tuple([(nodes[at], costs[at]) for at in (prefix.places == place).nonzero()[0].tolist()])


def _spur(
    came_from: dict[tuple[int, Ghosts], tuple[int, Ghosts]], label: tuple[int, Ghosts]
) -> tuple[int, ...]:
    nodes = [label[0]]
    while came_from[label] != label:
        label = came_from[label]
        nodes.append(label[0])
    return tuple(nodes[::-1])
