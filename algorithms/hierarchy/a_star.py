"""A* over the line graph (Hart, Nilsson and Raphael, 1968).

With a hierarchy's costs as its lower bounds it visits little but the route itself. The bounds
only steer: costs and ties are worked out in the graph, so they are those of any other search.
"""

from __future__ import annotations

import math
from heapq import heapify, heappop, heappush
from typing import Protocol

from ..graph.window import WindowTooSmall
from ..progress import Progress
from ..turn_methods.line_graph import LineGraph
from ..turn_methods.searcher import Arrival

FREE_STEPS = 5000
NODES_PER_STEP = 40
"""How many nodes of a whole tree take about as long as one step here."""


class Bounds(Protocol):
    def __getitem__(self, node: int) -> float:
        """A lower bound on the cost from this node to the stop."""


def a_star(
    line_graph: LineGraph,
    seeds: dict[int, float],
    goals: dict[int, float],
    bounds: Bounds,
    progress: Progress,
) -> dict[int, Arrival]:
    """The ways to those goals of a `Leg` that reach its stop for the least.

    Raises WindowTooSmall where a plain search will do better: if the bounds prove poor, or the
    costs are too great to add up exactly.
    """
    rounding, node_of, inf = line_graph.turns.rounding, line_graph.node.data, math.inf
    offsets, heads, weights = line_graph.weighted.views
    rest = {node_of[goal]: cost for goal, cost in goals.items()}
    label = {node_of[seed]: rounding.weights(cost) for seed, cost in seeds.items()}
    parent = dict.fromkeys(label, -1)
    queue = [(cost + rest.get(node, bounds[node]), cost, node) for node, cost in label.items()]
    heapify(queue)

    # All nodes that tie are visited, so each ends with the highest-numbered of its parents.
    best = rounding.exact_below
    for step in range(FREE_STEPS + len(offsets) // NODES_PER_STEP):
        if not queue or queue[0][0] > best:
            break
        if not step & 1023:
            progress.check()
        _, cost, node = heappop(queue)
        if cost > label[node]:
            continue
        if node in rest:
            best = min(best, cost + rest[node])
        for edge in range(offsets[node], offsets[node + 1]):
            head, further = heads[edge], cost + weights[edge]
            known = label.get(head, inf)
            if further < known:
                label[head], parent[head] = further, node
                ahead = rest[head] if head in rest else bounds[head]
                heappush(queue, (further + ahead, further, head))
            elif further == known and 0 <= parent[head] < node:
                parent[head] = node
    else:
        raise WindowTooSmall

    arrivals = {}
    for goal, node in zip(goals, rest):
        if label.get(node, inf) + rest[node] <= best:
            if label[node] >= rounding.exact_below:
                raise WindowTooSmall
            path = [node]
            while (before := parent[path[-1]]) >= 0:
                path.append(before)
            arrivals[goal] = Arrival(label[node], line_graph.state[path[::-1]].tolist())
    if not arrivals and queue and queue[0][0] < inf:
        raise WindowTooSmall
    return arrivals
