"""Field names and flags are read alike by every reader."""

import pytest

from altroutes.plugin.formats.importers.fields import Fields
from altroutes.plugin.formats.table import Table
from altroutes.plugin.formats.values.column import Column
from altroutes.plugin.formats.values.flags import read_flags
from altroutes.plugin.reading.layers.layer_kinds import fields_called
from altroutes.plugin.reading.layers.source import Source
from altroutes.plugin.reading.network.streets import street_reader
from support.layers import line_layer, table
from support.tools import rows, run


@pytest.mark.parametrize(
    ("own", "wanted", "fits"),
    [
        ("LinkID", "link_id", True),
        ("Link ID", "link_id", True),
        ("FROM_NODE_", "from_node_id", True),
        ("STRASSE", "straße", True),
        ("link_ids", "link_id", False),
        ("from_no", "from_node_id", False),
        ("#", "%", False),
    ],
)
def test_a_name_fits_in_every_reader_or_in_none(own, wanted, fits):
    source = Source.of(line_layer("0 0, 1 0", **{own: [1]}))
    assert source.find(wanted) == (own if fits else None)
    assert fields_called([wanted], [own]) == [own] * fits
    assert Table("t", (own,), []).find(wanted) == (0 if fits else None)


def test_the_closest_spelling_wins():
    source = Source.of(line_layer("0 0, 1 0", LinkID=[1], LINK_ID=[2]))
    assert (source.find("link_id"), source.find("linkid")) == ("LINK_ID", "LinkID")


def test_a_turn_table_refers_to_a_field_called_linkid():
    network = line_layer("0 0, 100 0", "100 0, 200 0", "100 0, 150 120, 200 0", LinkID=[7, 8, 9])
    found = run(
        "shortestroute",
        INPUT=network,
        TURNS=table(FromLink=[7], ToLink=[8]),
        START_POINT="0,0",
        END_POINT="200,0",
        OUTPUT_LINKS="memory:",
    )
    assert [row["link_id"] for row in rows(found["OUTPUT_LINKS"])] == [7, 9]


@pytest.mark.parametrize(
    ("cell", "answer"),
    [(-1, True), ("-1", True), ("1,0", True), ("X", True), ("T", True), (0.0, False), ("F", False)],
)
def test_a_flag_is_read_alike(cell, answer):
    assert read_flags(Column.of("f", [cell]), "roads").tolist() == [answer]
    assert Fields.of(Table("t", ("f",), [[cell]])).flags("f", not answer).tolist() == [answer]
    layer = line_layer("0 0, 1 0", roundabout=[cell])
    assert street_reader(Source.of(layer), "")(next(layer.getFeatures())).is_roundabout is answer
