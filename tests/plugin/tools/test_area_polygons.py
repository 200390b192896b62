"""Service areas as polygons, and catchments."""

import random
from itertools import combinations
from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDistanceArea,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingException,
    QgsProject,
    QgsVectorLayer,
)

from altroutes.algorithms.graph import compiled
from altroutes.algorithms.network.costs import Strategy
from altroutes.plugin.log import Log
from altroutes.plugin.reading.layers.source import Source
from altroutes.plugin.reading.network.load import NetworkInput, load_routing
from altroutes.plugin.reading.setup.setup import Setup
from altroutes.plugin.reading.tables.turn_table import TableSource
from support import town
from support.areas import band_faults, inside, points_layer
from support.drawing import legend
from support.tools import Feedback, rows, run

CRS = "EPSG:32631"
DEPOT, HOSPITAL = (499480, 6070900), (501200, 6069340)


def starts(xy, limits=None, kind="double", crs=CRS):
    return points_layer(xy, QgsCoordinateReferenceSystem(crs), limits, kind)


def draw(points, feedback=None, **more):
    parameters = {**town.NETWORK, "START_POINTS": points, "OUTPUT_POLYGONS": "memory:", **more}
    return run("servicearea", feedback, **parameters)["OUTPUT_POLYGONS"]


def shapes(layer):
    return [feature.geometry() for feature in layer.getFeatures()]


def costs(layer):
    return [(row["start_id"], row["cost_from"], row["cost_to"]) for row in rows(layer)]


def assert_they_tile(layer):
    """Valid, apart, and with no crack between them."""
    assert all(shape.isGeosValid() for shape in shapes(layer))
    assert all(a.intersection(b).area() == 0 for a, b in combinations(shapes(layer), 2))
    whole = QgsGeometry.unaryUnion(shapes(layer))
    parts = whole.asMultiPolygon() if whole.isMultipart() else [whole.asPolygon()]
    rings = [QgsGeometry.fromPolygonXY([ring]) for part in parts for ring in part]
    assert min(ring.area() for ring in rings) > 1e-5 * whole.area()


@pytest.mark.parametrize("seed", range(5))
def test_bands_tile_and_are_true(seed):
    setup = Setup(direction_field="direction", speed_field="speed")
    links, turns = (Path(town.NETWORK[name]) for name in ("INPUT", "TURNS"))
    given = NetworkInput(Source.of(links), setup, TableSource.of(turns), Strategy.FASTEST)
    routing = load_routing(given, Log())
    network, breaks = routing.roads.network, (60, 120, 200)
    main = np.unique(network.tail.reshape(-1, 2)[routing.router.main_links])
    start = random.Random(seed).choice(main.tolist())
    layer = draw(starts([network.junction_xy[start]]), BREAKS="200 60;120")
    assert costs(layer) == [(1, 0, 60), (1, 60, 120), (1, 120, 200)]
    assert_they_tile(layer)
    missed, included = np.array(band_faults(routing, start, layer, breaks)).T
    assert missed.max() <= 0.01 and included.max() <= 0.02


@pytest.mark.parametrize("towards", [False, True])
def test_catchments_agree_with_single_trips(towards):
    more = {"MAX_COST": 2000, "MERGE": True, "TOWARDS": towards}
    layer = draw(starts([DEPOT, HOSPITAL]), **more)
    assert_they_tile(layer)
    lines = list(QgsVectorLayer(town.NETWORK["INPUT"]).getFeatures())
    checked = 0
    for link in random.Random(1).sample(lines, 12):
        at = link.geometry().interpolate(link.geometry().length() / 2).asPoint()
        trips = [[f"{x},{y}", f"{at.x()},{at.y()}"] for x, y in (DEPOT, HOSPITAL)]
        times = [
            run("shortestroute", **town.NETWORK, START_POINT=a, END_POINT=b)["TRAVEL_COST"]
            for a, b in (trip[::-1] if towards else trip for trip in trips)
        ]
        if abs(times[0] - times[1]) > 10:
            checked += 1
            assert inside(shapes(layer)[np.argmin(times)], np.array([[at.x(), at.y()]]))[0]
    assert checked >= 8


def test_catchments_count_each_road_once():
    parameters = {**town.NETWORK, "MAX_COST": 5000}
    one = run("servicearea", **parameters, START_POINTS=starts([DEPOT]))
    both = run("servicearea", **parameters, START_POINTS=starts([DEPOT, HOSPITAL]), MERGE=True)
    assert both["LENGTH_M"] == pytest.approx(one["LENGTH_M"])


def test_each_point_has_its_own_limit():
    points, feedback = starts([DEPOT] * 4, ["45,5", "150", None, "0"], "string"), Feedback()
    layer = draw(points, feedback, BREAKS=[60, 90], MAX_COST_FIELD="limit")
    assert costs(layer) == [
        (1, 0, 45.5), (2, 0, 60), (2, 60, 90), (2, 90, 150), (3, 0, 60), (3, 60, 90),
    ]  # fmt: skip
    assert any("Their limit is 90" in text for text in feedback.warnings)
    layer = draw(points, MAX_COST=60, MAX_COST_FIELD="limit")
    assert costs(layer) == [(1, 0, 45.5), (2, 0, 150), (3, 0, 60)]


def test_a_catchment_ends_at_its_own_limit_and_not_at_the_next_break():
    points = starts([DEPOT, HOSPITAL], [45, 100])
    layer = draw(points, BREAKS=[30, 60], MAX_COST_FIELD="limit", MERGE=True)
    assert costs(layer) == [(1, 0, 30), (1, 30, 45), (2, 0, 30), (2, 30, 60), (2, 60, 100)]


@pytest.mark.parametrize("value", ["far", "-5"])
def test_a_limit_that_is_no_cost_is_refused(value):
    with pytest.raises(QgsProcessingException, match=f"“limit” of starts holds “{value}”"):
        draw(starts([DEPOT], [value], "string"), MAX_COST_FIELD="limit")


def test_distant_catchments_are_drawn_as_if_alone():
    apart, merged = (draw(starts([DEPOT, HOSPITAL]), MAX_COST=15, MERGE=m) for m in (False, True))
    areas = [[shape.area() for shape in shapes(layer)] for layer in (apart, merged)]
    assert areas[1] == pytest.approx(areas[0], rel=0.02)


@pytest.mark.parametrize(
    "count, breaks, labels",
    [
        (1, "30,60", ["Up to 30 s", "30 s to 1 min"]),
        (2, "30", ["1", "2"]),
        (2, "30,60", [f"{n} · {band}" for n in "12" for band in ("Up to 30 s", "30 s to 1 min")]),
        (9, "30,60", ["Up to 30 s", "30 s to 1 min"]),
    ],
)
def test_the_legend_tells_bands_and_a_few_starts_apart(count, breaks, labels):
    layer = draw(starts([DEPOT] * count), BREAKS=breaks)
    run("applystyle", INPUT=layer)
    assert legend(layer) == labels


def test_scipy_changes_nothing(monkeypatch):
    with_it = shapes(draw(starts([DEPOT]), MAX_COST=60))[0].asWkt(3)
    monkeypatch.setattr(compiled, "AVAILABLE", False)
    assert shapes(draw(starts([DEPOT]), MAX_COST=60))[0].asWkt(3) == with_it


@pytest.mark.parametrize("longitude, latitude", [(10, 0), (10, 70), (180, -17)])
def test_a_grid_in_degrees_gives_a_diamond(longitude, latitude):
    network = QgsVectorLayer("LineString?crs=EPSG:4326", "grid", "memory")

    def at(i, j):
        x = longitude + i * 0.001 / np.cos(np.radians(latitude))
        return QgsPointXY(x - 360 * (x > 180), latitude + j * 0.001)

    for i in range(-12, 12):
        for j in range(-12, 12):
            for end in (at(i + 1, j), at(i, j + 1)):
                feature = QgsFeature()
                feature.setGeometry(QgsGeometry.fromPolylineXY([at(i, j), end]))
                network.dataProvider().addFeature(feature)
    points = starts([(longitude, latitude)], crs="EPSG:4326")
    more = {"START_POINTS": points, "MAX_COST": 1000, "OUTPUT_POLYGONS": "memory:"}
    (shape,) = shapes(run("servicearea", INPUT=network, **more)["OUTPUT_POLYGONS"])
    measure = QgsDistanceArea()
    measure.setSourceCrs(network.crs(), QgsProject.instance().transformContext())
    measure.setEllipsoid("WGS84")
    assert shape.isGeosValid() and shape.boundingBox().width() < 0.1
    assert measure.measureArea(shape) == pytest.approx(2e6, rel=0.08)
