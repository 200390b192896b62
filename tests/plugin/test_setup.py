"""A network is set up once: by the run, by what was saved, or by what its layer shows."""

import json
import shutil
from pathlib import Path

import pytest
from pytest import approx
from qgis.core import (
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
)
from qgis.PyQt.QtXml import QDomDocument

from support import calls, town
from support.layers import cost, line_layer, table, trip
from support.options import banned, crossing
from support.setups import BLOCK, back, in_project, left_turn, log_of, saved
from support.tools import Feedback, rows, run

TRIP = {"START_POINT": town.START, "END_POINT": town.END, "STRATEGY": 1}


def test_the_run_goes_before_the_saved_and_that_before_the_recognised():
    network = line_layer(*BLOCK, speed=[36, 36], wet=[18, 18], icy=[9, 9], oneway=["B", "B"])
    assert back(network, STRATEGY=1) == approx(10)
    run("setupnetwork", INPUT=network, SPEED_FIELD="wet", UTURNS=3)
    assert back(network, STRATEGY=1) == approx(20)
    assert back(network, STRATEGY=1, SPEED_FIELD="icy") == approx(40)
    assert back(network, STRATEGY=1, SPEED_FIELD="", SPEED_UNIT=0) == approx(20)
    assert back(network, STRATEGY=1, SETUP=False) == approx(7.2)
    assert log_of(network, DEFAULT_SPEED=30, UTURNS=2).infos[:4] == [
        "Network: roads. Costs are lengths in metres.",
        "Chosen for this run: a default speed of 30.",
        "From the saved set-up: speeds from “wet”; no U-turns.",
        "Recognised from the layer: one-way streets from “oneway”.",
    ]


def test_saving_replaces_a_set_up_or_adds_to_it():
    network = line_layer(*BLOCK, way=["F", "B"], wet=[18, 18])
    run("setupnetwork", INPUT=network, DIRECTION_FIELD="way")
    run("setupnetwork", INPUT=network, SPEED_FIELD="wet", SETUP=True)
    assert back(network, STRATEGY=1) == approx(60)
    run("setupnetwork", INPUT=network, SPEED_FIELD="wet")
    assert back(network, STRATEGY=1) == approx(20)


def test_a_run_with_another_cost_field_leaves_the_saved_reverse_cost():
    network = line_layer(*BLOCK, there=[1, 9], home=[2, 9], toll=[50, 500])
    run("setupnetwork", INPUT=network, COST_FIELD="there", REVERSE_COST_FIELD="home")
    assert [back(network, STRATEGY=2, COST_FIELD=name) for name in ("toll", "THERE")] == [50, 2]


def test_a_run_with_another_turn_table_leaves_the_saved_columns_that_it_lacks():
    network, turns = crossing()["INPUT"], table(a=[1], b=[2])
    run("setupnetwork", INPUT=network, TURNS=turns, TURN_FROM_FIELD="a", TURN_TO_FIELD="b")
    for other in (table(from_link=[1], to_link=[2]), table(a=[1], b=[2])):
        assert left_turn(network, TURNS=other) == approx(460)


def test_a_cost_field_that_is_not_routed_by_hides_no_one_way_street():
    network = line_layer(*BLOCK, oneway=["yes", "no"], there=[1, 9], home=[-1, 9])
    fields = {"COST_FIELD": "there", "REVERSE_COST_FIELD": "home"}
    assert back(network, **fields) == approx(300)
    output = run("setupnetwork", INPUT=network, SETUP=True, **fields)["OUTPUT"]
    assert back(output) == approx(300)


def test_a_saved_name_field_names_the_links():
    network = line_layer(*BLOCK, rua=["A", "B"])
    run("setupnetwork", INPUT=network, NAME_FIELD="rua")
    result = run("shortestroute", **trip(network, (0, 0), (100, 0), SETUP=True, OUTPUT="memory:"))
    assert rows(result["OUTPUT"])[0]["via"] == "A"


def test_a_saved_cost_field_serves_its_strategy_and_bothers_no_other():
    network = line_layer(*BLOCK, toll=[9, 2], speed=[36, 36])
    run("setupnetwork", INPUT=network, COST_FIELD="toll", SETUP=True)
    assert back(network, STRATEGY=2) == 2
    assert log_of(network, STRATEGY=1).warnings == []


@pytest.mark.parametrize(
    "links, turns",
    [
        (["links.shp"], ["rules/turns.csv"]),
        (["links.fgb"], ["turns.gpkg"]),
        (["city.gpkg", "links"], ["city.gpkg", "turns"]),
        (["city.sqlite", "links"], ["city.sqlite", "turns"]),
    ],
)
def test_a_set_up_moves_with_its_files_and_changes_no_feature(tmp_path, links, turns):
    case, old, new = banned(), tmp_path / "old", tmp_path / "ação"
    (old / "rules").mkdir(parents=True)
    network = saved(case["INPUT"], old / links[0], *links[1:])
    turns = saved(case["TURNS"], old / turns[0], *turns[1:])
    before = rows(QgsVectorLayer(network))
    assert run("setupnetwork", INPUT=network, TURNS=turns)["OUTPUT"].startswith(str(old))
    assert rows(QgsVectorLayer(network)) == before
    old.rename(new)
    assert left_turn(str(new / links[0])) == approx(460, rel=1e-3)


def test_a_turn_table_or_field_that_is_gone_stops_the_run(tmp_path):
    case = banned()
    network, turns = (
        saved(case["INPUT"], tmp_path / "a.shp"),
        saved(case["TURNS"], tmp_path / "t.csv"),
    )
    run("setupnetwork", INPUT=network, TURNS=turns, LINK_ID_FIELD="id", SPEED_FIELD="other")
    (tmp_path / "t.csv").unlink()
    with pytest.raises(QgsProcessingException, match=r"turn table t\.csv, which is gone"):
        left_turn(network)
    assert left_turn(network, TURNS=case["TURNS"]) == approx(460)
    assert QgsVectorLayer(network).dataProvider().deleteAttributes([1])
    with pytest.raises(QgsProcessingException, match="field “other”, which is gone"):
        left_turn(network, TURNS=case["TURNS"])


def test_unsaved_edits_of_the_saved_turn_table_count(tmp_path, project):
    case = banned()
    network, turns = (
        saved(case["INPUT"], tmp_path / "a.shp"),
        saved(case["TURNS"], tmp_path / "t.gpkg"),
    )
    run("setupnetwork", INPUT=network, TURNS=turns)
    layer = project.addMapLayer(QgsVectorLayer(f"{turns}|layername=t"))
    assert layer.startEditing() and layer.deleteFeature(1)
    assert left_turn(network, context=in_project(project)) == approx(200)
    layer.rollBack()


def test_a_pasted_style_does_not_replace_the_set_up_of_a_file(tmp_path):
    other = line_layer(*BLOCK, way=["F", "B"])
    network = QgsVectorLayer(saved(other, tmp_path / "links.gpkg"))
    run("setupnetwork", INPUT=network, DIRECTION_FIELD="way")
    run("setupnetwork", INPUT=other, UTURNS=3)
    routes = run("shortestroute", **trip(other, (0, 0), (100, 0)), OUTPUT="memory:")["OUTPUT"]
    for styled in (other, routes):
        style = QDomDocument()
        styled.exportNamedStyle(style)
        network.importNamedStyle(style)
        assert back(network) == approx(300)


def test_memory_layers_keep_their_set_up_in_the_project(project):
    case = banned()
    network, turns = project.addMapLayers([case["INPUT"], case["TURNS"]])
    feedback = Feedback()
    assert left_turn(network, context=in_project(project), feedback=feedback) == approx(200)
    assert any("looks like a turn table: turns" in text for text in feedback.warnings)
    run("setupnetwork", context=in_project(project), INPUT=network.id(), TURNS=turns.id())
    assert left_turn(network.id(), context=in_project(project)) == approx(460)
    project.removeMapLayer(turns)
    with pytest.raises(QgsProcessingException, match="which is gone"):
        left_turn(network, context=in_project(project))


def test_a_set_up_that_cannot_work_is_not_saved(tmp_path, project):
    case = banned()
    network = saved(case["INPUT"], tmp_path / "a.shp")
    turns = project.addMapLayer(case["TURNS"])
    for wrong, message in (
        ({"SPEED_FIELD": "nope"}, "no field"),
        ({"TURNS": table(a=[1], b=[2])}, "no known layout"),
        ({"TURNS": QgsProcessingFeatureSourceDefinition(turns.id(), True)}, "selection"),
    ):
        with pytest.raises(QgsProcessingException, match=message):
            run("setupnetwork", context=in_project(project), INPUT=network, **wrong)
    assert not list(tmp_path.glob("*.json"))


VERSION_1 = {
    "version": 1,
    "values": {
        "DIRECTION_FIELD": "direction",
        "SPEED_FIELD": "speed",
        "DELAY_FAR": 9,
        "CREDIT": "Us",
    },
    "turns": {"name": "turns.csv", "path": "turns.csv"},
}


def town_with(folder, text):
    for file in (*town.SAMPLE.glob("links.*"), town.SAMPLE / "turns.csv"):
        shutil.copy(file, folder)
    (folder / "links.shp.altroutes.json").write_text(text)
    return str(folder / "links.shp")


def test_the_sample_town_comes_set_up():
    assert cost(INPUT=town.NETWORK["INPUT"], SETUP=True, **TRIP) == approx(cost(**calls.ONE_TRIP))


def test_a_large_turn_table_that_a_set_up_holds_is_read(tmp_path):
    network = saved(crossing()["INPUT"], tmp_path / "links.shp")
    text = "from_link,to_link,note\n" + f"1,2,{'x' * 100_000}\n" * 12
    setup = {"version": 1, "values": {}, "turns": {"name": "the import", "rows": text}}
    Path(f"{network}.altroutes.json").write_text(json.dumps({"": {"setup": setup}}))
    assert left_turn(network) == approx(460)


def test_version_1_of_the_format_is_read(tmp_path):
    network = town_with(tmp_path, json.dumps({"": {"setup": VERSION_1}}))
    assert cost(INPUT=network, SETUP=True, **TRIP) == approx(cost(**calls.ONE_TRIP))


@pytest.mark.parametrize(
    "setup, message",
    [
        ({**VERSION_1, "version": 2}, "newer"),
        ({**VERSION_1, "values": {"UTURNS": 7}}, "damaged"),
        ({**VERSION_1, "values": {"DEFAULT_SPEED": "fast"}}, "damaged"),
        ({**VERSION_1, "turns": ["turns.csv"]}, "damaged"),
        ([], "damaged"),
        (None, "cannot be read"),
    ],
)
def test_a_damaged_set_up_is_refused_and_can_be_saved_again(tmp_path, setup, message):
    network = town_with(tmp_path, "{" if setup is None else json.dumps({"": {"setup": setup}}))
    with pytest.raises(QgsProcessingException, match=message):
        cost(INPUT=network, SETUP=True, **TRIP)
    run("setupnetwork", INPUT=network, CREDIT="Them")
    assert cost(INPUT=network, SETUP=True, **TRIP) > 0


def test_dialogs_preset_what_scripts_must_ask_for(project):
    roads = line_layer(*BLOCK, name="city", oneway=["F", "B"])
    river = line_layer(*BLOCK, name="river")
    result = run("shortestroute", **calls.ONE_TRIP, OUTPUT="memory:")["OUTPUT"]
    project.addMapLayers(
        [river, roads, line_layer(*BLOCK, from_link=[1, 2], to_link=[2, 1]), result]
    )

    def offered(name):
        tool = calls.algorithms()["alternativeroutes"].create()
        parameter = tool.parameterDefinition(name)
        return parameter.defaultValue(), parameter.defaultValueForGui()

    back(roads)
    assert offered("INPUT") == (None, roads.id())
    back(river)
    assert offered("INPUT") == (None, river.id())
    back(line_layer(*BLOCK))
    assert offered("INPUT") == (None, roads.id())
    assert (offered("SETUP"), offered("STRATEGY")) == ((False, True), (0, 1))


@pytest.mark.parametrize(
    "links, turns",
    [
        ("memory:", "memory:"),
        ("{}/links.shp", "{}/turns.csv"),
        ("{}/links.gpkg", "{}/turns.gpkg"),
        (
            "ogr:dbname='{}/city.gpkg' table=\"links\" (geom)",
            "ogr:dbname='{}/city.gpkg' table=\"turns\" (geom)",
        ),
    ],
)
def test_an_import_needs_only_two_points_wherever_its_files_go(tmp_path, links, turns):
    (old := tmp_path / "old").mkdir()
    outputs = {"OUTPUT": links.format(old), "OUTPUT_TURNS": turns.format(old)}
    imported = run("importosm", INPUT=str(town.SAMPLE / "town.osm"), **outputs)
    network = imported["OUTPUT"]
    chosen = {**town.NETWORK, "INPUT": network, "TURNS": imported["OUTPUT_TURNS"], **TRIP}
    expected = cost(**chosen)
    if isinstance(network, str):
        network = str(old.rename(tmp_path / "new") / Path(network.partition("|")[0]).name)
    feedback = Feedback()
    assert cost(INPUT=network, SETUP=True, feedback=feedback, **TRIP) == approx(expected)
    count = imported["TURN_COUNT"]
    assert any(f"{count} of {count} rows took effect" in text for text in feedback.infos)
    assert feedback.warnings == []


@pytest.mark.parametrize("importer", ["navstreets", "multinet", "gmns", "dimacs"])
def test_every_importer_saves_a_set_up(tmp_path, importer):
    inputs, feedback = calls.inputs(f"import{importer}", tmp_path), Feedback()
    imported = run(f"import{importer}", **inputs, OUTPUT="memory:", OUTPUT_TURNS="memory:")
    strategy = 2 if importer == "dimacs" else 1
    checked = run("checknetwork", feedback, INPUT=imported["OUTPUT"], SETUP=True, STRATEGY=strategy)
    assert "From the saved set-up: turn rules" in feedback.infos[1]
    assert checked["RULE_COUNT"] == imported["TURN_COUNT"]
