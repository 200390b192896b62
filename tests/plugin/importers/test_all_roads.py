"""Closed and private roads, kept with ALL_ROADS."""

from functools import partial

import pytest
from qgis.core import QgsApplication

from support.layers import point_layer
from support.short_cut import CUT, NODES, ROUND, Import, short_cut

LORRY = 1
DRIVE = {"highway": "service", "access": "private"}


@pytest.fixture
def load(tmp_path):
    return partial(Import, folder=tmp_path, ALL_ROADS=True)


def test_dialogs_keep_them_and_scripts_do_not(tmp_path):
    assert Import(short_cut({"access": "no"}), tmp_path).link(CUT) is None
    tool = QgsApplication.processingRegistry().algorithmById("altroutes:importosm")
    assert tool.parameterDefinition("ALL_ROADS").defaultValueForGui() is True


@pytest.mark.parametrize(
    "tags",
    [
        {"maxheight": "3", "oneway": "yes"},
        {"highway": "busway"},
        {"access": "no", "psv": "yes"},
        {"highway": "pedestrian"},
        {"highway": "construction", "construction": "primary"},
        {"access": "private", "maxweight": "2"},
    ],
)
def test_a_closed_road_stays_and_is_not_driven(load, tags):
    network = load(short_cut(tags), VEHICLE=LORRY, HEIGHT=4, SPEEDS=1)
    link = network.link(CUT)
    assert (link["direction"], link["traffic"]) == ("N", "F" if "oneway" in tags else "B")
    assert 0 < link["speed"] < 50
    assert network.route()["ways"] == [1, ROUND, 3]


@pytest.mark.parametrize("kind", ["footway", "track", "proposed"])
def test_what_a_driver_takes_for_no_road_is_left_out(load, kind):
    assert load(short_cut({"highway": kind})).link(CUT) is None


def test_a_private_drive_is_reached_but_not_driven_through(load):
    network = load(short_cut(DRIVE))
    assert network.route(10, 12)["ways"] == [1, CUT]
    assert network.route()["ways"] == [1, ROUND, 3]
    assert network.link(CUT)["access"] == "private"


def test_no_rule_forces_traffic_onto_a_private_drive(load):
    network = load(short_cut(DRIVE).restrict("only_straight_on", 1, 11, CUT))
    assert network.route()["ways"] == [1, ROUND, 3]


def test_closed_roads_outlast_the_merging_of_repeated_ways(load):
    osm = short_cut({"access": "no"}).way(5, [10, 11]).way(6, [13, 14], {"access": "no"})
    assert [link["osm_id"] for link in load(osm).links] == [1, CUT, 3, ROUND]


def test_a_private_gate_lets_visitors_in_but_is_no_way_between_two_streets(load):
    gate = {"barrier": "gate", "access": "private"}
    assert load(short_cut(node=gate)).route(11, 13)["ways"] == [ROUND]
    osm = short_cut().way(5, [12, 22, 40])
    osm.nodes[40] = house = NODES[22][0] + 0.001, NODES[22][1]
    osm.node_tags[22] = gate
    assert load(osm).route(10, house)["ways"] == [1, CUT, 5]


def test_no_stop_snaps_to_a_private_road_that_cannot_be_reached(load):
    assert load(short_cut().way(5, [20, 21], DRIVE)).link(5)["direction"] == "N"


def test_a_route_turns_round_where_a_street_goes_on_as_a_private_drive(load):
    network = load(short_cut().way(5, [12, 22]).way(6, [22, 23], DRIVE))
    via = point_layer([(NODES[12][0], NODES[12][1] - 0.0005)], crs="EPSG:4326")
    assert network.route(VIA_POINTS=via)["ways"] == [1, CUT, 5, 3]


def test_nor_to_one_that_leads_only_to_a_stray_street(load):
    assert load(short_cut().way(5, [20, 21], DRIVE).way(6, [20, 30])).link(5)["direction"] == "N"
