"""Encodings, formulas, tables beside others, styles, notes and the names of layers."""

import csv
import sqlite3
import zipfile
from contextlib import closing, nullcontext

import pytest
from osgeo import gdal
from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingOutputLayerDefinition,
    QgsVectorLayer,
)

from altroutes.plugin.reading.notes.store import read_notes
from support.calls import MANY_TRIPS, ONE_TRIP
from support.layers import METRES, line_layer, point_layer, trip
from support.mishaps import appended, content, table, windows
from support.tools import Feedback, rows, run


def run_and_load(tool, **parameters):
    import processing

    return processing.runAndLoadResults(f"altroutes:{tool}", parameters, Feedback())


def matrix_of(ids, output):
    starts = point_layer([(10, 0)] * len(ids), label=ids)
    given = {
        "START_POINTS": starts,
        "START_ID_FIELD": "label",
        "END_POINTS": point_layer([(90, 0)]),
    }
    return run("costmatrix", INPUT=line_layer("0 0, 100 0"), **given, OUTPUT=output)["OUTPUT"]


def query(path, sql):
    with closing(sqlite3.connect(path)) as database:
        return database.execute(sql).fetchall()


def labels(layer):
    return [item.label() for item in layer.renderer().legendSymbolItems()]


@pytest.mark.parametrize("suffix", ["shp", "csv"])
def test_the_dialog_s_code_page_does_not_spoil_names(tmp_path, suffix):
    output = QgsProcessingOutputLayerDefinition(str(tmp_path / f"a.{suffix}"))
    output.createOptions = {"fileEncoding": "windows-1252"}
    assert content(matrix_of(["Тверская"], output))[0][0]["start_id"] == "Тверская"


def test_no_id_becomes_a_formula(tmp_path):
    formulas = ["+1+1", "-2+3", "=1", " @A1", "-A1", "\t=1", "-1, 2+3"]
    harmless = ["-2", "+3.5e2", "-8.5, 41.1", "a=1", "-"]
    with open(matrix_of(formulas + harmless, str(tmp_path / "a.csv")), encoding="utf-8") as file:
        written = [row["start_id"] for row in csv.DictReader(file)]
    assert written == [f"'{text}" for text in formulas] + harmless
    with zipfile.ZipFile(matrix_of(["of:=1+1"], str(tmp_path / "a.ods"))) as book:
        assert b"table:formula" not in book.read("content.xml")


def test_a_matrix_written_by_columns_is_the_one_written_by_rows(tmp_path):
    given = {**MANY_TRIPS, "START_ID_FIELD": "name", "MAX_COST": 120}
    expected = rows(run("costmatrix", **given, OUTPUT="memory:")["OUTPUT"])
    assert {row["cost"] is None for row in expected} == {True, False}
    layer = QgsVectorLayer(run("costmatrix", **given, OUTPUT=str(tmp_path / "a.gpkg"))["OUTPUT"])
    assert rows(layer) == [{"fid": fid, **row} for fid, row in enumerate(expected, 1)]
    assert layer.dataProvider().deleteFeatures([1])
    count = query(tmp_path / "a.gpkg", "SELECT feature_count FROM gpkg_ogr_contents")
    assert count == [(len(expected) - 1,)]


def test_a_table_among_others_is_what_a_file_of_its_own_would_be(tmp_path):
    """The file's first CRS without a code has the id that the draft's has."""
    shared, other = tmp_path / "city.gpkg", METRES.replace("lon_0=4", "lon_0=5")
    for name, crs in (("mine", other), ("Routes", other), ("routes", METRES)):
        given = trip(line_layer("0 0, 100 0", crs=crs), (10, 0), (90, 0))
        result = run("shortestroute", **given, OUTPUT=table(shared, name))["OUTPUT"]
    alone = run("shortestroute", **given, OUTPUT=str(tmp_path / "routes.gpkg"))["OUTPUT"]
    assert (result, content(result)) == (f"{shared}|layername=routes", content(alone))

    layer, mine = QgsVectorLayer(result), QgsVectorLayer(f"{shared}|layername=mine")
    assert layer.crs() == QgsVectorLayer(alone).crs() != mine.crs()
    assert layer.extent() == QgsVectorLayer(alone).extent()
    assert len(list(layer.getFeatures(QgsFeatureRequest(layer.extent().buffered(1))))) == 1
    assert read_notes(layer).keys() == read_notes(mine).keys() != set()
    schema = "SELECT sql FROM sqlite_master WHERE tbl_name LIKE '%routes%' ORDER BY name"
    assert query(shared, schema) == query(alone, schema)
    [(srs_id,)] = query(shared, "SELECT srs_id FROM gpkg_contents WHERE table_name = 'routes'")
    assert query(shared, "SELECT geom FROM routes")[0][0][4:8] == srs_id.to_bytes(4, "little")
    assert query(shared, "SELECT count(*) FROM gpkg_metadata") == [(2,)]
    assert query(shared, "PRAGMA foreign_key_check") == []


def test_a_new_geopackage_takes_several_outputs(tmp_path):
    file = tmp_path / "a.b.gpkg"
    outputs = {"OUTPUT": table(file, "best"), "OUTPUT_LINKS": str(file)}
    result = run("shortestroute", **ONE_TRIP, **outputs, OUTPUT_USAGE=table(file, "use's \\\"x"))
    counts = [len(content(result[name])) for name in ("OUTPUT", "OUTPUT_LINKS", "OUTPUT_USAGE")]
    assert counts[0] == 1 < counts[1] == counts[2]
    assert list(tmp_path.iterdir()) == [file]


@pytest.mark.parametrize("is_table", [False, True])
def test_a_geopackage_opened_later_has_its_look(tmp_path, project, is_table):
    file = tmp_path / "routes.gpkg"
    for k in (2, 3):
        output = table(file, "best") if is_table else str(file)
        result = run("alternativeroutes", **ONE_TRIP, K=k, OUTPUT=output)["OUTPUT"]
    run_and_load("alternativeroutes", **ONE_TRIP, OUTPUT="TEMPORARY_OUTPUT")
    [loaded] = project.mapLayers().values()
    assert labels(QgsVectorLayer(result)) == labels(loaded)
    [(qml,)] = query(file, "SELECT styleQML FROM layer_styles")
    assert "altroutes" not in qml.lower()  # no note, function or file of the plugin's


def test_the_stored_style_shows_appended_routes_too(tmp_path):
    path = run("alternativeroutes", **ONE_TRIP, K=1, OUTPUT=str(tmp_path / "a.gpkg"))["OUTPUT"]
    run("alternativeroutes", **ONE_TRIP, K=3, OUTPUT=appended(path))
    assert any("Route 3" in label for label in labels(QgsVectorLayer(path)))


def test_the_user_s_own_default_style_stays(tmp_path):
    output = table(file := tmp_path / "a.gpkg", "best")
    layer = QgsVectorLayer(run("shortestroute", **ONE_TRIP, OUTPUT=output)["OUTPUT"])
    layer.saveStyleToDatabase("mine", "", True, "")
    del layer
    run("shortestroute", **ONE_TRIP, OUTPUT=output)
    assert query(file, "SELECT styleName FROM layer_styles WHERE useAsDefault") == [("mine",)]


@pytest.mark.parametrize("name", ["a.shp", "a.gpkg", "all.gpkg|", "all.sqlite|"])
def test_an_output_never_keeps_the_earlier_notes(tmp_path, name):
    path = tmp_path / name.rstrip("|")
    output = table(path, "a") if "|" in name else str(path)
    assert read_notes(QgsVectorLayer(run("shortestroute", **ONE_TRIP, OUTPUT=output)["OUTPUT"]))
    result = run("shortestroute", **ONE_TRIP, OUTPUT_LINKS=output)["OUTPUT_LINKS"]
    assert read_notes(QgsVectorLayer(result)) == {}


@pytest.mark.parametrize(
    ("is_table", "system"), [(False, nullcontext), (False, windows), (True, windows)]
)
def test_a_geopackage_that_is_open_shows_the_new_result(tmp_path, project, is_table, system):
    file = tmp_path / "a.gpkg"
    for k in (2, 4):
        with system():
            output = table(file, "best") if is_table else str(file)
            run_and_load("kshortestroutes", **ONE_TRIP, K=k, OUTPUT=output)
        [layer] = project.mapLayers().values()
        assert layer.featureCount() == len(rows(layer)) == k
    project.clear()
    assert len(content(str(file))) == 4


def test_two_runs_get_names_that_tell_them_apart(tmp_path, project):
    both = {"OUTPUT": "TEMPORARY_OUTPUT", "OUTPUT_LINKS": "TEMPORARY_OUTPUT"}
    for outputs in ({"OUTPUT": "memory:"}, both, both):
        run_and_load("alternativeroutes", **ONE_TRIP, **outputs)
    for folder in ("before", "after"):
        (tmp_path / folder).mkdir()
        run_and_load(
            "shortestroute", **ONE_TRIP, OUTPUT=str(tmp_path / folder / "Shortest route.shp")
        )
    assert sorted(layer.name() for layer in project.mapLayers().values()) == [
        *("Alternative routes", "Alternative routes (2)", "Alternative routes (3)"),
        *("Links driven (2)", "Links driven (3)", "Shortest route", "Shortest route (2)"),
    ]


def test_a_file_in_gdal_s_memory():
    result = run("shortestroute", **ONE_TRIP, OUTPUT="/vsimem/route.geojson")["OUTPUT"]
    assert QgsVectorLayer(result).featureCount() == 1
    gdal.Unlink(result)
