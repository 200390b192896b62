import random
from collections import Counter

import numpy as np
import pytest

from altroutes.algorithms import multisets
from altroutes.algorithms.queries.overlap import shared_costs
from altroutes.algorithms.queries.route import Driven, Route
from support.worlds import grid_world


@pytest.mark.parametrize("at_once", [3, 4096])
def test_shared_cost_is_that_of_the_quarters_of_arcs_that_both_drive(monkeypatch, at_once):
    monkeypatch.setattr(multisets, "_ITEMS_AT_ONCE", at_once)
    world, rng = grid_world(3, 1), random.Random(0)
    arcs = [arc for arc in range(2 * len(world.links)) if world.cost(arc) < np.inf]

    def scraps():
        ends = [rng.choice([(0, 4), sorted(rng.sample(range(5), 2))]) for _ in range(9)]
        return [(rng.choice(arcs), *own) for own in ends[: rng.randrange(10)]]

    def driven(many):
        columns = [np.array(own, int).reshape(-1, 3).T for own in many]
        return Driven(world.turns, [Route(0, arc, a / 4, b / 4) for arc, a, b in columns])

    def expected(*pair):
        a, b = (Counter((arc, q) for arc, *ends in own for q in range(*ends)) for own in pair)
        return sum(world.cost(arc) / 4 * times for (arc, _), times in (a & b).items())

    for _ in range(40):
        some, others = ([scraps() for _ in range(rng.randint(1, 4))] for _ in range(2))
        own = driven(some)
        assert shared_costs(own, own).tolist() == [[expected(a, b) for b in some] for a in some]
        assert shared_costs(own, driven(others)).tolist() == [
            [expected(a, b) for b in others] for a in some
        ]
