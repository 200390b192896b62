"""Costs and extras as the panel shows them add up."""

import random
import re

import pytest

from altroutes.plugin.writing.text.comparison import Comparison

FACTORS = {"h": 3600, "min": 60, "s": 1, "km": 1000, "m": 1, "toll": 1}


def read(text):
    parts = re.findall(r"([\d.]+) (\w+)", text.replace(",", ""))
    return sum(float(number) * FACTORS[unit] for number, unit in parts)


@pytest.mark.parametrize(
    ("usual", "cost", "words"),
    [
        (1340, 1420, ["22 min 20 s", "+1 min 20 s", "23 min 40 s"]),
        (1340, 1540, ["22 min", "+4 min", "26 min"]),
        (869, 871, ["14 min 29 s", "+2 s", "14 min 31 s"]),
        (1420, 1340, ["23 min 40 s", "−1 min 20 s", "22 min 20 s"]),
        (600, 600.3, ["10 min", "+0.3 s", "10 min"]),
    ],
)
def test_times_are_as_coarse_as_their_difference_allows(usual, cost, words):
    own = Comparison(usual, [cost], "s")
    assert [own.cost(usual), own.difference(cost), own.cost(cost)] == words


def test_only_a_ranking_tells_close_detours_apart():
    assert Comparison(1107, [1137, 1140], "s").difference(1140) == "+30 s"
    own = Comparison(1107, [1137, 1140], "s", is_ranking=True)
    assert [own.difference(1137), own.difference(1140)] == ["+30 s", "+33 s"]


@pytest.mark.parametrize("unit", ["s", "m", "toll"])
def test_the_base_and_the_extra_make_the_cost(unit):
    rng = random.Random(1)
    for _ in range(2000):
        base = 10 ** rng.uniform(1, 5)
        costs = [base + 10 ** rng.uniform(0.1, 3.5) for _ in range(3)]
        own = Comparison(base, costs, unit)
        for cost in costs:
            extra = read(own.difference(cost))
            assert read(own.cost(base)) + extra == pytest.approx(read(own.cost(cost)))
            assert 0.4 < extra / (cost - base) < 1.8
