"""Node splitting (thesis 3.3.1): only the junctions with a restricted turn are transformed.

Such a junction becomes a node for each state that arrives and one for each that leaves, joined
by its legal turns. A forbidden U-turn is a restriction like any other, so only with U-turns
allowed anywhere do most junctions stay whole.
"""

from __future__ import annotations

import numpy as np

from ..graph.digraph import Digraph
from ..progress import SILENT, Progress
from ..turns.turns import Turns
from .transformed import TransformedGraph

_STATES_AT_ONCE = 1 << 15


class SplitGraph(TransformedGraph):
    def __init__(self, turns: Turns, progress: Progress = SILENT) -> None:
        network = turns.network
        states = turns.arriving[1]
        arcs = turns.arc[states]
        tail, head = network.tail[arcs], network.head[arcs]
        split = _restricted_junctions(turns, progress.part(0, 0.5))

        whole, arriving, leaving = np.flatnonzero(~split), split[head], split[tail]
        junction = np.concatenate([whole, head[arriving], tail[leaving]])
        order = np.argsort(junction, kind="stable")
        node = np.empty(len(order), np.int32)
        node[order] = np.arange(len(order))
        own, in_nodes, out_nodes = np.split(node, np.cumsum([len(whole), arriving.sum()]))
        junction_node = np.zeros(network.junction_count, np.int32)
        junction_node[whole] = own
        self._before, self._after = np.zeros((2, len(turns.arc)), np.int32)
        self._before[states], self._after[states] = junction_node[tail], junction_node[head]
        self._before[states[leaving]], self._after[states[arriving]] = out_nodes, in_nodes
        progress.report(0.6)

        turning = states[arriving]
        origin, steps = turns.from_states(turning)
        legal = steps.legal
        tails = np.concatenate([self._before[states], self._after[turning[origin[legal]]]])
        heads = np.concatenate([self._after[states], self._before[steps.state[legal]]])
        weights = np.concatenate([turns.costs.arc[arcs], steps.cost[legal]])
        progress.report(0.8)
        by_tail = np.argsort(tails, kind="stable")
        self._edge_state = np.concatenate([states, np.full(legal.sum(), -1, np.int32)])[by_tail]
        graph = Digraph.of(len(node), tails[by_tail], heads[by_tail], weights[by_tail])
        super().__init__(turns, graph, junction[order])

    def node_after(self, states: np.ndarray) -> np.ndarray:
        return self._after[states]

    def way_into(self, states: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        turns = self.turns
        return self._before[states], turns.costs.arc[turns.arc[states]] + turns.tie_break

    def states_along(self, nodes: np.ndarray, goal: int) -> list[int]:
        offsets, heads, weights = self.graph.views
        path = nodes.tolist()
        edges = [
            min(
                (edge for edge in range(offsets[tail], offsets[tail + 1]) if heads[edge] == head),
                key=weights.__getitem__,
            )
            for tail, head in zip(path, path[1:])
        ]
        return [*(state for state in self._edge_state[edges].tolist() if state >= 0), goal]


def _restricted_junctions(turns: Turns, progress: Progress) -> np.ndarray:
    """Where a turn is illegal or has a cost, or a rule of several links is under way."""
    network, states = turns.network, turns.arriving[1]
    split = np.zeros(network.junction_count, bool)
    for start in range(0, len(states), _STATES_AT_ONCE):
        progress.report(start / len(states))
        batch = states[start : start + _STATES_AT_ONCE]
        origin, steps = turns.from_states(batch)
        split[network.head[turns.arc[batch[origin[~steps.legal | (steps.cost > 0)]]]]] = True
    under_way = turns.arc[len(network.tail) :]
    split[network.tail[under_way]] = split[network.head[under_way]] = True
    return split
