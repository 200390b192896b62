"""What the importers make of bridges, repeated links, hooks, road works and the antimeridian."""

import pytest

from support import foreign
from support.importing import imported, parse_osm, routes, turn_nodes
from support.osm_files import Map
from support.tools import Feedback, rows

CROSS = {1: (4.0, 50.0), 2: (4.001, 50.0), 3: (4.002, 50.0), 4: (4.001, 50.001), 5: (4.001, 49.999)}


def import_map(osm, tmp_path):
    return imported("importosm", INPUT=str(osm.save(tmp_path / "a.osm")))


def test_links_say_what_they_are(tmp_path):
    osm = Map(dict(CROSS))
    osm.way(1, [1, 2], {"bridge": "viaduct", "layer": "2", "ref": "A 20", "name": "Ponte"})
    osm.way(2, [2, 3], {"tunnel": "yes", "layer": "-1", "bridge": "no"})
    osm.way(3, [2, 4], {"junction": "roundabout", "layer": "0;1"})
    names = "bridge", "tunnel", "layer", "roundabout", "ref"
    links = rows(import_map(osm, tmp_path)["OUTPUT"])
    assert [[link[name] for name in names] for link in links] == [
        [1, 0, 2, 0, "A 20"],
        [0, 1, -1, 0, None],
        [0, 0, 0, 1, None],
    ]


def test_two_ways_over_the_same_nodes_are_one_road_with_the_rules_of_both(tmp_path):
    osm = Map(dict(CROSS))
    osm.way(1, [1, 2], {"maxspeed": "30"})
    osm.way(2, [2, 1], {"maxspeed": "50"})
    osm.way(3, [2, 3], {})
    osm.way(4, [2, 4], {})
    osm.restrict("no_left_turn", 1, 2, 4)
    network, feedback = import_map(osm, tmp_path), Feedback()
    assert [(link["link_id"], link["speed"]) for link in rows(network["OUTPUT"])][:2] == [
        (2, 50),
        (3, 30),
    ]
    [(_, driven)] = routes(network, CROSS[1], CROSS[4], feedback=feedback, STRATEGY=0)
    assert driven == [(2, 0), (3, 1), (3, 0), (4, 1)]
    assert not feedback.warnings


def test_an_overlapping_way_keeps_the_direction_that_the_other_lacks(tmp_path):
    osm = Map(dict(CROSS))
    osm.way(1, [1, 2], {"maxspeed": "30"})
    osm.way(2, [1, 2], {"maxspeed": "50", "oneway": "yes"})
    assert [link["direction"] for link in rows(import_map(osm, tmp_path)["OUTPUT"])] == ["T", "F"]


def test_a_model_loses_only_the_links_that_nothing_tells_apart(tmp_path):
    (tmp_path / "node.csv").write_text("node_id,x_coord,y_coord\n1,4,50\n2,4.001,50\n")
    (tmp_path / "link.csv").write_text(
        "link_id,from_node_id,to_node_id,free_speed\n1,1,2,36\n2,1,2,36\n3,1,2,50\n4,2,1,36\n"
    )
    network = imported("importgmns", INPUT=str(tmp_path))
    assert [link["link_id"] for link in rows(network["OUTPUT"])] == [1, 3, 4]


def test_a_hook_does_not_swap_left_and_right_in_a_restriction(tmp_path):
    osm = Map({**CROSS, 6: (4.0010002, 50.0)})
    osm.way(1, [1, 6, 2], {})
    osm.way(2, [5, 2, 4], {})
    osm.restrict("no_left_turn", 1, 2, 2)
    assert turn_nodes(parse_osm(osm.save(tmp_path / "a.osm"))) == [("ban", 1, 2, 4)]


@pytest.mark.parametrize(
    "by_ids", [{}, {"FROM_NODE_FIELD": "from_node", "TO_NODE_FIELD": "to_node"}]
)
def test_ways_that_end_at_180_and_minus_180_are_joined(tmp_path, by_ids):
    osm = Map({1: (179.99, -16.8), 2: (180, -16.8), 3: (-180, -16.8), 4: (-179.99, -16.8)})
    osm.way(1, [1, 2], {})
    osm.way(2, [3, 4], {})
    network = import_map(osm, tmp_path)
    [(metres, _)] = routes(network, osm.nodes[1], osm.nodes[4], STRATEGY=0, **by_ids)
    assert metres == pytest.approx(2131.96, abs=0.01)
    assert all(link.geometry().length() < 1 for link in network["OUTPUT"].getFeatures())


def test_multinet_roads_under_construction_are_closed(tmp_path, monkeypatch):
    monkeypatch.setattr(foreign, "NW", [*foreign.NW, ("CONSTATUS", "C", 2)])
    tables, feedback = foreign.multinet_rows(), Feedback()
    for link, row in enumerate(tables[0], 1):
        row.append({4: "FT", 5: "TF", 7: "B", 10: "X", 12: "FT"}.get(link, ""))
    inputs = foreign.write_multinet(tmp_path, tables)
    links = rows(imported("importmultinet", feedback=feedback, **inputs)["OUTPUT"])
    direction = {link["link_id"] - foreign.BIG: link["direction"] for link in links}
    assert [direction.get(link) for link in (4, 5, 7, 10, 12)] == ["T", "F", None, "B", None]
    assert "CONSTATUS in nw are unknown" in feedback.warnings[0]
