"""Which starts and ends make a trip."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from enum import IntEnum
from itertools import product
from typing import NamedTuple

import numpy as np

from ...algorithms.errors import InputError
from ...algorithms.network.ids import key
from ...algorithms.progress import Progress
from ...algorithms.queries.nearest import Nearest, nearest_ends
from ...algorithms.router import Router
from ..formats.limits import MOST_TRIPS
from ..i18n import tr
from ..reading.points import Point, stops_of

NOBODY = Point(None, None)


class Pairing(IntEnum):
    ALL_PAIRS = 0
    EQUAL_IDS = 1
    NEAREST_END = 2


class Pair(NamedTuple):
    start: Point
    end: Point
    fault: str = ""
    """Why a point has no partner."""


class Pairs(NamedTuple):
    total: int
    each: Iterator[Pair]
    """Made as they are needed."""
    bounds: np.ndarray | None = None
    """Of `Nearest`, if each trip goes to the nearest end."""


def pair_up(
    pairing: Pairing,
    starts: Sequence[Point],
    ends: Sequence[Point],
    router: Router,
    progress: Progress,
) -> Pairs:
    if pairing == Pairing.ALL_PAIRS:
        _check_count(len(starts) * len(ends))
        return Pairs(len(starts) * len(ends), (Pair(*pair) for pair in product(starts, ends)))
    if pairing == Pairing.EQUAL_IDS:
        pairs = list(_equal_ids(starts, ends))
        return Pairs(len(pairs), iter(pairs))
    return _nearest_ends(starts, ends, router, progress)


def _check_count(trips: int) -> None:
    if trips > MOST_TRIPS:
        text = tr(
            "These points make {trips:,} trips, and the limit is {most:,}. Use fewer points, pair "
            "them in another way, or run “Cost matrix”."
        )
        raise InputError(text.format(trips=trips, most=MOST_TRIPS))


def _equal_ids(starts: Sequence[Point], ends: Sequence[Point]) -> Iterator[Pair]:
    by_id: dict[str | None, list[Point]] = {}
    for end in ends:
        by_id.setdefault(key(end.id), []).append(end)
    by_id.pop(None, None)
    _check_count(sum(len(by_id.get(key(start.id), ())) for start in starts))
    for start in starts:
        partners = by_id.get(key(start.id), [])
        yield from (Pair(start, end) for end in partners)
        if not partners:
            yield Pair(start, NOBODY, tr("no end point has this id"))
    wanted = {key(start.id) for start in starts} - {None}
    yield from (
        Pair(NOBODY, end, tr("no start point has this id"))
        for end in ends
        if key(end.id) not in wanted
    )


def _nearest_ends(
    starts: Sequence[Point], ends: Sequence[Point], router: Router, progress: Progress
) -> Pairs:
    usable, sources = [end for end in ends if end.stop], stops_of(starts)
    found = Nearest([-1] * len(sources), None)
    if usable and sources:
        found = nearest_ends(router.line_graph(progress), sources, stops_of(usable), progress)
    pairs, nearest = [], iter(found.end)
    for start in starts:
        if start.stop and (end := next(nearest)) >= 0:
            pairs.append(Pair(start, usable[end]))
        else:
            pairs.append(
                Pair(start, NOBODY, "" if start.fault else tr("no end point can be reached"))
            )
    return Pairs(len(pairs), iter(pairs), found.bounds)
