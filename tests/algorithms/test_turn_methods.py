import math
import random

import numpy as np
import pytest

from altroutes.algorithms.queries.shortest_route import Unreachable, best_route
from altroutes.algorithms.turn_methods.direct import DirectMethod
from altroutes.algorithms.turn_methods.guideline import TurnMethod, TurnShares
from altroutes.algorithms.turn_methods.line_graph import LineGraph
from altroutes.algorithms.turn_methods.node_splitting import SplitGraph
from support import oracle
from support.worlds import World, grid_world, random_world, written_world

METHODS = [DirectMethod, LineGraph, SplitGraph]
SEEDS = range(160)


def cost_of(found):
    return math.inf if isinstance(found, Unreachable) else found.cost


def random_stops(world, seed, count):
    """No two in a row are the same place."""
    rng = random.Random(-seed)
    stops = [world.random_stop(rng)]
    while len(stops) < count:
        stop = world.random_stop(rng)
        if not world.stop(stop).same_place(world.stop(stops[-1])):
            stops.append(stop)
    return stops


@pytest.mark.parametrize("method", METHODS)
def test_the_best_route_is_the_cheapest_legal_one_and_has_no_needless_loop(engine, method):
    for seed in SEEDS:
        world = random_world(seed, junctions=9, links=14, rules=9)
        stops = random_stops(world, seed, 2)
        found = best_route(method(world.turns), [world.stop(stop) for stop in stops])
        assert cost_of(found) == oracle.cheapest_cost(world, stops), seed
        if not isinstance(found, Unreachable):
            assert oracle.price(world, world.pieces(found)) == found.cost, seed
            assert not oracle.has_needless_loop(world, world.pieces(found), *stops), seed


@pytest.mark.parametrize("method", METHODS)
def test_via_points_keep_the_turn_state(engine, method):
    for seed in SEEDS:
        world = random_world(seed, junctions=12, links=18, rules=9)
        stops, via_uturns = random_stops(world, seed, 3 + seed % 2), seed % 3 == 0
        found = best_route(method(world.turns), [world.stop(stop) for stop in stops], via_uturns)
        assert cost_of(found) == oracle.cheapest_cost(world, stops, via_uturns), seed


def test_one_move_is_judged_as_many_are():
    for seed in range(60):
        turns = random_world(seed, rules=10).turns
        states = turns.arriving[1]
        origin, steps = turns.from_states(states)
        legal = steps.legal
        assert list(zip(states[origin[legal]], steps.state[legal], steps.cost[legal])) == [
            (state, *step) for state in states.tolist() for step in turns.onward(state)
        ]


def test_the_order_of_rules_does_not_matter():
    for seed in range(30):
        world = random_world(seed, rules=12)
        backwards = World(world.links, world.rules[::-1], world.uturns, world.delays)
        for ours, theirs in zip(world.line_graph.graph.views, backwards.line_graph.graph.views):
            assert np.array_equal(ours, theirs)


def test_only_junctions_with_a_restriction_are_split():
    world, _ = written_world("a-b:1 b-c:1 b-d:1", "ban a b c", uturns=0)
    assert len(SplitGraph(world.turns).graph) == 3 + 3 + 3


def test_the_guideline_and_our_choice():
    few_bans = TurnShares.of(grid_world(10, 1, rules=3, uturns=0).turns)
    assert few_bans.our_choice == TurnMethod.NODE_SPLITTING
    assert TurnShares.of(grid_world(10).turns).our_choice == TurnMethod.LINE_GRAPH
    thesis = [
        TurnShares(*shares, 0).thesis_choice
        for shares in [(0.04, 0), (0.05, 0), (0, 0.25), (0, 0.26)]
    ]
    assert thesis == [3, 1, 1, 2]
