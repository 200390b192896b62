import numpy as np
import pytest

from altroutes.algorithms.diagnostics import problems
from altroutes.algorithms.diagnostics.box_pairs import box_pairs
from altroutes.algorithms.diagnostics.near_misses import Crossing, Gap, crossings, gaps
from altroutes.algorithms.diagnostics.problems import Access, Island, Trap
from altroutes.algorithms.network.joining import Connect
from altroutes.algorithms.progress import SILENT
from support.turn_tables import planar_network

MAIN = [(0, 0), (200, 0)]


def chain(*xs):
    return [[(a, 0), (b, 0)] for a, b in zip(xs, xs[1:])]


def nearby(lines, level=None, **joining):
    network, _ = planar_network(lines, **joining)
    level = np.zeros(network.link_count) if level is None else np.array(level, float)
    return gaps(network, level, 2), crossings(network, level, joining.get("tolerance_m", 0))


@pytest.mark.parametrize("count", [0, 1, 2, 3, 65, 700])
def test_box_pairs_equal_brute_force(count):
    rng = np.random.default_rng(count)
    low = rng.integers(0, 30, (count, 2)).astype(float)
    high = low + rng.integers(0, 12, (count, 2))
    found = [pair for a, b in box_pairs(low, high, SILENT) for pair in zip(a.tolist(), b.tolist())]
    meet = ((low[:, None] <= high) & (high[:, None] >= low)).all(axis=2)
    assert sorted(found) == list(map(tuple, np.argwhere(np.triu(meet, 1)).tolist()))


def test_islands_include_what_a_closed_road_cuts_off():
    network, is_open = planar_network(chain(0, 1, 2, 3, 4, 6, 9), "BFBNBB")
    assert problems.islands(network, is_open) == [Island(link=5, links=2, length_m=5)]


def test_traps_are_one_a_patch(engine):
    network, is_open = planar_network(chain(*range(9)), "FBBBFBFF")
    assert sorted(problems.traps(network, is_open)) == [
        Trap(0, Access.NO_WAY_IN, 1),
        Trap(4, Access.NO_WAY_OUT, 4),
    ]


def test_a_network_with_everything_closed_has_no_parts():
    network, is_open = planar_network(chain(0, 1), "N")
    assert problems.islands(network, is_open) == problems.traps(network, is_open) == []


def test_two_opposite_one_ways_are_no_duplicate():
    lines = [MAIN, MAIN[::-1]]
    assert problems.duplicates(*planar_network(lines, "FF")) == []
    assert problems.duplicates(*planar_network(lines, "FB")) == [(1, 0)]


def test_an_end_on_a_line_until_the_tolerance_joins_it():
    lines = [MAIN, [(100, 0), (100, 100)]]
    assert nearby(lines) == ([Gap((100, 0), 1, 0, 0, True)], [])
    assert nearby(lines, tolerance_m=0.5) == ([], [])


def test_ends_that_face_each_other_are_one_near_miss():
    (gap,), _ = nearby([MAIN, [(201.5, 0), (300, 0)]])
    assert (gap.distance_m, gap.on_line) == (1.5, False)
    assert nearby([MAIN, [(203, 0), (300, 0)]]) == ([], [])


def test_a_short_stub_is_no_near_miss():
    assert nearby([[(0, 0), (100, 0), (200, 0)], [(100, 0), (100, 1)]]) == ([], [])


def test_crossings_count_on_one_level_only():
    lines = [MAIN, [(50, -50), (50, 50)]]
    assert nearby(lines) == ([], [Crossing((50, 0), 0, 1)])
    assert nearby(lines, level=[0, 1]) == ([], [])


def test_a_shared_vertex_that_does_not_join_is_one_crossing():
    lines = [[(0, 0), (50, 0), (99, 0)], [(50, -50), (50, 0), (50, 50)]]
    assert nearby(lines) == ([], [])
    assert nearby(lines, connect=Connect.LINE_ENDS) == ([], [Crossing((50, 0), 0, 1)])


def test_an_overshoot_that_the_tolerance_joined_is_no_crossing():
    assert nearby([[(0, 0), (50.2, 0), (99, 0)], [(50, 50), (50, -0.3)]], tolerance_m=1) == ([], [])
