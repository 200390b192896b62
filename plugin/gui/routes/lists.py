"""The panel's three lists: the stops, the routes, and the chosen route's steps."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.PyQt.QtCore import QPointF, QRect, QRectF, Qt
from qgis.PyQt.QtGui import QKeyEvent, QMouseEvent, QPainter

from ...i18n import tr
from ...writing.text.amounts import distance
from ..canvas import marks
from ..panel.widgets import (
    ACCENT,
    LEFT,
    RIGHT,
    PaintedList,
    draw_elided,
    em,
    ink,
    quiet,
    see_through,
)
from . import captions
from .question import Answer, Mode, stop_name
from .trip import TripState

if TYPE_CHECKING:
    from ...writing.text.describer import Direction

_WRAPPED = LEFT | Qt.TextFlag.TextWordWrap


class StopList(PaintedList):
    """The trip's stops. A row can be dragged to another place in the order, and its cross removes
    it."""

    def __init__(self, trip: TripState) -> None:
        super().__init__("altroutesStops", tr("Stops"))
        self._trip = trip
        self._held: int | None = None
        self._over = 0
        self.has_mouse = True
        """Whether a click on the map sets a stop, as it does not while another tool is in use."""

    def refresh(self) -> None:
        stops, answer = self._trip.stops, self._trip.answer
        streets = dict(zip((p.id for p in answer.points), answer.streets)) if answer else {}
        texts = []
        for index, place in enumerate(stops):
            name = stop_name(index, len(stops))
            if place is not None:
                texts.append(streets.get(name) or name)
            elif not self.has_mouse:
                texts.append(tr("Click here, then on the map"))
            else:
                texts.append(
                    tr("Click the end on the map") if index else tr("Click the start on the map")
                )
        self.set_texts(texts)
        for row in range(1, len(stops)):
            self.setRowHidden(row, self._trip.mode == Mode.AREA)
        self.fit_rows(5.5)

    def row_height(self, row: int) -> int:
        return em(self, 1.75)

    def paint_row(self, painter: QPainter, box: QRectF, row: int) -> None:
        stops, size = self._trip.stops, box.height()
        if row >= len(stops):
            return
        if self._held is not None and row == self._over != self._held:
            y = box.top() if row < self._held else box.bottom() - 2
            painter.fillRect(QRectF(box.left(), y, box.width(), 2), see_through(ACCENT, 1))
        is_set = stops[row] is not None
        text = box.adjusted(1.15 * size, 0, -size if is_set else 0, 0)
        draw_elided(painter, text, self.item(row).text(), ink(self) if is_set else quiet(self))
        if is_set:
            at = QPointF(box.right() - size / 2, box.center().y())
            marks.cross_mark(painter, at, em(self), ink(self, 0.55))
        at = QPointF(box.left() + 0.58 * size, box.center().y())
        marks.stop_mark(painter, at, em(self, 1.25), row, len(stops))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        super().mousePressEvent(event)
        row = self.indexAt(event.pos()).row()
        if row >= 0 and event.button() == Qt.MouseButton.LeftButton:
            self._held = self._over = row

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._held is not None:
            y = event.pos().y() - self.visualItemRect(self.item(0)).top()
            self._over = min(max(y // self.row_height(0), 0), self.count() - 1)
        self.viewport().update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        held, self._held = self._held, None
        if held is None or held >= len(self._trip.stops):
            return
        if self._over != held:
            self._trip.move_stop(held, self._over)
        elif event.pos().x() > self.viewport().width() - self.row_height(0):
            self._trip.remove_stop(held)
        else:
            self.clicked.emit(self.model().index(held, 0))
        self.viewport().update()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Delete and self.currentRow() >= 0:
            self._trip.remove_stop(self.currentRow())
        else:
            super().keyPressEvent(event)


class RouteList(PaintedList):
    def __init__(self, trip: TripState) -> None:
        super().__init__("altroutesRoutes", tr("Routes"))
        self._trip = trip
        self._answer: Answer | None = None
        self.currentRowChanged.connect(self._choose)

    def refresh(self) -> None:
        answer = self._trip.answer
        self.blockSignals(True)
        if answer is not self._answer:
            self._answer, count = answer, len(answer.routes) if answer else 0
            self.set_texts([captions.route_text(answer, i) for i in range(count)] if answer else [])
            self.fit_rows(3.4, least=1.4)
        self.setCurrentRow(self._trip.chosen if self.count() else -1)
        self.blockSignals(False)
        self.viewport().update()

    def row_height(self, row: int) -> int:
        has_names = self._answer is not None and "name" in self._answer.routing.roads.columns
        return em(self, 2.9 if has_names else 2)

    def paint_row(self, painter: QPainter, box: QRectF, row: int) -> None:
        answer, line = self._answer, em(self)
        if answer is None:
            return
        route, via = answer.routes[row], captions.via_text(answer.routes[row])
        if row == self.currentRow():
            painter.fillRect(box, see_through(ACCENT, 0.18))
        colour = marks.route_colour(row, answer.question.mode == Mode.RANKING)
        at = QPointF(box.left() + 1.05 * line, box.center().y())
        marks.rank_mark(painter, at, 1.4 * line, row + 1, colour)

        text = QRectF(box.left() + 2.1 * line, at.y() - line / 2, box.width() - 2.6 * line, line)
        if via:
            draw_elided(painter, text.translated(0, 0.55 * line), via, quiet(self))
            text.translate(0, -0.55 * line)
        if extra := captions.extra_text(answer, row):
            painter.setPen(quiet(self))
            taken = painter.drawText(text, RIGHT, extra)
            text.setRight(taken.left() - line / 3)
        font = painter.font()
        font.setBold(True)
        painter.setFont(font)
        painter.setPen(ink(self))
        text.setLeft(
            painter.drawText(text, LEFT, captions.cost_text(answer, route)).right() + line / 2
        )
        painter.setFont(self.font())
        draw_elided(painter, text, captions.other_measures(answer, route), ink(self))

    def _choose(self, row: int) -> None:
        if row >= 0:
            self._trip.choose(row)


class StepList(PaintedList):
    def __init__(self, trip: TripState) -> None:
        super().__init__("altroutesSteps", tr("Directions"))
        self._trip = trip
        self._steps: list[Direction] = []
        self.setWordWrap(True)
        self.setMinimumHeight(em(self, 3))

    def refresh(self) -> None:
        if self._trip.steps is not self._steps:
            self.blockSignals(True)
            self.clear()
            self._steps = self._trip.steps
            self.set_texts([step.text for step in self._steps])
            self.blockSignals(False)

    def row_height(self, row: int) -> int:
        space = QRect(0, 0, self.viewport().width() - em(self, 2.9) - self._length_width(), 0)
        text = self.fontMetrics().boundingRect(space, _WRAPPED, self._steps[row].text)
        return text.height() + em(self, 0.7)

    def paint_row(self, painter: QPainter, box: QRectF, row: int) -> None:
        step, line = self._steps[row], em(self)
        if step is self._trip.step:
            painter.fillRect(box, see_through(ACCENT, 0.18))
        at = QPointF(box.left() + 1.05 * line, box.center().y())
        if step.maneuver in ("depart", "via", "arrive"):
            stops = [i for i, s in enumerate(self._steps) if s.maneuver in ("via", "arrive")]
            marks.stop_mark(painter, at, 1.15 * line, sum(i <= row for i in stops), len(stops) + 1)
        else:
            marks.maneuver_mark(painter, at, line, step.maneuver, ink(self, 0.85))
        painter.setPen(ink(self))
        text = box.adjusted(2.1 * line, 0, 2.1 * line - em(self, 2.9) - self._length_width(), 0)
        painter.drawText(text, _WRAPPED, step.text)
        if step.length_m >= 0.5:
            painter.setPen(quiet(self))
            painter.drawText(box.adjusted(0, 0, -line / 2, 0), RIGHT, distance(step.length_m))

    def _length_width(self) -> int:
        return self.fontMetrics().horizontalAdvance(distance(888))
