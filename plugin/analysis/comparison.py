"""The same trips before and after changes to the network: who gains, who loses, who is cut off."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

import numpy as np

from ...algorithms.many_to_many.comparison import SAME_PLACE_M, Compared, TripComparison
from ...algorithms.many_to_many.routes import trip_routes
from ...algorithms.progress import Progress
from ...algorithms.queries.route import Route
from ...algorithms.queries.route_table import RouteTable
from ...algorithms.queries.shortest_route import best_route
from ...algorithms.turn_methods.guideline import TurnMethod
from ..formats.balance import Balance
from ..i18n import tr
from ..log import Log, some
from ..reading.network.routing import Routing
from ..reading.stops.points import Point, Trip
from ..writing.text import balance as words
from ..writing.text.amounts import distance
from .flows import TRIPS_AT_ONCE, TripStops, suits_trees, why_unrouted
from .many_trips import Outcome, Reasons
from .pairing import Pair, Pairs
from .preparing import Work, plan_trips, prepare_for_trees

PIECES_AT_ONCE = 6_000_000
"""About how many pieces of routes are held. Across n links, a route has about the root of n."""


class Case(NamedTuple):
    """A network with the trips on it. Both cases of a comparison list the same trips in one order,
    though a trip's nearest end may be another."""

    routing: Routing
    pairs: Pairs
    points: Sequence[Point]
    """The starts and the ends, as they snap to this network."""


class Block(NamedTuple):
    """Some of the trips, compared."""

    trips: list[Trip]
    """Each with the end of its route in `compared`."""
    compared: Compared
    moved_m: np.ndarray
    """How far each trip's two stops together lie from where they were."""
    unrouted: list[Outcome]
    """The trips that have no route afterwards."""
    balance: Balance


def compare_trips(before: Case, after: Case, log: Log, progress: Progress) -> Iterator[Block]:
    """The trips in blocks. The log is written after the last."""
    comparison = TripComparison(before.routing.router.turns, after.routing.router.turns)
    total, reasons, moves = after.pairs.total, Reasons(), _Moves(before, after)
    size = math.ceil(PIECES_AT_ONCE / math.sqrt(after.routing.roads.network.link_count))
    for first in range(0, total, TRIPS_AT_ONCE):
        part = progress.part(first / total, min((first + TRIPS_AT_ONCE) / total, 1))
        old = _Searches(before, log, part.part(0, 0.15))
        new = _Searches(after, log, part.part(0.15, 0.3))
        blocks, part = new.blocks(size), part.part(0.3, 1)
        for done, rows in enumerate(blocks):
            step = part.part(done / len(blocks), (done + 1) / len(blocks))
            were, are = ([case.pairs[row] for row in rows.tolist()] for case in (old, new))
            was, now = old.routes(were, step.part(0, 0.45)), new.routes(are, step.part(0.45, 0.9))
            demand = np.array([pair.demand for pair in are])
            compared = comparison.of(was, now, demand, moves.of(were))

            shown = list(are)
            cut_off = np.flatnonzero((compared.after == np.inf) & (compared.before < np.inf))
            for i in np.append(cut_off, compared.at_old_end).tolist():
                shown[i] = were[i]
            numbers = (first + 1 + rows).tolist()
            unrouted = [
                Outcome(_trip(numbers[i], are[i]), None, reasons.add(reason))
                for i in np.flatnonzero(compared.after == np.inf).tolist()
                for reason in [why_unrouted(after.routing, are[i], step)]
            ]
            trips, moved_m = list(map(_trip, numbers, shown)), moves.of(shown).sum(axis=0)
            moves.count(compared, demand * (moved_m > 0))
            balance = Balance.of(compared.before, compared.after, demand)
            yield Block(trips, compared, moved_m, unrouted, balance)
    reasons.report(total, log)
    moves.report(log)


def tell_of_balance(balance: Balance, routing: Routing, log: Log) -> None:
    unit = routing.roads.cost_unit
    for sentence in (words.net_change(balance, unit), *words.losers_and_winners(balance, unit)):
        log.info(sentence)
    (log.warn if balance.cut_off else log.info)(words.cut_off(balance))
    if routing.roads.costs.is_scaled:
        log.warn(tr("What a factor adds to a road's cost, or takes off, counts in these figures."))


def _trip(number: int, pair: Pair) -> Trip:
    return Trip(number, pair.start, pair.end, pair.demand)


class _Searches:
    """The next TRIPS_AT_ONCE trips of a case, and the quickest way to their routes."""

    def __init__(self, case: Case, log: Log, progress: Progress) -> None:
        self._routing, self.pairs = case.routing, list(islice(case.pairs.each, TRIPS_AT_ONCE))
        self._stops, self._routing_to = TripStops.of(self.pairs), None
        if suits_trees(case.routing, case.pairs, progress.quiet()):
            prepare_for_trees(case.routing, self._stops.starts, self._stops.ends, log, progress)
        else:
            self._routing_to = plan_trips(
                case.routing, case.pairs, self.pairs, [], Work.ROUTE, log, progress
            )

    def blocks(self, size: int) -> list[np.ndarray]:
        """The trips' positions in groups. Those that share a tree stay together."""
        stops, root = self._stops, np.full(len(self.pairs), -1)
        root[stops.usable] = stops.end if len(stops.ends) < len(stops.starts) else stops.start
        groups = np.array_split(np.argsort(root, kind="stable"), math.ceil(len(root) / size))
        return [np.sort(rows) for rows in groups]

    def routes(self, pairs: Sequence[Pair], progress: Progress) -> tuple[np.ndarray, RouteTable]:
        """The cost and the route of each of these trips."""
        stops, router, quiet = TripStops.of(pairs), self._routing.router, progress.quiet()
        rows, costs = np.flatnonzero(stops.usable), np.full(len(pairs), np.inf)
        if self._routing_to is None:
            costs[rows], table = trip_routes(stops.bundles(self._routing, quiet), progress)
            return costs, RouteTable.merged(len(pairs), [(rows, table)])
        found = []
        for done, (row, start, end) in enumerate(zip(rows, stops.start, stops.end)):
            progress.report(done / len(rows))
            trip = stops.starts[start], stops.ends[end]
            searcher = self._routing_to(trip[1]).router.searcher(TurnMethod.AUTOMATIC, quiet)
            if isinstance(route := best_route(searcher, trip, progress=quiet), Route):
                costs[row] = route.cost
                found.append(route)
        table = RouteTable.of(router.turns, found)
        return costs, RouteTable.merged(len(pairs), [(np.flatnonzero(costs < np.inf), table)])


class _Moves:
    """The stops that lie elsewhere afterwards, since their road is closed or a new one is nearer.
    The way from a point to its stop is free, so such a move can pass for a gain."""

    def __init__(self, before: Case, after: Case) -> None:
        self._unit, self._balance = after.routing.roads.cost_unit, Balance()
        self._moved_m: dict[int, float] = {}
        """By the identity of the point in either case. Infinite if it has a stop in only one."""
        self._names: dict[str, None] = {}
        ground = after.routing.roads.network.ground
        for was, now in zip(before.points, after.points):
            moved_m = math.inf if was.stop or now.stop else 0.0
            if was.stop and now.stop:
                xy = np.array([[was.stop.xy], [now.stop.xy]])
                moved_m = 0.0 if was.stop.xy == now.stop.xy else ground.between(*xy).item()
            if moved_m > SAME_PLACE_M:
                self._moved_m[id(was)] = self._moved_m[id(now)] = moved_m
            if SAME_PLACE_M < moved_m < math.inf:
                self._names[f"“{now.id}” ({distance(moved_m)})"] = None

    def of(self, pairs: Sequence[Pair]) -> np.ndarray:
        """How far each trip's start has moved, and in a second row its end."""
        moved_m = self._moved_m.get
        return np.array([(moved_m(id(p.start), 0.0), moved_m(id(p.end), 0.0)) for p in pairs]).T

    def count(self, compared: Compared, demand: np.ndarray) -> None:
        self._balance = self._balance.plus(Balance.of(compared.before, compared.after, demand))

    def report(self, log: Log) -> None:
        if not self._balance.routed:
            return
        text = tr(
            "After the changes these points snap to another place: {points}. The way there costs "
            "nothing, so {trips} may look better or worse than they are; the field moved_m marks "
            "them. Their part of the total is {sign}{amount}."
        )
        change = self._balance.change
        log.warn(
            text.format(
                points=some(list(self._names)),
                trips=words.trip_count(self._balance.routed),
                sign="−" if change < 0 else "+",
                amount=words.total_amount(abs(change), self._unit),
            )
        )
