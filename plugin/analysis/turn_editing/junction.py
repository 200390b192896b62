"""The turns of one junction: what the engine does with each, and why."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from enum import Enum, auto
from itertools import product
from typing import NamedTuple

import numpy as np

from ....algorithms.network.costs import Strategy
from ....algorithms.network.headings import headings
from ....algorithms.turn_matching.manoeuvre import Step
from ....algorithms.turns.angles import SIDES, classify
from ....algorithms.turns.rules import ArcRule, Kind, Side
from .rulebook import Rulebook


class Status(Enum):
    ALLOWED = auto()
    COSTS = auto()
    MANDATORY = auto()
    BANNED = auto()
    CLOSED = auto()


class TurnCause(Enum):
    NO_RULE = auto()
    ROW = auto()
    ONE_OF_THE_MANDATORY = auto()
    OTHER_IS_MANDATORY = auto()
    UTURN_SETTING = auto()
    PART_OF_A_MANDATORY = auto()
    """A U-turn that the setting forbids, within a longer mandatory turn."""
    DELAY = auto()
    ONE_WAY = auto()
    CLOSED_ROAD = auto()


class Turn(NamedTuple):
    """A turn from an approach to an exit, with its status and the cause of that. Links that are
    drawn on one line look like one road, so each step has the open arcs of all. Where they differ,
    the turn is as the best of them."""

    steps: tuple[Step, Step]
    side: Side
    status: Status
    cause: TurnCause
    rows: tuple[int, ...] = ()
    """The table's rows behind the cause."""
    cost: float = 0.0
    """The cost that the table gives, in seconds or the cost field's unit."""
    delay_s: float = 0.0
    others: tuple[ArcRule, ...] = ()
    """Longer and timed rules that bear on it, for some drivers or at some hours."""


class JunctionApproach(NamedTuple):
    step: Step
    turns: list[Turn]
    """The turns, from the driver's left to the right."""


def approaches(book: Rulebook, junction: int, keeps_left: bool = False) -> list[JunctionApproach]:
    """The roads that lead to the junction and have an exit, clockwise from the north."""
    network = book.roads.network
    arms = np.unique(network.track[network.arcs_leaving(junction)])
    heading = dict(zip(arms.tolist(), np.nan_to_num(headings(network, arms)).tolist()))
    listed, others = [], other_rules(book, junction)
    for back in sorted(heading, key=lambda arm: (112.5 - heading[arm]) % 360):
        if step := open_step(book, back ^ 1):
            exits = sorted(heading, key=lambda arm: (heading[back] - heading[arm]) % 360)
            exits.remove(back)
            if open_step(book, back):  # nobody looks for a U-turn in a one-way street
                exits.insert(len(exits) if keeps_left else 0, back)
            sides = classify(np.array(heading[back]), np.array([heading[arm] for arm in exits]))
            turns = [
                _turn(book, step, arm, Side.UTURN if arm == back else SIDES[side], others)
                for arm, side in zip(exits, sides)
            ]
            listed += [JunctionApproach(step, turns)] if turns else []
    return listed


def open_step(book: Rulebook, arc: int) -> Step:
    """The open arcs that run as this one does, on its line."""
    network = book.roads.network
    arcs = network.arcs_leaving(network.tail[arc])
    return tuple(
        arcs[(network.track[arcs] == network.track[arc]) & book.roads.costs.open[arcs]].tolist()
    )


def other_rules(book: Rulebook, junction: int) -> list[ArcRule]:
    """The longer and the timed rules through a junction, once for each row and way."""
    track = book.roads.network.track
    rules = [*(rule for rule in book.at(junction) if len(rule.arcs) > 2), *book.timed_at(junction)]
    distinct: dict[object, ArcRule] = {}
    for rule in rules:
        distinct.setdefault((rule.row, *track[list(rule.arcs)].tolist()), rule)
    return list(distinct.values())


def _turn(book: Rulebook, approach: Step, arm: int, side: Side, others: list[ArcRule]) -> Turn:
    onward = open_step(book, arm)
    if not onward:
        cause = TurnCause.ONE_WAY if open_step(book, arm ^ 1) else TurnCause.CLOSED_ROAD
        return Turn((approach, (arm,)), side, Status.CLOSED, cause)

    # The engine closes a link that only repeats another.
    is_open = book.turns.costs.open
    pairs = [pair for pair in product(approach, onward) if is_open[list(pair)].all()]
    judged = [_judged(book, *pair, side) for pair in pairs]
    best = min(judged, key=lambda turn: (turn.status == Status.BANNED, turn.cost + turn.delay_s))
    others = [rule for rule in others if any(_bears_on(rule, *pair) for pair in pairs)]
    return best._replace(steps=(approach, onward), others=tuple(others))


def _judged(book: Rulebook, last: int, arc: int, side: Side) -> Turn:
    """The turn from one arc to the next. Whether it is legal, and at what cost, is the engine's
    word. The rules only explain it."""
    turns, track = book.turns, book.roads.network.track
    _, legal, cost, time_s = (own[0] for own in turns.steps(np.array([last]), np.array([arc])))
    rules = book.at(int(book.roads.network.tail[arc]))
    own = [rule for rule in rules if rule.arcs == (last, arc)]
    binding = [rule for rule in rules if rule.kind == Kind.ONLY and rule.arcs[0] == last]
    is_barred_uturn = track[arc] == track[last ^ 1] and not turns.allows_uturn(last)

    def turn(status: Status, cause: TurnCause, behind: Iterable[ArcRule] = ()) -> Turn:
        rows = tuple(sorted({rule.row for rule in behind}))
        return Turn(((last,), (arc,)), side, status, cause, rows)

    if not legal:
        if bans := [rule for rule in own if rule.kind == Kind.BAN]:
            return turn(Status.BANNED, TurnCause.ROW, bans)
        if binding:
            return turn(Status.BANNED, TurnCause.OTHER_IS_MANDATORY, binding)
        return turn(Status.BANNED, TurnCause.UTURN_SETTING)

    priced = [rule for rule in own if rule.kind == Kind.COST]
    priced = [rule for rule in priced if rule.cost == min(other.cost for other in priced)]
    by_field = turns.costs.strategy == Strategy.COST_FIELD
    cost, delay_s = (float(cost if by_field else time_s), 0.0) if priced else (0.0, float(time_s))
    status = Status.COSTS if cost or delay_s else Status.ALLOWED
    if binding:
        behind = [*(rule for rule in binding if rule.arcs[1] == arc), *priced]
        if all(track[rule.arcs[1]] == track[arc] for rule in binding):
            judged = turn(Status.MANDATORY, TurnCause.ROW, behind)
        else:
            judged = turn(status, TurnCause.ONE_OF_THE_MANDATORY, behind)
    elif priced:
        judged = turn(status, TurnCause.ROW, priced)
    elif is_barred_uturn:
        freeing = (r for r in rules if r.kind == Kind.ONLY and holds(r.arcs, (last, arc)))
        judged = turn(status, TurnCause.PART_OF_A_MANDATORY, freeing)
    else:
        judged = turn(status, TurnCause.DELAY if delay_s else TurnCause.NO_RULE)
    return judged._replace(cost=cost, delay_s=delay_s)


def holds(arcs: Sequence[int], part: Sequence[int]) -> bool:
    return any(arcs[i : i + len(part)] == part for i in range(len(arcs)))


def _bears_on(rule: ArcRule, last: int, arc: int) -> bool:
    """Whether a rule bears on a turn. A mandatory turn bears on every exit from the links that it
    runs over."""
    return last in rule.arcs[:-1] if rule.kind == Kind.ONLY else holds(rule.arcs, (last, arc))
