"""The names of streets and stops on a report's map.

They are labels of the routes' own layer, so that a kept layout needs no other. QGIS places those
of the stops. For each street, spots alongside the route and then level ones with a pointer are
tried until one is free. That is done in millimetres on the paper, with points as complex numbers.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from qgis.core import (
    QgsExpression,
    QgsGeometry,
    QgsLayoutItemMap,
    QgsPalLayerSettings,
    QgsPointXY,
    QgsRectangle,
    QgsRuleBasedLabeling,
    QgsSimpleLineCallout,
    QgsTextFormat,
)
from qgis.PyQt.QtGui import QTransform

from .....algorithms.guidance.streets import plain
from ....reading.layers.crs import mover
from ....reading.layers.source import POINTS
from ...layers.route_rows import RouteRow
from ...styles.lanes import LANES
from ...styles.network import obstacle
from ...styles.palette import INK, MUTED
from ...styles.symbols import line, stroke
from ...text.amounts import shortened
from ..items import haloed, text_width, wrapped
from .shown import ShownRoutes
from .street_names import StreetSpan

_RouteLabel = tuple[str, RouteRow, QgsPalLayerSettings]

_MOST_STOPS, _MOST_OBSTACLES = 60, 100
_TYPE_SIZE = 7.5
_MOST_NAMES, _MOST_AMONG_MANY = 16, 8
_LEAST_SPAN_MM, _LINE_MM, _WRAP_MM, _PIN_MM = 5, 3.2, 30, 4
_SHARES = (0.5, 0.35, 0.65, 0.2, 0.8)
_POINTERS_MM = (1.5, 5, 10)
_EDGE_MM, _SCALE_BAR_MM = 1.5, 9
_OVER_POINT = 1
"""The placement over a point. No one spelling of that enum suits QGIS 3.22 and 4."""


class _Spot(NamedTuple):
    """Where a street's name could go on the paper."""

    span: StreetSpan
    text: str
    at: float
    """The point that it belongs to, as a fraction of the route."""
    offset: complex
    """The way from that point to the text's middle."""
    degrees: float | None
    """The text's angle, anticlockwise; None for level text with a pointer."""


def label_routes(
    shown: ShownRoutes, spans: Sequence[StreetSpan], view: QgsLayoutItemMap
) -> list[str]:
    """Give the routes' layer its labels. Returns the streets whose names fit on the map."""
    streets = list(_street_labels(shown, spans, view)) if spans else []
    root, no_names = QgsRuleBasedLabeling.Rule(None), obstacle()
    if len(shown.routes) <= _MOST_OBSTACLES:
        root.appendChild(QgsRuleBasedLabeling.Rule(QgsPalLayerSettings(no_names.settings())))
    for _, route, label in (*streets, *_stop_labels(shown)):
        root.appendChild(QgsRuleBasedLabeling.Rule(label, 0, 0, f"$id = {route.fid}"))
    shown.layer.setLabeling(QgsRuleBasedLabeling(root))
    shown.layer.setLabelsEnabled(True)
    return [name for name, *_ in streets]


def _stop_labels(shown: ShownRoutes) -> Iterator[_RouteLabel]:
    """The stops' ids, where the trips are too many for the table to tell them by colour."""
    firsts = [routes[0] for routes in shown.trips]
    stops = {(route.start_id, "start_point"): route for route in firsts}
    stops |= {(route.end_id, "end_point"): route for route in firsts}
    if len(firsts) <= LANES or len(stops) > _MOST_STOPS:
        return
    for (name, end), route in stops.items():
        settings = _at_point(shortened(name, 20), f"{end}($geometry)", haloed(7, INK, bold=True))
        settings.dist = 1.3
        yield name, route, settings


def _street_labels(
    shown: ShownRoutes, spans: Sequence[StreetSpan], view: QgsLayoutItemMap
) -> Iterator[_RouteLabel]:
    layer = shown.layer
    extent, size = view.extent(), view.rect().size()
    scale = size.width() / extent.width()
    to_paper = QTransform().scale(scale, scale).translate(-extent.xMinimum(), -extent.yMinimum())
    transforms = view.layout().project().transformContext()
    to_map = mover(layer.crs(), view.crs(), transforms)
    back = mover(view.crs(), layer.crs(), transforms)
    lines = {span.route: layer.getGeometry(span.route.fid) for span in spans}
    stops = QgsGeometry.fromMultiPointXY(_stops(shown))
    for geometry in (*lines.values(), stops):
        to_map(geometry)
        geometry.transform(to_paper)
    free = QgsRectangle(_EDGE_MM, _SCALE_BAR_MM, size.width() - _EDGE_MM, size.height() - _EDGE_MM)
    for spot in _choose_spots(spans, lines, stops, free):
        route = spot.span.route
        at = lines[route].interpolate(spot.at * lines[route].length())
        at.transform(to_paper.inverted()[0])
        back(at)
        yield spot.span.name, route, _street_label(spot, at.asPoint())


def _stops(shown: ShownRoutes) -> list[QgsPointXY]:
    lines = (shown.layer.getGeometry(routes[0].fid) for routes in shown.trips)
    ends = (
        line.vertexAt(vertex)
        for line in lines
        if not line.isEmpty()
        for vertex in (0, line.constGet().nCoordinates() - 1)
    )
    return [QgsPointXY(*xy) for xy in {(end.x(), end.y()) for end in ends}]


def _at_point(words: str, point: str, text: QgsTextFormat) -> QgsPalLayerSettings:
    """A label with fixed words, at the point that the expression `point` gives."""
    settings = QgsPalLayerSettings()
    settings.setFormat(text)
    settings.fieldName, settings.isExpression = QgsExpression.quotedString(words), True
    settings.geometryGeneratorEnabled, settings.geometryGeneratorType = True, POINTS
    settings.geometryGenerator, settings.priority = point, 10
    return settings


def _street_label(spot: _Spot, at: QgsPointXY) -> QgsPalLayerSettings:
    settings = _at_point(spot.text, f"make_point({at.x()!r}, {at.y()!r})", haloed(_TYPE_SIZE, INK))
    settings.placement = type(settings.placement)(_OVER_POINT)
    settings.xOffset, settings.yOffset = spot.offset.real, -spot.offset.imag
    settings.angleOffset = -(spot.degrees or 0) % 360
    settings.displayAll = True
    if spot.degrees is None:
        pointer = QgsSimpleLineCallout()
        pointer.setLineSymbol(line((0, stroke(MUTED, 0.2))))
        pointer.setEnabled(True)
        settings.setCallout(pointer)
    return settings


def _choose_spots(
    spans: Sequence[StreetSpan],
    lines: dict[RouteRow, QgsGeometry],
    stops: QgsGeometry,
    free: QgsRectangle,
) -> list[_Spot]:
    """A free spot for each street that gets one: first those in `via`, then the longest."""

    def length_mm(span: StreetSpan) -> float:
        return (span.end - span.start) * lines[span.route].length()

    most = _MOST_NAMES if len(lines) <= LANES else _MOST_AMONG_MANY
    clear_mm = 1.8 if len(lines) == 1 else 3.0  # routes that share a road are drawn beside it
    routes = QgsGeometry.collectGeometry([line.simplify(0.2) for line in lines.values()])
    taken = [routes.buffer(clear_mm - 0.3, 3), stops.buffer(_PIN_MM, 4)]
    placed: dict[str, _Spot] = {}
    for span in sorted(spans, key=lambda span: (span.name not in span.route.via, -length_mm(span))):
        is_wanted = length_mm(span) >= _LEAST_SPAN_MM or span.name in span.route.via
        if not is_wanted or plain(span.name) in placed or len(placed) == most:
            continue
        line = lines[span.route]
        for spot in (*_alongside(span, line, clear_mm), *_level(span, line, clear_mm)):
            box, pointer = _outline(spot, _point(line, spot.at), clear_mm)
            if free.contains(box.boundingBox()) and not any(
                other.intersects(shape) for other in taken for shape in (box, *pointer)
            ):
                placed[plain(span.name)] = spot
                taken += [box.buffer(0.8, 1), *pointer]
                break
    return list(placed.values())


def _alongside(span: StreetSpan, line: QgsGeometry, clear_mm: float) -> Iterator[_Spot]:
    text = shortened(span.name, 45)
    half = max(text_width(text, _TYPE_SIZE), 8) / 2 / line.length()
    for at in _anchors(span):
        if not span.start - 0.3 * half <= at - half < at + half <= span.end + 0.3 * half:
            continue
        chord = _point(line, at + half) - _point(line, at - half)
        if abs(chord) > 1.9 * half * line.length():
            onward = chord / abs(chord) * (1 if chord.real >= 0 else -1)
            for mm in (0, 1):
                for side in (1j, -1j):
                    offset = onward * side * (clear_mm + _LINE_MM / 2 + mm)
                    yield _Spot(span, text, at, offset, math.degrees(cmath.phase(onward)))


def _level(span: StreetSpan, line: QgsGeometry, clear_mm: float) -> Iterator[_Spot]:
    name = shortened(span.name, 60)
    width = max(_WRAP_MM, *(text_width(word, _TYPE_SIZE) for word in name.split()))
    text = "\n".join(wrapped(name, width, _TYPE_SIZE))
    half = _size(text) / 2
    for mm in _POINTERS_MM:
        for at in _anchors(span):
            onward = _point(line, at + 0.005) - _point(line, at - 0.005)
            for degrees in (90, -90, 60, -60, 120, -120):
                way = cmath.rect(1, cmath.phase(onward) + math.radians(degrees))
                # The box's nearest corner or side is at the pointer's end.
                x, y = (min(max(2 * part, -1), 1) for part in (way.real, way.imag))
                offset = way * (clear_mm + mm) + complex(x * half.real, y * half.imag)
                yield _Spot(span, text, at, offset, None)


def _outline(spot: _Spot, point: complex, clear_mm: float) -> tuple[QgsGeometry, list[QgsGeometry]]:
    """The text's box, and its pointer if it has one, from where that is clear of its own route."""
    half, turn = _size(spot.text) / 2, cmath.rect(1, math.radians(spot.degrees or 0))
    corners = (half, -half.conjugate(), -half, half.conjugate())
    box = _shape([point + spot.offset + turn * corner for corner in corners]).convexHull()
    if spot.degrees is not None:
        return box, []
    tip = box.nearestPoint(_shape([point])).asPoint()
    way = complex(tip.x(), tip.y()) - point
    if abs(way) <= 1.3 * clear_mm:
        return box, []
    return box, [_shape([point + way / abs(way) * 1.3 * clear_mm, point + way])]


def _anchors(span: StreetSpan) -> list[float]:
    return [span.start + share * (span.end - span.start) for share in _SHARES]


def _size(text: str) -> complex:
    lines = text.split("\n")
    return complex(max(text_width(line, _TYPE_SIZE) for line in lines), _LINE_MM * len(lines))


def _point(line: QgsGeometry, at: float) -> complex:
    point = line.interpolate(min(max(at, 0), 0.999999) * line.length()).asPoint()
    return complex(point.x(), point.y())


def _shape(points: Sequence[complex]) -> QgsGeometry:
    xy = [QgsPointXY(point.real, point.imag) for point in points]
    return QgsGeometry.fromPolylineXY(xy) if xy[1:] else QgsGeometry.fromPointXY(xy[0])
