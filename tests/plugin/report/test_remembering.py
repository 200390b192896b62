"""Routes remember their network and settings, and a report needs nothing else."""

import json
import shutil
from datetime import date

import pytest
from qgis.core import QgsFeatureRequest, QgsVectorLayer

from altroutes.plugin.reading.notes.store import notes_file, read_notes, store_on_layer
from support import ROOT
from support.layers import line_layer, trip
from support.reports import page_count
from support.tools import rows, run
from support.town import END, NETWORK, SAMPLE, START

OSM = "© OpenStreetMap contributors"
TRIP = {"START_POINT": START, "END_POINT": END}


@pytest.fixture(scope="module")
def imported(tmp_path_factory):
    folder = tmp_path_factory.mktemp("imported")
    files = {"OUTPUT": str(folder / "roads.gpkg"), "OUTPUT_TURNS": str(folder / "bans.gpkg")}
    run("importosm", INPUT=str(SAMPLE / "town.osm"), **files)
    return folder


@pytest.fixture
def study(imported, tmp_path):
    """A folder with the network in data/, and a function that finds routes on it."""
    folder = tmp_path / "study"
    shutil.copytree(imported, folder / "data")

    def find(output="memory:", network=str(folder / "data" / "roads.gpkg")):
        given = {"INPUT": network, "SETUP": True, "STRATEGY": 1, "OUTPUT": str(output)}
        return run("alternativeroutes", **TRIP, **given)["OUTPUT"]

    return folder, find


def test_the_routes_alone_give_a_whole_report(study, report_on):
    routes = study[1]()
    report, vias = report_on(routes), [row["via"] for row in rows(routes)]
    assert report.log.warnings == []
    assert report.text("title") == "From Hazel Way to Holly Terrace"
    assert report.text("summary").startswith("The fastest route and 2 alternatives")
    assert report.text("summary").endswith(f"{date.today().day} {date.today():%B %Y}")
    assert report.text("credit").startswith(OSM)
    assert [row["Via"] for row in report.rows()] == vias
    shares = [f"{100 * row['share']:.0f} %" for row in rows(routes)]
    assert [row["Share"] for row in report.rows()] == shares
    assert report.layers[1].featureCount() > 700
    assert all(any(name in via for name in report.names_on_map()) for via in vias)
    for fact in ("travel time", "speed limits", "One-way streets are obeyed", "“bans”"):
        assert fact in report.text("assumptions")


@pytest.mark.parametrize(
    ("changes", "facts"),
    [
        (
            {"TURNS": None, "STRATEGY": 0, "DIRECTION_FIELD": None, "SPEED_FIELD": None},
            ["by length", "50 km/h on every road", "two-way", "No turn restrictions"],
        ),
        (
            {"UTURNS": 3, "TURN_DELAYS": 1, "VIA_POINTS": str(SAMPLE / "schools.shp")},
            ["each road's speed", "no U-turns", "turn delays", "Via points"],
        ),
        ({"STRATEGY": 2, "COST_FIELD": "speed"}, ["chosen by the roads' “speed”"]),
    ],
)
def test_the_assumptions_are_those_of_the_run(report_on, changes, facts):
    routes = run("shortestroute", **{**NETWORK, **TRIP, **changes}, OUTPUT="memory:")["OUTPUT"]
    report = report_on(routes)
    assert [fact for fact in facts if fact not in report.text("assumptions")] == []
    assert OSM not in report.text("credit")


@pytest.mark.parametrize("name", ["routes.gpkg", "routes.shp", "routes.geojson"])
def test_files_that_move_together_find_each_other(study, report_on, name):
    folder, find = study
    (folder / "results").mkdir()
    find(folder / "results" / name)
    moved = shutil.copytree(folder, folder.with_name("elsewhere"))
    report = report_on(str(moved / "results" / name), DIRECTIONS=True)
    assert report.layers[1].source().startswith(str(moved)) and report.log.warnings == []
    assert len(report.texts("route")) >= 3


def test_routes_that_move_alone_find_the_network_where_it_was(study, report_on, tmp_path):
    folder, find = study
    alone = shutil.move(find(folder / "routes.gpkg"), tmp_path / "sent.gpkg")
    assert report_on(str(alone)).layers[1].source().startswith(str(folder))


def test_a_saved_project_that_moves_keeps_the_note_of_a_scratch_layer(study, report_on, project):
    folder, find = study
    roads = project.addMapLayer(QgsVectorLayer(str(folder / "data" / "roads.gpkg"), "roads"))
    routes = project.addMapLayer(find(network=roads))
    key, features = routes.id(), list(routes.getFeatures())
    assert project.write(str(folder / "study.qgs"))
    project.clear()
    moved = folder.rename(folder.with_name("elsewhere"))
    assert project.read(str(moved / "study.qgs"))
    project.mapLayer(key).dataProvider().addFeatures(features)  # as Memory Layer Saver would
    assert report_on(key).layers[1].source().startswith(str(moved))


def test_a_copy_made_by_another_tool_takes_the_note_of_its_open_original(study, report_on, project):
    original = project.addMapLayer(study[1]())
    copy = original.materialize(QgsFeatureRequest().setFilterExpression("rank = 2"))
    report = report_on(copy)
    assert report.text("credit").startswith(OSM) and report.text("summary").startswith("Route 2")
    copy.dataProvider().changeAttributeValues({1: {copy.fields().indexOf("cost"): 1.0}})
    assert report_on(copy).text("assumptions") == ""


def test_two_runs_in_one_layer_each_keep_their_assumptions(report_on, project):
    barriers = {"BARRIERS": str(SAMPLE / "closure.shp")}
    usual, detour = (
        project.addMapLayer(
            run("shortestroute", **NETWORK, **TRIP, **more, OUTPUT="memory:")["OUTPUT"]
        )
        for more in ({}, barriers)
    )
    both, (second,) = usual.materialize(QgsFeatureRequest()), detour.getFeatures()
    second["rank"] = 2
    both.dataProvider().addFeature(second)
    report = report_on(both)
    assert report.text("assumptions").endswith("Route 2: The roads marked in “closure” are closed.")
    assert [layer.name() for layer in report.layers[1:]] == ["Changes", "output", "links"]
    assert [row["Route"] for row in report.rows()] == ["1", "2"]


def test_without_its_network_a_report_says_so_and_keeps_the_credit(study, report_on):
    folder, find = study
    routes = find(folder / "routes.gpkg")
    shutil.rmtree(folder / "data")
    report = report_on(routes, DIRECTIONS=True)
    assert len(report.layers) == 1 and report.text("credit").startswith(OSM)
    assert "not at hand" in report.text("assumptions") and report.rows()[0]["Via"]
    gone, no_directions = report.log.warnings
    assert "roads, is gone" in gone and "no directions" in no_directions


def test_parameters_go_before_the_note(study, report_on):
    given = {"NETWORK": NETWORK["INPUT"], "CREDIT": "© The town", "TITLE": "Study"}
    report = report_on(study[1](), **given)
    assert report.layers[1].name() == "links" and report.text("title") == "Study"
    assert report.text("credit").startswith("© The town") and OSM not in report.text("credit")


def test_a_report_leaves_the_network_as_it_was(study, project, tmp_path):
    folder, find = study
    roads = project.addMapLayer(QgsVectorLayer(str(folder / "data" / "roads.gpkg"), "roads"))
    look, path = roads.renderer().dump(), tmp_path / "report.pdf"
    run("routereport", INPUT=find(network=roads), DIRECTIONS=True, OUTPUT=str(path))
    assert page_count(path) > 1
    assert roads.renderer().dump() == look and list(project.mapLayers().values()) == [roads]


def test_the_roads_can_be_left_to_a_base_map(study, report_on):
    report = report_on(study[1](), BACKDROP=False)
    assert len(report.layers) == 1 and report.names_on_map()


def test_a_result_of_the_first_release_needs_only_its_network(report_on, tmp_path):
    shutil.unpack_archive(ROOT / "tests" / "released" / "f0379a4" / "stored.zip", tmp_path)
    routes = str(tmp_path / "result_OUTPUT.gpkg")
    bare = report_on(routes)
    assert len(bare.rows()) == 3 and "choose the network" in bare.log.warnings[0]
    report = report_on(routes, NETWORK=str(tmp_path / "imported.gpkg"), DIRECTIONS=True)
    assert report.text("credit").startswith(OSM) and report.text("assumptions") == ""
    assert report.names_on_map() and report.rows("directions")


@pytest.mark.parametrize(
    ("change", "warning"),
    [
        ({"version": 2}, "newer Alternative Routing"),
        ({"network": 7}, "damaged"),
        ({"date": "soon"}, "damaged"),
        ({"values": {"DEFAULT_SPEED": "fast"}}, "damaged"),
    ],
)
def test_a_note_that_cannot_be_read_does_not_stop_the_report(study, report_on, change, warning):
    routes = study[1]()
    store_on_layer(routes, {"routes": read_notes(routes)["routes"] | change})
    report = report_on(routes)
    assert warning in report.log.warnings[0] and len(report.rows()) == 3


def test_the_note_holds_no_connection_details(tmp_path):
    roads = line_layer("0 0, 100 0", name="dbname=gis user=me password=secret")
    path = tmp_path / "routes.shp"
    run("shortestroute", **{**trip(roads, (0, 0), (100, 0)), "OUTPUT": str(path)})
    note = notes_file(path).read_text()
    assert json.loads(note)[""]["routes"]["version"] == 1 and "secret" not in note


def test_names_stay_text(report_on):
    name = "O'Neil [% 1+1 %] <b>"
    roads = line_layer("0 0, 900 0", "900 0, 900 900", name=[name, "\\ Quay"])
    ask = {**trip(roads, (0, 0), (900, 900)), "NAME_FIELD": "name", "OUTPUT": "memory:"}
    report = report_on(run("shortestroute", **ask)["OUTPUT"], DIRECTIONS=True)
    assert report.text("title") == f"From {name} to \\ Quay" and name in report.names_on_map()
    assert report.rows("directions")[0]["Direction"] == f"Head east on {name}"
