"""The cheapest way on from a deviation that closes no needless loop with the prefix.

Coming back to a junction of the prefix is allowed, since a turn rule may call for it. From there
the search also drives the *cut*: the same route with that loop cut out. A move is blocked if the
cut makes it too, into the same state and for no more. A cut that differs in its progress through
a long rule is driven on, until it is in the same state or meets a ban.
"""

from __future__ import annotations

import math
from heapq import heappop, heappush

import numpy as np

from ..progress import Progress
from ..queries.loops import Loops
from ..queries.trip_graph import TripGraph
from .suffixes import BackwardTree, Suffix

Cuts = tuple[tuple[int, float], ...]
"""The node at which each cut is, and its cost there."""
Label = tuple[int, Cuts]


class SpurSearch:
    """A search for the way on from a deviation. It keeps nothing between calls. Costs count from
    `first`, the node that follows the prefix."""

    def __init__(
        self, trip: TripGraph, loops: Loops, tree: BackwardTree, progress: Progress
    ) -> None:
        self._graph, self._loops, self._progress = trip.sealed, loops, progress
        self._junction = trip.junction
        self._no_junction_twice = not trip.may_need_loops
        # A tree path that is nearer to the target than every node of a junction cannot come to it.
        starts = np.flatnonzero(trip.junction == np.arange(len(trip.junction)))
        self._nearest = np.full(len(trip.junction), np.inf)
        self._nearest[starts] = np.minimum.reduceat(tree.cost, starts)

    def cheapest(
        self, tree: BackwardTree, prefix: np.ndarray, first: int, steps: int
    ) -> tuple[float, Suffix | None]:
        """A*, up to the first node whose tree path is clear of the prefix. If `steps` do not get
        it there: a lower bound and None. The bound is infinite if there is no way."""
        offsets, heads, weights = self._graph.views
        to_target, onward, junction = tree.to_target, tree.next, self._junction.data
        visits = self._visits(prefix, first)
        floor = float(self._nearest[self._junction[prefix]].min())
        leads_back: set[int] = set()

        def is_clear(node: int) -> bool:
            walked = []
            while node >= 0 and to_target[node] >= floor:
                walked.append(node)
                if node in leads_back or junction[node] in visits:
                    leads_back.update(walked)
                    return False
                node = onward[node]
            return True

        label: Label = (first, ())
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
            node, cuts = label
            if not cuts and node not in leads_back and is_clear(node):
                return bound, tree.suffix(_spur(came_from, label))
            if junction[node] in visits:
                if self._no_junction_twice:
                    continue
                cuts += visits[junction[node]]
            for edge in range(offsets[node], offsets[node + 1]):
                head, further = heads[edge], cost + weights[edge]
                bound = further + to_target[head]
                pending = self._drive(cuts, head, further) if cuts else ()
                if pending is None or bound == math.inf:
                    continue
                reached = head, pending
                if further < best.get(reached, math.inf):
                    best[reached], came_from[reached] = further, label
                    heappush(queue, (bound, further, reached))
        return (queue[0][0] if queue else math.inf), None

    def obstacle(self, tree: BackwardTree, prefix: np.ndarray, first: int) -> int | None:
        """The last blocked node on the tree path from `first`. The tree path is the cheapest way
        to it, so it is blocked for every route that begins like this."""
        path, visits = tree.suffix((first,)), self._visits(prefix, first)
        nodes, junctions = path.nodes.data, path.junctions.data
        for at in reversed(range(len(nodes))):
            if junctions[at] not in visits:
                continue
            if self._no_junction_twice:
                return nodes[at]
            if self._drive(visits[junctions[at]], nodes[at + 1], path.along[at + 1]) is None:
                return nodes[at + 1]
        return None

    def _visits(self, prefix: np.ndarray, first: int) -> dict[int, Cuts]:
        """For each junction of the prefix, the cuts that start when a route comes back to it."""
        visits: dict[int, Cuts] = {}
        junction, later, cost = self._junction.data, first, 0.0
        offsets, heads, weights = self._graph.views
        for node in prefix[::-1].tolist():
            edges = range(offsets[node], offsets[node + 1])
            cost -= min([weights[edge] for edge in edges if heads[edge] == later])
            visits[junction[node]] = ((node, cost), *visits.get(junction[node], ()))
            later = node
        return visits

    def _drive(self, cuts: Cuts, head: int, cost: float) -> Cuts | None:
        """The cuts that are pending after the move to `head`, or None if one of them blocks it."""
        pending: Cuts = ()
        for node, cut_cost in cuts:
            if step := self._loops.follow(node, head):
                if step[0] != head:
                    pending += ((step[0], cut_cost + step[1]),)
                elif cut_cost + step[1] <= cost:
                    return None
        return pending


def _spur(came_from: dict[Label, Label], label: Label) -> tuple[int, ...]:
    nodes = [label[0]]
    while came_from[label] != label:
        label = came_from[label]
        nodes.append(label[0])
    return tuple(nodes[::-1])
