"""Layers and files that could be misread without a word, each with its right answer."""

import gzip
import json
import sqlite3
import tarfile
import zipfile
from contextlib import closing
from pathlib import Path

import pytest
from osgeo import gdal, ogr
from pytest import approx
from qgis.core import (
    QgsField,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)

from altroutes.plugin.compat import make_fields
from altroutes.plugin.reading.layers import layer_file
from support.layers import METRES, cost, trip, write_shapefile
from support.tools import Feedback, run
from support.turn_grid import ranking

BLOCK = ["0 0, 0 100", "0 0, 100 0", "100 0, 100 100, 0 100"]
LINES = [[tuple(map(int, point.split())) for point in line.split(",")] for line in BLOCK]
HEADER = ["from_link", "to_link", "cost"]


@pytest.fixture(autouse=True)
def trust_young_files(monkeypatch):
    monkeypatch.setattr(layer_file, "SETTLING_S", 0)


@pytest.fixture
def context():
    project, context = QgsProject(), QgsProcessingContext()
    context.setProject(project)
    yield context
    project.clear()


def opened(context, source, provider="ogr"):
    return context.project().addMapLayer(QgsVectorLayer(str(source), "open", provider))


def way_back(network, **more):
    return round(cost(**trip(network, (100, 0), (0, 0), **more)), 2)


@pytest.fixture
def block(tmp_path):
    """A GeoPackage in which the short way back is one-way, by a Boolean."""
    path = tmp_path / "roads.gpkg"
    dataset, crs = (
        ogr.GetDriverByName("GPKG").CreateDataSource(str(path)),
        ogr.osr.SpatialReference(),
    )
    crs.ImportFromProj4(METRES.removeprefix("PROJ:"))
    layer = dataset.CreateLayer("roads", crs, ogr.wkbLineString, ["SPATIAL_INDEX=NO"])
    field = ogr.FieldDefn("oneway", ogr.OFTInteger)
    field.SetSubType(ogr.OFSTBoolean)
    layer.CreateField(field)
    for line, oneway in zip(BLOCK, (0, 1, 0)):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(f"LINESTRING({line})"))
        feature.SetField(0, oneway)
        layer.CreateFeature(feature)
    return path


def test_a_boolean_direction_field(block):
    assert way_back(str(block), DIRECTION_FIELD="oneway") == 300


def test_a_filtered_view_with_no_id_column(block):
    with closing(sqlite3.connect(block)) as database:
        database.executescript(
            """CREATE VIEW part AS SELECT geom, oneway FROM roads;
            INSERT INTO gpkg_contents (table_name, data_type, srs_id)
                SELECT 'part', data_type, srs_id FROM gpkg_contents;
            INSERT INTO gpkg_geometry_columns
                SELECT 'part', column_name, geometry_type_name, srs_id, z, m
                FROM gpkg_geometry_columns;"""
        )
    assert way_back(f"{block}|layername=part") == 100
    assert way_back(f'{block}|layername=part|subset="oneway" = 0') == 300


def test_a_selected_line_that_the_filter_hides(tmp_path, context):
    layer = opened(context, write_shapefile(tmp_path / "roads", LINES, id=[1, 2, 3]))
    layer.selectAll()
    layer.setSubsetString('"id" <> 2')
    layer.selectByIds([0, 1, 2])
    layer.addExpressionField("'B'", QgsField(make_fields(way=str)[0]))
    selected = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    for field in (None, "way"):
        assert way_back(selected, DIRECTION_FIELD=field, context=context) == 300


@pytest.mark.parametrize("linked", ["file", "folder", "not"])
def test_a_geopackage_edited_by_another_connection(block, linked, tmp_path, context):
    path = {"file": tmp_path / "link.gpkg", "folder": tmp_path / "link" / block.name}.get(
        linked, block
    )
    if linked != "not":
        (path if linked == "file" else path.parent).symlink_to(
            block if linked == "file" else tmp_path
        )
    with closing(sqlite3.connect(block, isolation_level=None)) as other:
        other.execute("PRAGMA journal_mode = WAL")
        layer = opened(context, path)
        for oneway, metres in ((1, 300), (0, 100), (1, 300)):
            other.execute("UPDATE roads SET oneway = ? WHERE fid = 2", [oneway])
            assert way_back(layer, DIRECTION_FIELD="oneway") == metres
        for _ in range(2):
            assert way_back(layer) == 100
        other.execute("DELETE FROM roads WHERE fid = 2")
        assert way_back(layer) == 300


def write_workbook(path, **sheets):
    dataset = ogr.GetDriverByName(path.suffix[1:].upper()).CreateDataSource(str(path))
    for name, (header, *records) in sheets.items():
        layer = dataset.CreateLayer(name, geom_type=ogr.wkbNone)
        for column, cell in zip(header, records[0]):
            kind = {int: ogr.OFTInteger, float: ogr.OFTReal, str: ogr.OFTString}[type(cell)]
            layer.CreateField(ogr.FieldDefn(column, kind))
        for record in records:
            feature = ogr.Feature(layer.GetLayerDefn())
            for i, cell in enumerate(record):
                feature.SetField(i, cell)
            layer.CreateFeature(feature)
    return str(path)


def save_over(path, **sheets):
    path.write_bytes(Path(write_workbook(path.with_stem("new"), **sheets)).read_bytes())
    path.with_stem("new").unlink()


def turn_cost(turns, **more):
    return ranking(turns, end=3, **more).get("123", 999) - 20


@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
@pytest.mark.parametrize("by", ["id", "path"])
def test_an_open_spreadsheet_that_is_saved_again(suffix, by, tmp_path, context):
    path = tmp_path / f"turns.{suffix}"
    layer = opened(context, write_workbook(path, turns=[HEADER, (11, 12, 10)]))
    turns = layer.id() if by == "id" else str(path)
    assert turn_cost(turns, context=context) == 10
    for sheet, seconds in (
        ([HEADER, (11, 12, 19)], 19),
        ([HEADER, (11, 12, 7.5)], 7.5),
        ([HEADER[::-1], (3, 12, 11)], 3),
    ):
        assert list(layer.getFeatures())
        save_over(path, turns=sheet)
        assert turn_cost(turns, context=context) == seconds


def test_a_cost_of_99_for_10(tmp_path, context):
    network = write_shapefile(tmp_path / "roads", LINES[:2], id=[1, 2], price=[0, 0])
    layer = opened(context, write_workbook(tmp_path / "t.xlsx", turns=[HEADER, (2, 1, 10)]))
    question = trip(network, (100, 0), (0, 100), TURNS=layer, STRATEGY=2, COST_FIELD="price")
    assert cost(**question) == 10
    save_over(tmp_path / "t.xlsx", turns=[HEADER, (2, 1, 99)])
    assert cost(**question) == 99


def test_new_columns_under_a_selection_are_refused(tmp_path, context):
    layer = opened(context, write_workbook(tmp_path / "t.xlsx", turns=[HEADER, (11, 12, 10)]))
    layer.selectAll()
    save_over(tmp_path / "t.xlsx", turns=[HEADER[::-1], (3, 12, 11)])
    with pytest.raises(QgsProcessingException, match=r"t\.xlsx has changed since"):
        turn_cost(QgsProcessingFeatureSourceDefinition(layer.id(), True), context=context)


@pytest.mark.parametrize("suffix", ["shp", "gpkg"])
def test_a_field_that_qgis_added_is_no_change_on_the_disk(suffix, block, tmp_path, context):
    layer = opened(
        context, block if suffix == "gpkg" else write_shapefile(tmp_path / "s", LINES, id=[1, 2, 3])
    )
    field = QgsField(make_fields(added=int)[0])
    field.setLength(20)
    assert layer.dataProvider().addAttributes([field])
    layer.updateFields()
    layer.selectAll()
    assert way_back(QgsProcessingFeatureSourceDefinition(layer.id(), True), context=context) == 100


def geojson(lines):
    features = [
        {"type": "Feature", "properties": {}, "geometry": {"type": "LineString", "coordinates": xy}}
        for xy in lines
    ]
    crs = {"type": "name", "properties": {"name": "EPSG:3857"}}
    return json.dumps({"type": "FeatureCollection", "crs": crs, "features": features})


def test_an_open_network_that_is_saved_again(tmp_path, context):
    (path := tmp_path / "roads.geojson").write_text(geojson(LINES))
    layer = opened(context, path)
    assert way_back(layer) == 100
    path.write_text(geojson(LINES[::2]))
    assert way_back(layer) == approx(300, abs=2)


def packed(folder, name, compression=zipfile.ZIP_DEFLATED, inside=""):
    parts = sorted(folder.glob("roads.*"))
    if name.endswith(".tar"):
        with tarfile.open(folder / name, "w") as archive:
            for part in parts:
                archive.add(part, part.name)
    else:
        with zipfile.ZipFile(folder / name, "w", compression) as archive:
            for part in parts:
                archive.write(part, inside + part.name)
    return folder / name


@pytest.mark.parametrize(
    ("name", "spelling"),
    [
        ("a.zip", "{}"),
        ("a.zip", "/vsizip/{}"),
        ("a.zip", "/vsizip/{}/roads.shp"),
        ("a.zip", "/vsizip/{}/in/roads.shp|layername=roads"),
        ("a.zip", "/vsizip/{}/in|layername=roads"),
        ("a.shp.zip", "{}"),
        ("a.shz", "{}"),
        ("a.tar", "/vsitar/{}/roads.shp"),
        ("", "{}|layername=roads"),
    ],
)
def test_a_dbf_cut_short_in_an_archive_or_a_folder(name, spelling, tmp_path):
    def source(state, cut):
        (folder := tmp_path / state).mkdir()
        dbf = Path(write_shapefile(folder / "roads", LINES, id=[1, 2, 3])).with_suffix(".dbf")
        dbf.write_bytes(dbf.read_bytes()[:cut])
        inside = "in/" if "/in" in spelling else ""
        source = spelling.format(packed(folder, name, inside=inside) if name else folder)
        return QgsVectorLayer(source) if source.startswith("/vsi") else source

    assert way_back(source("whole", None)) == 100
    with pytest.raises(QgsProcessingException, match=r"damaged: its \.dbf file is cut short"):
        way_back(source("cut", -15))


def test_a_changed_byte_in_an_archive(tmp_path):
    write_shapefile(tmp_path / "roads", LINES * 200, way=["one"] * 600)
    path = packed(tmp_path, "a.zip", zipfile.ZIP_STORED)
    path.write_bytes(b"two".join(path.read_bytes().rsplit(b"one", 1)))
    with pytest.raises(QgsProcessingException, match=r"a\.zip is damaged: its compressed data"):
        way_back(QgsVectorLayer(f"/vsizip/{path}/roads.shp"))


def test_a_gzipped_table_that_ends_too_soon(tmp_path):
    rows = "".join(f"11,12,{n / 1e7}\n" for n in range(5000))
    (path := tmp_path / "t.csv.gz").write_bytes(
        gzip.compress(f"from_link,to_link,cost\n{rows}".encode())[:-900]
    )
    with pytest.raises(QgsProcessingException, match="damaged"):
        turn_cost(QgsVectorLayer(f"/vsigzip/{path}"))


@pytest.mark.parametrize("virtual", [False, True])
@pytest.mark.parametrize("suffix", ["fgb", "gpkg"])
def test_a_file_that_is_damaged_after_its_first_features(suffix, virtual, tmp_path):
    path = tmp_path / f"roads.{suffix}"
    gdal.VectorTranslate(
        str(path),
        write_shapefile(tmp_path / "s", LINES * 300, id=[1] * 900),
        layerCreationOptions=["SPATIAL_INDEX=NO"],
    )
    data = path.read_bytes()
    page = data.rindex(b"GP\0") // 4096 * 4096 if suffix == "gpkg" else 0
    path.write_bytes(data[:page] + bytes(4096) + data[page + 4096 :] if page else data[:-9000])
    layer = QgsVectorLayer(str(path))
    if virtual:
        layer.addExpressionField("'B'", QgsField(make_fields(way=str)[0]))
    with pytest.raises(QgsProcessingException, match="damaged"):
        way_back(layer, DIRECTION_FIELD="way" if virtual else None)


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("from_link:to_link:cost\n11:12:5\n", "type=csv&delimiter=:"),
        (
            "'from_link','to_link','cost','note'\n'11','12','5','a, b'\n",
            "type=csv&quote='&escape='",
        ),
        ("from_link--to_link--cost\n11--12--5\n", "type=regexp&delimiter=--"),
        ("from_link,to_link;cost\n11,12;5\n", "type=csv&delimiter=,;"),
        ("from_link;to_link;cost\n11;12;5,000\n", "type=csv&delimiter=;&decimalPoint=,"),
    ],
)
def test_delimited_text_is_split_as_its_layer_says(text, options, tmp_path):
    (path := tmp_path / "t.txt").write_text(text)
    layer = QgsVectorLayer(f"{path.as_uri()}?{options}&geomType=none", "t", "delimitedtext")
    assert turn_cost(layer) == 5


def test_a_damaged_table_of_turns(tmp_path):
    path = tmp_path / "t.gpkg"
    write_workbook(path, turns=[[*HEADER, "note"], *[(11, 12, 5, "checked")] * 900])
    data = path.read_bytes()
    page = data.rindex(b"checked") // 4096 * 4096
    path.write_bytes(data[:page] + bytes(4096) + data[page + 4096 :])
    with pytest.raises(QgsProcessingException, match=r"t\.gpkg is damaged"):
        turn_cost(str(path))


COVER, TURNS = [["title", "year"], ("Turns", 2020)], [HEADER, (11, 12, 5)]


@pytest.mark.parametrize("suffix", ["xlsx", "ods", "gpkg"])
def test_turns_on_a_second_sheet(suffix, tmp_path):
    links = [["from_node", "to_node", "cost"], (1, 2, 3)]
    path, feedback = (
        write_workbook(tmp_path / f"t.{suffix}", cover=COVER, links=links, bans=TURNS),
        Feedback(),
    )
    assert turn_cost(path, feedback=feedback) == 5
    assert any("sheet or table “bans”" in line for line in feedback.infos)
    with pytest.raises(QgsProcessingException, match="are: “bans”"):
        turn_cost(f"{path}|layername=cover")


def test_sheets_are_named_where_none_or_several_hold_turns(tmp_path):
    with pytest.raises(QgsProcessingException, match="are: “am”, “pm”"):
        turn_cost(write_workbook(tmp_path / "a.xlsx", cover=COVER, am=TURNS, pm=TURNS))
    with pytest.raises(QgsProcessingException, match=r"No sheet.*“cover”, “notes”"):
        turn_cost(write_workbook(tmp_path / "b.xlsx", cover=COVER, notes=COVER))
    path, feedback = write_workbook(tmp_path / "c.xlsx", am=TURNS, pm=TURNS), Feedback()
    assert turn_cost(path, feedback=feedback) == 5
    assert "(“am”, “pm”), and only the first is read" in feedback.warnings[0]


@pytest.mark.parametrize(
    ("name", "content", "said"),
    [
        ("model.ver", b"\x00\x01 a transport model", "no format that QGIS reads.*GeoPackage"),
        ("turns.numbers", b"PK\x05\x06" + bytes(18), "no format that QGIS reads"),
        ("photos.zip", b"PK\x05\x06" + bytes(18), "no format that QGIS reads"),
        ("turns.csv", b"PK\x03\x04" + bytes(18), "is a workbook or an archive"),
        ("map.pdf", b"%PDF-1.4\n%%EOF", "no format that QGIS reads"),
        ("turns.xlsx", b"\xd0\xcf\x11\xe0" + bytes(18), "has a password"),
        ("turns.gpkg", b"SQLite format 3\x00 and no more", "is damaged"),
    ],
)
def test_only_a_damaged_file_is_called_damaged(name, content, said, tmp_path):
    (tmp_path / name).write_bytes(content)
    with pytest.raises(QgsProcessingException, match=said) as refusal:
        turn_cost(str(tmp_path / name))
    assert ("is damaged" in str(refusal.value)) == ("is damaged" in said)


@pytest.mark.parametrize(
    ("tool", "name", "content", "said"),
    [
        ("importosm", "a.o5m", b"\xff\xe0\x04o5m2" + bytes(40), "pbf"),
        ("importosm", "a.pbf", b"\x1a\x2c\x0a\x05roads" + bytes(44), "pbf"),
        ("importosm", "a.osm.bz2", b"BZh91AY&SY" + bytes(40), "Unpack"),
        ("importosm", "a.json", b'{"version": 0.6, "elements": []}', "pbf"),
        ("importdimacs", "a.csv", b"from,to,cost\n1,2,3\n", "p sp"),
        ("importdimacs", "a.max", b"p max 2 1\na 1 2 3\n", "p sp"),
    ],
)
def test_importers_say_what_they_read(tool, name, content, said, tmp_path):
    (tmp_path / name).write_bytes(content)
    with pytest.raises(QgsProcessingException, match=said) as refusal:
        run(tool, INPUT=str(tmp_path / name), OUTPUT="memory:")
    assert "damaged" not in str(refusal.value)
