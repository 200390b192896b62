"""Routes as layers: a line for each route, for each link driven, and for each link used."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import combinations, islice
from typing import Any, NamedTuple

import numpy as np

from ...algorithms.alternatives.pipeline import Alternatives
from ...algorithms.kshortest.ranking import Ranked
from ...algorithms.progress import SILENT, Progress
from ...algorithms.queries.overlap import shared_costs
from ...algorithms.queries.route import Driven
from ...algorithms.turns.angles import SIDES, sides
from ..compat import make_fields
from ..reading.points import Point, Trip
from ..reading.routing import Routing
from ..reading.wkb import line_wkb
from .destination import LINE, NO_GEOMETRY, Destination, Schema, skipped
from .id_fields import IdField, link_ids
from .styles import Style
from .summary import Summary
from .usage import Usage

_ROUTES_AT_ONCE = 64
_SIDE_NAMES = np.array([side.value for side in SIDES], object)


class RouteDestinations(NamedTuple):
    routes: Destination = skipped
    links: Destination = skipped
    usage: Destination = skipped
    comparison: Destination = skipped


class RouteLayers:
    """Writes routes as they come, and makes no route at all if every layer is skipped."""

    def __init__(
        self,
        to: RouteDestinations,
        routing: Routing,
        style: Style,
        ids: Sequence[IdField] = (),
        progress: Progress = SILENT,
    ) -> None:
        """`ids` are the fields for a trip's start and end, where those come from layers."""
        self._roads, self._turns = routing.roads, routing.router.turns
        self._ids, self._progress, crs = ids, progress, routing.roads.crs
        link_id = IdField.of_links(routing.roads)
        self._summary = Summary()

        fields = make_fields(
            trip=int, rank=int, cost=float, cost_unit=str, length_m=float, time_s=float,
            turn_cost=float, stretch=float, overlap=float, start=str, end=str,
            **{field.name: field.kind for field in ids},
        )  # fmt: skip
        self._routes = to.routes(Schema(fields, LINE, crs, style))
        fields = make_fields(
            trip=int, rank=int, seq=int, link_id=link_id.kind, forward=int, turn=str,
            cost=float, turn_cost=float, agg_cost=float, name=str,
        )  # fmt: skip
        self._links = to.links(Schema(fields, LINE, crs, Style.LINKS))
        fields = make_fields(link_id=link_id.kind, routes=int, share=float)
        self._used = to.usage(Schema(fields, LINE, crs, Style.USAGE))
        self._usage = Usage(self._roads.network.link_count if self._used else 0)
        fields = make_fields(trip=int, rank_a=int, rank_b=int, overlap=float, dissim=float)
        self._comparison = to.comparison(Schema(fields, NO_GEOMETRY, crs))

    def write(
        self, trip: Trip, ranking: Iterable[Ranked], alternatives: Alternatives | None = None
    ) -> None:
        ranking, count = iter(ranking), 0
        while batch := list(islice(ranking, _ROUTES_AT_ONCE)):
            if not count:
                best = batch[0]
                if self._routes:
                    self._best_driven = Driven(self._turns, [best.route()])
            self._summary.add([ranked.cost for ranked in batch])
            if self._routes or self._links or self._used:
                self._write_batch(trip, best, count + 1, batch)
            count += len(batch)
        if alternatives:
            self._compare(trip, alternatives)

    def finish(self) -> Summary:
        """Write what needs all routes."""
        if self._used:
            links, routes, enter, leave = self._usage.used()
            shapes = self._roads.network.shapes(2 * links, enter, leave)
            for i, row in enumerate(zip(link_ids(self._roads, links), routes.tolist())):
                self._progress.check()
                self._used.add([*row, row[1] / self._summary.count], line_wkb(shapes.points(i)))
        return self._summary

    def _compare(self, trip: Trip, found: Alternatives) -> None:
        if found.quality is not None:
            self._summary.qualities.append(found.quality)
        if self._comparison:
            for a, b in combinations(range(len(found.routes)), 2):
                measures = float(found.overlap[a, b]), float(found.dissimilarity[a, b])
                self._comparison.add([trip.number, a + 1, b + 1, *measures])

    def _write_batch(self, trip: Trip, best: Ranked, first_rank: int, batch: list[Ranked]) -> None:
        driven = Driven(self._turns, [ranked.route() for ranked in batch])
        if self._used:
            self._usage.add(driven)
        if not (self._routes or self._links):
            return
        shapes = self._roads.network.shapes(driven.arc, driven.enter, driven.leave)
        if self._routes:
            rows = self._route_rows(trip, best, first_rank, batch, driven)
            # A route of no length is drawn at its stop.
            on_the_spot = np.array([trip.start.stop and trip.start.stop.xy] * 2)
            lines = shapes.joined(driven.offsets)
            for row, xy in zip(rows, map(lines.points, range(len(lines)))):
                self._routes.add(row, line_wkb(xy if len(xy) else on_the_spot))
        if self._links:
            for i, row in enumerate(self._link_rows(trip, first_rank, driven)):
                self._progress.check()
                self._links.add(row, line_wkb(shapes.points(i)))

    def _route_rows(
        self, trip: Trip, best: Ranked, first_rank: int, batch: list[Ranked], driven: Driven
    ) -> Iterable[list[Any]]:
        totals = (
            driven.total(values).tolist()
            for values in (driven.length_m, driven.time_s, driven.turn_cost)
        )
        shared = shared_costs(self._best_driven, driven)[0].tolist()
        points = trip.start, trip.end
        ends = [
            *map(point_text, points),
            *(field.cell(p.id) for field, p in zip(self._ids, points)),
        ]
        for rank, (ranked, common, *sums) in enumerate(zip(batch, shared, *totals), first_rank):
            stretch = ranked.cost / best.cost if best.cost else None if ranked.cost else 1.0
            overlap = 1.0 if rank == 1 else min(common / best.cost, 1.0) if best.cost else 0.0
            yield [
                trip.number,
                rank,
                ranked.cost,
                self._roads.cost_unit,
                *sums,
                stretch,
                overlap,
                *ends,
            ]

    def _link_rows(self, trip: Trip, first_rank: int, driven: Driven) -> Iterable[list[Any]]:
        turn = np.full(len(driven.arc), None)
        at = driven.turns_at
        turn[at] = _SIDE_NAMES[sides(self._roads.network, driven.arc[at - 1], driven.arc[at])]
        turn[at[driven.enter[at] > 0]] = "uturn"  # inside a link, at a via point
        steps = np.split(driven.cost + driven.turn_cost, driven.offsets[1:-1])
        columns = (
            (first_rank + driven.route).tolist(),
            (1 + np.arange(len(driven.arc)) - driven.offsets[driven.route]).tolist(),
            link_ids(self._roads, driven.arc >> 1),
            (1 - (driven.arc & 1)).tolist(),
            turn.tolist(),
            driven.cost.tolist(),
            driven.turn_cost.tolist(),
            np.concatenate([np.cumsum(own) for own in steps]).tolist(),
            self._names(driven.arc >> 1),
        )
        return ([trip.number, *row] for row in zip(*columns))

    def _names(self, links: np.ndarray) -> list[str | None]:
        column = self._roads.columns.get("name")
        if column is None:
            return [None] * len(links)
        rows = self._roads.network.links.feature[links]
        cells = zip(column.values[rows].tolist(), column.missing[rows].tolist())
        return [None if missing else str(name) or None for name, missing in cells]


def point_text(point: Point) -> str | None:
    return None if point.xy is None else "{:.12g}, {:.12g}".format(*point.xy)
