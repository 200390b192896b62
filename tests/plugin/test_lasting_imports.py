"""An import is the planner's own: it can be edited, copied, saved and opened again."""

import gc
import sqlite3
from contextlib import closing

import pytest
from pytest import approx
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsProcessingOutputLayerDefinition,
    QgsVectorLayer,
)

from support import calls, town
from support.layers import cost, trip
from support.osm_files import grid_map
from support.setups import in_project, saved
from support.tools import Feedback, rows, run

TOWN = str(town.SAMPLE / "town.osm")


def _import(tmp_path, osm=None, suffix="gpkg", **more):
    source = TOWN if osm is None else str(osm.save(tmp_path / "map.osm"))
    files = {"OUTPUT": f"links.{suffix}", "OUTPUT_TURNS": f"turns.{suffix}"}
    files = {name: str(tmp_path / file) for name, file in files.items()}
    return QgsVectorLayer(run("importosm", INPUT=source, **files, **more)["OUTPUT"], "links")


def _street(tmp_path, suffix="gpkg"):
    tags = {"maxspeed:forward": "50", "maxspeed:backward": "30"}
    return _import(tmp_path, grid_map().way(1, [11, 12], tags), suffix, SPEEDS=1)


def _speeds(links, start=(4.001, 50.001), end=(4.002, 50.001)):
    """In km/h, there and back; and the warnings."""
    feedback, found = Feedback(), []
    for stops in (start, end), (end, start):
        drive = trip(links, *stops, SETUP=True)
        found.append(3.6 * cost(**drive) / cost(**drive, STRATEGY=1, feedback=feedback))
    return approx(found, rel=1e-3), " ".join(feedback.warnings)


def _edit(links, **values):
    links.startEditing()
    for name, value in values.items():
        fid = next(links.getFeatures()).id()
        assert links.changeAttributeValue(fid, links.fields().indexOf(name), value)
    assert links.commitChanges()


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_an_edited_speed_counts(tmp_path, suffix):
    links = _street(tmp_path, suffix)
    row = rows(links)[0]
    assert _speeds(links) == ([row["speed_f"], row["speed_t"]], "")
    _edit(links, speed_t=10)
    assert _speeds(links) == ([row["speed_f"], 10], "")
    _edit(links, speed_t=row["speed_t"], speed=20)
    assert _speeds(links) == ([20, 20], "")


def test_an_edited_speed_counts_after_the_network_is_set_up_again(tmp_path):
    links = _street(tmp_path)
    run(
        "setupnetwork",
        INPUT=links,
        SETUP=True,
        SETUP_EXCEPT=[1],
        SPEED_FIELD="speed_f",
        REVERSE_SPEED_FIELD="speed_t",
    )
    _edit(links, speed=20)
    assert _speeds(links) == ([20, 20], "")


def test_speeds_that_contradict_each_other_are_warned_of(tmp_path):
    links = _street(tmp_path)
    _edit(links, speed=20, speed_f=70, speed_t=70)
    speeds, warnings = _speeds(links)
    assert speeds == [70, 70] and "differs from their speeds by direction" in warnings


def test_a_drawn_link_has_its_speed(tmp_path):
    links = _street(tmp_path)
    drawn = QgsFeature(links.fields())
    drawn.setGeometry(QgsGeometry.fromWkt("LineString(4.002 50.001, 4.002 50.003)"))
    drawn["direction"], drawn["speed"] = "B", 80
    links.startEditing()
    assert links.addFeature(drawn)
    assert _speeds(links, (4.002, 50.0015), (4.002, 50.003))[0] == [80, 80]
    links.rollBack()


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_a_copy_of_an_import_is_recognised_and_misses_its_turns(tmp_path, suffix):
    osm = grid_map().way(1, [11, 12], {"maxspeed:backward": "10"}).way(2, [13, 14])
    osm.way(3, [12, 13], {"access": "destination"}).way(4, [12, 22, 23, 13], {"tunnel": "yes"})
    osm.way(5, [22, 21, 11], {"access:conditional": "no @ (07:00-09:00)"})
    links = _import(tmp_path, osm, SPEEDS=1)
    copy = saved(links, tmp_path / f"copy.{suffix}")

    def costs(network, feedback=None, **more):
        stops = [(4.001, 50.001), (4.004, 50.001), (4.0025, 50.0018), (4.001, 50.002)]
        settings = {"SETUP": True, "STRATEGY": 1, "DEPARTURE": "2026-03-02T08:00:00", **more}
        return [
            cost(**trip(network, start, end, feedback=feedback, **settings))
            for start in stops
            for end in stops
            if start != end
        ]

    feedback = Feedback()
    assert costs(copy, feedback) == approx(costs(links, SETUP_EXCEPT=[4, 5]), rel=1e-3)
    assert costs(copy) != approx(costs(copy, SETUP_EXCEPT=[6]), rel=1e-3)
    assert "copy of an import, so its turn table and its delays" in feedback.warnings[0]


def _loaded(project):
    return QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project)


@pytest.mark.parametrize(
    "tool", ["importosm", "importnavstreets", "importmultinet", "importgmns", "importdimacs"]
)
def test_a_dialog_imports_to_one_geopackage(tmp_path, project, tool):
    (home := tmp_path / "project").mkdir()
    project.setFileName(str(home / "study.qgz"))
    assert calls.algorithms()[tool].parameterDefinition("ONE_FILE").defaultValueForGui() is True
    outputs = {"OUTPUT": _loaded(project), "OUTPUT_TURNS": _loaded(project), "ONE_FILE": True}
    import processing

    results = processing.runAndLoadResults(
        f"altroutes:{tool}", calls.inputs(tool, tmp_path) | outputs, context=in_project(project)
    )
    assert {layer.providerType() for layer in project.mapLayers().values()} == {"ogr"}
    project.clear()
    [file] = home.glob("*.gpkg")
    with closing(sqlite3.connect(file)) as database:
        styled = database.execute("SELECT f_table_name FROM layer_styles").fetchall()
    assert sorted(styled) == [("links",), ("turns",)]
    strategy = 2 if tool == "importdimacs" else 1
    checked = run("checknetwork", INPUT=f"{file}|layername=links", SETUP=True, STRATEGY=strategy)
    assert checked["RULE_COUNT"] == results["TURN_COUNT"]


def test_a_script_gets_temporary_layers_as_it_asks(tmp_path, project):
    project.setFileName(str(tmp_path / "study.qgz"))
    results = run("importosm", INPUT=TOWN, OUTPUT="memory:", OUTPUT_TURNS="memory:")
    assert results["OUTPUT"].providerType() == "memory" and not list(tmp_path.iterdir())
    assert run("checknetwork", INPUT=results["OUTPUT"], SETUP=True)["RULE_COUNT"] > 0
    del results["OUTPUT_TURNS"]
    gc.collect()
    checked = run("checknetwork", INPUT=results["OUTPUT"], SETUP=True)
    assert checked["RULE_COUNT"] == results["TURN_COUNT"]


def test_the_rules_of_a_temporary_turn_table_stay_with_the_links(tmp_path, project):
    import processing

    links, context = str(tmp_path / "links.gpkg"), in_project(project)
    inputs = {"INPUT": TOWN, "OUTPUT": links, "OUTPUT_TURNS": _loaded(project)}
    count = processing.runAndLoadResults("altroutes:importosm", inputs, context=context)[
        "TURN_COUNT"
    ]
    assert project.write(str(tmp_path / "study.qgz")) and project.read(project.fileName())
    assert count > 0 == sum(own.featureCount() for own in project.mapLayersByName("Turn table"))
    checked = run("checknetwork", context=in_project(project), INPUT=links, SETUP=True)
    assert checked["RULE_COUNT"] == count
