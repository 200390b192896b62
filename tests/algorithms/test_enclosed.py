"""The streets behind those without through traffic, as a router finds them for its barriers."""

import math
import random
from dataclasses import replace

import numpy as np

from altroutes.algorithms.network.costs import Local
from altroutes.algorithms.queries.shortest_route import Unreachable, best_route
from altroutes.algorithms.router import Router
from support.worlds import random_world


def cost(router, stops):
    found = best_route(router.line_graph(), stops)
    return math.inf if isinstance(found, Unreachable) else found.cost


def test_whoever_could_drive_there_and_back_has_a_route_also_on_a_prepared_network():
    rescued = 0
    for seed in range(60):
        rng, world = random.Random(seed), random_world(seed, 8, 12, rules=0)
        network, plain = world.turns.network, replace(world.turns.costs, no_through=None)
        signed = np.array([rng.random() < 0.3 for _ in world.links])
        local = (signed.repeat(2) * Local.SIGNED).astype(np.uint8)
        told, barred = replace(plain, local=local), rng.sample(range(len(signed)), 2)
        Router(network, told).prepare()
        reusing, fresh, fixed, free = (
            Router(network, costs, barred_links=barred)
            for costs in (told, replace(told), replace(plain, no_through=signed), plain)
        )
        for _ in range(6):
            stops = [world.stop(junction) for junction in rng.sample(sorted(world.leaving), 2)]
            assert cost(reusing, stops) == cost(fresh, stops), seed
            if max(cost(free, stops), cost(free, stops[::-1])) < math.inf:
                assert cost(free, stops) <= cost(fresh, stops) < math.inf, seed
                rescued += cost(fixed, stops) == math.inf
    assert rescued > 3
