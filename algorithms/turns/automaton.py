"""Turn rules as an automaton over arcs (after Aho and Corasick, 1975).

A state is the longest end of the route so far that begins a rule. Where that is just the last
arc, the state has the arc's own number; longer ones are numbered after the arcs. Rules may then
overlap in any way, and their order means nothing.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from ..network.network import Network
from .rules import ArcRule, Kind

Arcs = tuple[int, ...]


class Transition(NamedTuple):
    """What the rules say about taking an arc from a state."""

    state: int
    cost: float = 0.0
    """The cost of all the rules that the move completes; infinite for a ban."""
    frees_uturn: bool = False
    replaces_delay: bool = False
    added_delay_s: float = 0.0
    """What the move loses beyond the delay of its own angle."""


@dataclass(frozen=True)
class Automaton:
    extra_arcs: list[int]
    """The last arc of each state that is more than an arc."""
    moves: dict[int, dict[int, Transition]]
    """The moves that meet a rule, by state and then arc. Any other leads to the arc's own state."""
    bound: frozenset[int]
    """The states that are part of the way through an only rule."""
    at_a_stop: dict[int, int] = field(default_factory=dict)
    """For each state that cannot be left for an ordinary link, the one that a stop makes of it."""


def compile_rules(
    network: Network, rules: Iterable[ArcRule], added_delays_s: Mapping[Arcs, float]
) -> Automaton:
    """The automaton of the rules, and of delays for runs of two or three arcs. A rule that gives a
    cost to such a run, or to one of its turns, takes the place of the delay."""
    price: dict[Arcs, float] = {}
    only: set[Arcs] = set()
    for rule in rules:
        if rule.kind == Kind.ONLY:
            only.add(rule.arcs)
        elif rule.kind == Kind.BAN or price.get(rule.arcs) == math.inf:
            price[rule.arcs] = math.inf
        else:
            price[rule.arcs] = min(rule.cost, price.get(rule.arcs, math.inf))
    onward = _obligations(only)
    for driven, allowed in onward.items():
        for arc in network.arcs_leaving(network.head[driven[-1]]).tolist():
            if arc not in allowed:
                price[(*driven, arc)] = math.inf

    delay_s = {
        arcs: seconds
        for arcs, seconds in added_delays_s.items()
        if not (arcs in price or arcs[:2] in price or arcs[1:] in price)
    }

    begun = {arcs[:n] for arcs in (*price, *onward, *delay_s) for n in range(2, len(arcs))}
    extra = sorted(begun.union(arcs for arcs in onward if len(arcs) > 1), key=lambda a: (len(a), a))
    number = {arcs: len(network.tail) + i for i, arcs in enumerate(extra)}
    freed = {step for arcs in only for step in zip(arcs, arcs[1:])}
    named: dict[Arcs, list[int]] = {}
    for arcs in sorted({*price, *extra, *freed, *delay_s}):
        named.setdefault(arcs[:-1], []).append(arcs[-1])

    moves: dict[int, dict[int, Transition]] = {}
    for driven in (driven for driven in named if len(driven) == 1):
        moves[driven[0]] = {
            arc: Transition(
                number.get(pair := (*driven, arc), arc),
                price.get(pair, 0.0),
                frees_uturn=pair in price or pair in freed,
                replaces_delay=pair in price,
                added_delay_s=delay_s.get(pair, 0.0),
            )
            for arc in named[driven]
        }

    # Shorter states first: each inherits the moves of its longest proper end that is a state.
    bound = set()
    for driven in extra:
        ends = (number.get(driven[n:]) for n in range(1, len(driven) - 1))
        suffix = next((state for state in ends if state is not None), driven[-1])
        own = moves[number[driven]] = dict(moves.get(suffix, {}))
        for arc in named.get(driven, ()):
            move = own.get(arc, Transition(arc))
            own[arc] = Transition(
                number.get(arcs := (*driven, arc), move.state),
                move.cost + price.get(arcs, 0.0),
                move.frees_uturn,
                move.replaces_delay,
                move.added_delay_s + delay_s.get(arcs, 0.0),
            )
        if driven in onward or suffix in bound:
            bound.add(number[driven])
    return Automaton([arcs[-1] for arcs in extra], moves, frozenset(bound))


def _obligations(only: set[Arcs]) -> dict[Arcs, set[int]]:
    """For each begun and unfinished only rule, the arcs that may come next.

    Completing any one rule of an approach is enough, so a longer rule binds no further than a
    shorter one that it starts with.
    """
    onward: dict[Arcs, set[int]] = {}
    for arcs in only:
        for n in range(1, len(arcs)):
            if arcs[:n] in only:
                break
            onward.setdefault(arcs[:n], set()).add(arcs[n])
    return onward
