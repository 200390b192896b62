"""Units in cells, columns that go unused, and the system's code page."""

import codecs
import encodings
import locale
import sys

import pytest
from pytest import approx
from qgis.core import QgsProcessingException

from altroutes.plugin.formats.decoding import read_text
from altroutes.plugin.log import Log
from support.layers import cost, line_layer, table, trip
from support.tools import Feedback, rows, run
from support.turn_grid import BY_NODES, LINKS, ranking

MILE = 1609.344


def two_links(first, second, **more):
    network = line_layer("0 0, 500 0", "500 0, 1000 0", id=[1, 2], value=[first, second])
    return cost(**trip(network, (0, 0), (1000, 0), **more))


@pytest.mark.parametrize(
    ("cells", "unit", "kmh"),
    [
        (("25 mph", "36"), 0, (25 * MILE / 1000, 36)),
        (("25 mph", "36"), 1, (25 * MILE / 1000, 36 * MILE / 1000)),
        (("36 km/h", "72KPH"), 1, (36, 72)),
        (("10 m/s", "7,5 knots"), 0, (36, 7.5 * 1.852)),
    ],
)
def test_a_speed_with_a_unit_overrules_the_speed_unit(cells, unit, kmh):
    feedback = Feedback()
    seconds = two_links(*cells, STRATEGY=1, SPEED_FIELD="value", SPEED_UNIT=unit, feedback=feedback)
    assert (seconds, feedback.warnings) == (approx(sum(1800 / speed for speed in kmh)), [])


@pytest.mark.parametrize(
    ("cells", "total"),
    [(("5 s", "7"), 12), (("90 s", "2 min"), 210), (("0,5 h", "0"), 1800), (("1 km", "5 m"), 1005)],
)
def test_link_costs_with_units(cells, total):
    assert two_links(*cells, STRATEGY=2, COST_FIELD="value") == approx(total)


@pytest.mark.parametrize(
    ("cells", "said"),
    [(("2 min", "5"), "some have none"), (("5 s", "5 km"), "“5 km”"), (("5 €", "1"), "“5 €”")],
)
def test_link_costs_whose_units_do_not_add_up(cells, said):
    with pytest.raises(QgsProcessingException, match=said):
        two_links(*cells, STRATEGY=2, COST_FIELD="value")


@pytest.mark.parametrize(("cell", "seconds"), [("5 s", 5), ("5sec.", 5), ("0,25 min", 15)])
def test_turn_costs_with_units(cell, seconds):
    turns = table(from_link=[1], to_link=[2], cost=[cell])
    assert two_links(36, 36, STRATEGY=1, SPEED_FIELD="value", TURNS=turns) == approx(100 + seconds)
    for cells, warnings in ((("1 min", "40 s"), 0), ((60, 40), 1)):
        feedback = Feedback()
        total = two_links(*cells, STRATEGY=2, COST_FIELD="value", TURNS=turns, feedback=feedback)
        assert (total, len(feedback.warnings)) == (approx(100 + seconds), warnings)


def test_units_in_a_gmns_folder(tmp_path):
    for name, text in {
        "config": "speed,crs\nMPH.,32631",
        "node": "node_id,x_coord,y_coord\n1,0,0\n2,100,0\n3,200,0",
        "link": "link_id,from_node_id,to_node_id,free_speed,allowed_uses\n"
        "1,1,2,36 km/h,Auto.\n2,2,3,25,",
        "movement": "node_id,ib_link_id,ob_link_id,penalty\n2,1,2,0.5 min",
    }.items():
        (tmp_path / f"{name}.csv").write_text(text)
    result = run("importgmns", INPUT=str(tmp_path), OUTPUT="memory:", OUTPUT_TURNS="memory:")
    assert [row["speed"] for row in rows(result["OUTPUT"])] == approx([36, 25 * MILE / 1000])
    assert [row["cost"] for row in rows(result["OUTPUT_TURNS"])] == [30]


def warnings_of(turns, **more):
    feedback = Feedback()
    ranking(turns, feedback=feedback, **more)
    return [line for line in feedback.warnings if line.startswith("turns")]


@pytest.mark.parametrize(
    ("name", "cells"),
    [
        ("AR_AUTO", ["N", "Y"]),
        ("allowed", [1, 0]),
        ("vehicle_type", ["hgv", None]),
        ("except", [None, "bus"]),
        ("TSysSet", ["C,H", "H"]),
        ("erlaubt", ["yes", "no"]),
    ],
)
def test_a_column_of_permissions_or_vehicles_is_named(name, cells):
    (warning,) = warnings_of(table(from_link=[11, 21], to_link=[12, 13], **{name: cells}))
    assert f"“{name}”" in warning


@pytest.mark.parametrize("name", ["Cost (min)", "delay_s", "turn penalty", "TIME"])
def test_a_column_of_costs_under_another_name(name):
    feedback = Feedback()
    ranking(table(from_link=[11], to_link=[12], **{name: [5]}), feedback=feedback)
    assert any(f"“{name}” of turns is not used" in line for line in feedback.warnings)


def test_a_column_of_permissions_in_esri_turns():
    edges = {"Edge1End": ["Y"], "Edge1FID": [11], "Edge2FID": [12]}
    assert warnings_of(table(**edges, AltID1=[11], AltID2=[12], street=["High Street"])) == []
    (warning,) = warnings_of(table(**edges, AltID1=[11], AltID2=[12], AR_AUTO=["N"]))
    assert "“AR_AUTO”" in warning


def test_a_list_of_all_movements():
    arcs = [way for ends in LINKS.values() for way in (ends, ends[::-1])]
    first, via, last = zip(*((a, b, d) for a, b in arcs for c, d in arcs if b == c == 5 and a != d))
    turns = table(from_node=first, via_node=via, to_node=last, capacity=[900] * len(via))
    (warning,) = warnings_of(turns, **BY_NODES)
    assert "may list the turns that are allowed" in warning
    assert "capacity" in warning


def test_a_stray_byte_leaves_the_other_letters_alone(tmp_path):
    (path := tmp_path / "t.csv").write_bytes("São João, Müller, Ra".encode() + b"\xeb")
    assert read_text(path, Log()) == "São João, Müller, Raë"


def test_a_drawn_turn_pasted_from_a_page(tmp_path):
    line = "LINESTRING (500050 0,500100 0,500150 0)".replace(" ", "\u00a0")
    (path := tmp_path / "t.csv").write_text(f'```csv\nWKT,cost\n"{line}",5\n```\n', "utf-8")
    feedback = Feedback()
    assert ranking(str(path), end=3, feedback=feedback)["123"] == 25
    assert not any("t.csv" in line for line in feedback.warnings)


@pytest.mark.parametrize("python", ["3.11", "3.9"])
def test_the_system_code_page_in_utf8_mode(python, tmp_path, monkeypatch):
    """As OSGeo4W starts Python on a Russian Windows."""
    (path := tmp_path / "t.csv").write_bytes("Тверская".encode("cp1251"))
    monkeypatch.setattr(locale, "getpreferredencoding", lambda _=True: "utf-8")
    monkeypatch.setattr(locale, "getencoding", lambda: "cp1251", raising=False)
    if python == "3.9":
        monkeypatch.delattr(locale, "getencoding")
        monkeypatch.setattr(sys, "platform", "win32")
        monkeypatch.setitem(encodings._cache, "mbcs", codecs.lookup("cp1251"))
    assert read_text(path, Log()) == "Тверская"
