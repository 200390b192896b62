"""Routes and turn rules follow QGIS's editing tools, and what cannot follow is shown.

7 ------ 8 ------ 9
                  |
1 --- 2 --- 3 --- 4
      |     |
      5 --- 6
"""

import pytest
from qgis.core import QgsVectorLayer

from support import shared_data
from support.editing import Editor, points_of
from support.importing import imported
from support.layers import cost, line_layer, table, trip
from support.tools import Feedback, rows, run

NODES = {
    1: (0, 0), 2: (1000, 0), 3: (2000, 0), 4: (3000, 0), 5: (1000, -1000), 6: (2000, -1000),
    7: (0, 500), 8: (1500, 500), 9: (3000, 500),
}  # fmt: skip
LINKS = (12, 23, 34, 25, 56, 36, 49, 78, 89)
"""Each id is its two nodes."""
NAMED = {"FROM_NODE_FIELD": "from_node", "TO_NODE_FIELD": "to_node"}
BANKS = (8.6490 + 49.4230j, 8.6600 + 49.4260j)


@pytest.fixture(params=["import", "own"])
def editor(request):
    """At 36 km/h, with the fields of an import or with others that are recognised."""
    ends = [divmod(link, 10) for link in LINKS]
    columns = {
        "link_id": list(LINKS),
        "from_node": [a for a, _ in ends],
        "to_node": [b for _, b in ends],
        "direction": ["B"] * len(LINKS),
        "speed": [36.0] * len(LINKS),
        "toll": [10.0] * len(LINKS),
    }
    if request.param == "import":
        columns |= {"class": ["residential"] * len(LINKS), "speed_was": columns["speed"]}
    lines = ("{} {}, {} {}".format(*NODES[a], *NODES[b]) for a, b in ends)
    roads = line_layer(*lines, **columns)
    if request.param == "import":
        run("setupnetwork", INPUT=roads, DIRECTION_FIELD="direction", SPEED_FIELD="speed", **NAMED)
    return Editor(roads)


def seconds(editor, start, end, turns=None, log=None, **more):
    points = (NODES.get(each, each) for each in (start, end))
    parameters = trip(editor.layer, *points, **{"SETUP": True, "STRATEGY": 1, **more})
    return round(cost(**parameters, TURNS=turns, feedback=log), 2)


def ban(first, last, **more):
    columns = {"from_link": first, "to_link": last, **more}
    return table(**{name: [cell] for name, cell in columns.items()})


def problems(editor, turns=None):
    found = run("checknetwork", INPUT=editor.layer, TURNS=turns, SETUP=True, OUTPUT="memory:")
    return {
        (each["kind"], *(tuple(map(round, xy)) for xy in points_of(each)))
        for each in found["OUTPUT"].getFeatures()
    }


@pytest.mark.parametrize(
    ("bridge", "expected"),
    [
        ([(0, 0), (0, 500)], 25),
        ([(300, 0), (300, 500)], 30 + 25 + 30),
        ([(300, 0.004), (300, 499.996)], 30 + 25 + 30),
    ],
)
def test_a_drawn_bridge_is_used_at_its_speed(editor, bridge, expected):
    assert seconds(editor, 1, 7) == 650
    editor.draw(bridge, direction="F", speed=72)
    assert seconds(editor, 1, 7, log=(log := Feedback())) == expected
    assert log.warnings == []
    assert seconds(editor, 7, 1) == 650
    assert seconds(editor, 1, 7, **NAMED) == expected


def test_a_drawn_line_joins_at_its_vertices_and_not_where_it_only_crosses(editor):
    editor.draw([(1500, -1000), (1500, 500)], speed=36)
    assert seconds(editor, 2, 8) == 100 + 50 + 150
    editor.draw([(1000, -500), (900, -500), (1000, 0), (1000, 500)], speed=36)
    assert seconds(editor, 2, 8) == 50 + 50


def test_two_drawn_lines_join_each_other(editor):
    editor.draw([(0, 0), (0, 200)], speed=36)
    editor.draw([(0, 500), (0, 200)], speed=36)
    assert seconds(editor, 1, 7) == 50


def test_a_bridge_that_was_not_snapped_is_warned_of_and_shown(editor):
    editor.draw([(300, 0), (300, 495)], speed=36)
    assert seconds(editor, 1, 7, log=(log := Feedback())) == 650
    assert "join nothing at that end" in log.warnings[0]
    assert problems(editor) == {("loose end", (300, 495))}


def test_a_new_dead_end_is_no_fault(editor):
    editor.draw([(300, 0), (300, 200)], speed=36)
    assert seconds(editor, 1, (300, 200), log=(log := Feedback())) == 50
    assert log.warnings == []


TURN_TABLES = [
    lambda: ban(12, 23),
    lambda: ban(12, 23, via_node=2, from_end="end"),
    lambda: ban(12, 34, via_links="23"),
    lambda: ban(12, 25, type="only"),
    lambda: table(from_node=[1], via_node=[2], to_node=[3]),
    lambda: table(from_node=[1], via_nodes=["2|3"], to_node=[4]),
]


@pytest.mark.parametrize("turns", TURN_TABLES)
def test_split_links_keep_their_routes_and_rules(editor, turns):
    for link, share in ((12, 0.4), (23, 0.01), (23, 0.5), (25, 0.5)):
        editor.split(editor.link(link), 0, share)
    editor.draw([(400, 0), (400, 100)], speed=36)
    assert seconds(editor, 1, 4) == 300
    assert seconds(editor, 1, 4, turns(), log := Feedback()) == 500
    assert seconds(editor, 4, 1, turns()) == 300
    assert log.warnings == []


def test_a_split_in_a_narrow_fork_does_not_join_the_other_road(editor):
    editor.layer.insertVertex(1050, 0, editor.link(23).id(), 1)
    editor.draw([NODES[2], (1040, 0.016)], link_id=20, from_node=2, to_node=10, speed=36)
    editor.split(editor.link(20), 0, 0.5)
    assert seconds(editor, 3, (1040, 0.016)) == 104


def test_the_run_that_names_the_id_fields_gets_what_they_say(editor):
    editor.split(editor.link(23), 0, 0.4)
    assert seconds(editor, 1, 4, log=(log := Feedback()), **NAMED) == 240
    assert "jump that gap" in log.warnings[0]


def test_the_halves_of_a_link_share_a_cost_that_both_kept(editor):
    editor.split(editor.link(23), 0, 0.4)
    by_toll = {"STRATEGY": 2, "COST_FIELD": "toll"}
    assert seconds(editor, 1, 4, **by_toll) == 30
    assert seconds(editor, 1, (1400, 0), **by_toll) == 14
    parameters = trip(editor.layer, NODES[1], NODES[4], SETUP=True, SUM_FIELDS=["toll"])
    [route] = rows(run("shortestroute", **parameters, OUTPUT="memory:")["OUTPUT"])
    assert list(route.values())[-1] == pytest.approx(30)

    toll = editor.layer.fields().lookupField("toll")
    editor.layer.changeAttributeValue(editor.link(23).id(), toll, 3.0)
    assert seconds(editor, 1, 4, **by_toll) == 33


def test_a_turn_cost_is_charged_once_and_a_u_turn_stays_at_its_junction(editor):
    for link in (12, 23):
        editor.split(editor.link(link))
    assert seconds(editor, 1, 4, ban(12, 23, cost=7.0), TURN_DELAYS=1) == 307
    free = ban(12, 12, from_end="end", cost=1.0)
    assert seconds(editor, 1, 4, free, log := Feedback()) == 300
    assert log.warnings == []


def test_a_split_next_to_a_junction_leaves_the_delay_of_a_turn(editor):
    editor.layer.insertVertex(1001, -1, editor.link(25).id(), 1)
    editor.layer.insertVertex(1000, -10, editor.link(25).id(), 2)
    editor.move(editor.link(25), 1, (1002, -1))
    before = seconds(editor, 1, 5, TURN_DELAYS=1)
    editor.split(editor.link(25), 0, 0.9)
    assert seconds(editor, 1, 5, TURN_DELAYS=1) == before


def test_a_rule_finds_the_half_that_got_a_new_link_id(editor):
    editor.split(editor.link(12))
    half = next(each for each in editor.layer.getFeatures() if points_of(each)[-1] == NODES[2])
    editor.layer.changeAttributeValue(half.id(), 0, 99)
    assert seconds(editor, 1, 4, ban(12, 23)) == 500


def test_a_half_may_be_reversed(editor):
    editor.split(editor.link(12))
    editor.reverse(next(each for each in editor.layer.getFeatures() if NODES[1] in points_of(each)))
    assert seconds(editor, 1, 4, STRATEGY=2, COST_FIELD="toll") == 30
    assert problems(editor) == set()


@pytest.mark.parametrize("turns", TURN_TABLES)
def test_reversed_links_keep_their_rules(editor, turns):
    for link in (12, 23):
        editor.reverse(editor.link(link))
    assert seconds(editor, 1, 4) == 300
    assert seconds(editor, 1, 4, turns()) == 500
    assert seconds(editor, 4, 1, turns()) == 300


def test_a_reversed_one_way_street_runs_as_it_is_drawn(editor):
    editor.layer.changeAttributeValue(editor.link(23).id(), 3, "F")
    editor.reverse(editor.link(23))
    assert (seconds(editor, 1, 4), seconds(editor, 4, 1)) == (500, 300)


def test_a_merged_link_keeps_its_side_street_and_its_rules(editor):
    editor.merge(editor.link(12), editor.link(23))
    assert (seconds(editor, 1, 4), seconds(editor, 1, 5)) == (300, 200)
    assert seconds(editor, 5, 3, ban(25, 12, via_node=2)) == 200
    assert seconds(editor, 5, 1, ban(25, 12, via_node=2)) == 400

    gone = ban(12, 23, via_node=2, from_end="end")
    assert seconds(editor, 1, 4, gone, log := Feedback()) == 500
    assert "seems to have replaced it: 1" in log.warnings[-1]
    assert ("ambiguous turn", NODES[2]) in problems(editor, gone)


def test_a_rule_follows_its_line_onto_a_merged_link(editor):
    editor.merge(editor.link(34), editor.link(23))
    turns = line_layer("980 0, 1000 0, 1020 0", from_link=[12], to_link=[23], name="turns")
    assert seconds(editor, 1, 4, turns, log := Feedback()) == 500
    assert not any("turns" in text for text in log.warnings)
    assert "follow links which were edited: 1" in " ".join(log.infos)


def test_a_line_does_not_overrule_ids_that_were_typed_over(editor):
    editor.split(editor.link(12))
    turns = line_layer("980 0, 1000 0, 1020 0", from_link=[12], to_link=[25], name="turns")
    assert (seconds(editor, 1, 4, turns), seconds(editor, 1, 5, turns)) == (300, 400)


def test_links_merged_where_only_two_meet(editor):
    editor.merge(editor.link(25), editor.link(56))
    is_import, log = "speed_was" in editor.layer.fields().names(), Feedback()
    found = seconds(editor, (1500, -1000), 3, log=log)
    # Only in an import do ends with different ids never touch by design.
    assert found == (150 if is_import else 250)
    assert is_import or "their node ids differ" in log.warnings[0]


def test_the_cost_of_a_merged_link_is_doubted(editor):
    editor.merge(editor.link(12), editor.link(23))
    assert seconds(editor, 1, 4, log=(log := Feedback()), STRATEGY=2, COST_FIELD="toll") == 20
    assert "cost of the whole line" in log.warnings[-1]


@pytest.mark.parametrize("x", [1030, 1500])
def test_an_end_that_is_moved_along_a_street_joins_it_there(editor, x):
    editor.move(editor.link(25), 0, (x, 0))
    assert seconds(editor, (x, 0), 5) == round(((x - 1000) ** 2 + 1000**2) ** 0.5 / 10, 2)
    assert problems(editor) == {("wrong node id", (x, 0))}
    assert ("unmatched turn", NODES[2]) in problems(editor, ban(12, 25, via_node=2))


def test_of_two_ends_at_a_node_the_one_that_was_moved_is_blamed(editor):
    editor.move(editor.link(56), 0, (1500, 0))
    assert problems(editor) == {("wrong node id", (1500, 0))}


def test_an_end_that_is_moved_off_the_road_is_warned_of_and_shown(editor):
    editor.move(editor.link(25), 0, (1000, -100))
    assert seconds(editor, 2, 5, log=(log := Feedback())) == 300
    assert "end away from their node" in log.warnings[0]
    assert problems(editor) == {("loose end", (1000, -100))}


def test_a_small_gap_is_jumped_only_outside_an_import_and_never_silently(editor):
    editor.move(editor.link(25), 0, (1000, -10))
    found = seconds(editor, 2, 5, log=(log := Feedback()))
    assert found == (300 if "speed_was" in editor.layer.fields().names() else 99)
    assert "(link 25)" in log.warnings[0]


def test_the_rule_of_a_deleted_link_is_warned_of_and_shown(editor):
    editor.delete(editor.link(25))
    turns = ban(12, 25, via_node=2)
    assert seconds(editor, 1, 4, turns, log := Feedback()) == 300
    assert "the network has no link 25" in log.warnings[0]
    assert problems(editor, turns) == {("unmatched turn", NODES[2])}


def test_a_street_that_is_stored_once_for_each_direction_stays_one_road(editor):
    editor.layer.changeAttributeValue(editor.link(23).id(), 3, "F")
    cells = {"link_id": 32, "from_node": 3, "to_node": 2, "direction": "F", "speed": 36}
    editor.draw([NODES[3], NODES[2]], **cells)
    editor.split(editor.link(23), 0, 0.3)
    editor.draw([(1500, 0), (1500, 500)], speed=36)
    assert (seconds(editor, 8, 1), seconds(editor, 8, 3)) == (200, 100)
    # With a U-turn between the two, this would be 500 s.
    assert seconds(editor, 1, 5, ban(12, 25), UTURNS=3) == 400


def test_shapes_that_stop_short_of_their_nodes_still_join_and_can_be_edited():
    ends = [divmod(link, 10) for link in LINKS]
    lines = []
    for a, b in ends:
        (x, y), (u, v) = NODES[a], NODES[b]
        dx, dy = 5 * ((u > x) - (u < x)), 5 * ((v > y) - (v < y))
        lines.append(f"{x + dx} {y + dy}, {u - dx} {v - dy}")
    nodes = {"from_node": [a for a, _ in ends], "to_node": [b for _, b in ends]}
    editor = Editor(line_layer(*lines, link_id=list(LINKS), **nodes))
    assert seconds(editor, 1, 4, log=(log := Feedback()), STRATEGY=0) == 2970
    assert log.warnings == []
    editor.split(editor.link(23), 0, 0.02)
    editor.reverse(editor.link(34))
    assert seconds(editor, 1, 4, STRATEGY=0) == 2970


def test_a_bridge_over_the_neckar(tmp_path):
    made = imported("importosm", tmp_path, "gpkg", INPUT=str(shared_data("osm/heidelberg.osm.pbf")))
    editor = Editor(QgsVectorLayer(made["OUTPUT"], "links"))
    ends = {points_of(feature)[0] for feature in editor.layer.getFeatures("class = 'residential'")}
    banks = [min(ends, key=lambda xy: abs(complex(*xy) - near)) for near in BANKS]
    assert seconds(editor, *banks) > 8 * 60
    editor.draw(banks, direction="B", speed=50)
    assert seconds(editor, *banks) < 2 * 60


def test_other_data_with_the_fields_of_an_import_joins_by_its_ids_alone():
    """Its dead end lies right on a junction, as in a tunnel that an extract cuts off."""
    columns = {"from_node": [1, 2, 4], "to_node": [2, 3, 5], "class": ["primary"] * 3}
    columns |= {"link_id": [1, 2, 3], "direction": ["B"] * 3, "speed": [36] * 3}
    roads = line_layer("0 0, 100 0", "100 0, 200 0", "100 90, 100 0", **columns)
    found = problems(Editor(roads))
    assert ("island", (100, 45)) in found


def test_without_node_ids_halves_that_keep_a_whole_cost_are_warned_of():
    lines = "0 0, 100 0", "100 0, 0 0", "100 0, 200 0"
    editor = Editor(line_layer(*lines, link_id=[1, 1, 2], toll=[5.0] * 3, oneway=["F"] * 3))
    by_toll = {"STRATEGY": 2, "COST_FIELD": "toll"}
    assert seconds(editor, (0, 0), (200, 0), log=(log := Feedback()), **by_toll) == 10
    assert log.warnings == []
    editor.split(editor.link(2))
    assert seconds(editor, (0, 0), (200, 0), log=log, **by_toll) == 15
    assert "each half counts the whole of “toll” (link 2)" in log.warnings[0]
