"""The way that a user means by clicking links one after another."""

from __future__ import annotations

import heapq
from collections.abc import Sequence

from ....algorithms.errors import InputError
from ....algorithms.turn_matching.manoeuvre import Step
from ....algorithms.turns.rules import MAX_RULE_LINKS
from ...i18n import tr
from .junction import open_step
from .rulebook import Rulebook

_MOST_SKIPPED = 6
"""The most links between two clicks. Some are too short to hit."""

_Way = tuple[float, tuple[int, ...]]


def way_along(book: Rulebook, links: Sequence[int]) -> tuple[Step, ...]:
    """The way along the clicked links. Directions follow from the order, and the same link twice is
    a U-turn. Turn rules play no part, but one-way streets do."""
    ways: list[_Way] = [(0.0, (arc,)) for arc in _open_arcs(book, links[0])]
    for link in links[1:]:
        ways = _extended(book, ways, link)
    if not ways:
        raise InputError(
            tr("Nobody can drive on to that link from here. Click the next one along the way.")
        )
    arcs = min(ways)[1]
    if len(arcs) > MAX_RULE_LINKS:
        raise InputError(tr("A rule has at most {limit} links.").format(limit=MAX_RULE_LINKS))
    return tuple(open_step(book, arc) for arc in arcs)


def _open_arcs(book: Rulebook, link: int) -> list[int]:
    track = book.roads.network.track
    return [int(track[arc]) for arc in (2 * link, 2 * link + 1) if open_step(book, arc)]


def _extended(book: Rulebook, ways: list[_Way], link: int) -> list[_Way]:
    """For each direction of the link, the shortest of the ways that is carried on to it."""
    network, wanted = book.roads.network, set(_open_arcs(book, link))
    ends = set(network.tail[2 * link : 2 * link + 2].tolist())
    # A neighbour that is one-way against the driver is a slip, not a way round the block.
    touches = any(int(network.head[arcs[-1]]) in ends for _, arcs in ways)
    queue = [(length_m, arcs, 0) for length_m, arcs in sorted(ways)]
    extended, seen = [], set()
    while queue:
        length_m, arcs, added = heapq.heappop(queue)
        if added and arcs[-1] in seen:
            continue
        if added:
            seen.add(arcs[-1])
        if added and arcs[-1] in wanted:
            extended.append((length_m, arcs))
        elif added <= (0 if touches else _MOST_SKIPPED):
            back = network.track[arcs[-1] ^ 1]
            for arc in set(network.track[network.arcs_leaving(network.head[arcs[-1]])].tolist()):
                if open_step(book, arc) and (arc != back or (not added and arc in wanted)):
                    further_m = length_m + float(network.length_m[arc >> 1])
                    heapq.heappush(queue, (further_m, (*arcs, arc), added + 1))
    return extended
