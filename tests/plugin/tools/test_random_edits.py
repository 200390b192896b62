"""A town that is edited, copied or misnumbered at random costs what its lines cost afresh."""

import itertools
import random

import pytest

from support.editing import Editor, RandomEdits, imported_town, points_of, saved_as
from support.layers import costs, line_layer, point_layer
from support.tools import Feedback, rows, run

AFRESH = {
    "FROM_NODE_FIELD": "a",
    "TO_NODE_FIELD": "b",
    "DIRECTION_FIELD": "direction",
    "SPEED_FIELD": "speed_f",
    "REVERSE_SPEED_FIELD": "speed_t",
}


def matrix(points, crs="EPSG:4326", **network):
    stops = point_layer(points, crs=crs)
    found = costs("costmatrix", START_POINTS=stops, END_POINTS=stops, STRATEGY=1, **network)
    return [-1 if cost is None else cost for cost in found]


def junctions(links):
    return sorted({points_of(feature)[0] for feature in links.getFeatures()})


@pytest.mark.parametrize(
    ("seed", "copy"),
    list(enumerate(["unsaved", "saved", "copy.shp", "copy.gpkg", "copy.geojson"] * 2)),
)
def test_an_edited_town_costs_the_same_as_one_built_afresh(seed, copy, tmp_path):
    rng = random.Random(seed)
    links, turns = imported_town(rng, tmp_path)
    town = RandomEdits(links, turns, rng)
    for kind in rng.sample(RandomEdits.KINDS * 4, 32):
        town.edit(kind)
    fresh_links, fresh_turns, points = town.afresh()
    expected = matrix(points[::2], INPUT=fresh_links, TURNS=fresh_turns, TURN_DELAYS=1, **AFRESH)
    assert len(set(expected)) > 100
    assert fresh_turns.featureCount() > 2

    network = {"INPUT": links, "SETUP": True, "TURN_DELAYS": 1}
    if copy != "unsaved":
        assert links.commitChanges()
    if "." in copy:
        crs = "EPSG:25832" if copy.endswith("gpkg") else None
        network.update(INPUT=saved_as(links, tmp_path / copy, crs), TURNS=turns)
    assert matrix(points[::2], **network) == pytest.approx(expected, abs=0.01)


@pytest.mark.parametrize("has_lines", [True, False])
def test_splitting_every_link_changes_no_cost(has_lines, tmp_path):
    rng = random.Random(1)
    links, turns = imported_town(rng, tmp_path)
    if not has_lines:
        turns = saved_as(turns, tmp_path / "turns.csv")
    network, points = {"INPUT": links, "TURNS": turns, "SETUP": True}, junctions(links)
    before = matrix(points, TURN_DELAYS=1, **network)
    editor = Editor(links)
    for feature in list(links.getFeatures()):
        editor.split(feature, 0, rng.choice([0.01, 0.1, 0.5, 0.99]))
    for feature in rng.sample(list(links.getFeatures()), 30):
        editor.split(feature)
    log = Feedback()
    assert matrix(points, TURN_DELAYS=1, feedback=log, **network) == pytest.approx(before, abs=1e-4)
    assert log.warnings == []


def test_the_check_finds_no_fault_in_the_speed_of_a_drawn_link(tmp_path):
    links, _ = imported_town(random.Random(1), tmp_path)
    editor, points = Editor(links), junctions(links)
    for speed, ends in ((70, points[:2]), (700, points[2:4])):
        editor.draw(ends, speed=speed)
    found = rows(run("checknetwork", INPUT=links, SETUP=True, OUTPUT="memory:")["OUTPUT"])
    [odd] = [row["detail"] for row in found if row["kind"] == "odd speed"]
    assert "700" in odd


def test_a_copy_with_rounded_coordinates_keeps_its_bollard_and_its_bridge(tmp_path):
    links, turns = imported_town(random.Random(1), tmp_path)
    town = saved_as(links, tmp_path / "a.geojson", layer_options=["COORDINATE_PRECISION=7"])
    network = {"TURNS": turns, "SETUP": True, "TURN_DELAYS": 1}
    points = [xy for xy in junctions(links) if junctions(town).count(xy)][::2]
    expected = matrix(
        points, INPUT=town, FROM_NODE_FIELD="from_node", TO_NODE_FIELD="to_node", **network
    )
    assert matrix(points, INPUT=town, feedback=(log := Feedback()), **network) == expected
    assert any("touch another but do not join it" in text for text in log.warnings)


@pytest.mark.parametrize("fault", ["shared", "empty"])
@pytest.mark.parametrize("seed", range(2))
def test_ends_whose_ids_are_shared_or_empty_join_where_they_lie(fault, seed):
    rng, size = random.Random(seed), 14
    nodes = list(itertools.product(range(size), repeat=2))
    pairs = [(a, (a[0] + dx, a[1] + dy)) for a in nodes for dx, dy in ((0, 1), (1, 0))]
    pairs = [rng.sample(pair, 2) for pair in pairs if pair[1] in nodes and rng.random() < 0.8]
    number = {node: i for i, node in enumerate(nodes)}
    if fault == "shared":
        number.update((node, rng.randrange(len(nodes))) for node in rng.sample(nodes, 6))
    ids = [[number[node] for node in side] for side in zip(*pairs)]
    if fault == "empty":
        ids = [[None if rng.random() < 0.1 else each for each in side] for side in ids]
    lines = [", ".join(f"{400 * x} {300 * y}" for x, y in pair) for pair in pairs]
    network = line_layer(*lines, FromNode=ids[0], ToNode=ids[1])
    points, crs = [(400 * x, 300 * y) for x, y in rng.sample(nodes, 30)], network.crs()

    log = Feedback()
    found = matrix(points, crs, INPUT=network, SETUP=True, feedback=log)
    assert "FromNode" in " ".join(log.infos)
    assert found == pytest.approx(matrix(points, crs, INPUT=line_layer(*lines)))
    assert any("belongs elsewhere" in text for text in log.warnings) == (fault == "shared")
