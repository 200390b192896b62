"""Every option changes what its tools answer. Each case runs with its option and without it."""

import ast
import sys
from pathlib import Path

import pytest
from pytest import approx
from qgis.core import QgsFeatureRequest, QgsProcessingException, QgsProject, QgsVectorLayer
from qgis.PyQt.QtGui import QImage

from support import ROOT, calls, foreign
from support.layers import line_layer, point_layer, trip
from support.options import NETWORK_CASES, banned, block, halves
from support.tools import rows, run
from support.town import SAMPLE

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


def _slow_road():
    return {"INPUT": line_layer("0 0, 100 0", kph=[150], price=[5], back=[-1])}


def _fork(**more):
    lines = "0 0, 100 0", "100 0, 200 0", "200 0, 300 0"
    columns = {"code": ["x", "B", "B"], "price": [1, -1, 1], "open": [1, 1, 1], "back": [-1, 1, 1]}
    return {"INPUT": line_layer(*lines, **columns), **more}


# The check has every option of the network, so that a model can pass the same ones to each step.
NOTHING_TO_CHECK = {
    *("UTURNS", "TURN_DELAYS", "DELAY_STRAIGHT", "DELAY_NEAR", "DELAY_FAR", "DELAY_UTURN"),
    *("POINT_TOLERANCE", "AVOID_ISLANDS", "DEFAULT_SPEED"),
}
CHECK_CASES = {
    "NEAR_DISTANCE": (0.5, lambda: halves(1)),
    "SPEED_FIELD": ("back", _slow_road),
    "SPEED_UNIT": (1, lambda: _slow_road() | {"SPEED_FIELD": "kph"}),
    "STRATEGY": (2, lambda: _fork(COST_FIELD="price")),
    "REVERSE_COST_FIELD": ("back", lambda: _fork(STRATEGY=2, COST_FIELD="open")),
    "DIRECTION_FIELD": ("code", _fork),
    "DEFAULT_DIRECTION": (0, _fork),
    "BARRIERS": (lambda: point_layer([(150, 0)]), _fork),
}


def test_an_option_changes_what_the_check_finds():
    pairs = {case.name: (case.parameters(False), case.parameters(True)) for case in NETWORK_CASES}
    for name, (value, setting) in CHECK_CASES.items():
        pairs[name] = setting(), setting() | {name: value() if callable(value) else value}
    idle = {name for name, (a, b) in pairs.items() if findings(**a) == findings(**b)}
    assert idle == NOTHING_TO_CHECK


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


@pytest.mark.parametrize("tool", [*MANY_TRIPS, "costmatrix"])
def test_ids_and_pairing(tool):
    def trips(**options):
        starts = point_layer([(10, 0), (90, 0)], key=["a", "b"])
        ends = point_layer([(80, 0), (20, 0)], key=["a", "b"])
        network = {"INPUT": line_layer("0 0, 100 0"), "START_POINTS": starts, "END_POINTS": ends}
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


def imported(tool, **parameters):
    return run(tool, **parameters, OUTPUT="memory:", OUTPUT_TURNS="memory:")


def test_each_vehicle_gets_its_own_roads_from_openstreetmap(tmp_path):
    osm = foreign.osm_map()
    for link, tag in enumerate(["motorcar", "hgv", "bus", "bicycle"], 1):
        osm.ways[foreign.BIG + link][1].update({"access": "no", tag: "yes"})
    path = str(osm.save(tmp_path / "map.osm"))
    for vehicle in range(4):
        links = rows(imported("importosm", INPUT=path, VEHICLE=vehicle)["OUTPUT"])
        assert {row["osm_id"] - foreign.BIG for row in links} & {1, 2, 3, 4} == {vehicle + 1}


def test_each_vehicle_gets_its_own_roads_from_navstreets(tmp_path):
    streets, lines, _, _ = foreign.navstreets_rows()
    flags = [
        [*row[:-2], *("NY"[n == column] for column in range(3))] for n, row in enumerate(streets)
    ]
    fields = [*foreign.STREETS[:-1], ("AR_TRUCKS", "C", 1), foreign.STREETS[-1]]
    path = foreign.write_dbf(tmp_path / "Streets.shp", fields, flags, lines)
    for vehicle in range(3):
        links = rows(imported("importnavstreets", INPUT=path, VEHICLE=vehicle)["OUTPUT"])
        assert [row["link_id"] - foreign.BIG for row in links] == [vehicle + 1]


@pytest.mark.parametrize(
    ("tool", "name"),
    [
        ("importnavstreets", "CONDITIONS"),
        ("importnavstreets", "MANOEUVRES"),
        ("importmultinet", "MANOEUVRES"),
        ("importmultinet", "MANOEUVRE_PATHS"),
    ],
)
def test_a_vendors_rules_need_both_tables(tool, name, tmp_path):
    tables = calls.inputs(tool, tmp_path)
    assert imported(tool, **tables)["TURN_COUNT"] >= 5
    with pytest.raises(QgsProcessingException):
        imported(tool, **tables | {name: None})


def test_the_options_of_gmns(tmp_path):
    folder = foreign.write_gmns(tmp_path)
    header, first, *rest = (tmp_path / "link.csv").read_text("utf-8").splitlines()
    lines = [f"{header},allowed_uses", f"{first},bike", *(f"{line}," for line in rest)]
    (tmp_path / "link.csv").write_text("\n".join(lines), "utf-8")

    def links(**options):
        return imported("importgmns", **folder, **options)["OUTPUT"]

    assert links(USES="bike").featureCount() == links().featureCount() + 1
    assert [links(**crs).crs().authid() for crs in ({}, {"CRS": "EPSG:4258"})] == [
        "EPSG:4326",
        "EPSG:4258",
    ]
    mph = 60 * 1.609344
    for unit, speeds in (("kph", [60, 60, mph]), ("mph", [mph, 60, mph])):
        (tmp_path / "config.csv").write_text(f"speed,crs\n{unit},4326\n")
        found = [rows(links(FREE_SPEED_UNIT=number))[0]["speed"] for number in range(3)]
        assert found == approx(speeds, abs=0.1)


def test_dimacs_coordinates_under_another_name(tmp_path):
    graph = calls.inputs("importdimacs", tmp_path)
    elsewhere = (tmp_path / "small.co").rename(tmp_path / "other.co")
    assert imported("importdimacs", **graph, COORDINATES=str(elsewhere))["LINK_COUNT"] > 10
    with pytest.raises(QgsProcessingException):
        imported("importdimacs", **graph)


def test_every_option_of_a_report_changes_the_page(tmp_path):
    routes = run("shortestroute", **calls.ONE_TRIP, OUTPUT="memory:")["OUTPUT"]
    options = [
        {},
        {"NETWORK": calls.ONE_TRIP["INPUT"]},
        {"LAYERS": [QgsVectorLayer(str(SAMPLE / "districts.shp"))]},
        {"TITLE": "Depot"},
        {"CREDIT": "The town"},
        {"FIELDS": ["turn_cost"]},
        {"DPI": 51},
        *({"PAPER": paper} for paper in (1, 2, 3)),
    ]
    pages = []
    for option in options:
        page = {"INPUT": routes, "DPI": 50, "OUTPUT": str(tmp_path / "page.png"), **option}
        pages.append(QImage(run("routereport", **page)["OUTPUT"]))
        assert pages[-1] not in pages[:-1], option
    layouts = QgsProject.instance().layoutManager()
    assert not layouts.layouts()
    assert layouts.layoutByName(run("routereport", **page, KEEP_LAYOUT=True)["LAYOUT_NAME"])
    QgsProject.instance().clear()


def example(name, folder, **options):
    """The rows of its routes, and its page."""
    outputs = calls.destinations(calls.algorithms()[name], folder)
    outputs["report:Report"] = str(folder / "page.png")
    results = run(name, **calls.inputs(name, folder) | options, **outputs)
    (routes,) = (value for key, value in results.items() if key.endswith(":Routes"))
    return rows(routes), QImage(outputs["report:Report"])


@pytest.mark.parametrize("name", ["closuredetour", "hazardousload"])
def test_an_example_passes_on_its_fields_and_turn_table(name, tmp_path):
    network = QgsVectorLayer(calls.ONE_TRIP["INPUT"]).materialize(QgsFeatureRequest())
    index = network.fields().indexOf
    network.dataProvider().renameAttributes({index("direction"): "way", index("speed"): "kph"})
    network.updateFields()
    own = {"count": 2, "reach": 10_000} if name == "hazardousload" else {}
    routes, _ = example(name, tmp_path, network=network, direction="way", speed="kph", **own)
    costs = [
        run("shortestroute", **calls.ONE_TRIP | changed)["TRAVEL_COST"]
        for changed in ({}, {"TURNS": None}, {"SPEED_FIELD": None})
    ]
    assert len(set(costs)) == 3 and routes[0]["cost"] == approx(costs[0])
    assert not own or [route["schools"] for route in routes] == [7, 7]


def test_the_count_and_title_of_the_openstreetmap_example(tmp_path):
    routes, page = example("osmtoreport", tmp_path, count=2)
    assert len(routes) == 2
    assert example("osmtoreport", tmp_path, count=2, title="Depot")[1] != page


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
        if tool.startswith("alternative"):
            continue
        inputs = (p.name() for p in algorithm.parameterDefinitions() if not p.isDestination())
        untested += [f"{tool} {name}" for name in inputs if name not in tested]
    assert untested == []
