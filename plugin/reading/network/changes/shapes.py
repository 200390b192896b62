"""A change's geometry as arrays, once it is known to suit its kind."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from qgis.core import QgsGeometry

from .....algorithms.arrays import owners
from .....algorithms.network.network import Network
from .....algorithms.progress import Progress
from ....formats.changes import BadChange, Change, ChangeKind
from ....i18n import tr
from ...layers.geometry import as_geometry
from ...layers.source import LINES, POINTS, POLYGONS

_DRAWN_AS = {
    ChangeKind.CLOSE: (POINTS, LINES, POLYGONS),
    ChangeKind.LIMIT: (LINES, POLYGONS),
    ChangeKind.FACTOR: (LINES, POLYGONS),
}


class ChangeShapes(NamedTuple):
    points: list[np.ndarray]
    lines: list[np.ndarray]
    """A part that begins where the one before ends is one line with it."""
    areas: list[QgsGeometry]
    """Polygons, and the lines of a barrier."""


def shapes_of(
    changes: Sequence[Change], network: Network, progress: Progress
) -> list[ChangeShapes]:
    """The parts of each change. Refuses one whose value or geometry does not suit its kind."""
    shapes = []
    for change in changes:
        progress.check()
        shapes.append(_shapes(change, network))
    places = [np.vstack([np.zeros((0, 2)), *own.points, *own.lines]) for own in shapes]
    if len(xy := np.concatenate(places)) and not (is_placed := network.ground.covers(xy)).all():
        raise misplaced(changes[owners(np.array(list(map(len, places))))[is_placed.argmin()]])
    return shapes


def misplaced(change: Change) -> BadChange:
    return BadChange(change, tr("{change} has no place in the network's CRS. Check its own CRS."))


def _shapes(change: Change, network: Network) -> ChangeShapes:
    _check_value(change)
    shapes, allowed = ChangeShapes([], [], []), _DRAWN_AS.get(change.kind, (LINES,))
    words = {POINTS: tr("a point"), LINES: tr("a line"), POLYGONS: tr("a polygon")}
    wanted = " / ".join(words[kind] for kind in allowed)
    parts = [part for part in map(as_geometry, change.parts) if not part.isEmpty()]
    if not parts:
        raise BadChange(change, tr("{change} has no geometry. Draw it as {wanted}."), wanted=wanted)
    for part in (single for each in parts for single in each.asGeometryCollection()):
        if part.type() not in allowed:
            text = tr("{change} is {own}. Draw it as {wanted}.")
            raise BadChange(change, text, own=words[part.type()], wanted=wanted)
        if part.type() == POLYGONS or (change.is_barrier and part.type() == LINES):
            if not (change.is_barrier or np.isfinite(vertices(part)).all()):
                raise misplaced(change)
            shapes.areas.append(part)
            continue
        xy = vertices(part)
        if part.type() == POINTS:
            shapes.points.append(xy[0])
        elif shapes.lines and not network.links.wrap.shortest(shapes.lines[-1][-1:] - xy[0]).any():
            shapes.lines[-1] = np.concatenate([shapes.lines[-1], xy[1:]])
        else:
            shapes.lines.append(xy if len(xy) > 1 else xy[[0, 0]])
    return shapes


def vertices(shape: QgsGeometry) -> np.ndarray:
    return np.array([(vertex.x(), vertex.y()) for vertex in shape.vertices()])


def _check_value(change: Change) -> None:
    if change.cost is not None and not 0 <= change.cost < np.inf:
        raise BadChange(
            change, tr("{change} has the cost {cost:g}. Give 0 or more."), cost=change.cost
        )
    if change.kind.bounds is None:
        return
    least, most = change.kind.bounds
    if change.value is not None and least <= change.value <= most:
        return
    text = tr("Give a speed from {least:g} to {most:g} km/h in “value”.")
    if change.kind == ChangeKind.FACTOR:
        text = tr("Give a factor from {least:g} to {most:,g} in “value”.")
    fault = (
        tr("{change} has no value.")
        if change.value is None
        else tr("{change} has the value {value:g}.")
    )
    raise BadChange(change, f"{fault} {text}", value=change.value, least=least, most=most)
