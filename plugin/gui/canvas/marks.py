"""The small pictures of the map and the panel. They are painted, so they are sharp at any scale."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Callable

from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QIcon, QPainter, QPainterPath, QPen, QPixmap, QPolygonF

from ...writing.styles.palette import DISTINCT, INK, PAPER, legible_on

CLOSED = "#d92d20"

_TURNS = {
    "slight": 40, "keep": 30, "ramp": 40, "exit": 40, "": 90, "sharp": 135,
}  # fmt: skip
"""The angle of each maneuver's arrow in degrees, by the word before `_left` or `_right` in a
maneuver."""


def route_colour(index: int, is_ranking: bool) -> str:
    """A route's colour, as in the layers that the tools write. Of a ranking, one route at a time
    stands out."""
    return DISTINCT[2 if is_ranking and index else index % len(DISTINCT)]


def pen(colour: QColor | str, width: float, style: Qt.PenStyle = Qt.PenStyle.SolidLine) -> QPen:
    return QPen(QColor(colour), width, style, Qt.PenCapStyle.RoundCap, Qt.PenJoinStyle.RoundJoin)


def blend(colour: QColor | str, other: QColor | str, share: float) -> QColor:
    """The colour mixed with this share of the other."""
    pairs = zip(QColor(colour).getRgb()[:3], QColor(other).getRgb())
    return QColor(*(round(own + share * (theirs - own)) for own, theirs in pairs))


def stop_mark(painter: QPainter, at: QPointF, size: float, index: int, count: int) -> None:
    """Paint a stop: a round A, a square B, and small numbered via points."""
    if index == count - 1:
        disc(painter, at, 0.94 * size, INK, PAPER, "B", corner=0.16)
    elif index == 0:
        disc(painter, at, size, PAPER, INK, "A")
    else:
        disc(painter, at, 0.8 * size, PAPER, INK, str(index))


def rank_mark(painter: QPainter, at: QPointF, size: float, rank: int, colour: str) -> None:
    disc(painter, at, size, colour, PAPER, str(rank))


def closure_mark(painter: QPainter, at: QPointF, size: float) -> None:
    disc(painter, at, size, CLOSED, PAPER)
    with unit_square(painter, at, size):
        painter.fillRect(QRectF(-0.28, -0.08, 0.56, 0.16), QColor(PAPER))


def handle_mark(painter: QPainter, at: QPointF, size: float) -> None:
    disc(painter, at, size, PAPER, INK)


def maneuver_mark(painter: QPainter, at: QPointF, size: float, kind: str, ink: QColor) -> None:
    """Paint a maneuver as an arrow that comes from below."""
    if kind in ("roundabout", "board"):
        with unit_square(painter, at, size):
            painter.strokePath(_boat() if kind == "board" else _roundabout(), pen(ink, 0.11))
        return
    word, _, side = kind.rpartition("_")
    path = QPainterPath(QPointF(0, 0.42))
    if kind == "uturn":
        path = QPainterPath(QPointF(0.2, 0.42))
        path.arcTo(QRectF(-0.2, -0.38, 0.4, 0.4), 0, 180)
        path.lineTo(-0.2, 0.3)
    elif side in ("left", "right"):
        angle = math.radians(_TURNS.get(word, 90)) * (1 if side == "right" else -1)
        east, north = 0.55 * math.sin(angle), 0.55 * math.cos(angle)
        bend = QPointF(-east / 2, min(north / 1.6 - 0.18, 0.08) if north > -0.1 else -0.3)
        path = QPainterPath(QPointF(bend.x(), 0.42))
        path.lineTo(bend)
        path.lineTo(bend + QPointF(east, -north))
    else:
        path.lineTo(0, -0.4)
    with unit_square(painter, at, size):
        painter.strokePath(_with_head(path), pen(ink, 0.11))


def swap_mark(painter: QPainter, at: QPointF, size: float, ink: QColor) -> None:
    with unit_square(painter, at, size):
        for sign in (1, -1):
            path = QPainterPath(QPointF(-0.22 * sign, 0.28 * sign))
            path.lineTo(-0.22 * sign, -0.38 * sign)
            painter.strokePath(_with_head(path), pen(ink, 0.09))


def order_mark(painter: QPainter, at: QPointF, size: float, ink: QColor) -> None:
    """Rows that grow, beside an arrow: the usual sign for sorting."""
    with unit_square(painter, at, size):
        path = QPainterPath(QPointF(-0.26, -0.36))
        path.lineTo(-0.26, 0.36)
        painter.strokePath(_with_head(path), pen(ink, 0.09))
        painter.setPen(pen(ink, 0.09))
        for y, end in ((-0.3, 0.18), (0, 0.31), (0.3, 0.44)):
            painter.drawLine(QPointF(0.06, y), QPointF(end, y))


def cross_mark(painter: QPainter, at: QPointF, size: float, ink: QColor) -> None:
    with unit_square(painter, at, size):
        painter.setPen(pen(ink, 0.09))
        for y in (0.22, -0.22):
            painter.drawLine(QPointF(-0.22, y), QPointF(0.22, -y))


def tick_box(painter: QPainter, at: QPointF, size: float, is_ticked: bool, ink: QColor) -> None:
    with unit_square(painter, at, size):
        painter.setPen(pen(ink, 0.08))
        painter.drawRoundedRect(QRectF(-0.45, -0.45, 0.9, 0.9), 0.12, 0.12)
        if is_ticked:
            painter.setPen(pen(ink, 0.14))
            corners = (-0.24, 0.02), (-0.07, 0.22), (0.25, -0.22)
            painter.drawPolyline(QPolygonF([QPointF(*corner) for corner in corners]))


def as_icon(mark: Callable[[QPainter, QPointF, float, QColor], None], ink: QColor) -> QIcon:
    icon = QIcon()
    for size in (16, 24, 32, 48, 64):
        picture = QPixmap(size, size)
        picture.fill(Qt.GlobalColor.transparent)
        painter = QPainter(picture)
        mark(painter, QPointF(size / 2, size / 2), size, ink)
        painter.end()
        icon.addPixmap(picture)
    return icon


def _boat() -> QPainterPath:
    path = QPainterPath()
    hull = (-0.42, 0.02), (0.42, 0.02), (0.26, 0.32), (-0.3, 0.32), (-0.42, 0.02)
    for line in hull, ((-0.22, 0.02), (-0.22, -0.24), (0.1, -0.24), (0.2, 0.02)):
        path.addPolygon(QPolygonF([QPointF(*point) for point in line]))
    return path


def _roundabout() -> QPainterPath:
    """A roundabout's outline. It has no arrow, as a step does not say where its exit lies."""
    path = QPainterPath()
    path.addEllipse(QPointF(0, 0), 0.24, 0.24)
    for arm in QPointF(0, 1), QPointF(-0.87, -0.5), QPointF(0.87, -0.5):
        path.moveTo(arm * 0.24)
        path.lineTo(arm * 0.46)
    return path


def _with_head(path: QPainterPath) -> QPainterPath:
    tip, heading = path.currentPosition(), math.radians(path.angleAtPercent(1))
    for move, side in (path.moveTo, -0.75), (path.lineTo, 0.0), (path.lineTo, 0.75):
        barb = QPointF(math.cos(heading + side), -math.sin(heading + side))
        move(tip - barb * (0.24 if side else 0.0))
    return path


def disc(
    painter: QPainter, at: QPointF, size: float, fill: str, edge: str, text: str = "",
    corner: float = 0.5,
) -> None:  # fmt: skip
    with unit_square(painter, at, size):
        painter.setPen(pen(edge, 0.11 if edge == INK else 0.07))
        painter.setBrush(QColor(fill))
        painter.drawRoundedRect(QRectF(-0.45, -0.45, 0.9, 0.9), corner, corner)
        if text:
            font, letters = QFont(painter.font().family()), QPainterPath()
            font.setPixelSize(100)
            font.setBold(True)
            letters.addText(0, 0, font, text)
            box = letters.boundingRect()
            scale = min(0.42 / box.height(), 0.66 / box.width())
            painter.scale(scale, scale)
            painter.fillPath(letters.translated(-box.center()), QColor(legible_on(fill)))


@contextmanager
def unit_square(painter: QPainter, at: QPointF, size: float) -> Iterator[None]:
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.translate(at)
    painter.scale(size, size)
    try:
        yield
    finally:
        painter.restore()
