"""Routes as layers: each route, each link driven, each link and turn used, and each step."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import combinations, islice
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ....algorithms.alternatives.logit import route_shares
from ....algorithms.alternatives.pipeline import Alternatives
from ....algorithms.kshortest.ranking import Ranked
from ....algorithms.many_to_many.assignment import Assignment
from ....algorithms.network.stops import Stop
from ....algorithms.progress import SILENT, Progress
from ....algorithms.queries.flows import on_links, on_turns
from ....algorithms.queries.overlap import shared_costs
from ....algorithms.queries.route import Driven
from ...compat import make_fields
from ...formats.changes import ChangeEffect
from ...log import Log
from ...reading.layers.source import Source
from ...reading.layers.wkb import line_wkb
from ...reading.network.load import NetworkInput
from ...reading.network.routing import Routing
from ...reading.network.sums import Sums
from ...reading.notes.run_note import as_matched, origin_notes
from ...reading.notes.store import Notes
from ...reading.stops.points import Point, Trip, stops_of
from ..styles import Style
from ..text.describer import Describer
from .destination import LINE, NO_GEOMETRY, Destination, Schema, skipped
from .directions_layer import directions_schema, write_directions
from .id_fields import IdField
from .link_rows import link_rows, links_schema
from .sum_fields import sum_names, tell_of_sums
from .summary import Summary
from .turn_flows import TurnFlows, turn_flows_schema
from .usage import Usage, usage_schema

_ROUTES_AT_ONCE = 64


class RouteDestinations(NamedTuple):
    routes: Destination = skipped
    links: Destination = skipped
    usage: Destination = skipped
    comparison: Destination = skipped
    directions: Destination = skipped
    turn_flows: Destination = skipped


class Demand(NamedTuple):
    """How a trip's demand goes on its routes. A trip that has none given counts as 1."""

    is_given: bool = False
    all_on_best: bool = False
    theta: float | None = None
    """The θ that gives a ranking's shares. Alternatives bring their own."""


class Details(NamedTuple):
    """What describes routes, beyond the network that was built."""

    links: Source | None = None
    """The network's layer, for road numbers, classes and roundabouts."""
    via_stops: Sequence[Stop] = ()
    sums: Sums | None = None
    network: NetworkInput | None = None
    """The network's input, with its set-up settled. The layer of routes keeps a note of it, for
    reports."""
    demand: Demand = Demand()

    def notes(self, style: Style, changes: Sequence[ChangeEffect], file: Path | None) -> Notes:
        if self.network is None:
            return {}
        vias, sums = [stop.xy for stop in self.via_stops], self.sums.fields if self.sums else ()
        notes = origin_notes(self.network, style is Style.ALTERNATIVES, vias, sums, file, changes)
        return as_matched(notes) if style is Style.MATCHED_ROUTES else notes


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
        """Open the layers. `ids` are the fields for a trip's start and end, where those come from
        layers."""
        self._roads, self._turns = routing.roads, routing.router.turns
        self._ids, self._progress, crs = ids, progress, routing.roads.crs
        self._summary, self._details = Summary(), details
        demand = details.demand
        self._with_shares = style == Style.ALTERNATIVES or (
            demand.is_given and demand.theta is not None
        )
        self._describer = Describer(routing, details.links)

        fields = make_fields(
            trip=int, rank=int, cost=float, cost_unit=str, length_m=float, time_s=float,
            turn_cost=float, stretch=float, overlap=float, start=str, end=str,
            **{field.name: field.kind for field in ids}, via=str,
            **({"share": float} if self._with_shares else {}),
            **dict.fromkeys(sum_names(details.sums.fields if details.sums else ()), float),
            **({"flow": float} if demand.is_given else {}),
        )  # fmt: skip
        notes = partial(details.notes, style, routing.changes)
        self._routes = to.routes(Schema(fields, LINE, crs, style, notes))
        self._links = to.links(links_schema(routing.roads))
        rows = to.usage(usage_schema(self._roads, demand.is_given)._replace(notes=notes))
        self._usage = rows and Usage(rows, self._roads, demand.is_given)
        fields = make_fields(trip=int, rank_a=int, rank_b=int, overlap=float, dissim=float)
        self._comparison = to.comparison(Schema(fields, NO_GEOMETRY, crs))
        self._directions = to.directions(directions_schema(crs))
        rows = to.turn_flows(turn_flows_schema(self._roads)._replace(notes=notes))
        self._turn_flows = rows and TurnFlows(rows, self._roads, self._turns)

    def write(
        self, trip: Trip, ranking: Iterable[Ranked], alternatives: Alternatives | None = None
    ) -> float:
        """Write a trip's routes. Returns the cost of the best."""
        ranking, shares = self._shared(ranking, alternatives)
        count = 0
        while batch := list(islice(ranking, _ROUTES_AT_ONCE)):
            if not count:
                best = batch[0]
                if self._routes:
                    self._best_driven = Driven(self._turns, [best.route()])
                    self._vias = self._describer.ranking(self._best_driven)
            self._summary.add([ranked.cost for ranked in batch])
            if self._routes or self._links or self._usage or self._directions or self._turn_flows:
                own = np.ones(len(batch)) if shares is None else shares[count : count + len(batch)]
                self._write_batch(trip, best, count + 1, batch, own, alternatives)
            count += len(batch)
        if alternatives:
            self._compare(trip, alternatives)
        return best.cost

    def add_load(self, loaded: Assignment, travel: float) -> None:
        """Add the flows of many trips at once, in place of `write`, for the layers that need no
        single routes. `travel` is as in the summary."""
        self._summary.travel += travel
        costs = loaded.costs[loaded.costs < np.inf]
        self._summary.add(costs.tolist())
        for of_links in loaded.links:
            if self._usage:
                self._usage.add(of_links)
        for of_turns in loaded.turns:
            if self._turn_flows:
                self._turn_flows.add(of_turns)

    def finish(self, log: Log | None = None) -> Summary:
        """Write what needs all routes."""
        if log and self._details.sums and self._routes:
            tell_of_sums(self._details.sums, log)
        if self._usage:
            self._usage.write(self._summary.count, self._progress)
        if self._turn_flows:
            self._turn_flows.write(self._progress)
        return self._summary

    def _shared(
        self, ranking: Iterable[Ranked], alternatives: Alternatives | None
    ) -> tuple[Iterator[Ranked], np.ndarray | None]:
        """The same routes, and their shares if those are needed. A ranking is then read whole."""
        demand = self._details.demand
        if alternatives:
            return iter(ranking), alternatives.shares
        has_flows = self._turn_flows or (demand.is_given and (self._routes or self._usage))
        if demand.theta is None or not has_flows:
            return iter(ranking), None
        routes = [ranked.route() for ranked in ranking]
        return map(Ranked.of, routes), route_shares(self._turns, routes, demand.theta)

    def _compare(self, trip: Trip, alternatives: Alternatives) -> None:
        if alternatives.quality is not None:
            self._summary.qualities.append(alternatives.quality)
        if self._comparison:
            for a, b in combinations(range(len(alternatives.routes)), 2):
                measures = (
                    float(alternatives.overlap[a, b]),
                    float(alternatives.dissimilarity[a, b]),
                )
                self._comparison.add([trip.number, a + 1, b + 1, *measures])

    def _write_batch(
        self,
        trip: Trip,
        best: Ranked,
        first_rank: int,
        batch: list[Ranked],
        shares: np.ndarray,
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
        demand, is_best = self._details.demand, first_rank + np.arange(len(batch)) == 1
        flows = trip.demand * (is_best.astype(float) if demand.all_on_best else shares)
        self._summary.travel += float(flows @ [ranked.cost for ranked in batch])
        if self._usage:
            self._usage.add(on_links(driven, flows))
        if self._turn_flows:
            self._turn_flows.add(on_turns(driven, flows))
        if not (self._routes or self._links):
            return
        shapes = self._roads.network.shapes(driven.arc, driven.enter, driven.leave)
        if self._routes:
            rows = self._route_rows(trip, best, first_rank, batch, driven)
            # Alternatives are few enough to come in one batch.
            vias = self._describer.vias(routes) if alternatives else self._vias(driven)
            sums = self._details.sums.along(driven) if self._details.sums else []
            columns = [shares.tolist()] * self._with_shares + [*sums]
            columns += [flows.tolist()] * demand.is_given
            rows = (row + more for row, *more in zip(rows, vias, *columns))
            # A route of no length is drawn at its stop.
            on_the_spot = np.array([trip.start.stop and trip.start.stop.xy] * 2)
            lines = shapes.joined(driven.offsets)
            for row, xy in zip(rows, map(lines.points, range(len(lines)))):
                self._routes.add(row, line_wkb(xy if len(xy) else on_the_spot))
        if self._links:
            links = link_rows(self._roads, self._turns, trip.number, first_rank, driven)
            for i, row in enumerate(links):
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
