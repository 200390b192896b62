"""No through traffic and the side of the street, in every query, against brute force."""

import math
import random
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from altroutes.algorithms.alternatives.settings import Settings
from altroutes.algorithms.alternatives.via_points import alternatives_through
from altroutes.algorithms.hierarchy.prepared import PreparedGraph
from altroutes.algorithms.hierarchy.reuse import reuse_hierarchy
from altroutes.algorithms.kshortest.ranking import RankingMethod, k_shortest
from altroutes.algorithms.many_to_many.matrix import cost_rows
from altroutes.algorithms.progress import SILENT
from altroutes.algorithms.queries.service_area import service_area
from altroutes.algorithms.queries.shortest_route import Unreachable, best_route
from altroutes.algorithms.turn_methods.direct import DirectMethod
from altroutes.algorithms.turn_methods.line_graph import LineGraph
from altroutes.algorithms.turn_methods.node_splitting import SplitGraph
from altroutes.algorithms.turns.turns import Turns
from support import oracle
from support.worlds import grid_world, random_world


@cache
def case(seed, stops=2, junctions=7, links=11):
    """A third of the links are local, and half the stops inside a link are on one side of it."""
    rng = random.Random(seed)
    world = random_world(seed, junctions, links, rules=5 * (seed % 3 > 0))
    world = replace(world, no_through=frozenset(i for i in range(links) if rng.random() < 0.35))
    places = []
    while len(places) < stops:
        place = world.random_stop(rng)
        if isinstance(place, tuple) and rng.random() < 0.5:
            place = (*place, rng.randrange(2))
        if not places or not is_same_spot(world, place, places[-1]):
            places.append(place)
    return world, places, [world.stop(place) for place in places]


def is_same_spot(world, *places):
    first, second = (replace(world.stop(place), wrong_side=frozenset()) for place in places)
    return first.same_place(second)


def cost_of(found):
    return math.inf if isinstance(found, Unreachable) else found.cost


def prepared(turns):
    return PreparedGraph.of(LineGraph(turns), SILENT, math.inf)


@pytest.mark.parametrize("method", [DirectMethod, LineGraph, SplitGraph, prepared])
def test_the_best_route_through_any_stops(method):
    changed = 0
    for seed in range(90):
        (world, places, stops), turns_round = case(seed, 2 + seed % 3), seed % 5 == 0
        expected = oracle.cheapest_cost(world, places, turns_round)
        assert cost_of(best_route(method(world.turns), stops, turns_round)) == expected, seed
        free = replace(world, no_through=frozenset())
        changed += expected != oracle.cheapest_cost(free, places, turns_round)
    assert changed > 15


@pytest.mark.parametrize("method", [RankingMethod.EXACT, RankingMethod.YEN])
def test_all_routes(engine, method):
    solved = 0
    for seed in range(60):
        world, _, stops = case(seed, 2, 6, 9)
        if (expected := all_routes(seed)) is None:
            continue
        found = list(k_shortest(world.line_graph, *stops, 10_000, method))
        assert [r.cost for r in found] == pytest.approx([cost for cost, _ in expected]), seed
        assert sorted(world.pieces(r.route()) for r in found) == sorted(r for _, r in expected)
        solved += len(expected) > 1
    assert solved > 15


@cache
def all_routes(seed):
    world, places, _ = case(seed, 2, 6, 9)
    return oracle.all_routes(world, *places)


def test_the_matrix():
    for seed in range(40):
        world, places, stops = case(seed, 3)
        for graph in (world.line_graph, prepared(world.turns)):
            (row,) = cost_rows(graph, stops[1:2], stops[::2])
            assert row.tolist() == [
                oracle.cheapest_cost(world, [places[1], p]) for p in places[::2]
            ]


@pytest.mark.parametrize("towards", [False, True])
def test_service_areas(towards):
    for seed in range(25):
        world, (centre, _), (stop, _) = case(seed)
        area = service_area(world.line_graph, stop, 9, towards)
        for link in range(len(world.links)):
            if len(oracle.through(world, (link, 0.5))) > 2:
                continue  # a stop there would be on two links at once
            for fraction in (0.13, 0.61):
                costs = [
                    low + (high - low) * (at - enter) / (leave - enter)
                    for arc, enter, leave, low, high in zip(*area)
                    if arc >> 1 == link and enter < (at := abs((arc & 1) - fraction)) < leave
                ]
                expected = oracle.cheapest_cost(
                    world, [centre, (link, fraction)][:: 1 - 2 * towards]
                )
                assert costs == pytest.approx([expected] * (expected <= 9)), seed


def test_alternatives_are_legal_on_every_leg():
    several = 0
    for seed in range(80):
        world, places, stops = case(seed, 2 + seed % 2)
        settings = Settings(k=4, alpha=0.05, max_stretch=4, pruning=4)
        found = alternatives_through(world.line_graph, stops, settings)
        best = found if isinstance(found, Unreachable) else found.routes[0]
        assert cost_of(best) == oracle.cheapest_cost(world, places), seed
        for route in getattr(found, "routes", ())[1:]:
            several += 1
            assert any(
                all(oracle.runs(world, [arc for arc, _, _ in leg]) in "LOL" for leg in legs)
                for legs in ways_to_split(world, world.pieces(route), places[1:-1])
            ), seed
            assert route.cost < math.inf
    assert several > 15


def ways_to_split(world, pieces, vias):
    if not vias:
        yield [pieces]
    for via in vias:
        for i, (arc, enter, leave) in enumerate(pieces):
            if world.ends(arc)[1] == via and leave == 1:
                yield [pieces[: i + 1], pieces[i + 1 :]]
            elif enter < oracle.through(world, via).get(arc, -1) <= leave:
                yield [pieces[: i + 1], pieces[i:]]


def test_a_closure_still_borrows_the_hierarchy():
    world = replace(grid_world(8, 3), no_through=frozenset(range(0, 100, 4)))
    base = world.turns
    costs = base.costs.closing(np.array([10, 11]))
    closed = Turns(base.network, costs, rounding=base.rounding)
    borrowed = reuse_hierarchy(LineGraph(closed), prepared(base))
    stops = [world.stop(9), world.stop(54)]
    assert cost_of(best_route(borrowed, stops)) == cost_of(best_route(LineGraph(closed), stops))
