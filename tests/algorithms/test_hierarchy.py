"""Answers do not depend on the hierarchy, on SciPy, on windows or on the turn method."""

import math
import random
from dataclasses import replace

import networkx as nx
import numpy as np
import pytest

from altroutes.algorithms.alternatives.pipeline import find_alternatives
from altroutes.algorithms.alternatives.settings import CandidateMethod, Settings
from altroutes.algorithms.errors import Cancelled
from altroutes.algorithms.graph import compiled, window
from altroutes.algorithms.graph.digraph import Digraph
from altroutes.algorithms.graph.hierarchy import LazyCosts
from altroutes.algorithms.hierarchy import a_star, contraction, rphast, witnesses
from altroutes.algorithms.hierarchy.prepared import PreparedGraph
from altroutes.algorithms.hierarchy.reuse import reuse_hierarchy
from altroutes.algorithms.kshortest.ranking import k_shortest
from altroutes.algorithms.many_to_many.matrix import cost_rows
from altroutes.algorithms.many_to_many.nearest import nearest_ends
from altroutes.algorithms.progress import SILENT, Progress
from altroutes.algorithms.queries.shortest_route import Unreachable, best_route
from altroutes.algorithms.turn_methods.direct import DirectMethod
from altroutes.algorithms.turn_methods.line_graph import LineGraph
from altroutes.algorithms.turn_methods.node_splitting import SplitGraph
from altroutes.algorithms.turns.rules import ArcRule, Kind
from altroutes.algorithms.turns.turns import Turns
from support import oracle
from support.worlds import Link, World, add_random_rules, grid_world, random_world, written_world


def awkward_world(seed):
    """Long rules, zero costs and an island; or a grid full of ties. Half have costs in tenths,
    whose float sums depend on their order."""
    if seed % 3:
        world = random_world(seed, junctions=24, links=36, rules=14)
        world.links.append(Link(24, 25, 1, 1, [(2000, 0), (2000, 50)]))
    else:
        world = grid_world(6, rules=seed % 7, uturns=seed % 4)
    scale = 0.1 if seed % 2 else 1
    links = [
        replace(k, forward=k.forward * scale, backward=k.backward * scale) for k in world.links
    ]
    return World(links, world.rules, world.uturns, world.delays)


def stops_in(world, seed, count):
    rng = random.Random(seed)
    return [world.stop(world.random_stop(rng)) for _ in range(count)]


def spelled(route):
    if isinstance(route, Unreachable):
        return route
    return route.cost, route.states.tolist(), route.enter.tolist(), route.leave.tolist()


def routes(searcher, stops):
    trips = [stops[:2], stops[2:4], stops[4:6], stops[1:4], stops[2:]]
    return [spelled(best_route(searcher, trip, len(trip) == 3)) for trip in trips]


def answers(graph, stops):
    method = (CandidateMethod.PLATEAUS, CandidateMethod.BIDIRECTIONAL)[len(graph.graph) % 2]
    found = find_alternatives(graph, *stops[2:4], Settings(method=method, alpha=0.6))
    return (
        routes(graph, stops),
        [spelled(ranked.route()) for ranked in k_shortest(graph, *stops[:2], 8)],
        found and ([spelled(route) for route in found.routes], found.candidates, found.tests),
        [row.tolist() for row in cost_rows(graph, stops, stops)],
        [row.tolist() for row in cost_rows(graph, stops, stops[:2], 4)],
    )


def random_graph(seed):
    rng = np.random.default_rng(seed)
    tails, heads = rng.integers(0, 80, (2, 200))
    return Digraph.of(80, np.sort(tails), heads, rng.integers(0, 6, 200).astype(float))


def test_costs_are_those_of_networkx(monkeypatch):
    monkeypatch.setattr(witnesses, "PATHS_AT_ONCE", 200)
    monkeypatch.setattr(rphast, "STARTS_AT_ONCE", 30)
    monkeypatch.setattr(rphast, "EDGES_AT_ONCE", 4)
    for seed in range(8):
        graph, seeds = random_graph(seed), [[(node, 0.0)] for node in range(80)]
        metrics = graph.weights, 7 - graph.weights
        for weights, hierarchy in zip(metrics, contraction.contract(graph, metrics, SILENT)):
            plain = nx.MultiDiGraph()
            plain.add_nodes_from(range(80))
            plain.add_weighted_edges_from(zip(graph.tails(), graph.heads, weights))
            expected = nx.floyd_warshall_numpy(plain).tolist()
            assert [hierarchy.costs_from(own).tolist() for own in seeds] == expected
            lazy = [LazyCosts(hierarchy.reversed(), own) for own in seeds]
            assert [[to[node] for to in lazy] for node in range(80)] == expected
            table = rphast.cost_table(hierarchy, seeds, seeds, SILENT)
            assert [row.tolist() for row in table] == expected


def test_answers_are_the_same_prepared_or_not_and_without_scipy(monkeypatch):
    for seed in range(60):
        world = awkward_world(seed)
        stops, prepared = stops_in(world, seed, 6), PreparedGraph.of(world.line_graph)
        expected = answers(world.line_graph, stops)
        assert answers(prepared, stops) == expected, seed
        with monkeypatch.context() as patch:
            patch.setattr(compiled, "AVAILABLE", False)
            assert answers((prepared, world.line_graph)[seed // 2 % 2], stops) == expected, seed


def test_routes_are_the_same_by_every_turn_method_and_in_any_window(monkeypatch):
    for seed in range(60):
        world = awkward_world(seed)
        stops = stops_in(world, seed, 6)
        expected = routes(world.line_graph, stops)
        with monkeypatch.context() as patch:
            for name, value in {"BLOCK_BITS": 1, "FIRST_BLOCKS": 1, "LARGEST_SHARE": 1}.items():
                patch.setattr(window, name, value)
            for method in (DirectMethod, SplitGraph, LineGraph):
                assert routes(method(world.turns), stops) == expected, (seed, method)


def test_barriers_and_added_bans_are_answered_with_the_old_hierarchy():
    with_new_edges = 0
    for seed in range(45):
        world, rng = awkward_world(seed), random.Random(seed)
        base, prepared = world.turns, PreparedGraph.of(world.line_graph)
        more = World(world.links, list(world.rules))
        add_random_rules(more, rng, 6)
        bans = [("ban", arcs, 0) for _, arcs, _ in more.rules[len(world.rules) :]]
        rules = [ArcRule(Kind(kind), arcs, cost) for kind, arcs, cost in world.rules + bans]
        closed = 2 * np.array(rng.sample(range(len(world.links)), 4))
        costs = base.costs.closing(np.concatenate([closed, closed + 1]))
        graph = LineGraph(
            Turns(base.network, costs, rules, base.uturns, base.delays, base.rounding)
        )
        reusing, stops = reuse_hierarchy(graph, prepared), stops_in(world, seed, 6)
        assert reusing.by_weight.table is prepared.by_weight.table
        assert answers(reusing, stops) == answers(graph, stops), seed
        with_new_edges += bool(reusing.new_edges)
    assert with_new_edges > 3


def test_a_closure_allows_a_u_turn_that_the_hierarchy_does_not_know():
    world, at = written_world("a-b:1 b-c:1 c-d:50 b-e:1", "ban a b e")
    base = world.turns
    closed = Turns(base.network, base.costs.closing(np.array([4, 5])), [], rounding=base.rounding)
    closed.automaton = base.automaton
    reusing = reuse_hierarchy(LineGraph(closed), PreparedGraph.of(world.line_graph))
    stops = [world.stop(at[name]) for name in "ae"]
    assert (best_route(world.line_graph, stops).cost, best_route(reusing, stops).cost) == (104, 4)


def test_a_search_that_the_bounds_do_not_help_is_left_to_the_plain_one(monkeypatch):
    monkeypatch.setattr(a_star, "FREE_STEPS", 1)
    world = awkward_world(3)
    stops = stops_in(world, 0, 6)
    assert routes(PreparedGraph.of(world.line_graph), stops) == routes(world.line_graph, stops)


@pytest.mark.parametrize("huge", [1e12, 1e25])
def test_costs_too_great_to_add_up_exactly(huge):
    for seed in [*range(10), 37]:
        world = random_world(seed, junctions=14, links=20)
        for link in world.links[::3]:
            link.forward = link.backward = huge
        stops = stops_in(world, seed, 6)
        ours, plain = (
            answers(g, stops) for g in (PreparedGraph.of(world.line_graph), world.line_graph)
        )
        assert ours[:3] == plain[:3], seed
        assert np.allclose(ours[3], plain[3], rtol=1e-14), seed


def test_the_nearest_end_is_the_first_of_the_cheapest(engine):
    for seed in range(30):
        world = awkward_world(seed)
        stops = stops_in(world, seed, 9)
        starts, ends = stops[:6], stops[5 : 6 + seed % 4]
        rows = cost_rows(world.line_graph, starts, ends)
        expected = [row.argmin() if row.min() < math.inf else -1 for row in rows]
        assert nearest_ends(world.line_graph, starts, ends).end == expected, seed


def test_a_matrix_in_tenths_reads_as_tenths():
    world, rng = awkward_world(3), random.Random(1)
    places = [rng.randrange(36) for _ in range(5)]
    stops = [world.stop(place) for place in places]
    rows = cost_rows(PreparedGraph.of(world.line_graph), stops[:1], stops[1:])
    expected = [round(oracle.cheapest_cost(world, [places[0], end]), 1) for end in places[1:]]
    assert next(rows).tolist() == expected


def test_contraction_can_be_cancelled_and_gives_up_on_a_graph_unlike_roads(monkeypatch):
    graph = random_graph(0)
    with pytest.raises(Cancelled):
        contraction.contract(graph, [graph.weights], Progress(cancelled=lambda: True))
    monkeypatch.setattr(contraction, "MOST_LEVELS_BELOW_CORE", 0)
    with pytest.raises(contraction.TooDense):
        contraction.contract(graph, [graph.weights], SILENT)
