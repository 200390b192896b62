"""The tour tool: its layers, its options, what it leaves out and what it refuses."""

import pytest
from pytest import approx
from qgis.core import QgsProcessingException, QgsProcessingFeatureSourceDefinition, QgsProject

from altroutes.algorithms.tours import local_search
from altroutes.plugin.processing.runs import tour as tour_run
from altroutes.plugin.reading.stops import street_lines
from support import calls
from support.drawing import legend
from support.layers import Sketch, line_layer, point_layer
from support.tools import Feedback, rows, run
from support.town import NETWORK, SAMPLE, START

LAYERS = "OUTPUT", "OUTPUT_LINKS", "OUTPUT_STOPS", "OUTPUT_NON_ROUTABLE", "OUTPUT_DIRECTIONS"
SIDES = "0 0, 100 0", "100 0, 100 100", "100 100, 0 100", "0 100, 0 0"


def block(*more, **columns):
    """A square of 100 m, drawn anticlockwise."""
    return line_layer(*SIDES, *more, **columns)


def tour(network, **parameters):
    log, outputs = Feedback(), dict.fromkeys(LAYERS, "memory:")
    network = network if isinstance(network, dict) else {"INPUT": network}
    results = run("tour", log, **{**network, "START_POINT": "0,0", **outputs, **parameters})
    return results, log


def column(layer, *names):
    return [row[names[0]] if len(names) == 1 else tuple(map(row.get, names)) for row in rows(layer)]


def cost(network, **parameters):
    return tour(network, **parameters)[0]["TRAVEL_COST"]


def test_stops_are_numbered_in_the_best_order_with_their_costs():
    stops = point_layer([(0, 60), (100, 50), (30, -5)], ref=["c", "b", "a"])
    one_way = {"INPUT": block(way=["F"] * 4), "DIRECTION_FIELD": "way"}
    results, log = tour(one_way, STOPS=stops, STOP_ID_FIELD="ref")
    found = results["OUTPUT_STOPS"]
    assert column(found, "rank", "seq", "stop_id") == [(1, 1, "a"), (1, 2, "b"), (1, 3, "c")]
    assert column(found, "agg_cost") == column(found, "agg_len_m") == approx([30, 150, 340])
    assert column(results["OUTPUT"], "stops", "streets") == [(3, 0)]
    assert (results["TRAVEL_COST"], results["LEFT_OUT"]) == approx((400, 0))
    assert column(results["OUTPUT_DIRECTIONS"], "maneuver").count("via") == 3
    assert any("exact" in text for text in log.infos)
    assert not log.warnings


def test_the_end_and_turning_round_decide_the_cost():
    stops = point_layer([(30, 0)])
    assert cost(block(), STOPS=stops) == approx(400)
    assert cost(block(), STOPS=stops, VIA_UTURNS=True) == approx(60)
    assert cost(block(), STOPS=stops, OPEN_END=True) == approx(30)
    assert cost(block(), STOPS=stops, END_POINT="100,40") == approx(140)
    line = tour(block(), STOPS=stops, OPEN_END=True)[0]["OUTPUT"]
    assert [float(part) for part in column(line, "end")[0].split(",")] == approx([30, 0])


def test_a_stop_is_served_from_its_side():
    stops = point_layer([(30, 5)])
    assert cost(block(), STOPS=stops, OPEN_END=True, SIDE=2) == approx(30)
    assert cost(block(), STOPS=stops, OPEN_END=True, SIDE=1) == approx(370)


def test_directions_name_a_stop_where_it_is_served_and_not_where_it_is_first_passed():
    results, _ = tour(line_layer("0 0, 100 0"), STOPS=point_layer([(30, 5)]), SIDE=1)
    steps = column(results["OUTPUT_DIRECTIONS"], "maneuver", "length_m")
    assert column(results["OUTPUT_STOPS"], "agg_cost") == approx([170])
    assert dict(steps)["via"] == approx(30)


def test_a_tour_that_can_serve_nothing_says_so():
    for open_end in (False, True):
        stops = point_layer([(550, 0)])
        results, log = tour(block("500 0, 600 0"), STOPS=stops, OPEN_END=open_end, K=2)
        assert (results["TRAVEL_COST"], results["LEFT_OUT"]) == (0, 1)
        assert any("most of them" in text for text in log.warnings)


def test_a_ban_holds_across_a_stop_on_its_junction():
    sketch = Sketch("a>b:1 b>c:1 b>d:5 d>c:5 c>a:1", "ban a b c")
    start = {"START_POINT": "{},{}".format(*sketch.xy["a"])}
    assert cost(sketch.network(), STOPS=point_layer([sketch.xy["b"]]), **start) == approx(12)


def test_selected_links_are_driven_once_or_on_both_sides():
    network = block("100 0, 150 0")
    QgsProject.instance().addMapLayer(network)
    network.selectByIds([2, 5])
    streets = QgsProcessingFeatureSourceDefinition(network.id(), True)
    results, _ = tour(network, STREETS=streets)
    links = column(results["OUTPUT_LINKS"], "link_id", "required")
    assert results["TRAVEL_COST"] == approx(500)
    assert sorted(links) == [(1, 0), (2, 1), (3, 0), (4, 0), (5, 0), (5, 1)]
    results, _ = tour(network, STREETS=streets, BOTH_SIDES=True)
    served = [
        row for row in column(results["OUTPUT_LINKS"], "link_id", "forward", "required") if row[2]
    ]
    assert sorted(served) == [(2, 0, 1), (2, 1, 1), (5, 0, 1), (5, 1, 1)]
    assert results["TRAVEL_COST"] == approx(700)
    QgsProject.instance().removeMapLayer(network)


def test_a_drawn_line_means_the_links_that_it_runs_along():
    drawn = line_layer("40 4, 96 3, 97 96")
    results, _ = tour(block("100 0, 150 0"), STREETS=drawn, OPEN_END=True)
    assert column(results["OUTPUT_LINKS"], "link_id", "required") == [(1, 1), (2, 1)]


def test_a_tour_has_the_names_and_sums_of_a_route():
    roads = block(road=[*"SENW"], homes=[10, 20, 30, 40])
    chosen = {"NAME_FIELD": "road", "SUM_FIELDS": ["homes"], "END_POINT": "50,100"}
    results, _ = tour(roads, STOPS=point_layer([(100, 50)]), **chosen)
    assert column(results["OUTPUT_LINKS"], "name") == [*"SEN"]
    assert column(results["OUTPUT"], "sum_homes", "stops") == [approx((45, 1))]


def test_what_cannot_be_served_is_listed_and_the_tour_goes_on():
    roads = block("500 0, 600 0", "100 0, 200 0", "0 0, -100 0", way=[*"BBBBBFN"])
    stops = point_layer([(100, 50), (550, 0), (150, 0), None], ref=[*"abcd"])
    streets = line_layer(SIDES[2], "500 0, 600 0", "0 0, -100 0", "300 300, 400 400", None)
    network = {"INPUT": roads, "DIRECTION_FIELD": "way"}
    results, log = tour(network, STOPS=stops, STOP_ID_FIELD="ref", STREETS=streets)
    assert (results["TRAVEL_COST"], results["LEFT_OUT"]) == approx((400, 7))
    assert column(results["OUTPUT_NON_ROUTABLE"], "stop_id", "link_id", "line_fid", "reason") == [
        ("b", None, None, "cannot be reached from the start"),
        ("c", None, None, "has no way on to the end"),
        (None, 5, None, "cannot be reached from the start"),
        (None, 7, None, "is closed"),
        ("d", None, None, "has no geometry"),
        (None, None, 4, "follows no road for 141 of its 141 m"),
        (None, None, 5, "is no line"),
    ]
    for words in ("Stop b cannot", "Link 5 cannot", "Feature 4 follows no road", "Point d has"):
        assert any(words in text for text in log.warnings)


def test_further_tours_take_other_roads_or_the_log_says_why_not():
    town = {**NETWORK, "START_POINT": START, "STOPS": calls.PLACES}
    results, _ = tour(town, K=2)
    (_, best), (stretch, overlap) = column(results["OUTPUT"], "stretch", "overlap")
    assert best == 1 < stretch <= 1.5
    assert overlap < 0.75
    stops = column(results["OUTPUT_STOPS"], "rank", "stop_id")
    assert [own for rank, own in stops if rank == 1] == [own for rank, own in stops if rank == 2]
    results, log = tour(town, K=2, MAX_STRETCH=1.0)
    assert results["ROUTE_COUNT"] == 1
    assert any("Tours found: 1 of 2" in text for text in log.warnings)


def test_many_stops_go_to_the_local_search_and_give_the_same_tour_again(monkeypatch):
    monkeypatch.setattr(local_search, "LEAST_STEPS", 0)
    monkeypatch.setattr(local_search, "STEPS_PER_TASK", 2000)
    homes = QgsProcessingFeatureSourceDefinition(str(SAMPLE / "homes.shp"), False, 30)
    (first, log), (again, _) = (tour(NETWORK, START_POINT=START, STOPS=homes) for _ in range(2))
    assert any("local search" in text for text in log.infos)
    assert rows(first["OUTPUT_STOPS"]) == rows(again["OUTPUT_STOPS"])
    assert len(rows(first["OUTPUT_STOPS"])) + first["LEFT_OUT"] == 30


def test_each_layer_is_recognised_and_styled():
    results, _ = tour(block(), STOPS=point_layer([(30, 0), None]), STREETS=line_layer(SIDES[1]))
    for name in LAYERS[:4]:
        run("applystyle", INPUT=results[name])
    assert [legend(results[name]) for name in LAYERS[:4]] == [
        ["Tour 1 · 400 m", "Start and end"],
        ["Street served", "Driving between"],
        ["Stop"],
        ["Left out"],
    ]


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        (dict, "nothing to serve"),
        (lambda: {"STREETS": block(), "OPEN_END": True, "END_POINT": "9,0"}, "Choose one"),
        (lambda: {"STREETS": line_layer("300 300, 400 400")}, "No line of roads runs along"),
        (lambda: {"STREETS": line_layer()}, "has no features"),
        (lambda: {"STREETS": block(), "END_POINT": "550,0"}, "not connected"),
    ],
)
def test_bad_input_is_refused_plainly(parameters, words):
    with pytest.raises(QgsProcessingException, match=words):
        tour(block("500 0, 600 0"), **parameters())


def test_too_many_are_refused_before_the_network_is_read(monkeypatch):
    monkeypatch.setattr(tour_run, "load_routing", None)
    with pytest.raises(QgsProcessingException, match="more than 2,000 stops"):
        tour(block(), STOPS=point_layer([(1, 0)] * 2001))
    with pytest.raises(QgsProcessingException, match="more than 6,000 streets"):
        tour(block(), STREETS=line_layer(*[SIDES[0]] * 6001))


def test_the_limit_on_streets_counts_links_too(monkeypatch):
    monkeypatch.setattr(street_lines, "MOST_TOUR_STREETS", 2)
    with pytest.raises(QgsProcessingException, match="more than 2 streets"):
        tour(block(), STREETS=line_layer("0 0, 100 0, 100 100, 0 100"))
