"""A file read in whole columns gives what QGIS shows, feature by feature.

The fast path is called without its spot check, which would hide a difference by falling back.
"""

import random
import sqlite3
import struct
from contextlib import closing

import numpy as np
import pytest
from osgeo import gdal, ogr, osr
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsVectorLayer,
    QgsVectorLayerSelectedFeatureSource,
)

from altroutes.algorithms.progress import SILENT
from altroutes.plugin.reading.layers import geopackage, plain_file
from altroutes.plugin.reading.layers.features import read_features
from altroutes.plugin.reading.layers.plain_file import PlainFile, read_links
from altroutes.plugin.reading.layers.source import Source
from support import shared_data

pytestmark = pytest.mark.skipif(
    not hasattr(ogr.Layer, "GetArrowStreamAsNumPy"), reason="needs GDAL 3.6"
)

DRIVERS = {"shp": "ESRI Shapefile", "gpkg": "GPKG", "fgb": "FlatGeobuf"}
WORDS = {
    "UTF-8": ["São João", "Тверская", "中山路", "🚲 lane"],
    "CP1252": ["São João", "œuvre €", "Straße"],
    "CP1251": ["Тверская", "Їжак"],
    "ISO-8859-2": ["Łódź"],
    "CP932": ["中山通り", "表"],
}
PLAIN_WORDS = ["F", "", " x", "x ", "007", "1,5", "NULL", "it's", "a\nb", "w" * 200]
FIELDS = {
    "whole": (ogr.OFTInteger, ogr.OFSTNone, [0, 1, -1, 99_999_999]),
    "short": (ogr.OFTInteger, ogr.OFSTInt16, [0, -32768, 32767]),
    "flag": (ogr.OFTInteger, ogr.OFSTBoolean, [0, 1]),
    "long": (ogr.OFTInteger64, ogr.OFSTNone, [0, 2**53 + 1, -(2**40)]),
    "real": (ogr.OFTReal, ogr.OFSTNone, [0.0, 0.1, -2.5, 3.0, 1e7 / 3]),
    "single": (ogr.OFTReal, ogr.OFSTFloat32, [0.1, 2.0]),
    "text": (ogr.OFTString, ogr.OFSTNone, PLAIN_WORDS),
    "même": (ogr.OFTInteger, ogr.OFSTNone, [4, 5]),
    "name": (ogr.OFTString, ogr.OFSTNone, None),
    "json": (ogr.OFTString, ogr.OFSTJSON, ['{"a": 1}', "12", '"x"']),
    "day": (ogr.OFTDate, ogr.OFSTNone, ["2020/02/29"]),
    "coded": (ogr.OFTInteger, ogr.OFSTNone, [1, 2]),
}
LINES = ["LINESTRING{}(@, @)", "LINESTRING{}(@, @, @, @)"]
MULTI = ["MULTILINESTRING{}((@, @))", "MULTILINESTRING{}((@, @), (@, @, @))"]
CURVES = [
    "CIRCULARSTRING{}(@, @, @, @, @)",
    "COMPOUNDCURVE{}((@, @))",
    "MULTICURVE{0}((@, @), CIRCULARSTRING{0}(@, @, @))",
]
STRAYS = [
    "LINESTRING{} EMPTY",
    "MULTILINESTRING{} EMPTY",
    "POINT{}(@)",
    "GEOMETRYCOLLECTION{0}(POINT{0}(@), LINESTRING{0}(@, @))",
]
FILTERS = ["", "", '"whole" >= 0', '"text" IS NOT NULL', '"text" LIKE \'x%\' OR "real" < 1']


def shape(rng, templates, extra):
    first, *rest = rng.choice(templates).format(extra and f" {extra} ").split("@")
    points = (" ".join(repr(rng.uniform(0, 99)) for _ in range(2 + len(extra))) for _ in rest)
    return ogr.CreateGeometryFromWkt(first + "".join(map(str.__add__, points, rest)))


def write(path, rng, encoding="UTF-8"):
    """A file of random lines with a field of each type."""
    suffix, extra = path.suffix[1:], rng.choice(["", "", "Z", "M", "ZM"])
    kinds = [(ogr.wkbLineString, LINES), (ogr.wkbMultiLineString, MULTI)]
    if suffix != "shp":
        kinds += [(ogr.wkbUnknown, LINES + MULTI + CURVES), (ogr.wkbMultiCurve, CURVES[2:])]
    if suffix == "gpkg":
        kinds += [(ogr.wkbLineString, 3 * LINES + MULTI + CURVES + STRAYS)]
    kind, templates = rng.choice(kinds)
    options = {"shp": ["ENCODING="], "fgb": ["SPATIAL_INDEX=NO"]}.get(suffix, [])
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(32631)
    dataset = gdal.GetDriverByName(DRIVERS[suffix]).Create(str(path), 0, 0, 0, gdal.GDT_Unknown)
    kind = ogr.GT_SetModifier(kind, "Z" in extra, "M" in extra) if kind else kind
    layer = dataset.CreateLayer("roads", crs, kind, options)
    fields = {n: f for n, f in FIELDS.items() if n.isascii() or encoding == "UTF-8"}
    for name, (kind, subtype, _) in fields.items():
        field = ogr.FieldDefn(name, kind)
        field.SetSubType(subtype)
        if name == "coded" and suffix == "gpkg":
            codes = {"1": "one", "2": "two"}
            dataset.AddFieldDomain(ogr.CreateCodedFieldDomain("codes", "", kind, subtype, codes))
            field.SetDomainName("codes")
        layer.CreateField(field)
    layer.StartTransaction()
    steps = rng.choice([[1], [1, 1, 5, 2**32]])
    fid, nulls = 0, {name: rng.choice([0, 0.3, 0.3, 1]) for name in fields}
    for _ in range(rng.choice([3, 20, 40])):
        feature = ogr.Feature(layer.GetLayerDefn())
        if suffix == "gpkg":
            feature.SetFID(fid := fid + rng.choice(steps))
        if suffix == "fgb" or rng.random() < 0.9:
            feature.SetGeometry(shape(rng, templates, extra))
        for i, (name, (_, _, values)) in enumerate(fields.items()):
            if rng.random() >= nulls[name]:
                if values:
                    feature.SetField(i, rng.choice(values))
                else:
                    word = rng.choice(WORDS[encoding]).encode(encoding)
                    feature.SetFieldBinaryFromHexString(i, word.hex())
            elif rng.random() < 0.5:
                feature.SetFieldNull(i)
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    if suffix == "shp":
        path.with_suffix(".cpg").write_text(encoding)


def source_of(layer, selected_only=False):
    features = QgsVectorLayerSelectedFeatureSource(layer) if selected_only else layer
    return Source(features, layer, layer.transformContext(), selected_only=selected_only)


def fast_reading(source, names):
    file = PlainFile.behind(source, names)
    return file and file.read("roads", names, True, SILENT)


def is_fast_and_same(source, names):
    """Fails if the readings differ."""
    fast, shown = fast_reading(source, names), read_features(source, names, True, SILENT)
    if fast is not None:
        assert fast.fids.tolist() == shown.fids.tolist()
        assert fast.rows(fast.fids) == shown.rows(shown.fids)
        assert (fast.lines.z is None) == (shown.lines.z is None) or not len(shown.lines)
    return fast is not None


@pytest.fixture(autouse=True)
def small_batches(monkeypatch):
    monkeypatch.setattr(plain_file, "BATCH", 13)
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    yield
    gdal.PopErrorHandler()


@pytest.mark.parametrize("suffix", DRIVERS)
@pytest.mark.parametrize("seed", range(12))
def test_random_layers(suffix, seed, tmp_path):
    rng, path = random.Random(f"{suffix} {seed}"), tmp_path / f"roads.{suffix}"
    write(path, rng, rng.choice(list(WORDS)) if suffix == "shp" else "UTF-8")
    if suffix == "shp" and rng.random() < 0.3:
        path.with_suffix(".cpg").unlink(missing_ok=True)
    layer = QgsVectorLayer(str(path))
    assert is_fast_and_same(source_of(layer), ["whole", "short", "long", "real", "text"])
    if rng.random() < 0.4:
        layer.setProviderEncoding(rng.choice(["UTF-8", "ISO-8859-1", "windows-1251", "System"]))
    assert layer.setSubsetString(rng.choice(FILTERS))
    # A selection may hold features that a later filter hides.
    layer.selectByIds([f.id() for f in layer.getFeatures() if rng.random() < 0.6] + [1, 2])
    source = source_of(layer, rng.random() < 0.4)
    for name in layer.fields().names():
        is_fast_and_same(source, [name])


@pytest.mark.parametrize(
    ("suffix", "encoding"),
    [("gpkg", "UTF-8"), ("fgb", "UTF-8"), *(("shp", name) for name in list(WORDS)[:4])],
)
def test_names_stay_on_the_fast_path_where_the_encoding_is_certain(suffix, encoding, tmp_path):
    for seed in range(3):
        write(path := tmp_path / f"roads{seed}.{suffix}", random.Random(seed), encoding)
        features, is_fast = read_links(Source.of(path), ["name"], False, SILENT)
        column = features.columns["name"]
        assert is_fast
        assert set(column.values[~column.missing]) <= set(WORDS[encoding])


@pytest.mark.parametrize(
    "page", [*range(1250, 1259), 874, *(f"ISO-8859-{n}" for n in range(1, 16))]
)
def test_every_byte_of_a_code_page(page, tmp_path):
    write(path := tmp_path / "roads.shp", random.Random(1))
    encoding = f"windows-{page}" if isinstance(page, int) else page
    letters = bytes(b for b in range(128, 256) if bytes([b]).decode(codec(encoding), "ignore"))
    dbf = path.with_suffix(".dbf")
    assert b"w" * 200 in dbf.read_bytes()
    dbf.write_bytes(dbf.read_bytes().replace(b"w" * 200, letters.ljust(200, b"w")))
    dbf.write_bytes(dbf.read_bytes().replace("même".encode(), b"meme\0"))
    layer = QgsVectorLayer(str(path))
    layer.setProviderEncoding(encoding)
    assert is_fast_and_same(source_of(layer), ["text"]) or page not in (1252, "ISO-8859-1")


def codec(encoding):
    return {"windows-874": "cp874", "ISO-8859-12": "ascii"}.get(encoding, encoding)


def changed_by_hand(tmp_path, *statements):
    write(path := tmp_path / "roads.gpkg", random.Random(1))
    with closing(sqlite3.connect(path)) as database, database:
        for (name,) in database.execute(
            "SELECT name FROM sqlite_master WHERE type = 'trigger'"
        ).fetchall():
            database.execute(f'DROP TRIGGER "{name}"')
        for statement in statements:
            database.execute(statement)
    return path


@pytest.mark.parametrize("columns", ["geom, whole", "fid AS id, geom, whole", "whole, real, geom"])
@pytest.mark.parametrize("subset", ["", '"whole" >= 0'])
def test_views(columns, subset, tmp_path):
    path = changed_by_hand(
        tmp_path,
        f"CREATE VIEW part AS SELECT {columns} FROM roads",
        "INSERT INTO gpkg_contents (table_name, data_type, srs_id) "
        "VALUES ('part', 'features', 32631)",
        "INSERT INTO gpkg_geometry_columns SELECT 'part', column_name, geometry_type_name, "
        "srs_id, z, m FROM gpkg_geometry_columns",
    )
    layer = QgsVectorLayer(f"{path}|layername=part")
    assert layer.setSubsetString(subset)
    assert not is_fast_and_same(source_of(layer), ["whole"])


@pytest.mark.parametrize(
    "value", ["3.7", "'12 t'", "''", "5000000000", "x'410042'", "x'efbbbf41'", "x'e3'", "9e999"]
)
def test_sqlite_lets_any_column_hold_any_value(value, tmp_path):
    names = ["whole", "short", "flag", "long", "real", "text"]
    changes = ", ".join(f'"{name}" = {value}' for name in names)
    source = source_of(
        QgsVectorLayer(str(changed_by_hand(tmp_path, f"UPDATE roads SET {changes}")))
    )
    for name in names:
        is_fast_and_same(source, [name])


@pytest.mark.parametrize(
    "wkb",
    [
        struct.pack(">BII4d", 0, 2, 2, 1, 2, 3, 4),
        struct.pack("<BII", 1, 5, 1) + struct.pack(">BII4d", 0, 2, 2, 1, 2, 3, 4),
        struct.pack("<BII6d", 1, 0x80000002, 2, 1, 2, 3, 4, 5, 6),
        struct.pack("<BII4d", 1, 2, 2, 1, 2, np.nan, 4),
        struct.pack("<BII", 1, 5, 1500) + struct.pack("<BII4d", 1, 2, 2, 1, 2, 3, 4) * 1500,
    ],
    ids=["big-endian", "mixed", "old height", "no number", "many parts"],
)
def test_geometries_as_other_programs_write_them(wkb, tmp_path):
    blob = struct.pack("<2sBBi", b"GP", 0, 1, 32631) + wkb
    path = changed_by_hand(tmp_path, f"UPDATE roads SET geom = x'{blob.hex()}' WHERE fid % 2")
    assert is_fast_and_same(source_of(QgsVectorLayer(str(path))), ["whole"])


@pytest.mark.parametrize("gap", [False, True])
def test_keys_with_gaps_keep_off_the_thread_that_older_gdal_races_with(gap, tmp_path, monkeypatch):
    rows = "(1), (2), (4)" if gap else "(1), (2), (3)"
    path = changed_by_hand(
        tmp_path,
        "DELETE FROM roads",
        f"INSERT INTO roads (fid) VALUES {rows}",
        "UPDATE gpkg_ogr_contents SET feature_count = 3",
    )
    option, seen = "OGR_GPKG_STREAM_BASE_IMPL", []
    monkeypatch.setattr(geopackage, "_GDAL", 3100300)
    monkeypatch.setattr(
        plain_file, "_read_columns", lambda *_: seen.append(gdal.GetConfigOption(option))
    )
    fast_reading(source_of(QgsVectorLayer(str(path))), [])
    assert (seen, gdal.GetConfigOption(option)) == (["YES" if gap else None], None)


def test_rows_that_a_dbf_marks_as_deleted(tmp_path):
    write(path := tmp_path / "roads.shp", random.Random(1))
    data = bytearray(path.with_suffix(".dbf").read_bytes())
    first, width = struct.unpack_from("<HH", data, 8)
    data[first + width] = ord("*")
    path.with_suffix(".dbf").write_bytes(data)
    for names in ([], ["whole"]):
        is_fast_and_same(source_of(QgsVectorLayer(str(path))), names)


def test_a_difference_that_nobody_foresaw_is_left_to_qgis(tmp_path, monkeypatch):
    write(path := tmp_path / "roads.gpkg", random.Random(1))
    monkeypatch.setattr(
        plain_file, "_cells", lambda array, _: (np.full(len(array), 7), np.zeros(len(array), bool))
    )
    features, is_fast = read_links(Source.of(path), ["whole"], False, SILENT)
    assert (is_fast, 7 in features.columns["whole"].values) == (False, False)


def test_a_city(monkeypatch):
    monkeypatch.undo()
    layer, context = (
        QgsVectorLayer(str(shared_data("heidelberg/links.shp"))),
        QgsProcessingContext(),
    )
    source = Source(QgsProcessingFeatureSource(layer, context), layer, context.transformContext())
    names = layer.fields().names()
    assert (
        fast_reading(source, names).digest() == read_features(source, names, True, SILENT).digest()
    )
