"""Tables that run on, directions, and what a report does with too much."""

import pytest
from qgis.PyQt.QtGui import QImage

from altroutes.plugin.writing.report.routes import shown
from altroutes.plugin.writing.styles.palette import DISTINCT
from support.drawing import painted, pixels, routes
from support.layers import line_layer, point_layer, trip
from support.reports import page_count
from support.tools import rows, run
from support.town import END, NETWORK, SAMPLE, START

TOWN = {**NETWORK, "SETUP": True, "OUTPUT": "memory:", "OUTPUT_DIRECTIONS": "memory:"}


@pytest.mark.parametrize("paper", [0, 3])
def test_a_table_runs_over_pages_and_loses_no_row(report_on, paper):
    report = report_on(routes(2, trips=35, via="A long name " * 6), PAPER=paper)
    listed = [
        (row["Trip"], row["Route"])
        for name in ("table", "more routes")
        for row in report.rows(name)
    ]
    assert listed == [(str(number), rank) for number in range(1, 36) for rank in "12"]
    count = page_count(report.path)
    assert count > 2 and report.texts("page number")[-1] == f"Page {count} of {count}"
    assert len(report.texts("credit")) == count
    for table in report.layout.multiFrames():
        frame = table.frame(0)
        page = report.layout.pageCollection().page(frame.page())
        assert page.sceneBoundingRect().adjusted(0, 0, 0, -14).contains(frame.sceneBoundingRect())
        assert table.totalSize().height() <= frame.rect().height() + 0.01


def test_a_long_word_is_broken_and_not_cut(report_on):
    credit = "©" + "Landesvermessungsamt" * 12
    assert report_on(routes(1), CREDIT=credit).text("credit").replace(" ", "").startswith(credit)


def test_a_png_is_the_first_page_and_says_what_it_lacks(report_on, tmp_path):
    report = report_on(routes(30), "report.png", DIRECTIONS=True)
    assert [path.name for path in tmp_path.iterdir()] == ["report.png"]
    assert "follow" not in report.text("note")
    assert ["PDF" in text for text in report.log.warnings[-2:]] == [True, True]


def test_a_huge_result_is_cut_to_its_best_routes(report_on, monkeypatch):
    monkeypatch.setattr(shown, "MOST_DRAWN", 25)
    report = report_on(routes(3, trips=10))
    assert sorted(row["rank"] for row in rows(report.layers[0])) == [1] * 10 + [2] * 10 + [3] * 5
    assert report.text("title") == "30 routes for 10 trips"
    assert "first 25 by rank" in report.text("note") and "25 of 30" in report.log.warnings[-1]


def test_sums_are_headed_by_their_fields_full_names(report_on):
    roads = line_layer("0 0, 100 0", "100 0, 200 0", homes_passed=[1000, 234])
    ask = {**trip(roads, (0, 0), (200, 0)), "SUM_FIELDS": ["homes_passed"], "OUTPUT": "memory:"}
    assert (
        report_on(run("shortestroute", **ask)["OUTPUT"]).rows()[0]["Total homes_passed"] == "1,234"
    )


@pytest.mark.parametrize(
    ("tool", "question"),
    [
        ("alternativeroutes", {"START_POINT": START, "END_POINT": END}),
        (
            "shortestroute",
            {"START_POINT": START, "END_POINT": START, "VIA_POINTS": str(SAMPLE / "schools.shp")},
        ),
        ("shortestroute", {"START_POINT": START, "END_POINT": START}),
        (
            "shortestroutefromlayers",
            {"START_POINTS": str(SAMPLE / "schools.shp"), "END_POINTS": str(SAMPLE / "places.shp")},
        ),
    ],
)
def test_the_directions_are_those_of_the_run(report_on, tool, question):
    found = run(tool, **TOWN, **question)
    told = {(row["trip"], row["rank"]) for row in rows(found["OUTPUT"])[:20]}
    steps = [row for row in rows(found["OUTPUT_DIRECTIONS"]) if (row["trip"], row["rank"]) in told]
    printed = report_on(found["OUTPUT"], DIRECTIONS=True).rows("directions")
    assert [(row["Step"], row["Direction"]) for row in printed] == [
        (str(step["step"]), step["text"]) for step in steps
    ]


@pytest.mark.parametrize("lost", [1, 2, 3])
def test_a_route_over_a_road_that_is_gone_gets_no_directions(report_on, lost):
    roads = line_layer("0 0, 100 0", "100 0, 100 100", "100 100, 200 100")
    found = run("shortestroute", **{**trip(roads, (0, 0), (200, 100)), "OUTPUT": "memory:"})
    roads.dataProvider().deleteFeatures([lost])
    report = report_on(found["OUTPUT"], DIRECTIONS=True)
    assert report.rows("directions") == [] and "do not follow the roads" in report.log.warnings[0]


def test_a_route_over_a_road_that_is_gone_keeps_its_other_streets_names(report_on):
    lines = "0 0, 300 0", "300 0, 300 300", "300 300, 600 300"
    roads = line_layer(*lines, name=["Quay", "Hill", "Ridge"])
    ask = trip(roads, (0, 0), (600, 300), NAME_FIELD="name")
    route = run("shortestroute", **{**ask, "OUTPUT": "memory:"})["OUTPUT"]
    roads.dataProvider().deleteFeatures([2])
    report = report_on(route)
    assert sorted(report.names_on_map()) == ["Quay", "Ridge"]
    assert report.text("title") == "From Quay to Ridge"


def test_a_route_over_a_closed_gap_gets_its_directions(report_on):
    roads = line_layer("0 0, 300 0", "301 0, 301 300", name=["Quay", "Hill"])
    ask = trip(roads, (10, 0), (301, 200), TOLERANCE=2, NAME_FIELD="name")
    report = report_on(
        run("shortestroute", **{**ask, "OUTPUT": "memory:"})["OUTPUT"], DIRECTIONS=True
    )
    assert [row["Go for"] for row in report.rows("directions")] == ["290 m", "200 m", ""]


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857"])
def test_routes_on_both_sides_of_the_antimeridian_share_a_small_map(report_on, crs):
    edge, step, y = (180, 0.01, -16.8) if crs == "EPSG:4326" else (20037508.342789244, 1100, -1e5)
    east, west = (edge - step, y), (step - edge, y + step / 2)
    lines = f"{east[0]} {y}, {edge} {y}", f"{-edge} {y}, {west[0]} {west[1]}"
    roads = line_layer(*lines, crs=crs, name=["East Road", "West Road"])
    points = point_layer([east, west], crs=crs)
    ask = {"INPUT": roads, "START_POINTS": points, "END_POINTS": points, "NAME_FIELD": "name"}
    found = run("shortestroutefromlayers", **ask, OUTPUT="memory:")["OUTPUT"]
    found.setSubsetString("length_m > 0")
    report = report_on(found, DIRECTIONS=True)
    assert 2000 < report.layout.itemById("map").extent().width() < 3000
    assert report.layers[1].featureCount() == 2 and len(report.texts("route")) == 2
    assert sorted(report.names_on_map()) == ["East Road", "West Road"]
    image = pixels(QImage(str(report_on(found, "map.png").path)))[60:400]
    drawn = painted(image, DISTINCT[0]).any(axis=0).nonzero()[0]
    assert drawn.min() < 100 and drawn.max() > 310


def test_the_log_and_the_results_link_to_the_file(report_on):
    report = report_on(routes(1), "a & b.pdf")
    assert report.results["LINK"] == report.results["OUTPUT"] == str(report.path)
