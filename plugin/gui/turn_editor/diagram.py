"""A junction in pixels: on each approach a plate, with a sign for each exit as the driver has
them from left to right."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from qgis.PyQt.QtCore import QLineF, QPointF

from ...analysis.turn_editing.junction import Approach, Cause, Turn
from ...analysis.turn_editing.rulebook import Rulebook
from ..projection import Projection
from .selection import Selection
from .signs import Look, look_of

SIGN = 27
"""Sizes are in pixels at the usual size of text."""
_PITCH, _LEAST_RADIUS, _SIGHT = 30, 62, 45


class Sign(NamedTuple):
    turn: Turn
    look: Look
    at: QPointF


class Plate(NamedTuple):
    signs: list[Sign]
    at: QPointF
    facing: float
    """Towards the junction, in degrees clockwise from the top."""


class Diagram:
    def __init__(self, selection: Selection, projection: Projection, unit: float) -> None:
        self.unit, self._projection = unit, projection
        self.centre: QPointF | None = None
        self.plates: list[Plate] = []
        book, junction = selection.book, selection.junction
        if book is None or junction is None or selection.clicked is not None:
            return
        arms = book.roads.network.arcs_leaving(junction).tolist()
        lines = self.lines(book, arms)
        if np.isnan(np.concatenate(lines)).any():
            return
        self.centre = QPointF(*lines[0][0].tolist())
        bearing = {arm: _bearing(reaching(xy, _SIGHT * unit)) for arm, xy in zip(arms, lines)}
        for approach in selection.approaches:
            facing = bearing[approach.step[0] ^ 1] + 180
            looks = _looks(book, approach, bearing, facing, selection.keeps_left)
            if looks:
                self.plates.append(self._placed(self.centre, looks, facing))

    def sign_at(self, at: QPointF) -> Sign | None:
        reach = _PITCH / 2 * self.unit
        return next((sign for sign in self.signs if QLineF(sign.at, at).length() <= reach), None)

    @property
    def signs(self) -> list[Sign]:
        return [sign for plate in self.plates for sign in plate.signs]

    def lines(self, book: Rulebook, arcs: Sequence[int]) -> list[np.ndarray]:
        count = len(arcs)
        shapes = book.roads.network.shapes(np.array(arcs), np.zeros(count), np.ones(count))
        return self._projection.lines(list(map(shapes.points, range(count))), book.roads.crs)

    def _placed(self, centre: QPointF, looks: list[tuple[Turn, Look]], facing: float) -> Plate:
        """As near the junction as the plates before it leave room."""
        ahead = QPointF(math.sin(math.radians(facing)), -math.cos(math.radians(facing))) * self.unit
        right, taken = QPointF(-ahead.y(), ahead.x()) * _PITCH, self.signs
        radius = max(_LEAST_RADIUS, _PITCH * (len(looks) + 1.7) / 2)
        while True:
            at = centre - ahead * radius
            spots = [at + right * (i - (len(looks) - 1) / 2) for i in range(len(looks))]
            gaps = (QLineF(spot, sign.at).length() for spot in spots for sign in taken)
            if min(gaps, default=math.inf) > 1.35 * _PITCH * self.unit:
                return Plate([Sign(*each, spot) for each, spot in zip(looks, spots)], at, facing)
            radius += 6


def reaching(line: np.ndarray, length: float) -> np.ndarray:
    """The first so many pixels of a line. One that is too short to be seen goes straight on."""
    along = np.concatenate([[0], np.hypot(*np.diff(line, axis=0).T).cumsum()])
    if along[-1] < length:
        chord = line[-1] - line[0]
        beyond = chord * (length - along[-1]) / max(np.hypot(*chord), 1e-9)
        return np.vstack([line, line[-1] + beyond])
    end = [np.interp(length, along, column) for column in line.T]
    return np.vstack([line[along < length], end])


def _bearing(line: np.ndarray) -> float:
    east, south = (line[-1] - line[0]).tolist()
    return math.degrees(math.atan2(east, -south))


def _looks(
    book: Rulebook, approach: Approach, bearing: dict[int, float], facing: float, keeps_left: bool
) -> list[tuple[Turn, Look]]:
    track, looks = book.roads.network.track, []
    for turn in approach.turns:
        arc = turn.steps[1][0]
        if track[arc] != track[approach.step[0] ^ 1]:
            looks.append((turn, look_of(turn, (bearing[arc] - facing + 180) % 360 - 180)))
        elif turn.cause != Cause.ONE_WAY:  # nobody looks for a U-turn in a one-way street
            looks.append((turn, look_of(turn, 180 if keeps_left else -180)))
    return looks
