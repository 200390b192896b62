"""The plugin in a clean profile, each time in a process of its own."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from qgis.core import QgsVectorLayer

from altroutes.plugin.reading.notes.store import read_notes
from support import ROOT, SHARED
from support.reports import page_count
from support.tools import rows
from support.town import END, NETWORK, START

# Debian 12's wrapper passes an option that its own program refuses.
QGIS_PROCESS = shutil.which("qgis_process.bin") or shutil.which("qgis_process")


class Profile:
    def __init__(self, home, plugin):
        self.home = home
        folder = home / "profiles" / "default"
        self.plugin = folder / "python" / "plugins" / plugin
        self.plugin.parent.mkdir(parents=True)
        (folder / "QGIS").mkdir()
        (folder / "QGIS" / "QGIS3.ini").write_text(f"[PythonPlugins]\n{plugin}=true\n")

    def run(self, *command):
        environment = {
            **os.environ,
            "HOME": str(self.home),
            "QGIS_CUSTOM_CONFIG_PATH": str(self.home),
            "PATH": os.defpath,  # or QGIS's Python may take its library from another on the path
        }
        done = subprocess.run(
            command, env=environment, cwd=self.home, capture_output=True, text=True, check=False
        )
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    def process(self, tool, **parameters):
        pairs = (f"--{name}={value}" for name, value in parameters.items())
        output = self.run(QGIS_PROCESS, "run", f"altroutes:{tool}", "--json", *pairs)
        return json.loads(output[output.index("{") :])["results"]


@pytest.fixture
def installed(package, tmp_path):
    profile = Profile(tmp_path, "altroutes")
    shutil.unpack_archive(package, profile.plugin.parent)
    return profile


def test_the_zip_runs_a_model_and_its_report_through_qgis_process(installed):
    sample = installed.plugin / "resources" / "sample"
    installed.process(
        "osmtoreport",
        osm=sample / "town.osm",
        start=START,
        end=END,
        **{"report:Report": "report.pdf", "alternatives:Routes": "routes.gpkg"},
    )
    assert (installed.home / "report.pdf").read_bytes().startswith(b"%PDF")


def test_a_clone_under_another_name_runs_through_qgis_process(tmp_path):
    profile = Profile(tmp_path, "altroutes-main")
    shutil.copytree(ROOT, profile.plugin, ignore=shutil.ignore_patterns(".*", "build", "__pyc*"))
    results = profile.process(
        "alternativeroutes", **NETWORK, START_POINT=START, END_POINT=END, OUTPUT="routes.shp"
    )
    assert results["ROUTE_COUNT"] == 3
    assert (tmp_path / "routes.shp").stat().st_size > 1000


def test_loading_is_light_and_unloading_leaves_nothing(installed):
    script = Path(__file__).with_name("reloading.py")
    trip = json.dumps({**NETWORK, "START_POINT": START, "END_POINT": END})
    output = installed.run(sys.executable, script, installed.plugin.parent, trip)
    first, second = json.loads(output.splitlines()[-1])
    assert first["heavy imports"] == []
    assert first["tools"] == second["tools"] > 10
    assert first["cost"] == second["cost"] > 0
    assert first["left"] == second["left"] == []


def test_moved_files_give_a_described_route_and_its_report(installed):
    """Each step finds the last one's files in another folder. On Porto, where that is at hand."""
    extract, start, end = installed.plugin / "resources" / "sample" / "town.osm", START, END
    if (porto := SHARED / "data" / "osm" / "porto.osm.pbf").exists():
        extract = porto
        start, end = "-8.585,41.149 [EPSG:4326]", "-8.688,41.182 [EPSG:4326]"
    first, second, third = (installed.home / name for name in ("first", "second", "third"))
    first.mkdir()
    installed.process(
        "importosm", INPUT=extract, OUTPUT=first / "roads.gpkg", OUTPUT_TURNS=first / "turns.gpkg"
    )
    first.rename(second)
    installed.process(
        "alternativeroutes", INPUT=second / "roads.gpkg", SETUP=True, STRATEGY=1,
        RESCUE_DISTANCE=100, START_POINT=start, END_POINT=end, OUTPUT=second / "routes.gpkg",
    )  # fmt: skip
    second.rename(third)
    routes, report = third / "routes.gpkg", third / "report.pdf"
    installed.process("routereport", INPUT=routes, DIRECTIONS=True, OUTPUT=report)
    layer = QgsVectorLayer(str(routes))
    assert len([row for row in rows(layer) if row["via"]]) == 3
    note = read_notes(layer)["routes"]
    assert note["turns"] and note["values"]["DIRECTION_FIELD"] == "direction"
    assert page_count(report) > 1  # there are directions only where the network was found
