"""A ferry is one crossing, with one wait.

1 - 2 ~ 3 ~~~~~ 4 ~~~~~ 5 - 6      the quays are 2, 3 and 5, and 4 is at sea
        |
        7
"""

from functools import partial

import pytest

from support.osm_files import Map
from support.short_cut import CUT, Import, short_cut

EAST_M = {1: -100, 2: 0, 3: 300, 4: 1500, 5: 3000, 6: 3100}
AT = {node: (east / 111_319.49, 0.0) for node, east in EAST_M.items()}
AT[7] = AT[3][0], -0.001
WAIT_S, S_PER_M = 600, 3.6 / 15
FOOT = 4


def crossing(*ways, **tags):
    osm = Map(dict(AT)).way(1, [1, 2]).way(2, [5, 6]).way(3, [3, 7])
    for way, nodes in enumerate(ways or ([2, 3], [4, 3], [4, 5]), 11):
        osm.ways[way] = nodes, {"route": "ferry", **tags}
    return osm


def route(osm, ways, **tags):
    members = [("way", way, "") for way in ways]
    osm.relations[901 + len(osm.relations)] = members, {"type": "route", "route": "ferry", **tags}
    return osm


@pytest.fixture
def load(tmp_path):
    return partial(Import, folder=tmp_path, SPEEDS=1, VEHICLE=FOOT)


@pytest.mark.parametrize(("ways", "vehicle"), [((), 0), (([2, 3, 4, 5],), FOOT)])
def test_the_wait_is_charged_once_and_whole_wherever_one_boards(load, ways, vehicle):
    network = load(crossing(*ways), VEHICLE=vehicle)
    for start, end in (2, 5), (5, 2), (2, 3), (3, 5):
        sailing_s = abs(EAST_M[end] - EAST_M[start]) * S_PER_M
        assert network.seconds(AT[start], AT[end]) == pytest.approx(WAIT_S + sailing_s, abs=1.5)


@pytest.mark.parametrize("suffix", ["osm", "osm.pbf"])
def test_the_relation_gives_the_duration_the_interval_and_the_hours(load, suffix):
    tags = {"duration": "00:05", "interval": "10", "opening_hours": "07:00-18:00"}
    network = load(route(crossing(), [11, 12, 13], **tags), suffix=suffix)
    assert network.seconds(AT[2], AT[5]) == pytest.approx(300 + 300, abs=0.5)
    with pytest.raises(Exception, match="No route"):
        network.route(AT[1], AT[6], DEPARTURE="2026-03-02T23:30")


def test_the_duration_of_a_route_that_leaves_the_extract_is_not_used(load):
    network = load(route(crossing(), [11, 12, 13, 99], duration="05:00"), SPEEDS=0)
    assert network.seconds(AT[2], AT[5]) == pytest.approx(3000 * S_PER_M, abs=0.5)


def test_changing_boats_takes_a_second_wait(load):
    network = load(route(route(crossing(), [11]), [12, 13]))
    assert network.seconds(AT[2], AT[5]) == pytest.approx(2 * WAIT_S + 3000 * S_PER_M, abs=1.5)


def test_a_ban_on_boarding_holds(load):
    osm = short_cut({"route": "ferry", "duration": "1", "interval": "0:00:02"})
    assert load(osm, VEHICLE=0).takes_cut()
    assert not load(osm.restrict("no_straight_on", 1, 11, CUT), VEHICLE=0).takes_cut()


def test_the_lanes_on_a_quay_lead_through(load):
    osm = short_cut({"route": "ferry"}).way(1, [10, 11], {"highway": "service"})
    osm.way(3, [13, 14], {"highway": "service", "service": "parking_aisle"})
    assert load(osm.way(5, [14, 24]), VEHICLE=0).takes_cut(10, 24)


@pytest.mark.parametrize(
    ("tags", "vehicles"),
    [
        ({"route": "shuttle_train"}, "x."),
        ({"railway": "platform"}, ".x"),
        ({"man_made": "pier"}, ".x"),
    ],
)
def test_ways_that_are_no_highway(load, tags, vehicles):
    osm = short_cut()
    osm.ways[CUT], osm.ways[5] = ([11, 12, 13], tags), ([20, 21], tags)
    networks = [load(osm, VEHICLE=vehicle) for vehicle in (0, FOOT)]
    assert "".join(".x"[network.takes_cut()] for network in networks) == vehicles
    assert networks[1].link(5) is None
