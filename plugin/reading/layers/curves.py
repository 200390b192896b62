"""Any geometry as plain points, lines and polygons.

QGIS's own straightening drops the middle point of an arc, where another road may join.
"""

from __future__ import annotations

import math
import struct
from collections.abc import Iterator
from enum import IntEnum

import numpy as np

from ...formats import limits
from ...i18n import tr

_STEP = math.radians(0.5)
"""Chords over this angle are short of their arc by 3 mm in a kilometre."""
_MOST_NESTING = 32


class WkbKind(IntEnum):
    """Numbered as in well-known binary."""

    POINT = 1
    LINE = 2
    POLYGON = 3
    ARCS = 8
    COMPOUND_CURVE = 9
    CURVE_POLYGON = 10
    TRIANGLE = 17


_COLLECTIONS = (4, 5, 6, 7, 11, 12, 15, 16)


class NotWellKnown(Exception):
    """The bytes are cut short, or are no geometry that we know."""


def plain_parts(wkb: bytes, name: str) -> list[tuple[WkbKind, bytes]]:
    """The parts that are not empty, each as little-endian WKB without measures. Every vertex and
    control point is kept exactly. `name` is the layer's."""
    try:
        return list(_Reader(wkb, name).parts(0))
    except (struct.error, ValueError, IndexError):
        raise NotWellKnown from None


class _Reader:
    def __init__(self, wkb: bytes, name: str) -> None:
        self._wkb, self._at, self._name, self._made = wkb, 0, name, 0
        self._order, self._has_z, self._has_m = "<", False, False

    def parts(self, depth: int) -> Iterator[tuple[WkbKind, bytes]]:
        kind = self._header()
        if kind in _COLLECTIONS and depth < _MOST_NESTING:
            for _ in range(self._count()):
                yield from self.parts(depth + 1)
        elif kind == WkbKind.POINT:
            if not np.isnan(point := self._points(1))[0, :2].any():
                yield WkbKind.POINT, _head(WkbKind.POINT, point) + point.tobytes()
        elif kind in (WkbKind.POLYGON, WkbKind.TRIANGLE, WkbKind.CURVE_POLYGON):
            rings = [
                self._curve(self._header() if kind == WkbKind.CURVE_POLYGON else WkbKind.LINE)
                for _ in range(self._count())
            ]
            if rings and len(rings[0]):
                head = _head(WkbKind.POLYGON, rings[0]) + struct.pack("<I", len(rings))
                yield WkbKind.POLYGON, head + b"".join(map(_counted, rings))
        elif len(line := self._curve(kind)):
            yield WkbKind.LINE, _head(WkbKind.LINE, line) + _counted(line)

    def _curve(self, kind: int) -> np.ndarray:
        if kind != WkbKind.COMPOUND_CURVE:
            return self._piece(kind)
        pieces = [self._piece(self._header()) for _ in range(self._count())]
        pieces = [piece for piece in pieces if len(piece)] or [np.zeros((0, 2))]
        joined = [
            after[int((before[-1] == after[0]).all()) :]
            for before, after in zip(pieces, pieces[1:])
        ]
        return np.concatenate([pieces[0], *joined])

    def _piece(self, kind: int) -> np.ndarray:
        if kind not in (WkbKind.LINE, WkbKind.ARCS):
            raise NotWellKnown
        points = self._points(self._count())
        if kind == WkbKind.LINE or len(points) < 3:
            return points
        rows, line = points.tolist(), [points[:1]]
        for first in range(0, len(rows) - 2, 2):
            line.append(_arc(*rows[first : first + 3])[1:])
            self._made += len(line[-1])
            things = tr("vertices in one feature's curves")
            limits.at_most(limits.MOST_SHAPE_VERTICES, self._made, things, self._name)
        return np.concatenate([*line, points[first + 3 :]])

    def _header(self) -> int:
        """Heights and measures are marked by ISO's thousands or by the older high bits."""
        self._order = "><"[self._wkb[self._at]]
        self._at += 1
        code = self._count()
        thousands, kind = divmod(code & 0x3FFFFFFF, 1000)
        self._has_z = bool(thousands & 1 or code >> 31)
        self._has_m = bool(thousands & 2 or code >> 30 & 1)
        return kind

    def _count(self) -> int:
        self._at += 4
        return struct.unpack_from(f"{self._order}I", self._wkb, self._at - 4)[0]

    def _points(self, count: int) -> np.ndarray:
        width = 2 + self._has_z + self._has_m
        numbers = np.frombuffer(self._wkb, f"{self._order}f8", count * width, self._at)
        self._at += numbers.nbytes
        return numbers.reshape(count, width)[:, : 2 + self._has_z].astype("<f8")


def _arc(start: list[float], middle: list[float], end: list[float]) -> np.ndarray:
    """Points along the circle through these three. Drawn the other way, it gives the same."""
    if end < start:
        return _arc(end, middle, start)[::-1]
    # As complex numbers, from the start.
    mid, last = (complex(p[0] - start[0], p[1] - start[1]) for p in (middle, end))
    cross = (mid.conjugate() * last).imag
    if last == 0 and 0 < abs(mid) < math.inf:
        centre, turn = mid / 2, 1.0
    elif abs(cross) > 1e-7 * abs(mid) * abs(last):
        centre = 1j * (abs(mid) ** 2 * last - abs(last) ** 2 * mid) / (-2 * cross)
        turn = math.copysign(1, cross)
    else:
        return np.array([start, middle, end])
    rows = [np.array([start])]
    for before, after, spoke, to in (
        (start, middle, -centre, mid - centre),
        (middle, end, mid - centre, last - centre),
    ):
        angle = turn * float(np.angle(to / spoke)) % math.tau
        steps = max(math.ceil(angle / _STEP - 1e-6), 1)
        shares = np.arange(1, steps) / steps
        between = np.array(before) + np.outer(shares, np.subtract(after, before))
        along = centre + spoke * np.exp(1j * turn * angle * shares)
        between[:, 0], between[:, 1] = start[0] + along.real, start[1] + along.imag
        rows += [between, np.array([after])]
    return np.concatenate(rows)


def _head(kind: WkbKind, points: np.ndarray) -> bytes:
    return struct.pack("<BI", 1, kind + 1000 * (points.shape[1] - 2))


def _counted(points: np.ndarray) -> bytes:
    return struct.pack("<I", len(points)) + points.tobytes()
