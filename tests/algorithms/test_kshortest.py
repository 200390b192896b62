import gc
import itertools
import math
import random
from functools import cache

import networkx as nx
import numpy as np
import pytest

from altroutes.algorithms.kshortest.bounded_queue import BoundedQueue
from altroutes.algorithms.kshortest.deviation_tree import DeviationTree
from altroutes.algorithms.kshortest.ranking import RankingMethod, k_shortest
from altroutes.algorithms.kshortest.repairs import Repairs
from altroutes.algorithms.kshortest.spur_search import SpurSearch
from altroutes.algorithms.progress import Progress
from altroutes.algorithms.queries.trip_graph import TripGraph
from support import oracle
from support.worlds import Link, World, grid_world, random_world, written_world

SEEDS = range(240)


def ranking(world, start, end, k, method=RankingMethod.EXACT, **options):
    stops = world.stop(start), world.stop(end)
    return list(k_shortest(world.line_graph, *stops, k, method, **options))


@cache
def brute_force(seed):
    world, rng = random_world(seed), random.Random(-seed)
    start, end = world.random_stop(rng), world.random_stop(rng)
    if world.stop(start).same_place(world.stop(end)):
        return start, end, None
    return start, end, oracle.all_routes(world, start, end)


def solved_trips():
    for seed in SEEDS:
        start, end, routes = brute_force(seed)
        if routes is not None:
            yield seed, random_world(seed), start, end, routes


def test_brute_force_solves_most_of_the_random_trips():
    sizes = [len(routes) for *_, routes in solved_trips()]
    assert len(sizes) > 0.6 * len(SEEDS)
    assert sum(size > 3 for size in sizes) > 0.2 * len(SEEDS)


@pytest.mark.parametrize("method", [RankingMethod.EXACT, RankingMethod.YEN])
def test_all_routes_equal_brute_force(engine, method):
    for seed, world, start, end, expected in solved_trips():
        found = ranking(world, start, end, 10_000, method)
        assert [r.cost for r in found] == pytest.approx([cost for cost, _ in expected]), seed
        assert sorted(world.pieces(r.route()) for r in found) == sorted(r for _, r in expected), (
            seed
        )


def test_the_heuristic_gives_true_routes_in_order_and_knows_how_far_it_is_exact(engine):
    missed = 0
    for seed, world, start, end, expected in solved_trips():
        found = ranking(world, start, end, 10_000, RankingMethod.HEURISTIC)
        costs = {route: cost for cost, route in expected}
        assert [costs.pop(world.pieces(r.route())) for r in found] == [r.cost for r in found], seed
        certain = [r.cost for r in found if r.certain]
        assert certain == [cost for cost, _ in expected[: len(certain)]], seed
        assert bool(certain) == bool(expected)
        missed += bool(costs)
    assert missed


@pytest.mark.parametrize("method", list(RankingMethod))
def test_the_list_for_k_starts_the_list_for_more(engine, method):
    world = grid_world(4)
    longest = [world.pieces(r.route()) for r in ranking(world, 0, 15, 30, method)]
    for k in (1, 2, 7, 21):
        assert [world.pieces(r.route()) for r in ranking(world, 0, 15, k, method)] == longest[:k]


@pytest.mark.parametrize("method", list(RankingMethod))
def test_the_limit_on_stretch_includes_its_own_value(method):
    world, at = written_world("a-b:100 a-b:110 a-b:111")
    found = ranking(world, at["a"], at["b"], 5, method, max_stretch=1.1)
    assert [r.cost for r in found] == [100, 110]


def test_a_grid_of_five_by_five_has_8512_routes():
    costs = [r.cost for r in ranking(grid_world(5), 0, 24, 10_000)]
    assert (len(costs), costs.count(8), costs[69], costs[70]) == (8512, 70, 8, 10)


@pytest.mark.parametrize("seed", range(4))
def test_without_rules_the_costs_are_those_of_networkx(engine, seed):
    world = grid_world(9, seed, uturns=seed)
    graph = nx.DiGraph()
    for arc in range(2 * len(world.links)):
        if world.cost(arc) < math.inf:
            graph.add_edge(*world.ends(arc), weight=world.cost(arc))
    paths = itertools.islice(nx.shortest_simple_paths(graph, 30, 42, "weight"), 120)
    expected = [nx.path_weight(graph, path, "weight") for path in paths]
    assert [r.cost for r in ranking(world, 30, 42, 120)] == expected


@pytest.mark.parametrize("seed", range(6))
def test_exact_and_yen_agree_on_a_town_with_many_rules(engine, seed):
    world = grid_world(8, seed, rules=50, uturns=seed % 4, delays=seed % 2)
    exact, yen = (
        ranking(world, 18, 36, 40, method) for method in (RankingMethod.EXACT, RankingMethod.YEN)
    )
    assert [r.cost for r in exact] == [r.cost for r in yen]
    for ranked in exact:
        route = world.pieces(ranked.route())
        assert oracle.price(world, route) == ranked.cost
        assert not oracle.has_needless_loop(world, route, 18, 36)


def with_streets(world, *streets):
    """The world with more two-way links (tail, head, cost)."""
    where = {
        end: link.shape[i] for link in world.links for i, end in ((0, link.tail), (-1, link.head))
    }
    links = list(world.links)
    for tail, head, cost in streets:
        shape = [where.setdefault(end, (-100.0, -float(end))) for end in (tail, head)]
        links.append(Link(tail, head, cost, cost, shape))
    return World(links, delays=world.delays)


def checks_for_cancel(world, start, end, k):
    """A measure of the work done that does not depend on the machine."""
    checks = itertools.count()
    found = ranking(world, start, end, k, progress=Progress(cancelled=lambda: next(checks) < 0))
    return found, next(checks)


@pytest.mark.parametrize("delays", [False, True])
def test_a_town_that_cannot_be_left_again_is_not_searched_for_ever(delays):
    world = with_streets(grid_world(30, delays=delays), (1000, 1001, 1), (1001, 0, 1), (0, 1002, 1))
    world.rules = [("cost", (2 * len(world.links) - 4, 2 * len(world.links) - 2), 0)] * delays
    found, work = checks_for_cancel(world, 1000, 1002, 1000)
    assert len(found) == 1
    assert work < 20


@pytest.mark.parametrize("method", [RankingMethod.EXACT, RankingMethod.YEN])
def test_loops_that_only_shake_off_a_long_rule_are_not_tried_one_by_one(method):
    world = with_streets(
        grid_world(10), (1000, 1001, 9), (1001, 0, 9), (1001, 1002, 9), (1002, 1003, 9)
    )
    first = 2 * len(world.links) - 8
    world.rules = [("cost", (first, first + 4, first + 6), 5)]
    assert [r.cost for r in ranking(world, 1000, 1003, 10, method)] == [32]


def test_cheap_routes_stay_exact_where_most_links_are_priced_out():
    priced_out = " ".join(f"x{n}-x{n + 1}:1e12" for n in range(20))
    world, at = written_world(f"a-b:1 b-c:1 c-d:1 a-d:4 d-x0:1e12 {priced_out}")
    assert [r.cost for r in ranking(world, at["a"], at["d"], 5)] == [3, 4]


def test_a_prefix_that_cuts_the_short_way_does_not_flood_the_map():
    """Every route but the first goes round through the whole town."""
    world = with_streets(grid_world(30), (1000, 0, 1), (0, 1001, 1), (1001, 899, 500))
    found, work = checks_for_cancel(world, 1000, 1001, 1000)
    assert [r.cost for r in found] == [2] + [559] * 999
    assert work < 200


def test_the_worked_example_of_the_exact_method(monkeypatch):
    world, at = written_world("s>a:1 a>b:1 b>t:1 s>b:3 b>c:1 c>a:1 c>t:6")
    names, events = "".join(at), []
    search = SpurSearch.cheapest

    def watched(self, tree, prefix, first, steps):
        bound, suffix = search(self, tree, prefix, first, steps)
        if bound > tree.to_target[first]:
            events.append(("repair", round(tree.to_target[first]), round(bound, 3)))
        return bound, suffix

    monkeypatch.setattr(SpurSearch, "cheapest", watched)
    for ranked in k_shortest(world.line_graph, world.stop(at["s"]), world.stop(at["t"]), 4):
        passed = [names[world.ends(arc)[1]] for arc, _, _ in world.pieces(ranked.route())]
        events.append(("s" + "".join(passed), ranked.cost))
    # A repair is shown by the cost from its first node on: along the tree, and as repaired.
    assert events == [
        ("sabt", 3),
        ("sbt", 4),
        ("repair", 3, 6),
        ("repair", 3, 6),
        ("sabct", 9),
        ("repair", 2, math.inf),
        ("sbct", 10),
    ]


def test_a_dead_end_beside_the_routes_is_explored_once_and_not_for_each_route(monkeypatch):
    """The routes differ in a grid, and then all pass a side street that only leads round and
    back. It looks cheaper than most of them."""
    streets = [(35, 1000, 1), (1000, 1001, 1), (1000, 1002, 0.1), (1002, 1003, 0)]
    streets += [(n, n + 1, 0) for n in range(1003, 1040)] + [(1040, 1002, 0)]
    steps, improve = itertools.count(), Repairs.improve

    def counted(self, repair, prefix, first, reach):
        if self._trip.arc[first] == side_street:
            next(steps)
        return improve(self, repair, prefix, first, reach)

    world = with_streets(grid_world(6), *streets)
    side_street = 2 * (len(world.links) - len(streets) + 2)
    monkeypatch.setattr(Repairs, "improve", counted)
    assert len(ranking(world, 0, 1001, 2000)) == 2000
    assert 0 < next(steps) < 500


def test_the_deviation_tree_finds_the_longest_shared_beginning():
    tree = DeviationTree(np.array([0, 1, 2, 3, 9]))
    assert tree.add(np.array([0, 1, 4, 5, 9])) == (1, [2, 4])
    assert tree.add(np.array([0, 1, 4, 6, 9])) == (2, [5, 6])
    assert tree.add(np.array([0, 1, 7, 9])) == (1, [2, 4, 7])


def test_the_bounded_queue_keeps_only_what_can_still_be_wanted():
    queue = BoundedQueue(2, ceiling=100)
    assert queue.bar == 100
    for cost in (7, 3, 5):
        queue.push(cost, np.array([cost]))
    assert (queue.bar, queue.pop()[0]) == (5, 3)
    queue.push(4, np.array([4]))
    assert queue.pop()[0] == 4
    assert not queue


@pytest.mark.parametrize("method", list(RankingMethod))
def test_a_trip_leaves_nothing_for_the_cycle_collector(method):
    """That runs too seldom to keep a batch's memory bounded."""
    world = grid_world(8, 1, rules=20)
    gc.collect()
    gc.disable()
    try:
        assert len(ranking(world, 18, 36, 10, method)) == 10
        assert not [each for each in gc.get_objects() if isinstance(each, TripGraph)]
    finally:
        gc.enable()
