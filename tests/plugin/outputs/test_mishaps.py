"""What is left after each thing that can go wrong while writing."""

import os
import sqlite3
from contextlib import closing
from pathlib import Path
from unittest import mock

import pytest
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsVectorLayer,
)

from support.calls import ONE_TRIP
from support.mishaps import (
    Interrupted,
    appended,
    content,
    full_disk,
    largest,
    snapshot,
    table,
    windows,
)
from support.tools import run

RANKING = {**ONE_TRIP, "K": 3}


def fails(folder, message, tool="kshortestroutes", feedback=None, **parameters):
    """And leaves the folder as it was."""
    before = snapshot(folder)
    with pytest.raises(QgsProcessingException, match=message) as caught:
        run(tool, feedback, **parameters)
    assert "Traceback" not in str(caught.value)
    assert snapshot(folder) == before


def at_the_last_moment(**parameters):
    """A Cancel at the last time that the tool asks."""
    for _ in range(2):  # the second run finds the network built
        run("kshortestroutes", counting := Interrupted(), **parameters)
    return Interrupted(counting.asked)


@pytest.mark.parametrize("name", ["a.shp", "a.gpkg", "a.gdb", "all.gpkg|", "all.gdb|"])
def test_cancel_keeps_the_earlier_result(tmp_path, name):
    path = tmp_path / name.rstrip("|")
    given = {**RANKING, "OUTPUT": table(path, "routes") if "|" in name else str(path)}
    fails(tmp_path, "Cancelled", feedback=at_the_last_moment(**given), **given)


@pytest.mark.parametrize(
    ("name", "provider"),
    [("a.gpkg|layername=b", ""), ("a.gpkg", "ogr"), ("a.shp", ""), ("a.gdb", "")],
)
def test_an_append_adds_all_its_rows_or_none(tmp_path, name, provider):
    earlier = run("kshortestroutes", **RANKING, OUTPUT=str(tmp_path / name))["OUTPUT"]
    given = {**RANKING, "OUTPUT": appended(earlier, provider)}
    fails(tmp_path, "Cancelled", feedback=at_the_last_moment(**given), **given)
    assert [cells["rank"] for cells, _ in content(earlier)] == [1, 2, 3] * 3


def test_an_append_is_taken_back_when_a_later_output_fails(tmp_path):
    names = {name: str(tmp_path / f"{name}.gpkg") for name in ("OUTPUT", "OUTPUT_LINKS")}
    run("kshortestroutes", **RANKING, **names)
    before = [content(path) for path in names.values()]
    with closing(sqlite3.connect(names["OUTPUT_LINKS"])) as database:
        # As GDAL leaves it when a commit fails.
        database.executescript("UPDATE gpkg_ogr_contents SET feature_count = 9999")
        database.execute(
            "CREATE TRIGGER full BEFORE INSERT ON OUTPUT_LINKS WHEN NEW.rank = 3 "
            "BEGIN SELECT RAISE(ABORT, 'no room'); END"
        )
    with pytest.raises(QgsProcessingException, match="no room"):
        run("kshortestroutes", **RANKING, **{name: appended(path) for name, path in names.items()})
    assert [content(path) for path in names.values()] == before
    assert QgsVectorLayer(names["OUTPUT_LINKS"]).featureCount() == len(before[1])


@pytest.mark.parametrize("suffix", ["gpkg", "xlsx", "kml"])
def test_a_missing_folder_is_refused_before_any_work(tmp_path, suffix):
    given = {**RANKING, "OUTPUT": str(tmp_path / "routes.gpkg")}
    run("kshortestroutes", **given)
    mistyped, watch = str(tmp_path / "typo" / f"links.{suffix}"), Interrupted()
    fails(tmp_path, "folder .*typo does not exist", feedback=watch, **given, OUTPUT_LINKS=mistyped)
    assert not watch.asked


@pytest.mark.parametrize("suffix", ["gpkg", "kml", "xlsx", "shp", "csv", "pdf", "png"])
def test_a_full_disk_is_an_error_and_the_earlier_file_stays(tmp_path, suffix):
    path = str(tmp_path / f"result.{suffix}")
    tool, given = "kshortestroutes", {**RANKING, "OUTPUT_LINKS": path}
    if suffix in ("pdf", "png"):
        routes = run(tool, **RANKING, OUTPUT="memory:")["OUTPUT"]
        tool, given = "routereport", {"INPUT": routes, "OUTPUT": path, "DPI": 50}
    run(tool, **given)
    for share in (0.5, 0.97):
        with full_disk(int(share * largest(tmp_path))):
            fails(tmp_path, "Could not write", tool, **given)


def test_windows_refuses_a_file_part_of_the_way_through(tmp_path):
    names = {"OUTPUT": "a.shp", "OUTPUT_LINKS": "b.gpkg", "OUTPUT_USAGE": "c.csv"}
    given = {name: str(tmp_path / file) for name, file in names.items()}
    run("kshortestroutes", **RANKING, **given)
    with windows(lambda source, target: source != target and source == tmp_path / "c.csv"):
        fails(tmp_path, r"c\.csv is in use", **ONE_TRIP, K=2, **given)


def test_a_file_that_is_in_use_is_refused_before_any_work(tmp_path):
    given, watch = {**RANKING, "OUTPUT": str(tmp_path / "a.shp")}, Interrupted()
    run("kshortestroutes", **given)
    with windows(), (tmp_path / "a.dbf").open("rb"):
        fails(tmp_path, r"a\.dbf is in use", feedback=watch, **given)
    assert not watch.asked


def test_what_cannot_be_put_back_is_named_and_kept(tmp_path):
    given = {"OUTPUT": str(tmp_path / "a.csv")}
    run("kshortestroutes", **RANKING, **given)
    before = Path(given["OUTPUT"]).read_bytes()
    never_back = windows(lambda source, target: source != target and target.parent == tmp_path)
    with never_back, pytest.raises(QgsProcessingException, match=r"a\.csv is kept") as caught:
        run("kshortestroutes", **ONE_TRIP, K=2, **given)
    assert Path(str(caught.value).rpartition("kept as ")[2].rstrip(".\n")).read_bytes() == before


def test_a_locked_geopackage_takes_the_other_outputs_back(tmp_path):
    given = {"OUTPUT": str(tmp_path / "a.csv"), "OUTPUT_LINKS": table(tmp_path / "b.gpkg", "links")}
    run("kshortestroutes", **RANKING, **given)
    impatient = mock.patch("altroutes.plugin.writing.files.geopackage._PATIENCE_S", 0)
    with impatient, closing(sqlite3.connect(tmp_path / "b.gpkg")) as other:
        other.execute("BEGIN IMMEDIATE")
        fails(tmp_path, "b.gpkg: database is locked", **ONE_TRIP, K=2, **given)


def test_a_folder_of_the_output_s_name_stays(tmp_path):
    (tmp_path / "a.gpkg").mkdir()
    (tmp_path / "a.gpkg" / "mine.txt").write_text("mine")
    fails(tmp_path, "exists and is no file", **RANKING, OUTPUT=str(tmp_path / "a.gpkg"))


def test_a_folder_that_denies_writing_is_asked_once(tmp_path):
    """On Windows, Python's temporary folders try for ever there."""
    routes = run("shortestroute", **ONE_TRIP, OUTPUT="memory:")["OUTPUT"]
    given = {"INPUT": routes, "OUTPUT": str(tmp_path / "report.png"), "DPI": 50}
    denied = PermissionError(13, "Access is denied")
    with mock.patch.object(Path, "mkdir", side_effect=denied) as mkdir:
        fails(tmp_path, "Access is denied", "routereport", **given)
    assert mkdir.call_count == 1
    # A private folder would pass its access rights on to the report.
    with mock.patch("tempfile.mkdtemp", side_effect=AssertionError), windows() as moves:
        run("routereport", **given)
    assert moves[-1][0].parent.parent == tmp_path


@pytest.mark.parametrize(
    ("name", "stale"),
    [
        ("a.shp", ["a.qix", "a.sbn", "a.DBF", "a.shp.altroutes.json"]),
        ("a.gpkg", ["a.gpkg-wal", "a.gpkg-shm", "a.gpkg-journal"]),
        ("a.gml", ["a.gfs"]),
    ],
)
def test_what_belonged_to_the_earlier_file_goes_with_it(tmp_path, name, stale):
    for file in (*stale, "a.qml", "a.txt"):
        (tmp_path / file).write_text("old")
    result = run("shortestroute", **ONE_TRIP, OUTPUT_LINKS=str(tmp_path / name))
    left = set(os.listdir(tmp_path))
    assert left.isdisjoint(stale)
    assert left >= {"a.qml", "a.txt"}
    assert QgsVectorLayer(result["OUTPUT_LINKS"]).featureCount() > 10


def test_a_failed_run_leaves_no_temporary_layer_to_load(project):
    given = {**RANKING, "OUTPUT": QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project)}
    context = QgsProcessingContext()
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("kshortestroutes", at_the_last_moment(**given), context, **given)
    assert not context.layersToLoadOnCompletion()
    held = context.temporaryLayerStore().mapLayers().values()
    assert "memory" not in [layer.providerType() for layer in held]
