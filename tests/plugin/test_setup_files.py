"""A set-up when its files are replaced, renamed, linked to, typed or sent away."""

import getpass

import pytest
from pytest import approx
from qgis.core import QgsProcessingException, QgsVectorLayer

from support.layers import cost, line_layer, table, trip, write_shapefile
from support.options import crossing
from support.setups import BLOCK, back, in_project, left_turn, saved
from support.tools import Feedback, run


def _road(path, y=0, speed=30):
    """Twenty lines of 100 m."""
    lines = [[(100 * i, y), (100 * i + 100, y)] for i in range(20)]
    return write_shapefile(path, lines, tempo=[speed] * 20)


def _drive(network, y=0):
    feedback = Feedback()
    settings = {"SETUP": True, "STRATEGY": 1, "feedback": feedback}
    return cost(**trip(network, (0, y), (2000, y), **settings)), " ".join(feedback.warnings)


@pytest.fixture
def in_mph(tmp_path):
    network = _road(tmp_path / "roads.shp")
    run("setupnetwork", INPUT=network, SPEED_FIELD="tempo", SPEED_UNIT=1)
    assert _drive(network) == (approx(149.13, abs=0.01), "")
    return network


def test_other_lines_in_the_file_do_not_get_the_old_set_up(in_mph, tmp_path):
    _road(tmp_path / "roads.shp", y=5000, speed=72)
    seconds, warnings = _drive(in_mph, y=5000)
    assert seconds == approx(100, abs=0.01) and "saved for other lines" in warnings


def test_other_speeds_on_the_same_lines_are_warned_of(in_mph, tmp_path):
    _road(tmp_path / "roads.shp", speed=48)
    assert "The values in “tempo” have changed" in _drive(in_mph)[1]


def test_edits_are_not_taken_for_other_data(in_mph):
    layer = QgsVectorLayer(in_mph)
    layer.startEditing()
    for fid in range(10):
        layer.changeAttributeValue(fid, 0, 60)
    assert layer.commitChanges()
    assert _drive(layer) == (approx(149.13 * 0.75, abs=0.01), "")


def test_a_set_up_is_found_after_the_parts_of_a_shapefile_are_renamed(in_mph, tmp_path):
    for suffix in ".shp", ".shx", ".dbf", ".prj":
        (tmp_path / f"roads{suffix}").rename(tmp_path / f"streets{suffix}")
    assert _drive(str(tmp_path / "streets.shp")) == (approx(149.13, abs=0.01), "")
    other = _road(tmp_path / "other.shp", y=5000, speed=72)
    assert _drive(other, y=5000) == (approx(100, abs=0.01), "")


def test_a_set_up_is_found_through_links_to_the_files(in_mph, tmp_path):
    (tmp_path / "links").mkdir()
    for suffix in ".shp", ".shx", ".dbf", ".prj":
        (tmp_path / "links" / f"own{suffix}").symlink_to(tmp_path / f"roads{suffix}")
    assert _drive(str(tmp_path / "links" / "own.shp")) == (approx(149.13, abs=0.01), "")


def _typed(tmp_path, text):
    network = saved(crossing()["INPUT"], tmp_path / "roads.shp")
    (tmp_path / "turns.csv").write_text("from_link,to_link\n1,2\n")
    (tmp_path / "roads.shp.altroutes.json").write_text(text, "utf-8-sig")
    return network


TYPED = '{"version": 1, "values": {"UTURNS": 1}, "turns": {"name": "bans", "path": "turns.csv"}}'


@pytest.mark.parametrize(
    "text", [TYPED, f'{{"setup": {TYPED}}}', TYPED.replace('"name": "bans", ', "")]
)
def test_a_set_up_that_is_typed_as_the_manual_shows_it(tmp_path, text):
    assert left_turn(_typed(tmp_path, text)) == approx(260)


@pytest.mark.parametrize("word, slip", [("turns", "turn"), ("UTURNS", "UTURN"), ("path", "file")])
def test_a_slip_in_a_typed_set_up_is_named(tmp_path, word, slip):
    with pytest.raises(QgsProcessingException, match=f"holds “{slip}”, which is unknown"):
        left_turn(_typed(tmp_path, TYPED.replace(f'"{word}"', f'"{slip}"')))


@pytest.mark.parametrize("is_file", [True, False])
def test_a_turn_layer_that_is_removed_and_added_again_is_found(tmp_path, project, is_file):
    """Also one that was temporary when the network was set up, and has been saved since."""
    network, context = project.addMapLayer(crossing()["INPUT"]), in_project(project)
    turns = table(from_link=[1], to_link=[2])
    file = saved(turns, tmp_path / "turns.gpkg")
    project.addMapLayer(turns := QgsVectorLayer(file, "turns") if is_file else turns)
    run("setupnetwork", context=context, INPUT=network, TURNS=turns)
    project.removeMapLayer(turns)
    project.addMapLayer(QgsVectorLayer(file, "added again"))
    assert left_turn(network, context=context) == approx(460)


@pytest.mark.parametrize(
    "unused",
    [{"SETUP": False}, {"SETUP_EXCEPT": [4]}, {"TURNS": lambda: table(from_link=[3], to_link=[4])}],
)
def test_no_output_replaces_the_turn_table_of_the_set_up(tmp_path, unused):
    network = _typed(tmp_path, TYPED)
    unused = {name: value() if callable(value) else value for name, value in unused.items()}
    with pytest.raises(QgsProcessingException, match="Turn table of the set-up"):
        left_turn(network, OUTPUT=str(tmp_path / "turns.csv"), **unused)
    assert (tmp_path / "turns.csv").read_text() == "from_link,to_link\n1,2\n"


def test_a_result_reveals_no_user_name(tmp_path, monkeypatch):
    monkeypatch.setattr(getpass, "getuser", lambda: "planner7")
    (home := tmp_path / "Users" / "planner7").mkdir(parents=True)
    network = saved(line_layer(*BLOCK, oneway=["F", "B"]), home / "roads.gpkg")
    (home / "turns.csv").write_text("from_link,to_link\n1,2\n")
    for result in home / "routes.gpkg", tmp_path / "routes.gpkg":
        back(network, TURNS=str(home / "turns.csv"), OUTPUT=str(result))
        stored = result.read_bytes()
        assert b"ALTROUTES" in stored
        assert b"planner7" not in stored and tmp_path.name.encode() not in stored
