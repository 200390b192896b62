"""Needless loops: a junction passed twice, where the route is legal and no dearer without the
part between. Under turn rules other loops can be needed, such as going round the block."""

from __future__ import annotations

import numpy as np

from .trip_graph import TripGraph


class Loops:
    """Judges paths of a trip's sealed graph."""

    def __init__(self, trip: TripGraph) -> None:
        self._trip = trip
        self._graph = trip.sealed
        self._arc = trip.arc.data
        self._position = np.zeros(len(trip.graph), np.int32)

    def follow(self, node: int, like: int) -> tuple[int, float] | None:
        """From `node`, drive what the node `like` stands for: the node reached, and the weight.

        That is `like` itself unless the two differ in their progress through a long rule.
        """
        if like == self._trip.outside:
            return None
        offsets, heads, weights = self._graph.views
        arc, first_added = self._arc, self._trip.source
        for edge in range(offsets[node], offsets[node + 1]):
            head = heads[edge]
            if head == like or (arc[head] == arc[like] and max(head, like) < first_added):
                return head, weights[edge]
        return None

    def repeats(self, places: np.ndarray) -> list[int]:
        """The positions whose place comes again later."""
        order = np.arange(len(places), dtype=np.int32)
        self._position[places] = order
        return np.flatnonzero(self._position[places] != order).tolist()

    def first_needless(self, nodes: np.ndarray, costs: np.ndarray | None = None) -> int | None:
        """The least n such that every path that starts with `nodes[: n + 1]` has a needless loop
        among those nodes; None if the path has none. `costs` are those along it, if at hand."""
        places = self._trip.junction[nodes]
        repeats = self.repeats(places)
        if not repeats:
            return None
        along = (self._graph.costs_along(nodes) if costs is None else costs).data
        path = nodes.data
        visits: dict[int, list[int]] = {}
        for at in sorted({*repeats, *self._position[places[repeats]].tolist()}):
            visits.setdefault(places[at], []).append(at)
        ends = (
            self._rejoins(path, along, earlier, later)
            for same in visits.values()
            for i, earlier in enumerate(same)
            for later in same[i + 1 :]
        )
        return min((end for end in ends if end is not None), default=None)

    def _rejoins(self, path: memoryview, along: memoryview, earlier: int, later: int) -> int | None:
        """Drive on from `earlier` as the path does from `later`. Returns the position at which
        that is in the path's own state again, if it gets there legally and for no more."""
        node, cost = path[earlier], float(along[earlier])
        for at in range(later + 1, len(path)):
            step = self.follow(node, path[at])
            if step is None:
                return None
            node, cost = step[0], cost + step[1]
            if node == path[at]:
                return at if cost <= along[at] else None
        return None
