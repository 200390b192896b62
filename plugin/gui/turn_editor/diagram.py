"""A junction in pixels: on each approach a plate, with a sign for each exit as the driver has
them from left to right."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from qgis.PyQt.QtCore import QLineF, QPointF

from ...analysis.turn_editing.junction import JunctionApproach, Turn
from ...analysis.turn_editing.rulebook import Rulebook
from ..canvas.projection import Projection
from .selection import EditorSelection
from .signs import SignFace, look_of

SIGN = 27
"""A sign's diameter. Sizes are in pixels at the usual size of text."""
_PITCH, _LEAST_RADIUS, _SIGHT = 30, 62, 45


class Sign(NamedTuple):
    turn: Turn
    look: SignFace
    at: QPointF


class Plate(NamedTuple):
    signs: list[Sign]
    at: QPointF
    foot: QPointF
    """The point where the plate's line meets its road."""
    facing: float
    """The direction towards the junction, in degrees clockwise from the top."""


class Diagram:
    def __init__(self, selection: EditorSelection, projection: Projection, unit: float) -> None:
        self.unit, self._projection = unit, projection
        self.centre: QPointF | None = None
        self.plates: list[Plate] = []
        self.arms: dict[int, np.ndarray] = {}
        """The first stretch of each arc that leaves the junction."""
        book, junction = selection.book, selection.junction
        if book is None or junction is None or selection.clicked is not None:
            return
        arms = book.roads.network.arcs_leaving(junction).tolist()
        lines = self.lines(book, arms)
        if np.isnan(np.concatenate(lines)).any():
            return
        self.centre = QPointF(*lines[0][0].tolist())
        self.arms = {arm: reaching(xy, _SIGHT * unit) for arm, xy in zip(arms, lines)}
        bearing = {arm: _bearing(xy) for arm, xy in self.arms.items()}
        for approach in selection.approaches:
            back = approach.step[0] ^ 1
            facing = bearing[back] + 180
            looks = _looks(book, approach, bearing, facing, selection.keeps_left)
            self.plates.append(self._placed(self.arms[back], looks, facing))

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

    def _placed(self, arm: np.ndarray, looks: list[tuple[Turn, SignFace]], facing: float) -> Plate:
        """An approach's plate: on its arm, or as near to that as the earlier plates allow."""
        centre, foot, pitch = complex(*arm[0]), complex(*arm[-1]), _PITCH * self.unit
        ahead = cmath.rect(1, math.radians(facing - 90))
        least = max(_LEAST_RADIUS * self.unit, pitch * (len(looks) + 1.7) / 2)
        steps = np.meshgrid(np.arange(32) / 4, np.arange(-8, 9) / 2)
        out, aside = np.reshape(steps, (2, -1)) * pitch
        places = centre - ahead * (least + out - 1j * aside)
        row = 1j * ahead * pitch * (np.arange(len(looks)) - (len(looks) - 1) / 2)
        spots, leaders = places[:, None] + row, np.linspace(foot, places, 9).T
        signs = np.array([_complex(sign.at) for sign in self.signs])
        lines = np.ravel([np.linspace(_complex(p.foot), _complex(p.at), 9) for p in self.plates])

        def touches(own: np.ndarray, others: np.ndarray, gap: float) -> np.ndarray:
            return (np.abs(own[:, :, None] - others) < gap * pitch).any(axis=(1, 2))

        crosses = touches(leaders, signs, 0.7) | touches(spots, lines, 0.7)
        cost = (out + 1.2 * np.abs(aside)) / pitch + 6 * crosses + 99 * touches(spots, signs, 1.35)
        best = cost.argmin()
        own = [Sign(*each, _point(spot)) for each, spot in zip(looks, spots[best])]
        return Plate(own, _point(places[best]), _point(foot), facing)


def _complex(point: QPointF) -> complex:
    return complex(point.x(), point.y())


def _point(number: complex) -> QPointF:
    return QPointF(number.real, number.imag)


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
    book: Rulebook,
    approach: JunctionApproach,
    bearing: dict[int, float],
    facing: float,
    keeps_left: bool,
) -> list[tuple[Turn, SignFace]]:
    track, looks = book.roads.network.track, []
    for turn in approach.turns:
        arc = turn.steps[1][0]
        if track[arc] != track[approach.step[0] ^ 1]:
            looks.append((turn, look_of(turn, (bearing[arc] - facing + 180) % 360 - 180)))
        else:
            looks.append((turn, look_of(turn, 180 if keeps_left else -180)))
    return looks
