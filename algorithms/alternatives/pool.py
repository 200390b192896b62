"""The candidates in hand, and the tests that every method's candidates must pass."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..queries.loops import Loops
from ..queries.route import Driven, Route, shared_costs, within
from .measures import overlaps
from .settings import Settings
from .trees import Trees

MAX_CANDIDATES = 1000


class Candidate(NamedTuple):
    nodes: np.ndarray
    along: np.ndarray
    """The cost at each node, with surcharges."""
    route: Route


class Pool:
    """Starts with the best route. It counts why others were turned away."""

    def __init__(self, trees: Trees, settings: Settings) -> None:
        self.trees, self.trip, self._settings = trees, trees.trip, settings
        self._loops = Loops(trees.trip)
        self.candidates = [self.candidate(trees.via(self.trip.source))]
        self.best_cost = self.candidates[0].route.cost
        self._seen = {self.candidates[0].nodes.tobytes()}
        self._compatible = [self.candidates[0].route]
        self.too_alike = self.not_optimal = self.tests = 0
        self.untested = False
        """Whether candidates were left when the tests were spent."""

    @property
    def has_enough(self) -> bool:
        """Whether k routes are in hand that keep to the limit on overlap."""
        return len(self._compatible) >= self._settings.k

    @property
    def is_full(self) -> bool:
        return len(self.candidates) >= MAX_CANDIDATES

    def candidate(self, nodes: np.ndarray) -> Candidate:
        along = self.trip.graph.costs_along(nodes)
        cost = self.trip.true_cost(float(along[-1]), len(nodes))
        return Candidate(nodes, along, self.trip.route(nodes, cost))

    def examine(self, nodes: np.ndarray) -> Candidate | None:
        """The path as a candidate, if it is new, has no needless loop and keeps to the limits."""
        if self.trip.outside in nodes or nodes.tobytes() in self._seen:
            return None
        if self.trip.passes_a_stop(nodes.tolist()) or self._loops.first_needless(nodes) is not None:
            return None
        candidate = self.candidate(nodes)
        if not within(candidate.route.cost, self.best_cost, self._settings.max_stretch):
            return None
        if not self._differs(candidate.route, [self.candidates[0].route]):
            self.too_alike += 1
            return None
        return candidate

    def add(self, candidate: Candidate) -> None:
        self.candidates.append(candidate)
        self._seen.add(candidate.nodes.tobytes())
        if not self.has_enough and self._differs(candidate.route, self._compatible):
            self._compatible.append(candidate.route)

    def offer(self, nodes: np.ndarray) -> None:
        """Add the path if it passes `examine`."""
        if candidate := self.examine(nodes):
            self.add(candidate)

    def _differs(self, route: Route, others: list[Route]) -> bool:
        if self._settings.max_overlap >= 1:
            return True
        routes = [route, *others]
        driven = Driven(self.trip.turns, routes)
        overlap = overlaps(shared_costs(driven, driven), routes)
        return bool((overlap[0, 1:] <= self._settings.max_overlap + 1e-9).all())
