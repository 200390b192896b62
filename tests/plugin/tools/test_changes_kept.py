"""What a run with changes notes on its result, and what it reuses."""

from dataclasses import replace

import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsVectorLayer,
)

from altroutes.algorithms.network.costs import Strategy
from altroutes.plugin.log import Log
from altroutes.plugin.reading.cache import memory
from altroutes.plugin.reading.layers.source import Source
from altroutes.plugin.reading.network import load, routing
from altroutes.plugin.reading.network.load import NetworkInput, load_routing
from altroutes.plugin.reading.notes.run_note import read_origin
from altroutes.plugin.reading.setup.setup import Setup
from altroutes.plugin.writing.styles.applying import Style, style_for
from support.changes import ALONG, FAST, block, changes
from support.layers import cost, table, trip
from support.tools import run


def test_the_result_notes_the_changes_so_that_they_can_be_made_again(tmp_path):
    network = block(name=["High Street", "Back Lane"])
    drawn = changes(("limit", "0 0, 100 0", 18), ("add", "500 0, 500 200", 9), name=["Works", None])
    asked = trip(network, (0, 0), (1000, 0), CHANGES=[drawn], NAME_FIELD="name", **FAST)
    file = run("shortestroute", **asked, OUTPUT=str(tmp_path / "route.gpkg"))["OUTPUT"]
    note = read_origin(QgsVectorLayer(file), Log())
    assert [(own.change.name, own.streets) for own in note.changes] == [
        ("Works", ("High Street",)), ("", ())
    ]  # fmt: skip
    assert QgsCoordinateReferenceSystem(note.crs) == network.crs()
    again = tuple(own.change for own in note.changes)
    given = NetworkInput(Source.of(network), note.setup, strategy=Strategy.FASTEST, changes=again)
    seconds = load_routing(given, Log()).roads.costs.arc[::2]
    assert seconds.tolist() == pytest.approx([20, 40, 50, 70, 70, 80])
    assert load_routing(given.unchanged(), Log()).roads.network.link_count == 2
    assert style_for(drawn) is Style.CHANGES


def test_the_network_is_built_once_and_a_prepared_scenario_is_reopened(monkeypatch):
    network = {"INPUT": block(), **FAST}
    drawn = [changes(("limit", "0 0, 100 0", 18), ("add", "500 0, 500 200", 9))]
    ends = {"START_POINT": "0,0", "END_POINT": "1000,0"}
    run("preparenetwork", **network, CHANGES=drawn)
    memory.clear()
    monkeypatch.setattr(load, "build_roads", None)
    assert cost(**network, **ends) == pytest.approx(100)
    assert cost(**network, **ends, CHANGES=[changes(("close", ALONG))]) == pytest.approx(140)
    monkeypatch.setattr(load, "build_routing", None)
    assert cost(**network, **ends, CHANGES=drawn) == pytest.approx(110)


def test_the_turn_table_is_matched_once_for_all_changes(monkeypatch):
    rules = {"TURNS": table(from_link=[2], to_link=[1], from_end=["start"]), "UTURNS": 3}
    ends = trip(block(id=[1, 2]), (0, 100), (100, 0), **rules)
    assert cost(**ends) == pytest.approx(2200)
    monkeypatch.setattr(routing, "resolve_turns", None)
    assert cost(**ends, CHANGES=[changes(("factor", "500 0, 600 0", 2))]) == pytest.approx(2300)


def test_every_kind_is_searched_with_the_hierarchy_of_the_unchanged_network():
    given = NetworkInput(Source.of(block(way=["T", "B"])), Setup(direction_field="way"))
    load_routing(given, Log()).router.prepare()
    drawn = changes(
        *(("oneway", ALONG), ("factor", ALONG, 0.5), ("add", "700 0, 700 200", 9)),
        *(("close", "0 50, 0 150"), ("ban", "650 0, 700 0, 700 50")),
    )
    changed = load_routing(replace(given, changes=(Source.of(drawn),)), Log())
    assert changed.router.line_graph().by_weight
