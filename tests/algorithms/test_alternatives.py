import itertools
import math
import random

import numpy as np
import pytest

from altroutes.algorithms.alternatives import dispersion
from altroutes.algorithms.alternatives.local_optimality import LocalOptimality
from altroutes.algorithms.alternatives.minimax import minimax
from altroutes.algorithms.alternatives.pipeline import Shortfall, find_alternatives, gather
from altroutes.algorithms.alternatives.plateaus import find_plateaus, four_queues
from altroutes.algorithms.alternatives.pool import Pool
from altroutes.algorithms.alternatives.settings import (
    CandidateMethod,
    Measure,
    OptimalityTest,
    Selection,
    Settings,
)
from altroutes.algorithms.alternatives.trees import grow_trees
from altroutes.algorithms.kshortest.ranking import k_shortest
from altroutes.algorithms.progress import SILENT
from support import oracle
from support.worlds import Link, World, grid_world, random_world, written_world

TRIPS = 60


def alternatives(world, start, end, **settings):
    return find_alternatives(
        world.line_graph, world.stop(start), world.stop(end), Settings(**settings)
    )


def random_trips(count):
    for seed in range(count):
        rng = random.Random(seed)
        world = random_world(seed, junctions=12, links=22, rules=8)
        if seed % 4 == 3:
            world = grid_world(7, seed, rules=12, uturns=seed // 4 % 4, delays=seed % 3 == 0)
        start, end = world.random_stop(rng), world.random_stop(rng)
        if not world.stop(start).same_place(world.stop(end)):
            yield seed, world, start, end


@pytest.mark.parametrize("method", list(CandidateMethod))
def test_alternatives_are_legal_free_of_loops_and_as_optimal_as_promised(engine, method):
    others = 0
    for seed, world, start, end in random_trips(TRIPS):
        alpha, stretch = [0.25, 0.5, 0.1][seed % 3], [1.5, 2.5][seed % 2]
        found = alternatives(
            world, start, end, k=5, method=method, alpha=alpha, max_stretch=stretch, candidates=20
        )
        best = oracle.cheapest_cost(world, [start, end])
        if found is None:
            assert best == math.inf, seed
            continue
        routes = [world.pieces(route) for route in found.routes]
        costs = [route.cost for route in found.routes]
        assert [oracle.price(world, route) for route in routes] == costs == sorted(costs), seed
        assert costs[0] == best and costs[-1] <= stretch * best, seed
        assert len(set(routes)) == len(routes), seed
        for route in routes:
            assert not oracle.has_needless_loop(world, route, start, end), seed
            if method in (CandidateMethod.PLATEAUS, CandidateMethod.BIDIRECTIONAL):
                assert oracle.is_locally_optimal(world, route, start, end, alpha * best), seed
        others += len(routes) - 1
    assert others > TRIPS / 3


def test_the_exact_test_agrees_with_the_definition_and_the_t_test_never_passes_wrongly():
    verdicts = set()
    for seed, world, start, end in random_trips(TRIPS):
        trees = grow_trees(world.line_graph, world.stop(start), world.stop(end), 3, SILENT)
        if trees is None:
            continue
        pool = Pool(trees, Settings(max_stretch=3))
        optimality = LocalOptimality(trees.trip, 0.4 * pool.best_cost, SILENT)
        plateaus = find_plateaus(trees, 3, 3)
        for first, last in list(zip(plateaus.first.tolist(), plateaus.last.tolist()))[:25]:
            if candidate := pool.examine(trees.via(first)):
                route = world.pieces(candidate.route)
                truth = oracle.is_locally_optimal(world, route, start, end, 0.4 * pool.best_cost)
                positions = [candidate.nodes.tolist().index(node) for node in (first, last)]
                assert optimality.around_plateau(candidate, *positions) == truth, seed
                assert (optimality.find_detour(candidate) is None) == truth, seed
                assert not (truth and trees.shows_detour(first, 0.4 * pool.best_cost)), seed
                verdicts.add((truth, optimality.t_test(candidate, *positions)))
    assert verdicts == {(True, True), (True, False), (False, False)}


def test_plateaus_are_the_longest_paths_that_both_trees_hold():
    world = grid_world(9, 3, rules=10)
    trees = grow_trees(world.line_graph, world.stop(10), world.stop(70), 9, SILENT)
    there, back = trees.forward.parent, trees.backward.parent
    expected = set()
    for first in np.flatnonzero((there >= 0) & (back >= 0)):
        if back[there[first]] != first:
            last = first
            while back[last] >= 0 and there[back[last]] == last:
                last = back[last]
            expected.add((first, last))
    plateaus = find_plateaus(trees, 9, 9)
    assert set(zip(plateaus.first, plateaus.last)) == expected != set()
    assert list(plateaus.weight) == sorted(plateaus.weight, reverse=True)


def test_a_queue_is_left_when_too_few_of_its_tries_succeed():
    strategy = four_queues(np.array([1.1] * 8 + [1.3] * 3 + [1.7]))
    order = [next(strategy)]
    while order[-1] is not None:
        order.append(strategy.send(order[-1] == 0))
    assert order == [0, 1, 2, 8, 9, 11, 3, 4, 5, 6, 10, 7, None]


def test_tests_go_on_past_the_budget_only_while_routes_are_missing():
    world = grid_world(14, 5)
    stops = world.stop(15), world.stop(180)
    spent = [gather(world.line_graph, *stops, Settings(k=k, max_tests=2)).tests for k in (2, 50)]
    assert spent == [2, 20]


def test_the_worked_example_of_the_thesis():
    world, at = written_world("s-x:2 x-t:8 x-t:9 x-t:10")
    ours = alternatives(world, at["s"], at["t"]).dissimilarity
    akgun = alternatives(world, at["s"], at["t"], measure=Measure.AKGUN).dissimilarity
    assert ours[0, 1:] == pytest.approx([0.855, 0.817], abs=5e-4)
    assert akgun[0, 1:] == pytest.approx([0.809, 0.817], abs=5e-4)


@pytest.mark.parametrize("test", list(OptimalityTest))
def test_a_small_detour_is_no_alternative(test):
    world, at = written_world("s-a:45 a-b:10 b-t:45 a-b:12")
    found = alternatives(world, at["s"], at["t"], optimality_test=test)
    assert (len(found.routes), found.quality) == (1, None)
    assert Shortfall.LOCAL_OPTIMALITY in found.shortfall


@pytest.mark.parametrize("method", list(CandidateMethod))
def test_no_two_routes_overlap_more_than_allowed(method):
    found = alternatives(grid_world(12, 2), 13, 130, k=4, method=method, max_overlap=0.6)
    assert len(found.routes) > 1
    assert found.overlap[np.triu_indices(len(found.routes), 1)].max() <= 0.6


def test_buffers_tell_parallel_streets_from_distant_roads():
    def road(cost, y):
        return Link(0, 1, cost, cost, [(0, 0), (1, y), (4999, y), (5000, 0)])

    world = World([road(100, 0), road(101, 20), road(120, 2000)])
    assert [r.cost for r in alternatives(world, 0, 1, k=2).routes] == [100, 101]
    found = alternatives(world, 0, 1, k=2, measure=Measure.BUFFERS)
    assert [r.cost for r in found.routes] == [100, 120]
    apart = alternatives(world, 0, 1, measure=Measure.BUFFERS).dissimilarity
    assert apart[0, 1] == pytest.approx(20 / 200, abs=0.01)
    assert apart[0, 2] > 0.9


def test_minimax_chooses_among_the_k_shortest_by_kubys_rule():
    world = grid_world(8, 4)
    stops = world.stop(9), world.stop(54)
    shortest = {world.pieces(r.route()) for r in k_shortest(world.line_graph, *stops, 30)}
    pool = gather(world.line_graph, *stops, Settings(method=CandidateMethod.MINIMAX, candidates=30))
    assert sorted(c.route.cost for c in pool.candidates) == sorted(
        oracle.price(world, r) for r in shortest
    )
    shared = np.array([[10, 8, 0], [8, 11, 0], [0, 0, 14]])
    picks = [minimax(shared, shared.diagonal(), beta, shared >= 0, 2) for beta in (0.25, 0.5)]
    assert picks == [[0, 1], [0, 2]]


def test_a_gateway_route_is_the_cheapest_through_one_of_its_arcs():
    world = grid_world(7, 6)
    pool = gather(
        world.line_graph, world.stop(8), world.stop(40), Settings(method=CandidateMethod.GATEWAYS)
    )
    seeds = {(arc,): world.cost(arc) for arc, _, _ in oracle.first_pieces(world, 8)}
    there = oracle.settle(world, seeds)
    through = {
        key[0]: cost + oracle.cost_of_arriving(world, oracle.settle(world, {key: 0}), 40)
        for key, cost in there.items()
    }
    assert len(pool.candidates) > 5
    for _, _, route in pool.candidates:
        assert route.cost in [through[arc] for arc, _, _ in world.pieces(route)]


def test_the_rejoin_penalty_keeps_small_detours_out():
    world, at = written_world("s-a:45 a-b:10 b-t:45 a-b:11 s-t:140")

    def second(rejoin):
        settings = Settings(
            method=CandidateMethod.ITERATIVE_PENALTY, penalty=0.3, rejoin_penalty=rejoin
        )
        return gather(
            world.line_graph, world.stop(at["s"]), world.stop(at["t"]), settings
        ).candidates[1]

    assert [second(rejoin).route.cost for rejoin in (0, 0.1)] == [101, 140]


def random_distances(rng, count):
    distance = np.triu(rng.random((count, count)), 1)
    distance[np.triu(rng.random((count, count)) < 0.3, 1)] = -math.inf
    return distance + distance.T


def test_the_best_set_equals_trying_every_set():
    rng, gains = np.random.default_rng(0), 0
    for _ in range(150):
        distance, k = random_distances(rng, rng.integers(2, 11)), rng.integers(2, 6)
        sets = (
            [0, *rest]
            for n in range(k)
            for rest in itertools.combinations(range(1, len(distance)), n)
        )
        scores = ((len(s), dispersion.quality(distance, s)) for s in sets)
        greedy = dispersion.greedy(distance, k)
        chosen, proven = dispersion.best_set(distance, k, greedy)
        score = len(chosen), dispersion.quality(distance, chosen)
        assert proven and score == max(s for s in scores if s[1] > -math.inf)
        gains += score > (len(greedy), dispersion.quality(distance, greedy))
    assert gains


def test_a_search_that_runs_out_of_steps_is_no_worse_than_greedy(monkeypatch):
    monkeypatch.setattr(dispersion, "SEARCH_STEPS", 20)
    distance = random_distances(np.random.default_rng(1), 200)
    greedy = dispersion.greedy(distance, 8)
    chosen, proven = dispersion.best_set(distance, 8, greedy)
    assert not proven and len(set(chosen)) == 8
    assert dispersion.quality(distance, chosen) >= dispersion.quality(distance, greedy)


@pytest.mark.parametrize("method", list(CandidateMethod))
def test_the_default_selection_is_never_below_greedy(method):
    world = grid_world(12, 8)
    best, greedy = (
        alternatives(world, 14, 129, k=4, method=method, selection=s)
        for s in (Selection.BEST_SET, Selection.GREEDY)
    )
    assert (len(best.routes), best.quality) >= (len(greedy.routes), greedy.quality)
