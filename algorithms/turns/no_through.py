"""Links without through traffic, as further states of the automaton.

Such a link keeps its usual states for a route that has been on such links since its last stop.
Whoever comes from an ordinary link is in a twin of that state, which leads only to other twins,
until the next stop. So the search graph stays static, and costs need no penalty.
"""

from __future__ import annotations

import math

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

    def moves_into_twins(state: int, elsewhere: Transition | None) -> dict[int, Transition]:
        own = dict(automaton.moves.get(state, {}))
        for arc in network.arcs_leaving(network.head[arc_of[state]]).tolist():
            if is_local[arc]:
                move = own.get(arc) or Transition(arc)
                own[arc] = move._replace(state=twin[move.state])
            elif elsewhere:
                own[arc] = elsewhere._replace(state=arc)
        return own

    moves = dict(automaton.moves)
    moves.update((state, moves_into_twins(state, None)) for state in entering)
    moves.update((twin[state], moves_into_twins(state, Transition(0, math.inf))) for state in twin)
    return Automaton(
        automaton.extra_arcs + arc_of[local_states].tolist(),
        moves,
        automaton.bound | {twin[state] for state in automaton.bound if state in twin},
        {own: state for state, own in twin.items()},
    )
