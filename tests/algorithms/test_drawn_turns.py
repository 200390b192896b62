import math

import pytest

from altroutes.algorithms.turn_matching.manoeuvre import Fault
from support import shared_data
from support.sketches import match_lines, outcomes
from support.turn_tables import ids, planar_network, shapefile_network

#             │3     │5
#  ──0──┬──1──┼──2───┤
#       │6    │4
LINES = [
    [(-200, 0), (-100, 0)],
    [(-100, 0), (0, 0)],
    [(0, 0), (100, 0)],
    [(0, 0), (0, 100)],
    [(0, 0), (0, -100)],
    [(100, 0), (100, 100)],
    [(-100, 0), (-100, -100)],
]


def traced(line, lines=LINES, directions=None):
    network, is_open = planar_network(lines, directions)
    match = match_lines(network, is_open, ids(range(len(lines))), [line])[0]
    return match.fault or match.paths


@pytest.mark.parametrize(
    ("line", "arcs"),
    [
        ([(-40, 4), (3, -2), (-3, 35)], (2, 6)),
        ([(-3, 35), (3, -2), (-40, 4)], (7, 3)),
        ([(-40, 3), (45, -4)], (2, 4)),
        ([(-50, 2), (-12, 2), (-2, 12), (-2, 50)], (2, 6)),
        ([(-100, 0), (0, 0), (0, 100)], (2, 6)),
        ([(-103, 1), (0, 2), (1, 50)], (2, 6)),
        ([(-130, 1), (0, 2), (1, 50)], (0, 2, 6)),
        ([(3, -40), (-2, 3), (96, 4), (103, 30)], (9, 4, 10)),
        ([(-40, -4), (2, -3), (2, 3), (-40, 4)], (2, 3)),
    ],
    ids=[
        "left",
        "the other way",
        "straight",
        "cut corner",
        "whole links",
        "slip",
        "long approach",
        "two junctions",
        "U-turn",
    ],
)
def test_rough_lines(line, arcs):
    assert traced(line) == [arcs]


@pytest.mark.parametrize(
    ("line", "fault"),
    [
        ([(-80, 2), (-20, -2)], Fault.NO_JUNCTION),
        ([(5, 5), (5, 5)], Fault.NO_JUNCTION),
        ([(-60, -60), (60, 60)], Fault.OFF_THE_ROADS),
        ([(900, 900), (950, 900), (950, 950)], Fault.OFF_THE_ROADS),
        ([(0, 0), (1e300, 5)], Fault.OFF_THE_ROADS),
        ([(math.nan, math.nan)], Fault.OFF_THE_ROADS),
    ],
)
def test_lines_that_are_no_turn(line, fault):
    assert traced(line) == fault


def test_a_line_between_two_exits_is_not_guessed():
    fork = [[(-50, 0), (0, 0)], [(0, 0), (50, 6)], [(0, 0), (50, -6)]]
    assert traced([(-40, 0), (40, 0)], fork) == Fault.UNCLEAR_DRAWING
    assert traced([(-40, 0), (40, 0)], fork, "BTF") == [(0, 4)]


def test_a_bridge_is_no_junction():
    bridge = [[(-50, 0), (50, 0)], [(0, -50), (0, 50)]]
    assert traced([(-40, 0), (0, 0), (0, 40)], bridge) == Fault.OFF_THE_ROADS


def test_a_line_against_a_one_way_is_reported():
    assert traced([(-40, 0), (0, 0), (0, 40)], directions="BBBTBBB") == Fault.DRAWN_THE_WRONG_WAY


def test_both_copies_of_a_road_drawn_twice_are_meant():
    assert traced([(-40, 0), (0, 0), (0, 40)], [*LINES, LINES[3]]) == [(2, 6), (2, 14)]


def test_sloppy_drawings_in_a_real_city():
    counts = outcomes(*shapefile_network(shared_data("heidelberg/links.shp")), 150, error_m=3)
    assert counts["right"] >= 135
    assert counts["wrong"] <= 2
