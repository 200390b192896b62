"""What connects to what when turns are ignored: islands, and the cause of a missing route."""

from __future__ import annotations

from enum import Enum, auto
from functools import cached_property

import numpy as np

from ..graph.components import strong_components
from ..graph.digraph import Digraph
from ..graph.dijkstra import grow
from ..network.costs import Costs
from ..network.network import Network
from ..network.stops import Stop
from ..progress import SILENT, Progress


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
        tail, head = self.parts[self._network.tail.reshape(-1, 2)].T
        inner = (tail == head) & (self._open[0::2] | self._open[1::2])
        return inner & (tail == np.bincount(tail[inner], minlength=1).argmax())

    def connects(self, start: Stop, end: Stop, progress: Progress = SILENT) -> bool:
        network, end_at = self._network, dict(end.arcs)
        if any(self._open[arc] and end_at.get(arc, -1) >= at for arc, at in start.arcs):
            return True
        sources = [network.head[arc] for arc, _ in start.arcs if self._open[arc]]
        targets = [network.tail[arc] for arc, _ in end.arcs if self._open[arc]]
        sources += [start.junction] * (start.junction >= 0)
        targets += [end.junction] * (end.junction >= 0)
        if set(self.parts[sources].tolist()) & set(self.parts[targets].tolist()):
            return True
        root = len(self.graph)
        graph = self.graph.extended(1, [(root, source, 0.0) for source in sources])
        return bool((grow(graph, root, progress).cost[targets] < np.inf).any())


class Diagnosis:
    """Adds the hindrances one by one until the stops come apart."""

    def __init__(self, network: Network, without_barriers: Costs, with_barriers: Costs) -> None:
        self._both_ways = JunctionGraph(network, np.repeat(without_barriers.open_links, 2))
        self._one_way = JunctionGraph(network, without_barriers.open)
        self._barred = JunctionGraph(network, with_barriers.open)
        self._network = network

    def cause(self, start: Stop, end: Stop, progress: Progress = SILENT) -> Cause:
        """Why there is no route, given that there is none."""
        parts, tail = self._both_ways.parts, self._network.tail
        here, there = (parts[tail[s.arcs[0][0]] if s.arcs else s.junction] for s in (start, end))
        if here != there:
            return Cause.NOT_CONNECTED
        if not self._one_way.connects(start, end, progress):
            return Cause.ONE_WAY
        return Cause.TURN_RULES if self._barred.connects(start, end, progress) else Cause.BARRIERS
