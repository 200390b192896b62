"""What the turn rules say of the moves along many runs of arcs."""

from __future__ import annotations

import numpy as np

from ...network.network import Network
from ...turns.turns import Steps, Turns


def judge_moves(turns: Turns, arcs: np.ndarray, run: np.ndarray) -> Steps:
    """For each arc, the outcome of the move onto it. `run` tells which arcs follow each other; the
    first of a run is reached legally and for free. After an illegal move the rules start anew."""
    count = len(arcs)
    moves = Steps(arcs.astype(np.int32), np.ones(count, bool), np.zeros(count), np.zeros(count))
    follows = np.concatenate([[False], run[1:] == run[:-1], [False]])
    # A move is judged again whenever the state before it turns out to be more than an arc.
    onto = np.flatnonzero(follows)
    while len(onto):
        steps = turns.steps(moves.state[onto - 1], arcs[onto])
        state = np.where(steps.legal, steps.state, arcs[onto])
        changed = onto[state != moves.state[onto]]
        moves.state[onto], moves.legal[onto] = state, steps.legal
        moves.cost[onto] = np.where(steps.legal, steps.cost, 0)
        moves.time_s[onto] = np.where(steps.legal, steps.time_s, 0)
        onto = changed[follows[changed + 1]] + 1
    return moves


def turn_keys(network: Network, came: np.ndarray, goes: np.ndarray) -> np.ndarray:
    """One number for each turn. Divided by the number of arcs, it gives both back."""
    return came.astype(np.int64) * len(network.tail) + goes
