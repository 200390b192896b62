"""Rows that cannot be used, and tables that cannot."""

import pytest
from qgis.core import QgsProcessingException

from altroutes.algorithms.errors import InputError
from altroutes.algorithms.progress import SILENT
from altroutes.plugin.formats.text_table import read_text_table
from altroutes.plugin.formats.turns.resolve import KNOWN_COLUMNS, TurnFields, resolve_turns
from altroutes.plugin.log import Log
from support.importing import mutations
from support.tools import Feedback, run
from support.turn_grid import BY_NODES, grid, ranking

FREE = dict.fromkeys(("12369", "12569", "12589", "14569", "14589", "14789"), 40)
HEADER = "from_link,to_link,type\n"


@pytest.fixture
def table(tmp_path):
    def table(text):
        (tmp_path / "t.csv").write_text(text, encoding="utf-8")
        return str(tmp_path / "t.csv")

    return table


def warnings_and_routes(turns, **settings):
    feedback = Feedback()
    routes = ranking(turns, feedback=feedback, **settings)
    return " ".join(text for text in feedback.warnings if "t.csv" in text), routes


def test_a_header_alone_is_an_empty_table(table):
    said, routes = warnings_and_routes(table(HEADER))
    assert "t.csv has no rows" in said
    assert routes == FREE


def test_an_only_rule_whose_last_link_is_missing_leaves_the_junction_open(table):
    said, routes = warnings_and_routes(table(HEADER + "11,99,only\n"))
    assert "row 1: the network has no link 99" in said
    assert routes == FREE


def test_bad_rows_are_listed_by_reason_and_the_rest_apply(table):
    good = "11,22,no_left_turn\n" * 5
    bad = "11,16,ban\n11,12,no_right_turn_on_red\n11,,ban\n11,12,cost\n11,16,ban\n"
    said, routes = warnings_and_routes(table(HEADER + good + bad))
    assert "5 of 10: rows 6, 10: link 11 does not lead to link 16; row 7: the type" in said
    assert "row 8: its first or last link is empty; row 9: its type is cost, but" in said
    assert set(FREE) - set(routes) == {"12569", "12589"}


@pytest.mark.parametrize(
    ("cells", "seconds"),
    [
        ("ban,5", None),
        (",", None),
        (",-1", None),
        ("cost,inf", None),
        ("NO_STRAIGHT_ON,", None),
        (",5", 45),
        ("left,5", 45),
        ('Cost,"2,5"', 42.5),
        ("only_straight_on,NULL", 40),
        ("only,3", 43),
    ],
)
def test_type_and_cost(table, cells, seconds):
    assert ranking(table(f"from_link,to_link,type,cost\n11,12,{cells}\n")).get("12369") == seconds


def test_an_unreadable_cost_is_no_ban(table):
    said, routes = warnings_and_routes(table("from_link,to_link,cost\n11,12,5 km\n21,13,1\n"))
    assert "row 1: the cost “5 km” is not a number" in said
    assert routes["12369"] == 40


def test_a_cost_column_that_was_not_chosen_is_pointed_out(table):
    said, routes = warnings_and_routes(table("from_link,to_link,penalty\n11,12,5\n"))
    assert "“penalty”" in said
    assert "12369" not in routes


def test_via_node_is_passed_over_without_node_ids(table):
    turns = table("from_link,to_link,via_node\n11,12,777\n")
    assert "12369" not in ranking(turns)
    with pytest.raises(QgsProcessingException, match="junction id fields"):
        ranking(turns, **BY_NODES)


@pytest.mark.parametrize(
    ("text", "settings", "message"),
    [
        (HEADER + "98,99,only\n", {}, "field “link_id” of grid.*wrong link id field"),
        (HEADER + "11,16,ban\n11,15,ban\n11,12,ban\n", {}, "2 of the 3 rows.*do not meet"),
        (HEADER + "11,12,left or not\n", {}, "Correct the table.*“left or not”"),
        ("a,b\n11,12\n", {}, "no known layout.*columns are: a, b"),
        ("a,b\n11,12\n", {"TURN_FROM_FIELD": "a"}, "two different columns"),
        (HEADER + "11,12,ban\n", {"TURN_COST_FIELD": "x"}, "no column “x”"),
        ("from_node,via_node,to_node\n1,2,3\n", {}, "FROM_NODE_FIELD"),
        ("from_link,via_links,to_link\n11," + "12|" * 99 + ",12\n", {}, "Row 1 .* 100 links"),
    ],
)
def test_refusals(table, text, settings, message):
    with pytest.raises(QgsProcessingException, match=message):
        ranking(table(text), **settings)


def test_the_network_is_no_turn_table():
    network = grid()
    with pytest.raises(QgsProcessingException, match="the network itself"):
        ranking(network, network)


@pytest.mark.parametrize(
    ("spell", "cells"),
    [
        (int, "11.0; 12 "),
        (int, "11,0;1.2e+01"),
        (str, "11.0;12"),
        (lambda link: 1e14 + link, "100000000000011;100000000000012"),
        (lambda link: f"A {link}, north", "A 11, north;A 12, north"),
    ],
)
def test_ids_match_however_they_are_stored(table, spell, cells):
    routes = ranking(table(f"from_link;to_link\n{cells}\n"), grid(spell=spell))
    assert set(FREE) - set(routes) == {"12369"}


@pytest.mark.parametrize(
    "text",
    [
        "from_link,via_links,to_link,via_node,from_end,type,cost\n"
        "11,,22,2,end,ban,\n21,24|15,16,4,start,only_right_turn,\n11,,11,2,,cost,2.5\n",
        "from_node;via_node;to_node;cost\n1;2;5;1,5\n1;4|7;8;-1\n",
        'id,path,cost\n1,"{11,22}",100\n2,"{21,24,15}",1e3\n',
        'to_cost,target_id,via_path\n100,22,11\n5,15,"24,21"\n',
        "node_id,ib_link_id,ob_link_id,penalty\n2,11,22,\n2,11,11,4\n5,22,25,0\n",
        "NODE_,ARC1_,ARC2_,ARC1-ID,ARC2-ID,cost\n2,1,8,11,22,-1\n5,8,11,22,25,3\n",
        "Edge1End,Edge1FCID,Edge1FID,Edge1Pos,Edge2FCID,Edge2FID,Edge2Pos,WKT\n"
        'Y,7,0,0.5,7,7,0.5,"LINESTRING(500050 0,500100 0,500100 50)"\nY,7,0,0.5,7,0,0.5,\n',
    ],
)
def test_a_damaged_table_gives_a_result_or_a_plain_message(text, table, tmp_path, monkeypatch):
    from altroutes.plugin.processing.runs import check

    networks = []
    monkeypatch.setattr(check, "write_turn_arrows", lambda _to, roads, *_: networks.append(roads))
    run("checknetwork", INPUT=grid(), TURNS=table(text), **BY_NODES)
    (roads,), path, outcomes = networks, tmp_path / "t.csv", set()
    for encoding, count in (("utf-8", 250), ("utf-16", 50)):
        for data in mutations(text.encode(encoding), count, seed=1):
            path.write_bytes(data)
            try:
                read = read_text_table(path, KNOWN_COLUMNS, Log())
                rules = resolve_turns(read, roads, TurnFields(), Log(), SILENT).rules
            except InputError as error:
                assert 20 < len(str(error)) < 1000
                outcomes.add("message")
                continue
            outcomes.add("result")
            for rule in rules:
                arcs = list(rule.arcs)
                assert (roads.network.head[arcs[:-1]] == roads.network.tail[arcs[1:]]).all()
                assert 0 <= rule.cost < float("inf")
    assert outcomes == {"result", "message"}
