"""Which part of the world a report's map shows, and in which projection."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsDistanceArea,
    QgsFeatureRequest,
    QgsFeatureSource,
    QgsGeometry,
    QgsPointXY,
    QgsRectangle,
    QgsUnitTypes,
)

from ...reading.layers.source import Source

_LEAST_SIDE_M = 300
_MARGIN = 0.11
_DEGREES = "EPSG:4326"


@dataclass(frozen=True)
class Frame:
    crs: QgsCoordinateReferenceSystem
    extent: QgsRectangle
    metres_per_unit: float = 1.0
    spans_antimeridian: bool = False
    """Whether the map crosses 180°. QGIS would then look for a layer's features on one side only,
    or all round the world."""

    @property
    def side_m(self) -> float:
        return max(self.extent.width(), self.extent.height()) * self.metres_per_unit

    @property
    def reach(self) -> QgsRectangle:
        """All that may be seen, as the page stretches the extent to its own shape."""
        return _square(self.extent.center(), 2.5 * max(self.extent.width(), self.extent.height()))

    def around(self, shapes: Iterable[QgsGeometry], margin: float = _MARGIN) -> Frame:
        """The frame in the same CRS for these shapes, which are in it."""
        if not (box := _box_around(shapes)).isFinite():
            return self
        return replace(
            self, extent=_with_margin(self.crs, box, self.metres_per_unit, margin).extent
        )

    def with_room_for(self, shapes: Iterable[QgsGeometry], margin: float = _MARGIN) -> Frame:
        """The frame, widened to hold these shapes too, which are in its CRS."""
        extent = QgsRectangle(self.extent)
        extent.combineExtentWith(self.around(shapes, margin).extent)
        return replace(self, extent=extent)


def frame_around(
    layer: QgsFeatureSource, context: QgsCoordinateTransformContext, margin: float = _MARGIN
) -> Frame:
    """The layer with a margin, given as a share of its size: in its own CRS if that is true to
    scale, else in its UTM zone."""
    crs = layer.sourceCrs()
    if not crs.isValid():
        return _with_margin(crs, _box_of(layer), 1.0, margin)
    metres_per_unit = QgsUnitTypes.fromUnitToUnitFactor(
        crs.mapUnits(), QgsUnitTypes.DistanceUnit.DistanceMeters
    )
    # Not the extent's middle: for routes on both sides of the antimeridian, that is in Greenwich.
    lines = (feature.geometry() for feature in layer.getFeatures() if feature.hasGeometry())
    middle = next(line for line in lines if not line.isEmpty()).boundingBox().center()
    try:
        if crs.isGeographic() or not _true_to_scale(crs, middle, metres_per_unit, context):
            return _in_utm_zone(layer, middle, context, margin)
    except QgsCsException:
        pass  # a local grid has no place on the globe, and is drawn as it is
    return _with_margin(crs, _box_of(layer), metres_per_unit, margin)


def frame_of(source: Source, margin: float = _MARGIN) -> Frame | None:
    """The frame around a source's features; None if they have no geometry."""
    if all(feature.geometry().isEmpty() for feature in source.read()):
        return None
    return frame_around(source.features, source.transforms, margin)


def utm_zone(degrees: QgsPointXY) -> QgsCoordinateReferenceSystem:
    """The CRS of the UTM zone in which a longitude and latitude lie."""
    zone = int((degrees.x() + 180) // 6) % 60 + 1
    return QgsCoordinateReferenceSystem(f"EPSG:{(32600 if degrees.y() >= 0 else 32700) + zone}")


def _with_margin(
    crs: QgsCoordinateReferenceSystem, extent: QgsRectangle, metres_per_unit: float, share: float
) -> Frame:
    side = max(extent.width(), extent.height())
    margin = max(share * side, (_LEAST_SIDE_M / metres_per_unit - side) / 2)
    middle, width, height = extent.center(), extent.width(), extent.height()
    extent = QgsRectangle.fromCenterAndSize(middle, width + 2 * margin, height + 2 * margin)
    return Frame(crs, extent, metres_per_unit)


def _true_to_scale(
    crs: QgsCoordinateReferenceSystem,
    at: QgsPointXY,
    metres_per_unit: float,
    context: QgsCoordinateTransformContext,
) -> bool:
    """Whether the CRS is true to scale at a point. Mercator is so at the equator, but of no use
    near its edge, 20,000 km out."""
    ground = QgsDistanceArea()
    ground.setSourceCrs(crs, context)
    ground.setEllipsoid("WGS84")
    step_m = ground.measureLine(at, QgsPointXY(at.x() + 1 / metres_per_unit, at.y()))
    return abs(step_m - 1) < 0.01 and abs(at.x()) * metres_per_unit < 19e6


def _in_utm_zone(
    layer: QgsFeatureSource,
    middle: QgsPointXY,
    context: QgsCoordinateTransformContext,
    margin: float,
) -> Frame:
    degrees = QgsCoordinateReferenceSystem(_DEGREES)
    to_degrees = QgsCoordinateTransform(layer.sourceCrs(), degrees, context)
    if not to_degrees.isValid():
        raise QgsCsException(layer.sourceCrs().description())
    middle = to_degrees.transform(middle)
    crs = utm_zone(middle)

    extent = _box_of(layer, QgsFeatureRequest().setDestinationCrs(crs, context))
    if not extent.isFinite():
        raise QgsCsException(crs.description())
    frame = _with_margin(crs, extent, 1.0, margin)

    back, reach = QgsCoordinateTransform(crs, degrees, context), frame.reach
    try:
        west, east = (back.transform(x, reach.center().y()).x() for x in _sides(reach))
    except QgsCsException:  # a continent's width
        return frame
    return Frame(crs, frame.extent, 1.0, west > east or abs(middle.x()) > 180)


def _box_of(layer: QgsFeatureSource, request: QgsFeatureRequest | None = None) -> QgsRectangle:
    """The box round the features themselves, as a source's own may be that of its whole layer."""
    features = layer.getFeatures((request or QgsFeatureRequest()).setNoAttributes())
    return _box_around([f.geometry() for f in features])


def _box_around(shapes: Iterable[QgsGeometry]) -> QgsRectangle:
    boxes = [shape.boundingBox() for shape in shapes if not shape.isEmpty()]
    if not boxes or not all(box.isFinite() for box in boxes):
        return QgsRectangle(0, 0, math.inf, math.inf)
    corners = [(b.xMinimum(), b.yMinimum(), b.xMaximum(), b.yMaximum()) for b in boxes]
    return QgsRectangle(*(pick(c) for pick, c in zip((min, min, max, max), zip(*corners))))


def _sides(box: QgsRectangle) -> tuple[float, float]:
    return box.xMinimum(), box.xMaximum()


def _square(middle: QgsPointXY, side: float) -> QgsRectangle:
    return QgsRectangle.fromCenterAndSize(middle, side, side)
