"""Scenarios as they are stored."""

import json
from datetime import datetime

import pytest
from osgeo import ogr, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer

from altroutes.algorithms.errors import InputError
from altroutes.plugin.gui.scenario import stored
from altroutes.plugin.reading.layers.layer_kinds import networks
from support.layers import line_layer
from support.tools import rows

NOTE = """{"scenario": {"version": 1, "departure": "2026-03-02T07:45",
"stops": [[500000.0, 100.0], [500050.0, 100.5], null]}}"""
FIELDS = {
    "change": ogr.OFTString, "value": ogr.OFTReal, "name": ogr.OFTString,
    "direction": ogr.OFTString, "active": ogr.OFTInteger64, "cost": ogr.OFTReal,
}  # fmt: skip
ROWS = [
    ("close", None, "Ponte Luís", None, 1, None, "(500000 0, 500100 0), (500100 9, 500000 9)"),
    ("oneway", None, None, None, 1, None, "(500000 20, 500100 20)"),
    ("limit", 30, "Quay", None, 0, None, "(500000 30, 500100 30)"),
    ("factor", 0.8, "Quay", None, 1, None, "(500000 40, 500100 40)"),
    ("add", 50, "New Bridge", "F", 1, 2.5, "(500000 50, 500100 50)"),
    ("ban", None, "Quay → Lane", None, 1, None, "(500000 60, 500100 60, 500100 70)"),
]
IN_A_PROJECT = """{"version": 1, "stops": [null, [3.5, 50.25]], "departure": null, "crs": "%s",
"changes": [{"change": "limit", "value": 20.0, "name": "Quay", "direction": null, "active": 0,
"cost": null, "wkt": "MultiLineString ((3 50, 3.5 50))"}]}"""


def version_1(path, note=NOTE, more=()):
    """Written by GDAL alone, as the reference describes it."""
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(32631)
    file = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    table = file.CreateLayer("changes", crs, ogr.wkbMultiLineString)
    for name, kind in (*FIELDS.items(), *((name, ogr.OFTString) for name in more)):
        table.CreateField(ogr.FieldDefn(name, kind))
    for *cells, lines in ROWS:
        feature = ogr.Feature(table.GetLayerDefn())
        for name, cell in (*zip(FIELDS, cells), *((name, cells[0]) for name in more)):
            feature[name] = cell
        feature.SetGeometry(ogr.CreateGeometryFromWkt(f"MULTILINESTRING({lines})"))
        table.CreateFeature(feature)
    table.SetMetadataItem("ALTROUTES", note)
    table = file = None
    return QgsVectorLayer(str(path), path.stem)


def as_rows(contents):
    return [
        (
            *(
                c.kind.value,
                c.value,
                c.name or None,
                c.direction if c.kind.value == "add" else None,
            ),
            *(each.is_active, c.cost),
            ", ".join(f"({', '.join(f'{x:g} {y:g}' for x, y in xy)})" for xy in each.lines),
        )
        for each, c in ((each, each.change) for each in contents.changes)
    ]


def test_version_1_opens_and_is_what_is_written(tmp_path):
    layer, roads = version_1(tmp_path / "old.gpkg"), line_layer("0 0, 1 0")
    assert stored.scenario_layers([roads, layer]) == [layer] and networks([layer, roads]) == [roads]
    contents = stored.read_scenario(layer)
    assert as_rows(contents) == ROWS and contents.departure == datetime(2026, 3, 2, 7, 45)
    assert [stop and stop.xy for stop in contents.stops] == [(5e5, 100), (500050, 100.5), None]

    again = stored.write_scenario(tmp_path / "new.gpkg", contents, layer.crs())
    assert rows(again) == rows(layer) and stored.read_scenario(again) == contents
    file = ogr.Open(str(tmp_path / "new.gpkg"))
    assert json.loads(file.GetLayer("changes").GetMetadataItem("ALTROUTES")) == json.loads(NOTE)
    with pytest.raises(InputError, match="exists already"):
        stored.write_scenario(tmp_path / "old.gpkg", contents, layer.crs())


def test_version_1_of_what_a_project_holds():
    degrees = QgsCoordinateReferenceSystem("EPSG:4326")
    literal = json.loads(IN_A_PROJECT % degrees.toWkt().replace('"', '\\"'))
    contents = stored.from_json(literal, "project")
    assert as_rows(contents) == [("limit", 20, "Quay", None, False, None, "(3 50, 3.5 50)")]
    assert contents.stops[1] == ((3.5, 50.25), degrees)
    assert {**stored.as_json(contents, degrees), "crs": ""} == {**literal, "crs": ""}


def test_saving_again_keeps_the_users_own_fields(tmp_path):
    layer = version_1(tmp_path / "own.gpkg", more=["remark"])
    old = stored.read_scenario(layer)
    closure, _, limit, *_ = old.changes
    changes = (
        limit.altered(value=20)._replace(is_active=True),
        closure.altered(parts=limit.change.parts),
    )
    new = old._replace(changes=changes, departure=None)
    stored.update_scenario(layer, new)
    assert stored.read_scenario(QgsVectorLayer(layer.source())) == new
    assert [row["remark"] for row in rows(layer)] == ["limit", None]
    layer.startEditing()
    with pytest.raises(InputError, match="own is being edited"):
        stored.update_scenario(layer, old)
    layer.rollBack()


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [('"version": 1', '"version": 2', "newer"), ("[500000.0, 100.0]", '"a"', "damaged")],
)
def test_a_note_that_cannot_be_read_is_told(tmp_path, old, new, said):
    layer = version_1(tmp_path / "odd.gpkg", NOTE.replace(old, new))
    assert stored.scenario_layers([layer]) == [layer]
    with pytest.raises(InputError, match=said):
        stored.read_scenario(layer)
