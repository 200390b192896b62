"""Reports on flows and on comparisons."""

import pytest
from qgis.core import QgsFeatureRequest, QgsLayoutExporter, QgsProcessingException
from qgis.PyQt.QtCore import QPointF

from altroutes.plugin.writing.layers import comparison_layers
from support import town
from support.changes import changes
from support.drawing import pixels
from support.layers import line_layer, point_layer, table
from support.reports import page_count
from support.tools import run

NAME = "Ring [% 1 %] <b>"
LINES = (
    "0 0, 100 0", "900 0, 100 0", "900 0, 1000 0", "100 0, 100 300, 900 300, 900 0",
    "1000 0, 9000 0", "0 0, 0 -100",
)  # fmt: skip


def ask(**more):
    """At 10 m/s, A to B takes 100 s over the bridge and 160 s round the ring. The bridge is drawn
    westwards."""
    places = point_layer([(0, 0), (1000, 0), (9000, 0), (0, -100)], id=list("ABCD"))
    return {
        "INPUT": line_layer(*LINES, name=["West", "Bridge", "East", NAME, "Far", "Lane"]),
        "STRATEGY": 1, "DEFAULT_SPEED": 36, "NAME_FIELD": "name",
        "START_POINTS": places, "END_POINTS": places, "START_ID_FIELD": "id", "END_ID_FIELD": "id",
        "TRIPS": table(start_id=list("ABBA"), end_id=list("BACD"), demand=[300, 120, 9, 5]),
        **more,
    }  # fmt: skip


def compared(**outputs):
    closed = changes(("close", "Point(500 0)"), ("close", "Point(0 -50)"))
    return run("comparechanges", **ask(CHANGES=[closed], POINT_TOLERANCE=1), **outputs)


def bands(report, name):
    """The figure of each band of a street, by whether it runs eastwards."""
    return {
        band.geometry().asPolyline()[0].x() < band.geometry().asPolyline()[-1].x(): band["value"]
        for layer in report.layers
        if layer.name() in ("Flow", "Change in flow")
        for band in layer.getFeatures()
        if band["name"] == name
    }


@pytest.mark.parametrize("routes", [None, "memory:"])
def test_flows_have_bands_by_direction_totals_and_the_busiest_streets(report_on, tmp_path, routes):
    given = ask(OUTPUT=routes, OUTPUT_USAGE=str(tmp_path / "usage.shp"))
    report = report_on(run("shortestroutefromlayers", **given)["OUTPUT_USAGE"], "report.png")
    assert bands(report, "Bridge") == {True: 300, False: 120}
    assert {"300 →", "← 120"} <= set(report.captions())
    # 420 × 100 s + 9 × 800 s + 5 × 10 s
    assert report.totals() == ["434", "13.7 hours", "1 min 50 s", "0"]
    listed = {row["Street"]: (row["Heading"], row["Trips"], row["Of all"]) for row in report.rows()}
    assert listed["Bridge"] == ("east", "300", "69 %") and list(listed)[3:] == ["Far", "Lane"]


def test_trips_without_demand_count_as_one_and_a_part_of_the_flows_says_so(report_on):
    usage = run("shortestroutefromlayers", **ask(TRIPS=None, OUTPUT_USAGE="memory:"))[
        "OUTPUT_USAGE"
    ]
    usage.setSubsetString("name = 'Bridge'")
    report = report_on(usage, "report.png")
    assert bands(report, "Bridge") == {True: 4, False: 4} and len(report.rows()) == 1
    assert report.totals()[0] == "16" and "whole run" in report.text("assumptions")
    usage.setSubsetString("name = 'None'")
    with pytest.raises(QgsProcessingException, match="holds no flows"):
        report_on(usage)


def test_usage_of_an_earlier_release_has_one_band_for_both_directions(report_on):
    usage = line_layer("0 0, 900 0", link_id=[7], routes=[12], share=[0.5])
    report = report_on(usage, "report.png")
    assert report.rows() == [{"No.": "1", "Street": "Link 7", "Routes": "12"}]
    assert set(report.captions()) == {"12"} and not report.totals()


def test_turn_flows_show_the_busiest_junction(report_on):
    given = ask(OUTPUT_TURN_FLOWS="memory:")
    report = report_on(run("shortestroutefromlayers", **given)["OUTPUT_TURN_FLOWS"], "report.png")
    assert report.tables("table")[0][1:] == [
        ["1", "West", "Bridge", "straight", "300", "100 %"],
        ["2", "Bridge", "West", "straight", "120", "100 %"],
    ]
    view = report.layout.itemById("map")
    assert view.scale() < 1500 and view.extent().center().distance(100, 0) < 1


def test_a_turn_s_arrow_is_not_drawn_backwards(report_on):
    """QGIS 3.22 reverses this line at this scale, if it is asked to offset it."""
    points = {"START_POINTS": "places.shp", "END_POINTS": "schools.shp", "TRIPS": "trips.csv"}
    given = {name: str(town.SAMPLE / file) for name, file in points.items()}
    given |= {"START_ID_FIELD": "name", "END_ID_FIELD": "name", "OUTPUT_TURN_FLOWS": "memory:"}
    turns = run("shortestroutefromlayers", **town.NETWORK, **given, NAME_FIELD="name")[
        "OUTPUT_TURN_FLOWS"
    ]
    view = report_on(turns, "report.png").layout.itemById("map")
    page = pixels(QgsLayoutExporter(view.layout()).renderPageToImage(0, dpi=110))
    tail = view.mapToScene(view.mapToItemCoords(QPointF(499859, 6069862.4))) * 110 / 25.4
    behind = page[int(tail.y()) - 10 : int(tail.y()) + 15, int(tail.x()) - 30 : int(tail.x()) - 10]
    assert (behind & 0xFF < 0x60).any()  # the number's dark type


@pytest.mark.parametrize("output", ["OUTPUT", "OUTPUT_USAGE"])
def test_either_layer_of_a_comparison_alone_gives_the_whole_report(report_on, tmp_path, output):
    report = report_on(compared(**{output: str(tmp_path / "result.gpkg")})[output])
    assert report.text("changes") == "Changes: Bridge closed; Lane closed."
    assert report.totals() == ["7.0 hours lost", "420 trips", "0 trips", "5 trips"]
    assert bands(report, "Bridge") == {True: -300, False: -120}
    assert bands(report, NAME) == {True: 300, False: 120}
    assert {"+300 →", "← +120", "Bridge closed", NAME} <= set(report.captions())
    streets, trips = ([row[1:] for row in part[1:]] for part in report.tables("table"))
    assert sorted(streets) == [
        ["Bridge", "east", "300", "0", "−300"],
        ["Lane", "south", "5", "0", "−5"],
        [NAME, "east", "0", "300", "+300"],
    ]
    assert trips == [
        ["A", "D", "10 s", "no route", "cut off", "5", "–"],
        ["A", "B", "1 min 40 s", "2 min 40 s", "+1 min", "300", "+5.0 hours"],
        ["B", "A", "1 min 40 s", "2 min 40 s", "+1 min", "120", "+2.0 hours"],
    ]
    assert report.layout.itemById("map").extent().xMaximum() < 1500 and page_count(report.path) == 1


def test_links_that_a_note_has_no_room_for_are_owned_up_to(report_on, monkeypatch):
    monkeypatch.setattr(comparison_layers, "MOST_LINKS", 2)
    report = report_on(compared(OUTPUT="memory:")["OUTPUT"], "report.png")
    assert not bands(report, "Lane") and "up to 5 are left out" in report.text("assumptions")


@pytest.mark.parametrize(("output", "heading"), [("OUTPUT", "From"), ("OUTPUT_USAGE", "Street")])
def test_a_comparison_without_its_note_has_what_its_rows_say(report_on, output, heading):
    copy = compared(**{output: "memory:"})[output].materialize(QgsFeatureRequest())
    report = report_on(copy, "report.png")
    assert [part[0][1] for part in report.tables("table")] == [heading] and not report.totals()
    assert any("lost the note" in text for text in report.log.warnings)


def test_changes_that_move_no_trip_still_give_a_page(report_on):
    given = ask(CHANGES=[changes(("close", "Point(500 300)"))], OUTPUT_USAGE="memory:")
    report = report_on(run("comparechanges", **given)["OUTPUT_USAGE"], "report.png")
    assert "No trip takes another street" in report.text("summary") and not report.rows()


def test_a_new_road_is_listed_though_it_has_no_name(report_on):
    new = changes(("add", "100 0, 500 -50, 900 0", 72))
    report = report_on(run("comparechanges", **ask(CHANGES=[new], OUTPUT="memory:"))["OUTPUT"])
    assert bands(report, "New road") == {True: 300, False: 120}
    assert report.totals()[0] == "4.6 hours won"
