"""A roadmap on which a trace may break a ban or a one-way, where nothing legal explains it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...arrays import members
from ...network.costs import Costs, Strategy
from ...progress import Progress
from ...turn_methods.line_graph import LineGraph
from ...turns.automaton import Transition
from ...turns.rules import ArcRule, Kind
from ...turns.turns import Turns
from ..layers import Roadmap

_BAN, _WRONG_WAY = 10.0, 6.0
"""The price of a banned turn, and of entering or leaving a one-way at the wrong end, in units of
the accuracy. Together with the next they are less than that of a break."""
_LOCAL = 3.0
"""Likewise for entering or leaving the roads that take no through traffic."""
_WRONG_METRE = 0.75
"""What a metre against a one-way costs besides. It keeps a trace on its own carriageway."""


class LenientRoadmap(Roadmap):
    """On its graph a turn costs 1 if it is banned, and else nothing."""

    def __init__(
        self, strict: Turns, rules: Sequence[ArcRule], accuracy_m: float, progress: Progress
    ) -> None:
        network, is_open = strict.network, strict.costs.open
        # Where a street is stored twice, its other line is the way back.
        has_way = np.bincount(network.track[is_open], minlength=len(is_open))[network.track] > 0
        self.is_wrong_way = strict.costs.open_links.repeat(2) & ~has_way
        free = np.where(is_open | self.is_wrong_way, 0.0, np.inf)
        costs = Costs(Strategy.FASTEST, free, strict.costs.time_s)
        turns = Turns(network, costs, [_unpriced(rule) for rule in rules], strict.uturns)
        moves = {
            state: {arc: _allowed(move) for arc, move in own.items()}
            for state, own in turns.automaton.moves.items()
        }
        turns.automaton = replace(turns.automaton, moves=moves)
        super().__init__(LineGraph(turns, progress), accuracy_m)

        graph, is_wrong = self.graph.graph, self.is_wrong_way[self.graph.arc]
        before, after = is_wrong[graph.tails()], is_wrong[graph.heads]
        self._price_m = accuracy_m * np.where(before != after, _WRONG_WAY, _BAN * graph.weights)
        self._price_m += _WRONG_METRE * after * self.length_m[graph.heads]
        is_local = strict.costs.local_arcs[self.graph.arc]
        self._price_m += _LOCAL * accuracy_m * (is_local[graph.tails()] != is_local[graph.heads])

    def turns_from(self, nodes: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        owner, onto, price_m = super().turns_from(nodes)
        return owner, onto, price_m + self._price_m[members(self.graph.graph.offsets, nodes)[1]]


def _unpriced(rule: ArcRule) -> ArcRule:
    """A cost rule is kept, since it may allow a U-turn."""
    return replace(rule, cost=0.0) if rule.kind == Kind.COST else rule


def _allowed(move: Transition) -> Transition:
    return move._replace(cost=1.0, frees_uturn=False) if move.cost == math.inf else move
