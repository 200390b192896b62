"""What could exhaust memory is refused by name. The limits are lowered, to keep the tests small."""

import gzip
import zipfile
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from altroutes.plugin.formats import limits
from support.layers import cost, layer, line_layer, table, trip, write_shapefile

ARCS = "CIRCULARSTRING(0 0, 50 50, 100 0)"


def refusal(network=None, **more):
    with pytest.raises(QgsProcessingException, match="which is the limit") as refused:
        cost(**trip(network or line_layer("0 0, 100 0"), (0, 0), (100, 0), **more))
    return str(refused.value)


@pytest.mark.parametrize(("limit", "said"), [("FEATURES", "features"), ("VERTICES", "vertices")])
def test_networks(limit, said, tmp_path, monkeypatch):
    monkeypatch.setattr(limits, f"MOST_{limit}", 5)
    file = write_shapefile(tmp_path / "roads", [[(0, 0), (100, 0)]] * 6, id=[1] * 6)
    for network in (file, line_layer(*["0 0, 100 0"] * 6)):
        assert f"roads has more than 5 {said}" in refusal(network)


def test_curves_count_as_the_vertices_that_they_become(monkeypatch):
    monkeypatch.setattr(limits, "MOST_VERTICES", 1000)
    assert "1,000 vertices" in refusal(layer("CircularString", [ARCS] * 3))
    monkeypatch.setattr(limits, "MOST_SHAPE_VERTICES", 300)
    assert "one feature's curves" in refusal(layer("CircularString", [ARCS]))


@pytest.mark.parametrize("name", ["BARRIERS", "TURNS"])
def test_barriers_and_drawn_turns(name, monkeypatch):
    monkeypatch.setattr(limits, "MOST_SHAPE_VERTICES", 1000)
    shapes = layer("CircularString", [ARCS] * 3, name="shapes")
    assert "shapes has more than 1,000 vertices" in refusal(**{name: shapes})


@pytest.mark.parametrize(("limit", "said"), [("ROWS", "rows"), ("CELLS", "cells")])
def test_turn_tables(limit, said, tmp_path, monkeypatch):
    monkeypatch.setattr(limits, f"MOST_{limit}", 99)
    (path := tmp_path / "turns.csv").write_text("from_link,to_link\n" + "1,1\n" * 100)
    for turns in (str(path), table(from_link=[1] * 100, to_link=[1] * 100)):
        assert f"more than 99 {said}" in refusal(TURNS=turns)


def test_text_files_at_the_real_limits(tmp_path):
    path = tmp_path / "turns.csv"
    for cell in ("x,", '"x",'):
        path.write_text("from_link,to_link," + cell * 20_000)
        assert "16,384 columns" in refusal(TURNS=str(path))
    path.write_text("from_link,to_link\n" + "1,1\n" * 5_000_100)
    assert "5,000,000 rows" in refusal(TURNS=str(path))
    with path.open("wb") as sparse:
        sparse.truncate(1_001_000_000)
    assert "1,000 MB of text" in refusal(TURNS=str(path))


def test_files_that_unpack_without_end(tmp_path, monkeypatch):
    text = b"from_link,to_link\n" + (b"1,1" + b" " * 996 + b"\n") * 3000
    (tmp_path / "t.csv.gz").write_bytes(gzip.compress(text))
    with zipfile.ZipFile(tmp_path / "t.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("t.csv", text)
    monkeypatch.setattr(limits, "MOST_UNPACKED_MB", 2)
    for turns in (f"/vsigzip/{tmp_path}/t.csv.gz", f"/vsizip/{tmp_path}/t.zip/t.csv"):
        assert "2 MB when unpacked" in refusal(TURNS=QgsVectorLayer(turns))


def test_the_reference_states_every_limit():
    page = (Path(__file__).parents[3] / "docs/reference/limits.md").read_text("utf-8")
    stated = page.partition("# Limits")[2]
    for name, limit in vars(limits).items():
        assert not name.startswith("MOST_") or f"{limit:,}" in stated, name


def test_the_turns_that_a_list_of_movements_bans(monkeypatch):
    monkeypatch.setattr(limits, "MOST_ROWS", 9)
    star = line_layer(*(f"0 0, 100 {y}" for y in range(6)), link_id=list(range(6)))
    assert "9 turns at its nodes" in refusal(star, TURNS=table(ib_link_id=[1], ob_link_id=[2]))
