"""The line graph (thesis 3.3.2): a node for each state and an edge for each legal turn.

This is the search graph of every tool. An edge weighs its turn plus the arc that it turns onto.
"""

from __future__ import annotations

from copy import copy
from functools import cached_property

import numpy as np

from ..arrays import offsets_of
from ..graph.digraph import Digraph
from ..graph.hierarchy import Hierarchy, LowerBounds
from ..progress import SILENT, Progress
from ..turns.turns import Turns
from .transformed import TransformedGraph

_STATES_AT_ONCE = 1 << 15


class LineGraph(TransformedGraph):
    """The graph of states and legal turns. Only its subclass `PreparedGraph` has hierarchies."""

    by_weight: Hierarchy | None = None
    """The hierarchy of the surcharged weights, for routes and trees. It may be another graph's."""
    by_cost: Hierarchy | None = None
    """The hierarchy of the costs alone, for matrices. None unless both are exact for this graph."""
    bounds: LowerBounds | None = None
    """Lower bounds from `by_weight`."""

    def __init__(self, turns: Turns, progress: Progress = SILENT) -> None:
        self.state = turns.arriving[1]
        """The state of each node."""
        self.node = np.full(len(turns.arc), -1, np.int32)
        """The node of each state; -1 on a closed arc."""
        self.node[self.state] = np.arange(len(self.state))
        self.arc = turns.arc[self.state]

        counts, heads, weights = [], [], []
        for start in range(0, len(self.state), _STATES_AT_ONCE):
            progress.report(start / len(self.state))
            states = self.state[start : start + _STATES_AT_ONCE]
            origin, steps = turns.from_states(states)
            onto = steps.state[steps.legal]
            counts.append(np.bincount(origin[steps.legal], minlength=len(states)))
            heads.append(self.node[onto])
            weights.append(steps.cost[steps.legal] + turns.costs.arc[turns.arc[onto]])
        offsets = offsets_of(np.concatenate(counts)).astype(np.int32)
        graph = Digraph(offsets, np.concatenate(heads), np.concatenate(weights))
        super().__init__(turns, graph, turns.network.head[self.arc])

    @cached_property
    def weighted(self) -> Digraph:
        """The graph with rounded and surcharged weights."""
        return self._weighted(self.graph)

    def with_penalties(self, by_arc: np.ndarray) -> LineGraph:
        """A copy for searches of legs, in which driving each arc costs this much more. A
        hierarchy then gives only lower bounds."""
        graph, dearer = self.graph, copy(self)
        vars(dearer).pop("weighted", None)
        dearer.by_cost, dearer.blocks = None, copy(self.blocks)
        weights = graph.weights + by_arc[self.arc][graph.heads]
        dearer.graph = dearer.blocks.graph = graph.reweighted(weights)
        return dearer

    def way_into(self, states: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        return self.node[states], np.zeros(len(states))

    def states_along(self, nodes: np.ndarray, goal: int) -> list[int]:
        return self.state[nodes].tolist()

    def _weighted(self, graph: Digraph) -> Digraph:
        return graph.reweighted(self.turns.rounding.weights(graph.weights))
