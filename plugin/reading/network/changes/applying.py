"""The roads and turn rules that changes leave.

New roads are joined first, so that all other changes can be about them too. Those are then laid on
that one network, so that none depends on another, and links are cut where a limit or a factor ends.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import product
from typing import Callable, NamedTuple

import numpy as np

from .....algorithms.network.costs import Costs, Strategy
from .....algorithms.network.cutting import Pieces, cut
from .....algorithms.network.ground import in_metres
from .....algorithms.network.network import Network
from .....algorithms.network.spans import Spans
from .....algorithms.progress import Progress
from .....algorithms.router import Original
from .....algorithms.turn_matching.by_ids import MAX_MANOEUVRES
from .....algorithms.turns.rules import ArcRule, Kind
from ....formats.changes import BadChange, Change, ChangeEffect, ChangeKind
from ....formats.roads import Roads
from ....i18n import tr
from ....log import Log, Message, some
from ..streets import link_names
from .altered_roads import in_pieces, opened, with_added
from .places import manoeuvre_of, spans_of
from .shapes import shapes_of

_MOST_NAMED = 20


class Changed(NamedTuple):
    roads: Roads
    rules: list[ArcRule]
    barred: np.ndarray
    """The links of barriers. They are still open in `roads`, by which stops and directions go."""
    effects: tuple[ChangeEffect, ...] = ()
    original: Original | None = None
    """None where there are only barriers, and so the roads are those that were given."""


def apply_changes(
    changes: Sequence[Change],
    base: Roads,
    rules_on: Callable[[Roads], list[ArcRule]],
    log: Log,
    progress: Progress,
) -> Changed:
    """The changed network. `rules_on` lays the turn table on roads with the links of `base`."""
    if not changes or not base.costs.open.any():
        return Changed(base, rules_on(base), np.zeros(0, int))
    shapes = shapes_of(changes, base.network, progress)
    # In an order of their own, which new roads' ids and the rounding of products depend on.
    order = sorted(range(len(changes)), key=lambda i: _sort_key(changes[i]))
    of_kind = {kind: [i for i in order if changes[i].kind == kind] for kind in ChangeKind}

    roads, joined = base, Pieces.whole(base.network.link_count)
    if new := of_kind[ChangeKind.ADD]:
        roads, joined = with_added(
            base, [(changes[i], shapes[i].lines) for i in new], log, progress
        )
    spans = list(spans_of(changes, shapes, roads, log, progress))
    for row, i in enumerate(new, len(base.fids)):
        spans[i] = Spans.whole(2 * np.array(roads.network.links_of(row)))

    closing = of_kind[ChangeKind.CLOSE]
    barriers = [i for i in closing if changes[i].is_barrier]
    kept = Spans.joined(spans[i] for i in of_kind[ChangeKind.ONEWAY]).arc
    closed = Spans.joined(spans[i] for i in closing if not changes[i].is_barrier).arc
    shut = np.zeros(len(roads.costs.arc), bool)
    shut[np.concatenate([kept ^ 1, closed, closed ^ 1])] = True
    was_open, turned = roads.costs.open, _turned_round(roads, kept)
    roads = replace(roads, costs=opened(roads, turned)) if len(turned) else roads

    turned = joined.arc[turned[turned < len(joined.arc)]]
    rules = rules_on(replace(base, costs=opened(base, turned)) if len(turned) else base)
    rules = _carried(rules, joined)
    is_idle = [_is_idle(*each, roads, was_open) for each in zip(changes, spans)]
    bans: list[ArcRule] = []
    ruled_out = _RuledOut(rules if of_kind[ChangeKind.BAN] else [])
    for i in of_kind[ChangeKind.BAN]:
        progress.check()
        paths, spans[i] = _banned(changes[i], shapes[i].lines, roads)
        is_idle[i] = all(map(ruled_out.holds, paths))
        bans += [ArcRule(Kind.BAN, path) for path in paths]
    rules = _obeyable(rules + bans, shut, log)
    one_ways = [(changes[i], spans[i].arc) for i in of_kind[ChangeKind.ONEWAY]]
    reversals = [(change, arcs[~was_open[arcs]]) for change, arcs in one_ways]
    _warn_of_unusable(reversals, roads.network, roads.costs.open & ~shut, rules, log)

    slowing = [i for i in of_kind[ChangeKind.LIMIT] + of_kind[ChangeKind.FACTOR] if not is_idle[i]]
    biting = {i: spans[i].take(_bites(changes[i], spans[i], roads)) for i in slowing}
    ends = Spans.joined(biting.values())
    network, pieces, _ = cut(roads.network, np.tile(ends.arc >> 1, 2), np.append(*ends.as_drawn()))
    roads, rules = in_pieces(roads, network, pieces), _carried(rules, pieces)
    unclosed = _slowed(roads, [(changes[i], pieces.within(biting[i])) for i in slowing])
    effects = tuple(
        _effect(change, pieces.within(own), idle, roads)
        for change, own, idle in zip(changes, spans, is_idle)
    )
    barred = np.unique(pieces.within(Spans.joined(spans[i] for i in barriers)))
    _tell(effects, len(barred), base.costs.strategy, log)
    if len(barriers) == len(changes):
        return Changed(base, rules, barred, effects)
    roads = replace(roads, costs=unclosed.closing(shut[pieces.arc]))
    arc = None if network is base.network else _original_arcs(joined, pieces)
    return Changed(roads, rules, barred, effects, Original(base.costs, unclosed, arc))


def _sort_key(change: Change) -> tuple:
    return change.parts, change.value or 0, change.name, change.direction, change.cost or 0


def _turned_round(roads: Roads, kept: np.ndarray) -> np.ndarray:
    """Those of the arcs that run against a one-way street. A street that is stored once for each
    direction is none."""
    if not len(kept):
        return kept
    track, is_open = roads.network.track, roads.costs.open
    is_driven = np.bincount(track[is_open], minlength=len(track)) > 0
    return np.unique(kept[~is_driven[track[kept]] & is_open[kept ^ 1]])


def _carried(rules: list[ArcRule], pieces: Pieces) -> list[ArcRule]:
    """The same rules on the network that was cut."""
    if len(pieces.link) == len(pieces.offsets) - 1:
        return rules
    return [
        ArcRule(rule.kind, pieces.turn(rule.arcs), rule.cost, rule.row, rule.when) for rule in rules
    ]


def _obeyable(rules: list[ArcRule], shut: np.ndarray, log: Log) -> list[ArcRule]:
    """The rules that use no closed arc. A mandatory turn onto one could not be obeyed."""
    if not shut.any():
        return rules
    is_shut = shut.data
    kept, lifted = [], set()
    for rule in rules:
        if not any(map(is_shut.__getitem__, rule.arcs)):
            kept.append(rule)
        elif rule.kind == Kind.ONLY and not is_shut[rule.arcs[0]]:
            lifted.add(rule.row)
    if lifted:
        text = tr("Mandatory turns onto a road that the changes close are lifted: rows {rows}.")
        log.info(text.format(rows=some(sorted(lifted))))
    return kept


class _RuledOut:
    """The manoeuvres that rules forbid at all hours."""

    def __init__(self, rules: list[ArcRule]) -> None:
        self._bans = {rule.arcs for rule in rules if rule.kind == Kind.BAN and not rule.when}
        self._exits: dict[int, set[int]] = {}
        for rule in rules:
            if rule.kind == Kind.ONLY and not rule.when:
                self._exits.setdefault(rule.arcs[0], set()).add(rule.arcs[1])

    def holds(self, arcs: tuple[int, ...]) -> bool:
        return arcs in self._bans or any(
            (came, goes) in self._bans or goes not in self._exits.get(came, (goes,))
            for came, goes in zip(arcs, arcs[1:])
        )


def _warn_of_unusable(
    reversals: list[tuple[Change, np.ndarray]],
    network: Network,
    is_open: np.ndarray,
    rules: list[ArcRule],
    log: Log,
) -> None:
    """Name each street that was turned round, and that the old rules let nobody into or out of."""
    ruled_out = _RuledOut(rules if reversals else [])

    def is_blocked(arc: int) -> bool:
        before = (network.arcs_leaving(network.tail[arc]) ^ 1).tolist()
        after = network.arcs_leaving(network.head[arc]).tolist()
        sides = (
            [(other, arc) for other in before if is_open[other]],
            [(arc, other) for other in after if is_open[other]],
        )
        return any(turns and all(map(ruled_out.holds, turns)) for turns in sides)

    text = tr(
        "{change} turns a street round, but the turn table allows no way into it or out of it. "
        "Allow those turns there."
    )
    for change, arcs in reversals:
        if any(map(is_blocked, arcs[is_open[arcs]].tolist())):
            log.warn(change.message(text))


def _banned(
    change: Change, lines: list[np.ndarray], roads: Roads
) -> tuple[list[tuple[int, ...]], Spans]:
    """The runs of open arcs that a ban's lines stand for, and the arcs that they are drawn on."""
    is_open, drawn = roads.costs.open, []
    paths: list[tuple[int, ...]] = []
    for xy in lines:
        steps = manoeuvre_of(change, xy, roads.network, is_open).steps
        choices = [[arc for arc in step if is_open[arc]] for step in steps]
        if math.prod(map(len, choices)) > MAX_MANOEUVRES:
            text = tr("{change} runs along too many roads that are stored twice. Draw it shorter.")
            raise BadChange(change, text)
        paths += product(*choices)
        drawn += [step[0] for step in steps]
    return paths, Spans.whole(np.array(drawn))


def _is_idle(change: Change, spans: Spans, roads: Roads, was_open: np.ndarray) -> bool:
    """Whether it would change nothing, were it the only change."""
    if change.kind == ChangeKind.ONEWAY:
        return not was_open[spans.arc ^ 1].any()
    return not _bites(change, spans, roads).any()


def _bites(change: Change, spans: Spans, roads: Roads) -> np.ndarray:
    """A mask of the spans on which a change makes a difference in either direction."""
    arcs = np.array([spans.arc, spans.arc ^ 1])
    bites = roads.costs.open[arcs]
    if change.kind == ChangeKind.LIMIT:
        bites &= _time_s(roads, arcs, change) > roads.costs.time_s[arcs] * (1 + 1e-9)
    elif change.kind == ChangeKind.FACTOR:
        bites &= (change.value != 1) & (roads.costs.arc[arcs] > 0)
    return bites.any(axis=0)


def _time_s(roads: Roads, arcs: np.ndarray, limit: Change) -> np.ndarray:
    return roads.network.length_m[arcs >> 1] / (np.float64(limit.value) * (1 / 3.6))


def _slowed(roads: Roads, slowing: list[tuple[Change, np.ndarray]]) -> Costs:
    """The costs under limits and factors, each with its links. The lowest limit holds, and factors
    multiply what it leaves."""
    costs = roads.costs
    if not slowing:
        return costs
    time_s, factor = costs.time_s.copy(), np.ones(len(costs.arc))
    for change, links in slowing:
        arcs = np.append(2 * links, 2 * links + 1)
        if change.kind == ChangeKind.LIMIT:
            time_s[arcs] = np.maximum(time_s[arcs], _time_s(roads, arcs, change))
        else:
            factor[arcs] *= change.value
    cost = np.where(costs.open, time_s, np.inf) if costs.strategy == Strategy.FASTEST else costs.arc
    return replace(costs, arc=cost * factor, time_s=time_s, is_scaled=bool((factor != 1).any()))


def _original_arcs(joined: Pieces, pieces: Pieces) -> np.ndarray:
    """For each arc, the arc of the unchanged network that ends with it, or -1."""
    arc = pieces.last_of
    return np.where((arc >= 0) & (arc < len(joined.arc)), joined.last_of.take(arc, mode="clip"), -1)


def _effect(change: Change, links: np.ndarray, is_idle: bool, roads: Roads) -> ChangeEffect:
    links = np.array(list(dict.fromkeys(links.tolist())), np.int64)
    length_m: dict[str, float] = {}
    for name, own_m in zip(link_names(roads, links), roads.network.length_m[links].tolist()):
        if name:
            length_m[name] = length_m.get(name, 0.0) + own_m
    streets = list(length_m)
    if change.kind != ChangeKind.BAN:
        streets.sort(key=lambda name: -length_m[name])
    bearing = _sole_bearing(links, roads) if change.kind == ChangeKind.CLOSE else None
    return ChangeEffect(change, links, tuple(streets), is_idle, bearing)


def _sole_bearing(links: np.ndarray, roads: Roads) -> float | None:
    """The bearing of the traffic on some links, if all of it goes much the same way."""
    network, arcs = roads.network, np.append(2 * links, 2 * links + 1)
    arcs = arcs[roads.costs.open[arcs]]
    if not len(arcs) or len(np.unique(arcs >> 1)) < len(arcs):
        return None
    tails, heads = (network.junction_xy[end[arcs]] for end in (network.tail, network.head))
    steps = in_metres(network.ground.frames(tails), network.links.wrap.shortest(heads - tails))
    east, north = steps.sum(axis=0).tolist()
    is_one_way = math.hypot(east, north) > 0.8 * network.length_m[arcs >> 1].sum()
    return math.degrees(math.atan2(east, north)) if is_one_way else None


def _tell(effects: Sequence[ChangeEffect], barred: int, strategy: Strategy, log: Log) -> None:
    barriers = [effect for effect in effects if effect.change.is_barrier]
    if barriers:
        log.info(tr("Links closed by barriers: {count}.").format(count=barred))
    if idle := [effect.change.feature for effect in barriers if not len(effect.links)]:
        text = tr("Barriers that touch no link: {count}. They are the features {ids} of {layer}.")
        log.warn(text.format(count=len(idle), ids=some(idle), layer=barriers[0].change.layer))

    others = [effect for effect in effects if not effect.change.is_barrier]
    active = [effect for effect in others if not effect.is_idle]
    for change, links, streets, *_ in active[:_MOST_NAMED]:
        text = tr("{change} applies to {count} links{streets}.")
        names = ": " + some(streets, 5) if streets else ""
        log.info(change.message(text, count=len(links), streets=names))
    if len(active) > _MOST_NAMED:
        log.info(tr("Further changes: {count}.").format(count=len(active) - _MOST_NAMED))
    reasons = {
        ChangeKind.CLOSE: tr("its roads are closed already"),
        ChangeKind.ONEWAY: tr("its roads are closed the other way already"),
        ChangeKind.LIMIT: tr("none of its roads is driven any faster"),
        ChangeKind.FACTOR: tr("its factor is 1, or its roads are closed or cost nothing"),
        ChangeKind.BAN: tr("that turn cannot be driven in the direction drawn anyway"),
    }
    for change, links, *_ in (effect for effect in others if effect.is_idle):
        reason = reasons[change.kind] if len(links) else tr("it touches no road")
        log.warn(change.message(tr("{change} changes nothing: {reason}."), reason=reason))
    if strategy != Strategy.FASTEST and any(e.change.kind == ChangeKind.LIMIT for e in active):
        log.warn(
            Message(
                tr("Speed limits steer only the fastest route; here they only count in time_s."),
                tr("Speed limits steer only the fastest route."),
            )
        )
