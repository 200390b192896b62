"""The matrix's time and length, and its nearest ends."""

import pytest
from qgis.core import QgsApplication

from support import town
from support.layers import line_layer, point_layer
from support.tools import Feedback, rows, run

TOWN = {
    **town.NETWORK,
    "START_POINTS": str(town.SAMPLE / "places.shp"),
    "END_POINTS": str(town.SAMPLE / "schools.shp"),
    "TURN_DELAYS": 1,
    "OUTPUT": "memory:",
}


@pytest.mark.parametrize("strategy", [0, 1, 2])
def test_time_and_length_are_those_of_the_route(strategy):
    asked = TOWN | {"STRATEGY": strategy, "COST_FIELD": "speed"}
    if strategy == 1:
        asked |= {"START_POINTS": TOWN["END_POINTS"], "END_POINTS": TOWN["START_POINTS"]}
    matrix = rows(run("costmatrix", **asked, TIME_AND_LENGTH=True)["OUTPUT"])
    routes = rows(run("shortestroutefromlayers", **asked)["OUTPUT"])
    assert list(matrix[0]) == ["start_id", "end_id", "cost", "cost_unit", "time_s", "length_m"]
    assert len(matrix) == len(routes) == 35
    for pair, route in zip(matrix, routes):
        assert pair == pytest.approx({name: route[name] for name in pair})


def test_the_nearest_ends():
    feedback = Feedback()
    found = run(
        "costmatrix",
        feedback,
        INPUT=line_layer("0 0, 100 0", "0 50, 100 50"),
        START_POINTS=point_layer([(50, 0), (50, 50), (95, 0)]),
        END_POINTS=point_layer([(0, 0), (60, 0), (40, 0), (45, 0)]),
        DEFAULT_SPEED=36,
        NEAREST=2,
        MAX_COST=40,
        TIME_AND_LENGTH=True,
        OUTPUT="memory:",
    )
    names = "start_id", "end_id", "rank", "length_m", "time_s"
    expected = (1, 4, 1, 5, 0.5), (1, 2, 2, 10, 1), (2, None, None, None, None), (3, 2, 1, 35, 3.5)
    assert [tuple(map(row.get, names)) for row in rows(found["OUTPUT"])] == [
        pytest.approx(row, rel=1e-3) for row in expected
    ]
    assert found["ROUTE_COUNT"] == 3
    assert any("1 start points reach no end" in text for text in feedback.warnings)


def test_the_locator_finds_it_as_an_od_matrix():
    assert (
        "od matrix"
        in QgsApplication.processingRegistry().algorithmById("altroutes:costmatrix").tags()
    )
