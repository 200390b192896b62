"""A turn as a round traffic sign. Each status has its own shape too, so none hangs on colour."""

from __future__ import annotations

import math
from typing import NamedTuple

from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPainterPath, QPolygonF

from ....algorithms.turns.rules import ArcRule, Kind
from ...analysis.turn_editing.junction import Status, Turn, TurnCause
from ...writing.styles.palette import INK, MUTED, PAPER
from ..canvas.marks import CLOSED, blend, pen

COLOURS = {
    Status.ALLOWED: "#1e8e4e",
    Status.COSTS: "#e08a00",
    Status.MANDATORY: "#1665d8",
    Status.BANNED: CLOSED,
    Status.CLOSED: "#9aa0a9",
}
LONGER = "#7c3aed"
_SHARPEST = 125


class SignFace(NamedTuple):
    status: Status
    angle: float
    """The turn's angle in degrees to the right. 180 either way is a U-turn."""
    is_pale: bool = False
    """Whether the sign is pale, as for a turn that has no row of its own."""
    has_others: bool = False


def look_of(turn: Turn, angle: float) -> SignFace:
    is_pale = turn.cause in (TurnCause.UTURN_SETTING, TurnCause.OTHER_IS_MANDATORY, TurnCause.DELAY)
    return SignFace(turn.status, angle, is_pale, bool(turn.others))


def status_of(thing: Turn | ArcRule) -> Status:
    if isinstance(thing, Turn):
        return thing.status
    return {Kind.BAN: Status.BANNED, Kind.ONLY: Status.MANDATORY}.get(thing.kind, Status.COSTS)


def paint_sign(
    painter: QPainter, at: QPointF, size: float, look: SignFace, facing: float = 0
) -> None:
    """Paint a turn's sign. `facing` is the driver's direction, in degrees clockwise from the
    top."""
    status, colour = look.status, blend(COLOURS[look.status], PAPER, 0.55 * look.is_pale)
    fill, edge, width, arrow = {
        Status.ALLOWED: (PAPER, colour, 0.05, colour),
        Status.COSTS: (blend(colour, PAPER, 0.45), colour, 0.05, INK),
        Status.MANDATORY: (colour, colour, 0.05, PAPER),
        Status.BANNED: (PAPER, colour, 0.11, MUTED if look.is_pale else INK),
        Status.CLOSED: ("#eceef1", "#eceef1", 0.05, colour),
    }[status]
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.translate(at)
    painter.scale(size, size)
    painter.setPen(pen(edge, width))
    painter.setBrush(QColor(fill))
    painter.drawEllipse(QPointF(), 0.5 - width / 2, 0.5 - width / 2)
    if status in (Status.BANNED, Status.CLOSED):
        painter.setPen(pen(colour, 0.09 if status == Status.BANNED else 0.04))
        slash = QPointF(0.3, 0.3 * _slash_side(facing + look.angle / 2))
        painter.drawLine(slash, -slash)
    painter.save()
    painter.rotate(facing)
    if status == Status.BANNED:
        painter.scale(0.88, 0.88)
    shaft = _shaft(look.angle)
    painter.translate(-shaft.boundingRect().center())
    paint_arrow(painter, shaft, QColor(arrow), 0.1)
    painter.restore()
    if look.has_others:
        painter.setPen(pen(PAPER, 0.05))
        painter.setBrush(QColor(LONGER))
        painter.drawEllipse(QPointF(0.35, -0.35), 0.17, 0.17)
    painter.restore()


def paint_arrow(
    painter: QPainter, shaft: QPainterPath, colour: QColor, width: float, halo: float = 0
) -> None:
    heading = math.radians(shaft.angleAtPercent(1))
    ahead = QPointF(math.cos(heading), -math.sin(heading)) * width
    tip, across = shaft.currentPosition(), QPointF(-ahead.y(), ahead.x()) * 1.45
    head = QPolygonF([tip + ahead * 1.3, tip - ahead * 0.8 + across, tip - ahead * 0.8 - across])
    for own, extra in [(QColor(PAPER), halo)] * bool(halo) + [(colour, 0.0)]:
        painter.strokePath(shaft, pen(own, width + extra))
        painter.setPen(pen(own, extra) if extra else Qt.PenStyle.NoPen)
        painter.setBrush(own)
        painter.drawPolygon(head)


def _shaft(angle: float) -> QPainterPath:
    """The shaft of a turn's arrow, which comes from below."""
    if abs(angle) == 180:
        side = math.copysign(1, angle)
        path = QPainterPath(QPointF(-0.14 * side, 0.24))
        path.arcTo(QRectF(-0.14, -0.24, 0.28, 0.28), 90 + 90 * side, -180 * side)
        path.lineTo(0.14 * side, 0.1)
        return path
    turn = math.radians(max(-_SHARPEST, min(angle, _SHARPEST)))
    stem, arm = 0.25 + 0.1 * abs(turn), 0.17 + 0.1 * abs(turn)
    onward = QPointF(math.sin(turn), -math.cos(turn))
    path = QPainterPath(QPointF(0, stem))
    path.lineTo(0, 0.12)
    path.quadTo(QPointF(), onward * 0.12)
    path.lineTo(onward * arm)
    return path


def _slash_side(direction: float) -> int:
    """The diagonal that crosses the arrow, and does not run along it."""
    return 1 if direction % 180 < 90 else -1
