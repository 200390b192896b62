"""Streets and stops as labels of the routes' own layer, so that a kept layout needs no other."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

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

from ...reading.crs import mover
from ...reading.source import POINTS
from ..route_rows import RouteRow
from ..styles.lanes import LANES
from ..styles.network import obstacle
from ..styles.palette import INK, MUTED
from ..styles.symbols import line, stroke
from ..wording import shortened
from .items import haloed
from .name_places import TYPE_SIZE, Place, name_places
from .street_names import Run
from .subject import Subject

_Label = tuple[str, RouteRow, QgsPalLayerSettings]

_MOST_STOPS, _MOST_OBSTACLES = 60, 100
_EDGE_MM, _SCALE_BAR_MM = 1.5, 9
_OVER_POINT = 1
"""No one spelling of this enum suits 3.22 and 4."""


def label_routes(subject: Subject, runs: Sequence[Run], view: QgsLayoutItemMap) -> list[str]:
    """Returns the streets whose names found room."""
    streets = list(_street_labels(subject, runs, view)) if runs else []
    root, no_names = QgsRuleBasedLabeling.Rule(None), obstacle()
    if len(subject.routes) <= _MOST_OBSTACLES:
        root.appendChild(QgsRuleBasedLabeling.Rule(QgsPalLayerSettings(no_names.settings())))
    for _, route, label in (*streets, *_stop_labels(subject)):
        root.appendChild(QgsRuleBasedLabeling.Rule(label, 0, 0, f"$id = {route.fid}"))
    subject.layer.setLabeling(QgsRuleBasedLabeling(root))
    subject.layer.setLabelsEnabled(True)
    return [name for name, *_ in streets]


def _stop_labels(subject: Subject) -> Iterator[_Label]:
    """The table tells many trips apart only by their stops' ids."""
    firsts = [routes[0] for routes in subject.trips]
    stops = {(route.start_id, "start_point"): route for route in firsts}
    stops |= {(route.end_id, "end_point"): route for route in firsts}
    if len(firsts) <= LANES or len(stops) > _MOST_STOPS:
        return
    for (name, end), route in stops.items():
        settings = _at_point(shortened(name, 20), f"{end}($geometry)", haloed(7, INK, bold=True))
        settings.dist = 1.3
        yield name, route, settings


def _street_labels(
    subject: Subject, runs: Sequence[Run], view: QgsLayoutItemMap
) -> Iterator[_Label]:
    layer = subject.layer
    extent, size = view.extent(), view.rect().size()
    scale = size.width() / extent.width()
    to_paper = QTransform().scale(scale, scale).translate(-extent.xMinimum(), -extent.yMinimum())
    transforms = view.layout().project().transformContext()
    to_map = mover(layer.crs(), view.crs(), transforms)
    back = mover(view.crs(), layer.crs(), transforms)
    lines = {run.route: layer.getGeometry(run.route.fid) for run in runs}
    stops = QgsGeometry.fromMultiPointXY(_stops(subject))
    for geometry in (*lines.values(), stops):
        to_map(geometry)
        geometry.transform(to_paper)
    free = QgsRectangle(_EDGE_MM, _SCALE_BAR_MM, size.width() - _EDGE_MM, size.height() - _EDGE_MM)
    for place in name_places(runs, lines, stops, free):
        route = place.run.route
        at = lines[route].interpolate(place.at * lines[route].length())
        at.transform(to_paper.inverted()[0])
        back(at)
        yield place.run.name, route, _in_place(place, at.asPoint())


def _stops(subject: Subject) -> list[QgsPointXY]:
    lines = (subject.layer.getGeometry(routes[0].fid) for routes in subject.trips)
    ends = (
        line.vertexAt(vertex)
        for line in lines
        if not line.isEmpty()
        for vertex in (0, line.constGet().nCoordinates() - 1)
    )
    return [QgsPointXY(*xy) for xy in {(end.x(), end.y()) for end in ends}]


def _at_point(words: str, point: str, text: QgsTextFormat) -> QgsPalLayerSettings:
    """`point` is an expression."""
    settings = QgsPalLayerSettings()
    settings.setFormat(text)
    settings.fieldName, settings.isExpression = QgsExpression.quotedString(words), True
    settings.geometryGeneratorEnabled, settings.geometryGeneratorType = True, POINTS
    settings.geometryGenerator, settings.priority = point, 10
    return settings


def _in_place(place: Place, at: QgsPointXY) -> QgsPalLayerSettings:
    settings = _at_point(place.text, f"make_point({at.x()!r}, {at.y()!r})", haloed(TYPE_SIZE, INK))
    settings.placement = type(settings.placement)(_OVER_POINT)
    settings.xOffset, settings.yOffset = place.offset.real, -place.offset.imag
    settings.angleOffset = -(place.degrees or 0) % 360
    settings.displayAll = True
    if place.degrees is None:
        pointer = QgsSimpleLineCallout()
        pointer.setLineSymbol(line((0, stroke(MUTED, 0.2))))
        pointer.setEnabled(True)
        settings.setCallout(pointer)
    return settings
