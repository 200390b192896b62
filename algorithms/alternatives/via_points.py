"""Alternatives through via points: each leg has its own candidates, which are then joined.

A joined route is driven anew from its start, so turn rules hold across the via points. Local
optimality and the limit on detours hold leg by leg; stretch and overlap are the whole route's.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..network.stops import Stop
from ..progress import SILENT, Progress
from ..queries.overlap import shared_costs
from ..queries.route import Driven, Route, within
from ..queries.shortest_route import Unreachable, best_route
from ..turn_methods.line_graph import LineGraph
from ..turns.turns import Turns
from .dispersion import greedy
from .itinerary import Itinerary
from .measures import thesis_dissimilarity
from .pipeline import Alternatives, find_alternatives, gather, select
from .pool import Pool
from .settings import Selection, Settings, Shortfall
from .shortfall import causes

SHORTLIST = 24
"""How many ways to drive a leg, and how many ways to get to it, are tried with each other."""


def alternatives_through(
    line_graph: LineGraph,
    stops: Sequence[Stop],
    settings: Settings,
    progress: Progress = SILENT,
) -> Alternatives | Unreachable:
    """The alternatives from the first stop to the last. With via points the best route is that of
    `best_route`."""
    if len(stops) == 2:
        found = find_alternatives(line_graph, stops[0], stops[1], settings, progress)
        return found or Unreachable(0)
    best = best_route(line_graph, stops, settings.via_uturns, progress.part(0, 0.1))
    if isinstance(best, Unreachable):
        return best
    stops = [stops[0], *(b for a, b in zip(stops, stops[1:]) if not a.same_place(b))]
    if len(stops) <= 2:
        ends = stops[0], stops[-1]
        return alternatives_through(line_graph, ends, settings, progress.part(0.1, 1))
    itinerary = Itinerary(line_graph.turns, stops, settings.via_uturns)
    return _by_legs(line_graph, itinerary, best, settings, progress.part(0.1, 1))


def _by_legs(
    line_graph: LineGraph, itinerary: Itinerary, best: Route, settings: Settings, progress: Progress
) -> Alternatives:
    turns, own_legs = itinerary.turns, itinerary.split(best)
    legs = []
    for i, own in enumerate(own_legs):
        legs.append(_Leg(line_graph, own, best.cost, settings))
        part = progress.part(0, 0.7).part(i / len(own_legs), (i + 1) / len(own_legs))
        legs[-1].search(itinerary.stops, i, part)
    routes, too_costly = _joined(itinerary, legs, best.cost, settings, progress.part(0.7, 0.85))
    found = select(turns, _distinct(turns, [best, *routes]), settings, progress.part(0.85, 1))

    why: set[Shortfall] = set()
    if len(found.routes) < min(found.candidates, settings.k):
        why.add(Shortfall.OVERLAP)
    if found.candidates < settings.k:
        why.update([Shortfall.STRETCH] * too_costly, *(leg.causes for leg in legs))
    return replace(found, tests=sum(leg.tests for leg in legs), shortfall=tuple(sorted(why)))


class _Leg:
    """The ways to drive from one stop to the next. The first is the best route's."""

    def __init__(
        self, line_graph: LineGraph, own: Route, whole_cost: float, settings: Settings
    ) -> None:
        self._line_graph, self.ways, self.tests = line_graph, [own], 0
        self.causes: set[Shortfall] = set()
        """Why there are fewer than k."""
        # One leg may use up all that the whole route is allowed above the best cost.
        scale = whole_cost / own.cost if own.cost else 1
        self._settings = replace(
            settings,
            max_stretch=1 + (settings.max_stretch - 1) * scale,
            pruning=1 + (settings.pruning - 1) * scale,
            max_overlap=1.0,
            selection=Selection.BEST_SET,
        )

    def search(self, stops: Sequence[Stop], leg: int, progress: Progress) -> None:
        """The best route may go a longer way, so as to pass a via point in a direction that suits
        the leg beyond. Then the leg is searched again, in the best route's directions."""
        own, start, end = self.ways[0], stops[leg], stops[leg + 1]
        pool = self._gather(start, end, progress.part(0, 0.5))
        if pool and not within(own.cost, pool.best_cost, 1):
            first, last = self._line_graph.turns.arc[own.states[[0, -1]]].tolist()
            if leg > 0:
                start = Stop(start.xy, arcs=((first, float(own.enter[0])),))
            if leg + 2 < len(stops):
                end = Stop(end.xy, arcs=((last, float(own.leave[-1])),))
            self._gather(start, end, progress.part(0.5, 1))

    def _gather(self, start: Stop, end: Stop, progress: Progress) -> Pool | None:
        line_graph, settings = self._line_graph, self._settings
        if pool := gather(line_graph, start, end, settings, progress):
            self.ways += [candidate.route for candidate in pool.candidates]
            self.tests += pool.tests
            if not pool.has_enough:
                self.causes |= causes(line_graph, start, end, pool, settings, progress.quiet())
        return pool


def _joined(
    itinerary: Itinerary, legs: list[_Leg], best_cost: float, settings: Settings, progress: Progress
) -> tuple[list[Route], bool]:
    """Whole routes, grown a leg at a time; and whether any was left out for its cost."""
    turns, size = itinerary.turns, max(SHORTLIST, settings.k)
    least = [min(way.cost for way in leg.ways) for leg in legs]
    grown: list[tuple[list[Route], Route]] = [([], Route.of(turns, []))]
    too_costly = False
    for done, leg in enumerate(legs):
        ways = _distinct(turns, leg.ways)
        ways = [ways[i] for i in _shortlist(turns, ways, size)]
        starts = [grown[i][0] for i in _shortlist(turns, [route for _, route in grown], size)]
        grown = []
        for row, start in enumerate(starts):
            progress.report((done + row / len(starts)) / len(legs))
            for own in ([*start, way] for way in ways):
                if route := itinerary.join(own):
                    if within(route.cost + sum(least[done + 1 :]), best_cost, settings.max_stretch):
                        grown.append((own, route))
                    else:
                        too_costly = True
    routes = []
    for own, route in grown:
        progress.check()
        if not itinerary.has_needless_loop(own, route.cost):
            routes.append(route)
    return routes, too_costly


def _distinct(turns: Turns, routes: list[Route]) -> list[Route]:
    by_pieces: dict[bytes, Route] = {}
    for route in routes:
        pieces = np.array([turns.arc[route.states], route.enter, route.leave])
        by_pieces.setdefault(pieces.tobytes(), route)
    return list(by_pieces.values())


def _shortlist(turns: Turns, routes: list[Route], size: int) -> list[int]:
    """The first route, the cheapest until the list is half full, and then the most different."""
    if len(routes) <= size:
        return list(range(len(routes)))
    costs, driven = np.array([route.cost for route in routes]), Driven(turns, routes)
    cheapest = 1 + np.argsort(costs[1:], kind="stable")[: size // 2]
    distance = thesis_dissimilarity(shared_costs(driven, driven), costs, 0.5)
    return greedy(distance, size, [0, *cheapest.tolist()])
