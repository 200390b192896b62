"""The k shortest locally optimal routes."""

import itertools
import random
from functools import cache
from unittest.mock import patch

import pytest

from altroutes.algorithms.errors import Cancelled
from altroutes.algorithms.kshortest import locally_optimal
from altroutes.algorithms.kshortest.locally_optimal import TooMuchWork
from altroutes.algorithms.kshortest.ranking import k_shortest
from altroutes.algorithms.progress import Progress
from support import oracle
from support.worlds import Link, World, grid_world, random_world, written_world


@pytest.fixture
def prefixes(monkeypatch):
    """The search over prefixes takes over after the best route. Small networks would otherwise
    never get past the filter on the plain ranking."""
    monkeypatch.setattr(locally_optimal, "FIRST_REJECTS", -1)
    monkeypatch.setattr(locally_optimal, "REJECTS_PER_ROUTE", 0)


def ranked(world, start, end, k, alpha, **options):
    stops = world.stop(start), world.stop(end)
    return k_shortest(world.line_graph, *stops, k, alpha=alpha, **options)


def routes(world, *arguments, **options):
    return [(r.cost, world.pieces(r.route())) for r in ranked(world, *arguments, **options)]


def passing(world, start, end, alpha, candidates):
    threshold = alpha * candidates[0][0] if candidates else 0
    return [
        (cost, route)
        for cost, route in candidates
        if oracle.is_locally_optimal(world, route, start, end, threshold)
    ]


def assert_same(found, expected, case):
    assert [cost for cost, _ in found] == pytest.approx([cost for cost, _ in expected]), case
    assert sorted(route for _, route in found) == sorted(route for _, route in expected), case


@cache
def brute_force(seed):
    """The trip, and for each α the routes; none where there are too many to list."""
    world, rng = random_world(seed), random.Random(-seed)
    start, end = world.random_stop(rng), world.random_stop(rng)
    if world.stop(start).same_place(world.stop(end)):
        return start, end, {}
    every = oracle.all_routes(world, start, end, most=600)
    alphas = () if every is None else (0.25, 0.5, 1)
    return start, end, {alpha: passing(world, start, end, alpha, every) for alpha in alphas}


def test_all_routes_equal_brute_force(engine, prefixes):
    thinned = 0
    for seed in range(150):
        world, (start, end, by_alpha) = random_world(seed), brute_force(seed)
        for alpha, expected in by_alpha.items():
            assert_same(routes(world, start, end, 10_000, alpha), expected, (seed, alpha))
        thinned += len({len(expected) for expected in by_alpha.values()}) > 1
    assert thinned > 12


@cache
def filtered_ranking(seed):
    """A town with routes of many sections. Every third has costs of 0 to 4, and so many ties."""
    world = grid_world(7, seed, rules=25, uturns=seed % 4, delays=seed % 4 == 1)
    if seed % 3 == 0:
        for link in world.links:
            link.forward, link.backward = (
                cost // 10 if cost < 100 else cost for cost in (link.forward, link.backward)
            )
    start, end = min(world.leaving), max(world.leaving)
    alpha, plain = (0.15, 0.25, 0.4, 0.6)[seed // 2 % 4], routes(world, start, end, 100, 0)
    whole = [(cost, route) for cost, route in plain if cost < plain[-1][0]]
    # The oracle would grow the same trees again for every route.
    settle = oracle.settle
    tree = cache(lambda seeds: settle(world, dict(seeds)))

    def shifted(_, seeds, limit):
        least = min(seeds.values())
        costs = tree(tuple((key, cost - least) for key, cost in seeds.items()))
        return {key: cost + least for key, cost in costs.items()}

    with patch.object(oracle, "settle", shifted):
        return world, start, end, alpha, passing(world, start, end, alpha, whole)


@pytest.mark.parametrize("rejects", [-1, 5, 1000])
def test_in_a_town_it_equals_the_plain_ranking_filtered_by_the_definition(monkeypatch, rejects):
    monkeypatch.setattr(locally_optimal, "FIRST_REJECTS", rejects)
    monkeypatch.setattr(locally_optimal, "REJECTS_PER_ROUTE", 0)
    sizes = []
    for seed in range(8):
        world, start, end, alpha, expected = filtered_ranking(seed)
        if expected:
            stretch = expected[-1][0] / expected[0][0]
            found = routes(world, start, end, 1000, alpha, max_stretch=stretch)
            assert_same(found, expected, seed)
            sizes.append(len(expected))
    assert sum(3 < size < 100 for size in sizes) >= 4


def test_a_side_street_is_no_route_of_its_own_but_a_bypass_is():
    world, at = written_world("s-a:40 a-b:20 b-t:40 a-x:11 x-b:11 s-y:60 y-t:60")
    for alpha, costs in ((0, [100, 102, 120]), (0.25, [100, 120])):
        assert [r.cost for r in ranked(world, at["s"], at["t"], 9, alpha)] == costs


def test_the_list_for_k_starts_the_list_for_more(engine, prefixes):
    world = grid_world(6)
    longest = routes(world, 0, 35, 30, 0.3)
    for k in (1, 7, 21):
        assert routes(world, 0, 35, k, 0.3) == longest[:k]


def test_countless_ties_are_not_all_listed_first(prefixes):
    assert [r.cost for r in ranked(grid_world(40), 0, 1599, 20, 1)] == [78] * 20


def test_at_the_limit_on_work_the_routes_so_far_are_exact(monkeypatch, prefixes):
    world, found = grid_world(12, 1, rules=20), []
    whole = routes(world, 0, 143, 100, 0.2)
    monkeypatch.setattr(locally_optimal, "MOST_WORK", 8000)
    with pytest.raises(TooMuchWork) as stop:
        for each in ranked(world, 0, 143, 100, 0.2):
            found.append((each.cost, world.pieces(each.route())))
    assert 1 < len(found) < len(whole)
    assert found == whole[: len(found)]
    assert found[-1][0] - 1e-6 <= stop.value.stretch * whole[0][0] <= whole[len(found)][0] + 1e-6


def test_a_trip_with_few_routes_ends_without_reaching_the_limit(monkeypatch):
    """Prefixes could go out into the town, though every way back closes a needless loop."""
    streets = [(1000, 1001), (1001, 1002), (1001, 0)]
    where = {0: (0, 0), 1000: (-200, 0), 1001: (-100, 0), 1002: (-100, 100)}
    estate = [Link(a, b, 1, 1, [where[a], where[b]]) for a, b in streets]
    monkeypatch.setattr(locally_optimal, "MOST_WORK", 100_000)
    world = World(grid_world(12).links + estate)
    assert [r.cost for r in ranked(world, 1000, 1002, 10, 0.25)] == [2]


def test_progress_only_rises_and_cancel_stops_the_search(prefixes):
    world, shown = grid_world(12, 1), []
    routes(world, 0, 143, 50, 0.2, progress=Progress(shown.append))
    assert len(shown) > 50
    assert shown == sorted(shown)
    checks = itertools.count()
    with pytest.raises(Cancelled):
        routes(world, 0, 143, 50, 0.2, progress=Progress(cancelled=lambda: next(checks) > 20))
