import pytest

from altroutes.algorithms.errors import InputError
from altroutes.plugin.formats.importers.vehicle import Vehicle
from altroutes.plugin.log import Log
from support.importing import link_ends, parse_osm, said, skipped
from support.osm_files import grid_map


@pytest.fixture
def parse(tmp_path):
    return lambda osm, **options: parse_osm(osm.save(tmp_path / "map.osm"), **options)


def test_ways_are_cut_where_roads_meet_and_not_at_footways(parse):
    osm = grid_map().way(2, [12, 22]).way(1, [11, 12, 13, 14])
    imported = parse(osm.way(3, [13, 23], {"highway": "footway"}))
    assert link_ends(imported) == [(11, 12), (12, 14), (12, 22)]
    assert imported.links.extra["osm_id"].tolist() == [1, 1, 2]
    assert imported.links.lines.points(1).tolist() == [[x, 50.001] for x in (4.002, 4.003, 4.004)]


def test_a_ring_becomes_two_links_and_a_repeated_node_none(parse):
    imported = parse(grid_map().way(1, [11, 12, 12, 13, 23, 22, 12]))
    assert link_ends(imported) == [(11, 12), (12, 23), (23, 12)]


def test_no_link_spans_a_missing_node(parse):
    log = Log()
    imported = parse(grid_map().way(7, [11, 12, 99, 13, 14, 98, 24]), log=log)
    assert link_ends(imported) == [(11, 12), (13, 14)]
    assert "1 ways have nodes that are missing" in said(log)


def test_a_bollard_parts_the_road_for_cars_only(parse):
    osm = grid_map().way(1, [11, 12, 13])
    osm.node_tags[12] = {"barrier": "bollard"}
    assert link_ends(parse(osm)) == [(11, -1), (12, 13)]
    assert link_ends(parse(osm, vehicle=Vehicle.BICYCLE)) == [(11, 13)]


def test_a_barrier_on_a_junction_is_reported_and_left_open(parse):
    osm, log = grid_map().way(1, [11, 12, 13]).way(2, [12, 22]), Log()
    osm.node_tags[12] = {"barrier": "gate", "access": "private"}
    assert link_ends(parse(osm, log=log)) == [(11, 12), (12, 13), (12, 22)]
    assert "left open: 12." in said(log)


def test_a_rule_through_a_barrier_is_void(parse):
    osm = grid_map().way(1, [11, 12]).way(2, [12, 13, 14]).way(3, [14, 24])
    osm.node_tags[13] = {"barrier": "block"}
    imported = parse(osm.restrict("only_left_turn", 1, [2], 3))
    assert (imported.turns, imported.tally.read, skipped(imported)) == ([], 1, {"CLOSED": [901]})


def test_files_with_no_roads_or_no_nodes_are_refused(parse):
    with pytest.raises(InputError, match="no road that this vehicle may use"):
        parse(grid_map().way(1, [11, 12], {"highway": "steps"}))
    with pytest.raises(InputError, match="not the positions of their nodes"):
        parse(grid_map().way(1, [98, 99]))
