"""A U-turn round a traffic island or through a gap loses a U-turn's delay, in every search."""

import cmath
import math
import random
from dataclasses import replace
from itertools import product

import pytest

from altroutes.algorithms.hierarchy.prepared import PreparedGraph
from altroutes.algorithms.kshortest.ranking import k_shortest
from altroutes.algorithms.many_to_many.matrix import cost_rows
from altroutes.algorithms.progress import SILENT
from altroutes.algorithms.queries.shortest_route import Unreachable, best_route
from altroutes.algorithms.router import Router
from altroutes.algorithms.turn_methods.direct import DirectMethod
from altroutes.algorithms.turn_methods.line_graph import LineGraph
from altroutes.algorithms.turn_methods.node_splitting import SplitGraph
from altroutes.algorithms.turns.rules import ArcRule, Kind
from support import oracle
from support.worlds import Link, World, add_random_rules


def drawn(*lines, uturns=3, rules=()):
    """A world of free links, from texts of lines. A leading > is one-way."""
    number, links = {}, []
    for line in lines:
        shape = [tuple(map(float, point.split())) for point in line.lstrip(">").split(",")]
        ends = (number.setdefault(shape[end], len(number)) for end in (0, -1))
        links.append(Link(*ends, 0, math.inf if line[0] == ">" else 0, shape))
    return World(links, list(rules), uturns, delays=True)


def lost(world, last):
    """The delays from the first link to another."""
    return best_route(world.line_graph, [world.stop((0, 0.5)), world.stop((last, 0.5))]).cost


STEM = "0 0, 100 0"
GAP = ">-100 0, 0 0", ">0 20, -100 20", "0 0, 0 20", ">0 0, 100 0", ">100 20, 0 20"


@pytest.mark.parametrize(
    ("lines", "seconds"),
    [
        ((">-100 -5, -15 -5, 0 0", ">0 0, -15 5, -100 5", STEM), 27),
        ((">-100 5, -15 5, 0 0", ">0 0, -15 -5, -100 -5", STEM), 27),
        ((">-100 -8, -8 -7, 0 0", ">0 0, -8 7, -100 8", "0 0, 0 90", "0 0, 0 -90"), 27),
        ((">-16 -10, 0 0", ">0 0, -16 10", STEM), 27),
        (GAP, 27),
        ((">-100 0, 0 0", ">0 20, -100 20", ">0 0, 0 20", "0 0, 100 0"), 27),
        (("-100 -5, -15 -5, 0 0", "0 0, -15 5, -100 5", STEM), 5),
        ((">-200 -70, 0 0", ">0 0, -200 70", STEM), 5),
        ((">-20 0, 0 0", ">0 0, -8 18", STEM), 5),
        (tuple(line.replace(" 20", " 60") for line in GAP), 10),
        ((">-16 -10, 0 0", ">0 0, -16 10", ">100 0, 0 0"), 5),
    ],
    ids=[
        *("tip", "tip to the right", "blunt tip at a crossing", "splitter island"),
        *("gap", "square tip", "two-way streets", "wedge of houses", "side street", "block"),
        "one-way stem",
    ],
)
def test_what_is_a_u_turn(lines, seconds):
    assert lost(drawn(*lines), 1) == seconds


@pytest.mark.parametrize(
    ("radius", "corners", "arms"),
    [(5, 12, (0, 6)), (8, 12, (0, 5, 7)), (7, 12, (0, 4, 6, 8)), (20, 4, (0, 1, 2, 3))],
)
def test_going_round_a_small_roundabout_is_no_u_turn(radius, corners, arms):
    def at(corner, scale=1):
        point = cmath.rect(radius * scale, math.tau * (corner % corners) / corners)
        return f"{point.real} {point.imag}"

    ends = zip(arms, (*arms[1:], corners))
    ring = [">" + ", ".join(map(at, range(first, last + 1))) for first, last in ends]
    world = drawn(*ring, *(f"{at(arm)}, {at(arm, 9)}" for arm in arms))
    stops = [world.stop((0, 0.5)), world.stop((len(arms) - 1, 0.5))]
    assert best_route(world.line_graph, stops).cost <= 5 * (len(arms) - 1)


def test_whoever_only_crosses_through_the_gap_makes_no_u_turn():
    assert lost(drawn("0 -100, 0 0", *GAP), 2) == 5


@pytest.mark.parametrize(("arcs", "seconds"), [((0, 4), 6), ((4, 2), 6), ((0, 4, 2), 11)])
def test_a_cost_row_takes_the_place_of_the_u_turns_delay(arcs, seconds):
    assert lost(drawn(*GAP, rules=[("cost", arcs, 1)]), 1) == seconds


def avenue(seed):
    """A road of islands, gaps and side streets, with a back street, rules and uneven costs."""
    rng, lines, x, west = random.Random(seed), [], 0, (0, 0)
    for _ in range(rng.randint(3, 4)):
        half = rng.choice([0, 0, 6, 6, 8, 11, 19]) + rng.random()
        east, step = (-half, half) if half > 1 else (0, 0), rng.choice([27, 50, 110])
        sides = [
            [(x, a), *[(x + 12, y)] * (not a), *[(x + step - 12, y)] * (not b), (x + step, b)]
            for y, a, b in zip((-9, 9), west, east)
        ]
        texts = [", ".join(f"{x} {y}" for x, y in side) for side in (sides[0], sides[1][::-1])]
        is_single = not any(west + east) and rng.random() < 0.6
        lines += [f"{x} 0, {x + step} 0"] if is_single else [">" + text for text in texts]
        x, west = x + step, east
        if any(east):
            lines.append(rng.choice(["", ">"]) + f"{x} {east[0]}, {x} {east[1]}")
        if rng.random() < 0.4:
            lines.append(f"{x} {east[1]}, {x} 150, -40 {150 + x}, -40 0")
    world = drawn(*lines, "-40 0, 0 0", uturns=seed % 4)
    for at, link in enumerate(world.links):
        cost = rng.randint(1, 9)
        world.links[at] = replace(link, forward=cost, backward=link.backward + cost)
    add_random_rules(world, rng, seed % 4)
    world.no_through = frozenset(rng.sample(range(len(world.links)), seed % 5 == 0))
    return world


def trips(world, seed):
    rng = random.Random(-seed)
    pairs = [(world.random_stop(rng), world.random_stop(rng)) for _ in range(3)]
    one_way = [at for at, link in enumerate(world.links) if link.backward == math.inf]
    pairs += [((a, 0.5), (b, 0.5)) for a, b in zip(one_way, one_way[1:])][seed % 3 :: 3]
    return [(a, b) for a, b in pairs if not world.stop(a).same_place(world.stop(b))]


def test_every_search_equals_brute_force():
    tips = gaps = 0
    for seed in range(50):
        world = avenue(seed)
        graph, turns = world.line_graph, world.turns
        searchers = graph, DirectMethod(turns), SplitGraph(turns), PreparedGraph.of(graph, SILENT)
        for trip in trips(world, seed):
            stops, expected = list(map(world.stop, trip)), oracle.cheapest_cost(world, trip)
            for searcher in searchers:
                found = best_route(searcher, stops)
                assert (math.inf if isinstance(found, Unreachable) else found.cost) == expected
            assert next(iter(cost_rows(graph, stops[:1], stops[1:])))[0] == expected
            if expected < math.inf:
                arcs = tuple(arc for arc, _, _ in world.pieces(found))
                tips += any(
                    oracle.is_round_a_tip(world, *pair) and abs(oracle.bend(world, *pair)) < 150
                    for pair in zip(arcs, arcs[1:])
                )
                gaps += any(
                    oracle.gap_delay(world, three) for three in zip(arcs, arcs[1:], arcs[2:])
                )
    assert tips > 10 and gaps > 10


def test_a_prepared_network_stays_exact_under_a_barrier():
    reused = 0
    for seed in range(20):
        world = avenue(seed)
        network, costs = world.turns.network, world.turns.costs
        rules = [ArcRule(Kind(kind), tuple(arcs), cost) for kind, arcs, cost in world.rules]
        settings = network, costs, rules, world.turns.uturns, world.turns.delays
        Router(*settings).prepare()
        closed = Router(*settings, barred_links=[seed % len(world.links)])
        reused += closed.line_graph().by_weight is not None
        for trip in trips(world, seed):
            stops = list(map(world.stop, trip))
            found = (
                best_route(own, stops) for own in (closed.line_graph(), LineGraph(closed.turns))
            )
            assert len({getattr(route, "cost", None) for route in found}) == 1
    assert reused > 15


def test_rankings_and_via_points_equal_brute_force():
    ranked = 0
    for seed, trip in product(range(20), range(2)):
        world = avenue(seed)
        (start, end), (via, _) = trips(world, seed)[trip], trips(world, seed)[-1]
        if (expected := oracle.all_routes(world, start, end, 1000)) is not None:
            found = k_shortest(world.line_graph, world.stop(start), world.stop(end), 1000)
            assert sorted((r.cost, world.pieces(r.route())) for r in found) == expected, seed
            ranked += len(expected) > 1
        if not world.stop(via).same_place(world.stop(end)):
            found = best_route(world.line_graph, list(map(world.stop, (start, end, via))))
            cost = math.inf if isinstance(found, Unreachable) else found.cost
            assert cost == oracle.cheapest_cost(world, (start, end, via)), seed
    assert ranked > 10
