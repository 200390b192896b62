"""Routes as layers: each route, each link driven, each link used, and each step."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import partial
from itertools import combinations, islice
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ...algorithms.alternatives.pipeline import Alternatives
from ...algorithms.kshortest.ranking import Ranked
from ...algorithms.network.stops import Stop
from ...algorithms.progress import SILENT, Progress
from ...algorithms.queries.overlap import shared_costs
from ...algorithms.queries.route import Driven
from ..compat import make_fields
from ..log import Log
from ..reading.load import NetworkInput
from ..reading.notes import Notes
from ..reading.origin import origin_notes
from ..reading.points import Point, Trip, stops_of
from ..reading.routing import Routing
from ..reading.source import Source
from ..reading.sums import Sums
from ..reading.wkb import line_wkb
from .description import Describer
from .destination import LINE, NO_GEOMETRY, Destination, Schema, skipped
from .directions_layer import directions_schema, write_directions
from .id_fields import IdField, link_ids
from .link_rows import link_rows, links_schema
from .styles import Style
from .sum_fields import sum_names, tell_of_sums
from .summary import Summary
from .usage import Usage

_ROUTES_AT_ONCE = 64


class RouteDestinations(NamedTuple):
    routes: Destination = skipped
    links: Destination = skipped
    usage: Destination = skipped
    comparison: Destination = skipped
    directions: Destination = skipped


class Details(NamedTuple):
    """What describes routes, beyond the network that was built."""

    links: Source | None = None
    """The network's layer, for road numbers, classes and roundabouts."""
    via_stops: Sequence[Stop] = ()
    sums: Sums | None = None
    network: NetworkInput | None = None
    """With its set-up settled. The layer of routes keeps a note of it, for reports."""

    def notes(self, style: Style, file: Path | None) -> Notes:
        if self.network is None:
            return {}
        vias, sums = [stop.xy for stop in self.via_stops], self.sums.fields if self.sums else ()
        return origin_notes(self.network, style is Style.ALTERNATIVES, vias, sums, file)


_NO_DETAILS = Details()


class RouteLayers:
    """Writes routes as they come, and makes no route at all if every layer is skipped."""

    def __init__(
        self,
        to: RouteDestinations,
        routing: Routing,
        style: Style,
        ids: Sequence[IdField] = (),
        progress: Progress = SILENT,
        details: Details = _NO_DETAILS,
    ) -> None:
        """`ids` are the fields for a trip's start and end, where those come from layers."""
        self._roads, self._turns = routing.roads, routing.router.turns
        self._ids, self._progress, crs = ids, progress, routing.roads.crs
        link_id = IdField.of_links(routing.roads)
        self._summary, self._details = Summary(), details
        self._with_shares = style == Style.ALTERNATIVES
        self._describer = Describer(routing, details.links)

        fields = make_fields(
            trip=int, rank=int, cost=float, cost_unit=str, length_m=float, time_s=float,
            turn_cost=float, stretch=float, overlap=float, start=str, end=str,
            **{field.name: field.kind for field in ids}, via=str,
            **({"share": float} if self._with_shares else {}),
            **dict.fromkeys(sum_names(details.sums.fields if details.sums else ()), float),
        )  # fmt: skip
        self._routes = to.routes(Schema(fields, LINE, crs, style, partial(details.notes, style)))
        self._links = to.links(links_schema(routing.roads))
        fields = make_fields(link_id=link_id.kind, routes=int, share=float)
        self._used = to.usage(Schema(fields, LINE, crs, Style.USAGE))
        self._usage = Usage(self._roads.network.link_count if self._used else 0)
        fields = make_fields(trip=int, rank_a=int, rank_b=int, overlap=float, dissim=float)
        self._comparison = to.comparison(Schema(fields, NO_GEOMETRY, crs))
        self._directions = to.directions(directions_schema(crs))

    def write(
        self, trip: Trip, ranking: Iterable[Ranked], alternatives: Alternatives | None = None
    ) -> None:
        ranking, count = iter(ranking), 0
        while batch := list(islice(ranking, _ROUTES_AT_ONCE)):
            if not count:
                best = batch[0]
                if self._routes:
                    self._best_driven = Driven(self._turns, [best.route()])
                    self._vias = self._describer.ranking(self._best_driven)
            self._summary.add([ranked.cost for ranked in batch])
            if self._routes or self._links or self._used or self._directions:
                self._write_batch(trip, best, count + 1, batch, alternatives)
            count += len(batch)
        if alternatives:
            self._compare(trip, alternatives)

    def finish(self, log: Log | None = None) -> Summary:
        """Write what needs all routes."""
        if log and self._details.sums and self._routes:
            tell_of_sums(self._details.sums, log)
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

    def _write_batch(
        self,
        trip: Trip,
        best: Ranked,
        first_rank: int,
        batch: list[Ranked],
        alternatives: Alternatives | None,
    ) -> None:
        routes = [ranked.route() for ranked in batch]
        driven = Driven(self._turns, routes)
        if self._directions:
            stops = [*stops_of([trip.start]), *self._details.via_stops, *stops_of([trip.end])]
            for rank, route in enumerate(routes, first_rank):
                self._progress.check()
                steps = self._describer.directions(route, stops)
                write_directions(self._directions, trip.number, rank, steps)
        if self._used:
            self._usage.add(driven)
        if not (self._routes or self._links):
            return
        shapes = self._roads.network.shapes(driven.arc, driven.enter, driven.leave)
        if self._routes:
            rows = self._route_rows(trip, best, first_rank, batch, driven)
            # Alternatives are few enough to come in one batch.
            vias = self._describer.vias(routes) if alternatives else self._vias(driven)
            sums = self._details.sums.along(driven) if self._details.sums else []
            shares = [alternatives.shares.tolist()] if alternatives and self._with_shares else []
            rows = (row + more for row, *more in zip(rows, vias, *shares, *sums))
            # A route of no length is drawn at its stop.
            on_the_spot = np.array([trip.start.stop and trip.start.stop.xy] * 2)
            lines = shapes.joined(driven.offsets)
            for row, xy in zip(rows, map(lines.points, range(len(lines)))):
                self._routes.add(row, line_wkb(xy if len(xy) else on_the_spot))
        if self._links:
            for i, row in enumerate(link_rows(self._roads, trip.number, first_rank, driven)):
                self._progress.check()
                self._links.add(row, line_wkb(shapes.points(i)))

    def _route_rows(
        self, trip: Trip, best: Ranked, first_rank: int, batch: list[Ranked], driven: Driven
    ) -> Iterable[list[Any]]:
        totals = (
            driven.total(values).tolist()
            for values in (driven.length_m, driven.time_s, driven.turn_cost)
        )
        is_alone = first_rank == len(batch) == 1
        shared = [best.cost] if is_alone else shared_costs(self._best_driven, driven)[0].tolist()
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


def point_text(point: Point) -> str | None:
    return None if point.xy is None else "{:.12g}, {:.12g}".format(*point.xy)
