"""One real ride: its GPS line, the routes offered for its trip, and how well they reproduce it."""

import math
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFeatureRequest, QgsVectorLayer

from altroutes.algorithms.alternatives.pipeline import fill, select
from altroutes.algorithms.alternatives.settings import CandidateMethod, Selection, Settings
from altroutes.algorithms.alternatives.trees import grow_trees
from altroutes.algorithms.arrays import equal_rows
from altroutes.algorithms.kshortest.locally_optimal import TooMuchWork
from altroutes.algorithms.kshortest.ranking import k_shortest
from altroutes.algorithms.network.stops import snap
from altroutes.algorithms.progress import SILENT
from altroutes.algorithms.queries.overlap import path_sizes
from altroutes.algorithms.queries.route import Driven

NEAR_M, ENOUGH = 40, 0.8
"""A route reproduces a ride if this much of the ride lies this near to it."""
MOST_ROUTES = 10


class Offer(NamedTuple):
    """Routes for a ride's trip, the best first."""

    costs: np.ndarray
    sizes: np.ndarray
    covered: np.ndarray
    """The part of the ride that lies near each route."""
    time_ratio: float
    """The time of the route that is most like the ride, over the ride's own."""

    @property
    def reproduces(self):
        return self.covered.max() >= ENOUGH


def read_lines(path, crs, seconds_field):
    """Each line's vertices in the CRS, and its seconds or NaN. Without a CRS it is in degrees."""
    layer = QgsVectorLayer(str(path))
    if not layer.isValid() or not layer.isSpatial():
        raise SystemExit(f"{path} is not a layer of lines.")
    if not layer.crs().isValid():
        layer.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    request = QgsFeatureRequest().setDestinationCrs(crs, layer.transformContext())
    timed = seconds_field in layer.fields().names()
    for feature in layer.getFeatures(request):
        xy = np.array([(vertex.x(), vertex.y()) for vertex in feature.geometry().vertices()])
        if len(xy) > 1:
            yield xy, float((timed and feature[seconds_field]) or 0) or math.nan


class Ride:
    """It keeps its trees and candidates, so that many settings cost little more than one."""

    def __init__(self, router, xy, seconds, no_stop=None):
        self._line_graph, self._xy, self._seconds = router.line_graph(), xy, seconds
        usable = router.main_links if no_stop is None else router.main_links & ~no_stop
        self._stops = snap(router.network, xy[[0, -1]], usable)
        steps_m = router.network.ground.between(xy[:-1], xy[1:])
        self._weights = np.append(steps_m, 0) + np.append(0, steps_m)
        self._frames = router.network.ground.frames(xy)
        self._pools, self._covered = {}, {}
        self._trees = self._ranking = None
        if not self._stops[0].same_place(self._stops[1]):
            self._trees = grow_trees(self._line_graph, *self._stops, Settings().max_stretch, SILENT)

    @property
    def has_route(self):
        return self._trees is not None

    def alternatives(self, settings):
        candidates = [candidate.route for candidate in self._pool(settings).candidates]
        return self.offer(select(self._line_graph.turns, candidates, settings).routes)

    def shortest(self, k):
        return self.offer([own.route() for own in k_shortest(self._line_graph, *self._stops, k)])

    def with_ranking(self, settings, count):
        """The first k locally optimal routes; and the alternatives, if `count` such routes are
        candidates too."""
        if self._ranking is None:
            ranking = k_shortest(
                self._line_graph, *self._stops, count,
                max_stretch=settings.max_stretch, alpha=settings.alpha,
            )  # fmt: skip
            self._ranking = []
            with suppress(TooMuchWork):
                self._ranking.extend(own.route() for own in ranking)
        routes = [candidate.route for candidate in self._pool(settings).candidates] + self._ranking
        distinct = list({route.states.tobytes(): route for route in routes}.values())
        chosen = select(self._line_graph.turns, distinct, settings).routes
        return self.offer(self._ranking[: settings.k]), self.offer(chosen)

    def offer(self, routes):
        driven = Driven(self._line_graph.turns, routes)
        names = [route.states.tobytes() for route in routes]
        if new := {name: route for name, route in zip(names, routes) if name not in self._covered}:
            self._covered.update(zip(new, self._cover(list(new.values()))))
        covered = np.array([self._covered[name] for name in names])
        time_s = driven.total(driven.time_s)[covered.argmax()]
        costs = np.array([route.cost for route in routes])
        return Offer(costs, path_sizes(driven), covered, time_s / self._seconds)

    def _pool(self, settings):
        """The candidates that the tool would have, found once for all settings that share them."""
        if settings.method in (
            CandidateMethod.PLATEAUS,
            CandidateMethod.MINIMAX,
            CandidateMethod.GATEWAYS,
        ):
            by_cost = settings.selection == Selection.CHEAPEST_FIRST
            selection = settings.selection if by_cost else Selection.BEST_SET
            settings = replace(settings, selection=selection, beta=0, measure=0)
            pool = self._filled(replace(settings, k=MOST_ROUTES))
            if by_cost or pool.tests <= settings.max_tests:  # else k has bought more tests
                return pool
        return self._filled(settings)

    def _filled(self, settings):
        if settings not in self._pools:
            self._pools[settings] = fill(self._trees, settings)
        return self._pools[settings]

    def _cover(self, routes):
        driven = Driven(self._line_graph.turns, routes)
        piece = equal_rows(driven.arc, driven.enter, driven.leave)
        first = np.unique(piece, return_index=True)[1]
        network = self._line_graph.turns.network
        shapes = network.shapes(driven.arc[first], driven.enter[first], driven.leave[first])
        near = shapes.near(self._xy, self._frames, NEAR_M)
        is_near = np.zeros((len(shapes), len(self._xy)), bool)
        is_near[near.line, near.point] = True
        is_near = np.logical_or.reduceat(is_near[piece], driven.offsets[:-1])
        return is_near @ self._weights / self._weights.sum()
