"""The trip on the map: its routes, labels, stops and changes."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QPointF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPainterPath, QPen, QPolygonF

from ...formats.changes import ChangeKind
from ...writing.styles.palette import DISTINCT, INK, MUTED, PAPER
from ..canvas import marks
from ..canvas.marks import blend, pen, route_colour
from ..canvas.overlay import Overlay
from ..canvas.projection import Projection, as_point, as_polyline
from ..scenario.signs import paint_line, paint_sign
from .sketch import Label, Sketch
from .trip import TripState

_STEP = "#ffd60a"


class TripOverlay(Overlay):
    def __init__(self, canvas: QgsMapCanvas, trip: TripState) -> None:
        super().__init__(canvas, level=50)
        self._trip = trip
        self._is_faded = self._hides_labels = False

    def forget_pixels(self) -> None:
        self._sketch: Sketch | None = None
        self._strokes: list[tuple[QPen, list[QPolygonF]]] | None = None
        self._handle: QPointF | None = None

    @property
    def sketch(self) -> Sketch:
        if self._sketch is None:
            projection = Projection(self._canvas.mapSettings())
            self._sketch = Sketch(self._trip, projection, QFontMetricsF(self._font()))
        return self._sketch

    def show_handle(self, at: QPointF | None) -> None:
        """Show the dot that says that a route can be dragged."""
        if at is not None or self._handle is not None:
            self._handle = at
            self.update()

    def fade(self, is_faded: bool) -> None:
        if is_faded != self._is_faded:
            self._is_faded = is_faded
            self.update()

    def hide_labels(self, are_hidden: bool) -> None:
        self._hides_labels = are_hidden
        self.update()

    def paint(self, painter: QPainter, *_: object) -> None:
        sketch = self.sketch
        if self._strokes is None:
            self._strokes = [(p, list(map(as_polyline, lines))) for p, lines in _strokes(sketch)]
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setFont(self._font())
        for each in sketch.changes:
            if each.change.kind != ChangeKind.CLOSE:
                paint_line(painter, each, sketch.unit, is_wide=True)
        painter.setOpacity(0.35 if self._is_faded else 1)
        for own, polylines in self._strokes:
            painter.setPen(own)
            for polyline in polylines:
                painter.drawPolyline(polyline)
        for each in sketch.changes:
            if each.change.kind == ChangeKind.CLOSE:
                paint_line(painter, each, sketch.unit)
        for label in () if self._hides_labels else reversed(sketch.labels):
            _paint_label(painter, label, sketch)
        painter.setOpacity(1)
        if self._handle is not None:
            marks.handle_mark(painter, self._handle, 13 * sketch.unit)
        _paint_points(painter, sketch)

    def _font(self) -> QFont:
        font = QFont(self._canvas.font())
        font.setBold(True)
        return font


def _strokes(sketch: Sketch) -> Iterable[tuple[QPen, list[np.ndarray]]]:
    """Each pen with its lines, in the order of painting."""
    unit, routes = sketch.unit, dict(sketch.routes)
    dashes = pen(MUTED, 3 * unit)
    dashes.setDashPattern([1.5, 2])
    yield pen(PAPER, 5.5 * unit), sketch.usual
    if sketch.is_ranking:
        others = [line for i in routes.keys() - {0, sketch.chosen} for line in routes.pop(i)]
        yield pen(PAPER, 4.5 * unit), others
        yield pen(blend(DISTINCT[2], PAPER, 0.45), 2.5 * unit), others
    for index, lines in reversed(routes.items()):
        width = 6.0 if index == sketch.chosen else 3.8
        if index == sketch.chosen:
            yield dashes, sketch.usual
            yield pen(_STEP, 15 * unit), sketch.step
        yield pen(PAPER, (width + 2.6) * unit), lines
        yield pen(route_colour(index, sketch.is_ranking), width * unit), lines
    if not routes:
        yield dashes, sketch.usual


def _paint_points(painter: QPainter, sketch: Sketch) -> None:
    unit, stops = sketch.unit, sketch.stops
    for line in sketch.step:
        if (at := as_point(line[0])) is not None:
            marks.handle_mark(painter, at, 13 * unit)
    painter.setPen(pen(INK, 2 * unit, Qt.PenStyle.DotLine))
    for tether in sketch.tethers:
        painter.drawLine(tether)
    for each in sketch.changes:
        if each.at is not None:
            paint_sign(painter, each.at, 23 * unit, each.change, each.heading)
    for index, at in enumerate(stops):
        if at is not None:
            marks.stop_mark(painter, at, 25 * unit, index, len(stops))


def _paint_label(painter: QPainter, label: Label, sketch: Sketch) -> None:
    """Paint a label as a bubble that points at its route."""
    unit, box, spot = sketch.unit, label.box, label.spot
    x = box.left() if box.left() > spot.x() else box.right()
    y = box.top() if box.top() > spot.y() else box.bottom()
    across, down = (6 * unit * (1 if a > b else -1) for a, b in ((x, spot.x()), (y, spot.y())))
    bubble, tail = QPainterPath(), QPainterPath()
    bubble.addRoundedRect(box, 5 * unit, 5 * unit)
    corners = (x + 1.5 * across, y), (x + across, y + down), (x, y + down)
    tail.addPolygon(QPolygonF([spot, *(QPointF(*corner) for corner in corners), spot]))
    is_chosen = label.route == sketch.chosen
    painter.setPen(pen(INK if is_chosen else MUTED, (1.4 if is_chosen else 0.8) * unit))
    painter.setBrush(QColor(PAPER))
    painter.drawPath(bubble.united(tail))
    if label.route is not None:
        at = QPointF(box.left() + 13 * unit, box.center().y())
        colour = route_colour(label.route, sketch.is_ranking)
        marks.rank_mark(painter, at, 19 * unit, label.route + 1, colour)
        box = box.adjusted(20 * unit, 0, 0, 0)
    painter.setPen(QColor(INK if is_chosen else blend(MUTED, INK, 0.3)))
    painter.drawText(box, Qt.AlignmentFlag.AlignCenter, label.text)
