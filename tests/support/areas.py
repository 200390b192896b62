"""Measuring service-area polygons against the costs of the junctions."""

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsMemoryProviderUtils,
    QgsPoint,
    QgsPointXY,
    QgsVectorLayer,
    QgsWkbTypes,
)

from altroutes.algorithms.network.stops import junction_stop
from altroutes.algorithms.progress import SILENT
from altroutes.algorithms.queries.reach import reach_within

from .drawing import layer_of


def points_layer(xy, crs, limits=None, kind="double"):
    layer = QgsVectorLayer(f"Point?field=limit:{kind}", "starts", "memory")
    layer.setCrs(crs)
    for at, limit in zip(xy, limits or [None] * len(xy)):
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(*at)))
        feature.setAttributes([limit])
        layer.dataProvider().addFeature(feature)
    return layer


def junction_costs(routing, start, limit):
    """From a junction to every other, straight from the search tree."""
    network, line_graph = routing.roads.network, routing.router.line_graph()
    reach = reach_within(line_graph, junction_stop(network, start), limit, SILENT)
    costs = np.full(network.junction_count, np.inf)
    np.minimum.at(costs, network.head[line_graph.arc], reach.at(np.arange(len(line_graph.arc))))
    costs[start] = 0
    return costs


def inside(geometry, xy):
    engine = QgsGeometry.createGeometryEngine(geometry.constGet())
    engine.prepareGeometry()
    return np.array([engine.intersects(QgsPoint(x, y)) for x, y in xy.tolist()], bool)


def band_faults(routing, start, polygons, breaks):
    """For each break, the share of the junctions within it that its bands miss, and the share of
    those at 1.1 to 2 times the break that they include."""
    costs = junction_costs(routing, start, 2 * max(breaks))
    near = np.isfinite(costs)
    costs, xy = costs[near], routing.roads.network.junction_xy[near]
    drawn = np.full(len(xy), np.inf)
    for band in sorted(polygons.getFeatures(), key=lambda band: band["cost_to"]):
        left = np.flatnonzero(np.isinf(drawn))
        drawn[left[inside(band.geometry(), xy[left])]] = band["cost_to"]
    return [
        (
            _share(drawn[costs <= limit] > limit),
            _share(drawn[(costs >= 1.1 * limit) & (costs <= 2 * limit)] <= limit),
        )
        for limit in breaks
    ]


def _share(flags):
    return flags.sum() / max(len(flags), 1)


def bands_of(cost_from, cost_to):
    """A layer with one band, where the style tests draw."""
    corners = [(0, 0), (900, 0), (0, 900), (0, 0)]
    lines = layer_of((corners, {"cost_from": cost_from, "cost_to": cost_to}))
    layer = QgsMemoryProviderUtils.createMemoryLayer(
        "bands", lines.fields(), QgsWkbTypes.Type.Polygon, lines.crs()
    )
    (band,) = lines.getFeatures()
    band.setGeometry(QgsGeometry.fromPolygonXY([band.geometry().asPolyline()]))
    layer.dataProvider().addFeature(band)
    return layer
