"""The tool that matches GPS traces: its layers, its log and its styles."""

import numpy as np
import pytest
from pytest import approx
from qgis.core import QgsProcessingException, QgsProject, QgsVectorLayer

from support.drawing import legend
from support.layers import layer, line_layer, point_layer, table
from support.reports import Report
from support.tools import Feedback, rows, run
from support.town import NETWORK, SAMPLE

OUTPUTS = [f"OUTPUT{n}" for n in ("", "_LINKS", "_USAGE", "_TURN_FLOWS", "_POINTS", "_BREAKS")]
ROUND_THE_BLOCK = [(100, 3), (200, 3), (303, 100), (303, 200), (400, 297), (500, 297), (597, 200),
                   (597, 100), (700, 3), (800, 3)]  # fmt: skip


def block():
    """A street, and a way round a block beside its middle."""
    lines = "0 0, 300 0", "300 0, 600 0", "600 0, 900 0", "300 0, 300 300, 600 300, 600 0"
    return line_layer(
        *lines, link_id=[11, 12, 13, 14], toll=[3.0, 0.0, 3.0, 5.0], road=list("AAAB")
    )


def match(traces, network=None, feedback=None, **more):
    given = {"INPUT": network or block(), "LINK_ID_FIELD": "link_id", "TRACES": traces}
    return run("matchtraces", feedback, **given | dict.fromkeys(OUTPUTS, "memory:") | more)


def columns(result, *names):
    return [tuple(row[name] for name in names) for row in rows(result)]


def test_unsorted_points_of_two_cars_give_routes_flows_and_places():
    places = [*ROUND_THE_BLOCK, (800, -4), (450, -4), (100, -4)]
    cars, seconds = ["van"] * 10 + ["bus"] * 3, [*range(0, 100, 10), 0, 30, 60]
    order = np.random.default_rng(1).permutation(13).tolist()
    places, cars, seconds = ([own[i] for i in order] for own in (places, cars, seconds))
    points = point_layer(places, car=cars, at=seconds)
    found = match(
        points,
        TRACE_ID_FIELD="car",
        TIME_FIELD="at",
        SUM_FIELDS=["toll"],
        OUTPUT_DIRECTIONS="memory:",
    )
    assert (found["ROUTE_COUNT"], found["BREAK_COUNT"], found["MATCHED_SHARE"]) == (2, 0, 1)
    assert columns(found["OUTPUT"], "trip", "trace_id", "part", "seen_s") == [
        (1, "bus", 1, 60),
        (2, "van", 1, 90),
    ]
    assert columns(found["OUTPUT"], "length_m", "stretch", "sum_toll") == [
        approx((700, 1, 4)),
        approx((1300, 13 / 7, 9)),
    ]
    assert columns(found["OUTPUT_LINKS"], "trace_id", "link_id", "forward") == [
        *(("bus", link, 0) for link in (13, 12, 11)),
        *(("van", link, 1) for link in (11, 14, 13)),
    ]
    assert {row["trace_id"] for row in rows(found["OUTPUT_DIRECTIONS"])} == {"bus", "van"}
    flows = columns(found["OUTPUT_USAGE"], "link_id", "flow_f", "flow_t")
    assert flows == [(11, 1, 1), (12, 0, 1), (13, 1, 1), (14, 1, 0)]
    turns = set(columns(found["OUTPUT_TURN_FLOWS"], "from_link", "to_link", "flow"))
    assert turns == {(13, 12, 1), (12, 11, 1), (11, 14, 1), (14, 13, 1)}
    middle = list(found["OUTPUT_POINTS"].getFeatures())[1]
    assert middle.attributes()[:8] == ["bus", 1, 1, 2, order.index(11) + 1, 30, 12, 0]
    assert (middle["along_m"], middle["distance_m"]) == approx((350, 4))
    assert tuple(middle.geometry().asPoint()) == approx((450, 0))


def test_a_banned_turn_breaks_a_line_and_the_layers_say_where_and_why():
    line = line_layer(", ".join(f"{x} {y}" for x, y in ROUND_THE_BLOCK))
    found = match(line, TURNS=table(from_link=[11], to_link=[14]), INTERVAL=15, NAME_FIELD="road")
    assert columns(found["OUTPUT"], "via") == [("A",), ("B and A",)]
    assert columns(found["OUTPUT"], "part", "seen_s") == [(1, 15), (2, 105)]
    assert columns(found["OUTPUT_TURN_FLOWS"], "from_link", "to_link") == [(14, 13)]
    (gap,) = found["OUTPUT_BREAKS"].getFeatures()
    assert [gap[n] for n in ("first_seq", "last_seq", "seen_s", "cause")] == [2, 3, 15, "no_route"]
    assert list(map(tuple, gap.geometry().asPolyline())) == ROUND_THE_BLOCK[1:3]
    run("applystyle", INPUT=found["OUTPUT_BREAKS"])
    assert legend(found["OUTPUT_BREAKS"]) == [f"{gap['reason']}: 1"]


def test_accuracy_decides_how_far_a_road_may_be():
    line, feedback = line_layer("50 -70, 250 -70, 450 -70, 650 -70"), Feedback()
    found = match(line, feedback=feedback)
    assert columns(found["OUTPUT_BREAKS"], "cause", "length_m") == [("off_network", approx(600))]
    assert (found["ROUTE_COUNT"], found["MATCHED_SHARE"]) == (0, 0)
    assert any(text.startswith("Only 0 % of the points") for text in feedback.warnings)
    assert match(line, ACCURACY=30)["MATCHED_SHARE"] == 1


def test_points_on_no_route_stay_where_they_were():
    places = [(10 * i, 0) for i in range(20)]
    places[5], places[9] = (50, 5000), None
    found = match(point_layer(places, at=list(range(20))), TIME_FIELD="at")
    lost = [own for own in found["OUTPUT_POINTS"].getFeatures() if own["cause"]]
    assert [(own["seq"], own["cause"]) for own in lost] == [(6, "jump"), (10, "no_place")]
    assert (tuple(lost[0].geometry().asPoint()), lost[1].hasGeometry()) == ((50, 5000), False)
    assert (found["ROUTE_COUNT"], found["BREAK_COUNT"]) == (1, 0)
    for name, label in (("OUTPUT", "Matched route"), ("OUTPUT_POINTS", "Impossible jump: 1")):
        run("applystyle", INPUT=found[name])
        assert label in legend(found[name])


def test_points_of_several_cars_without_their_fields_are_warned_of():
    places = [(x, 0) for _ in range(4) for x in range(0, 8000, 400)]
    match(point_layer(places), line_layer("0 0, 8000 0", link_id=[1]), feedback := Feedback())
    assert any("choose its time field" in text for text in feedback.warnings)
    assert any("choose its id field" in text for text in feedback.warnings)


def test_a_gpx_file_by_its_name_into_shapefiles(tmp_path):
    points = "".join(
        f'<trkpt lat="50" lon="{4 + i / 1000}"><time>2026-03-02T08:00:{10 * i:02}Z</time></trkpt>'
        for i in range(1, 6)
    )
    text = f'<?xml version="1.0"?><gpx version="1.1"><trk><trkseg>{points}</trkseg></trk></gpx>'
    (tmp_path / "day.gpx").write_text(text)
    files = {name: str(tmp_path / f"{name}.shp") for name in OUTPUTS}
    found, in_memory = (match(str(tmp_path / "day.gpx"), **own) for own in (files, {}))
    for name in OUTPUTS:
        assert QgsVectorLayer(found[name]).fields().names() == in_memory[name].fields().names()
    assert columns(in_memory["OUTPUT"], "length_m", "seen_s") == [approx((286.8, 40), abs=0.1)]


def test_a_trace_crosses_the_antimeridian():
    roads = line_layer("179.99 0, 180 0", "-180 0, -179.99 0", crs="EPSG:4326", link_id=[1, 2])
    trace = line_layer(
        "179.997 0, 179.9999 0, -179.9999 0, -179.998 0, -179.997 0", crs="EPSG:4326"
    )
    found = match(trace, roads)
    assert columns(found["OUTPUT"], "length_m") == [approx((667.9,), abs=0.1)]
    assert [row["link_id"] for row in rows(found["OUTPUT_POINTS"])] == [1, 1, 2, 2, 2]


@pytest.mark.parametrize(
    ("traces", "more", "message"),
    [
        (lambda: layer("Polygon", ["Polygon((0 0, 1 0, 1 1, 0 0))"]), {}, "points / lines"),
        (lambda: point_layer([(0, 0)]), {"TIME_FIELD": "when"}, "has no field “when”"),
        (lambda: point_layer([]), {}, "has no traces"),
    ],
)
def test_unusable_traces_are_refused_in_plain_words(traces, more, message):
    with pytest.raises(QgsProcessingException, match=message):
        match(traces(), **more)


@pytest.mark.parametrize("output", ["OUTPUT", "OUTPUT_USAGE"])
def test_a_report_does_not_call_matched_routes_the_best(output, tmp_path):
    found = match(line_layer(", ".join(f"{x} {y}" for x, y in ROUND_THE_BLOCK)))
    report = Report(found[output], tmp_path / "report.png")
    said = " ".join(
        own for name in ("title", "summary", "assumptions") for own in report.texts(name)
    )
    QgsProject.instance().clear()
    assert "Routes follow GPS traces" in said
    assert not any(word in said for word in ("shortest", "chosen by", "congestion"))


def test_the_sample_towns_rides_show_the_lane_that_its_network_lacks():
    rides = QgsVectorLayer(f"{SAMPLE / 'traces.shp'}|subset=ride <= 150")
    found = run("matchtraces", **NETWORK, TRACES=rides, OUTPUT_BREAKS="memory:")
    gaps = [own for own in found["OUTPUT_BREAKS"].getFeatures() if own["length_m"] > 300]
    assert found["MATCHED_SHARE"] > 0.98
    assert len(gaps) > 2
    for gap in gaps:
        assert gap["cause"] == "off_network"
        assert gap.geometry().centroid().asPoint().distance(499_210, 6_069_440) < 150
