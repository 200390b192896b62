"""Laying rules again whose links were merged, renumbered or moved since the table was written.

A row's own line is the best witness, where it still lies exactly on the roads. Without one, the
node ids that editing left behind tell where a link has gone.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..arrays import members, offsets_of
from ..network.edits import Edits, EndFault
from ..network.ids import Ids
from ..network.network import Network
from ..progress import Progress
from ..turns.rules import Rule
from .by_ids import IdMatcher, Road
from .by_line import traced
from .manoeuvre import Fault, Manoeuvre, Step, Unmatched
from .matcher import Match, Matcher

_LOST = (
    Fault.UNKNOWN_LINK,
    Fault.UNKNOWN_JUNCTION,
    Fault.LINKS_APART,
    Fault.JUNCTIONS_APART,
    Fault.WRONG_JUNCTION,
    Fault.WRONG_END,
)
_RULES_AT_ONCE = 500

RowLines = Callable[[], Sequence[Sequence[tuple[float, float]]]]
"""Gives each row's line in the network's coordinates, or nothing if the table has none."""


class Followed(NamedTuple):
    matches: list[Match]
    moved: list[int]
    """The rows that now lie elsewhere than their ids alone say."""
    guessed: list[Match]
    """Those for which there was no better witness than a node id."""


def follow_edits(
    matcher: Matcher, matches: Sequence[Match], row_lines: RowLines, progress: Progress
) -> Followed:
    """The matches, with a second try for those that failed or that name an edited line."""
    follower = _Follower(matcher)
    followed = Followed(list(matches), [], [])
    doubted = [i for i, match in enumerate(matches) if follower.doubts(match)]
    lines = row_lines() if doubted else ()
    for start in range(0, len(doubted), _RULES_AT_ONCE):
        progress.report(start / len(doubted))
        batch = doubted[start : start + _RULES_AT_ONCE]
        drawn = {i: np.array(xy) for i in batch if lines and (xy := lines[matches[i].rule.row - 1])}
        fits = dict(zip(drawn, traced(matcher.network, list(drawn.values()))))
        for i in batch:
            old = matches[i]
            new = follower.by_line(old.rule, fits.get(i))
            if new is None and old.fault in _LOST:
                new = follower.by_old_ids(old.rule, may_guess=i not in drawn)
                if new is not None and follower.lacks_a_link(old.rule):
                    followed.guessed.append(new)
            if new is not None and (set(new.paths), new.fault) != (set(old.paths), old.fault):
                followed.matches[i] = new
                followed.moved.append(old.rule.row)
    return followed


class _Follower:
    def __init__(self, matcher: Matcher) -> None:
        self._matcher, self._network = matcher, matcher.network
        self._link_ids, self._edits = matcher.link_ids, matcher.network.edits

    def doubts(self, match: Match) -> bool:
        if match.fault in _LOST or self._edits is None:
            return match.fault in _LOST
        return any(self._is_changed[self._link_ids.find(each)].any() for each in match.rule.links)

    def lacks_a_link(self, rule: Rule) -> bool:
        return not all(map(self._link_ids.find, rule.links))

    def by_line(self, rule: Rule, fit: Manoeuvre | None) -> Match | None:
        """The rule on the arcs under its line, unless its first or last link lies elsewhere and no
        edit explains that."""
        if fit is None or not rule.links:
            return None
        steps = self._trimmed(list(fit.steps), len(rule.links))
        feature = self._network.links.feature
        for end in (0, -1):
            named = self._original[self._link_ids.find(rule.links[end])]
            # Of two lines on one another, a rule is about the one that it names.
            if own := tuple(arc for arc in steps[end] if self._line(arc) in named):
                steps[end] = own
            elif len(named) and not self._is_changed[feature[steps[end][0] >> 1]]:
                return None
        return self._matcher.settle(rule, [Manoeuvre(tuple(steps))])

    def by_old_ids(self, rule: Rule, may_guess: bool) -> Match | None:
        """The rule where it fits once its ids are taken loosely, if that is one place."""
        if self._loose is None or (self.lacks_a_link(rule) and not may_guess):
            return None
        # Which way a link was drawn is lost with it.
        is_lost = rule.links and not self._link_ids.find(rule.links[0])
        [match] = self._loose.match([replace(rule, leaves_by_end=None) if is_lost else rule])
        return match._replace(rule=rule) if match.fault is None else None

    def _trimmed(self, steps: list[Step], least: int) -> list[Step]:
        """The steps, less those by which an arm runs past a new junction on one of its bends."""
        for end, (before, after) in ((0, (0, 1)), (-1, (-2, -1))):
            while len(steps) > least:
                arc, onward = steps[before][0], steps[after][0]
                goes_on = self._line(arc) == self._line(onward)
                if not (goes_on and self._is_new[self._network.head[arc]]):
                    break
                del steps[end]
        return steps

    def _line(self, arc: int) -> int:
        return int(self._network.original[arc >> 1])

    @cached_property
    def _original(self) -> np.ndarray:
        return np.arange(len(self._link_ids)) if self._edits is None else self._edits.original

    @cached_property
    def _is_new(self) -> np.ndarray:
        """For each junction, whether editing has made it: no end there has a node id."""
        is_new, node_ids = np.zeros(self._network.junction_count, bool), self._network.node_ids
        if self._edits is not None and node_ids is not None:
            is_new |= node_ids.missing
            is_new[self._edits.other_junctions] = False
        return is_new

    @cached_property
    def _is_changed(self) -> np.ndarray:
        """For each feature, whether it was split or reversed, or joins more than its ids name."""
        feature, edits = self._network.links.feature, self._edits
        is_changed = np.bincount(feature, minlength=len(self._link_ids)) > 1
        if edits is not None:
            is_changed[feature[edits.is_rejoined]] = True
            is_changed |= edits.is_reversed | (np.bincount(edits.original)[edits.original] > 1)
        return is_changed

    @cached_property
    def _loose(self) -> Matcher | None:
        if self._edits is None:
            return None
        network, is_open = self._network, self._matcher.is_open
        by_ids = _LooseIds(network, is_open.data, self._link_ids, self._edits)
        return Matcher(network, is_open, self._link_ids, by_ids)


class _LooseIds(IdMatcher):
    """A link id stands for all halves of its line, and one that is gone for whatever merged lines
    have gained. A node id that names no junction stands for those where an end still bears it."""

    def __init__(self, network: Network, is_open: memoryview, link_ids: Ids, edits: Edits) -> None:
        super().__init__(network, is_open, link_ids)
        self._edits, self._by_line = edits, np.argsort(network.original, kind="stable")
        self._offsets = offsets_of(np.bincount(network.original, minlength=len(link_ids)))

    def road(self, link_id: str) -> Road:
        return super().road(link_id if self._link_ids.find(link_id) else "")

    def links(self, link_id: str) -> Iterable[int]:
        edits, rows = self._edits, self._link_ids.find(link_id)
        if rows:
            return self._by_line[
                members(self._offsets, np.unique(edits.original[rows]))[1]
            ].tolist()
        # An end whose node is still there was moved, and one whose node is gone was merged.
        moved = [end.feature for end in edits.odd_ends if end.fault == EndFault.PASSED_OVER]
        is_merged = edits.is_rejoined & ~np.isin(self._network.links.feature, moved)
        return np.flatnonzero(edits.is_gained | is_merged).tolist()

    def junctions(self, node_id: str) -> list[int]:
        others = self._edits.other_junctions[self._edits.other_ids.find(node_id)]
        return super().junctions(node_id) or np.unique(others).tolist()

    def by_links(self, rule: Rule) -> list[Manoeuvre]:
        """Two different ids are not one link, there and back."""
        fits = [
            fit
            for fit in super().by_links(rule)
            if all(
                self.retraces(*fit.steps[start - 1 : start + 1]) == (one == other)
                for start, one, other in zip(fit.starts[1:], rule.links, rule.links[1:])
            )
        ]
        if not fits:
            raise Unmatched(Fault.LINKS_APART, *rule.links[:2])
        return fits
