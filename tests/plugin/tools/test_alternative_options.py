"""Each option that only the alternatives tools have changes the answer as its help says."""

import math

import pytest
from pytest import approx
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingException

from altroutes.algorithms.alternatives.settings import PRESET, Settings
from altroutes.plugin.processing.job import Job
from altroutes.plugin.processing.parameters.alternatives import read_alternatives
from support.layers import Sketch, line_layer, point_layer
from support.tools import Feedback, rows, run

BIDIRECTIONAL, PENALTY, MINIMAX, GATEWAYS = 1, 2, 3, 4
GREEDY, CHEAPEST_FIRST = 1, 2

NEAR_AND_FAR = "s>a:30 a>t:70 a>b:36 b>t:36 s>c:65 c>t:65"
"""The best route costs 100. One of 102 shares 30 with it, and one of 130 nothing."""
SMALL_DETOUR = "s>a:45 a>b:10 b>t:45 a>b:12"
SHORT_PLATEAU = "s>a:30 a>b:15 b>c:10 c>d:15 d>t:40 a>d:30 b>t:60 s>c:51"
"""The route of 110 has no detour of up to 25, but one of 40, which the T-test sees."""
THREE_WAYS = "s>t:100 s>a:52 a>t:53 s>b:20 b>t:90 s>c:11 c>t:91"
"""Searches from both ends meet first on the route of 105, which is the middle one."""
TWO_FORKS = "s>t:100 s>a:40 a>x:10 x>t:60 s>x:51 a>t:71"


@pytest.fixture(params=["alternativeroutes", "alternativeroutesfromlayers"])
def ask(request):
    def ask(network, start=None, end=None, feedback=None, **options):
        if isinstance(network, str):
            sketch = Sketch(network)
            network, start, end = sketch.network(), sketch.xy["s"], sketch.xy["t"]
        stops = {"START_POINT": "{},{}".format(*start), "END_POINT": "{},{}".format(*end)}
        if request.param.endswith("fromlayers"):
            stops = {"START_POINTS": point_layer([start]), "END_POINTS": point_layer([end])}
        return run(request.param, feedback, **network, **stops, **options, OUTPUT="memory:")

    return ask


def costs(results):
    return [round(row["cost"], 1) for row in rows(results["OUTPUT"])]


CASES = [
    # The network, the other settings, the option, and the costs without and with it.
    (NEAR_AND_FAR, {}, {"K": 2}, [100, 102, 130], [100, 130]),
    (NEAR_AND_FAR, {}, {"MAX_STRETCH": 1.2}, [100, 102, 130], [100, 102]),
    (NEAR_AND_FAR, {}, {"MAX_OVERLAP": 0.2}, [100, 102, 130], [100, 130]),
    (NEAR_AND_FAR, {"K": 2}, {"BETA": 0.2}, [100, 130], [100, 102]),
    (NEAR_AND_FAR, {"K": 2, "BETA": 0.2}, {"MEASURE": 1}, [100, 102], [100, 130]),
    (NEAR_AND_FAR, {"K": 2}, {"SELECTION": CHEAPEST_FIRST}, [100, 130], [100, 102]),
    # Kuby's rule: 102 + 0.5 × 30 is less than 130, but 102 + 1 × 30 is not.
    (NEAR_AND_FAR, {"K": 2, "METHOD": MINIMAX}, {"SELECTION": GREEDY}, [100, 130], [100, 102]),
    (NEAR_AND_FAR, {"K": 2, "METHOD": MINIMAX, "SELECTION": GREEDY}, {"BETA": 1},
     [100, 102], [100, 130]),
    (TWO_FORKS, {}, {"SELECTION": GREEDY}, [100, 111, 111], [100, 110, 111]),
    (THREE_WAYS, {"METHOD": MINIMAX}, {"CANDIDATES": 2}, [100, 102, 105], [100, 102]),
    (THREE_WAYS, {"METHOD": BIDIRECTIONAL}, {"CANDIDATES": 2}, [100, 102, 105], [100, 105]),
    (NEAR_AND_FAR, {"METHOD": PENALTY}, {"PENALTY": 0}, [100, 102, 130], [100]),
    (SMALL_DETOUR, {"METHOD": PENALTY}, {"REJOIN_PENALTY": 1}, [100, 102], [100]),
    (SHORT_PLATEAU, {"K": 4}, {"OPTIMALITY_TEST": 1}, [100, 105, 106, 110], [100, 105, 106]),
    (SHORT_PLATEAU, {"K": 4}, {"MAX_TESTS": 0}, [100, 105, 106, 110], [100, 105, 106]),
    (SMALL_DETOUR, {}, {"ALPHA": 0.1}, [100], [100, 102]),
    (SMALL_DETOUR, {}, {"METHOD": PENALTY}, [100], [100, 102]),
    (SMALL_DETOUR, {}, {"METHOD": MINIMAX}, [100], [100, 102]),
    (SMALL_DETOUR, {}, {"METHOD": GATEWAYS}, [100], [100, 102]),
    (SMALL_DETOUR, {"ALPHA": 0.1}, {"MAX_DETOUR": 1.15}, [100, 102], [100]),
    (SMALL_DETOUR, {"ALPHA": 0.1}, {"SELECTION": CHEAPEST_FIRST}, [100, 102], [100]),
    (SMALL_DETOUR, {"ALPHA": 0.1, "SELECTION": CHEAPEST_FIRST}, {"MAX_OVERLAP": 1},
     [100], [100, 102]),
    ("s>t:100 s>t:140", {}, {"PRUNING": 1.4}, [100], [100, 140]),
    ("s>t:100 s>t:140", {}, {"METHOD": BIDIRECTIONAL}, [100], [100, 140]),
    ("s>t:100 s>t:120", {}, {"PRUNING": 1}, [100, 120], [100]),
]  # fmt: skip


@pytest.mark.parametrize(("network", "others", "option", "without", "with_it"), CASES)
def test_an_option_changes_the_routes(ask, network, others, option, without, with_it):
    assert without != with_it
    assert costs(ask(network, **others)) == without
    assert costs(ask(network, **others, **option)) == with_it


ROADS = "0 0, 1000 0", "0 0, 1 20, 999 20, 1000 0", "0 0, 1 -150, 999 -150, 1000 0"
"""A road, a street 20 m to its left, and one 150 m to its right."""


def test_buffers_and_their_width(ask):
    def second(**options):
        return costs(ask({"INPUT": line_layer(*ROADS)}, (0, 0), (1000, 0), K=2, **options))[1]

    wide = {"METHOD": MINIMAX, "SELECTION": GREEDY, "MEASURE": 2}
    assert second(METHOD=MINIMAX) == approx(1038, abs=1)
    assert second(**wide) == approx(1298, abs=1)
    qualities = [
        ask({"INPUT": line_layer(*ROADS[:2])}, (0, 0), (1000, 0), **wide, BUFFER_WIDTH=m)["QUALITY"]
        for m in (5, 100)
    ]
    assert qualities[0] > 0.9 and qualities[1] < 0.15


def test_the_area_between_routes_is_in_square_metres_on_the_ground(ask):
    options = {"METHOD": MINIMAX, "MEASURE": 3, "OUTPUT_COMPARISON": "memory:"}
    results = ask({"INPUT": line_layer(*ROADS)}, (0, 0), (1000, 0), **options)
    areas = [row["dissim"] for row in rows(results["OUTPUT_COMPARISON"])]
    assert areas == approx([999 * 20, 999 * 150, 999 * 170], rel=1e-5)


def test_the_area_between_routes_in_degrees():
    roads = line_layer("0 0, 0.1 0", "0 0, 0 0.01, 0.1 0.01, 0.1 0", crs="EPSG:4326")
    ends = {"START_POINT": "0,0", "END_POINT": "0.1,0"}
    results = run("alternativeroutes", INPUT=roads, **ends, MEASURE=3)
    assert results["QUALITY"] == approx(11_131.95 * 1_105.74, rel=1e-5)


@pytest.mark.parametrize(
    ("options", "theta"),
    [({}, 8.5), ({"THETA": None}, 8.5), ({"THETA": 0}, 0), ({"THETA": 30}, 30)],
)
def test_shares_fall_with_cost_and_with_overlap(ask, options, theta):
    appeal = [85 / 100, 87 / 102 * math.exp(-0.02 * theta), math.exp(-0.3 * theta)]
    shares = [row["share"] for row in rows(ask(NEAR_AND_FAR, **options)["OUTPUT"])]
    assert shares == approx([own / sum(appeal) for own in appeal])


def test_only_alternatives_have_shares_and_a_lone_route_takes_everyone():
    trip = Sketch("s-t:1").trip("s", "t", OUTPUT="memory:")
    assert rows(run("alternativeroutes", **trip)["OUTPUT"])[0]["share"] == 1
    assert "share" not in rows(run("kshortestroutes", **trip)["OUTPUT"])[0]


@pytest.mark.parametrize("name", ["alternativeroutes", "alternativeroutesfromlayers"])
def test_dialogs_offer_the_preset_and_scripts_keep_their_defaults(name):
    tool = QgsApplication.processingRegistry().createAlgorithmById(f"altroutes:{name}")
    offered = {own.name(): own.defaultValueForGui() for own in tool.parameterDefinitions()}
    dialog, script = (
        read_alternatives(Job(tool, given, QgsProcessingContext(), Feedback()))
        for given in (offered, {})
    )
    assert dialog == PRESET != script == Settings()


def test_via_points_and_their_order(ask):
    network = "s>a:10 s>a:12 a>b:10 b>t:10 s>b:20 b>a:20 a>t:20 a>t:23 s>t:5"
    xy = Sketch(network).xy
    vias = point_layer([xy["a"], xy["b"]], turn=[2, 1])
    assert costs(ask(network, K=2)) == [5]
    assert costs(ask(network, K=2, VIA_POINTS=vias)) == [30, 32]
    assert costs(ask(network, K=2, VIA_POINTS=vias, VIA_ORDER_FIELD="turn"))[0] == 60


def test_turning_round_at_a_via_point(ask):
    network = "s>a:10 s>a:12 a-v:5 v-end:50 a>t:10"
    vias = point_layer([Sketch(network).xy["v"]])
    assert costs(ask(network, VIA_POINTS=vias)) == [130, 132]
    assert costs(ask(network, VIA_POINTS=vias, VIA_UTURNS=True)) == [30, 32]


def test_a_via_point_that_cannot_be_left_names_its_leg():
    sketch = Sketch("s>t:10 s>v:10")
    with pytest.raises(QgsProcessingException, match="on leg 2 of 2, one-way"):
        run("alternativeroutes", **sketch.trip("s", "t", VIA_POINTS=point_layer([sketch.xy["v"]])))


@pytest.mark.parametrize(
    ("network", "options", "blamed"),
    [
        (THREE_WAYS + " s>t:900", {"K": 4, "METHOD": MINIMAX, "CANDIDATES": 3}, "CANDIDATES 3"),
        (NEAR_AND_FAR + " s>t:900", {"METHOD": BIDIRECTIONAL, "MAX_OVERLAP": 0.1},
         "MAX_OVERLAP 0.1"),
        (SMALL_DETOUR, {"K": 2, "ALPHA": 0, "SELECTION": CHEAPEST_FIRST}, "MAX_OVERLAP 0.6"),
        (SMALL_DETOUR, {"ALPHA": 0, "MAX_DETOUR": 1.1}, "MAX_DETOUR 1.1"),
        (SMALL_DETOUR, {"METHOD": PENALTY, "PENALTY": 0}, "PENALTY 0, REJOIN_PENALTY 0.01"),
        (SHORT_PLATEAU, {"K": 4, "MAX_TESTS": 0}, "MAX_TESTS 0"),
        ("s>t:100 s>t:140", {}, "PRUNING 1.25"),
        ("s>t:100 s>t:160", {"METHOD": GATEWAYS}, "MAX_STRETCH 1.5"),
    ],
)  # fmt: skip
def test_too_few_routes_are_blamed_on_the_true_cause_alone(ask, network, options, blamed):
    feedback = Feedback()
    ask(network, feedback=feedback, **options)
    (warning,) = (text for text in feedback.warnings if "routes were found" in text)
    assert f"({blamed})" in warning and warning.count("(") == 1
