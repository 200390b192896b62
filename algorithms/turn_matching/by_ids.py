"""Every manoeuvre that fits a rule's ids.

An id need not be one link: a line may be cut at many junctions, and many lines may share an id.
All links with one id are here called a road.
"""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator
from itertools import product

from ..network.ids import Ids
from ..network.network import Network
from ..turns.rules import Rule
from .manoeuvre import Fault, Manoeuvre, Step, Unmatched

MAX_MANOEUVRES = 10_000
"""Also the most steps tried for one rule: ids shared by a mesh of links fit in countless ways."""

Road = dict[int, list[Step]]
"""The steps that leave each of a road's junctions."""


class IdMatcher:
    def __init__(self, network: Network, is_open: memoryview, link_ids: Ids) -> None:
        self._network = network
        self._open = is_open
        self._link_ids = link_ids
        self._tail = network.tail.data
        self._track = network.track.data
        self._feature = network.links.feature.data
        self._roads: dict[str, Road] = {}
        self._tries = 0

    def links(self, link_id: str) -> Iterable[int]:
        for row in self._link_ids.find(link_id):
            first = bisect_left(self._feature, row)
            yield from range(first, bisect_left(self._feature, row + 1, first))

    def road(self, link_id: str) -> Road:
        """Empty if no link has this id."""
        if link_id not in self._roads:
            tracks: dict[int, list[int]] = {}
            for link in self.links(link_id):
                for arc in (2 * link, 2 * link + 1):
                    tracks.setdefault(self._track[arc], []).append(arc)
            road = self._roads[link_id] = {}
            for track, arcs in tracks.items():
                road.setdefault(self._tail[track], []).append(tuple(arcs))
        return self._roads[link_id]

    def junctions(self, node_id: str) -> list[int]:
        node_ids = self._network.node_ids
        return [] if node_ids is None else node_ids.find(node_id)

    def by_links(self, rule: Rule) -> list[Manoeuvre]:
        roads = [self.road(link_id) for link_id in rule.links]
        if not all(roads):
            raise Unmatched(Fault.UNKNOWN_LINK, *(i for i in rule.links if not self.road(i)))
        approaches = self._approaches(rule, roads[0], roads[1])
        try:
            return self._follow(rule, approaches, roads, open_only=False)
        except Unmatched as failure:
            if failure.fault != Fault.TOO_MANY_PLACES:
                raise
        # Dual carriageways under one id double the fits at each link, all but one the wrong way.
        return self._follow(rule, approaches, roads, open_only=True)

    def by_junctions(self, rule: Rule) -> list[Manoeuvre]:
        """The manoeuvres are all meant: they differ only in which of parallel links they take."""
        found = [self.junctions(node_id) for node_id in rule.junctions]
        if not all(found):
            unknown = (node_id for node_id, at in zip(rule.junctions, found) if not at)
            raise Unmatched(Fault.UNKNOWN_JUNCTION, *unknown)
        hops = []
        for i in range(len(found) - 1):
            runs = [run for start in found[i] for run in self._runs(start, found[i + 1])]
            if not runs:
                raise Unmatched(Fault.JUNCTIONS_APART, *rule.junctions[i : i + 2])
            # Of the first and last hops, a rule holds only the arc at the junction.
            if i in (0, len(found) - 2):
                runs = [run[:1] if i else run[-1:] for run in runs]
            single = tuple(run[0] for run in runs if len(run) == 1)
            several = [tuple((arc,) for arc in run) for run in runs if len(run) > 1]
            hops.append([(single,), *several] if single else several)
        if math.prod(map(len, hops)) > MAX_MANOEUVRES:
            raise Unmatched(Fault.TOO_MANY_PLACES)
        return [Manoeuvre(sum(choice, ())) for choice in product(*hops)]

    def retraces(self, step: Step, following: Step) -> bool:
        return self._track[step[0] ^ 1] == self._track[following[0]]

    def _approaches(self, rule: Rule, first: Road, second: Road) -> list[Step]:
        """The steps by which the first road arrives at the second, as far as the hints allow."""
        meetings = sorted(first.keys() & second.keys())
        if not meetings:
            raise Unmatched(Fault.LINKS_APART, *rule.links[:2])
        if rule.via_node is not None and self._network.node_ids is not None:
            meetings = [j for j in self.junctions(rule.via_node) if j in meetings]
            if not meetings:
                raise Unmatched(Fault.WRONG_JUNCTION, rule.via_node)
        steps = [tuple([arc ^ 1 for arc in step]) for j in meetings for step in first[j]]
        if rule.leaves_by_end is not None:
            steps = self._by_end(steps, rule.leaves_by_end)
            if not steps:
                raise Unmatched(Fault.WRONG_END, rule.links[0])
        return steps

    def _by_end(self, steps: list[Step], by_end: bool) -> list[Step]:
        """The arcs that head for the end of their line, or for its start. A line that was reversed
        counts as it was, unless nothing fits then."""

        def kept(is_backward: Callable[[int], int]) -> list[Step]:
            own = (tuple(arc for arc in step if is_backward(arc) != by_end) for step in steps)
            return [step for step in own if step]

        edits, feature = self._network.edits, self._feature
        before = edits and kept(lambda arc: (arc & 1) ^ int(edits.is_reversed[feature[arc >> 1]]))
        return before or kept(lambda arc: arc & 1)

    def _follow(
        self, rule: Rule, approaches: list[Step], roads: list[Road], open_only: bool
    ) -> list[Manoeuvre]:
        self._tries = 0
        manoeuvres = [Manoeuvre((step,), (0,)) for step in approaches]
        for i in range(1, len(roads) - 1):
            manoeuvres = [
                Manoeuvre(steps + run, (*starts, len(steps)))
                for steps, starts in manoeuvres
                for run in self._along(roads[i], self._head(steps[-1]), roads[i + 1], open_only)
            ]
            if not manoeuvres:
                raise Unmatched(Fault.LINKS_APART, *rule.links[i : i + 2])
        return [
            Manoeuvre((*steps, step), (*starts, len(steps)))
            for steps, starts in manoeuvres
            for step in roads[-1][self._head(steps[-1])]
        ]

    def _along(
        self, road: Road, start: int, following: Road, open_only: bool
    ) -> Iterator[tuple[Step, ...]]:
        """The ways along a via road to the next road. None passes a junction twice, but one may
        go all round a ring."""
        stack: list[tuple[tuple[Step, ...], tuple[int, ...]]] = [((), (start,))]
        while stack:
            run, passed = stack.pop()
            for step in road[passed[-1]]:
                head = self._head(step)
                if (head != start and head in passed) or (run and self.retraces(run[-1], step)):
                    continue
                if open_only and not any(self._open[arc] for arc in step):
                    continue
                self._tries += 1
                if self._tries > MAX_MANOEUVRES:
                    raise Unmatched(Fault.TOO_MANY_PLACES)
                if head in following:
                    yield (*run, step)
                if head != start:
                    stack.append(((*run, step), (*passed, head)))

    def _runs(self, start: int, ends: list[int]) -> Iterator[list[int]]:
        """Each line's arcs from one junction with an id to the next, where that is among `ends`.

        The junctions between the parts of a multipart line have no id, and nor have those that
        editing made.
        """
        network, node_ids = self._network, self._network.node_ids
        for arc in network.arcs_leaving(start).tolist():
            run, head = [arc], self._tail[arc ^ 1]
            while node_ids is not None and node_ids.missing[head]:
                onward = [a for a in network.arcs_leaving(head).tolist() if a != run[-1] ^ 1]
                if len(onward) > 1:
                    line = network.original[run[-1] >> 1]
                    onward = [a for a in onward if network.original[a >> 1] == line]
                if len(onward) != 1:
                    break
                run, head = run + onward, self._tail[onward[0] ^ 1]
            if head in ends:
                yield run

    def _head(self, step: Step) -> int:
        return self._tail[step[0] ^ 1]
