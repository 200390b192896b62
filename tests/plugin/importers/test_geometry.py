"""What the importers make of bridges, repeated links, hooks, road works and the antimeridian."""

import pytest

from support import foreign
from support.importing import imported, parse_osm, routes, turn_nodes
from support.layers import line_layer
from support.osm_files import Map
from support.tools import Feedback, rows, run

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
        (1, 50),
        (2, 30),
    ]
    [(_, driven)] = routes(network, CROSS[1], CROSS[4], feedback=feedback, STRATEGY=0, SETUP=True)
    assert driven == [(1, 0), (2, 1), (2, 0), (3, 1)]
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
    osm.restrict("no_straight_on", 2, 3, 1)
    network = import_map(osm, tmp_path)
    [turn] = network["OUTPUT_TURNS"].getFeatures()
    assert turn.geometry().length() < 0.001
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


def divider_bans(codes, arms=4, **more):
    """At a crossroads whose arms 1 to 4 run west, east, north and south; arm 1 is drawn inwards."""
    lines = ["-100 0, 0 0", "0 0, 100 0", "0 0, 0 100", "0 0, 0 -100"][:arms]
    columns = {"LINK_ID": [1, 2, 3, 4], "REF_IN_ID": [1, 9, 9, 9], "NREF_IN_ID": [9, 2, 3, 4]}
    columns |= {"DIR_TRAVEL": "BBBB", "DIVIDER": codes}
    streets = line_layer(*lines, crs="EPSG:32631", **columns)
    turns = rows(imported("importnavstreets", INPUT=streets, **more)["OUTPUT_TURNS"])
    assert all(turn["type"] == "ban" and "divider" in turn["source_id"] for turn in turns)
    return {(turn["from_link"], turn["to_link"], turn["via_node"]) for turn in turns}


def test_a_divider_bans_turns_across_traffic_and_uturns():
    assert divider_bans("LNNN") == set()
    assert divider_bans("1NNN") == {(1, 1, 1)}
    assert divider_bans("2NNN") == {(1, 1, 9), (1, 3, 9), (4, 1, 9)}
    assert divider_bans("ANNN") == {(1, 1, 1), (1, 1, 9), (1, 3, 9), (4, 1, 9)}
    assert divider_bans("2NNN", TRAFFIC=1) == {(1, 1, 9), (1, 4, 9), (3, 1, 9)}
    assert divider_bans("21NN", arms=3) == {(1, 1, 9), (2, 2, 9), (1, 3, 9), (3, 2, 9)}


def test_a_divided_road_may_bend():
    assert (1, 3, 9) not in divider_bans("2N1N")


@pytest.mark.parametrize("output", ["memory:", "TEMPORARY_OUTPUT", "a.gpkg", "a.shp"])
def test_a_model_without_a_crs_routes_as_metres(tmp_path, output):
    (tmp_path / "node.csv").write_text("node_id,x_coord,y_coord\n1,500000,0\n2,500100,0\n")
    (tmp_path / "link.csv").write_text("link_id,from_node_id,to_node_id,free_speed\n1,1,2,36\n")
    target = str(tmp_path / output) if "." in output else output
    links = run("importgmns", INPUT=str(tmp_path), OUTPUT=target)["OUTPUT"]
    assert "." in output or not links.crs().isValid()
    ends = {"START_POINT": "500000,0", "END_POINT": "500100,0"}
    route = run("shortestroute", INPUT=links, **ends, OUTPUT="memory:")
    assert route["TRAVEL_COST"] == 100
    assert not route["OUTPUT"].crs().isGeographic()


def test_a_repeated_dimacs_arc_is_one_link(tmp_path):
    (tmp_path / "a.gr").write_text("p sp 2 3\na 1 2 5\na 1 2 5\na 1 2 6\n")
    (tmp_path / "a.co").write_text("p aux sp co 2\nv 1 4000000 50000000\nv 2 4001000 50000000\n")
    links = rows(imported("importdimacs", INPUT=str(tmp_path / "a.gr"))["OUTPUT"])
    assert [link["cost"] for link in links] == [5, 6]
