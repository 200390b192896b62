"""The wait for a ferry, as a short link of its own between each landing and the boat.

That link is slow towards the boat only. The links of the crossing meet at its far end, so whoever
stays aboard does not wait again, and a route that starts at the landing waits too.
"""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace
from itertools import permutations

import numpy as np

from .....algorithms.arrays import offsets_of
from .....algorithms.network.lines import Lines
from .....algorithms.turns.rules import Kind
from ..network import BOTH, LONGITUDES, Arcs, ImportedTurn, Links
from .crossings import services
from .elements import FERRIES
from .extract import Extract, find
from .ferries import typical_wait_s
from .link_geometry import LinkGeometry

_GANGWAY_M = 2.0


def with_boarding(
    links: Links, turns: list[ImportedTurn], extract: Extract, has_delays: bool
) -> tuple[Links, list[ImportedTurn]]:
    """The links with those for boarding added, and the turns led over them."""
    way = find(extract.way_ids, links.extra["osm_id"])
    if not (boats := _boats(links, way, extract)):
        return links, turns
    count, first = len(links), np.array([arcs[0] for arcs in boats])
    ends = np.array([_gangway(links, arc) for arc in first.tolist()])
    afloat = min(links.nodes.min(), 0) - 1 - np.arange(len(boats))
    landings = links.nodes.ravel()[first]

    links = links.take(np.concatenate([np.arange(count), first >> 1]))
    xy = np.concatenate([links.lines.xy[: links.lines.offsets[count]], ends.reshape(-1, 2)])
    offsets = offsets_of(np.append(links.lines.counts[:count], np.full(len(boats), 2)))
    lines = Lines(xy, offsets, np.arange(len(links)))
    links = replace(links, lines=lines)
    gangways = np.arange(count, len(links))
    links.nodes[gangways] = np.column_stack([landings, afloat])
    links.direction[gangways] = BOTH
    links.extra["timed_dir"][gangways] = ""
    if links.part_time is not None:
        links.part_time[gangways] = 0

    boarding: dict[int, int] = {}
    wait_s = []
    for boat, arcs in enumerate(boats):
        rows = np.array(arcs) >> 1
        links.nodes[rows, np.array(arcs) & 1] = afloat[boat]
        xy[lines.end_vertices.ravel()[arcs]] = ends[boat, 1]
        boarding |= dict.fromkeys(arcs, 2 * (count + boat))
        wait_s.append(typical_wait_s(extract.roads["interval_s"][way[rows]]).max())
        if not links.extra["no_through"][rows].all():
            links.extra["no_through"][count + boat], links.extra["why_local"][count + boat] = 0, ""
    length_m = np.maximum(_measured(lines.take(gangways)).length_m, 1e-3)
    kmh = 3.6 * length_m / (3.6 * length_m / links.extra["speed_t"][gangways] + wait_s)
    links.extra["speed_f"][gangways] = links.speed_kmh[gangways] = kmh.round(9)
    turns = [turn._replace(arcs=_over_gangways(turn.arcs, boarding)) for turn in turns]
    for arcs in boats if has_delays else ():
        turns += _free_turns(links, [*arcs, boarding[arcs[0]] ^ 1])
    return links, turns


def _free_turns(links: Links, leaving: list[int]) -> list[ImportedTurn]:
    """Where a boat calls on its way, its links make a junction, at which nobody steers."""
    moves = [(came ^ 1, goes) for came, goes in permutations(leaving, 2) if len(leaving) > 2]
    return [
        ImportedTurn(Kind.COST, arcs, None, 0.0) for arcs in moves if all(map(links.is_open, arcs))
    ]


def _boats(links: Links, way: np.ndarray, extract: Extract) -> list[list[int]]:
    """For each boat at each landing, its arcs that leave there."""
    is_open, is_ferry = links.direction > 0, np.isin(links.road_class, FERRIES)
    tail, sailing = links.nodes.ravel(), np.flatnonzero(np.repeat(is_ferry & is_open, 2))
    if not len(sailing):
        return []
    runs = services(extract)
    at_landing: dict[int, list[tuple[set[object], list[int]]]] = defaultdict(list)
    for arc in sailing[np.isin(tail[sailing], links.nodes[is_open & ~is_ferry])].tolist():
        here, keys = at_landing[tail[arc]], runs[way[arc >> 1]]
        same = [boat for boat in here if boat[0] & keys]
        here[:] = [boat for boat in here if boat not in same]
        arcs = [own for _, boat in same for own in boat]
        here.append((keys.union(*(own for own, _ in same)), [*arcs, arc]))
    return [arcs for here in at_landing.values() for _, arcs in here]


def _gangway(links: Links, arc: int) -> np.ndarray:
    """The first metres of an arc, as two points."""
    xy = links.lines.points(arc >> 1)[:: -1 if arc & 1 else 1]
    along_m = _measured(Lines(xy, np.array([0, len(xy)]), np.zeros(1, int))).along_m
    ahead = int(np.argmax(along_m > 0))
    share = min(_GANGWAY_M / max(along_m[ahead], _GANGWAY_M), 1 / 3)
    return np.array([xy[0], xy[0] + share * LONGITUDES.shortest(xy[[ahead]] - xy[0])[0]])


def _measured(lines: Lines) -> LinkGeometry:
    return LinkGeometry(lines, np.arange(len(lines.xy)))


def _over_gangways(arcs: Arcs, boarding: dict[int, int]) -> Arcs:
    """A rule's arcs, with the steps off and onto a boat between them."""
    whole = [arcs[0]]
    for before, after in zip(arcs, arcs[1:]):
        off, onto = boarding.get(before ^ 1), boarding.get(after)
        if off != onto:
            whole += ([] if off is None else [off ^ 1]) + ([] if onto is None else [onto])
        whole.append(after)
    return tuple(whole)
