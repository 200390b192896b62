"""The editor on the map: where rules are, a junction's signs, and the way under the mouse."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QLineF, QPointF, QRectF
from qgis.PyQt.QtGui import QColor, QFontMetricsF, QPainter, QPainterPath

from ...analysis.turn_editing.junction import Status, Turn, open_step
from ...analysis.turn_editing.rulebook import Rulebook
from ...writing.styles.palette import INK, MUTED, PAPER
from ..canvas.marks import handle_mark, pen
from ..canvas.overlay import Overlay
from ..canvas.projection import Projection, as_point, as_polyline
from ..panel.widgets import ACCENT, see_through
from . import turn_names
from .diagram import SIGN, Diagram, Plate, Sign, reaching
from .selection import EditorSelection
from .signs import COLOURS, LONGER, paint_arrow, paint_sign, status_of

_MOST_DOTS = 1500
_ARM = 44


class TurnOverlay(Overlay):
    def __init__(self, canvas: QgsMapCanvas, selection: EditorSelection) -> None:
        super().__init__(canvas, level=51)
        self._selection = selection

    def forget_pixels(self) -> None:
        self._diagram: Diagram | None = None
        self._dots: list[tuple[QPointF, bool]] | None = None
        self._hovered: int | None = None

    @property
    def diagram(self) -> Diagram:
        if self._diagram is None:
            unit = QFontMetricsF(self._canvas.font()).height() / 16
            self._diagram = Diagram(self._selection, Projection(self._canvas.mapSettings()), unit)
        return self._diagram

    def hover(self, number: int | None) -> None:
        """Highlight the junction that a click would take, or the link while a longer rule is being
        made."""
        if number != self._hovered:
            self._hovered = number
            self.update()

    def paint(self, painter: QPainter, *_: object) -> None:
        selection, book = self._selection, self._selection.book
        if book is None:
            return
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        if selection.clicked is None:
            self._paint_dots(painter, book)
            self._paint_junction(painter, book)
            return
        links = [each for each in (*selection.clicked[:1], self._hovered) if each is not None]
        painter.setPen(pen(see_through(LONGER, 0.4), 10 * self.diagram.unit))
        for link in links:
            painter.drawPolyline(as_polyline(self.diagram.lines(book, [2 * link])[0]))
        if len(selection.way) > 1:
            lines = self.diagram.lines(book, [step[0] for step in selection.way])
            self._paint_arrow(painter, lines, LONGER)
            for line in lines[1:]:  # the way's own head may lie beyond the view
                half = np.hypot(*np.diff(line, axis=0).T).sum() / 2
                if half > _ARM * self.diagram.unit:
                    self._paint_arrow(painter, [reaching(line, half)], LONGER, halo=0)

    def _paint_dots(self, painter: QPainter, book: Rulebook) -> None:
        unit, network = self.diagram.unit, book.roads.network
        project = Projection(self._canvas.mapSettings()).lines
        if self._dots is None:
            junctions, forbids = book.ruled_junctions
            (xy,) = project([network.junction_xy[junctions]], book.roads.crs)
            seen = ((xy >= 0) & (xy <= (self._canvas.width(), self._canvas.height()))).all(axis=1)
            seen &= seen.sum() <= _MOST_DOTS
            self._dots = [(QPointF(*p), f) for p, f in zip(xy[seen].tolist(), forbids[seen])]
        painter.setPen(pen(PAPER, 1.2 * unit))
        for at, is_red in self._dots:
            painter.setBrush(QColor(COLOURS[Status.BANNED if is_red else Status.COSTS]))
            painter.drawEllipse(at, 4 * unit, 4 * unit)
        if self._hovered is not None:
            (xy,) = project([network.junction_xy[[self._hovered]]], book.roads.crs)
            if (at := as_point(xy[0])) is not None:
                painter.setPen(pen(ACCENT, 2.5 * unit))
                painter.setBrush(see_through(ACCENT, 0.2))
                painter.drawEllipse(at, 9 * unit, 9 * unit)

    def _paint_junction(self, painter: QPainter, book: Rulebook) -> None:
        diagram, focus = self.diagram, self._selection.focus
        if diagram.centre is None:
            return
        for colour, halo in (PAPER, 2.5), (INK, 0):
            painter.setPen(pen(colour, (1.3 + halo) * diagram.unit))
            for plate in diagram.plates:
                painter.drawLine(plate.at, plate.foot)
            painter.setPen(pen(colour, (3 + halo) * diagram.unit))
            for arm in diagram.arms.values():
                painter.drawPolyline(as_polyline(arm))
        for arc, arm in diagram.arms.items():
            if open_step(book, arc) and not open_step(book, arc ^ 1):  # a one-way exit
                shaft = QPainterPath()
                shaft.addPolygon(as_polyline(arm))
                paint_arrow(painter, shaft, QColor(INK), 3 * diagram.unit)
        handle_mark(painter, diagram.centre, 13 * diagram.unit)
        if isinstance(focus, Turn):
            self._paint_way(painter, book, [step[0] for step in focus.steps], status_of(focus))
        for plate in diagram.plates:
            is_aside = focus is not None and not any(sign.turn is focus for sign in plate.signs)
            painter.setOpacity(0.35 if is_aside else 1)
            self._paint_plate(painter, book, plate)
        painter.setOpacity(1)
        if focus is not None and not isinstance(focus, Turn):
            self._paint_way(painter, book, focus.arcs, status_of(focus))

    def _paint_plate(self, painter: QPainter, book: Rulebook, plate: Plate) -> None:
        unit = self.diagram.unit
        radius = (SIGN + 7) / 2 * unit
        half = QLineF(plate.signs[0].at, plate.at).length() + radius
        painter.save()
        painter.translate(plate.at)
        painter.rotate(plate.facing)
        painter.setPen(pen(MUTED, unit))
        painter.setBrush(QColor(PAPER))
        painter.drawRoundedRect(QRectF(-half, -radius, 2 * half, 2 * radius), radius, radius)
        painter.restore()
        for sign in plate.signs:
            size = SIGN * unit * (1.2 if sign.turn is self._selection.focus else 1)
            paint_sign(painter, sign.at, size, sign.look, plate.facing)
        seconds = " s" * (turn_names.cost_unit(book) == "s")
        for sign in plate.signs:
            if sign.turn.cost:
                self._paint_price(painter, f"{sign.turn.cost:g}{seconds}", sign, plate)

    def _paint_price(self, painter: QPainter, text: str, sign: Sign, plate: Plate) -> None:
        """Paint a turn's cost behind its sign."""
        unit, font = self.diagram.unit, self._canvas.font()
        font.setBold(True)
        font.setPixelSize(round(11 * unit))
        letters = QPainterPath()
        letters.addText(0, 0, font, text)
        box, back = letters.boundingRect(), QLineF.fromPolar(1, 270 - plate.facing).p2()
        away = (SIGN / 2 + 7) * unit + abs(back.x()) * box.width() / 2 + abs(back.y()) * 4 * unit
        letters.translate(sign.at + back * away - box.center())
        painter.strokePath(letters, pen(PAPER, 4 * unit))
        painter.fillPath(letters, QColor(INK))

    def _paint_way(
        self, painter: QPainter, book: Rulebook, arcs: Sequence[int], status: Status
    ) -> None:
        first, *via, last = self.diagram.lines(book, arcs)
        arm = _ARM * self.diagram.unit
        lines = [reaching(first[::-1], 1.5 * arm)[::-1], *via, reaching(last, arm)]
        self._paint_arrow(painter, lines, COLOURS[status])

    def _paint_arrow(
        self, painter: QPainter, lines: list[np.ndarray], colour: str, halo: float = 4
    ) -> None:
        shaft, unit = QPainterPath(), self.diagram.unit
        shaft.addPolygon(as_polyline(np.concatenate(lines)))
        if shaft.length() > 0:
            paint_arrow(painter, shaft, QColor(colour), 7 * unit, halo * unit)
