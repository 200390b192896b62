"""Sums and loads taken from trees are those of the routes that are searched one by one."""

import math
import random
from collections import Counter
from dataclasses import replace

import numpy as np
import pytest

from altroutes.algorithms.hierarchy.prepared import PreparedGraph
from altroutes.algorithms.many_to_many import grower
from altroutes.algorithms.many_to_many.assignment import load_trips
from altroutes.algorithms.many_to_many.bundle import Bundles
from altroutes.algorithms.many_to_many.totals import COST, LENGTH_M, TIME_S, route_totals
from altroutes.algorithms.progress import SILENT
from altroutes.algorithms.queries.route import Driven, Route
from altroutes.algorithms.queries.shortest_route import best_route
from support.worlds import Link, grid_world, random_world

SEEDS = range(18)


def case(seed):
    """Long rules, zero costs and an island, or a grid full of ties; some with links priced out of
    use or closed to through traffic, and with stops on one side of the street."""
    rng = random.Random(seed)
    if seed % 3:
        world = random_world(seed, junctions=16, links=26, rules=12)
        world.links.append(Link(16, 17, 1, 1, [(2000, 0), (2000, 50)]))
    else:
        world = grid_world(5, rules=seed % 7, uturns=seed % 4)
    links = list(world.links)
    for i in rng.sample(range(len(links)), 6) if seed % 8 == 5 else ():
        links[i] = replace(links[i], forward=1e18, backward=1e18)
    local = rng.sample(range(len(links)), 5 * (seed % 5 == 0))
    world = replace(world, links=links, no_through=frozenset(local))
    places = [world.random_stop(rng) for _ in range(9)]
    two_way = [i for i, link in enumerate(links) if max(link.forward, link.backward) < math.inf]
    places += [(rng.choice(two_way[:2]), at, rng.randrange(2)) for at in (0.5, 0.75)]
    stops = [world.stop(place) for place in places]
    starts, ends = (stops, stops[-4:]) if seed % 2 else (stops[-4:], stops)
    start, end = np.divmod(np.arange(len(starts) * len(ends) + 3) % (4 * len(stops)), len(ends))
    routes = [best_route(world.line_graph, [starts[a], ends[b]]) for a, b in zip(start, end)]
    return world, (starts, ends, start, end), [r if isinstance(r, Route) else None for r in routes]


def graphs(world, engine, monkeypatch):
    monkeypatch.setattr(grower, "MOST_TREES", 3)
    return [world.line_graph, *([PreparedGraph.of(world.line_graph)] * (engine == "usual"))]


def sums_of(turns, route):
    if route is None:
        return [math.inf] * 3
    driven = Driven(turns, [route])
    return [route.cost, driven.time_s.sum(), driven.length_m.sum()]


def test_cost_time_and_length(engine, monkeypatch):
    for seed in SEEDS:
        world, trips, routes = case(seed)
        expected = np.array([sums_of(world.turns, route) for route in routes]).T
        limit = float(np.median(expected[0][expected[0] < math.inf]))
        for graph in graphs(world, engine, monkeypatch):
            for most in (math.inf, limit):
                bundles = Bundles(graph, *trips, SILENT, most)
                found = route_totals(bundles, [COST, TIME_S, LENGTH_M], SILENT)
                within = expected[0] <= most
                assert found[:, within] == pytest.approx(expected[:, within], abs=1e-9), seed


def test_loads(engine, monkeypatch):
    for seed in SEEDS:
        world, trips, routes = case(seed)
        demand = np.arange(len(routes)) % 7 / 4
        expected, spans = Counter(), {}
        for route, amount in zip(routes, demand):
            pieces = world.pieces(route) if route else []
            expected.update(("routes", link) for link in {arc >> 1 for arc, _, _ in pieces})
            for arc, enter, leave in pieces:
                expected["flow", arc] += amount
                widen(spans, arc, enter, leave)
            for (before, *_), (after, *_) in zip(pieces, pieces[1:]):
                expected["turns", before, after] += 1
                expected["turning", before, after] += amount
        for graph in graphs(world, engine, monkeypatch):
            loaded = load_trips(Bundles(graph, *trips, SILENT), demand, SILENT)
            found, driven = Counter(), {}
            for arc, enter, leave, count, flow in (r for own in loaded.links for r in zip(*own)):
                found.update({("routes", arc >> 1): count, ("flow", arc): flow})
                widen(driven, arc, enter, leave)
            for *turn, count, flow in (row for own in loaded.turns for row in zip(*own)):
                found.update({("turns", *turn): count, ("turning", *turn): flow})
            assert (+found, driven) == (+expected, spans), seed
            assert (loaded.costs < math.inf).tolist() == [route is not None for route in routes]


def widen(spans, arc, enter, leave):
    low, high = spans.get(arc, (1, 0))
    spans[arc] = min(low, enter), max(high, leave)
