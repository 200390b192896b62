"""The direct method (thesis 3.3.3, after Gutiérrez and Medaglia, 2008).

Dijkstra's search with labels on arcs, looking up each turn as it comes to it. No graph is built,
so it takes the least memory, but it runs in Python.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from heapq import heapify, heappop, heappush

import numpy as np

from ..progress import Progress
from ..turns.turns import Turns
from .searcher import Arrival, LegSearch


class DirectMethod:
    def __init__(self, turns: Turns) -> None:
        self.turns = turns

    def leg_searches(self, anchors: np.ndarray, radius: float) -> Iterator[LegSearch]:
        """One search is enough: it goes only as far as it must."""
        yield self._search

    def _search(
        self, seeds: dict[int, float], goals: list[int], progress: Progress
    ) -> dict[int, Arrival]:
        turns, tie_break = self.turns, self.turns.tie_break
        arc_of, arc_cost = turns.arc.data, turns.costs.arc.data
        label = {state: cost + tie_break for state, cost in seeds.items()}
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
                further = cost + turn_cost + arc_cost[arc_of[onto]] + tie_break
                if further < label.get(onto, math.inf):
                    label[onto], parent[onto] = further, state
                    heappush(queue, (further, onto))

        def arrival(goal: int) -> Arrival:
            states = [goal]
            while parent[states[-1]] >= 0:
                states.append(parent[states[-1]])
            return Arrival(label[goal], states[::-1])

        return {goal: arrival(goal) for goal in goals if goal in label}
