"""The map as it will be printed, for finding free spots for words on it.

Places are in millimetres from the map's lower left corner, with points as complex numbers.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsGeometry,
    QgsLayoutItemMap,
    QgsNullSymbolRenderer,
    QgsPalLayerSettings,
    QgsPointXY,
    QgsRectangle,
    QgsRuleBasedLabeling,
    QgsSimpleLineCallout,
    QgsTextFormat,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QTransform

from ...compat import make_fields
from ...i18n import tr
from ...reading.layers.crs import mover
from ...reading.layers.source import POINTS
from ..layers.destination import POINT, MemoryLayer, Schema
from ..styles.palette import INK
from ..styles.symbols import line, stroke
from .frame import Frame
from .items import haloed, text_width, wrapped

_LINE_MM_PER_POINT, _WRAP_MM = 3.2 / 7.5, 30
_EDGE_MM, _SCALE_BAR_MM = 1.5, 9
_OVER_POINT = 1
"""The placement over a point. No one spelling of that enum suits QGIS 3.22 and 4."""


class Words(NamedTuple):
    text: str
    size: float = 7.5
    colour: str = INK
    bold: bool = False

    @property
    def box(self) -> complex:
        """Their width and height."""
        lines = self.text.split("\n")
        width = max(text_width(each, self.size, self.bold) for each in lines)
        return complex(width, _LINE_MM_PER_POINT * self.size * len(lines))


class WordSpot(NamedTuple):
    """Where some words could go."""

    words: Words
    point: complex
    """What they belong to."""
    offset: complex
    """The way from there to their middle."""
    degrees: float | None
    """Their angle, anticlockwise; None for level words with a pointer."""


class Paper:
    def __init__(self, view: QgsLayoutItemMap) -> None:
        extent, size = view.extent(), view.rect().size()
        self.mm_per_unit = scale = size.width() / extent.width()
        self.corner = complex(extent.xMinimum(), extent.yMinimum())
        self._to_paper = QTransform().scale(scale, scale)
        self._to_paper.translate(-self.corner.real, -self.corner.imag)
        self._crs, self._transforms = view.crs(), view.layout().project().transformContext()
        right, top = size.width() - _EDGE_MM, size.height() - _EDGE_MM
        self._free = QgsRectangle(_EDGE_MM, _SCALE_BAR_MM, right, top)
        self._taken = [QgsGeometry.fromRect(QgsRectangle(right - 8, top - 11, right, top))]
        self.captions: list[WordSpot] = []
        """The words that belong to no layer."""

    def drawn(self, shape: QgsGeometry, crs: QgsCoordinateReferenceSystem) -> QgsGeometry:
        """A copy of a geometry, on the paper."""
        shape = QgsGeometry(shape)
        mover(crs, self._crs, self._transforms)(shape)
        shape.transform(self._to_paper)
        return shape

    def shows(self, point: complex) -> bool:
        return bool(self._free.contains(QgsPointXY(point.real, point.imag)))

    def occupy(self, *shapes: QgsGeometry) -> None:
        """Keep words off these."""
        self._taken += shapes

    def place(self, spots: Iterable[WordSpot], clear_mm: float = 0.0) -> WordSpot | None:
        """The first spot that is free, which then is no longer. A pointer may cross anything
        within `clear_mm` of its point."""
        for spot in spots:
            box, pointer = _outline(spot, clear_mm)
            if self._free.contains(box.boundingBox()) and not any(
                other.intersects(shape) for other in self._taken for shape in (box, *pointer)
            ):
                self._taken += [box.buffer(0.8 if spot.degrees is None else 0.4, 1), *pointer]
                return spot
        return None

    def caption(self, spots: Iterable[WordSpot], clear_mm: float = 0.0) -> bool:
        """Place words that belong to no layer. Returns whether there was room."""
        if spot := self.place(spots, clear_mm):
            self.captions.append(spot)
        return spot is not None

    def label(self, spot: WordSpot, crs: QgsCoordinateReferenceSystem) -> QgsPalLayerSettings:
        """The label that puts the words there, for any feature of a layer in this CRS."""
        at = shape_of([spot.point])
        at.transform(self._to_paper.inverted()[0])
        mover(self._crs, crs, self._transforms)(at)
        point = f"make_point({at.asPoint().x()!r}, {at.asPoint().y()!r})"
        settings = label_at(spot.words.text, point, haloed(*spot.words[1:]))
        settings.placement = type(settings.placement)(_OVER_POINT)
        settings.xOffset, settings.yOffset = spot.offset.real, -spot.offset.imag
        settings.angleOffset = -(spot.degrees or 0) % 360
        settings.displayAll = True
        if spot.degrees is None:
            pointer = QgsSimpleLineCallout()
            pointer.setLineSymbol(line((0, stroke(spot.words.colour, 0.2))))
            pointer.setEnabled(True)
            settings.setCallout(pointer)
        return settings

    def write_captions(self, layer: QgsVectorLayer) -> None:
        """Make the captions the labels of a `caption_layer`."""
        root = QgsRuleBasedLabeling.Rule(None)
        for spot in self.captions:
            root.appendChild(QgsRuleBasedLabeling.Rule(self.label(spot, layer.crs())))
        layer.setLabeling(QgsRuleBasedLabeling(root))
        layer.setLabelsEnabled(True)


def caption_layer(frame: Frame) -> QgsVectorLayer:
    """A layer that draws nothing but the labels that it will be given."""
    memory = MemoryLayer(tr("Captions"))
    rows = memory(Schema(make_fields(), POINT, frame.crs))
    rows.add([], QgsGeometry.fromPointXY(frame.extent.center()))
    memory.layer.setRenderer(QgsNullSymbolRenderer())
    return memory.layer


def label_at(words: str, point: str, text: QgsTextFormat) -> QgsPalLayerSettings:
    """A label with fixed words, at the point that the expression `point` gives."""
    settings = QgsPalLayerSettings()
    settings.setFormat(text)
    settings.fieldName, settings.isExpression = QgsExpression.quotedString(words), True
    settings.geometryGeneratorEnabled, settings.geometryGeneratorType = True, POINTS
    settings.geometryGenerator, settings.priority = point, 10
    return settings


def pointing(
    words: Words, places: Sequence[tuple[complex, complex]], distances_mm: Iterable[float]
) -> Iterator[WordSpot]:
    """Spots for level words with a pointer, the nearest first. Each place is a point of a line,
    and the way in which that runs there."""
    text = words.text
    width = max(_WRAP_MM, *(words._replace(text=word).box.real for word in text.split(" ")))
    words = words._replace(text="\n".join(wrapped(text, width, words.size, words.bold)))
    half = words.box / 2
    for mm in distances_mm:
        for point, onward in places:
            for degrees in (90, -90, 60, -60, 120, -120):
                way = cmath.rect(1, cmath.phase(onward) + math.radians(degrees))
                # The box's nearest corner or side is at the pointer's end.
                x, y = (min(max(2 * part, -1), 1) for part in (way.real, way.imag))
                yield WordSpot(words, point, way * mm + complex(x * half.real, y * half.imag), None)


def point_of(shape: QgsGeometry, at: float) -> complex:
    """The point so far along a line, as a fraction of its length."""
    point = shape.interpolate(min(max(at, 0), 0.999999) * shape.length()).asPoint()
    return complex(point.x(), point.y())


def place_on(shape: QgsGeometry, at: float) -> tuple[complex, complex]:
    """As `point_of`, with the way in which the line runs there."""
    return point_of(shape, at), point_of(shape, at + 0.005) - point_of(shape, at - 0.005)


def shape_of(points: Sequence[complex]) -> QgsGeometry:
    xy = [QgsPointXY(point.real, point.imag) for point in points]
    return QgsGeometry.fromPolylineXY(xy) if xy[1:] else QgsGeometry.fromPointXY(xy[0])


def _outline(spot: WordSpot, clear_mm: float) -> tuple[QgsGeometry, list[QgsGeometry]]:
    """The words' box, and their pointer if they have one, from where that is clear of its line."""
    half, turn = spot.words.box / 2, cmath.rect(1, math.radians(spot.degrees or 0))
    corners = (half, -half.conjugate(), -half, half.conjugate())
    box = shape_of([spot.point + spot.offset + turn * corner for corner in corners]).convexHull()
    if spot.degrees is not None:
        return box, []
    tip = box.nearestPoint(shape_of([spot.point])).asPoint()
    way = complex(tip.x(), tip.y()) - spot.point
    if abs(way) <= 1.3 * clear_mm:
        return box, []
    return box, [shape_of([spot.point + way / abs(way) * 1.3 * clear_mm, spot.point + way])]
