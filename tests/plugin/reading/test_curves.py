"""Curves keep their control points, in roads, barriers and drawn turns."""

import math
import random

import numpy as np
import pytest
from osgeo import ogr
from pytest import approx
from qgis.core import QgsGeometry

from altroutes.plugin.reading.layers.wkb import read_lines
from support.layers import cost, layer, line_layer, trip
from support.tools import Feedback

UTM = "EPSG:32631"
ARC = "CIRCULARSTRING(499900 0, 500060 80, 500100 0)"


def in_geopackage(path, wkts, kind):
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    crs = ogr.osr.SpatialReference()
    crs.ImportFromEPSG(32631)
    made = dataset.CreateLayer("roads", crs, kind)
    for wkt in wkts:
        feature = ogr.Feature(made.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(wkt))
        made.CreateFeature(feature)
    return str(path)


@pytest.fixture(params=["memory", "gpkg"])
def roads(request, tmp_path):
    if request.param == "memory":
        return lambda *wkts: layer("MultiCurve", wkts, UTM)
    return lambda *wkts: in_geopackage(tmp_path / "roads.gpkg", wkts, ogr.wkbCompoundCurve)


def test_a_compound_curve_of_one_straight_piece(roads):
    network = roads("COMPOUNDCURVE((500000 0, 500100 0))")
    assert cost(**trip(network, (500000, 0), (500100, 0))) == approx(100.04, abs=0.005)


@pytest.mark.parametrize(
    "arc",
    [
        ARC,
        "CIRCULARSTRING(500100 0, 500060 80, 499900 0)",
        "CIRCULARSTRING ZM(499900 0 1 2, 500060 80 3 4, 500100 0 5 6)",
        f"COMPOUNDCURVE((499800 0, 499900 0), {ARC})",
        f"MULTICURVE((1 1, 2 2), COMPOUNDCURVE({ARC}))",
        "CIRCULARSTRING(499900 0, 500000 100, 500060 80, 500080 60, 500100 0)",
    ],
)
def test_a_road_joins_an_arc_at_its_control_point(roads, arc):
    network = roads(arc, "LINESTRING(500060 80, 500060 300)")
    assert cost(**trip(network, (499900, 0), (500060, 300))) == approx(441.61, abs=0.005)


def test_points_polygons_and_collections_among_the_lines(tmp_path):
    wkts = [
        "LINESTRING(499800 0, 499900 0)",
        f"GEOMETRYCOLLECTION(POINT(1 1), GEOMETRYCOLLECTION({ARC}))",
        "POINT(500060 80)",
        "POLYGON((499800 0, 500060 80, 499800 80, 499800 0))",
        "CIRCULARSTRING EMPTY",
    ]
    network, feedback = (
        in_geopackage(tmp_path / "roads.gpkg", wkts, ogr.wkbCompoundCurve),
        Feedback(),
    )
    metres = cost(**trip(network, (499800, 0), (500060, 80)), feedback=feedback)
    assert metres == approx(321.56, abs=0.005)
    assert "left out: 3 (links 3, 4, 5)" in feedback.warnings[0]


def points_of(wkt):
    return read_lines([bytes(QgsGeometry.fromWkt(wkt).asWkb())], "roads", True)


def length_of(lines):
    return np.hypot(*np.diff(lines.xy, axis=0).T).sum()


def test_random_arcs_against_gdal():
    rng = random.Random(1)
    for _ in range(60):
        points = [(500000 + rng.uniform(0, 99), 5e6 + rng.uniform(0, 99)) for _ in range(5)]
        there, back = (
            "CIRCULARSTRING({})".format(", ".join(f"{x!r} {y!r}" for x, y in order))
            for order in (points, points[::-1])
        )
        lines = points_of(there)
        assert length_of(lines) == approx(ogr.CreateGeometryFromWkt(there).Length(), rel=1e-5)
        assert set(points) <= set(map(tuple, lines.xy.tolist()))
        assert lines.xy.tolist() == points_of(back).xy.tolist()[::-1]


@pytest.mark.parametrize(
    ("points", "length"),
    [
        ("0 0, 20 0, 0 0", 20 * math.pi),
        ("0 0, 5 0, 20 0", 20),
        ("0 0, 5 1e-9, 20 0", 20),
        ("0 0, 0 0, 20 0", 20),
        ("3 3, 3 3, 3 3", 0),
    ],
)
def test_whole_circles_and_arcs_that_are_none(points, length):
    assert length_of(points_of(f"CIRCULARSTRING({points})")) == approx(length, rel=1e-5)


def test_heights_rise_evenly_between_control_points():
    lines = points_of("CIRCULARSTRING Z(-10 0 0, 0 10 90, 10 0 90)")
    assert lines.z[:181] == approx(np.linspace(0, 90, 181))


@pytest.mark.parametrize(
    ("kind", "wkt"),
    [
        ("CircularString", "CIRCULARSTRING(13 -35, 50 0, 91 -77)"),
        ("CompoundCurve", "COMPOUNDCURVE((50 -9, 50 9))"),
        ("CurvePolygon", "CURVEPOLYGON(CIRCULARSTRING(53 -41, 50 0, 53 -41))"),
        ("MultiSurface", "MULTISURFACE(CURVEPOLYGON(COMPOUNDCURVE((40 -9, 50 0, 60 -9, 40 -9))))"),
    ],
)
def test_curved_barriers(kind, wkt):
    # Only the control point touches the short stub.
    network = line_layer("50 100, 50 0", "50 100, 0 200", "50 100, 100 200")
    feedback = Feedback()
    cost(**trip(network, (0, 200), (100, 200)), BARRIERS=layer(kind, [wkt]), feedback=feedback)
    assert "Links closed by barriers: 1." in feedback.infos


@pytest.mark.parametrize(
    ("kind", "wkt"),
    [
        ("CompoundCurve", "COMPOUNDCURVE((50 0, 100 0, 100 50))"),
        ("MultiCurve", "MULTICURVE(COMPOUNDCURVE((50 0, 100 0), (100 0, 100 50)))"),
        (
            "CompoundCurve",
            "COMPOUNDCURVE((50 0, 98 0), CIRCULARSTRING(98 0, 99.4 0.6, 100 2), (100 2, 100 50))",
        ),
    ],
)
def test_curved_turns(kind, wkt):
    network = line_layer("0 0, 100 0", "100 0, 100 100", "100 0, 200 0, 200 100, 100 100")
    assert cost(**trip(network, (0, 0), (100, 100)), TURNS=layer(kind, [wkt])) == approx(400)
