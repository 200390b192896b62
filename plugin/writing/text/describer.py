"""Routes in words: the roads that each goes by, and its directions."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable, NamedTuple

import numpy as np

from ....algorithms.guidance.junctions import Surroundings
from ....algorithms.guidance.steps import Step, route_steps, step_shapes, step_totals
from ....algorithms.guidance.via import Ages, Vias
from ....algorithms.network.stops import Stop
from ....algorithms.queries.route import Driven, Route
from ...reading.layers.source import Source
from ...reading.network.routing import Routing
from ...reading.network.streets import read_streets
from .instructions import road_text, step_text, via_text


class Direction(NamedTuple):
    maneuver: str
    name: str | None
    """The road that the text names."""
    text: str
    length_m: float
    time_s: float
    """The length and the time from this maneuver to the next."""
    xy: np.ndarray
    """The step's vertices in the network's CRS. The maneuver is at the first."""


class Describer:
    """Puts routes into words. It keeps what it has read of the layer, so one should serve all
    routes of a run."""

    def __init__(self, routing: Routing, links: Source | None = None) -> None:
        """Take the network, and its layer `links` for road numbers, classes and roundabouts."""
        self._roads, self._turns = routing.roads, routing.router.turns
        self._has_names = "name" in self._roads.columns
        streets = read_streets(self._roads, links)
        self._vias = Vias(streets)
        self._around = Surroundings(self._turns, self._roads.costs.open, streets)

    def vias(self, routes: Sequence[Route]) -> list[str | None]:
        """What tells a trip's few alternatives apart; of a single route, its main roads."""
        if not self._has_names or not any(len(route.states) for route in routes):
            return [None] * len(routes)
        driven = Driven(self._turns, routes)
        roads = self._vias.among(driven) if len(routes) > 1 else self._vias.main_roads(driven)
        return list(map(via_text, roads))

    def ranking(self, best: Driven) -> Callable[[Driven], list[str | None]]:
        """A function to be given a ranking's routes, in batches and in order, the best included.
        It says where each leaves the best, and gives that one its main roads."""
        if not self._has_names or not len(best.arc):
            return lambda driven: [None] * len(driven)
        ages = Ages(len(self._roads.network.tail))

        def vias(driven: Driven) -> list[str | None]:
            roads = self._vias.off_best(driven, best, ages.of_next(driven))
            if not all(roads):
                roads = [via or main for via, main in zip(roads, self._vias.main_roads(driven))]
            return list(map(via_text, roads))

        return vias

    def directions(self, route: Route, stops: Sequence[Stop]) -> list[Direction]:
        """The route's steps. `stops` are the trip's: its start, any via points, and its end."""
        driven = Driven(self._turns, [route])
        steps = route_steps(self._around, driven, stops[1:-1])
        shapes = [np.array([stops[0].xy] * 2)]
        if len(driven.arc):
            shapes = step_shapes(self._turns.network, driven, steps)
        totals = (step_totals(steps, each).tolist() for each in (driven.length_m, driven.time_s))
        return [
            Direction(step.maneuver.value, _name(step), step_text(step), *rest)
            for step, *rest in zip(steps, *totals, shapes)
        ]


def _name(step: Step) -> str | None:
    return road_text(step.street) or road_text(step.towards) or None
