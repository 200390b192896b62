"""Layers as cities publish them, run with the dialogs' presets."""

import pytest
from pytest import approx
from qgis.core import QgsProcessingException, QgsVectorLayer

from altroutes.algorithms.progress import SILENT
from altroutes.plugin.analysis.setup_editing.survey import survey
from altroutes.plugin.reading.layers.source import Source
from altroutes.plugin.reading.network.load import NetworkInput
from altroutes.plugin.reading.setup.settling import with_saved
from support import shared_data
from support.layers import cost, line_layer, point_layer, trip
from support.setups import BLOCK, BRIDGE, back, left_turn, log_of
from support.tools import Feedback, rows, run

BICYCLE, FOOT = 1, 2


def _forth(network, **more):
    return cost(**trip(network, (0, 0), (100, 0), SETUP=True, **more))


@pytest.mark.parametrize("field", ["highway", "fclass", "type"])
def test_road_classes_close_ways_to_a_mode_and_give_speeds(field):
    network = line_layer(*BLOCK, **{field: ["steps", "cycleway"]})
    with pytest.raises(QgsProcessingException):
        back(network)
    assert [back(network, MODE=mode) for mode in (BICYCLE, FOOT)] == approx([300, 100])
    network = line_layer(*BLOCK, **{field: ["footway", "residential"]}, maxspeed=[0, 0])
    assert back(network, STRATEGY=1) == approx(300 / (30 / 3.6))
    assert back(network, STRATEGY=1, MODE=FOOT) == approx(100 / (5 / 3.6))


def test_a_walker_ignores_one_ways_and_the_speeds_of_cars():
    network = line_layer(*BLOCK, fclass=["primary"] * 2, oneway=["F", "B"], maxspeed=[90, 90])
    assert back(network, STRATEGY=1, MODE=FOOT) == approx(72)


def test_a_mode_needs_classes():
    with pytest.raises(QgsProcessingException, match="needs a “Road class field”"):
        back(line_layer(*BLOCK), MODE=FOOT)


def test_classes_of_a_city_s_own_are_left_alone_unless_chosen():
    network = line_layer(*BLOCK, type=["Alley", "primary"])
    assert back(network) == approx(100)
    assert (
        "unknown, so their lines are closed: “Alley” (1)"
        in log_of(network, CLASS_FIELD="type").warnings[0]
    )


def test_no_car_takes_a_footway_on_the_faroes():
    roads = QgsVectorLayer(str(shared_data("faroe/roads.shp")))
    kinds = {road.id(): road["type"] for road in roads.getFeatures()}
    steps = next(road for road in roads.getFeatures() if road["type"] == "steps")
    start = steps.geometry().vertexAt(0)
    area = {"INPUT": roads, "START_POINTS": point_layer([(start.x(), start.y())], crs="EPSG:4326")}

    def used(**more):
        links = rows(run("servicearea", **area, SETUP=True, OUTPUT="memory:", **more)["OUTPUT"])
        return {kinds[row["link_id"]] for row in links}

    assert "residential" in used() and not used() & {"steps", "footway", "path", "pedestrian"}
    assert "steps" in used(MODE=FOOT)


def test_the_tags_of_ogr2ogr_are_read():
    tags = ['"oneway"=>"yes","maxspeed"=>"36"', '"maxspeed"=>"72","surface"=>"asphalt"', None]
    lines = *BLOCK, "0 0, 50 -5, 100 0"
    network = line_layer(*lines, highway=["primary", "primary", None], other_tags=tags)
    assert _forth(network, STRATEGY=1) == approx(10)
    assert back(network, STRATEGY=1) == approx(15)
    assert log_of(network, STRATEGY=1).warnings == []


@pytest.mark.parametrize(
    "tag, departure",
    [('"access"=>"no"', None), ('"access:conditional"=>"no @ (07:00-09:00)"', "2026-03-02T08:00")],
)
def test_tags_close_a_road(tag, departure):
    network = line_layer(*BLOCK, highway=["primary"] * 2, other_tags=[tag, None])
    assert back(network, DEPARTURE=departure) == approx(300)


@pytest.mark.parametrize(
    "field, codes",
    [
        ("ONE_WAY_DI", [1, -1, 0]),
        ("DIR_CODE", ["F", "T", "B"]),
        ("ONEWAY", ["FT", "TF", "B"]),
        ("SENS", ["Direct", "Inverse", "Double"]),
        ("TRAFDIR", ["FT", "TF", None]),
        ("RW", ["FT", "TF", "B"]),
    ],
)
def test_one_ways_are_known_by_their_values(field, codes):
    network = line_layer(BLOCK[0], "0 0, 50 -5, 100 0", BLOCK[1], **{field: codes})
    assert _forth(network) == approx(100)
    assert back(network) == approx(2 * (50**2 + 5**2) ** 0.5)
    assert log_of(network).warnings == []


def test_f_and_b_under_a_likely_name():
    assert back(line_layer(*BLOCK, DIR_CODE=["F", "B"])) == approx(300)


@pytest.mark.parametrize("codes", [[1, 0], ["X", "Q"]])
def test_a_field_that_may_hold_one_ways_is_asked_about(codes):
    network = line_layer(*BLOCK, TRAFFIC=codes)
    [warning] = log_of(network).warnings
    assert back(network) == approx(100) and "“TRAFFIC” of roads may mark one-way" in warning


def test_compass_points_and_levels_are_no_one_ways():
    network = line_layer(*BLOCK, "0 0, 0 -100", PRE_DIR=["N", "S", "E"], LAYER=[1, 0, -1])
    assert back(network) == approx(100) and log_of(network).warnings == []


@pytest.mark.parametrize(
    "names", [("FT_Fart", "TF_Fart"), ("SPD_AB", "SPD_BA"), ("SpeedFwd", "SpeedRev")]
)
def test_a_pair_of_speeds_by_direction(names):
    network = line_layer(BLOCK[0], **dict(zip(names, ([36], [18]))))
    assert [_forth(network, STRATEGY=1), back(network, STRATEGY=1)] == approx([10, 20])


@pytest.mark.parametrize(
    "crs, line, is_mph",
    [
        ("EPSG:2263", "990000 200000, 993000 200000", True),
        ("EPSG:4326", "-104.99 39.74, -104.98 39.74", True),
        ("EPSG:27700", "530000 180000, 531000 180000", True),
        ("EPSG:4326", "-79.39 43.65, -79.38 43.65", False),
        ("EPSG:4326", "4.35 50.85, 4.36 50.85", False),
    ],
)
def test_speeds_are_in_mph_where_the_signs_are(crs, line, is_mph):
    network, feedback = line_layer(line, SPEEDLIMIT=[30], crs=crs), Feedback()
    drive = trip(network, *(end.split() for end in line.split(",")), SETUP=True)
    kmh = 3.6 * cost(**drive) / cost(**drive, STRATEGY=1, feedback=feedback)
    assert kmh == approx(48.28 if is_mph else 30, abs=0.01)
    assert f"“SPEEDLIMIT” are read as {'mph' if is_mph else 'km/h'}" in " ".join(feedback.infos)
    assert ["read as mph" in text for text in feedback.warnings] == [True] * is_mph


@pytest.mark.parametrize("names", [("FromNode", "ToNode"), ("FNODE_", "TNODE_")])
def test_node_ids_are_known_by_a_likely_name(names):
    network = line_layer(*BRIDGE, "200 0, 100 100", **dict(zip(names, ([1, 3, 2], [2, 4, 4]))))
    assert left_turn(network) == approx(200 + 100 * 2**0.5)


@pytest.mark.parametrize("reverse", ["reverse_cost", "REVERSE_CO"])
@pytest.mark.parametrize("strategy", [0, 1])
def test_the_one_ways_of_osm2po(reverse, strategy):
    network = line_layer(*BLOCK, kmh=[36, 36], cost=[0.1, 0.3], **{reverse: [1e6, 0.3]})
    assert back(network, STRATEGY=strategy) == approx(30 if strategy else 300)
    run("setupnetwork", INPUT=network, SETUP=True, COST_FIELD="cost")
    assert back(network, STRATEGY=strategy) == approx(30 if strategy else 300)


def test_many_different_speeds_are_listed_in_bands():
    speeds = [*(20 + step / 2 for step in range(70)), None]
    network = line_layer(*(f"{x} 0, {x + 1} 0" for x in range(71)), speed=speeds)
    found = survey(with_saved(NetworkInput(Source.of(network)), []), SILENT)
    assert found.speeds == [("20–40", 40, "km/h"), ("40–60", 30, "km/h"), ("", 1, "50 km/h")]
