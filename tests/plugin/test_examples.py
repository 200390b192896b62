"""The example models, run from the toolbox on the sample town."""

from itertools import combinations

import pytest
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsProcessingAlgorithm,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEventLoop, QRectF

from support import ROOT, calls, layers
from support.drawing import legend
from support.models import run_and_load
from support.tools import Feedback, rows, run
from support.town import END, NETWORK, SAMPLE, START

MODELS = sorted((ROOT / "resources" / "models").glob("*.model3"))
TRIP = {"network": NETWORK["INPUT"], "turns": NETWORK["TURNS"], "start": START, "end": END}


@pytest.fixture
def example(tmp_path):
    """Runs a model and returns its routes as they are loaded."""

    def load(name, output, destination="memory:", **parameters):
        report = tmp_path / "report.pdf"
        parameters |= {output: destination, "report:Report": str(report)}
        (layer,) = run_and_load(f"altroutes:{name}", parameters)
        assert report.read_bytes().startswith(b"%PDF")
        return layer

    yield load
    QgsProject.instance().clear()


def test_openstreetmap_to_a_report(example):
    osm = str(SAMPLE / "town.osm")
    layer = example("osmtoreport", "alternatives:Routes", osm=osm, start=START, end=END)
    # The file has the town's bans and only rules, but not its turn costs.
    low, high = (
        run("shortestroute", **{**NETWORK, "TURNS": turns}, START_POINT=START, END_POINT=END)
        for turns in (None, NETWORK["TURNS"])
    )
    assert low["TRAVEL_COST"] - 0.5 < rows(layer)[0]["cost"] <= high["TRAVEL_COST"]
    assert [label[:7] for label in legend(layer)[:3]] == ["Route 1", "Route 2", "Route 3"]
    at_limits = rows(layer)[0]["cost"]
    typical = example("osmtoreport", "alternatives:Routes", osm=osm, start=START, end=END, speeds=1)
    assert rows(typical)[0]["cost"] > 1.2 * at_limits


def test_the_other_bridges_take_the_traffic_of_the_closed_one():
    outputs = dict.fromkeys(("changes:Change in flow", "closed:Trips with no route"), "memory:")
    loaded = run_and_load("altroutes:closureflows", calls.CALLS["closureflows"] | outputs)
    (layer,) = (own for own in loaded if "change" in own.fields().names())
    bridges = {row["name"]: row for row in rows(layer) if (row["name"] or "").endswith(" Bridge")}
    assert legend(layer)[0].startswith("More: over")
    QgsProject.instance().clear()
    closed = bridges.pop("Old Bridge")
    assert closed["closed"] == 0 and closed["change"] == -closed["usual"] < 0
    assert sum(row["change"] for row in bridges.values()) > 0


def run_file(name, feedback, **parameters):
    import processing

    model = QgsProcessingModelAlgorithm()
    model.fromFile(str(ROOT / "resources" / "models" / f"{name}.model3"))
    return processing.run(model, parameters, feedback=feedback)


def test_a_model_run_from_its_file_has_its_default_numbers(tmp_path):
    given = calls.CALLS["hazardousload"] | {"setup": True, "counted:Routes": "memory:"}
    given["report:Report"] = str(tmp_path / "report.pdf")
    bare = run_file("hazardousload", Feedback(), **given)["counted:Routes"]
    spelled_out = run("hazardousload", **given, count=4, reach=150)["counted:Routes"]
    assert rows(bare) == rows(spelled_out)


@pytest.mark.parametrize("start", [run, run_file])
def test_the_flows_of_a_closure_need_no_id_fields_and_log_no_error(start):
    given, log = calls.CALLS["closureflows"], Feedback()
    outputs = dict.fromkeys(("changes:Change in flow", "closed:Trips with no route"), "memory:")
    found = rows(start("closureflows", log, **given, **outputs)["changes:Change in flow"])
    assert log.errors == []
    for field, closure in (("usual", None), ("closed", given["closure"])):
        flows = run(
            "shortestroutefromlayers",
            INPUT=given["network"],
            START_POINTS=given["starts"],
            END_POINTS=given["ends"],
            **dict.fromkeys(("START_ID_FIELD", "END_ID_FIELD"), "name"),
            TRIPS=given["trips"],
            BARRIERS=closure,
            SETUP=True,
            STRATEGY=1,
            RESCUE_DISTANCE=100,
            OUTPUT_USAGE="memory:",
        )["OUTPUT_USAGE"]
        expected = {str(row["link_id"]): row["flow"] for row in rows(flows) if row["flow"]}
        assert {row["link_id"]: row[field] for row in found if row[field]} == expected


def test_cleared_id_fields_mean_feature_ids():
    results = run(
        "closureflows",
        network=layers.line_layer("0 0, 100 0", "0 0, 50 50, 100 0"),
        **dict.fromkeys(("starts", "ends"), layers.point_layer([(0, 0), (100, 0)])),
        **dict.fromkeys(("start_id", "end_id", "direction", "speed")),
        trips=layers.table(start_id=[1], end_id=[2], demand=[7]),
        closure=layers.point_layer([(50, 0)]),
        **dict.fromkeys(("changes:Change in flow", "closed:Trips with no route"), "memory:"),
    )
    assert [row["change"] for row in rows(results["changes:Change in flow"])] == [-7, 7]


def test_the_flows_of_a_closure_are_those_of_the_chosen_points_and_trips():
    results = run(
        "closureflows",
        network=layers.line_layer(
            "0 0, 10 0",
            "10 0, 90 0",
            "90 0, 100 0",
            "10 0, 10 50, 90 50, 90 0",
            direction=["B"] * 4,
            speed=[36] * 4,
        ),
        starts=layers.point_layer([(0, 0)], zone=["west"]),
        start_id="zone",
        ends=layers.point_layer([(100, 0)], site=["east"]),
        end_id="site",
        trips=layers.table(start_id=["west"], end_id=["east"], demand=[7]),
        closure=layers.layer("Polygon", ["Polygon((45 -5, 55 -5, 55 5, 45 5, 45 -5))"]),
        **dict.fromkeys(("changes:Change in flow", "closed:Trips with no route"), "memory:"),
    )
    changes = {row["link_id"]: row["change"] for row in rows(results["changes:Change in flow"])}
    assert (changes["2"], changes["4"]) == (-7, 7)


@pytest.mark.parametrize("file", [None, "routes.gpkg"])
def test_the_detour_avoids_the_closure(example, tmp_path, file):
    closure = QgsVectorLayer(str(SAMPLE / "closure.shp"))
    destination = str(tmp_path / file) if file else "memory:"
    layer = example("closuredetour", "both:Routes", destination, **TRIP, closure=closure)
    usual, detour = layer.getFeatures()
    works = next(closure.getFeatures()).geometry()
    assert usual.geometry().intersects(works) and not detour.geometry().intersects(works)
    assert detour["extra_s"] == round(detour["cost"] - usual["cost"]) > 0
    assert detour["stretch"] == pytest.approx(detour["cost"] / usual["cost"])
    assert legend(layer)[1].startswith("Route 2") and "+" in legend(layer)[1]


@pytest.mark.parametrize("crs", ["", "EPSG:4326"])
def test_the_seconds_lost_are_those_between_the_two_routes_in_any_crs(crs, tmp_path):
    size = 0.001 if crs else 100
    lines = f"0 0, {size} 0", f"0 0, 0 {size}, {size} {size}, {size} 0"
    results = run(
        "closuredetour",
        network=layers.line_layer(*lines, crs=crs),
        start="0,0",
        end=f"{size},0",
        closure=layers.point_layer([(size / 2, 0)], crs=crs),
        **dict.fromkeys(("direction", "speed")),
        **{"both:Routes": "memory:", "report:Report": str(tmp_path / "report.png")},
    )
    usual, detour = rows(results["both:Routes"])
    assert detour["extra_s"] == round(detour["cost"] - usual["cost"]) > 10


@pytest.mark.parametrize("crs", ["EPSG:32631", "EPSG:4326"])
def test_homes_and_schools_are_counted_along_each_route(example, crs):
    town, context = QgsVectorLayer(NETWORK["INPUT"]), QgsProject.instance().transformContext()
    request = QgsFeatureRequest().setDestinationCrs(QgsCoordinateReferenceSystem(crs), context)
    points = {name: QgsVectorLayer(str(SAMPLE / f"{name}.shp")) for name in ("homes", "schools")}
    trip = {**TRIP, "network": town.materialize(request)}
    layer = example("hazardousload", "counted:Routes", **trip, **points)
    assert layer.featureCount() > 2 and legend(layer)[2].startswith("Route 3")
    for route in layer.getFeatures(QgsFeatureRequest().setDestinationCrs(town.crs(), context)):
        for name, places in points.items():
            metres = [route.geometry().distance(f.geometry()) for f in places.getFeatures()]
            assert sum(m < 148 for m in metres) <= route[name] <= sum(m < 152 for m in metres)


@pytest.mark.parametrize(
    ("name", "output"), [("closuredetour", "both:Routes"), ("hazardousload", "counted:Routes")]
)
def test_the_set_up_replaces_the_fields_and_the_report_remembers(name, output, tmp_path):
    given = {**calls.CALLS[name], output: "memory:", "report:Report": str(tmp_path / "report.png")}
    spelled_out = run(name, **given)[output]
    bare = {**given, "turns": None, "direction": None, "speed": None, "setup": True}
    log = Feedback()
    set_up = rows(run(name, log, **bare)[output])
    assert [row["cost"] for row in set_up] == [row["cost"] for row in rows(spelled_out)]
    assert all(row["via"] for row in set_up)
    assert [text for text in log.warnings if "spatial index" not in text] == []
    # A script that names no turn table gets none, though the town's set-up has one.
    assert rows(run(name, **{**given, "turns": None})[output])[0]["cost"] < set_up[0]["cost"]


def test_a_model_with_a_report_runs_in_the_background(tmp_path):
    model = QgsApplication.processingRegistry().createAlgorithmById("altroutes:closuredetour")
    if model.flags() & QgsProcessingAlgorithm.Flag.FlagNoThreading:
        pytest.skip("this QGIS runs models on the main thread")
    outputs = {"both:Routes": "memory:", "report:Report": str(tmp_path / "report.png")}
    parameters = {**TRIP, "closure": str(SAMPLE / "closure.shp"), **outputs}
    context, feedback, loop = QgsProcessingContext(), Feedback(), QEventLoop()
    task = QgsProcessingAlgRunnerTask(model, parameters, context, feedback)
    task.executed.connect(loop.quit)
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    assert feedback.errors == [] and (tmp_path / "report.png").exists()


def test_the_examples_stay_when_the_toolbox_is_refreshed():
    provider = QgsApplication.processingRegistry().providerById("altroutes")
    provider.refreshAlgorithms()
    assert len(MODELS) >= 3
    assert all(provider.algorithm(path.stem).canExecute()[0] for path in MODELS)


@pytest.mark.parametrize("path", MODELS, ids=lambda path: path.stem)
def test_a_model_opens_valid_and_tidy(path):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(path))
    assert model.validate() == (True, [])
    steps = model.childAlgorithms().values()
    outputs = [output for step in steps for output in step.modelOutputs().values()]
    parts = [*model.parameterComponents().values(), *steps, *outputs]
    boxes = [QRectF(part.position(), part.size()) for part in parts]
    assert not any(a.intersects(b) for a, b in combinations(boxes, 2))
