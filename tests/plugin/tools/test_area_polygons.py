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
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QPainter

from altroutes.algorithms.graph import compiled
from altroutes.algorithms.network.costs import Strategy
from altroutes.plugin.log import Log
from altroutes.plugin.reading.layers.source import Source
from altroutes.plugin.reading.network.load import NetworkInput, load_routing
from altroutes.plugin.reading.setup.setup import Setup
from altroutes.plugin.reading.tables.turn_table import TableSource
from altroutes.plugin.writing.styles.palette import INK
from support import town
from support.areas import band_faults, inside, points_layer
from support.drawing import legend, painted, picture, pixels
from support.layers import line_layer, point_layer
from support.osm_files import Map
from support.short_cut import Import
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


def test_own_limits_take_units_and_tiny_bare_ones_are_warned_of():
    def drawn(cells):
        feedback, points = Feedback(), starts([DEPOT] * 2, cells, "string")
        layer = draw(points, feedback, MAX_COST_FIELD="limit")
        return costs(layer), any("If you mean 15 min" in text for text in feedback.warnings)

    assert drawn(["0,25 min", "10 s"]) == ([(1, 0, 15), (2, 0, 10)], False)
    assert drawn(["15", "10"]) == ([(1, 0, 15), (2, 0, 10)], True)
    with pytest.raises(QgsProcessingException, match="Give a unit to all or to none"):
        drawn(["1 min", "2"])


@pytest.mark.parametrize("value", ["far", "-5", "5 km"])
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
        (2, "30,60", ["Up to 30 s", "30 s to 1 min"]),
        (9, "30,60", ["Up to 30 s", "30 s to 1 min"]),
    ],
)
def test_the_legend_tells_bands_and_a_few_starts_apart(count, breaks, labels):
    layer = draw(starts([DEPOT] * count), BREAKS=breaks)
    run("applystyle", INPUT=layer)
    assert legend(layer) == [*labels, "Point"]


def test_catchments_have_a_colour_each_and_a_shade_for_each_band():
    layer = draw(starts([DEPOT, HOSPITAL]), BREAKS="30,60", MERGE=True)
    run("applystyle", INPUT=layer)
    shades = [f"{n} · {band}" for n in "12" for band in ("Up to 30 s", "30 s to 1 min")]
    assert legend(layer) == [*shades, "Point"]


@pytest.mark.parametrize("in_file", [False, True])
def test_overlapping_areas_show_the_nearest_band_and_their_starts(tmp_path, in_file):
    xy = [DEPOT, HOSPITAL, (500000, 6070000), (500600, 6070300)]
    if in_file:  # which opens with the style that is stored in it
        path = draw(starts(xy), BREAKS="1; 2; 3 min", OUTPUT_POLYGONS=str(tmp_path / "a.gpkg"))
        layer = QgsVectorLayer(path)
    else:
        layer = draw(starts(xy), BREAKS="1; 2; 3 min")
        run("applystyle", INPUT=layer)
    assert legend(layer) == ["Up to 1 min", "1 min to 2 min", "2 min to 3 min", "Point"]
    icons = [item.symbol().asImage(QSize(32, 32)) for item in layer.renderer().legendSymbolItems()]
    assert [painted(pixels(icon), INK).any() for icon in icons] == [0, 0, 0, 1]
    assert layer.labelsEnabled()
    assert layer.blendMode() == QPainter.CompositionMode.CompositionMode_Multiply
    layer.setLabelsEnabled(False)
    image, box = picture(layer), layer.extent().buffered(100)
    middle, metres = np.array(tuple(box.center())), max(box.width(), box.height()) / len(image)

    def colours_at(points):
        column, row = ((np.array(points) - middle) * (1, -1) / metres + len(image) / 2).T
        return image[row.astype(int), column.astype(int)]

    assert painted(colours_at(xy), INK).all()
    places = middle + np.random.default_rng(1).uniform(-1000, 1000, (400, 2))
    held = np.array([inside(shape, places) for shape in shapes(layer)])
    band = np.array([row["cost_from"] // 60 for row in rows(layer)])
    nearest = np.where(held, band[:, None], 3).min(axis=0).astype(int)
    colours = [item.symbol().color().rgb() for item in layer.renderer().legendSymbolItems()]
    shared = held.sum(axis=0) > 1
    # The rest lie on a border or under a start.
    assert shared.sum() > 100
    assert (colours_at(places[shared]) == np.take(colours, nearest[shared])).mean() > 0.85


def motorway_town(no_stop):
    """A start on a street, 3 km of motorway and a village. A lane 60 m from the motorway, and a
    street across it, are reached only by a long way round."""
    return line_layer(
        *("-300 0, 0 0", "0 0, 3000 0", "3000 0, 3300 0"),
        *("3300 0, 3300 -900, 1500 -900, 1500 -60", "1500 -60, 1000 -60", "1500 -60, 1500 400"),
        speed=[36, 108, 36, 10, 10, 10],
        no_stop=[0, no_stop, 0, 0, 0, 0],
    )


@pytest.mark.parametrize("more", [{}, {"TOWARDS": True}, {"MERGE": True}], ids=str)
def test_a_link_with_no_stop_claims_no_land(more):
    def found(no_stop):
        return run(
            "servicearea", INPUT=motorway_town(no_stop), STRATEGY=1, SPEED_FIELD="speed",
            NO_STOP_FIELD="no_stop", START_POINTS=point_layer([(-300, 0)]), MAX_COST=200,
            OUTPUT_POLYGONS="memory:", **more,
        )  # fmt: skip

    beside, above, start, village = (2200, 120), (1500, 0), (-200, 20), (3200, 20)
    places, street, motorway = np.array([beside, above, start, village]), found(0), found(1)
    assert inside(shapes(street["OUTPUT_POLYGONS"])[0], places).all()
    assert inside(shapes(motorway["OUTPUT_POLYGONS"])[0], places).tolist() == [0, 0, 1, 1]
    assert motorway["LENGTH_M"] == street["LENGTH_M"]


def test_a_tunnel_that_is_not_reached_cuts_no_strip_out_of_the_land_above():
    streets = ["0 0, 0 100", "0 0, 600 0", "0 100, 600 100"]
    network = line_layer(*streets, "100 50, 900 50", no_stop=[0, 0, 0, 1])
    given = {"INPUT": network, "NO_STOP_FIELD": "no_stop", "START_POINTS": point_layer([(0, 0)])}
    layer = run("servicearea", **given, MAX_COST=900, OUTPUT_POLYGONS="memory:")["OUTPUT_POLYGONS"]
    assert inside(shapes(layer)[0], np.array([(300, 50), (800, 50)])).tolist() == [1, 0]


@pytest.mark.parametrize("towards", [False, True])
def test_a_walk_stays_ashore_until_the_ferry_has_landed(tmp_path, towards):
    quay, sea, island = (4.004, 50), (4.008, 50), (4.047, 50)
    osm = Map({1: (4, 50), 2: quay, 3: (4.046, 50), 4: (4.05, 50)}).way(1, [1, 2]).way(3, [3, 4])
    osm.ways[2] = [2, 3], {"route": "ferry", "duration": "00:10", "interval": "01:00"}
    imported = Import(osm, tmp_path, VEHICLE=4, SPEEDS=1).result
    network = imported["OUTPUT"]

    def found(seconds):
        return run(
            "servicearea", INPUT=network, SETUP=True, STRATEGY=1, MAX_COST=seconds, TOWARDS=towards,
            START_POINTS=points_layer([(4, 50)], network.crs()), OUTPUT_POLYGONS="memory:",
        )  # fmt: skip

    places, short, long = np.array([(4.003, 50), sea, island]), found(900), found(2900)
    assert inside(shapes(short["OUTPUT_POLYGONS"])[0], places).tolist() == [1, 0, 0]
    assert inside(shapes(long["OUTPUT_POLYGONS"])[0], places).tolist() == [1, 0, 1]
    if not towards:  # whoever is aboard already does arrive in time
        assert short["LENGTH_M"] == pytest.approx(287, abs=5)  # the street to the quay


@pytest.mark.parametrize(
    "strategy, breaks, ends", [(1, "0.5; 1 min", [30, 60]), (0, "200 m; 0,5 km", [200, 500])]
)
def test_bands_take_units(strategy, breaks, ends):
    feedback = Feedback()
    layer = draw(starts([DEPOT]), feedback, STRATEGY=strategy, BREAKS=breaks)
    assert [row["cost_to"] for row in rows(layer)] == ends
    assert not any("is read as" in text for text in feedback.warnings)


@pytest.mark.parametrize("asked", [{"BREAKS": "5; 10; 15"}, {"MAX_COST": 15}], ids=str)
def test_a_script_keeps_its_seconds_and_is_warned(asked):
    feedback = Feedback()
    assert rows(draw(starts([DEPOT]), feedback, **asked))[-1]["cost_to"] == 15
    assert any("is read as seconds" in text and "15 min”" in text for text in feedback.warnings)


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
