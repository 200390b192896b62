"""The set-up that a layer shows by its fields."""

import pytest
from pytest import approx
from qgis.core import (
    QgsProcessingException,
)

from support import shared_data
from support.layers import line_layer, trip
from support.setups import BLOCK, BRIDGE, back, left_turn, log_of
from support.tools import Feedback, rows, run

LAYOUTS = {
    "ours": {
        "direction": ["F", "B"],
        "speed": [36.0, 36.0],
        "name": ["A", "B"],
        "from_node": [1, 2],
        "to_node": [2, 1],
    },
    "Geofabrik": {"oneway": ["F", "B"], "maxspeed": [36, 36], "name": ["A", "B"], "layer": [1, 0]},
    "QuickOSM": {"oneway": ["yes", None], "maxspeed": ["36", "36"], "name": ["A", "B"]},
    "OSMnx": {
        "u": [2, 2],
        "v": [1, 1],
        "from": [1, 2],
        "to": [2, 1],
        "oneway": [1, 0],
        "speed_kph": [36.0, 36.0],
        "maxspeed": ["['30', '50']", None],
        "name": ["A", "B"],
    },
    "osm2pgrouting": {
        "source": [1, 2],
        "target": [2, 1],
        "one_way": [1, 2],
        "oneway": ["YES", "NO"],
        "name": ["A", "B"],
        "maxspeed_f": [36.0, 36.0],
    },
    "HERE": {
        "DIR_TRAVEL": ["F", "B"],
        "REF_IN_ID": [1, 2],
        "NREF_IN_ID": [2, 1],
        "FR_SPD_LIM": [36, 36],
        "SPEED_CAT": ["6", "6"],
        "ST_NAME": ["A", "B"],
    },
    "TomTom": {
        "ONEWAY": ["FT", None],
        "F_JNCTID": [1.0, 2.0],
        "T_JNCTID": [2.0, 1.0],
        "KPH": [36, 36],
        "NAME": ["A", "B"],
    },
    "AequilibraE": {
        "a_node": [1, 2],
        "b_node": [2, 1],
        "direction": [1, 0],
        "speed_ab": [36.0, 36.0],
        "name": ["A", "B"],
    },
    "miles": {"oneway": ["FT", None], "speed_mph": [36 / 1.609344] * 2, "street": ["A", "B"]},
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_common_layout_needs_only_two_points(layout):
    network, feedback = line_layer(*BLOCK, **LAYOUTS[layout]), Feedback()
    parameters = trip(network, (100, 0), (0, 0), SETUP=True, STRATEGY=1, OUTPUT_LINKS="memory:")
    result = run("shortestroute", feedback, **parameters)
    assert result["TRAVEL_COST"] == approx(30)
    assert [row["name"] for row in rows(result["OUTPUT_LINKS"])] == ["B"]
    assert feedback.warnings == []
    assert back(network, SETUP=False) == approx(100)


@pytest.mark.parametrize("oneway, length", [(None, 300), ("no", 100)])
def test_a_roundabout_is_one_way_unless_it_says_otherwise(oneway, length):
    network = line_layer(*BLOCK, oneway=[oneway, None], junction=["roundabout", None])
    assert back(network) == back(network, DIRECTION_FIELD="oneway") == approx(length)
    assert back(network, SETUP=False, DIRECTION_FIELD="oneway") == approx(100)


@pytest.mark.parametrize(
    "speeds",
    [
        {"speed_ab": 36.0, "speed_ba": 18.0},
        {"FR_SPD_LIM": 36, "TO_SPD_LIM": 18},
        {"maxspeed_f": 36, "maxspeed_b": 18},
        {"speed_mph": 18 / 1.609344},
    ],
)
def test_a_speed_field_brings_its_unit_and_its_reverse_also_when_chosen(speeds):
    network = line_layer(*BLOCK, **{name: [speed] * 2 for name, speed in speeds.items()})
    for chosen in (None, next(iter(speeds))):
        assert back(network, STRATEGY=1, SPEED_FIELD=chosen) == approx(20)


@pytest.mark.parametrize("fields", [("from_node", "to_node"), ("startNode", "endNode"), "uv"])
def test_node_ids_keep_a_bridge_apart_or_are_missed_with_a_warning(fields):
    network, feedback = (
        line_layer(*BRIDGE, **dict(zip(fields, (["a", "c"], ["b", "d"])))),
        Feedback(),
    )
    assert left_turn(network, SETUP=False, feedback=feedback) == approx(200)
    assert any(fields[0] in text and "bridge" in text for text in feedback.warnings)
    with pytest.raises(QgsProcessingException, match="not connected"):
        left_turn(network)


@pytest.mark.parametrize(
    "columns",
    [
        {"direction": ["north", "east"]},
        {"direction": [90, 270]},
        {"speed": [2, 5]},
        {"speed": ["fast", "slow"]},
        {"source": [1, 1], "target": [2, 2]},
        {"source": ["survey", "survey"], "target": [None, None]},
    ],
)
def test_a_telling_name_over_other_values_is_not_used(columns):
    network = line_layer(*BLOCK, **columns)
    assert back(network, STRATEGY=1) == approx(7.2)
    (warning,) = log_of(network).warnings
    assert next(iter(columns)) in warning and "do not look right" in warning


def test_ids_that_join_nothing_are_no_node_ids():
    lines = [f"{x} 0, {x + 20} 0" for x in range(0, 100, 20)]
    assert back(line_layer(*lines, u=[1, 2, 3, 4, 5], v=[6, 7, 8, 9, 10])) == approx(100)


def test_node_ids_are_not_guessed_over_a_tolerance():
    network = line_layer("0 0, 50 0", "51 0, 100 0", u=[1, 3], v=[2, 4])
    assert back(network, TOLERANCE=2) == approx(99)


def test_a_reverse_cost_comes_with_its_cost_or_is_missed_with_a_warning():
    network = line_layer(*BLOCK, cost=[1, 9], reverse_cost=[-1, 9])
    assert back(network, STRATEGY=2, COST_FIELD="cost") == 9
    assert log_of(network, STRATEGY=2, COST_FIELD="cost").warnings == []
    for chosen in ({"STRATEGY": 1}, {"STRATEGY": 2, "COST_FIELD": "cost", "SETUP": False}):
        (warning,) = log_of(network, **chosen).warnings
        assert "“reverse_cost”" in warning


def test_an_unused_speed_field_is_named():
    warnings = log_of(line_layer(*BLOCK, KPH=[30, 30]), SETUP=False).warnings
    assert len(warnings) == 1 and "“KPH”" in warnings[0]


def test_a_geofabrik_download_is_recognised():
    roads, feedback = str(shared_data("faroe/roads.shp")), Feedback()
    run("checknetwork", feedback, INPUT=roads, SETUP=True)
    assert "one-way streets from “oneway”" in feedback.infos[1]


def test_a_road_with_no_speed_in_a_layer_in_mph_takes_30_mph():
    assert back(line_layer(*BLOCK, speed_mph=[None, 10]), STRATEGY=1) == approx(100 / 13.4112)
