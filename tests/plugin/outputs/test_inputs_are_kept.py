"""No output replaces an input, however either is spelled."""

import shutil
import sqlite3
import zipfile
from contextlib import closing
from pathlib import Path
from urllib.parse import quote

import pytest
from osgeo import gdal
from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProperty,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)
from qgis.PyQt.QtGui import QImage

from altroutes.plugin.reading.layers.address import Address
from altroutes.plugin.writing.files.inputs import replaces, tables_at
from support import foreign
from support.calls import ONE_TRIP
from support.mishaps import appended, content, snapshot, table
from support.tools import run
from support.town import SAMPLE

TRIP = {name: ONE_TRIP[name] for name in ("START_POINT", "END_POINT")}


@pytest.fixture
def city(tmp_path, project):
    path = tmp_path / "city.gpkg"
    gdal.VectorTranslate(str(path), ONE_TRIP["INPUT"], layerName="roads")
    return path


def refused(folder, tool="shortestroute", **parameters):
    before = snapshot(folder)
    with pytest.raises(QgsProcessingException, match="would overwrite"):
        run(tool, **parameters)
    assert snapshot(folder) == before


def linked(path, how):
    getattr(link := path.with_name("link.gpkg"), how)(path)
    return str(link)


def vrt(path):
    (file := path.with_name("all.vrt")).write_text(
        '<OGRVRTDataSource><OGRVRTLayer name="net"><SrcDataSource relativeToVRT="1">city.gpkg'
        "</SrcDataSource><SrcLayer>roads</SrcLayer></OGRVRTLayer></OGRVRTDataSource>"
    )
    return str(file)


def view(path):
    with closing(sqlite3.connect(path)) as database:
        database.executescript(
            """CREATE VIEW open AS SELECT * FROM roads;
            INSERT INTO gpkg_contents (table_name, data_type, srs_id)
                VALUES ('open', 'features', 32631);
            INSERT INTO gpkg_geometry_columns VALUES ('open', 'geom', 'LINESTRING', 32631, 0, 0)"""
        )
    return f"{path}|layername=open"


def virtual(path):
    return QgsVectorLayer(f"?layer=ogr:{quote(str(path), safe='')}:net", "net", "virtual")


SPELLINGS = {
    "bare": str,
    "named": lambda path: f"{path}|layername=roads",
    "numbered": lambda path: f"{path}|layerid=0",
    "filtered": lambda path: QgsVectorLayer(f"{path}|layername=roads|subset=fid > 0"),
    "roundabout": lambda path: f"{path.parent}/../{path.parent.name}/./{path.name}",
    "symbolic link": lambda path: linked(path, "symlink_to"),
    "hard link": lambda path: linked(path, "hardlink_to"),
    "provider": lambda path: f"ogr://{path}",
    "definition": lambda path: QgsProcessingFeatureSourceDefinition(str(path), False, 10_000),
    "expression": lambda path: QgsProperty.fromExpression(f"'{path}'"),
    "vrt": vrt,
    "view": view,
    "virtual": virtual,
}


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_the_network_in_a_geopackage(city, spelling):
    given = {**TRIP, "INPUT": SPELLINGS[spelling](city)}
    for output in (city, city.with_suffix(""), table(city, "roads"), table(city, "Roads")):
        refused(city.parent, **given, OUTPUT=str(output))


@pytest.mark.parametrize("spelling", ["bare", "vrt", "view"])
def test_another_table_of_that_geopackage_may_be_written_again_and_again(city, spelling):
    network, roads = SPELLINGS[spelling](city), content(str(city))
    for _ in range(2):
        result = run("shortestroute", **TRIP, INPUT=network, OUTPUT=table(city, "routes"))
    assert len(content(result["OUTPUT"])) == 1
    assert content(f"{city}|layername=roads") == roads


def test_a_relative_name_and_an_append(city, monkeypatch):
    monkeypatch.chdir(city.parent)
    refused(city.parent, **TRIP, INPUT=str(city), OUTPUT="city")
    refused(city.parent, **TRIP, INPUT=str(city), OUTPUT=appended(f"{city}|layername=roads"))


def test_layers_that_a_query_or_a_join_reads(city, project):
    roads = project.addMapLayer(QgsVectorLayer(str(city), "streets"))
    query = QgsVectorLayer("?query=select * from streets", "net", "virtual")
    refused(city.parent, **TRIP, INPUT=query, OUTPUT=table(city, "roads"))
    joined, join = QgsVectorLayer(ONE_TRIP["INPUT"]), QgsVectorLayerJoinInfo()
    join.setJoinLayer(roads)
    join.setJoinFieldName("link_id")
    join.setTargetFieldName("link_id")
    assert joined.addJoin(join)
    refused(city.parent, **TRIP, INPUT=joined, OUTPUT=str(city))


def test_a_turn_table_as_text_and_that_of_a_set_up(tmp_path):
    town = Path(shutil.copytree(SAMPLE, tmp_path / "town"))
    turns, given = town / "turns.csv", {**TRIP, "INPUT": str(town / "links.shp")}
    text_layer = QgsVectorLayer(f"{turns.as_uri()}?geomType=none", "turns", "delimitedtext")
    for own in ({"TURNS": str(turns)}, {"TURNS": text_layer}, {"SETUP": True}):
        refused(town, **given, **own, OUTPUT=str(turns))
    refused(town, **TRIP, INPUT=f"{town}|layername=links", OUTPUT=str(town / "links.shp"))


def test_a_name_to_which_qgis_adds_a_suffix(tmp_path):
    gdal.VectorTranslate(network := str(tmp_path / "roads.json.geojson"), ONE_TRIP["INPUT"])
    refused(tmp_path, **TRIP, INPUT=network, OUTPUT=str(tmp_path / "roads.json"))


def test_a_gmns_folder_and_a_report_s_picture(tmp_path):
    folder = foreign.write_gmns(tmp_path)
    refused(tmp_path, "importgmns", **folder, OUTPUT=str(tmp_path / "link.csv"))
    routes = run("shortestroute", **ONE_TRIP, OUTPUT="memory:")["OUTPUT"]
    QImage(4, 4, QImage.Format.Format_RGB32).save(picture := str(tmp_path / "photo.png"))
    refused(tmp_path, "routereport", INPUT=routes, LAYERS=[picture], OUTPUT=picture)


def test_outputs_of_one_run(tmp_path):
    file = tmp_path / "both.gpkg"
    for one, other in [
        (table(file, "routes"), table(file, "ROUTES")),
        (str(file), table(file, "both")),
        (str(file), str(tmp_path / "Both")),
    ]:
        refused(tmp_path, **ONE_TRIP, OUTPUT=one, OUTPUT_LINKS=other)
    (folder := tmp_path / "x.osm.gz").mkdir()
    run("shortestroute", **ONE_TRIP, OUTPUT=f"{folder}/a.csv", OUTPUT_LINKS=f"{folder}/b.csv")


def test_a_network_in_an_archive_or_in_gdal_s_memory(tmp_path):
    with zipfile.ZipFile(archive := tmp_path / "town.zip", "w") as packed:
        for file in SAMPLE.glob("links.*"):
            packed.write(file, file.name)
    gdal.VectorTranslate("/vsimem/roads.gpkg", ONE_TRIP["INPUT"])
    for network in (f"/vsizip/{archive}/links.shp", "/vsimem/roads.gpkg"):
        refused(tmp_path, **TRIP, INPUT=QgsVectorLayer(network), OUTPUT=network)
    gdal.Unlink("/vsimem/roads.gpkg")


def test_a_layer_inside_an_archive(tmp_path):
    with zipfile.ZipFile(archive := tmp_path / "roads.kmz", "w") as packed:
        packed.writestr("doc.kml", "")
    for uri in (f"/vsizip/{archive}/doc.kml", f"/vsizip/{{{archive}}}/doc.kml|layername=a"):
        assert any(replaces(Address(archive), each) for each in tables_at("ogr", uri, {}.get))


@pytest.mark.parametrize(
    ("source", "is_replaced"),
    [
        ('dbname=\'city\' host=localhost table="public"."Roads"', True),
        ("service='gis' table=\"roads\"", True),
        ("dbname='city' table=\"(select * from public.roads where open)\"", True),
        ('dbname=\'town\' table="public"."roads"', False),
        ('dbname=\'city\' table="old"."roads"', False),
        ('dbname=\'city\' table="public"."roads_2"', False),
    ],
)
def test_a_table_on_a_server_is_the_same_unless_shown_to_differ(source, is_replaced):
    output = Address(
        QgsDataSourceUri('dbname=\'city\' host=127.0.0.1 table="public"."roads"'), "roads"
    )
    [origin] = tables_at("postgres", source, {}.get)
    assert replaces(output, origin) == is_replaced
