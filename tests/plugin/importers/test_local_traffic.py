"""Streets without through traffic, and what lies behind them in each run."""

from functools import partial

import pytest
from qgis.core import QgsProcessingException

from support.layers import line_layer, point_layer, trip
from support.short_cut import CUT, NODES, ROUND, Import, short_cut
from support.tools import run

MONDAY, SUNDAY = "2026-03-02T08:00", "2026-03-01T08:00"
LOCAL = {"access": "destination"}


@pytest.fixture
def load(tmp_path):
    return partial(Import, folder=tmp_path, ALL_ROADS=True)


def village(cut, way_round=None):
    """The town lies west of the short cut, and the village is way 3."""
    return short_cut(cut).way(ROUND, [11, 31, 33, 13], way_round).way(5, [10, 20]).way(6, [20, 30])


def barrier():
    return point_layer([NODES[32]], crs="EPSG:4326")


def test_a_village_is_reached_by_a_local_street_when_its_road_is_shut(load):
    network = load(village(LOCAL, {"access:conditional": "no @ Su"}))
    assert network.route(DEPARTURE=MONDAY)["ways"] == [1, ROUND, 3]
    assert network.route(DEPARTURE=SUNDAY)["ways"] == [1, CUT, 3]
    assert network.route(BARRIERS=barrier())["ways"] == [1, CUT, 3]
    assert network.route(14, 10, BARRIERS=barrier())["ways"] == [3, CUT, 1]


def test_it_no_longer_lies_behind_that_street_when_its_road_opens(load):
    network = load(village(LOCAL, {"access": "no", "access:conditional": "yes @ Su"}))
    assert network.takes_cut(DEPARTURE=MONDAY)
    assert not network.takes_cut(DEPARTURE=SUNDAY)


def test_no_closure_sends_traffic_through_a_private_road(load):
    with pytest.raises(QgsProcessingException, match="No route"):
        load(village({"access": "private"})).route(BARRIERS=barrier())


def test_an_import_without_the_reasons_keeps_its_marks(load):
    network = load(village(LOCAL))
    links = network.result["OUTPUT"]
    links.dataProvider().deleteAttributes([links.fields().indexOf("why_local")])
    links.updateFields()
    assert not network.takes_cut()
    with pytest.raises(QgsProcessingException, match="NO_THROUGH_FIELD"):
        network.route(BARRIERS=barrier())


@pytest.mark.parametrize("service", ["parking_aisle", "driveway"])
def test_a_car_park_is_no_short_cut(load, service):
    osm = short_cut({"highway": "service", "service": service})
    network = load(osm, ALL_ROADS=False)
    assert not network.takes_cut()
    assert network.takes_cut(10, 12)
    assert load(osm, VEHICLE=3).takes_cut()


def test_local_traffic_in_one_direction(load):
    network = load(short_cut({"motor_vehicle:forward": "destination"}))
    assert [network.takes_cut(*ends) for ends in ((10, 14), (14, 10))] == [False, True]
    assert network.route(10, 12)["ways"] == [1, CUT]


def test_local_traffic_at_certain_hours(load):
    network = load(short_cut({"motor_vehicle:conditional": "destination @ Su"}))
    assert [network.takes_cut(DEPARTURE=at) for at in (MONDAY, SUNDAY)] == [True, False]
    assert network.takes_cut(10, 12, DEPARTURE=SUNDAY)


def test_a_layer_with_tags_is_judged_for_each_departure():
    tags = [None, '"access"=>"destination"', '"access:conditional"=>"no @ Su"', None]
    lines = "-50 0, 0 0", "0 0, 100 0", "0 0, 0 50, 100 50, 100 0", "100 0, 150 0"
    roads = line_layer(*lines, highway=["residential"] * 4, other_tags=tags)
    chosen = {**trip(roads, (-50, 0), (150, 0)), "SETUP": True}
    costs = [run("shortestroute", **chosen, DEPARTURE=at)["TRAVEL_COST"] for at in (MONDAY, SUNDAY)]
    assert costs == pytest.approx([300, 200], rel=1e-3)
