import os
from pathlib import Path

import pytest
import shapefile
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProject,
    QgsVectorLayer,
)

from support import foreign
from support.foreign import BIG, LINKS, NODES
from support.importing import imported
from support.osm_files import Map, grid_map
from support.tools import Feedback, rows, run


def records(path):
    with shapefile.Reader(path) as reader:
        return [record.as_dict() for record in reader.records()]


def test_the_stored_fields_of_both_layers(tmp_path):
    # The system's own code page must not decide what a name may hold.
    context = QgsProcessingContext()
    context.setDefaultEncoding("windows-1252")
    path = foreign.osm_map().save(tmp_path / "a.osm")
    result = imported("importosm", tmp_path, INPUT=str(path), context=context)
    links, turns = records(result["OUTPUT"]), records(result["OUTPUT_TURNS"])
    assert [link["name"] for link in links] == [link.name for link in LINKS.values()]
    assert links[7] == {
        **{"link_id": 8, "from_node": 5, "to_node": 2, "direction": "T", "speed": 60, "name": ""},
        **{"class": "residential", "osm_id": BIG + 8, "access": ""},
        **{"bridge": 0, "tunnel": 0, "layer": 0, "roundabout": 0, "ref": ""},
        **{"speed_f": 60, "speed_t": 60, "no_through": 0, "no_stop": 0, "timed_dir": ""},
        **{"traffic": "T", "why_local": "", "speed_was": 60},
    }
    assert turns[2] == {
        **{"from_link": 2, "via_links": "9", "to_link": 4, "via_node": 3, "from_end": "end"},
        **{"type": "ban", "cost": None, "source_id": "903", "when": ""},
    }
    assert (turns[4]["type"], turns[4]["from_end"]) == ("only", "start")
    with shapefile.Reader(result["OUTPUT_TURNS"]) as reader:
        before, *through, after = reader.shape(2).points
    assert through == [NODES[3], NODES[6]]
    assert (before[0], after[0]) == pytest.approx((4.0058, 4.006), abs=1e-5)


def test_a_memory_layer_saved_as_a_shapefile_loses_nothing(tmp_path):
    import processing

    osm = grid_map().way(2**59, [11, 2**62], {"maxspeed": "35 mph", "name": "é" * 127})
    osm.nodes[2**62] = 4.1, 50
    layer = imported("importosm", INPUT=str(osm.save(tmp_path / "a.osm.pbf")))["OUTPUT"]
    path = str(tmp_path / "saved.shp")
    context = QgsProcessingContext()
    context.setDefaultEncoding("UTF-8")
    processing.run("native:savefeatures", {"INPUT": layer, "OUTPUT": path}, context=context)
    [saved] = rows(QgsVectorLayer(path))
    assert [saved] == rows(layer)
    assert (saved["osm_id"], saved["to_node"], saved["speed"]) == (2**59, str(2**62), 56.327)


def long_rule(path):
    """A ban over 90 links, whose ids take 269 characters."""
    osm = Map({node: (node / 1000, 0) for node in range(200)})
    for node in range(199):
        osm.way(node + 1, [node, node + 1])
    return str(osm.restrict("no_straight_on", 9, list(range(10, 100)), 100).save(path))


def test_a_rule_too_long_for_a_shapefile_is_never_cut(tmp_path):
    path, feedback = long_rule(tmp_path / "a.osm"), Feedback()
    with pytest.raises(QgsProcessingException, match=r"via_links is longer .* GeoPackage instead"):
        imported("importosm", tmp_path, INPUT=path)
    assert os.listdir(tmp_path) == ["a.osm"]
    result = imported("importosm", tmp_path, "gpkg", feedback, INPUT=path)
    assert len(rows(QgsVectorLayer(result["OUTPUT_TURNS"]))[0]["via_links"]) == 269
    assert "Do not save this layer as a Shapefile" in feedback.warnings[0]


def test_a_name_too_long_for_a_shapefile_is_shortened_with_a_warning(tmp_path):
    path = grid_map().way(1, [11, 12], {"name": "路" * 100}).save(tmp_path / "a.osm")
    feedback = Feedback()
    result = imported("importosm", tmp_path, feedback=feedback, INPUT=str(path))
    assert records(result["OUTPUT"])[0]["name"] == "路" * 84
    assert "were shortened" in feedback.warnings[0]


def test_damaged_input_leaves_no_output_and_no_open_file(tmp_path):
    path = tmp_path / "a.osm.pbf"
    path.write_bytes(foreign.osm_map().pbf()[:-20])
    with pytest.raises(QgsProcessingException, match=r"^a\.osm\.pbf is damaged: it ends"):
        imported("importosm", tmp_path, INPUT=str(path))
    assert os.listdir(tmp_path) == [path.name]
    assert path not in {file.resolve() for file in Path("/proc/self/fd").glob("*")}


def test_cancelling_while_writing_leaves_no_output(tmp_path):
    path, feedback = foreign.osm_map().save(tmp_path / "a.osm"), Feedback()
    feedback.progressChanged.connect(lambda _: any(tmp_path.rglob("*.shp")) and feedback.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        imported("importosm", tmp_path, feedback=feedback, INPUT=str(path))
    assert os.listdir(tmp_path) == [path.name]


def test_without_layers_only_the_numbers_come(tmp_path):
    osm = foreign.osm_map().restrict("no_left_turn", 77, 1, 78)
    result = run("importosm", INPUT=str(osm.save(tmp_path / "a.osm")))
    assert {name: value for name, value in result.items() if value} == {
        **{"LINK_COUNT": 14, "TURN_COUNT": 5, "RULES_READ": 6, "RULES_APPLIED": 5},
        **{"RULES_SKIPPED": 1, "SKIPPED_INCOMPLETE": 1},
    }
    tool = QgsApplication.processingRegistry().algorithmById("altroutes:importosm")
    assert set(result) <= {output.name() for output in tool.outputDefinitions()}


def test_both_layers_load_styled(tmp_path):
    import processing

    outputs = dict.fromkeys(("OUTPUT", "OUTPUT_TURNS"), "TEMPORARY_OUTPUT")
    result = processing.runAndLoadResults(
        "altroutes:importgmns", {**foreign.write_gmns(tmp_path), **outputs}
    )
    layers = [QgsProject.instance().mapLayer(result[name]) for name in outputs]
    assert [layer.renderer().type() for layer in layers] == ["RuleRenderer"] * 2
    QgsProject.instance().clear()


def test_the_crs_of_a_gmns_folder(tmp_path):
    inputs, config = foreign.write_gmns(tmp_path), tmp_path / "config.csv"

    def crs(**more):
        return imported("importgmns", **inputs, **more)["OUTPUT"].crs().authid()

    assert (crs(), crs(CRS="EPSG:4258")) == ("EPSG:4326", "EPSG:4258")
    config.write_text("speed,crs\nkph,Ohio North\n")
    with pytest.raises(QgsProcessingException, match="CRS “Ohio North”, which is unknown"):
        crs()
    config.unlink()
    feedback = Feedback()
    assert crs(feedback=feedback, FREE_SPEED_UNIT=1) == "EPSG:4326"
    assert ["longitude and latitude" in text for text in feedback.warnings] == [True]
