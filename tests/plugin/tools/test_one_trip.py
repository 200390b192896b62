"""Stops, via points, barriers, turn costs, and what the three tools write."""

import pytest
import shapefile
from pytest import approx
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsProcessingException,
    QgsProject,
    QgsVectorLayer,
)

from altroutes.algorithms.graph import compiled
from support.layers import METRES, Sketch, cost, costs, layer, line_layer, point_layer, table, trip
from support.tools import Feedback, rows, run

BLOCK = ["0 0, 100 0", "100 0, 100 100, 0 100, 0 0"]
CROSS = ["0 0, 100 0", "100 0, 200 0", "100 0, 100 100", "100 0, 100 -100"]
THREE_WAYS = ["0 0, 500 100, 1000 0", "0 0, 500 -101, 1000 0", "0 0, 500 400, 1000 0"]


def vertices(result_layer):
    return [[(p.x(), p.y()) for p in f.geometry().asPolyline()] for f in result_layer.getFeatures()]


@pytest.mark.parametrize("tool", ["shortestroute", "kshortestroutes", "alternativeroutes"])
def test_start_and_end_on_one_link(tool):
    network = line_layer(*BLOCK, way=["F", "F"])
    along, against = (
        run(tool, **trip(network, *ends), DIRECTION_FIELD="way", OUTPUT="memory:")
        for ends in (((20, 3), (70, -3)), ((70, 3), (20, 3)))
    )
    assert (along["TRAVEL_COST"], against["TRAVEL_COST"]) == approx((50, 350))
    (line,) = vertices(against["OUTPUT"])
    assert [(round(x), round(y)) for x, y in line] == [
        (70, 0),
        (100, 0),
        (100, 100),
        (0, 100),
        (0, 0),
        (20, 0),
    ]
    assert costs(tool, **trip(network, (20, 3), (20, 3))) == [0]


def test_leaving_a_dear_link_by_its_near_end():
    lines = ["0 0, 1000 0", "0 0, 0 100", "0 100, 1000 100", "1000 100, 1000 0"]
    network = line_layer(*lines, price=[10000, 5, 10, 10])
    found = costs(
        "kshortestroutes", **trip(network, (100, 0), (900, 0)), STRATEGY=2, COST_FIELD="price"
    )
    assert found == approx([2025, 8000])


def test_a_stop_within_a_millimetre_of_a_junction_is_on_it():
    network, turns = line_layer(*CROSS, id=[1, 2, 3, 4]), table(from_link=[1], to_link=[3])
    for x in (100, 100 - 1e-9, 99.9995):
        assert cost(**trip(network, (x, 0), (100, 100)), TURNS=turns) == approx(100)
    assert cost(**trip(network, (99.99, 0), (100, 100)), TURNS=turns) == approx(300.01)


def test_a_stop_on_two_one_way_links_on_one_line_may_leave_by_either():
    network = line_layer("0 0, 100 0", "100 0, 0 0", way=["F", "F"])
    for end, metres in (((0, 0), 30), ((100, 0), 70)):
        assert cost(**trip(network, (30, 0), end), DIRECTION_FIELD="way", UTURNS=3) == approx(
            metres
        )


def test_a_distant_stop():
    far, feedback = trip(line_layer(*BLOCK), (0, -50_000), (100, 0)), Feedback()
    with pytest.raises(QgsProcessingException, match="too far from the network: 50000"):
        cost(**far, POINT_TOLERANCE=100)
    assert cost(**far, feedback=feedback) == approx(100)
    assert "50000" in feedback.warnings[0]


def test_islands_can_be_avoided():
    ends = trip(line_layer(*CROSS, "0 20, 10 20"), (0, 19), (200, 0))
    with pytest.raises(QgsProcessingException, match="not connected"):
        cost(**ends)
    assert cost(**ends, AVOID_ISLANDS=True) == approx(200)


@pytest.mark.parametrize("method", range(4))
def test_a_via_point_does_not_erase_a_ban(method):
    sketch = Sketch("a-b:1 b-c:1 b-d:2 d-c:2", "ban a b c")
    assert (
        cost(**sketch.trip("a", "c"), VIA_POINTS=point_layer([sketch.xy["b"]]), TURN_METHOD=method)
        == 5
    )


def test_via_points_in_the_order_of_a_field_and_turning_round_at_them():
    vias = point_layer([(100, 50), (100, -30)], order=["10", "9"])
    ends = trip(line_layer(*CROSS), (0, 0), (200, 0), VIA_POINTS=vias, VIA_ORDER_FIELD="order")
    assert cost(**ends) == approx(600)
    result = run("shortestroute", **ends, VIA_UTURNS=True, OUTPUT_LINKS="memory:")
    assert result["TRAVEL_COST"] == approx(360)
    turns = [row["turn"] for row in rows(result["OUTPUT_LINKS"])]
    assert turns == [None, "right", "uturn", "straight", "uturn", "left"]
    with pytest.raises(QgsProcessingException, match="leg 2 of 3"):
        cost(**ends, UTURNS=3)


def test_barriers_of_every_kind_and_in_another_crs():
    network = line_layer(*THREE_WAYS, price=[1, 2, 3])
    ends = trip(network, (0, 0), (1000, 0), STRATEGY=2, COST_FIELD="price")
    boxes = [
        f"Polygon((490 {y}, 510 {y}, 510 {y + 20}, 490 {y + 20}, 490 {y}))" for y in (90, -110)
    ]
    degrees = QgsCoordinateReferenceSystem("EPSG:4326")
    transform = QgsCoordinateTransform(
        QgsCoordinateReferenceSystem(METRES), degrees, QgsProject.instance()
    )
    shapes = [feature.geometry() for feature in layer("Polygon", boxes).getFeatures()]
    for shape in shapes:
        shape.transform(transform)
    assert (
        cost(**ends, BARRIERS=layer("Polygon", [s.asWkt() for s in shapes], crs="EPSG:4326")) == 3
    )
    assert costs("kshortestroutes", **ends, BARRIERS=point_layer([(500, -120)])) == [1, 3]
    assert costs("kshortestroutes", **ends, BARRIERS=line_layer("500 0, 500 500")) == [2]
    assert cost(**ends) == 1


def test_barriers_are_named_as_the_cause():
    with pytest.raises(QgsProcessingException, match="barriers"):
        cost(
            **Sketch("a-b:1 b-c:1 c-d:1").trip("a", "d"),
            BARRIERS=point_layer([Sketch("a-b:1 b-c:1").links[1].shape[1]]),
        )


@pytest.mark.parametrize(("traffic", "delays"), [(1, [0, 5, 2]), (2, [0, 2, 5])])
def test_delays_by_angle(traffic, delays):
    for end, delay in zip([(200, 0), (100, 100), (100, -100)], delays):
        ends = trip(line_layer(*CROSS), (0, 0), end, DEFAULT_SPEED=36, TURN_DELAYS=traffic)
        assert cost(**ends, STRATEGY=1) == approx(20 + delay)


@pytest.mark.parametrize(
    ("strategy", "expected"), [(0, (200, 0, 29)), (1, (29, 9, 29)), (2, (11, 9, 20))]
)
def test_a_turn_cost_under_each_strategy(strategy, expected):
    network = line_layer(*CROSS, id=[1, 2, 3, 4], price=[1] * 4)
    turns = table(from_link=[1], to_link=[3], cost=[9.0])
    ends = trip(network, (0, 0), (100, 100), TURNS=turns, DEFAULT_SPEED=36, TURN_DELAYS=1, UTURNS=3)
    feedback = Feedback()
    result = run(
        "shortestroute", feedback, **ends, STRATEGY=strategy, COST_FIELD="price", OUTPUT="memory:"
    )
    (row,) = rows(result["OUTPUT"])
    assert (row["cost"], row["turn_cost"], row["time_s"]) == approx(expected)
    assert row["cost_unit"] == ["m", "s", "price"][strategy]
    assert any("do not steer" in text for text in feedback.warnings) == (strategy == 0)


def test_the_limit_on_stretch_is_named():
    sketch = Sketch("a-b:100 a-b:110 a-b:200")
    for tool in ("kshortestroutes", "alternativeroutes"):
        feedback = Feedback()
        assert costs(tool, **sketch.trip("a", "b"), K=3, MAX_STRETCH=1.25, feedback=feedback) == [
            100,
            110,
        ]
        assert "MAX_STRETCH 1.25" in feedback.warnings[0]


def test_a_small_detour_is_no_alternative():
    feedback = Feedback()
    result = run(
        "alternativeroutes", feedback, **Sketch("s-a:45 a-b:10 b-t:45 a-b:12").trip("s", "t")
    )
    assert result == {"TRAVEL_COST": 100, "WORST_COST": 100, "ROUTE_COUNT": 1, "QUALITY": None}
    assert "not locally optimal" in feedback.warnings[0]


def test_every_output_of_the_worked_example():
    outputs = dict.fromkeys(
        ["OUTPUT", "OUTPUT_LINKS", "OUTPUT_USAGE", "OUTPUT_COMPARISON"], "memory:"
    )
    result = run(
        "alternativeroutes", **Sketch("s-x:2 t-x:8 x-t:9 x-t:10").trip("s", "t"), **outputs
    )
    routes, links, usage, pairs = (rows(result[name]) for name in outputs)
    assert " ".join(routes[0]) == (
        "trip rank cost cost_unit length_m time_s turn_cost stretch overlap start end via share"
    )
    assert [(r["rank"], r["cost"], r["stretch"], r["overlap"]) for r in routes] == [
        (1, 10, 1, 1),
        (2, 11, 1.1, 0.2),
        (3, 12, 1.2, 0.2),
    ]
    lengths = [feature.geometry().length() for feature in result["OUTPUT"].getFeatures()]
    assert [route["length_m"] for route in routes] == approx(lengths)
    assert " ".join(links[0]) == "trip rank seq link_id forward turn cost turn_cost agg_cost name"
    assert [
        (r["rank"], r["seq"], r["link_id"], r["forward"], r["agg_cost"]) for r in links[:3]
    ] == [(1, 1, 1, 1, 2), (1, 2, 2, 0, 10), (2, 1, 1, 1, 2)]
    first, second = vertices(result["OUTPUT_LINKS"])[:2]
    assert vertices(result["OUTPUT"])[0] == first + second[1:]
    assert [tuple(row.values()) for row in usage[:2]] == [
        (1, 3, 1, 3, 0, None),
        (2, 1, 1 / 3, 0, 1, None),
    ]
    assert list(pairs[0].values()) == approx([1, 1, 2, 0.2, 0.855], abs=5e-4)
    assert (result["QUALITY"], result["WORST_COST"]) == (min(row["dissim"] for row in pairs), 12)


def test_the_log_gives_the_turn_method_and_the_doubt_of_the_heuristic():
    feedback, ends = Feedback(), Sketch("s-a:1 a-t:1 a-b:1 b-c:1 c-a:1 c-t:10").trip("s", "t")
    run("shortestroute", feedback, **ends)
    assert any("line graph" in text and "thesis" not in text for text in feedback.infos)
    assert costs("kshortestroutes", **ends, METHOD=1, feedback=feedback) == [2]
    assert "inexact after rank 1" in feedback.warnings[0]
    assert costs("kshortestroutes", **ends) == [2, 12, 13]


def test_without_scipy_the_log_says_so(monkeypatch):
    monkeypatch.setattr(compiled, "AVAILABLE", False)
    feedback = Feedback()
    assert costs(
        "alternativeroutes", **Sketch("a-b:10 a-b:11").trip("a", "b"), feedback=feedback
    ) == [10, 11]
    assert any("SciPy" in text for text in feedback.infos)


@pytest.mark.parametrize("crs", [METRES, "EPSG:32631"])
@pytest.mark.parametrize("suffix", ["shp", "gpkg", "geojson", "kml"])
def test_saving_keeps_every_field_and_the_place(tmp_path, suffix, crs):
    network = line_layer(*THREE_WAYS, crs=crs, link_id=[123456789012345, 2, 3])
    names = ["OUTPUT", "OUTPUT_LINKS", "OUTPUT_USAGE"]
    ends = trip(network, (0, 0), (1000, 0))
    expected = run("kshortestroutes", **ends, **dict.fromkeys(names, "memory:"))
    result = run(
        "kshortestroutes", **ends, **{name: str(tmp_path / f"{name}.{suffix}") for name in names}
    )
    for name in names:
        saved = QgsVectorLayer(result[name])
        assert saved.featureCount() == 3
        for ours, theirs in zip(rows(expected[name]), rows(saved)):
            for field, value in ours.items():
                renamed = {"end": "end_point", "name": "Name"} if suffix == "kml" else {}
                cell = theirs[renamed.get(field, field)]
                assert (
                    (cell or None) is None if value is None else type(value)(cell) == approx(value)
                ), field
        middle = next(saved.getFeatures()).geometry().vertexAt(1)
        middle.transform(QgsCoordinateTransform(saved.crs(), network.crs(), QgsProject.instance()))
        assert (middle.x(), middle.y()) == approx((500, 100), abs=0.01)


def test_a_saved_shapefile_reads_back_without_gdal(tmp_path):
    path = run(
        "shortestroute", **trip(line_layer(*BLOCK), (0, 0), (60, 0)), OUTPUT=str(tmp_path / "r.shp")
    )["OUTPUT"]
    with shapefile.Reader(path) as reader:
        assert reader.record(0)["cost"] == approx(60)
        assert reader.shape(0).points[-1] == approx((60, 0))


@pytest.mark.parametrize("link_id", [2**57 + 1, "Đường 東"])
def test_ids_survive_a_shapefile(tmp_path, link_id):
    ends = trip(line_layer(BLOCK[0], link_id=[link_id]), (0, 0), (60, 0))
    path = run("shortestroute", **ends, OUTPUT_USAGE=str(tmp_path / "u.shp"))["OUTPUT_USAGE"]
    assert rows(QgsVectorLayer(path))[0]["link_id"] == link_id


def test_an_id_is_no_formula_in_a_csv(tmp_path):
    network = line_layer(*CROSS[:2], link_id=["=SUM(1)", "-7"])
    run("shortestroute", **trip(network, (0, 0), (200, 0)), OUTPUT_USAGE=str(tmp_path / "u.csv"))
    cells = [
        line.split(",")[0].strip('"') for line in (tmp_path / "u.csv").read_text().splitlines()
    ]
    assert cells[1:] == ["'=SUM(1)", "-7"]
