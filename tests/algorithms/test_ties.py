"""Tables of routes, and keeping to an old route after costs and rules have changed."""

import math
import random
from dataclasses import replace
from itertools import product

import numpy as np
import pytest

from altroutes.algorithms.many_to_many.bundle import Bundles
from altroutes.algorithms.many_to_many.routes import trip_routes
from altroutes.algorithms.progress import SILENT
from altroutes.algorithms.queries.route import Route
from altroutes.algorithms.queries.shortest_route import best_route
from altroutes.algorithms.queries.ties import keep_to_old
from support.worlds import add_random_rules, grid_world, random_world


def routes_in(world, starts, ends):
    trips = np.array(list(product(range(len(starts)), range(len(ends))))).T
    stops = ([world.stop(place) for place in places] for places in (starts, ends))
    return trip_routes(Bundles(world.line_graph, *stops, *trips, SILENT), SILENT)


def pieces(table, row):
    own = table.take(np.array([row]))
    return tuple(zip(own.arc.tolist(), own.enter.tolist(), own.leave.tolist()))


def totals(table, turns):
    return np.bincount(table.route, table.piece_costs(turns), len(table))


@pytest.mark.parametrize("seed", range(30))
def test_a_table_holds_the_routes_of_single_searches(seed):
    world, rng = random_world(seed), random.Random(seed)
    world = replace(world, no_through=frozenset(rng.sample(range(9), seed % 3)))
    starts, ends = ([world.random_stop(rng) for _ in range(n)] for n in (4, 3 + seed % 2 * 2))
    costs, table = routes_in(world, starts, ends)
    for row, places in enumerate(product(starts, ends)):
        route = best_route(world.line_graph, [world.stop(place) for place in places])
        if isinstance(route, Route):
            assert pieces(table, row) == world.pieces(route)
            assert [costs[row], totals(table, world.turns)[row]] == pytest.approx([route.cost] * 2)
        else:
            assert (costs[row], pieces(table, row)) == (math.inf, ())


def test_a_trip_keeps_its_route_if_that_is_as_good_and_never_gets_a_worse_one():
    assert sum(map(ties_undone, range(20))) > 40


def ties_undone(seed):
    """Checks one random case, and counts the trips that a search would have moved for nothing."""
    rng, before = random.Random(seed), grid_world(5)
    for link in before.links:
        link.forward = link.backward = rng.choice([1, 1, 2])
    add_random_rules(before, rng, 8)
    after = replace(before, links=[replace(link) for link in before.links], rules=before.rules[2:])
    for link in rng.sample(after.links, 14):
        link.forward = rng.choice([1, 1, 1, 2, math.inf])
    add_random_rules(after, rng, 4)
    places = [after.random_stop(rng) for _ in range(10)]
    (was, old), (now, new) = (routes_in(world, places, places) for world in (before, after))
    everywhere = np.ones(len(old), bool)
    kept = keep_to_old(after.turns, old, new, everywhere, everywhere, 1e-6).routes

    routed = np.flatnonzero((was < math.inf) & (now < math.inf))
    assert totals(kept, after.turns)[routed] == pytest.approx(now[routed])
    follows = kept.route[1:] == kept.route[:-1]
    network = after.turns.network
    assert (network.head[kept.arc[:-1]] == network.tail[kept.arc[1:]])[follows].all()
    as_good = routed[totals(old, after.turns)[routed] <= now[routed] + 1e-9]
    assert all(pieces(kept, row) == pieces(old, row) for row in as_good)
    return sum(pieces(new, row) != pieces(old, row) for row in as_good)
