"""Links without through traffic, as further states of the automaton.

Such a link keeps its usual states for a route that has been on such links since its last stop.
Whoever comes from an ordinary link is in a twin of that state, which leads only to other twins,
until the next stop. So the search graph stays static, and costs need no penalty.
"""

from __future__ import annotations

import math
from functools import cache

import numpy as np

from ..network.costs import Costs
from ..network.network import Network
from .automaton import Automaton, Transition


def with_no_through(automaton: Automaton, network: Network, costs: Costs) -> Automaton:
    is_local = costs.local_arcs
    if not is_local.any():
        return automaton
    arc_of = np.concatenate([np.arange(len(network.tail)), automaton.extra_arcs]).astype(np.int64)
    local_states = np.flatnonzero(is_local[arc_of]).tolist()
    twin = {state: len(arc_of) + i for i, state in enumerate(local_states)}
    has_local_exit = np.bincount(network.tail[is_local], minlength=network.junction_count) > 0
    entering = np.flatnonzero(~is_local[arc_of] & has_local_exit[network.head[arc_of]]).tolist()

    offsets, leaving, local, head = (
        array.data for array in (*network.leaving, is_local, network.head[arc_of])
    )

    @cache
    def plain_moves(junction: int, is_twin: bool) -> dict[int, Transition]:
        """Shared by all the states that meet no rule there."""
        return {
            arc: Transition(twin[arc]) if local[arc] else Transition(arc, math.inf)
            for arc in leaving[offsets[junction] : offsets[junction + 1]]
            if is_twin or local[arc]
        }

    def moves_into_twins(state: int, is_twin: bool) -> dict[int, Transition]:
        plain = plain_moves(head[state], is_twin)
        if not (ruled := automaton.moves.get(state)):
            return plain
        into = {
            arc: move._replace(state=twin[move.state]) for arc, move in ruled.items() if local[arc]
        }
        return ruled | plain | into

    moves = dict(automaton.moves)
    moves.update((state, moves_into_twins(state, False)) for state in entering)
    moves.update((twin[state], moves_into_twins(state, True)) for state in twin)
    return Automaton(
        automaton.extra_arcs + arc_of[local_states].tolist(),
        moves,
        automaton.bound | {twin[state] for state in automaton.bound if state in twin},
        {own: state for state, own in twin.items()},
    )
