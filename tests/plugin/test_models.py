"""Every tool as a step of a model and in batch mode, and how its results load."""

import json
import subprocess
import sys

import pytest
from qgis.core import QgsApplication, QgsProject, QgsVectorLayer

from altroutes.plugin.processing.outputs import styling
from support import ROOT, foreign
from support.drawing import legend
from support.models import Model, output_of, run_and_load
from support.tools import rows, run
from support.town import END, NETWORK, SAMPLE, START

PLACES, CLOSURE = str(SAMPLE / "places.shp"), str(SAMPLE / "closure.shp")
TRACES = f"{SAMPLE / 'traces.shp'}|subset=ride <= 20"
ONE_TRIP = {"START_POINT": START, "END_POINT": END}
MANY_TRIPS = {"START_POINTS": PLACES, "END_POINTS": PLACES}
# The tool's own parameters, one of its numbers, and how its legend begins.
NETWORK_TOOLS = {
    "shortestroute": (ONE_TRIP, "TRAVEL_COST", "Route 1 · "),
    "kshortestroutes": (ONE_TRIP, "WORST_COST", "Route 1 · "),
    "alternativeroutes": (ONE_TRIP, "QUALITY", "Route 1 · "),
    "shortestroutefromlayers": (MANY_TRIPS, "ROUTE_COUNT", "Best routes"),
    "kshortestroutesfromlayers": ({**MANY_TRIPS, "K": 2}, "WORST_COST", "Best routes"),
    "alternativeroutesfromlayers": (MANY_TRIPS, "ROUTE_COUNT", "Best routes"),
    "comparechanges": ({**MANY_TRIPS, "BARRIERS": CLOSURE}, "TOTAL_CHANGE", "Loses"),
    "costmatrix": (MANY_TRIPS, "WORST_COST", None),
    "servicearea": ({"START_POINTS": PLACES, "MAX_COST": 60}, "LENGTH_M", ("Within", "Cost up")),
    "tour": ({"START_POINT": START, "STOPS": PLACES}, "TRAVEL_COST", "Tour 1 · "),
    "matchtraces": ({"TRACES": TRACES}, "ROUTE_COUNT", "Matched route"),
    "checknetwork": ({}, "RULE_COUNT", ""),
}
IMPORTERS = {
    "importosm": lambda folder: {"INPUT": str(SAMPLE / "town.osm")},
    "importnavstreets": foreign.write_navstreets,
    "importmultinet": foreign.write_multinet,
    "importgmns": foreign.write_gmns,
    "importdimacs": lambda folder: foreign.write_dimacs(folder, lambda link: 10),
}
HERE = (0, 0)


@pytest.fixture(autouse=True)
def project():
    yield QgsProject.instance()
    QgsProject.instance().clear()


def from_earlier_steps(model, parameters):
    """The same parameters, with each file replaced by a step's temporary copy of it."""
    return {
        name: model.step(
            HERE, name, "native:extractbyexpression", name, INPUT=value, EXPRESSION="1"
        )
        if str(value).endswith((".shp", ".dbf", ".csv"))
        else value
        for name, value in parameters.items()
    }


def load(model, *steps):
    for step in steps:
        model.result(HERE, step, step, "")
    model = model.finished()
    outputs = {output.name(): "memory:" for output in model.destinationParameterDefinitions()}
    layers = run_and_load(model, outputs)
    return [next(layer for layer in layers if layer.name() == step) for step in steps]


def test_no_tool_is_left_out():
    provider = QgsApplication.processingRegistry().providerById("altroutes")
    tools = {tool.name() for tool in provider.algorithms() if tool.groupId() != "examples"}
    steps_of_examples = "routereport", "applystyle"
    on_networks = "setupnetwork", "preparenetwork", "clearprepared", "learncosts"
    assert tools == {*NETWORK_TOOLS, *IMPORTERS, *steps_of_examples, *on_networks}


def test_a_set_up_goes_along_a_model():
    model = Model("test", "")
    inputs = from_earlier_steps(model, {"INPUT": NETWORK["INPUT"], "TURNS": NETWORK["TURNS"]})
    network = model.step(HERE, "setup", "altroutes:setupnetwork", "", **inputs, SETUP=True)
    chosen = {"INPUT": network, "SETUP": True, "STRATEGY": 1}
    model.step(HERE, "prepare", "altroutes:preparenetwork", "", **chosen)
    model.step(HERE, "route", "altroutes:shortestroute", "", "prepare", **chosen, **ONE_TRIP)
    (route,) = load(model, "route")
    expected = run("shortestroute", **NETWORK, **ONE_TRIP, OUTPUT="memory:")["OUTPUT"]
    assert rows(route)[0]["turn_cost"] == rows(expected)[0]["turn_cost"] > 0
    assert rows(route)[0]["cost"] == pytest.approx(rows(expected)[0]["cost"])


def test_a_learnt_network_goes_along_a_model_with_its_rules():
    model, learning = Model("test", ""), {"INPUT": NETWORK["INPUT"], "TRACES": TRACES}
    network = model.step(HERE, "learn", "altroutes:learncosts", "", **learning)
    model.step(HERE, "check", "altroutes:checknetwork", "", INPUT=network, SETUP=True)
    model.step(
        HERE, "later", "native:translategeometry", "",
        INPUT=PLACES, DELTA_X=output_of("check", "RULE_COUNT"),
    )  # fmt: skip
    (moved,) = load(model, "later")
    rules = moved.extent().xMinimum() - QgsVectorLayer(PLACES).extent().xMinimum()
    learnt = run("learncosts", **learning, OUTPUT_TURNS="memory:")["OUTPUT_TURNS"]
    assert rules == pytest.approx(learnt.featureCount()) and rules > 10


@pytest.mark.parametrize("tool", NETWORK_TOOLS)
def test_a_tool_takes_temporary_layers_and_passes_on_its_number(tool):
    own, number, label = NETWORK_TOOLS[tool]
    model = Model("test", "")
    model.step(HERE, "tool", f"altroutes:{tool}", "", **from_earlier_steps(model, NETWORK | own))
    model.step(
        HERE, "later", "native:translategeometry", "",
        INPUT=PLACES, DELTA_X=output_of("tool", number),
    )  # fmt: skip
    result, moved = load(model, "tool", "later")

    alone = run(tool, **NETWORK, **own, OUTPUT="memory:")
    assert [row.get("cost") for row in rows(result)] == [
        r.get("cost") for r in rows(alone["OUTPUT"])
    ]
    shift = moved.extent().xMinimum() - QgsVectorLayer(PLACES).extent().xMinimum()
    assert shift == pytest.approx(alone[number]) and shift > 0
    assert label is None or (legend(result)[0].startswith(label) and legend(result)[0])


@pytest.mark.parametrize("importer", IMPORTERS)
def test_an_importer_feeds_the_next_step(importer, tmp_path):
    model = Model("test", "")
    inputs = from_earlier_steps(model, IMPORTERS[importer](tmp_path))
    roads = model.step(HERE, "roads", f"altroutes:{importer}", "", **inputs)
    turns = {} if importer == "importdimacs" else {"TURNS": output_of("roads", "OUTPUT_TURNS")}
    stops = model.step(
        HERE, "stops", "native:extractspecificvertices", "", INPUT=roads, VERTICES="0"
    )
    stops = model.step(
        HERE, "few", "native:extractbyexpression", "", INPUT=stops, EXPRESSION="$id < 5"
    )
    model.step(
        HERE, "costs", "altroutes:costmatrix", "",
        INPUT=roads, **turns, DIRECTION_FIELD="direction", START_POINTS=stops, END_POINTS=stops,
    )  # fmt: skip
    links, costs = load(model, "roads", "costs")
    assert "Street" in legend(links)
    assert costs.featureCount() == 16 and any(row["cost"] for row in rows(costs))


def test_a_cost_of_one_tool_limits_the_next():
    model = Model("test", "")
    model.step(HERE, "route", "altroutes:shortestroute", "", **NETWORK, **ONE_TRIP)
    model.step(
        HERE, "area", "altroutes:servicearea", "",
        **NETWORK, START_POINTS=PLACES, MAX_COST=output_of("route", "TRAVEL_COST"),
    )  # fmt: skip
    route, area = load(model, "route", "area")
    assert max(row["cost_to"] for row in rows(area)) == pytest.approx(rows(route)[0]["cost"])


@pytest.mark.parametrize("suffix", ["shp", "gpkg", "geojson", "kml"])
def test_results_saved_to_a_file_load_styled(tmp_path, suffix):
    outputs = {name: str(tmp_path / f"{name}.{suffix}") for name in ("OUTPUT", "OUTPUT_USAGE")}
    layers = run_and_load("altroutes:alternativeroutes", NETWORK | ONE_TRIP | outputs)
    routes, usage = sorted(layers, key=lambda layer: layer.source())
    assert legend(routes)[1].startswith("Route 2 · ") and legend(usage)[0].startswith("Over")


def test_stylers_go_with_their_runs():
    for _ in range(5):
        run_and_load("altroutes:shortestroute", {**NETWORK, **ONE_TRIP, "OUTPUT": "memory:"})
    assert len(styling._stylers) == 1
    styling.release()
    assert not styling._stylers


def test_batch_mode_goes_on_after_a_bad_row(tmp_path):
    batch = [
        {**NETWORK, **ONE_TRIP, **own, "OUTPUT": str(tmp_path / f"{row}.gpkg")}
        for row, own in enumerate([{"K": 2}, {"K": 2, "TURNS": PLACES}, {"K": 4}])
    ]
    command = "-m", "support.batch", "altroutes:alternativeroutes", json.dumps(batch)
    output = subprocess.check_output([sys.executable, *command], cwd=ROOT / "tests", timeout=300)
    legends = json.loads(output.splitlines()[-1])
    assert [sum("Route" in label for label in labels) for labels in legends] == [2, 4]
