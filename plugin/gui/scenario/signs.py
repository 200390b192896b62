"""How each kind of change looks: its colour, its road sign and its line."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from qgis.PyQt.QtCore import QPointF, QRectF
from qgis.PyQt.QtGui import QColor, QPainter

from ...formats.changes import Change, ChangeKind
from ...writing.styles.changes import COLOURS
from ...writing.styles.palette import INK, PAPER
from ..canvas import marks
from ..canvas.projection import Projection, as_point, as_polyline
from .contents import DrawnChange


class Shown(NamedTuple):
    """A change in pixels."""

    change: Change
    lines: list[np.ndarray]
    at: QPointF | None
    """The place of its sign: the middle of the first line."""
    heading: float
    """The line's direction there, in degrees clockwise from the right."""

    @classmethod
    def of(cls, drawn: DrawnChange, projection: Projection) -> Shown:
        lines = projection.lines(drawn.lines, drawn.crs)
        xy = lines[0]
        along = np.append(0, np.cumsum(np.hypot(*np.diff(xy, axis=0).T)))
        behind, middle, ahead = np.transpose(
            [np.interp(along[-1] * np.array([0.49, 0.5, 0.51]), along, column) for column in xy.T]
        )
        heading = float(np.degrees(np.arctan2(*(ahead - behind)[::-1])))
        return cls(drawn.change, lines, as_point(middle), heading)


def paint_line(painter: QPainter, shown: Shown, unit: float, is_wide: bool = False) -> None:
    """Paint a change's lines. Wide ones are pale, and show on both sides of a route above them."""
    colour = COLOURS[shown.change.kind]
    pens = [marks.pen(PAPER, 7.5 * unit), marks.pen(colour, 5 * unit)]
    if is_wide:
        pens = [marks.pen(colour, 15 * unit), marks.pen(marks.blend(colour, PAPER, 0.7), 12 * unit)]
    polylines = list(map(as_polyline, shown.lines))
    for pen in pens:
        painter.setPen(pen)
        for polyline in polylines:
            painter.drawPolyline(polyline)


def paint_sign(
    painter: QPainter, at: QPointF, size: float, change: Change, heading: float = 0
) -> None:
    """Paint a change's sign. That of a one-way road points to the `heading`."""
    kind, colour = change.kind, COLOURS[change.kind]
    if kind == ChangeKind.CLOSE:
        marks.closure_mark(painter, at, size)
    elif kind == ChangeKind.FACTOR:
        marks.disc(painter, at, size, colour, PAPER, f"×{change.value or 1:g}")
    elif kind == ChangeKind.ADD and change.direction == "B":
        marks.disc(painter, at, size, colour, PAPER)
        with marks.unit_square(painter, at, size):
            for bar in QRectF(-0.26, -0.06, 0.52, 0.12), QRectF(-0.06, -0.26, 0.12, 0.52):
                painter.fillRect(bar, QColor(PAPER))
    elif kind in (ChangeKind.ADD, ChangeKind.ONEWAY):
        marks.disc(painter, at, size, colour, PAPER)
        with marks.unit_square(painter, at, size):
            painter.rotate(heading + 90 + 180 * (change.direction == "T"))
            marks.maneuver_mark(painter, QPointF(), 0.7, "straight", QColor(PAPER))
    else:
        _paint_prohibition(painter, at, size, change)


def _paint_prohibition(painter: QPainter, at: QPointF, size: float, change: Change) -> None:
    marks.disc(painter, at, size, marks.CLOSED, PAPER)
    text = f"{change.value or 0:.0f}" if change.kind == ChangeKind.LIMIT else ""
    marks.disc(painter, at, 0.7 * size, PAPER, PAPER, text)
    if change.kind == ChangeKind.BAN:
        marks.maneuver_mark(painter, at, 0.55 * size, "_right", QColor(INK))
        with marks.unit_square(painter, at, size):
            painter.setPen(marks.pen(marks.CLOSED, 0.08))
            painter.drawLine(QPointF(-0.25, -0.25), QPointF(0.25, 0.25))
