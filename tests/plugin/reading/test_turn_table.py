"""Every kind of source that QGIS offers as a turn table."""

import os
from pathlib import Path

import pytest
from osgeo import ogr
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)

from altroutes.plugin.processing.parameters.sources import text_table_path
from support.turn_grid import grid, memory_layer, ranking, write_csv, write_shapefile

HEADER = "from_link to_link type"
RECORDS = [(11, 12, "ban"), (21, 24, "ban")]
ALL = {"12369", "12569", "12589", "14569", "14589", "14789"}
FIRST, SECOND = "12369", "14789"


def banned(turns, network=None, **settings):
    return ALL - set(ranking(turns, network, **settings))


def write_with_gdal(path, driver, columns, records):
    dataset = ogr.GetDriverByName(driver).CreateDataSource(str(path))
    layer = dataset.CreateLayer("turns", geom_type=ogr.wkbNone)
    for name, cell in zip(columns, records[-1]):
        layer.CreateField(
            ogr.FieldDefn(name, ogr.OFTString if isinstance(cell, str) else ogr.OFTReal)
        )
    for record in records:
        feature = ogr.Feature(layer.GetLayerDefn())
        for i, cell in enumerate(record):
            feature.SetField(i, cell)
        layer.CreateFeature(feature)
    return str(path)


@pytest.fixture
def project():
    project = QgsProject()
    yield project
    project.clear()


def context_of(project):
    context = QgsProcessingContext()
    context.setProject(project)
    return context


@pytest.mark.parametrize("driver", ["GPKG", "XLSX", "ODS"])
def test_databases_and_spreadsheets(driver, tmp_path):
    path = tmp_path / f"t.{driver.lower()}"
    assert banned(write_with_gdal(path, driver, HEADER.split(), RECORDS)) == {FIRST, SECOND}


@pytest.mark.parametrize("driver", ["XLSX", "ODS"])
def test_a_spreadsheet_of_text_under_a_title(driver, tmp_path):
    records = [[], ["From link", "TO_LINK", "Type"], *(list(map(str, row)) for row in RECORDS)]
    path = write_with_gdal(tmp_path / f"t.{driver.lower()}", driver, ["Turns", "x", "y"], records)
    assert banned(path) == {FIRST, SECOND}


@pytest.mark.parametrize("encoding", ["utf-16", "utf-8-sig", "cp1252"])
@pytest.mark.parametrize("as_layer", [False, True])
def test_a_csv_that_qgis_would_misread(encoding, as_layer, tmp_path):
    records = [[], HEADER.split(), *RECORDS]
    path = write_csv(tmp_path / "t.csv", "Viragens_proibidas", records, encoding, delimiter=";")
    assert banned(QgsVectorLayer(path) if as_layer else path) == {FIRST, SECOND}


@pytest.mark.parametrize(
    ("street", "encoding"),
    [("São João", "cp1252"), ("Тверская", "cp1251"), ("Łódź", "cp1250"), ("中山路", "cp936")],
)
def test_code_pages(street, encoding, tmp_path):
    network = grid(spell=lambda link: f"{street} {link}")
    records = [(f"{street} 11", f"{street} 12", "ban")]
    assert banned(write_csv(tmp_path / "t.csv", HEADER, records, encoding), network) == {FIRST}

    path = write_shapefile(tmp_path / "t.dbf", HEADER, records, encoding=encoding)
    (tmp_path / "t.cpg").write_text(encoding[2:])
    assert banned(path, network) == {FIRST}

    path = write_shapefile(tmp_path / "unmarked.dbf", HEADER, records, encoding=encoding)
    unmarked = QgsVectorLayer(path)
    unmarked.setProviderEncoding("ISO-8859-1")
    assert banned(unmarked, network) == {FIRST}
    unmarked.setProviderEncoding("UTF-8")
    with pytest.raises(QgsProcessingException, match="wrong encoding"):
        banned(unmarked, network)


@pytest.mark.parametrize("kind", ["csv", "dbf", "memory", "delimitedtext"])
def test_filters_selections_and_unsaved_edits_count(kind, tmp_path, project):
    if kind == "memory":
        layer = memory_layer("from_link:integer to_link:integer type:string", RECORDS)
    elif kind == "delimitedtext":
        address = Path(write_csv(tmp_path / "t.csv", HEADER, RECORDS)).as_uri()
        layer = QgsVectorLayer(f"{address}?type=csv&geomType=none", "t", kind)
    else:
        write = write_csv if kind == "csv" else write_shapefile
        layer = QgsVectorLayer(write(tmp_path / f"t.{kind}", HEADER, RECORDS), "t")
    project.addMapLayer(layer)
    context = context_of(project)
    assert (text_table_path(layer.id(), context) is None) == (kind in ("dbf", "memory"))
    assert banned(layer.id(), context=context) == {FIRST, SECOND}

    first = next(layer.getFeatures()).id()
    layer.selectByIds([first])
    assert banned(QgsProcessingFeatureSourceDefinition(layer.id(), True), context=context) == {
        FIRST
    }
    layer.setSubsetString("\"from_link\" = '21'")
    assert banned(layer) == {SECOND}
    layer.setSubsetString("")
    if kind != "delimitedtext":
        layer.startEditing()
        layer.deleteFeature(first)
        assert banned(layer.source() if kind == "csv" else layer, context=context) == {SECOND}
        layer.rollBack()


def test_a_csv_without_a_header_goes_by_the_names_that_qgis_gives(tmp_path):
    address = Path(write_csv(tmp_path / "t.csv", "11 12", [(21, 24)])).as_uri()
    layer = QgsVectorLayer(f"{address}?type=csv&useHeader=no&geomType=none", "t", "delimitedtext")
    assert banned(layer, TURN_FROM_FIELD="field_1", TURN_TO_FIELD="field_2") == {FIRST, SECOND}


def test_an_overwritten_file_is_read_again_and_none_is_left_open(tmp_path):
    network = grid()
    for record, route in zip(RECORDS, (FIRST, SECOND)):
        assert banned(write_csv(tmp_path / "t.csv", HEADER, [record]), network) == {route}
    if os.path.isdir("/proc/self/fd"):
        assert not [
            fd for fd in Path("/proc/self/fd").iterdir() if tmp_path in fd.resolve().parents
        ]


def test_a_truncated_dbf_is_refused(tmp_path):
    path = Path(write_shapefile(tmp_path / "t.dbf", HEADER, RECORDS))
    path.write_bytes(path.read_bytes()[:-30])
    with pytest.raises(QgsProcessingException, match="cut short"):
        ranking(str(path))
