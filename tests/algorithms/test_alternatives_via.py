"""Alternatives through via points, against the definitions applied literally."""

import itertools
import math
import random

from pytest import approx

from altroutes.algorithms.alternatives.settings import (
    CandidateMethod,
    Selection,
    Settings,
    Shortfall,
)
from altroutes.algorithms.alternatives.via_points import alternatives_through
from altroutes.algorithms.queries.shortest_route import Unreachable
from support import oracle
from support.worlds import grid_world, random_world, written_world


def through(world, places, via_uturns=False, **settings):
    stops = [world.stop(place) for place in places]
    return alternatives_through(
        world.line_graph, stops, Settings(via_uturns=via_uturns, **settings)
    )


def random_trips(count, **size):
    for seed in range(count):
        rng, world = random.Random(seed), random_world(seed, **size)
        places = [world.random_stop(rng) for _ in range(3 + seed % 3 // 2)]
        stops = [world.stop(place) for place in places]
        if not any(a.same_place(b) for a, b in zip(stops, stops[1:])):
            yield seed, world, places


def legs_of(world, route, places):
    """Cut where the route first comes to each via point. Fails if it never does."""
    legs, rest = [], list(route)
    for place in places[1:-1]:
        inside = oracle.through(world, place)
        ats = [1 if world.ends(arc)[1] == place else inside.get(arc, -1) for arc, _, _ in rest]
        i = next(i for i, (_, enter, leave) in enumerate(rest) if enter < ats[i] <= leave)
        arc, enter, leave = rest[i]
        legs.append((*rest[:i], (arc, enter, ats[i])))
        rest = [(arc, ats[i], leave)] * (ats[i] < leave) + rest[i + 1 :]
    return [*legs, tuple(rest)]


def drive(world, legs, via_uturns):
    """The cost of these legs in a row, infinite if they are not legal; and their pieces."""
    cost, pieces, arcs = 0, [], ()
    for leg in legs:
        for i, (arc, enter, leave) in enumerate(leg):
            cost += world.cost(arc) * (leave - enter)
            if pieces and enter > 0 and arc == arcs[-1]:
                pieces[-1] = (arc, pieces[-1][1], leave)
                continue
            if pieces and enter > 0:
                may = (via_uturns or world.uturns == 0) and oracle.is_retrace(world, arcs[-1], arc)
                bound = oracle.is_bound(world, oracle.memory(world, arcs))
                cost, arcs = cost if may and not bound else math.inf, ()
            elif pieces:
                assert world.ends(arcs[-1])[1] == world.ends(arc)[0]
            arcs += (arc,)
            cost += oracle.turn_cost(world, arcs, via_uturns and i == 0)
            pieces.append((arc, enter, leave))
    return cost, tuple(pieces)


def has_needless_loop(world, legs, places, via_uturns):
    cost = drive(world, legs, via_uturns)[0]
    return any(
        drive(world, [*legs[:i], cut, *legs[i + 1 :]], via_uturns)[0] <= cost + 1e-9
        for i, leg in enumerate(legs)
        for cut in oracle.cuts(world, leg, places[i], places[i + 1])
    )


def test_routes_pass_the_via_points_legally_and_the_first_is_the_best(engine):
    others = 0
    for seed, world, places in random_trips(40, junctions=9, links=17, rules=8):
        turn_round, method = seed % 7 < 3, CandidateMethod(seed // 2 % 5)
        found = through(world, places, turn_round, k=6, method=method, max_stretch=2, candidates=8)
        best = oracle.cheapest_cost(world, places, turn_round)
        if isinstance(found, Unreachable):
            assert best == math.inf, seed
            continue
        routes = [world.pieces(route) for route in found.routes]
        costs = [route.cost for route in found.routes]
        assert costs == sorted(costs) and costs[0] == best and costs[-1] <= 2 * best, seed
        assert len(set(routes)) == len(routes), seed
        for route, cost in zip(routes[1:], costs[1:]):
            legs = legs_of(world, route, places)
            assert drive(world, legs, turn_round) == (cost, route), seed
            assert not has_needless_loop(world, legs, places, turn_round), seed
        others += len(routes) - 1
    assert others > 40


def test_every_legal_joining_of_the_legs_routes_is_a_candidate():
    compared = 0
    for seed, world, places in random_trips(90, junctions=5, links=7, rules=4):
        turn_round = seed % 7 < 3
        best = oracle.cheapest_cost(world, places, turn_round)
        ways = [oracle.all_routes(world, *ends) for ends in zip(places, places[1:])]
        if not 0 < best < math.inf or None in ways or math.prod(map(len, ways)) > 16:
            continue
        found = through(
            world, places, turn_round, k=50, method=CandidateMethod.MINIMAX, max_stretch=math.inf,
            selection=Selection.GREEDY,
        )  # fmt: skip
        expected = set()
        for legs in itertools.product(*([route for _, route in own] for own in ways)):
            cost, route = drive(world, legs, turn_round)
            if cost < math.inf and not has_needless_loop(world, legs, places, turn_round):
                expected.add(route)
        assert expected <= {world.pieces(route) for route in found.routes}, seed
        compared += len(expected)
    assert compared > 80


def test_a_ban_across_the_via_point_holds():
    world, at = written_world("s>a:5 a>v:5 s>v:12 v>b:5 b>t:5 v>t:13", "ban a v b t")
    found = through(world, [at[name] for name in "svt"], k=4)
    assert [route.cost for route in found.routes] == [22, 23, 25]


def test_a_leg_has_alternatives_where_the_best_route_must_drive_on_past_the_via_point():
    # From the via point inside s-a, the leg's own best way to t would be back through s.
    world, at = written_world("s-a:20 s-t:10 a-t:100 a-t:110")
    found = through(world, [at["s"], (0, 0.5), at["t"]])
    assert [route.cost for route in found.routes] == [120, 130]


def test_stretch_and_overlap_are_those_of_the_whole_route():
    world, at = written_world("s>v:10 s>v:20 v>t:100 v>a:70 a>t:75")
    places = [at[name] for name in "svt"]
    found = through(world, places, k=4)
    assert [route.cost for route in found.routes] == [110, 120, 155, 165]
    assert found.overlap[0, 1:] == approx([100 / 110, 10 / 110, 0])
    found = through(world, places, k=4, max_stretch=1.45)
    assert (len(found.routes), found.shortfall) == (3, (Shortfall.STRETCH,))
    found = through(world, places, k=4, selection=Selection.CHEAPEST_FIRST)
    assert [route.cost for route in found.routes] == [110, 155]
    assert found.shortfall == (Shortfall.OVERLAP,)


def test_with_many_via_points_routes_still_differ_on_most_legs():
    world, at = written_world(" ".join(f"{n}>{n + 1}:{c}" for n in range(8) for c in (10, 11, 12)))
    found = through(world, [at[str(n)] for n in range(9)], max_overlap=0.3)
    assert len(found.routes) == 3 and found.overlap[[0, 0, 1], [1, 2, 2]].max() <= 0.3


def test_a_via_point_at_a_stop_changes_nothing_and_a_round_trip_has_alternatives():
    world = grid_world(7, 6)
    plain, repeated = (through(world, places).routes for places in ([8, 40], [8, 8, 40, 40]))
    assert list(map(world.pieces, plain)) == list(map(world.pieces, repeated))
    assert [route.cost for route in through(world, [8, 8, 8]).routes] == [0]
    assert len(through(world, [8, 40, 8]).routes) == 3
