"""Each cause of lost time, on its own."""

import math
from functools import partial

import pytest

from altroutes.plugin.reading.setup.saved_setup import saved_setup
from support.importing import parse_osm
from support.osm_files import Map, grid_map
from support.short_cut import CUT, NODES, Import, short_cut


@pytest.fixture
def speeds(tmp_path):
    def of_way(osm, way=1):
        """As drawn and against, for each of its links."""
        extra = parse_osm(osm.save(tmp_path / "map.osm"), typical_speeds=True).links.extra
        return [extra[name][extra["osm_id"] == way] for name in ("speed_f", "speed_t")]

    return of_way


@pytest.fixture
def load(tmp_path):
    return partial(Import, folder=tmp_path, SPEEDS=1)


@pytest.mark.parametrize(
    ("tags", "kmh"),
    [
        ({"highway": "motorway", "maxspeed": "120"}, 108),
        ({"highway": "secondary", "maxspeed": "DE:rural"}, 90),
        ({"highway": "secondary"}, 72),
        ({"highway": "unclassified", "maxspeed": "100"}, 60),
        ({"highway": "tertiary", "surface": "gravel"}, 30),
    ],
)
def test_an_open_road(speeds, tags, kmh):
    assert speeds(Map({1: (4, 50), 2: (4.1, 50)}).way(1, [1, 2], tags))[0] == pytest.approx([kmh])


def test_bends_and_towns_are_slower(speeds):
    tags = {"highway": "secondary", "maxspeed": "80"}
    # Half a circle of 50 m, at 2 m/s² sideways.
    arc = {n: (math.cos(n / 10) * 50 / 111_320, math.sin(n / 10) * 50 / 110_574) for n in range(32)}
    assert speeds(Map(arc).way(1, list(arc), tags))[0] == pytest.approx([36], rel=0.02)
    town = grid_map(9, 9).way(1, range(51, 60), tags)
    for line in range(1, 10):
        town.way(10 + line, range(10 + line, 100, 10))
        if line != 5:
            town.way(20 + line, range(10 * line + 1, 10 * line + 10))
    assert speeds(town)[0][4] == pytest.approx(56, rel=0.03)


@pytest.mark.parametrize(
    ("node", "ahead_s", "back_s"),
    [
        ({"highway": "traffic_signals"}, 15, 15),
        ({"highway": "stop", "direction": "backward"}, 0, 8),
        ({"highway": "crossing"}, 2, 2),
        ({"highway": "crossing", "crossing": "unmarked"}, 0, 0),
    ],
)
def test_time_lost_at_a_node(load, node, ahead_s, back_s):
    free, held = load(short_cut()), load(short_cut(node=node))
    lost = [held.seconds(*trip) - free.seconds(*trip) for trip in ((11, 13), (13, 11))]
    assert lost == pytest.approx([ahead_s, back_s], abs=0.01)


def test_the_signals_of_one_junction_count_once_and_only_on_the_way_in(load):
    def seconds(signals):
        osm = short_cut({"highway": "primary"}).way(3, [13, 2, 14], {"highway": "primary"})
        (x, y), tags = NODES[13], {"highway": "traffic_signals"}
        osm.nodes |= {1: (x - 0.0002, y), 2: (x + 0.0002, y)}
        osm.ways[CUT][0].insert(2, 1)
        osm.node_tags |= dict.fromkeys(signals, tags)
        return load(osm).seconds(11, 14)

    free = seconds([])
    lost = [seconds(signals) - free for signals in ([13], [1, 2], [1, 13, 2], [2])]
    assert lost == pytest.approx([15, 15, 15, 0], abs=0.01)


def test_a_side_street_gives_way_and_the_main_road_does_not(speeds):
    osm = grid_map().way(1, [11, 12, 13], {"highway": "primary"}).way(2, [22, 12])
    ahead, back = speeds(osm)
    assert ahead == pytest.approx(back)
    [towards], [away] = speeds(osm, 2)
    assert 3.6 * 111.2 * (1 / towards - 1 / away) == pytest.approx(4, abs=0.01)


@pytest.mark.parametrize(("ring", "delays"), [([21, 22, 12, 11], 1), ([11, 12, 22, 21], 2)])
def test_roundabouts_tell_the_side_of_the_road(load, ring, delays):
    osm = Map(dict(NODES)).way(1, [*ring, ring[0]], {"junction": "roundabout"})
    network = load(osm)
    setup = saved_setup(network.result["OUTPUT"]).setup
    assert (setup.turn_delays, setup.delay_near_s, setup.delay_far_s) == (delays, 2, 5)


def test_with_no_roundabout_both_sides_take_as_long(load):
    network = load(short_cut())
    setup = saved_setup(network.result["OUTPUT"]).setup
    assert setup.delay_near_s == setup.delay_far_s == 3.5
    assert (setup.typical_speed_field, setup.speed_limit_field) == (setup.speed_field, "")
