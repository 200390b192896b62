"""Which rules must go and come so that a turn, or a longer way, is as the user wants it."""

from __future__ import annotations

from dataclasses import replace
from enum import Enum, auto
from itertools import product
from typing import NamedTuple

from ....algorithms.errors import InputError
from ....algorithms.network.costs import Strategy
from ....algorithms.turn_matching.manoeuvre import Step
from ....algorithms.turns.rules import ArcRule, Kind
from ...i18n import tr
from .junction import holds
from .rulebook import Rulebook


class Want(Enum):
    ALLOW = auto()
    """Allow a turn, or leave a longer way without a rule."""
    BAN = auto()
    MANDATORY = auto()
    COST = auto()


class TurnRequest(NamedTuple):
    """A turn or a longer way, and what the user wants it to be."""

    steps: tuple[Step, ...]
    want: Want
    cost: float = 0.0

    @property
    def paths(self) -> list[tuple[int, ...]]:
        return list(product(*self.steps))


class TurnChange(NamedTuple):
    dropped: list[ArcRule]
    added: list[ArcRule]


def change_for(book: Rulebook, request: TurnRequest) -> TurnChange:
    """The rules to drop and to add for a request. Rules with hours stay as they are."""
    before = book.at(int(book.roads.network.tail[request.steps[1][0]]))
    is_turn = len(request.steps) == 2
    if not is_turn and request.want in (Want.MANDATORY, Want.COST):
        _refuse_if_barred(book, request)
    kept = [rule for rule in before if not _is_in_the_way(rule, request, before)]
    added = []
    for path in request.paths:
        binding = [rule for rule in kept if rule.kind == Kind.ONLY and rule.arcs[0] == path[0]]
        is_named = any(rule.arcs[: len(path)] == path for rule in binding)
        if request.want == Want.BAN:
            added.append(ArcRule(Kind.BAN, path))
        elif request.want == Want.COST:
            added.append(ArcRule(Kind.COST, path, request.cost))
        # Beside a mandatory turn, another is allowed by becoming a second one.
        joins = is_turn and request.want != Want.BAN and bool(binding)
        if (request.want == Want.MANDATORY or joins) and not is_named:
            added.append(ArcRule(Kind.ONLY, path))
        elif request.want == Want.ALLOW and is_turn and not is_named:
            added += _freeing(book, *path)

    # What is there already keeps its row.
    dropped = [rule for rule in before if rule not in kept]
    same = [rule for rule in dropped if replace(rule, row=0) in added]
    dropped = [rule for rule in dropped if rule not in same]
    if hours := next(filter(None, (rule.when for rule in dropped)), ""):
        text = tr("That would replace a rule with hours ({hours}). Change its row in the table.")
        raise InputError(text.format(hours=hours))
    there = [replace(rule, row=0) for rule in same]
    return TurnChange(dropped, [rule for rule in added if rule not in there])


def _is_in_the_way(rule: ArcRule, request: TurnRequest, rules: list[ArcRule]) -> bool:
    paths, length = request.paths, len(request.steps)
    if rule.kind == Kind.BAN:
        return rule.arcs in paths
    if rule.kind == Kind.COST:
        return rule.arcs in paths and request.want != Want.MANDATORY
    if rule.arcs[0] not in request.steps[0]:
        return False
    runs_this_way = rule.arcs[:length] in paths
    if request.want == Want.MANDATORY:
        return not runs_this_way
    if request.want == Want.BAN:
        return runs_this_way
    if request.want == Want.COST:
        return False
    if length > 2:
        return rule.arcs in paths
    # One of several mandatory turns is as good as allowed, and would be banned without its rule.
    binding = (other for other in rules if other.kind == Kind.ONLY)
    return all(other.arcs[:2] in paths for other in binding if other.arcs[0] == rule.arcs[0])


def _freeing(book: Rulebook, last: int, arc: int) -> list[ArcRule]:
    """The cost rule that allows a U-turn against the setting, if one is needed. It replaces the
    delay, so it carries that."""
    turns, track = book.turns, book.roads.network.track
    if track[arc] != track[last ^ 1] or turns.allows_uturn(last):
        return []
    in_seconds = turns.costs.strategy != Strategy.COST_FIELD or turns.costs.is_time
    return [ArcRule(Kind.COST, (last, arc), turns.usual_delay_s(last, arc) if in_seconds else 0.0)]


def _refuse_if_barred(book: Rulebook, request: TurnRequest) -> None:
    """Refuse a way that another rule bans. A mandatory turn that cannot be driven would leave its
    approach with no way on."""
    tail = book.roads.network.tail
    for path in request.paths:
        for i, arc in enumerate(path[1:]):
            rules = book.at(int(tail[arc]))
            is_banned = any(
                rule.kind == Kind.BAN and rule.arcs != path and holds(path, rule.arcs)
                for rule in rules
            )
            exits = {r.arcs[1] for r in rules if r.kind == Kind.ONLY and r.arcs[0] == path[i]}
            is_replaced = i == 0 and request.want == Want.MANDATORY
            if is_banned or (exits and arc not in exits and not is_replaced):
                text = tr(
                    "Nobody can drive this way, since another rule bans it at its junction number "
                    "{number}. Allow the turn there first."
                )
                raise InputError(text.format(number=i + 1))
