"""A comparison as layers: each trip before and after, and the flow on each link in both cases."""

from __future__ import annotations

import math
from collections.abc import Sequence
from heapq import nsmallest
from itertools import chain

import numpy as np

from ....algorithms.many_to_many.comparison import SAME_PLACE_M, Compared
from ....algorithms.progress import Progress
from ...compat import make_fields
from ...formats.roads import Roads
from ...reading.layers.wkb import line_wkb, lines_wkb
from ...reading.network.streets import link_names
from ...reading.notes.affected_note import MOST_LINKS, MOST_TRIPS, AffectedLink, AffectedTrip
from ...reading.stops.points import Trip
from ..styles import Style
from .destination import LINE, Destination, Schema
from .id_fields import IdField, link_ids
from .usage import LinkLoads

_ROUTES_AT_ONCE = 256
_CASES = "before", "after", "change"


class TripChanges:
    """The layer with a line for each trip that has a route in either case."""

    def __init__(self, to: Destination, roads: Roads, ids: Sequence[IdField]) -> None:
        self._roads, self._ids = roads, ids
        fields = make_fields(
            trip=int, **{field.name: field.kind for field in ids}, **dict.fromkeys(_CASES, float),
            cost_unit=str, demand=float, moved_m=float,
        )  # fmt: skip
        self._rows = to(Schema(fields, LINE, roads.crs, Style.COMPARED_TRIPS))
        self.most_affected: list[AffectedTrip] = []
        self.affected, self.moved = 0, 0.0
        """How many trips' costs change, and the demand whose stops move."""

    def write(
        self, trips: Sequence[Trip], compared: Compared, moved_m: np.ndarray, progress: Progress
    ) -> None:
        self._take_note(trips, compared, moved_m)
        if not self._rows:
            return
        routed = np.flatnonzero(np.minimum(compared.before, compared.after) < np.inf)
        for rows in np.split(routed, range(_ROUTES_AT_ONCE, len(routed), _ROUTES_AT_ONCE)):
            progress.check()
            routes = compared.routes.take(rows)
            shapes = self._roads.network.shapes(routes.arc, routes.enter, routes.leave)
            lines = shapes.joined(routes.offsets)
            numbers = (own[rows].tolist() for own in (compared.before, compared.after, moved_m))
            for i, (row, before, after, moved) in enumerate(zip(rows.tolist(), *numbers)):
                trip, xy = trips[row], lines.points(i)
                ids = (field.cell(p.id) for field, p in zip(self._ids, (trip.start, trip.end)))
                costs = map(_finite, (before, after, after - before))
                cells = [trip.number, *ids, *costs, self._roads.cost_unit, trip.demand]
                if not len(xy):  # a route of no length is drawn at its stop
                    xy = np.array([trip.start.stop and trip.start.stop.xy] * 2)
                self._rows.add([*cells, _finite(round(moved, 2))], line_wkb(xy))

    def _take_note(self, trips: Sequence[Trip], compared: Compared, moved_m: np.ndarray) -> None:
        demand = np.array([trip.demand for trip in trips])
        is_routed = np.maximum(compared.before, compared.after) < np.inf
        self.moved += float(demand[is_routed & (moved_m > SAME_PLACE_M)].sum())
        rows = np.flatnonzero((compared.before != compared.after) & (demand > 0))
        self.affected += len(rows)
        start, end = self._ids
        affected = (
            AffectedTrip(
                trip.number, start.text(trip.start.id), end.text(trip.end.id), trip.demand,
                _finite(before), _finite(after),
            )
            for trip, before, after in zip(
                map(trips.__getitem__, rows.tolist()),
                compared.before[rows].tolist(),
                compared.after[rows].tolist(),
            )
        )  # fmt: skip
        both = chain(self.most_affected, affected)
        self.most_affected = nsmallest(MOST_TRIPS, both, key=lambda trip: trip.order)


class FlowChanges:
    """The layer with a line for each link that is used in either case."""

    def __init__(self, to: Destination, roads: Roads) -> None:
        self._roads = roads
        flows = [*_CASES, *(f"{case}_{way}" for case in _CASES for way in "ft")]
        fields = make_fields(
            link_id=IdField.of_links(roads).kind, name=str, **dict.fromkeys(flows, float)
        )
        self._rows = to(Schema(fields, LINE, roads.crs, Style.COMPARED_FLOWS))
        self._before, self._after = LinkLoads(roads.network), LinkLoads(roads.network)

    def add(self, compared: Compared) -> None:
        self._before.add(compared.loads[0])
        self._after.add(compared.loads[1])
        self._after.add(compared.loads[0], with_flow=False)  # so that it has the links of both

    def most_affected(self) -> tuple[list[AffectedLink], float]:
        """The links whose flow changes most, and the greatest change among the others."""
        links, shapes = self._after.used()
        before, after = self._flows(links)
        change = _change(before, after)
        size = np.abs(change).max(axis=1, initial=0)
        least = float(np.sort(size)[-MOST_LINKS - 1]) if len(size) > MOST_LINKS else 0.0
        rows = np.flatnonzero(size > least)
        texts = (
            ["" if cell is None else str(cell) for cell in cells(self._roads, links[rows])]
            for cells in (link_ids, link_names)
        )
        flows = np.hstack([before, change])[rows].T.tolist()
        lines = lines_wkb(shapes.take(rows), 0, len(rows))
        return list(map(AffectedLink._make, zip(*texts, *flows, lines))), least

    def write(self, progress: Progress) -> None:
        if not self._rows:
            return
        links, shapes = self._after.used()
        before, after = self._flows(links)
        both_ways = before.sum(axis=1), after.sum(axis=1)
        flows = *both_ways, _change(*both_ways), *before.T, *after.T, *_change(before, after).T
        columns = link_ids(self._roads, links), link_names(self._roads, links)
        rows = zip(*columns, *(flow.tolist() for flow in flows))
        for row, wkb in zip(rows, lines_wkb(shapes, 0, len(links))):
            progress.check()
            self._rows.add(list(row), wkb)

    def _flows(self, links: np.ndarray) -> list[np.ndarray]:
        """Before and after, each with a column for either direction."""
        return [loads.flow.reshape(-1, 2)[links] for loads in (self._before, self._after)]


def _change(before: np.ndarray, after: np.ndarray) -> np.ndarray:
    """The difference, but none between sums that differ only by their order."""
    return np.where(np.isclose(after, before, 1e-11, 0), 0.0, after - before)


def _finite(number: float) -> float | None:
    return number if math.isfinite(number) else None
