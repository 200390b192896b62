"""The direct method (thesis 3.3.3, after Gutiérrez and Medaglia, 2008).

Dijkstra's search with labels on arcs, looking up each turn as it comes to it. No graph is built,
so it takes the least memory, but it runs in Python.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from heapq import heapify, heappop, heappush

from ..progress import Progress
from ..turns.turns import Turns
from .searcher import Arrival, Leg, LegSearch, Surroundings


class DirectMethod:
    def __init__(self, turns: Turns) -> None:
        self.turns = turns

    def leg_searches(self, surroundings: Surroundings) -> Iterator[LegSearch]:
        """The one search, which is enough as it goes only as far as it must."""
        yield self._search

    def _search(self, leg: Leg, progress: Progress) -> dict[int, Arrival]:
        turns, weight, (seeds, goals, _) = self.turns, self.turns.rounding.weights, leg
        tail = turns.network.tail.data
        arc_of, arc_cost = turns.arc.data, turns.costs.arc.data
        label = {state: weight(cost) for state, cost in seeds.items()}
        parent = dict.fromkeys(seeds, -1)
        queue = [(cost, state) for state, cost in label.items()]
        heapify(queue)
        waiting = set(goals)
        settled = 0
        while queue and waiting:
            cost, state = heappop(queue)
            if cost > label[state]:
                continue
            if settled % 2048 == 0:
                progress.report(settled / len(arc_of))
            settled += 1
            waiting.discard(state)
            for onto, turn_cost in turns.onward(state):
                further = cost + weight(turn_cost + arc_cost[arc_of[onto]])
                if further < label.get(onto, math.inf):
                    label[onto], parent[onto] = further, state
                    heappush(queue, (further, onto))
                elif further == label[onto] > cost and (rival := parent[onto]) >= 0:
                    parent[onto] = max(state, rival, key=lambda s: (tail[arc_of[s]], s))

        def arrival(goal: int) -> Arrival:
            states = [goal]
            while parent[states[-1]] >= 0:
                states.append(parent[states[-1]])
            return Arrival(label[goal], states[::-1])

        return {goal: arrival(goal) for goal in goals if goal in label}
