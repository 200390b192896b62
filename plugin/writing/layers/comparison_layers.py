"""A comparison as layers: each trip before and after, and the flow on each link in both cases."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ....algorithms.many_to_many.comparison import Compared
from ....algorithms.progress import Progress
from ...compat import make_fields
from ...formats.roads import Roads
from ...reading.layers.wkb import line_wkb, lines_wkb
from ...reading.network.streets import link_names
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

    def write(
        self, trips: Sequence[Trip], compared: Compared, moved_m: np.ndarray, progress: Progress
    ) -> None:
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
        if self._rows:
            self._before.add(compared.loads[0])
            self._after.add(compared.loads[1])
            self._after.add(compared.loads[0], with_flow=False)  # so that it has the links of both

    def write(self, progress: Progress) -> None:
        if not self._rows:
            return
        links, shapes = self._after.used()
        before, after = (loads.flow.reshape(-1, 2)[links] for loads in (self._before, self._after))
        both_ways = before.sum(axis=1), after.sum(axis=1)
        flows = *both_ways, _change(*both_ways), *before.T, *after.T, *_change(before, after).T
        columns = link_ids(self._roads, links), link_names(self._roads, links)
        rows = zip(*columns, *(flow.tolist() for flow in flows))
        for row, wkb in zip(rows, lines_wkb(shapes, 0, len(links))):
            progress.check()
            self._rows.add(list(row), wkb)


def _change(before: np.ndarray, after: np.ndarray) -> np.ndarray:
    """The difference, but none between sums that differ only by their order."""
    return np.where(np.isclose(after, before, 1e-11, 0), 0.0, after - before)


def _finite(number: float) -> float | None:
    return number if math.isfinite(number) else None
