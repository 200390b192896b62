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
        self._before, after = np.zeros((2, len(turns.arc)), np.int32)
        self._before[states], after[states] = junction_node[tail], junction_node[head]
        self._before[states[leaving]], after[states[arriving]] = out_nodes, in_nodes
        progress.report(0.6)

        turning = states[arriving]
        origin, steps = turns.from_states(turning)
        legal = steps.legal
        tails = np.concatenate([self._before[states], after[turning[origin[legal]]]])
        heads = np.concatenate([after[states], self._before[steps.state[legal]]])
        # A turn and the arc after it share the weight of their edge in the line graph.
        rounding, arc_costs = turns.rounding, turns.costs.arc[turns.arc]
        self._weight = rounding.weights(arc_costs)
        self._weight[states[leaving]] -= rounding.tie_break / 2
        onto = steps.state[legal]
        turn_weights = rounding.weights(steps.cost[legal] + arc_costs[onto]) - self._weight[onto]
        weights = np.concatenate([self._weight[states], turn_weights])
        progress.report(0.8)
        by_tail = np.argsort(tails, kind="stable")
        self._edge_state = np.concatenate([states, np.full(legal.sum(), -1, np.int32)])[by_tail]
        graph = Digraph.of(len(node), tails[by_tail], heads[by_tail], weights[by_tail])
        super().__init__(turns, graph, junction[order])

    def way_into(self, states: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        return self._before[states], self._weight[states]

    def states_along(self, nodes: np.ndarray, goal: int) -> list[int]:
        offsets, heads, weights = self.graph.views
        path = nodes.tolist()
        edges = [
            min(
                (e for e in range(offsets[tail], offsets[tail + 1])[::-1] if heads[e] == head),
                key=weights.__getitem__,
            )
            for tail, head in zip(path, path[1:])
        ]
        return [*(state for state in self._edge_state[edges].tolist() if state >= 0), goal]

    def _weighted(self, graph: Digraph) -> Digraph:
        return graph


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
