"""Closed and private roads, kept with ALL_ROADS."""

from functools import partial

import pytest
from qgis.core import QgsApplication

from support.short_cut import CUT, ROUND, Import, short_cut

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
