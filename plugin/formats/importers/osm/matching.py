"""Laying a restriction, which names ways, on the links that they were cut into."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product

import numpy as np

from .....algorithms.turns.rules import MAX_RULE_LINKS, Kind, Side
from ...values.local import PRIVATE
from ..chains import drivable
from ..network import Arcs, Links
from ..tally import Reason, Skip
from .extract import Extract
from .restrictions import Restriction

# No sound relation fits in more than a few places; a way that passes its via again and again would
# multiply them without end.
_MAX_PASSES = 8


class WayMatcher:
    def __init__(self, links: Links, extract: Extract) -> None:
        self._links = links
        self._extract = extract

    def sequences(self, rule: Restriction) -> list[Arcs]:
        """The arc sequences that the rule means. Raises Skip if there is none."""
        found: list[Arcs] = []
        reasons = []
        for from_way, to_way in product(rule.from_ways, rule.to_ways):
            try:
                found += self._between(from_way, to_way, rule)
            except Skip as skip:
                reasons.append(skip.reason)
        if not found:
            raise Skip(reasons[0])
        # With one of its exits missing, a mandatory turn would forbid too much.
        if rule.kind == Kind.ONLY and Reason.INCOMPLETE in reasons:
            raise Skip(Reason.INCOMPLETE)
        return found

    def _between(self, from_way: int, to_way: int, rule: Restriction) -> list[Arcs]:
        ways = [from_way, *rule.via_ways, to_way]
        if not self._extract.ways_in_file.issuperset(ways):
            raise Skip(Reason.INCOMPLETE)
        rows = self._extract.rows_of(ways)
        if (rows < 0).any() or not self._extract.roads["direction"][rows].all():
            raise Skip(Reason.CLOSED)
        fits = [
            (entry, *middle, leaving)
            for start, middle, end in self._middles(rule)
            for entry in (arc ^ 1 for arc in self._leaving(from_way, start))
            for leaving in self._leaving(to_way, end)
        ]
        if not fits:
            whole = all(self._is_whole(row) for row in rows.tolist())
            raise Skip(Reason.DISCONNECTED if whole else Reason.INCOMPLETE)
        if min(map(len, fits)) > MAX_RULE_LINKS:
            raise Skip(Reason.TOO_LONG)
        if from_way == to_way and not rule.via_ways:
            fits = _on_one_way(fits, rule)
        fits = drivable(self._links, fits)
        if rule.kind == Kind.ONLY:
            fits = [arcs for arcs in fits if not self._shuts_in(arcs, rule)]
            if not fits:
                raise Skip(Reason.CLOSED)
        return self._by_side(fits, rule)

    def _shuts_in(self, arcs: Arcs, rule: Restriction) -> bool:
        """Whether a mandatory turn leads onto a private road, or one that is closed at times."""
        is_private = [self._links.extra["why_local"][arc >> 1] == PRIVATE for arc in arcs]
        is_part_time = [self._links.is_part_time(arc) and not rule.when for arc in arcs]
        return any(any(onward) and not entry for entry, *onward in (is_private, is_part_time))

    def _by_side(self, fits: list[Arcs], rule: Restriction) -> list[Arcs]:
        """Members should end at the via. Where one runs through it, the kind of turn decides."""
        if len(fits) > 1 and rule.side is not None:
            fits = [arcs for arcs in fits if _could_be(rule.side, self._angle(arcs))]
        if not fits or (rule.kind == Kind.ONLY and len({arcs[0] for arcs in fits}) > 1):
            raise Skip(Reason.AMBIGUOUS)
        return fits

    def _middles(self, rule: Restriction) -> Iterator[tuple[int, Arcs, int]]:
        """Each way to pass the via: the first junction, the arcs, and the last junction."""
        if rule.via_node is not None:
            junction = self._extract.junction_id(rule.via_node)
            yield junction, (), junction
            return
        links = self._links
        runs = [self._run(way) for way in rule.via_ways]
        if not all(runs):
            return
        # Members are often listed out of order, and drawn in either direction.
        both = [(run, tuple(arc ^ 1 for arc in reversed(run))) for run in runs]
        for start in dict.fromkeys(links.tail(run[0]) for pair in both for run in pair):
            left, node = list(both), start
            arcs: Arcs = ()
            while step := next(
                ((pair, run) for pair in left for run in pair if links.tail(run[0]) == node), None
            ):
                left.remove(step[0])
                arcs += step[1]
                node = links.head(arcs[-1])
            if not left:
                yield int(start), arcs, int(node)

    def _run(self, way: int) -> Arcs:
        """A way from end to end as drawn; empty if it has a gap."""
        rows = self._rows(way)
        if len(rows) > MAX_RULE_LINKS:
            raise Skip(Reason.TOO_LONG)
        nodes = self._links.nodes[rows.start : rows.stop]
        return tuple(2 * row for row in rows) if (nodes[1:, 0] == nodes[:-1, 1]).all() else ()

    def _rows(self, way: int) -> range:
        osm_id = self._links.extra["osm_id"]
        return range(osm_id.searchsorted(way), osm_id.searchsorted(way, "right"))

    def _leaving(self, way: int, node: int) -> list[int]:
        """The arcs of a way that leave a junction, open or not."""
        rows = self._rows(way)
        arcs = 2 * rows.start + np.flatnonzero(self._links.nodes[rows.start : rows.stop] == node)
        if len(arcs) > _MAX_PASSES:
            raise Skip(Reason.AMBIGUOUS)
        return arcs.tolist()

    def _is_whole(self, row: int) -> bool:
        extract = self._extract
        nodes = extract.nodes[extract.offsets[row] : extract.offsets[row + 1]]
        return not np.isnan(extract.xy[nodes]).any()

    def _angle(self, arcs: Arcs) -> float:
        """From the first arc to the last, in degrees; left is positive."""
        back, onward = self._links.headings(np.array([arcs[0] ^ 1, arcs[-1]])).tolist()
        return (onward - back) % 360 - 180


def _on_one_way(fits: list[Arcs], rule: Restriction) -> list[Arcs]:
    """From a way to itself is turning back if the rule says so, and otherwise driving on."""
    back = [arcs for arcs in fits if arcs[1] == arcs[0] ^ 1]
    onward = [arcs for arcs in fits if arcs not in back]
    if rule.side == Side.UTURN:
        return back
    if not onward and rule.kind == Kind.ONLY:
        # Taken at its word, this slip would send everyone back the way they came.
        raise Skip(Reason.AMBIGUOUS)
    return onward or back


def _could_be(side: Side, angle: float) -> bool:
    if side == Side.STRAIGHT:
        return abs(angle) < 60
    if side == Side.UTURN:
        return abs(angle) > 120
    return 0 < (angle if side == Side.LEFT else -angle) < 179.9
