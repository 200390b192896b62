"""Which turns are legal and what they cost: rules, the U-turn policy and delays together."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from enum import IntEnum
from functools import cached_property
from itertools import chain
from typing import NamedTuple

import numpy as np

from ..arrays import members, offsets_of
from ..graph.rounding import Rounding
from ..network.costs import Costs, Strategy
from ..network.headings import headings
from ..network.network import Network
from .angles import SIDES, Delays, classify, turn_angles
from .automaton import Arcs, Transition, compile_rules
from .medians import Medians
from .no_through import with_no_through
from .rules import ArcRule, Side


class UTurns(IntEnum):
    ANYWHERE = 0
    AT_JUNCTIONS = 1
    AT_DEAD_ENDS = 2
    NEVER = 3


class Steps(NamedTuple):
    """The outcome of many moves from a state onto an arc."""

    state: np.ndarray
    legal: np.ndarray
    cost: np.ndarray
    """The cost of the turn alone, in the strategy's unit."""
    time_s: np.ndarray


class Turns:
    """The one authority on turns. `step` judges one move and `steps` judges arrays of them."""

    def __init__(
        self,
        network: Network,
        costs: Costs,
        rules: Sequence[ArcRule] = (),
        uturns: UTurns = UTurns.AT_DEAD_ENDS,
        delays: Delays | None = None,
        rounding: Rounding | None = None,
        medians: Medians | None = None,
    ) -> None:
        """`rounding` and `medians` are those from before any barriers, where `costs` has some."""
        self.network, self.costs, self.uturns, self.delays = network, costs, uturns, delays
        self.rounding = rounding or Rounding.of(costs.arc)
        self.tie_break = self.rounding.tie_break
        self.medians = medians or Medians(network, costs.open)
        by_rules = compile_rules(network, rules, self._median_delays_s)
        self._has_rules = bool(rules)
        self.automaton = with_no_through(by_rules, network, costs)
        extra_arcs = np.array(self.automaton.extra_arcs, np.int32)
        self.arc = np.concatenate([np.arange(len(network.tail), dtype=np.int32), extra_arcs])
        """The last arc of each state."""
        self._rules_steer = costs.strategy != Strategy.SHORTEST
        self._delays_steer = delays is not None and costs.is_time

    @property
    def may_need_loops(self) -> bool:
        """Whether a route can gain by passing a junction twice. The U-turn policy alone never
        makes it: to gain by turning round, a route would have to go back past its start. Nor do
        links without through traffic, which a shorter route uses no worse."""
        return self._has_rules or self._delays_steer

    @cached_property
    def arriving(self) -> tuple[np.ndarray, np.ndarray]:
        """The open states as (offsets, states), grouped by the junction that they arrive at, and
        within that sorted by the one that they come from."""
        states = np.flatnonzero(self.costs.open[self.arc])
        junction = self.network.head[self.arc[states]]
        counts = np.bincount(junction, minlength=self.network.junction_count)
        ends = (junction.astype(np.int64) << 32) | self.network.tail[self.arc[states]]
        return offsets_of(counts), states[np.argsort(ends, kind="stable")].astype(np.int32)

    def states_at(self, junction: int) -> list[int]:
        offsets, states = self.arriving
        return states[offsets[junction] : offsets[junction + 1]].tolist()

    def states_of(self, arc: int) -> list[int]:
        return [state for state in self.states_at(self.network.head[arc]) if self.arc[state] == arc]

    def at_a_stop(self, state: int) -> int:
        """The state after a stop, which frees a route that has entered links without through
        traffic to leave them."""
        return self.automaton.at_a_stop.get(state, state)

    def at_stops(self, states: np.ndarray) -> np.ndarray:
        """The result of `at_a_stop` for each of many states."""
        freed = states.copy()
        if self.automaton.at_a_stop:
            further = np.flatnonzero(states >= len(self.network.tail))
            freed[further] = list(map(self.at_a_stop, states[further].tolist()))
        return freed

    def onward(self, state: int, any_uturn: bool = False) -> Iterator[tuple[int, float]]:
        """Each legal next state, and the cost of the turn into it."""
        for arc in self.network.arcs_leaving(self.network.head[self.arc[state]]).tolist():
            if step := self.step(state, arc, any_uturn):
                yield step

    def step(self, state: int, arc: int, any_uturn: bool = False) -> tuple[int, float] | None:
        """The next state and the turn's cost, or None if the turn or the arc is closed."""
        last_arc, is_open, track, may_turn_round = self._views
        last = last_arc[state]
        moves = self.automaton.moves.get(state)
        move = (moves and moves.get(arc)) or Transition(arc)
        if move.cost == math.inf or not is_open[arc]:
            return None
        retraces = track[arc] == track[last ^ 1]
        if retraces and not (may_turn_round[last] or move.frees_uturn or any_uturn):
            return None
        cost = move.cost if self._rules_steer else 0.0
        if self._delays_steer and not move.replaces_delay:
            cost += float(self._delay_s(last, arc)) + move.added_delay_s
        return move.state, cost

    def steps(self, states: np.ndarray, arcs: np.ndarray) -> Steps:
        last, track = self.arc[states], self.network.track
        result = arcs.astype(np.int32)
        allowed = (track[arcs] != track[last ^ 1]) | self._may_turn_round[last]
        ruled = np.zeros(len(arcs))
        delay_s = np.zeros(len(arcs)) if self.delays is None else self._delay_s(last, arcs)

        listed, keys, table = self._move_table
        rows = np.flatnonzero(listed[states])
        wanted = states[rows].astype(np.int64) * len(track) + arcs[rows]
        at = np.minimum(keys.searchsorted(wanted), len(keys) - 1)
        rows, moves = rows[keys[at] == wanted], table[at[keys[at] == wanted]]
        result[rows], ruled[rows] = moves[:, 0], moves[:, 1]
        allowed[rows] |= moves[:, 2] > 0
        delay_s[rows] = np.where(moves[:, 3] > 0, 0, delay_s[rows] + moves[:, 4])

        legal = allowed & np.isfinite(ruled) & self.costs.open[arcs]
        if self._rules_steer and not self.costs.is_time:
            return Steps(result, legal, ruled, delay_s)
        time_s = ruled + delay_s
        return Steps(result, legal, time_s if self._rules_steer else np.zeros(len(arcs)), time_s)

    def from_states(self, states: np.ndarray) -> tuple[np.ndarray, Steps]:
        """Every turn, legal or not, onto an open arc: its position in `states`, and outcome."""
        offsets, leaving = self.network.leaving
        origin, at = members(offsets, self.network.head[self.arc[states]])
        arcs = leaving[at]
        is_open = self.costs.open[arcs]
        origin = origin[is_open]
        return origin, self.steps(states[origin], arcs[is_open])

    def allows_uturn(self, arc: int) -> bool:
        """Whether the policy alone allows a U-turn at the arc's head."""
        return bool(self._may_turn_round[arc])

    def sides(self, came: np.ndarray, goes: np.ndarray) -> np.ndarray:
        """Indices into SIDES for turns between consecutive arcs."""
        network = self.network
        back, onward = np.split(headings(network, np.concatenate([came ^ 1, goes])), 2)
        turns_round = network.track[came ^ 1] == network.track[goes]
        turns_round |= self.medians.at_tip(came, goes, turn_angles(back, onward))
        return np.where(turns_round, SIDES.index(Side.UTURN), classify(back, onward))

    def usual_delay_s(self, last: int, arc: int) -> float:
        """What a turn loses where no row gives it a cost."""
        if self.delays is None:
            return 0.0
        return float(self._delay_s(last, arc)) + self._median_delays_s.get((last, arc), 0.0)

    def median_turns(self) -> list[Arcs]:
        """The turns of the U-turns round a median. A cost for one would end that U-turn's delay."""
        return [pair for run in self._median_delays_s for pair in zip(run, run[1:])]

    def _delay_s(self, last: np.ndarray | int, arcs: np.ndarray | int) -> np.ndarray:
        heading, by_side = self._delay_tables
        is_fork = self.network.degree[self.network.head[last]] >= 3
        return by_side[classify(heading[last ^ 1], heading[arcs])] * is_fork

    @cached_property
    def _median_delays_s(self) -> dict[Arcs, float]:
        """For each U-turn round a median, what the delays of its turns lack to be a U-turn's."""
        if self.delays is None:
            return {}
        added: dict[Arcs, float] = {}
        for runs in self.medians.uturns(self._delay_tables[0]):
            lacking = self.delays.uturn_s - self._delay_s(runs[:, :-1], runs[:, 1:]).sum(axis=1)
            for run, seconds in zip(map(tuple, runs.tolist()), lacking.tolist()):
                if seconds > 0 and run[:2] not in added and run[1:] not in added:
                    added[run] = seconds
        return added

    @cached_property
    def _delay_tables(self) -> tuple[np.ndarray, np.ndarray]:
        heading = headings(self.network, np.arange(len(self.network.tail)))
        return heading, (self.delays or Delays()).by_side

    @cached_property
    def _may_turn_round(self) -> np.ndarray:
        """For each arc, whether the policy allows a U-turn at its head."""
        network, is_open = self.network, self.costs.open
        if self.uturns in (UTurns.ANYWHERE, UTurns.NEVER):
            return np.full(len(is_open), self.uturns == UTurns.ANYWHERE)
        allowed = self._is_dead_end(is_open)
        if self.costs.local is not None:
            # A street that goes on only as a private drive ends there for everyone else.
            is_ordinary = ~self.costs.local_arcs
            allowed |= is_ordinary & self._is_dead_end(is_open & is_ordinary)
        if self.uturns == UTurns.AT_JUNCTIONS:
            allowed |= network.degree[network.head] >= 3
        return allowed

    def _is_dead_end(self, is_open: np.ndarray) -> np.ndarray:
        """For each arc, whether these arcs lead nowhere from its head but back."""
        network = self.network
        leaving = np.bincount(network.tail[is_open], minlength=network.junction_count)
        on_track = np.bincount(network.track[is_open], minlength=len(is_open))
        back = on_track[network.track.reshape(-1, 2)[:, ::-1].ravel()]
        return leaving[network.head] == back

    @cached_property
    def _views(self) -> tuple[memoryview, ...]:
        arrays = self.arc, self.costs.open, self.network.track, self._may_turn_round
        return tuple(array.data for array in arrays)

    @cached_property
    def _move_table(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The automaton's moves as arrays: which states have any, sorted keys, and a row each."""
        moves, arcs = self.automaton.moves, len(self.network.tail)
        keys = np.array([state * arcs + arc for state in moves for arc in moves[state]], np.int64)
        cells = chain.from_iterable(move for own in moves.values() for move in own.values())
        table = np.fromiter(cells, float).reshape(-1, len(Transition._fields))
        listed = np.zeros(len(self.arc), bool)
        listed[keys // arcs] = True
        order = np.argsort(keys)
        return listed, keys[order], table[order]
