import math
import random

import networkx as nx
import numpy as np
import pytest

from altroutes.algorithms.diagnostics.connectivity import Cause, Diagnosis, JunctionGraph
from altroutes.algorithms.many_to_many.matrix import cost_rows
from altroutes.algorithms.queries.service_area import service_area
from support import oracle
from support.worlds import random_world, written_world


def expected_cost(world, start, end):
    if world.stop(start).same_place(world.stop(end)):
        return 0
    return oracle.cheapest_cost(world, [start, end])


@pytest.mark.parametrize("max_cost", [math.inf, 6])
def test_the_matrix_holds_the_cheapest_costs(engine, max_cost):
    for seed in range(40):
        world, rng = random_world(seed, junctions=16, links=22, rules=9), random.Random(seed)
        places = [world.random_stop(rng) for _ in range(2 + seed % 3)]
        stops = [world.stop(place) for place in places]
        expected = np.array([[expected_cost(world, a, b) for b in places] for a in places], float)
        expected[expected > max_cost] = math.inf
        assert np.array_equal(
            list(cost_rows(world.line_graph, stops, stops, max_cost)), expected
        ), seed


@pytest.mark.parametrize("towards", [False, True])
def test_a_service_area_holds_each_point_within_the_cost_once(engine, towards):
    for seed in range(25):
        world = random_world(seed, junctions=10, links=13, rules=7)
        centre = world.random_stop(random.Random(seed))
        area = service_area(world.line_graph, world.stop(centre), 7, towards)
        for link in range(len(world.links)):
            if len(oracle.through(world, (link, 0.5))) > 2:
                continue  # a stop there would be on two links at once
            for fraction in (0.13, 0.61):
                trip = [centre, (link, fraction)][:: -1 if towards else 1]
                costs = [
                    low + (high - low) * (at - enter) / (leave - enter)
                    for arc, enter, leave, low, high in zip(*area)
                    if arc >> 1 == link and enter < (at := abs((arc & 1) - fraction)) < leave
                ]
                expected = oracle.cheapest_cost(world, trip)
                assert costs == pytest.approx([expected] * (expected <= 7)), seed


def test_strong_parts_are_those_of_networkx(engine):
    for seed in range(30):
        world = random_world(seed, junctions=14, links=16)
        network, is_open = world.turns.network, world.turns.costs.open
        graph = nx.DiGraph(
            list(zip(network.tail[is_open].tolist(), network.head[is_open].tolist()))
        )
        parts = JunctionGraph(network, is_open).parts
        for part in nx.strongly_connected_components(graph):
            assert set(np.flatnonzero(parts == parts[min(part)])) == part


def test_the_cause_of_a_missing_route():
    world, at = written_world("a-b:1 c>b:1 b-d:1 b-e:1 x-y:1", "ban a b e")
    costs = world.turns.costs
    diagnosis = Diagnosis(world.turns.network, costs, costs.closing(np.array([4, 5])))
    causes = [diagnosis.cause(world.stop(at["a"]), world.stop(at[end])) for end in "xcde"]
    assert causes == [Cause.NOT_CONNECTED, Cause.ONE_WAY, Cause.BARRIERS, Cause.TURN_RULES]
