"""A report on a result with changes names them, and shows what is usual without them."""

import re

import pytest
from qgis.core import QgsGeometry, QgsVectorLayer

from support import town
from support.changes import changes
from support.drawing import legend
from support.layers import line_layer, point_layer, trip
from support.tools import run

ENDS = (0, 0), (1000, 0)
ON_BRIDGE = ("close", "Point(500 0)")


def roads(**more):
    """At 10 m/s the bridge takes 100 s, and the way round 160 s."""
    lines = "0 0, 100 0", "100 0, 900 0", "900 0, 1000 0", "100 0, 100 300, 900 300, 900 0"
    return line_layer(*lines, name=["West", "Bridge", "East", "Ring"], **more)


def ask(network, *features, **more):
    given = {"STRATEGY": 1, "DEFAULT_SPEED": 36, "NAME_FIELD": "name", "INPUT": network, **more}
    return given | ({"CHANGES": [changes(each) for each in features]} if features else {})


def route(network, *features, ends=ENDS, **more):
    given = trip(network, *ends) | ask(network, *features, **more)
    return run("shortestroute", **given, OUTPUT="memory:")["OUTPUT"]


def cells(report):
    return report.tables("table")[0][1:]


def test_a_diversion_stands_beside_the_usual_route_whatever_becomes_of_the_network(
    report_on, project
):
    network = project.addMapLayer(roads())
    routes = route(network, ON_BRIDGE)
    network.dataProvider().deleteFeatures([2])
    for _ in "edited", "gone":
        report = report_on(routes, "report.png")
        assert report.text("changes") == "Changes: Bridge closed."
        assert cells(report) == [
            ["Usual", "Bridge", "1 min 40 s", "–", "1.0 km", "–"],
            ["1", "Ring", "2 min 40 s", "+1 min", "1.6 km", "+600 m"],
        ]
        usual = report.layer("Without the changes")
        assert legend(usual) == ["Usual route · 1 min 40 s"]
        assert [feature.geometry().length() for feature in usual.getFeatures()] == [1000]
        assert legend(report.layer(routes.name()))[0] == "Route 1 · 2 min 40 s · +1 min"
        assert legend(report.layer("Changes")) == ["Closed"]
        project.removeAllMapLayers()


def test_the_usual_route_is_that_of_the_same_run_without_the_barriers(report_on, tmp_path):
    via = point_layer([(500300, 6069900)], crs="EPSG:32631")
    given = {**town.NETWORK, "START_POINT": town.START, "END_POINT": town.END, "VIA_POINTS": via}
    given |= {"TURN_DELAYS": 1, "UTURNS": 3}
    (usual,) = run("shortestroute", **given, OUTPUT="memory:")["OUTPUT"].getFeatures()
    closed = {"BARRIERS": str(town.SAMPLE / "closure.shp"), "OUTPUT": str(tmp_path / "routes.shp")}
    report = report_on(run("alternativeroutes", **given, **closed)["OUTPUT"], "report.png")
    (drawn,) = report.layer("Without the changes").getFeatures()
    assert drawn.geometry().hausdorffDistance(usual.geometry()) < 1e-6
    assert report.layout.itemById("map").extent().contains(usual.geometry().boundingBox())

    def seconds(text):
        return sum(
            int(n) * {"min": 60, "s": 1}[unit] for n, unit in re.findall(r"(\d+) (\w+)", text)
        )

    (_, base, *_), *others = cells(report)
    assert seconds(base) == pytest.approx(usual["time_s"], abs=30) and others
    assert all(seconds(row[1]) == seconds(base) + seconds(row[2]) for row in others)


def test_every_kind_of_change_is_named_and_a_new_road_has_directions(report_on, project):
    kinds = [
        ("limit", "0 0, 100 0", 30),
        ("factor", "900 0, 1000 0", 3),
        ("oneway", "900 0, 100 0"),
        ("ban", "50 0, 100 0, 100 50"),
        ("add", "100 0, 100 -100, 900 -100, 900 0", 50),
        ("limit", "100 300, 900 300", 100),
    ]
    report = report_on(route(project.addMapLayer(roads()), *kinds), DIRECTIONS=True)
    assert report.text("changes") == (
        "Changes: a limit of 30 km/h on West; cost × 3 on East; one-way traffic on Bridge, heading "
        "west; no turn from West into Ring; a new road of 1.0 km at 50 km/h; 1 with no effect."
    )
    assert cells(report)[1][2:4] == ["1 min 34 s", "−6 s"]
    assert len(report.rows("directions")) >= 3 and not report.log.warnings


def test_a_closure_of_one_carriageway_says_which(report_on):
    lines = "0 0, 100 0", "100 0, 500 -9, 900 0", "900 0, 500 9, 100 0", "900 0, 1000 0"
    network = line_layer(*lines, name=["West", "Bridge", "Bridge", "East"], way=list("BFFB"))
    east, west = ("close", "Point(500 -9)"), ("close", "Point(500 9)")
    for closed, words in (
        ([west], "Bridge closed to traffic heading west"),
        ([east, west], "Bridge closed"),
    ):
        routes = route(network, *closed, ends=[(0, 0), (50, 0)], DIRECTION_FIELD="way")
        report = report_on(routes, "report.png")
        assert report.text("changes") == f"Changes: {words}."
    assert "no difference" in report.text("note") and len(report.rows()) == 1


def test_a_stop_that_moves_or_a_trip_with_no_usual_route_is_told(report_on):
    moved = report_on(route(roads(), ON_BRIDGE, ends=[(0, 0), (500, 0)]), "report.png")
    assert "begins or ends at another place" in moved.text("note")
    banks = line_layer("0 0, 100 0", "900 0, 1000 0", name=["West", "East"])
    new = report_on(route(banks, ("add", "100 0, 900 0", 36)), "report.png")
    assert cells(new)[0][:3] == ["Usual", "No route", "–"]


def test_each_trip_has_its_own_usual_route_even_to_another_end(report_on):
    points = {
        "START_POINTS": point_layer([(0, 0), (950, 0)]),
        "END_POINTS": point_layer([(1000, 0), (900, 299)]),
    }
    given = ask(roads(), ON_BRIDGE, **points, PAIRING=2, OUTPUT="memory:")
    report = report_on(run("shortestroutefromlayers", **given)["OUTPUT"], "report.png")
    assert [(row["Trip"], row["To"], row["Route"], row["Time"]) for row in report.rows()] == [
        ("1", "1", "Usual", "1 min 40 s"),
        ("1", "2", "1", "2 min"),
        ("2", "1", "1", "5 s"),
    ]


def test_a_route_of_another_run_is_not_compared(report_on):
    routes, other = route(roads(), ON_BRIDGE), route(roads(), ends=[(0, 0), (50, 0)])
    routes.dataProvider().truncate()
    routes.dataProvider().addFeatures(list(other.getFeatures()))
    report = report_on(routes, "report.png")
    assert [row["Route"] for row in report.rows()] == ["1"]
    assert any("usual routes are not shown" in text for text in report.log.warnings)


def test_a_change_s_name_stays_text(report_on):
    name = "[% 1+1 %] {where} <b>'"
    works = line_layer("100 0, 900 0", name=[name], change=["close"])
    report = report_on(route(roads(), CHANGES=[works]), "report.png")
    assert report.text("changes") == f"Changes: Bridge closed ({name})."
    assert report.captions() == ["Bridge closed"]


def test_an_area_stands_beside_the_usual_one(report_on, tmp_path):
    start = point_layer([(499480, 6070900)], crs="EPSG:32631")
    given = {**town.NETWORK, "START_POINTS": start, "BREAKS": "4 min"}
    (usual,) = run("servicearea", **given, OUTPUT_POLYGONS="memory:")[
        "OUTPUT_POLYGONS"
    ].getFeatures()
    given |= {"BARRIERS": str(town.SAMPLE / "closure.shp")}
    file = run("servicearea", **given, OUTPUT_POLYGONS=str(tmp_path / "a.gpkg"))["OUTPUT_POLYGONS"]
    report = report_on(file, "report.png")
    area, before, change = (float(it[:-4].replace("−", "-")) for it in cells(report)[0][2:])
    assert before == pytest.approx(usual.geometry().area() / 1e6, abs=0.01)
    assert change == pytest.approx(area - before) and change < -0.1
    (limit,) = report.layer("Without the changes").getFeatures()
    outline = QgsGeometry(usual.geometry().constGet().boundary())
    assert limit.geometry().hausdorffDistance(outline) < 5

    clipped = QgsVectorLayer(file)
    clipped.dataProvider().changeGeometryValues({1: usual.geometry().buffer(-50, 2)})
    assert "Usual" not in report_on(clipped, "report.png").rows()[0]
