"""From rules in the user's ids to rules on arcs."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from ..network.ids import Ids
from ..network.network import Network
from ..progress import SILENT, Progress
from ..turns.rules import MAX_RULE_LINKS, ArcRule, Kind, Rule, Side
from .by_drawing import match_drawing
from .by_ids import MAX_MANOEUVRES, IdMatcher
from .hints import Hints
from .manoeuvre import Fault, Manoeuvre, Unmatched

_RULES_AT_ONCE = 500


class Match(NamedTuple):
    """What became of a rule. With no paths and no fault, it is about a turn that nobody can drive.

    An ambiguous ban or cost has both: it applies wherever it fits.
    """

    rule: Rule
    paths: Sequence[tuple[int, ...]] = ()
    fault: Fault | None = None
    ids: tuple[str, ...] = ()
    """The ids at fault."""
    junction: int | None = None
    """The first junction, or for a rule that fits nowhere one near what it names."""

    def arc_rules(self) -> list[ArcRule]:
        rule = self.rule
        kinds = [rule.kind, Kind.COST] if rule.kind == Kind.ONLY and rule.cost else [rule.kind]
        return [
            ArcRule(kind, path, rule.cost if kind == Kind.COST else 0.0, rule.row)
            for kind in kinds
            for path in self.paths
        ]


class Matcher:
    """Lays rules on a network whose `is_open` arcs can be driven. `link_ids` go by feature."""

    def __init__(
        self, network: Network, is_open: np.ndarray, link_ids: Ids, by_ids: IdMatcher | None = None
    ) -> None:
        self.network, self.link_ids = network, link_ids
        self.is_open = is_open
        self._open = is_open.data
        self._tail = network.tail.data
        self._by_ids = by_ids or IdMatcher(network, self._open, link_ids)
        self._hints = Hints(network, self._open)

    def match(self, rules: Sequence[Rule], progress: Progress = SILENT) -> list[Match]:
        """One match for each rule, in order."""
        matches = []
        for start in range(0, len(rules), _RULES_AT_ONCE):
            batch = rules[start : start + _RULES_AT_ONCE]
            found = []
            for done, rule in enumerate(batch, start):
                if rule.drawn or done == start:
                    progress.report(done / len(rules))
                progress.check()
                found.append(self._candidates(rule))
            self._hints.prepare(
                fit
                for rule, fits in zip(batch, found)
                if rule.side is not None and not isinstance(fits, Match) and len(fits) > 1
                for fit in fits
            )
            for rule, fits in zip(batch, found):
                progress.check()
                matches.append(fits if isinstance(fits, Match) else self.settle(rule, fits))
        return matches

    def is_at_its_node(self, rule: Rule) -> bool:
        """Whether one of a rule's links is at its `via_node`, as a sign that its ids are right."""
        junctions = self._by_ids.junctions(rule.via_node) if rule.via_node else ()
        return any(j in self._by_ids.road(link_id) for link_id in rule.links[:2] for j in junctions)

    def _candidates(self, rule: Rule) -> list[Manoeuvre] | Match:
        """Where the rule may lie, or else its failed match."""
        links = len(rule.links) or len(rule.junctions) - 1
        try:
            if rule.drawn:
                return [match_drawing(self.network, self.is_open, np.array(rule.drawn))]
            if not 2 <= links <= MAX_RULE_LINKS:
                raise Unmatched(Fault.TOO_SHORT if links < 2 else Fault.TOO_LONG)
            return self._by_ids.by_links(rule) if rule.links else self._by_ids.by_junctions(rule)
        except Unmatched as failure:
            return Match(rule, (), failure.fault, failure.ids, self._nearby(rule))

    def settle(self, rule: Rule, fits: list[Manoeuvre]) -> Match:
        """What becomes of a rule that fits these manoeuvres."""
        if rule.links and len(fits) > 1:
            fits = self._hints.choose(rule, fits)
        steps = fits[0].steps
        junction = self._tail[steps[1][0]]
        along_itself = rule.side == Side.STRAIGHT and len(rule.links) == 2 > len(set(rule.links))
        if along_itself and self._by_ids.retraces(*steps):
            # The line ends here, and a U-turn is not what "straight on" means.
            return Match(rule, (), Fault.NO_WAY_ON, rule.links[:1], junction)

        is_open = self._open
        opened = [[[a for a in step if is_open[a]] for step in fit.steps] for fit in fits]
        drivable = [steps for steps in opened if all(steps)]
        fault = None
        if not drivable:
            if rule.kind == Kind.ONLY and any(steps[0] for steps in opened):
                fault = Fault.EXIT_CLOSED
            elif rule.drawn:
                fault = Fault.DRAWN_THE_WRONG_WAY
            return Match(rule, (), fault, (), junction)
        if max(map(len, drivable)) > MAX_RULE_LINKS:
            return Match(rule, (), Fault.TOO_LONG, (), junction)
        if sum(math.prod(map(len, steps)) for steps in drivable) > MAX_MANOEUVRES:
            return Match(rule, (), Fault.TOO_MANY_PLACES, (), junction)
        if rule.links and len(drivable) > 1:
            fault = Fault.AMBIGUOUS
            if rule.kind == Kind.ONLY:
                return Match(rule, (), fault, (), junction)
        paths = [path for steps in drivable for path in product(*steps)]
        return Match(rule, paths, fault, (), junction)

    def _nearby(self, rule: Rule) -> int | None:
        for node_id in (rule.via_node, *rule.junctions[1:MAX_RULE_LINKS], *rule.junctions[:1]):
            if node_id is not None and (junctions := self._by_ids.junctions(node_id)):
                return junctions[0]
        roads = (self._by_ids.road(link_id) for link_id in rule.links[:MAX_RULE_LINKS])
        return next((junction for road in roads for junction in reversed(road)), None)
