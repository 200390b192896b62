"""A stop that lands in a one-way trap or on an island is moved, or named with the remedy."""

import pytest
from pytest import approx
from qgis.core import QgsProcessingException

from support import shared_data
from support.layers import cost, line_layer, point_layer, table, trip
from support.tools import Feedback, run

SINK, SOURCE, ISLAND, ROAD = (50, 9), (150, 9), (250, 9), (400, 0)


def street():
    """A road of four links, and 10 m beside it a one-way out, a one-way in and an island."""
    network = line_layer(
        *(f"{x} 0, {x + 100} 0" for x in range(0, 400, 100)),
        *("0 0, 0 10, 60 10", "140 10, 200 10, 200 0", "240 10, 260 10"),
        way=["B"] * 4 + ["F", "F", "B"],
    )
    return {"INPUT": network, "DIRECTION_FIELD": "way"}


def between(start, end, **more):
    return cost(**{**trip(None, start, end), **street(), **more})


@pytest.mark.parametrize(
    "start, end, message, rescued",
    [
        (SINK, ROAD, "every way out from the start point", 350),
        (ROAD, SOURCE, "every way in to the end point", 250),
        (ISLAND, ROAD, "the start point is on a small island", 150),
        (ROAD, ISLAND, "the end point is on a small island", 150),
    ],
)
def test_the_stop_at_fault_is_named_or_moved(start, end, message, rescued):
    for too_little in ({}, {"RESCUE_DISTANCE": 7}, {"RESCUE_DISTANCE": 100, "POINT_TOLERANCE": 5}):
        with pytest.raises(QgsProcessingException, match=f"{message}.*RESCUE_DISTANCE"):
            between(start, end, **too_little)
    feedback = Feedback()
    assert between(start, end, RESCUE_DISTANCE=9, feedback=feedback) == approx(rescued)
    assert any("point” (8 m further)" in text for text in feedback.warnings)


def test_a_stop_that_serves_its_purpose_stays():
    assert between(SOURCE, SINK, RESCUE_DISTANCE=100) == approx(60 + 200 + 60)


def test_a_via_point_needs_a_way_in_and_a_way_out():
    vias = point_layer([SOURCE])
    with pytest.raises(QgsProcessingException, match="every way in to via point 1"):
        between((0, 0), ROAD, VIA_POINTS=vias)
    assert between((0, 0), ROAD, VIA_POINTS=vias, RESCUE_DISTANCE=100) == approx(400)


def test_a_stop_behind_a_barrier_is_named_and_not_moved_past_it():
    with pytest.raises(QgsProcessingException, match="barriers close every way in to the end"):
        between((0, 0), ROAD, BARRIERS=point_layer([(210, 0)]), RESCUE_DISTANCE=1000)


@pytest.mark.parametrize(
    "start, end, links, message",
    [((50, 0), ROAD, (0, 1), "out from the start"), ((0, 0), (350, 0), (2, 3), "in to the end")],
)
def test_turn_rules_name_the_stop_that_they_cut_off(start, end, links, message):
    turns = table(from_link=[links[0] + 1], to_link=[links[1] + 1])
    with pytest.raises(QgsProcessingException, match=f"turn rules forbid every way {message}"):
        between(start, end, TURNS=turns)


@pytest.mark.parametrize("point, towards", [(SINK, False), (SOURCE, True)])
def test_a_trapped_service_area_is_warned_of_or_rescued(point, towards):
    area = {**street(), "START_POINTS": point_layer([point]), "TOWARDS": towards, "MAX_COST": 40}
    feedback = Feedback()
    assert run("servicearea", feedback, **area)["LENGTH_M"] == approx(10)
    assert any("one-way trap" in text for text in feedback.warnings)
    assert run("servicearea", **area, RESCUE_DISTANCE=100)["LENGTH_M"] == approx(80)


def test_a_click_beside_a_good_road_in_porto():
    network = {"INPUT": str(shared_data("porto/links.shp")), "SETUP": True, "STRATEGY": 1}
    stops = {"START_POINT": "-8.585,41.149 [EPSG:4326]", "END_POINT": "-8.688,41.182 [EPSG:4326]"}
    with pytest.raises(QgsProcessingException, match=r"one-way streets.* the (start|end) point"):
        cost(**network, **stops)
    assert 400 < cost(**network, **stops, RESCUE_DISTANCE=100) < 1200
