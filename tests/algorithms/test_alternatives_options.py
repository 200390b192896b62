"""Cheapest first, the limit on detours, areas, shares, and why routes are missing."""

import itertools
import math
import random
from collections import Counter
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from altroutes.algorithms.alternatives.pipeline import find_alternatives, gather
from altroutes.algorithms.alternatives.settings import (
    CandidateMethod,
    Measure,
    Selection,
    Settings,
    Shortfall,
)
from support import oracle
from support.worlds import Link, World, grid_world, written_world


def alternatives(world, start, end, **settings):
    stops = world.stop(start), world.stop(end)
    return find_alternatives(world.line_graph, *stops, Settings(**settings))


def grid_trips(count, side=6):
    for seed in range(count):
        world = grid_world(side, seed, rules=10, uturns=seed % 4, delays=seed % 3 == 0)
        rng = random.Random(seed)
        start, end = world.random_stop(rng), world.random_stop(rng)
        if 60 < oracle.cheapest_cost(world, [start, end]) < math.inf:
            yield seed, world, start, end


def candidates(world, start, end, **settings):
    pool = gather(world.line_graph, world.stop(start), world.stop(end), Settings(**settings))
    return [world.pieces(candidate.route) for candidate in pool.candidates]


def driving_cost(world, pieces):
    return sum(world.cost(arc) * (leave - enter) for arc, enter, leave in pieces)


def overlap(world, a, b):
    shared = driving_cost(world, (Counter(a) & Counter(b)).elements())
    return shared / min(oracle.price(world, a), oracle.price(world, b))


@pytest.mark.parametrize("limit", [None, 0.3])
def test_cheapest_first_passes_a_route_over_only_for_a_cheaper_one_that_it_overlaps(limit):
    passed_over, most = 0, limit or 0.6
    for seed, world, start, end in grid_trips(24):
        wide = {
            "method": [CandidateMethod.PLATEAUS, CandidateMethod.MINIMAX][seed % 2],
            "alpha": 0.1,
            "k": 4,
        }
        wide |= {"max_tests": -1, "candidates": 30}
        found = alternatives(
            world, start, end, selection=Selection.CHEAPEST_FIRST, max_overlap=limit, **wide
        )
        chosen = [world.pieces(route) for route in found.routes]
        assert all(overlap(world, *pair) <= most for pair in itertools.combinations(chosen, 2))
        for other in set(candidates(world, start, end, **wide)) - set(chosen):
            cost = oracle.price(world, other)
            if cost < found.routes[-1].cost or len(chosen) < 4:
                cheaper = [own for own in chosen if oracle.price(world, own) <= cost]
                assert max(overlap(world, other, own) for own in cheaper) > most, seed
                passed_over += 1
    assert passed_over > 5


def worst_detour(world, route, start, end):
    """The highest stretch of any subpath, with the turns at its ends."""
    arcs = tuple(arc for arc, _, _ in route)
    own = [oracle.price(world, route[:n]) for n in range(len(route) + 1)]
    worst = own[-1] / oracle.cheapest_cost(world, [start, end])
    for first in range(len(route)):
        seeds = {oracle.memory(world, arcs[:first]): 0}
        if first == 0:
            seeds = {(p[0],): driving_cost(world, [p]) for p in oracle.first_pieces(world, start)}
        settled = oracle.settle(world, seeds)
        if first:
            worst = max(
                worst, (own[-1] - own[first]) / oracle.cost_of_arriving(world, settled, end)
            )
        for after in range(first + 1, len(route)):
            arc, _, leave = route[after]
            if leave < 1:
                cheapest = oracle.cost_onto(world, settled, arc, leave)
            else:
                cheapest = settled[oracle.memory(world, arcs[: after + 1])]
            onto = driving_cost(world, [route[after]])
            detour = own[after + 1] - own[first] - onto
            worst = max(worst, detour / (cheapest - onto) if cheapest > onto else math.inf)
    return worst


def test_the_limit_on_detours_keeps_exactly_the_routes_that_have_no_worse_subpath():
    verdicts = Counter()
    for seed, world, start, end in grid_trips(16):
        factor = [1.27, 1.53, 2.11][seed % 3]
        ranking = {"method": CandidateMethod.MINIMAX, "candidates": 14, "max_stretch": factor}
        kept = candidates(world, start, end, max_detour=factor, **ranking)
        for route in candidates(world, start, end, **ranking):
            assert (route in kept) == (worst_detour(world, route, start, end) <= factor), seed
            verdicts[route in kept] += 1
    assert min(verdicts[True], verdicts[False]) > 15


@pytest.mark.parametrize("method", list(CandidateMethod))
def test_every_method_keeps_to_the_limit_on_detours(method):
    world, at = written_world("s-a:50 a-b:50 a-b:80 s-b:125 b-t:100")
    for factor, costs in (1.6, [200, 225, 230]), (1.59, [200, 225]), (1.24, [200]):
        found = alternatives(world, at["s"], at["t"], method=method, max_detour=factor)
        assert [route.cost for route in found.routes] == costs
        assert (Shortfall.DETOUR in found.shortfall) == (len(costs) < 3)


def test_the_area_between_routes_is_the_difference_of_those_under_them():
    def under(world, route):
        xy = []
        for arc, enter, leave in world.pieces(route):
            a, b = np.array(world.shape(arc))
            xy += [a + enter * (b - a), a + leave * (b - a)]
        return sum((x1 - x0) * (y0 + y1) / 2 for (x0, y0), (x1, y1) in zip(xy, xy[1:]))

    widest = 0
    for seed, world, start, end in grid_trips(12):
        found = alternatives(
            world, start, end, k=5, method=CandidateMethod.GATEWAYS, measure=Measure.AREA
        )
        if len(found.routes) > 1:
            areas = np.array([under(world, route) for route in found.routes])
            assert found.dissimilarity == approx(abs(areas[:, None] - areas), abs=1e-6), seed
            widest = max(widest, found.dissimilarity.max())
    assert widest > 50_000


def test_a_gap_between_joined_lines_adds_no_area():
    straight = [Link(0, 2, 5, 5, [(0, 0), (400, 300)]), Link(2, 1, 5, 5, [(440, 300), (1000, 0)])]
    world = World([*straight, Link(0, 1, 11, 11, [(0, 0), (1000, 0)])])
    found = alternatives(world, 0, 1, measure=Measure.AREA)
    assert found.quality == approx(300 * (1000 + 40) / 2)


def test_shares_are_those_of_path_size_logit():
    for seed, world, start, end in grid_trips(12):
        found = alternatives(world, start, end, k=5, method=CandidateMethod.GATEWAYS, theta=seed)
        routes, appeal = [world.pieces(route) for route in found.routes], []
        for route in routes:
            own = sum(driving_cost(world, [p]) / sum(p in r for r in routes) for p in route)
            stretch = oracle.price(world, route) / found.routes[0].cost
            appeal.append(own / driving_cost(world, route) * math.exp(-seed * stretch))
        assert found.shares == approx(np.array(appeal) / sum(appeal)), seed


def test_two_routes_that_are_nearly_the_same_do_not_count_double():
    world, at = written_world("s-t:1000 s-a:998 a-t:2 a-t:2")
    shares = alternatives(world, at["s"], at["t"], method=CandidateMethod.MINIMAX).shares
    assert shares == approx([0.5, 0.25, 0.25], abs=0.001)


def test_routes_that_cost_nothing_take_everyone():
    world, at = written_world("s-t:0 s-t:0 s-t:5")
    found = alternatives(
        world, at["s"], at["t"], method=CandidateMethod.MINIMAX, max_stretch=math.inf
    )
    assert found.shares.tolist() == [0.5, 0.5, 0]


LIFTED = {
    Shortfall.CANDIDATES: {"candidates": 60},
    Shortfall.OVERLAP: {"max_overlap": 1.0},
    Shortfall.STRETCH: {"max_stretch": 3.0},
    Shortfall.DETOUR: {"max_detour": math.inf},
    Shortfall.LOCAL_OPTIMALITY: {"alpha": 0.0},
    Shortfall.TESTS: {"max_tests": -1},
    Shortfall.PRUNING: {"pruning": 3.0},
    Shortfall.PENALTY: {"penalty": 0.3},
}


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        (Settings(10, CandidateMethod.MINIMAX, candidates=3), Shortfall.CANDIDATES),
        (Settings(10, CandidateMethod.GATEWAYS, candidates=3), Shortfall.CANDIDATES),
        (Settings(10, CandidateMethod.BIDIRECTIONAL, 0, candidates=3), Shortfall.CANDIDATES),
        (Settings(4, CandidateMethod.BIDIRECTIONAL, max_overlap=0.1), Shortfall.OVERLAP),
        (Settings(4, max_overlap=0.1), Shortfall.OVERLAP),
        (
            Settings(3, CandidateMethod.ITERATIVE_PENALTY, penalty=0, rejoin_penalty=0),
            Shortfall.PENALTY,
        ),
        (Settings(4, CandidateMethod.MINIMAX, max_stretch=1), Shortfall.STRETCH),
        (Settings(4, CandidateMethod.GATEWAYS, max_detour=1), Shortfall.DETOUR),
    ],
)
def test_the_limit_that_is_blamed_is_the_one_whose_lifting_gives_the_routes(settings, cause):
    world = grid_world(9, 3)
    stops = world.stop(10), world.stop(70)
    found = find_alternatives(world.line_graph, *stops, settings)
    assert cause in found.shortfall
    assert found.shortfall == (cause,) or cause == Shortfall.PENALTY
    lifted = find_alternatives(world.line_graph, *stops, replace(settings, **LIFTED[cause]))
    assert len(lifted.routes) == settings.k


@pytest.mark.parametrize("method", list(CandidateMethod))
def test_no_limit_is_blamed_where_there_is_no_other_route(method):
    world, at = written_world("s-a:10 a-t:10 a-t:11 a-x:90 x-y:5 y-z:5 z-x:5")
    found = alternatives(world, at["s"], at["t"], method=method, candidates=2)
    assert (len(found.routes), found.shortfall) == (2, ())
