"""A report on tours."""

from pytest import approx

from support.layers import line_layer, point_layer
from support.tools import run
from support.town import NETWORK, SAMPLE, START


def block_tour(output):
    sides = "0 0, 1000 0", "1000 0, 1000 1000", "1000 1000, 0 1000", "0 1000, 0 0"
    return run(
        "tour",
        INPUT=line_layer(*sides, way=["F"] * 4, kph=[36] * 4),
        DIRECTION_FIELD="way",
        SPEED_FIELD="kph",
        START_POINT="0,0",
        STOPS=point_layer([(0, 400), (300, 0), None], ref=["Mill", "Farm", "Lost"]),
        STOP_ID_FIELD="ref",
        STREETS=line_layer(sides[1]),
        OUTPUT=output,
    )["OUTPUT"]


def test_it_lists_and_numbers_the_stops_and_marks_the_streets(report_on, tmp_path):
    report = report_on(block_tour(str(tmp_path / "tour.shp")))
    assert report.text("title") == "A tour of 2 stops and 1.0 km of streets"
    assert [list(row.values()) for row in report.rows()] == [
        ["1", "Farm", "30 s", "300 m"],
        ["2", "Mill", "6 min", "3.60 km"],
    ]
    assert report.totals() == ["7 min", "4.0 km", "3.0 km", "1"]
    assert "Stops left out: Lost." in report.text("assumptions")
    stops = [
        (each["seq"], *each.geometry().asPoint()) for each in report.layer("Stops").getFeatures()
    ]
    assert stops == [approx((1, 300, 0)), approx((2, 0, 400))]
    (served,) = (each.geometry() for each in report.layer("Streets").getFeatures())
    assert (served.length(), *served.centroid().asPoint()) == approx((1000, 1000, 500))


def test_further_tours_have_their_own_times_and_directions(report_on):
    stops = str(SAMPLE / "schools.shp")
    tours = run("tour", **NETWORK, START_POINT=START, STOPS=stops, K=2, OUTPUT="memory:")["OUTPUT"]
    report = report_on(tours, DIRECTIONS=True)
    assert report.text("title") == "2 tours of 7 stops"
    assert report.tables("table")[1][0] == ["No.", "Stop", "Tour 1", "Tour 2"]
    assert sum("via point" in row["Direction"] for row in report.rows("directions")) == 14


def test_an_edited_tour_gets_no_stops_and_a_warning(report_on):
    tour = block_tour("memory:")
    tour.dataProvider().changeAttributeValues({1: {tour.fields().lookupField("cost"): 1.0}})
    report = report_on(tour)
    assert report.text("title") == "A tour"
    assert any("shows no stops" in text for text in report.log.warnings)
