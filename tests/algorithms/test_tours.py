"""Tours on small networks with turn rules, against brute force."""

import heapq
import math
import random
from itertools import combinations, permutations

import numpy as np
import pytest

from altroutes.algorithms.hierarchy.prepared import PreparedGraph
from altroutes.algorithms.progress import SILENT
from altroutes.algorithms.queries.shortest_route import best_route
from altroutes.algorithms.tours import exact, local_search
from altroutes.algorithms.tours.further import further_tours
from altroutes.algorithms.tours.tour import Obstacle, best_tour, searched_round
from altroutes.algorithms.tours.visits import Errand, Visits, streets_of
from support import oracle
from support.worlds import grid_world, random_world, written_world


@pytest.fixture
def searched(monkeypatch):
    """Even a few tasks go to the local search, which does little work."""
    monkeypatch.setattr(exact, "MOST_TASKS", 0)
    monkeypatch.setattr(local_search, "LEAST_STEPS", 2_000)
    monkeypatch.setattr(local_search, "STEPS_PER_TASK", 2_000)


def visits_of(world, start, end, stops=(), links=(), both_sides=False, via_uturns=False):
    found = streets_of(world.turns, np.array(links, int), both_sides)
    streets = sorted({street for own in found for street in own})
    ends = world.stop(start), None if end is None else world.stop(end)
    return Visits(world.turns, Errand(*ends, list(map(world.stop, stops)), streets, via_uturns))


def solved(world, *errand, **more):
    return best_tour(world.line_graph, visits_of(world, *errand, **more))


def distinct_places(world, rng, count):
    places = {}
    for _ in range(count):
        place = world.random_stop(rng)
        if isinstance(place, tuple) and rng.random() < 0.3:
            sides = [side for side in (0, 1) if world.cost(2 * place[0] + side) < math.inf]
            place = (*place, rng.choice(sides))
        places.setdefault(world.stop(place).xy, place)
    return list(places.values())


def by_every_order(world, start, end, stops, via_uturns):
    """The most stops that one route can pass, and the least cost of that."""
    for count in range(len(stops), -1, -1):
        costs = [
            0
            if trip in ([start], [start, start])
            else oracle.cheapest_cost(world, trip, via_uturns)
            for order in permutations(stops, count)
            for trip in [[start, *order, *([] if end is None else [end])]]
        ]
        if min(costs) < math.inf:
            return count, min(costs)
    return None


def stops_case(seed):
    world, rng = random_world(seed), random.Random(seed)
    if seed % 3 == 0:
        world.no_through = frozenset(rng.sample(range(len(world.links)), 2))
    start, *stops = distinct_places(world, rng, 5)
    end = rng.choice([start, start, None, stops.pop() if stops else None])
    return world, start, end, stops, rng.random() < 0.4


@pytest.mark.parametrize("seed", range(80))
def test_a_few_stops_are_served_as_by_brute_force(seed):
    world, start, end, stops, via_uturns = stops_case(seed)
    found = solved(world, start, end, stops, via_uturns=via_uturns)
    expected = by_every_order(world, start, end, stops, via_uturns)
    if expected is None:
        assert found is None
        return
    tour = found.tour
    assert found.is_exact
    assert (len(tour.calls), tour.route.cost) == pytest.approx(expected)
    assert len(found.left_out) == len(stops) - len(tour.calls)
    costs = [call.cost for call in tour.calls]
    assert costs == sorted(costs)
    if end is None and costs:
        assert costs[-1] == pytest.approx(tour.route.cost)


def by_every_walk(world, start, end, stops, streets):
    """The most tasks that a walk between junctions can do, and the least cost of that, by a search
    over (last arcs, tasks done). A task is the set of arcs that serve it."""
    tasks = [set(street) for street in streets] + [set(oracle.through(world, s)) for s in stops]
    queue, seen, best = [(0, (), 0)], set(), {}
    while queue:
        cost, arcs, done = heapq.heappop(queue)
        if (arcs, done) in seen or cost == math.inf:
            continue
        seen.add((arcs, done))
        junction = world.ends(arcs[-1])[1] if arcs else start
        if end in (None, junction):
            best.setdefault(bin(done).count("1"), cost)
        for arc in world.leaving[junction]:
            step = oracle.turn_cost(world, (*arcs, arc)) + world.cost(arc)
            more = sum(1 << i for i, task in enumerate(tasks) if arc in task)
            heapq.heappush(queue, (cost + step, oracle.memory(world, (*arcs, arc)), done | more))
    return max(best.items(), default=None)


def streets_case(seed):
    world, rng = random_world(seed), random.Random(seed)
    links, start = rng.sample(range(len(world.links)), 4), rng.randrange(6)
    end = rng.choice([start, None, rng.randrange(6)])
    # A walk cannot end or turn round inside a link, as a tour may at a stop.
    on_links = [(link, 0.5) for link in (links[0], 0)] if world.uturns and end is not None else []
    stops = list({world.stop(place).xy: place for place in on_links}.values())
    visits = visits_of(world, start, end, stops, links, both_sides=seed % 3 == 0)
    return world, visits, by_every_walk(world, start, end, stops, visits.streets)


@pytest.mark.parametrize("seed", range(50))
def test_streets_and_stops_on_them_are_served_as_by_brute_force(seed):
    world, visits, expected = streets_case(seed)
    found = best_tour(world.line_graph, visits)
    if expected is None:
        assert found is None
        return
    tour = found.tour
    assert (len(tour.calls) + tour.serves.sum(), tour.route.cost) == pytest.approx(expected)
    assert oracle.price(world, world.pieces(tour.route)) == pytest.approx(tour.route.cost)


@pytest.mark.parametrize("seed", range(30))
def test_the_local_search_gives_legal_tours_whatever_cannot_be_reached(seed, searched):
    world, visits, expected = streets_case(seed)
    found = best_tour(world.line_graph, visits)
    assert (found is None) == (expected is None)
    if found:
        tour = found.tour
        assert oracle.price(world, world.pieces(tour.route)) == pytest.approx(tour.route.cost)
        assert len(tour.calls) + tour.serves.sum() >= len(found.order)
        assert len(found.order) + len(found.left_out) == len(visits.places) - 1


@pytest.mark.parametrize("seed", range(4))
def test_the_local_search_comes_within_2_percent_of_the_optimum(seed, monkeypatch):
    world, rng = grid_world(7, seed, rules=15, delays=True), random.Random(seed)
    visits = visits_of(world, 24, 24, distinct_places(world, rng, 9), rng.sample(range(60), 3))
    optimum = best_tour(world.line_graph, visits)
    monkeypatch.setattr(exact, "MOST_TASKS", 0)
    monkeypatch.setattr(local_search, "STEPS_PER_TASK", 10_000)
    monkeypatch.setattr(local_search, "LEAST_STEPS", 0)
    found = best_tour(world.line_graph, visits)
    assert optimum.is_exact
    assert not found.is_exact
    assert found.left_out == optimum.left_out
    assert 1 - 1e-9 <= found.tour.route.cost / optimum.tour.route.cost <= 1.02


@pytest.mark.parametrize("priced_out", [100, 1e12, np.inf])
def test_a_planted_round_is_found_among_asymmetric_costs(searched, priced_out):
    rng = np.random.RandomState(1)
    table, planted = rng.randint(20, 100, (25, 25)).astype(np.float32), rng.permutation(25)
    table[table > 85] = priced_out
    table[planted, np.roll(planted, -1)] = 10
    np.fill_diagonal(table, np.inf)
    found = searched_round(table.copy(), np.arange(26), np.arange(25))
    assert table[found[:-1], found[1:]].sum() == 250


def test_stops_on_the_junctions_of_a_complete_graph_take_the_planted_round(searched):
    rng, names = random.Random(1), "ahcfkbjdlgie"
    planted = set(zip(names, names[1:] + names[0]))
    costs = {
        pair: 10 if pair in planted else rng.randint(11, 19) for pair in permutations(names, 2)
    }
    world, at = written_world(" ".join(f"{a}>{b}:{cost}" for (a, b), cost in costs.items()))
    found = solved(world, at["a"], at["a"], [at[name] for name in sorted(names)])
    assert found.tour.route.cost == pytest.approx(120)


def test_every_street_of_a_grid_takes_the_postmans_optimum(searched):
    """Of 60 streets in a 6 × 6 grid, 8 are driven again to pair the 16 odd junctions."""
    tour = solved(grid_world(6), 0, 0, links=range(60)).tour
    assert tour.serves.sum() == 60
    assert 68 <= tour.route.cost <= 68 * 1.05


def test_a_hierarchy_changes_no_tour_and_via_points_give_the_same_cost(searched):
    world = grid_world(8, 5, rules=20, delays=True)
    stops = distinct_places(world, random.Random(5), 20)
    visits = visits_of(world, 27, 27, stops)
    graphs = world.line_graph, PreparedGraph.of(world.line_graph)
    plain, prepared = (best_tour(graph, visits, SILENT).tour for graph in graphs)
    assert world.pieces(plain.route) == world.pieces(prepared.route)
    trip = [27, *(stops[call.stop] for call in plain.calls), 27]
    by_vias = best_route(world.line_graph, list(map(world.stop, trip)))
    assert by_vias.cost == pytest.approx(plain.route.cost)


def test_a_street_counts_only_when_driven_from_end_to_end():
    world, _ = written_world("a>b:10 b>a:1")
    tour = solved(world, (0, 0.25), None, [(0, 0.5)], [0]).tour
    assert tour.route.cost == pytest.approx(7.5 + 1 + 10)
    assert tour.serves.tolist() == [False, False, True]


def test_stops_at_one_place_share_a_visit_and_those_at_the_start_come_first():
    world, at = written_world("a-b:1 b-c:2")
    tour = solved(world, at["a"], None, [at["c"], at["a"], at["c"], at["b"]]).tour
    assert [call[:2] for call in tour.calls] == [(1, 0), (3, 1), (0, 3), (2, 3)]


@pytest.mark.parametrize("is_exact", [True, False])
def test_what_is_left_out_has_its_obstacle_and_the_fuller_trap_is_served(is_exact, request):
    if not is_exact:
        request.getfixturevalue("searched")
    world, at = written_world("s-a:1 a>t:1 a>u:5 u>v:1 w>a:1")
    stops = [at[name] for name in "atuvw"]
    assert solved(world, at["s"], None, stops).left_out == {
        2: Obstacle.OTHER_TASKS,
        5: Obstacle.NO_WAY_IN,
    }
    assert solved(world, at["s"], at["v"], stops).left_out[2] == Obstacle.NO_WAY_OUT


@pytest.mark.parametrize("prepared", [False, True])
def test_further_tours_are_legal_keep_the_stretch_and_take_other_roads(prepared):
    world = grid_world(10, 3, rules=15)
    graph = PreparedGraph.of(world.line_graph) if prepared else world.line_graph
    visits = visits_of(world, 11, 11, [17, 88, 72], [90])
    best = best_tour(graph, visits)
    tours = [best.tour, *further_tours(graph, visits, best, 2, 1.4)]
    assert len(tours) == 3
    for tour in tours:
        assert oracle.price(world, world.pieces(tour.route)) == pytest.approx(tour.route.cost)
        assert 1 <= tour.route.cost / best.tour.route.cost <= 1.4
        assert (len(tour.calls), tour.serves.sum()) == (3, 1)
    links = [{arc >> 1 for arc, _, _ in world.pieces(tour.route)} for tour in tours]
    assert all(len(a & b) < 0.75 * len(a) for a, b in combinations(links, 2))
    assert further_tours(graph, visits, best, 2, 1.0) == []
