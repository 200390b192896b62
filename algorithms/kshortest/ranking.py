"""The k cheapest legal routes with no needless loop, by any of the three methods."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from enum import IntEnum
from functools import partial
from typing import Callable, NamedTuple

from ..graph.window import WindowTooSmall
from ..network.stops import Stop
from ..progress import SILENT, Progress
from ..queries.route import Route, within
from ..queries.trip_graph import TripGraph, trip_graphs
from ..turn_methods.line_graph import LineGraph
from .exact import exact
from .heuristic import heuristic
from .locally_optimal import locally_optimal
from .paths import Path
from .yen import yen


class RankingMethod(IntEnum):
    EXACT = 0
    HEURISTIC = 1
    YEN = 2


_METHODS = {RankingMethod.EXACT: exact, RankingMethod.HEURISTIC: heuristic, RankingMethod.YEN: yen}


class Ranked(NamedTuple):
    cost: float
    route: Callable[[], Route]
    """A function that makes the route, which takes longer than finding it did."""
    certain: bool = True
    """Whether this is surely its true rank. Only the heuristic leaves doubt."""

    @classmethod
    def of(cls, route: Route) -> Ranked:
        return cls(route.cost, lambda: route)


def k_shortest(
    line_graph: LineGraph,
    start: Stop,
    end: Stop,
    k: int,
    method: RankingMethod = RankingMethod.EXACT,
    max_stretch: float = math.inf,
    progress: Progress = SILENT,
    alpha: float = 0.0,
) -> Iterator[Ranked]:
    """Yield routes by rising cost, each as soon as it is known. None if there is no route.

    With `alpha`, only the locally optimal ones. Those have a method of their own, so `method` is
    not used, and that may raise TooMuchWork after the routes that it has found.
    """
    if start.same_place(end):
        yield Ranked.of(Route.of(line_graph.turns, []))
        return
    progress = _never_back(progress)
    given, best, latest = 0, 0.0, 0.0
    ties: list[Ranked] = []
    for trip in trip_graphs(line_graph, start, end, min(max_stretch, 1 + 2 * alpha)):
        # A larger window repeats the routes given so far, but may put ties in another order.
        resume, known = latest, {tie.route().states.tobytes() for tie in ties}
        try:
            if alpha:
                paths = locally_optimal(trip, alpha, max_stretch, progress)
            else:
                paths = _METHODS[method](trip, k, max_stretch, progress)
            for path in paths:
                cost = trip.true_cost(path.cost, path.node_count)
                if known and _was_given(trip, path, cost, resume, known):
                    continue
                if given and not within(cost, best, max_stretch):
                    continue
                latest = max(latest, cost)  # the surcharges may swap routes that all but tie
                if not given:
                    best = cost
                if ties and ties[-1].cost < _just_under(latest):
                    ties.clear()
                ties.append(Ranked(latest, partial(_route, trip, path, latest), path.certain))
                yield ties[-1]
                given += 1
                if given == k:
                    return
                if given < 64 or given % 64 == 0:
                    progress.report(given / k)
        except WindowTooSmall:
            continue
        return


def _never_back(progress: Progress) -> Progress:
    """A ranking ends at k routes or at its limit on work: the bar shows whichever is nearer."""
    highest = 0.0

    def show(fraction: float) -> None:
        nonlocal highest
        highest = max(highest, fraction)
        progress.show(highest)

    return replace(progress, show=show)


def _was_given(trip: TripGraph, path: Path, cost: float, latest: float, ties: set[bytes]) -> bool:
    """Whether a smaller window gave the route. It got as far as `latest`, with those `ties`."""
    if cost < _just_under(latest) or _just_under(cost) > latest:
        return cost < latest
    return _route(trip, path, cost).states.tobytes() in ties


def _just_under(cost: float) -> float:
    return cost * (1 - 1e-6)


def _route(trip: TripGraph, path: Path, cost: float) -> Route:
    return trip.route(path.nodes(), cost)
