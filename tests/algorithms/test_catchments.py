"""Catchments against the least cost of all areas, place by place."""

import numpy as np
import pytest

from altroutes.algorithms.queries import catchments as module
from altroutes.algorithms.queries.catchments import as_drawn, catchments
from altroutes.algorithms.queries.service_area import Area

LINKS = 30
PLACES = np.linspace(0.0013, 0.9987, 41)


def random_area(rng, rate, limit):
    """Each arc is entered at its tail, and driven until the limit."""
    arc = np.flatnonzero(rng.random(2 * LINKS) < 0.5)
    cost_from = rng.integers(0, limit, len(arc)).astype(float)
    leave = np.minimum((limit - cost_from) / np.maximum(rate[arc], 1e-9), 1)
    return Area(arc, np.zeros(len(arc)), leave, cost_from, cost_from + rate[arc] * leave)


def costs_at_places(area):
    """The least cost at each place of each link, and how many pieces cover it."""
    costs, covers = np.full((LINKS, len(PLACES)), np.inf), np.zeros((LINKS, len(PLACES)), int)
    for arc, enter, leave, cost_from, cost_to, low, high in zip(*area, *as_drawn(area)):
        on = (low <= PLACES) & (high > PLACES)
        cost = np.interp(1 - PLACES if arc & 1 else PLACES, [enter, leave], [cost_from, cost_to])
        costs[arc >> 1, on] = np.minimum(costs[arc >> 1], cost)[on]
        covers[arc >> 1] += on
    return costs, covers


@pytest.mark.parametrize("seed", range(20))
def test_each_place_goes_once_to_the_nearest_stop_that_reaches_it(seed, monkeypatch):
    monkeypatch.setattr(module, "_MOST_WAITING", 50 if seed % 2 else 10**6)
    rng = np.random.default_rng(seed)
    rate = rng.random(2 * LINKS) * 30 * (rng.random(2 * LINKS) < 0.9)
    limits = rng.choice([10, 20, 30], 5).tolist()
    areas = [random_area(rng, rate, limit) for limit in limits]
    alone = np.array([costs_at_places(area)[0] for area in areas])
    costs, covers = map(np.array, zip(*map(costs_at_places, catchments(areas, limits))))
    assert np.array_equal(covers.sum(axis=0), np.isfinite(alone.min(axis=0)))
    assert np.allclose(costs.min(axis=0), alone.min(axis=0))
    assert np.allclose(costs[covers > 0], alone[covers > 0])


def test_of_two_stops_at_one_place_the_first_takes_all():
    area = random_area(np.random.default_rng(1), np.full(2 * LINKS, 7.0), 20)
    first, second = catchments([area, area], [20, 20])
    assert len(first.arc) and not len(second.arc)
