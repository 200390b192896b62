"""Directions on an OpenStreetMap import tell of what is on the street, whoever may use it."""

import cmath
import math
from collections import defaultdict

import numpy as np
import pytest
from qgis.PyQt.QtCore import QDateTime

from support import shared_data
from support.importing import imported
from support.layers import point_layer
from support.osm_files import Map
from support.tools import rows, run

LORRY, ON_FOOT = {"VEHICLE": 1, "HEIGHT": 4, "WEIGHT": 18}, {"VEHICLE": 4}
OUTPUTS = dict.fromkeys(("OUTPUT", "OUTPUT_LINKS", "OUTPUT_DIRECTIONS"), "memory:")


def drawn(nodes):
    """A map with no ways yet, from metres east and north as complex numbers."""
    return Map({node: (4 + at.real / 111_320, at.imag / 110_574) for node, at in nodes.items()})


def trip(osm, folder, start, end, vehicle=None, **settings):
    path = str(osm.save(folder / "map.osm"))
    network = imported("importosm", INPUT=path, ALL_ROADS=True, **vehicle or {})
    points = ("{},{}".format(*osm.nodes[node]) for node in (start, end))
    settings.update(zip(("START_POINT", "END_POINT"), points), STRATEGY=1)
    return run("shortestroute", INPUT=network["OUTPUT"], SETUP=True, **OUTPUTS, **settings)


def said(found):
    """Between departure and arrival."""
    return [step["text"] for step in rows(found["OUTPUT_DIRECTIONS"])][1:-1]


@pytest.mark.parametrize("name", ["High", "Mill"])
@pytest.mark.parametrize(
    ("vehicle", "tags", "node"),
    [
        (LORRY, {"maxheight": "3"}, {}),
        (LORRY, {}, {"barrier": "height_restrictor", "maxheight": "3"}),
        (None, {"motor_vehicle": "no", "bus": "yes"}, {}),
        (None, {"highway": "busway"}, {}),
        (None, {}, {"barrier": "bus_trap"}),
    ],
    ids=str,
)
def test_whoever_may_not_go_straight_on_is_told_to_turn(tmp_path, vehicle, tags, node, name):
    osm = drawn({1: -300, 2: 0, 3: 20, 4: 300, 5: -300j})
    osm.way(1, [1, 2], {"name": "High"}).way(2, [2, 3, 4], tags).way(3, [2, 5], {"name": name})
    osm.node_tags[3] = node
    turn = "Turn right onto Mill" if name == "Mill" else "Turn right to stay on High"
    assert said(trip(osm, tmp_path, 1, 5, vehicle)) == [turn]


def roundabout(south=None):
    """Nodes 21 to 24 end the arms to the east, north, west and south."""
    ring = {1 + corner: cmath.rect(20, corner * math.tau / 12) for corner in range(12)}
    osm = drawn({**ring, **{21 + arm: 15 * ring[1 + 3 * arm] for arm in range(4)}, 30: 0})
    osm.way(1, [*ring, 1], {"junction": "roundabout"})
    for arm, name in enumerate(("East", "North", "West", "South")):
        tags = (south or {}) if name == "South" else {}
        osm.way(2 + arm, [1 + 3 * arm, 21 + arm], {"name": name, **tags})
    return osm.way(9, [9, 30], {"highway": "service"})


@pytest.mark.parametrize(("oneway", "exit_taken"), [("no", "second"), ("-1", "first")])
@pytest.mark.parametrize(
    "south",
    [{"access": "private"}, {"maxweight": "7.5"}, {"hgv:conditional": "no @ (22:00-06:00)"}],
    ids=str,
)
def test_exits_are_counted_as_the_driver_sees_them(tmp_path, south, oneway, exit_taken):
    osm, night = roundabout({**south, "oneway": oneway}), QDateTime(2026, 3, 2, 23, 0)
    found = trip(osm, tmp_path, 23, 21, LORRY, DEPARTURE=night)
    assert said(found) == [f"At the roundabout, take the {exit_taken} exit onto East"]


def test_a_walker_is_told_which_way_round(tmp_path):
    assert [said(trip(roundabout(), tmp_path, 23, end, ON_FOOT)) for end in (22, 24)] == [
        ["At the roundabout, go left and take the first exit onto North"],
        ["At the roundabout, go right and take the first exit onto South"],
    ]


def test_a_ferry_of_several_ways_is_boarded_and_left_once(tmp_path):
    osm = drawn({1: -300, 2: 0, 3: 1000, 4: 1000 + 1000j, 5: 1000 + 1300j})
    osm.way(1, [1, 2], {"name": "Quay"}).way(4, [4, 5], {"name": "Shore"})
    for way in (2, 3):
        osm.ways[way] = [way, way + 1], {"route": "ferry", "motorcar": "yes", "name": "Puffin"}
    steps = ["Board the ferry: Puffin", "Leave the ferry and continue on Shore"]
    assert said(trip(osm, tmp_path, 1, 5)) == steps


def test_dodging_a_banned_left_turn_round_an_island_is_a_u_turn(tmp_path):
    south, north = {2: -90 - 6j, 3: -6j, 4: 30 - 6j}, {6: 30 + 6j, 7: 6j, 8: -90 + 6j}
    osm = drawn({1: -100, **south, 5: 42, **north, 9: -300, 10: 300, 11: 300j})
    half, whole = {"name": "High", "oneway": "yes"}, {"name": "High"}
    osm.way(1, [1, 2, 3], half).way(2, [3, 4, 5], half).way(3, [5, 6, 7, 8, 1], half)
    osm.way(4, [9, 1], whole).way(5, [5, 10], whole).way(6, [3, 7, 11], {"name": "Mill"})
    found = trip(osm.restrict("no_left_turn", 1, 3, 6), tmp_path, 9, 11, TURN_DELAYS=1)
    assert said(found) == ["Make a U-turn and go back along High", "Turn right onto Mill"]
    turns = [(link["turn"], link["turn_cost"]) for link in rows(found["OUTPUT_LINKS"])]
    assert turns[-2:] == [("uturn", 27), ("right", 2)]


def test_a_car_and_a_lorry_on_the_same_links_get_the_same_directions():
    path = str(shared_data("osm/heidelberg.osm.pbf"))
    car, lorry = (imported("importosm", INPUT=path, ALL_ROADS=True, **own) for own in ({}, LORRY))
    places = [
        link.geometry().vertexAt(0)
        for link in lorry["OUTPUT"].getFeatures()
        if link["direction"] == "B" and link["class"] == "residential" and not link["no_through"]
    ]
    ends = np.random.default_rng(1).choice([(at.x(), at.y()) for at in places], (2, 100))
    starts, ends = (point_layer(own.tolist(), crs="EPSG:4326") for own in ends)

    def trips(links):
        stops = {"START_POINTS": starts, "END_POINTS": ends, "PAIRING": 1}
        found = run("shortestroutefromlayers", INPUT=links, SETUP=True, **stops, **OUTPUTS)
        steps = defaultdict(list)
        for step in rows(found["OUTPUT_DIRECTIONS"]):
            steps[step["trip"]].append((step["maneuver"], step["text"], round(step["length_m"], 1)))
        lines = found["OUTPUT"].getFeatures()
        return {line.geometry().asWkt(7): steps[line["trip"]] for line in lines}

    of_car, of_lorry = trips(car["OUTPUT"]), trips(lorry["OUTPUT"])
    shared = of_car.keys() & of_lorry.keys()
    assert len(shared) > 30
    assert {line: of_car[line] for line in shared} == {line: of_lorry[line] for line in shared}
