"""Files as Windows and network drives treat them, imitated."""

import errno
import os
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path
from unittest import mock

import pytest
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingException, QgsVectorLayer
from qgis.PyQt.QtCore import QEvent

from altroutes.plugin.reading.layers import drives, layer_file, snapshot
from support.calls import CALLS, ONE_TRIP
from support.layers import cost, line_layer, table, trip, write_shapefile
from support.mishaps import content, open_files
from support.setups import BRIDGE, in_project, left_turn, saved
from support.tools import Feedback, run
from support.town import NETWORK

DENIED = errno.EACCES, "Access is denied"


@pytest.fixture(autouse=True)
def on_windows(monkeypatch):
    monkeypatch.setattr(drives, "ON_WINDOWS", True)
    monkeypatch.setattr(drives, "_WAITS_S", (0, 0))
    monkeypatch.setattr(layer_file, "SETTLING_S", 0)


def reporting(monkeypatch, **values):
    """Every file's status has these values."""

    class Status:
        def __init__(self, true):
            self.true = true

        def __getattr__(self, name):
            return values.get(name, getattr(self.true, name))

    stat = Path.stat
    monkeypatch.setattr(Path, "stat", lambda path, **more: Status(stat(path, **more)))


def refusing(monkeypatch, owner, name, when, error=DENIED):
    """A function fails for the paths of which `when` holds. Returns those that it refused."""
    true, refused = getattr(owner, name), []

    def call(path, *rest, **more):
        if when(path):
            refused.append(path)
            raise OSError(*error, str(path))
        return true(path, *rest, **more)

    monkeypatch.setattr(owner, name, call)
    return refused


@pytest.mark.parametrize("inode", [0, 2**64 - 1])
def test_a_drive_with_no_inodes_keeps_its_files_apart(inode, tmp_path, project, monkeypatch):
    roads = line_layer(*BRIDGE, "200 0, 200 100, 100 100", link_id=[1, 2, 3])
    network = saved(roads, tmp_path / "roads.shp")
    (turns := tmp_path / "turns.csv").write_text("from_link,to_link\n1,2\n")
    (other := tmp_path / "other.csv").write_text("from_link,to_link\n2,1\n")
    run("setupnetwork", INPUT=network, TURNS=str(turns))
    project.addMapLayer(QgsVectorLayer(str(other)))
    reporting(monkeypatch, st_ino=inode)
    assert left_turn(network, context=in_project(project)) == pytest.approx(400, 1e-2)
    for _ in range(2):
        left_turn(network, OUTPUT=str(tmp_path / "route.shp"))
    with pytest.raises(QgsProcessingException, match="would overwrite"):
        left_turn(network, OUTPUT=str(turns))


def test_a_drive_that_follows_no_links_and_flushes_nothing(tmp_path, monkeypatch):
    network = saved(line_layer("0 0, 100 0"), tmp_path / "roads.gpkg")
    reporting(monkeypatch, st_ino=0)
    unknown = errno.EINVAL, "The volume does not contain a recognized file system"
    refusing(monkeypatch, os.path, "realpath", lambda path: str(tmp_path) in str(path), unknown)
    refusing(monkeypatch, os, "fsync", lambda handle: True, unknown)
    cost(**trip(network, (0, 0), (100, 0)), OUTPUT=str(tmp_path / "route.gpkg"))
    assert len(content(str(tmp_path / "route.gpkg"))) == 1


def test_a_closed_cache_folder_is_asked_once(prepared_folder, monkeypatch):
    def is_inside(path):
        return Path(path).parent == prepared_folder

    tries = [refusing(monkeypatch, owner, "open", is_inside) for owner in (os, Path)]
    feedback = Feedback()
    with mock.patch("tempfile.mkstemp", side_effect=AssertionError):
        assert run("preparenetwork", feedback, **NETWORK)["PREPARED"]
    assert sum(map(len, tries)) == 1
    assert "Access is denied" in feedback.warnings[-1]


def price(network):
    return cost(**trip(network, (0, 0), (100, 0), STRATEGY=2, COST_FIELD="price"))


@pytest.fixture
def frozen_times(monkeypatch):
    times = dict.fromkeys(("st_mtime", "st_ctime", "st_mtime_ns", "st_ctime_ns"), 1.0)
    reporting(monkeypatch, **times, st_ino=0)


def test_a_file_that_is_copied_over_moves_no_time(tmp_path, frozen_times):
    network, _ = (
        write_shapefile(tmp_path / name, [[(0, 0), (100, 0)]], price=[own])
        for name, own in (("roads", 1), ("other", 7))
    )
    assert price(network) == 1
    shutil.copyfile(tmp_path / "other.dbf", tmp_path / "roads.dbf")
    assert price(network) == 7


def test_a_geopackage_that_is_edited_on_a_share_moves_no_time(tmp_path, frozen_times, monkeypatch):
    monkeypatch.setattr(layer_file, "_START_BYTES", 100)
    network = saved(line_layer("0 0, 100 0", price=[1]), tmp_path / "roads.gpkg")
    assert price(network) == 1
    with closing(sqlite3.connect(network, isolation_level=None)) as database:
        for name in ("IsEmpty", "MinX", "MaxX", "MinY", "MaxY"):
            database.create_function(f"ST_{name}", 1, len)
        database.execute("UPDATE roads SET price = 7")
    assert price(network) == 7


def test_an_open_workbook_that_an_older_one_replaces(tmp_path, project, monkeypatch):
    monkeypatch.setattr(snapshot, "_SLOW_TO_OPEN_BYTES", 0)
    monkeypatch.setattr(snapshot, "_LOADED", float("inf"))
    shown, other = tmp_path / "turns.xlsx", tmp_path / "other.xlsx"
    saved(table(cost=[4], from_link=[1], to_link=[2]), other, "turns")
    turns = QgsVectorLayer(saved(table(from_link=[1], to_link=[2], cost=[3]), shown, "turns"))
    assert [row["cost"] for row in project.addMapLayer(turns).getFeatures()] == [3]
    shutil.copyfile(other, shown)
    network = line_layer("0 0, 50 0", "50 0, 100 0", link_id=[1, 2], price=[1, 1])
    ends = trip(network, (0, 0), (100, 0), STRATEGY=2, COST_FIELD="price", UTURNS=3)
    assert cost(**ends, TURNS=turns.id(), context=in_project(project)) == 6


def test_a_scanner_holds_each_new_file_for_a_moment(tmp_path, prepared_folder, monkeypatch):
    network, seen = saved(line_layer("0 0, 100 0"), tmp_path / "roads.shp"), set()
    opened = Path.open

    def is_new(step, path):
        return (step, path) not in seen and not seen.add((step, path))

    def open_unless_new(path, mode="r", *rest, **more):
        if mode == "r+b" and is_new("open", path):
            raise OSError(*DENIED)
        return opened(path, mode, *rest, **more)

    monkeypatch.setattr(Path, "open", open_unless_new)
    refusing(monkeypatch, os, "replace", lambda path: is_new("move", path))
    run("setupnetwork", INPUT=network, DEFAULT_SPEED=36)
    run("preparenetwork", **NETWORK)
    ends = trip(network, (0, 0), (100, 0), STRATEGY=1, SETUP=True)
    assert cost(**ends, OUTPUT=str(tmp_path / "route.shp")) == pytest.approx(10, 1e-2)
    assert any(prepared_folder.iterdir())


@pytest.mark.parametrize("name", ["peak 07:30.gpkg", "AUX.shp", "nul.csv", "why?.gpkg"])
def test_a_name_that_windows_takes_for_something_else(tmp_path, name):
    with pytest.raises(QgsProcessingException, match="Windows allows no file called"):
        run("shortestroute", **ONE_TRIP, OUTPUT=str(tmp_path / name))
    assert not any(tmp_path.iterdir())
    drives.check_name(Path("auxiliary con.shp"))


def test_a_path_that_is_too_long_is_called_so(tmp_path, monkeypatch):
    (folder := tmp_path / ("x" * (235 - len(str(tmp_path))))).mkdir()
    missing = errno.ENOENT, "The system cannot find the path specified"
    refusing(monkeypatch, Path, "mkdir", lambda path: len(str(path)) >= 248, missing)
    with pytest.raises(QgsProcessingException, match="too long for Windows"):
        run("shortestroute", **ONE_TRIP, OUTPUT=str(folder / "route.gpkg"))


def test_a_folder_below_a_closed_one_can_be_written(tmp_path, monkeypatch):
    refusing(monkeypatch, Path, "stat", lambda path: path == tmp_path.parent)
    context = QgsProcessingContext()
    run("sampletown", context=context, OUTPUT=str(tmp_path / "new" / "town"))
    assert (tmp_path / "new" / "town" / "links.shp").exists()


def test_a_closed_folder_gives_a_plain_message(tmp_path, monkeypatch):
    refusing(monkeypatch, Path, "stat", lambda path: tmp_path in (path, *path.parents))
    refusing(monkeypatch, Path, "iterdir", lambda path: path == tmp_path)
    with pytest.raises(QgsProcessingException, match="Access is denied") as caught:
        run("importgmns", INPUT=str(tmp_path), OUTPUT="memory:")
    assert "Traceback" not in str(caught.value)


@pytest.mark.skipif(not Path("/proc/self/fd").exists(), reason="needs /proc")
@pytest.mark.parametrize(
    ("name", "trips"), [("shortestroutefromlayers", "TRIPS"), ("closureflows", "trips")]
)
def test_a_failed_run_lets_go_of_the_table_that_must_be_corrected(tmp_path, name, trips):
    wrong = saved(table(start_id=[1], end_id=[2], demand=[-1]), tmp_path / "trips.gpkg")
    tool = QgsApplication.processingRegistry().createAlgorithmById(f"altroutes:{name}")
    context, feedback = QgsProcessingContext(), Feedback()
    assert not tool.run({**CALLS[name], trips: wrong}, context, feedback)[1]
    assert "Demand must be a number" in feedback.errors[0]
    del context
    QgsApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    assert wrong not in open_files()
