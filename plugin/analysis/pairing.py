"""Which starts and ends make a trip."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from enum import IntEnum
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from ...algorithms.errors import InputError
from ...algorithms.many_to_many.nearest import Nearest, nearest_ends
from ...algorithms.progress import Progress
from ...algorithms.router import Router
from ..formats.limits import MOST_TRIPS
from ..formats.values.column import Column
from ..formats.values.ids import shared_keys, spell
from ..i18n import tr
from ..log import Log, some
from ..reading.stops.points import Point, stops_of
from ..reading.tables.trip_table import TripTable

NOBODY = Point(None, None)
_WHOLE = re.compile(r"[+-]?\d{1,18}")


class Pairing(IntEnum):
    ALL_PAIRS = 0
    EQUAL_IDS = 1
    NEAREST_END = 2


class Pair(NamedTuple):
    start: Point
    end: Point
    fault: str = ""
    """Why a point has no partner."""
    demand: float = 1.0


class Pairs(NamedTuple):
    total: int
    each: Iterator[Pair]
    """Made as they are needed."""
    roots: int
    """How many starts or ends they have, whichever are fewer."""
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
        each = (Pair(*pair) for pair in product(starts, ends))
        return Pairs(len(starts) * len(ends), each, min(len(starts), len(ends)))
    if pairing == Pairing.EQUAL_IDS:
        return _counted(list(_equal_ids(starts, ends)))
    return _nearest_ends(starts, ends, router, progress)


def pair_by_table(
    table: TripTable, starts: Sequence[Point], ends: Sequence[Point], log: Log
) -> tuple[Pairs, list[Point], list[Point]]:
    """A trip for each row. Also the starts and the ends that the table names, with a point that
    has a fault for each id that fits no one point."""
    of_start = _by_id(table.start_ids, starts, table.name, tr("start"), log)
    of_end = _by_id(table.end_ids, ends, table.name, tr("end"), log)
    demand = [1.0] * len(table.start_ids) if table.demand is None else table.demand.tolist()
    pairs = [
        Pair(of_start[start], of_end[end], "", amount)
        for start, end, amount in zip(table.start_ids, table.end_ids, demand)
    ]
    if repeats := len(pairs) - len({(id(pair.start), id(pair.end)) for pair in pairs}):
        text = tr("{count} rows of {table} repeat an earlier pair. Each counts as a further trip.")
        log.warn(text.format(count=repeats, table=table.name))
    return _counted(pairs), list(of_start.values()), list(of_end.values())


def _by_id(
    cells: Sequence[Any], points: Sequence[Point], table: str, side: str, log: Log
) -> dict[Any, Point]:
    if any(isinstance(cell, list) for cell in cells):
        raise InputError(tr("{table} has lists where it needs single ids.").format(table=table))
    ids, found, unknown = Column.of("", [point.id for point in points]).ids(), {}, []
    for cell in dict.fromkeys(cells):
        wanted = spell(cell, ids)
        rows = ids.find(wanted) if wanted else []
        if len(rows) == 1:
            found[cell] = points[rows[0]]
            continue
        fault = tr("has an id that several points share") if rows else tr("has an unknown id")
        number = int(wanted) if wanted and ids.numeric and _WHOLE.fullmatch(wanted) else wanted
        found[cell] = Point(number, None, None, fault if wanted else tr("has no id in the table"))
        unknown += [f"“{wanted[:50]}”"] if wanted else []
    names = {"table": table, "side": side, "ids": some(unknown, 5) or tr("all are empty")}
    if all(point.xy is None and point.fault for point in found.values()):
        text = tr(
            "No {side} id of {table} ({ids}) names a single {side} point. The points have ids such "
            "as {own}: choose the id field that the table refers to."
        )
        raise InputError(text.format(**names, own=some([f"“{p.id}”" for p in points[:3]])))
    if unknown:
        log.warn(
            tr("These {side} ids of {table} name no point, or several: {ids}.").format(**names)
        )
    return found


def _counted(pairs: Sequence[Pair]) -> Pairs:
    starts, ends = {id(pair.start) for pair in pairs}, {id(pair.end) for pair in pairs}
    return Pairs(len(pairs), iter(pairs), min(len(starts), len(ends)))


def _check_count(trips: int) -> None:
    if trips > MOST_TRIPS:
        text = tr(
            "These points make {trips:,} trips, and the limit is {most:,}. Use fewer points, pair "
            "them in another way, or run “Cost matrix”."
        )
        raise InputError(text.format(trips=trips, most=MOST_TRIPS))


def _equal_ids(starts: Sequence[Point], ends: Sequence[Point]) -> Iterator[Pair]:
    start_keys, end_keys = shared_keys([p.id for p in starts], [p.id for p in ends])
    by_id: dict[str | None, list[Point]] = {}
    for end, key in zip(ends, end_keys):
        by_id.setdefault(key, []).append(end)
    by_id.pop(None, None)
    _check_count(sum(len(by_id.get(key, ())) for key in start_keys))
    for start, key in zip(starts, start_keys):
        partners = by_id.get(key, [])
        yield from (Pair(start, end) for end in partners)
        if not partners:
            yield Pair(start, NOBODY, tr("no end point has this id"))
    wanted = set(start_keys) - {None}
    yield from (
        Pair(NOBODY, end, tr("no start point has this id"))
        for end, key in zip(ends, end_keys)
        if key not in wanted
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
    return _counted(pairs)._replace(bounds=found.bounds)
