"""The benchmark on rides scores a ride as the docs define."""

import numpy as np
from pytest import approx

from altroutes.algorithms.alternatives.settings import PRESET
from altroutes.algorithms.router import Router
from support import ROOT
from support.worlds import Link, World


def test_a_gps_point_counts_by_its_two_steps_if_it_is_within_40_m(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "benchmarks")
    from ride import Ride

    bent = [(0, 0), (0, 300), (1000, 300), (1000, 0)]
    world = World([Link(0, 1, 100, 100, [(0, 0), (1000, 0)]), Link(0, 1, 110, 110, bent)])
    router = Router(world.turns.network, world.turns.costs)

    def offer(*xy):
        return Ride(router, np.array(xy, float), 3200).alternatives(PRESET)

    on_the_bend = offer(*bent)
    assert on_the_bend.covered == approx([600 / 3200, 1])
    assert on_the_bend.reproduces and on_the_bend.time_ratio == approx(0.5)
    beside = [offer((0, 0), (500, y), (1000, 0)) for y in (39, 41)]
    assert [own.covered[0] for own in beside] == approx([1, 0.5])
    assert [own.reproduces for own in beside] == [True, False]
