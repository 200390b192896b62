"""Costs and places that differ by rounding are equal, and a tiny segment sets no angle."""

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsProject

from support.importing import imported, routes
from support.layers import cost, costs, line_layer, point_layer, table, trip
from support.tools import rows, run

UTM = "EPSG:32631"


def test_a_street_stored_twice_at_costs_that_differ_by_rounding_is_one_route():
    roads = line_layer(
        "0 0, 100 0", "100 0, 0 0", "0 0, 50 50, 100 0", price=[211.8, 211.79999999999998, 233.2]
    )
    ask = trip(roads, (0, 0), (100, 0), STRATEGY=2, COST_FIELD="price", K=2)
    assert costs("kshortestroutes", **ask) == pytest.approx([211.8, 233.2])


def test_costs_that_differ_by_more_stay_apart():
    roads = line_layer("0 0, 100 0", "100 0, 0 0", price=[211.8, 211.8001])
    ask = trip(roads, (0, 0), (100, 0), STRATEGY=2, COST_FIELD="price", K=2)
    assert costs("kshortestroutes", **ask) == pytest.approx([211.8, 211.8001], abs=1e-9)


@pytest.fixture
def block():
    """A one-way block, and places on its first side both in UTM and in degrees."""
    corners = "500000 5540000, 500400 5540030", "500400 5540030, 500200 5540300, 500000 5540000"
    roads = line_layer(*corners, crs=UTM)
    crs = map(QgsCoordinateReferenceSystem, (UTM, "EPSG:4326"))
    to_degrees = QgsCoordinateTransform(*crs, QgsProject.instance())
    utm = [(500000 + x, 5540003 + 0.075 * x) for x in np.linspace(31.7, 371.3, 8).tolist()]
    degrees = [tuple(round(c, 9) for c in to_degrees.transform(*xy)) for xy in utm]
    return {"INPUT": roads, "DEFAULT_DIRECTION": 0}, utm, degrees


@pytest.mark.parametrize("tool", ["shortestroute", "kshortestroutes", "alternativeroutes"])
def test_one_place_in_degrees_and_in_utm_is_no_trip(block, tool):
    network, utm, degrees = block
    for (x, y), (lon, lat) in zip(utm[:4], degrees):
        ends = f"{x},{y}", f"{lon},{lat} [EPSG:4326]"
        for start, end in (ends, ends[::-1]):
            assert costs(tool, **network, START_POINT=start, END_POINT=end) == [0]


def test_a_via_point_on_the_start_or_the_end_adds_nothing(block):
    network, utm, degrees = block
    for i in range(len(utm) - 1):
        ask = {**trip(None, utm[i], utm[i + 1]), **network}
        via = point_layer(degrees[i : i + 2], crs="EPSG:4326")
        assert cost(**ask, VIA_POINTS=via) == pytest.approx(cost(**ask), abs=0.002)


def test_nor_is_it_between_two_layers(block):
    network, utm, degrees = block
    layers = point_layer(utm, crs=UTM), point_layer(degrees, crs="EPSG:4326")
    for starts, ends in (layers, layers[::-1]):
        ask = {**network, "START_POINTS": starts, "END_POINTS": ends}
        assert costs("costmatrix", **ask)[:: len(utm) + 1] == [0] * len(utm)
        for pairing in (1, 2):
            assert costs("kshortestroutesfromlayers", **ask, PAIRING=pairing) == [0] * len(utm)


def test_a_stop_a_little_behind_is_still_round_the_block(block):
    network, [(x, y), *_], _ = block
    assert cost(**{**trip(None, (x, y), (x - 0.01, y)), **network}) > 1000


def turns_of(roads, start, end, **more):
    ask = trip(roads, start, end, STRATEGY=1, DEFAULT_SPEED=36, TURN_DELAYS=1, **more)
    result = run("shortestroute", **ask, OUTPUT_LINKS="memory:")
    return result["TRAVEL_COST"], [row["turn"] for row in rows(result["OUTPUT_LINKS"])][1:]


@pytest.mark.parametrize("tip", ["100.001 0", "100 0.001", "99.9 -0.3", "101.5 0.5"])
def test_a_hook_at_the_end_of_a_line_makes_no_turn(tip):
    roads = line_layer(f"0 0, {tip}, 100 0", "100 0, 200 0", "100 0, 100 100")
    for start, end, turn, delay_s in (
        ((0, 0), (200, 0), "straight", 0),
        ((200, 0), (0, 0), "straight", 0),
        ((0, 0), (100, 100), "left", 5),
        ((100, 100), (0, 0), "right", 2),
    ):
        assert turns_of(roads, start, end) == (pytest.approx(20 + delay_s, abs=0.4), [turn])


def test_nor_does_a_hook_that_is_a_link_of_its_own():
    """Two lines on one another are cut at every bend, and a sliver may be a feature."""
    others = "100 0, 200 0", "100 0, 100 100"
    twice = line_layer("0 0, 100.001 0, 100 0", "100 0, 100.001 0, 0 0", *others)
    sliver = line_layer("0 0, 100 0.001", "100 0.001, 100 0", *others)
    for roads in (twice, sliver):
        time_s, turns = turns_of(roads, (0, 0), (200, 0))
        assert (time_s, set(turns)) == (pytest.approx(20, abs=0.01), {"straight"})
        assert turns_of(roads, (0, 0), (100, 100))[0] == pytest.approx(25, abs=0.01)


def test_a_side_hint_is_not_misled_by_a_hook():
    roads = line_layer("0 0, 100.001 0, 100 0", "100 -100, 100 0, 100 100", id=[1, 2])
    ban = {"TURNS": table(from_link=[1], to_link=[2], type=["no_left_turn"]), "LINK_ID_FIELD": "id"}
    assert cost(**trip(roads, (0, 0), (100, -100), **ban)) == pytest.approx(200, abs=0.01)
    assert cost(**trip(roads, (0, 0), (100, 100), **ban)) == pytest.approx(400, abs=0.01)


@pytest.mark.parametrize("past_m", [0.001, 0.5])
def test_a_gmns_shape_that_ends_past_its_node_goes_straight_on(tmp_path, past_m):
    (tmp_path / "node.csv").write_text(
        "node_id,x_coord,y_coord\n1,500000,0\n2,500100,0\n3,500200,0\n4,500100,100\n"
    )
    (tmp_path / "link.csv").write_text(
        "link_id,from_node_id,to_node_id,free_speed,geometry\n"
        f'1,1,2,36,"LINESTRING(500000 0, {500100 + past_m} 0)"\n2,2,3,36,\n3,2,4,36,\n'
    )
    network = imported("importgmns", INPUT=str(tmp_path), CRS=UTM)
    [(time_s, _)] = routes(network, (500000, 0), (500200, 0), TURN_DELAYS=1)
    assert time_s == pytest.approx(20, abs=0.01)  # the shape ends at its node, with no way back
