"""The candidates in hand, and the tests that every method's candidates must pass."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..progress import SILENT, Progress
from ..queries.loops import Loops
from ..queries.overlap import shared_costs
from ..queries.route import Driven, Route, within
from .detours import keeps_to
from .measures import overlaps
from .settings import Settings, Shortfall
from .trees import Trees

MAX_CANDIDATES = 1000


class Candidate(NamedTuple):
    nodes: np.ndarray
    along: np.ndarray
    """The cost at each node, with surcharges."""
    route: Route


class Pool:
    """The candidates that have passed, beginning with the best route, and why others were turned
    away."""

    def __init__(self, trees: Trees, settings: Settings, progress: Progress = SILENT) -> None:
        self.trees, self.trip, self._settings = trees, trees.trip, settings
        self._loops, self._progress = Loops(trees.trip), progress.quiet()
        self.candidates = [self.candidate(trees.via(self.trip.source))]
        self.best_cost = self.candidates[0].route.cost
        self._seen = {self.candidates[0].nodes.tobytes()}
        self._compatible = [self.candidates[0].route]
        self.tests = 0
        self.limits: set[Shortfall] = set()
        """The limits that have turned a path away, or stopped the method."""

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

    def within_limit(self, candidate: Candidate) -> bool:
        return within(candidate.route.cost, self.best_cost, self._settings.stretch_limit)

    def examine(self, nodes: np.ndarray, beside_all: bool = False) -> Candidate | None:
        """The path as a candidate, if it is new, has no needless loop and keeps to the limits.
        Its overlap is judged beside the best route, or beside all that count as enough."""
        if self.trip.outside in nodes or nodes.tobytes() in self._seen:
            return None
        if self.trip.passes_a_stop(nodes.tolist()) or self._loops.first_needless(nodes) is not None:
            return None
        candidate = self.candidate(nodes)
        if not self.within_limit(candidate):
            return None
        if not self._differs(candidate.route, self._compatible[: None if beside_all else 1]):
            self.limits.add(Shortfall.OVERLAP)
            return None
        return candidate

    def add(self, candidate: Candidate) -> bool:
        """Take it unless it breaks the limit on detours, whose test is the slowest."""
        nodes, along, factor = candidate.nodes, candidate.along, self._settings.max_detour
        self._seen.add(nodes.tobytes())
        if factor < math.inf and not keeps_to(factor, self.trees, nodes, along, self._progress):
            self.limits.add(Shortfall.DETOUR)
            return False
        self.candidates.append(candidate)
        if not self.has_enough and self._differs(candidate.route, self._compatible):
            self._compatible.append(candidate.route)
        return True

    def offer(self, nodes: np.ndarray) -> None:
        """Add the path if it passes `examine`."""
        if candidate := self.examine(nodes):
            self.add(candidate)

    def offer_within(self, most: int, nodes: np.ndarray) -> bool:
        """Offer the path unless `most` are in hand. False if a path that passes is left out."""
        if candidate := self.examine(nodes):
            if len(self.candidates) >= most:
                self.limits.add(Shortfall.CANDIDATES)
                return False
            self.add(candidate)
        return True

    def _differs(self, route: Route, others: list[Route]) -> bool:
        if self._settings.overlap_limit >= 1:
            return True
        routes = [route, *others]
        driven = Driven(self.trip.turns, routes)
        overlap = overlaps(shared_costs(driven, driven), routes)
        return bool((overlap[0, 1:] <= self._settings.overlap_limit + 1e-9).all())
