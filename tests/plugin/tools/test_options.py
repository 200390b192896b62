"""Every option of the network tools changes their answer. Each runs with it and without it."""

import ast
import sys
from pathlib import Path

import pytest
from pytest import approx
from qgis.core import QgsProcessingException

from support import ROOT, calls
from support.layers import line_layer, point_layer, trip
from support.options import NETWORK_CASES, Case, banned, block, halves
from support.tools import rows, run

ONE_TRIP = ["shortestroute", "kshortestroutes", "alternativeroutes"]
MANY_TRIPS = [f"{tool}fromlayers" for tool in ONE_TRIP]
ROUTING = [*ONE_TRIP, *MANY_TRIPS, "costmatrix", "servicearea"]
VIA_TOOLS = ["shortestroute", "shortestroutefromlayers"]
RANKING = ["kshortestroutes", "kshortestroutesfromlayers"]


def ask(tool, start, end, **parameters):
    """The tool's results for one trip."""
    if tool in ONE_TRIP:
        stops = trip(None, start, end)
    elif tool == "servicearea":
        stops = {"START_POINTS": point_layer([start])}
    else:
        stops = {"START_POINTS": point_layer([start]), "END_POINTS": point_layer([end])}
    return run(tool, **stops | parameters, OUTPUT="memory:")


def trip_cost(tool, **parameters):
    """The lowest cost to the end by the tool's result; None with no route, or when refused."""
    try:
        results = ask(tool, **parameters)
    except QgsProcessingException as refusal:
        assert "Traceback" not in str(refusal)
        return None
    if tool != "servicearea":
        return results.get("TRAVEL_COST")
    lines = list(results["OUTPUT"].getFeatures())
    ends = [(line.geometry().asPolyline()[-1], line["cost_to"]) for line in lines]
    return min((cost for at, cost in ends if at.distance(*parameters["end"]) < 0.01), default=None)


@pytest.mark.parametrize("case", NETWORK_CASES, ids=lambda case: case.name)
def test_a_network_option_decides_the_cost_in_every_tool(case):
    assert case.cost != case.without
    assert trip_cost("shortestroute", **case.parameters(False)) == approx(case.without, rel=1e-4)
    found = {tool: trip_cost(tool, **case.parameters(True)) for tool in ROUTING}
    assert found == approx(dict.fromkeys(ROUTING, case.cost), rel=1e-4)


def findings(start=None, end=None, **parameters):
    try:
        results = run("checknetwork", **parameters, OUTPUT="memory:", OUTPUT_TURNS="memory:")
    except QgsProcessingException:
        return None
    return rows(results["OUTPUT"]), rows(results["OUTPUT_TURNS"])


def _fast_road():
    return {"INPUT": line_layer("0 0, 100 0", kph=[150], price=[5], back=[-1])}


def _flat_crossing():
    return {"INPUT": line_layer("0 0, 100 0, 200 0", "100 -100, 100 0, 100 100")}


def _one_way_stub():
    return {"INPUT": line_layer("0 0, 100 0", "100 0, 200 0", oneway=["B", "F"])}


def _two_heights():
    return {"INPUT": line_layer("0 0 0, 100 0 0", "100 0 5, 200 0 5", kind="LineStringZ")}


def _chain():
    lines = "0 0, 100 0", "100 0, 200 0", "200 0, 300 0"
    columns = {"code": ["x", "B", "B"], "price": [1, -1, 1], "open": [1, 1, 1], "back": [-1, 1, 1]}
    columns |= {"hours": [None, "Mo", None], "sort": ["primary", "steps", "primary"]}
    return {"INPUT": line_layer(*lines, **columns)}


# The check has every option of the network, so that a model can pass the same ones to each step.
NOTHING_TO_CHECK = {
    *("UTURNS", "TURN_DELAYS", "DELAY_STRAIGHT", "DELAY_NEAR", "DELAY_FAR", "DELAY_UTURN"),
    *("POINT_TOLERANCE", "RESCUE_DISTANCE", "AVOID_ISLANDS", "DEFAULT_SPEED"),
    *("SIDE", "REVERSE_SPEED_FIELD", "NO_THROUGH_FIELD", "NO_STOP_FIELD"),
}
# In place of the routing tools' cases, where those give the check nothing to find.
CHECK_CASES = [
    Case("NEAR_DISTANCE", 0.5, lambda: halves(1)),
    Case("SPEED_FIELD", "back", _fast_road),
    Case("SPEED_UNIT", 1, _fast_road, {"SPEED_FIELD": "kph"}),
    Case("STRATEGY", 2, _chain, {"COST_FIELD": "price"}),
    Case("REVERSE_COST_FIELD", "back", _chain, {"STRATEGY": 2, "COST_FIELD": "open"}),
    Case("DIRECTION_FIELD", "code", _chain),
    Case("SETUP", True, _one_way_stub),
    Case("SETUP_EXCEPT", [0], _one_way_stub, {"SETUP": True}),
    Case("CLASS_FIELD", "sort", _chain),
    Case("MODE", 2, _chain, {"CLASS_FIELD": "sort"}),
    Case("CONNECT", 2, _two_heights),
    Case("DEPARTURE", "2026-03-02T08:00:00", _chain, {"TIMED_DIRECTION_FIELD": "hours"}),
    Case("CONNECT", 1, _flat_crossing),
    Case("DEFAULT_DIRECTION", 0, _chain),
    Case("DEFAULT_DIRECTION", 1, _chain),
    Case("BARRIERS", lambda: point_layer([(150, 0)]), _chain),
    Case("CHANGES", lambda: [point_layer([(150, 0)], change=["close"])], _chain),
]
_REPLACED = NOTHING_TO_CHECK | {case.name for case in CHECK_CASES}
CHECK_CASES += [case for case in NETWORK_CASES if case.name not in _REPLACED]


@pytest.mark.parametrize("case", CHECK_CASES, ids=lambda case: case.name)
def test_an_option_changes_what_the_check_finds(case):
    """If it cannot, list it in NOTHING_TO_CHECK."""
    assert findings(**case.parameters(True)) != findings(**case.parameters(False))


@pytest.mark.parametrize("tool", VIA_TOOLS)
def test_the_options_of_via_points(tool):
    road = {"INPUT": line_layer("0 0, 1000 0"), "start": (100, 0), "end": (200, 0)}
    vias = {"VIA_POINTS": point_layer([(400, 0), (300, 0)], n=[2, 1])}
    turning = {**road, "end": (500, 0), **vias, "VIA_UTURNS": True}
    assert trip_cost(tool, **road) == approx(100)
    assert trip_cost(tool, **road, **vias) == approx(1700)
    assert trip_cost(tool, **road, **vias, VIA_UTURNS=True) == approx(500)
    assert trip_cost(tool, **turning) == approx(600)
    assert trip_cost(tool, **turning, VIA_ORDER_FIELD="n") == approx(400)


@pytest.mark.parametrize(
    ("tools", "name", "files"),
    [
        (VIA_TOOLS, "TURN_METHOD", {1: "direct", 2: "line_graph", 3: "node_splitting"}),
        (RANKING, "METHOD", {0: "exact", 1: "heuristic", 2: "yen"}),
    ],
)
def test_a_method_runs_the_file_of_its_name(tools, name, files):
    """All methods give the same cost here, so only what ran can tell them apart."""
    ran = set()
    for tool in tools:
        for number, file in files.items():
            ran.clear()
            sys.setprofile(
                lambda frame, *_: ran.add((frame.f_code.co_filename, frame.f_code.co_name))
            )
            try:
                assert trip_cost(tool, **banned(), **{name: number}) == approx(460)
            finally:
                sys.setprofile(None)
            methods = {Path(path).stem for path, code in ran if code[0] != "<" and code.islower()}
            assert file in methods and not methods & {files[1], files[max(files)]} - {file}


@pytest.mark.parametrize("tool", [*RANKING, "alternativeroutes", "alternativeroutesfromlayers"])
def test_the_number_of_routes_and_their_greatest_cost(tool):
    ways = line_layer("0 0, 1000 0", "0 0, 500 100, 1000 0", "0 0, 500 -300, 1000 0")
    options = {}, {"K": 2}, {"MAX_STRETCH": 1.01}
    counts = [ask(tool, (0, 0), (1000, 0), INPUT=ways, **each)["ROUTE_COUNT"] for each in options]
    assert counts == [3, 2, 1]


@pytest.mark.parametrize("tool", [*MANY_TRIPS, "costmatrix", "comparechanges"])
def test_ids_and_pairing(tool):
    def trips(**options):
        options["BARRIERS"] = point_layer([(50, 500)])
        starts = point_layer([(10, 0), (90, 0)], key=["a", "b"])
        ends = point_layer([(80, 0), (20, 0)], key=["a", "b"])
        roads = line_layer("0 0, 100 0", "0 500, 100 500")
        network = {"INPUT": roads, "START_POINTS": starts, "END_POINTS": ends}
        found = rows(run(tool, **network, **options, OUTPUT="memory:")["OUTPUT"])
        return " ".join(sorted({f"{row['start_id']}{row['end_id']}" for row in found}))

    assert trips(START_ID_FIELD="key") == "a1 a2 b1 b2"
    assert trips(END_ID_FIELD="key") == "1a 1b 2a 2b"
    assert tool == "costmatrix" or (trips(PAIRING=1), trips(PAIRING=2)) == ("11 22", "12 21")


def test_the_limit_of_a_matrix():
    assert [trip_cost("costmatrix", **block(), MAX_COST=most) for most in (101, 99)] == [
        approx(100),
        None,
    ]


def test_the_options_of_a_service_area():
    def area(**options):
        road = {"INPUT": line_layer("0 0, 1000 0"), "DEFAULT_DIRECTION": 0}
        start = point_layer([(200, 0)], key=["a"])
        results = run("servicearea", **road, START_POINTS=start, **options, OUTPUT="memory:")
        return round(results["LENGTH_M"]), rows(results["OUTPUT"])[0]["start_id"]

    options = {}, {"MAX_COST": 50}, {"TOWARDS": True}, {"START_ID_FIELD": "key"}
    assert [area(**each) for each in options] == [(600, 1), (50, 1), (200, 1), (600, "a")]


def _words_in(path):
    """The keywords and texts in a test file."""
    nodes = list(ast.walk(ast.parse(path.read_text("utf-8"))))
    words = {node.arg for node in nodes if isinstance(node, ast.keyword)}
    return words | {node.value for node in nodes if isinstance(node, ast.Constant)}


def test_no_parameter_goes_untested():
    """A new one needs a case in `support/options.py`, or a test in a file that names its tool."""
    files = [_words_in(path) for path in (ROOT / "tests" / "plugin").rglob("test_*.py")]
    untested = []
    for tool, algorithm in calls.algorithms().items():
        named = {tool, tool.removesuffix("fromlayers")}
        tested = {case.name for case in NETWORK_CASES}.union(*(f for f in files if f & named))
        inputs = (p.name() for p in algorithm.parameterDefinitions() if not p.isDestination())
        untested += [f"{tool} {name}" for name in inputs if name not in tested]
    assert untested == []
