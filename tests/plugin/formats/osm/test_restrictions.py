import pytest

from altroutes.algorithms.errors import InputError
from altroutes.plugin.formats.importers.vehicle import Vehicle
from support.importing import parse_osm, skipped, turn_nodes
from support.osm_files import Map, grid_map

WEST, EAST, SOUTH, NORTH = 1, 2, 3, 4


@pytest.fixture
def parse(tmp_path):
    return lambda osm, **options: parse_osm(osm.save(tmp_path / "map.osm.pbf"), **options)


@pytest.fixture
def cross():
    """Four ways that end at node 22."""
    osm = grid_map().way(WEST, [21, 22]).way(EAST, [23, 22])
    return osm.way(SOUTH, [12, 22]).way(NORTH, [22, 32])


def test_bans_only_rules_and_u_turns(parse, cross):
    cross.restrict("no_left_turn", WEST, 22, NORTH).restrict("only_straight_on", NORTH, 22, SOUTH)
    imported = parse(cross.restrict("no_u_turn", EAST, 22, EAST))
    assert turn_nodes(imported) == [("ban", 21, 22, 32), ("ban", 23, 22, 23), ("only", 32, 22, 12)]
    assert [turn.source_id for turn in imported.turns] == ["901", "902", "903"]


def test_no_entry_and_no_exit_take_all_their_members(parse, cross):
    cross.restrict("no_entry", [WEST, EAST, 77], 22, NORTH)
    imported = parse(cross.restrict("no_exit", SOUTH, 22, [WEST, EAST]))
    assert [turn[1::2] for turn in turn_nodes(imported)] == [(12, 21), (12, 23), (21, 32), (23, 32)]
    assert imported.tally.applied == 2


@pytest.mark.parametrize("via", [[2, 3], [3, 2]])
def test_via_ways_in_any_order_and_direction_and_cut_by_side_roads(parse, via):
    osm = grid_map().way(1, [11, 12]).way(2, [14, 13, 12]).way(3, [14, 24]).way(4, [23, 24])
    imported = parse(osm.way(5, [13, 23]).restrict("no_u_turn", 1, via, 4))
    assert turn_nodes(imported) == [("ban", 11, 12, 13, 14, 24, 23)]


def test_a_member_that_runs_through_the_via_is_settled_by_the_kind_of_turn(parse):
    def tee(value, first, last, tags=None):
        osm = grid_map().way(1, [21, 22, 23], tags).way(2, [22, 32])
        imported = parse(osm.restrict(value, first, 22, last))
        return turn_nodes(imported) or skipped(imported)

    assert tee("no_left_turn", 1, 2) == [("ban", 21, 22, 32)]
    assert tee("only_right_turn", 1, 2) == [("only", 23, 22, 32)]
    assert tee("no_left_turn", 2, 1) == [("ban", 32, 22, 23)]
    assert tee("no_u_turn", 1, 1) == [("ban", 21, 22, 21), ("ban", 23, 22, 23)]
    assert tee("only_straight_on", 1, 1, {"oneway": "yes"}) == [("only", 21, 22, 23)]
    assert tee("only_straight_on", 1, 1) == {"AMBIGUOUS": [901]}
    assert tee("only_straight_on", 2, 2) == {"AMBIGUOUS": [901]}


def test_two_ways_between_the_same_junctions_are_told_apart_by_the_via(parse):
    osm = grid_map().way(1, [11, 12]).way(2, [11, 21, 22, 12])
    assert turn_nodes(parse(osm.restrict("no_right_turn", 1, 11, 2))) == [("ban", 12, 11, 12)]


# Whom the ban binds: car, lorry, bus, bicycle, and never a walker.
@pytest.mark.parametrize(
    ("tags", "expected"),
    [
        ({"restriction": "no_left_turn"}, "xxxx"),
        ({"restriction": "no_left_turn", "except": "psv; bicycle"}, "xx.."),
        ({"restriction": "no_left_turn", "except": "motorcar"}, ".xxx"),
        ({"restriction:hgv": "no_left_turn"}, ".x.."),
        ({"restriction:motorcar": "no_left_turn"}, "x..."),
        ({"restriction:motor_vehicle": "no_left_turn", "except": "bus"}, "xx.."),
        ({"restriction:vehicle": "no_left_turn"}, "xxxx"),
        ({"restriction": "no_left_turn", "restriction:bicycle": "none"}, "xxx."),
        ({"restriction": "no_left_turn", "type": "restriction:bus"}, "..x."),
    ],
)
def test_vehicles(parse, cross, tags, expected):
    cross.restrict(None, WEST, 22, NORTH, tags)
    found = [parse(cross, vehicle=vehicle) for vehicle in Vehicle]
    assert "".join(".x"[len(imported.turns)] for imported in found) == expected + "."
    assert all(one.turns or skipped(one) == {"OTHER_VEHICLE": [901]} for one in found)


def test_every_relation_that_is_not_applied_has_a_reason(parse, cross):
    cross.way(5, [22, 33], {"highway": "path"}).way(6, [11, 22], {"oneway": "yes"}).way(7, [43, 44])
    cross.restrict(
        None, WEST, 22, NORTH, {"restriction:conditional": "no_left_turn @ (sunset-sunrise)"}
    )
    cross.restrict("no_right_turn_on_red", WEST, 22, SOUTH)
    cross.restrict("no_left_turn", WEST, 22, NORTH, {"hour_on": "7"})
    cross.restrict("give_way", WEST, 22, NORTH)
    cross.restrict("only_left_turn", WEST, 22, 77).restrict("no_left_turn", WEST, [], NORTH)
    cross.restrict("only_left_turn", WEST, 22, 5).restrict("only_right_turn", WEST, 22, 6)
    cross.restrict("no_left_turn", WEST, 22, 7)
    cross.relations[999] = [("way", WEST, "")], {"type": "route"}
    imported = parse(cross)
    assert (imported.turns, imported.tally.read) == ([], 9)
    assert skipped(imported) == {
        "CONDITIONAL": [901, 902, 903],
        "UNKNOWN_TYPE": [904],
        "INCOMPLETE": [905, 906],
        "CLOSED": [907, 908],
        "DISCONNECTED": [909],
    }


def test_a_rule_over_too_many_links_is_skipped_and_an_endless_one_refused(parse):
    osm = Map({node: (node / 1000, node // 200) for node in range(400)})
    osm.way(1, [0, 1]).way(2, range(1, 151)).way(3, [150, 151])
    for node in range(2, 150):
        osm.way(1000 + node, [node, 200 + node])
    assert skipped(parse(osm.restrict("no_u_turn", 1, [2], 3))) == {"TOO_LONG": [901]}
    with pytest.raises(InputError, match="Restriction 902 has 5002 members"):
        parse(osm.restrict("no_u_turn", 1, list(range(5000)), 3))
