"""What would exhaust memory is refused, early, with advice."""

import pytest
from qgis.core import QgsProcessingException

from altroutes.plugin.analysis import matrix
from altroutes.plugin.reading.stops import points
from altroutes.plugin.writing.layers import limits
from support.calls import CALLS, MANY_TRIPS, ONE_TRIP
from support.layers import line_layer, point_layer
from support.mishaps import Interrupted, content
from support.tools import Feedback, run

ADVICE = r".* Save it to a GeoPackage file"


def crowd(count):
    """So many starts and as many ends, all with one id."""
    many = point_layer([(100 * i / count, 0) for i in range(count)], zone=[1] * count)
    ids = {"START_ID_FIELD": "zone", "END_ID_FIELD": "zone"}
    return {"INPUT": line_layer("0 0, 100 0"), "START_POINTS": many, "END_POINTS": many, **ids}


def test_a_huge_matrix_is_refused_before_any_search(monkeypatch):
    monkeypatch.setattr(matrix, "cost_rows", None)
    message = f"about 100,000,000 rows, and a temporary layer takes 5,000,000{ADVICE}"
    with pytest.raises(QgsProcessingException, match=message):
        run("costmatrix", **crowd(10_000), OUTPUT="TEMPORARY_OUTPUT")


@pytest.mark.parametrize("pairing", [0, 1])
def test_too_many_trips(pairing):
    with pytest.raises(QgsProcessingException, match="10,240,000 trips, and the limit is"):
        run("shortestroutefromlayers", **crowd(3200), PAIRING=pairing)


def test_too_many_points(monkeypatch):
    monkeypatch.setattr(points, "MOST_POINTS", 2)
    with pytest.raises(QgsProcessingException, match="places has more than 2 points"):
        run("costmatrix", **MANY_TRIPS)


def test_the_links_of_a_long_ranking_are_refused_near_its_start(monkeypatch):
    monkeypatch.setitem(limits.MOST_ROWS, "memory", 500_000)
    given = {**ONE_TRIP, "K": 100_000, "OUTPUT_LINKS": "memory:"}
    with pytest.raises(QgsProcessingException, match=f"“Links driven” would have about{ADVICE}"):
        run("kshortestroutes", Interrupted(50_000), **given)
    # With a limit on cost, K says little about how many there will be.
    assert 256 < run("kshortestroutes", **given, MAX_STRETCH=1.15)["ROUTE_COUNT"] < 5000


@pytest.mark.parametrize(
    ("tool", "output"), [("shortestroutefromlayers", "OUTPUT_LINKS"), ("servicearea", "OUTPUT")]
)
def test_many_trips_or_areas_are_judged_by_the_first(tool, output, monkeypatch, tmp_path):
    count = len(content(run(tool, **CALLS[tool], **{output: str(tmp_path / "a.csv")})[output]))
    monkeypatch.setitem(limits.MOST_ROWS, "memory", count // 2)
    monkeypatch.setitem(limits.MOST_ROWS, ".xlsx", count // 2)
    for place in ("memory:", str(tmp_path / "a.xlsx")):
        with pytest.raises(QgsProcessingException, match=f"would have about{ADVICE}"):
            run(tool, Feedback(), **CALLS[tool], **{output: place})


def test_what_no_estimate_foresaw_stops_at_the_limit(monkeypatch):
    monkeypatch.setitem(limits.MOST_ROWS, "memory", 5)
    with pytest.raises(QgsProcessingException, match=f"more than the 5 rows{ADVICE}"):
        run("shortestroute", **ONE_TRIP, OUTPUT_USAGE="memory:")
    monkeypatch.setitem(limits.MOST_VERTICES, "memory", 20)
    with pytest.raises(QgsProcessingException, match=f"more than the 20 vertices{ADVICE}"):
        run("shortestroute", **ONE_TRIP, OUTPUT="memory:")
