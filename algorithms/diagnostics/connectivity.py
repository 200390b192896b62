"""What connects to what when turns are ignored: islands, and the cause of a missing route."""

from __future__ import annotations

from enum import Enum, Flag, auto
from functools import cached_property

import numpy as np

from ..graph.components import strong_components
from ..graph.digraph import Digraph
from ..graph.dijkstra import search
from ..network.costs import Costs
from ..network.network import Network
from ..network.stops import Stop
from ..progress import SILENT, Progress
from ..queries.stop_ways import ways_out
from ..turns.turns import Turns

LARGE_LINKS = 100
"""A part with more links than this is large. So is one with over half as many as the largest."""


class Use(Flag):
    """What routes do at a stop."""

    LEAVE = auto()
    ARRIVE = auto()
    PASS = LEAVE | ARRIVE


class Cause(Enum):
    NOT_CONNECTED = auto()
    ONE_WAY = auto()
    BARRIERS = auto()
    TURN_RULES = auto()


class JunctionGraph:
    """The junctions, joined by the arcs in a mask."""

    def __init__(self, network: Network, is_open: np.ndarray) -> None:
        self._network, self._open = network, is_open
        arcs = network.leaving[1][is_open[network.leaving[1]]]
        size = network.junction_count
        self.graph = Digraph.of(size, network.tail[arcs], network.head[arcs], np.ones(len(arcs)))

    @cached_property
    def parts(self) -> np.ndarray:
        """A label for each junction, shared by those that can all reach each other."""
        return strong_components(self.graph)

    def main_links(self) -> np.ndarray:
        """A mask of the open links within the part that has the most of them."""
        return self._links_within(np.arange(len(self._sizes)) == self._sizes.argmax())

    @cached_property
    def large_links(self) -> np.ndarray:
        """A mask of the open links within large parts."""
        return self._links_within(self._is_large)

    def is_trapped(self, stop: Stop, use: Use) -> bool:
        """Whether a stop is cut off from every large part, in a direction that it is used in."""
        if not self._is_large.any():
            return False
        for way in (way for way in (Use.LEAVE, Use.ARRIVE) if way in use):
            junctions = self._junctions(stop, way)
            if not self._is_large[self.parts[junctions]].any():
                joined = self._leads_to_large if way == Use.LEAVE else self._led_to_from_large
                if not joined[junctions].any():
                    return True
        return False

    def connects(self, start: Stop, end: Stop, progress: Progress = SILENT) -> bool:
        end_at = dict(end.arcs)
        if any(self._open[arc] and end_at.get(arc, -1) >= at for arc, at in start.arcs):
            return True
        sources, targets = self._junctions(start, Use.LEAVE), self._junctions(end, Use.ARRIVE)
        if set(self.parts[sources].tolist()) & set(self.parts[targets].tolist()):
            return True
        return bool(_reached(self.graph, sources, progress)[targets].any())

    def _junctions(self, stop: Stop, way: Use) -> list[int]:
        """The first after a stop, or the last before it."""
        ends = self._network.head if way == Use.LEAVE else self._network.tail
        on_arcs = [int(ends[arc]) for arc, _ in stop.arcs if self._open[arc]]
        return on_arcs if stop.arcs else [stop.junction]

    @cached_property
    def _link_parts(self) -> np.ndarray:
        """The part that each link lies within; -1 if it is closed or leads from one to another."""
        tail, head = self.parts[self._network.tail.reshape(-1, 2)].T
        return np.where((tail == head) & (self._open[0::2] | self._open[1::2]), tail, -1)

    @cached_property
    def _sizes(self) -> np.ndarray:
        return np.bincount(self._link_parts + 1, minlength=self.parts.max() + 2)[1:]

    @cached_property
    def _is_large(self) -> np.ndarray:
        return self._sizes > min(LARGE_LINKS, self._sizes.max() / 2)

    def _links_within(self, parts: np.ndarray) -> np.ndarray:
        return np.append(parts, False)[self._link_parts]

    @cached_property
    def _leads_to_large(self) -> np.ndarray:
        return _reached(self.graph.reversed(), self._roots(), SILENT)

    @cached_property
    def _led_to_from_large(self) -> np.ndarray:
        return _reached(self.graph, self._roots(), SILENT)

    def _roots(self) -> list[int]:
        """A junction of each large part."""
        junction = np.zeros(len(self._sizes), np.int64)
        junction[self.parts] = np.arange(len(self.parts))
        return junction[self._is_large].tolist()


def _reached(graph: Digraph, roots: list[int], progress: Progress) -> np.ndarray:
    rooted = graph.extended(1, [(len(graph), root, 0.0) for root in roots])
    return search(rooted, len(graph), progress).cost[:-1] < np.inf


class Diagnosis:
    """Adds the hindrances one by one until the stops come apart."""

    def __init__(self, network: Network, without_barriers: Costs, with_barriers: Costs) -> None:
        self._network, self._unbarred, self._barred = network, without_barriers, with_barriers

    @cached_property
    def one_way(self) -> JunctionGraph:
        """The network's own directions, with no barriers."""
        return JunctionGraph(self._network, self._unbarred.open)

    @cached_property
    def _graphs(self) -> dict[Cause, JunctionGraph]:
        both_ways = np.repeat(self._unbarred.open_links, 2)
        return {
            Cause.NOT_CONNECTED: JunctionGraph(self._network, both_ways),
            Cause.ONE_WAY: self.one_way,
            Cause.BARRIERS: JunctionGraph(self._network, self._barred.open),
        }

    def cause(self, start: Stop, end: Stop, progress: Progress = SILENT) -> Cause:
        """Why there is no route, given that there is none."""
        parts, tail = self._graphs[Cause.NOT_CONNECTED].parts, self._network.tail
        here, there = (parts[tail[s.arcs[0][0]] if s.arcs else s.junction] for s in (start, end))
        if here != there:
            return Cause.NOT_CONNECTED
        for cause in (Cause.ONE_WAY, Cause.BARRIERS):
            if not self._graphs[cause].connects(start, end, progress):
                return cause
        return Cause.TURN_RULES

    def at_fault(self, cause: Cause, start: Stop, end: Stop, turns: Turns) -> tuple[bool, bool]:
        """Whether the cause shuts the start in, and whether it shuts the end off. Neither holds
        where it parts the network in two."""
        if cause == Cause.TURN_RULES:
            shut_in = _is_shut_in(start, turns)
            return shut_in, not shut_in
        graph = self._graphs[cause]
        return graph.is_trapped(start, Use.LEAVE), graph.is_trapped(end, Use.ARRIVE)


def _is_shut_in(start: Stop, turns: Turns) -> bool:
    """Whether legal turns lead from the start onto few links."""
    few = min(LARGE_LINKS, np.count_nonzero(turns.costs.open_links) / 2)
    waiting = [piece.state for piece in ways_out(turns, start)]
    states, links = set(waiting), set[int]()
    while waiting and len(links) <= few:
        links.add(turns.arc[waiting[-1]] >> 1)
        onward = {state for state, _ in turns.onward(waiting.pop())} - states
        states |= onward
        waiting += onward
    return len(links) <= few
