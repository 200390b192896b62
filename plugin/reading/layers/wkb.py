"""Well-known binary (WKB), in which QGIS and GDAL pass geometries: all reading and writing of it.

Nothing here takes a Python step for each vertex. `read_lines` reads a batch of ordinary lines at
once, and leaves curves, collections and big-endian bytes to `plain_parts`, one geometry at a time.
"""

from __future__ import annotations

import struct
from collections.abc import Iterator, Sequence
from enum import IntEnum

import numpy as np

from ....algorithms.arrays import offsets_of, ranges
from ....algorithms.network.lines import Lines
from ...formats import limits
from ...i18n import tr
from .curves import arc_points

_LINE, _MULTILINE, _MULTIPOLYGON = 2, 5, 6
_COLLECTIONS = (4, 5, 6, 7, 11, 12, 15, 16)
_MOST_NESTING = 32
_HEADER = 9  # byte order, type, and the number of points or parts
_MANY_PARTS = 1000


class WkbKind(IntEnum):
    """Kinds of geometry, numbered as in WKB."""

    POINT = 1
    LINE = 2
    POLYGON = 3
    ARCS = 8
    COMPOUND_CURVE = 9
    CURVE_POLYGON = 10
    TRIANGLE = 17


class NotWellKnown(Exception):
    """The bytes are cut short, or are no geometry that we know."""


class _NotPlainLines(Exception):
    """A geometry is a curve or no line at all, or its bytes are not as most programs write them."""


def line_wkb(xy: np.ndarray) -> bytes:
    """The LineString through these (n, 2) points."""
    return struct.pack("<BII", 1, _LINE, len(xy)) + xy.astype("<f8", copy=False).tobytes()


def lines_wkb(lines: Lines, start: int, stop: int) -> list[bytes]:
    """A LineString for each line from `start` up to `stop`. They are cut from one run of bytes,
    which is several times faster than `line_wkb` for each."""
    offsets = lines.offsets[start : stop + 1]
    data = lines.xy[offsets[0] : offsets[-1]].astype("<f8").tobytes()
    bounds = (offsets - offsets[0]).tolist()
    return [
        struct.pack("<BII", 1, _LINE, end - first) + data[16 * first : 16 * end]
        for first, end in zip(bounds, bounds[1:])
    ]


def multipolygon_wkb(polygons: Sequence[Sequence[np.ndarray]]) -> bytes:
    """The MultiPolygon of these polygons, each a list of closed (n, 2) rings, the outer first."""
    head = struct.pack("<BII", 1, _MULTIPOLYGON, len(polygons))
    return head + b"".join(map(_polygon_wkb, polygons))


def line_xy(wkb: bytes) -> np.ndarray:
    """The (n, 2) points of one little-endian LineString that has at least one."""
    count = struct.unpack_from("<I", wkb, 5)[0]
    return np.frombuffer(wkb, "<f8", offset=_HEADER).reshape(count, -1)[:, :2]


def read_lines(
    geometries: Sequence[bytes | None], name: str, with_z: bool = False, held: int = 0
) -> Lines:
    """A line for each part, with the position in `geometries` as its feature. Curves are
    straightened, and points and polygons dropped. `held` vertices of the layer `name` came before.
    """
    vertices = tr("vertices")
    try:
        lines = _read_plain_lines(geometries, with_z)
    except _NotPlainLines:
        parts, features, size = [], [], 0
        for feature, wkb in enumerate(geometries):
            for kind, part in plain_parts(wkb, name) if wkb else ():
                if kind == WkbKind.LINE:
                    parts.append(part)
                    features.append(feature)
                    size += struct.unpack_from("<I", part, 5)[0]
            limits.at_most(limits.MOST_VERTICES, held + size, vertices, name)
        lines = _read_plain_lines(parts, with_z)
        lines = Lines(lines.xy, lines.offsets, np.array(features, np.int64), lines.z)
    limits.at_most(limits.MOST_VERTICES, held + len(lines.xy), vertices, name)
    return lines


def _read_plain_lines(geometries: Sequence[bytes | None], with_z: bool) -> Lines:
    sizes = np.array([len(wkb) if wkb else 0 for wkb in geometries], np.int64)
    data = b"".join(filter(None, geometries)) + bytes(32)
    octets, words, doubles = (_at_any_byte(data, dtype) for dtype in ("u1", "<u4", "<f8"))

    feature, starts = np.flatnonzero(sizes), offsets_of(sizes)
    at = starts[feature]
    is_multi = (_types(words[at + 1])[0] == _MULTILINE) & (octets[at] == 1)
    left = np.where(is_multi, words[at + 5], 1).astype(np.int64)
    if (left > _MANY_PARTS).any():
        raise _NotPlainLines  # each part is a round below
    at = at + _HEADER * is_multi
    parts = [(feature[:0], at[:0])]
    while len(feature := feature[left > 0]):
        at, left = at[left > 0], left[left > 0] - 1
        parts.append((feature, at))
        kind, _, dimensions = _types(words[at + 1])
        after = at + _HEADER + 8 * dimensions * words[at + 5]
        if ((kind != _LINE) | (octets[at] != 1) | (after > starts[feature + 1])).any():
            raise _NotPlainLines
        at = after

    feature, at = (np.concatenate(column) for column in zip(*parts))
    order = np.argsort(at)
    feature, at = feature[order], at[order]
    _, has_z, dimensions = _types(words[at + 1])
    counts = words[at + 5].astype(np.int64)
    if not counts.all():
        feature, at, has_z, dimensions, counts = (
            column[counts > 0] for column in (feature, at, has_z, dimensions, counts)
        )
    vertex = ranges(np.zeros_like(counts), counts) * np.repeat(8 * dimensions, counts)
    vertex += np.repeat(at + _HEADER, counts)
    z = None
    if with_z and has_z.any():
        z = np.nan_to_num(np.where(np.repeat(has_z, counts), doubles[vertex + 16], 0.0))
    xy = np.column_stack([doubles[vertex], doubles[vertex + 8]])
    return Lines(xy, offsets_of(counts), feature, z)


def _at_any_byte(data: bytes, dtype: str) -> np.ndarray:
    """A view in which an index is a byte offset, whatever its alignment."""
    return np.ndarray(len(data) - 7, dtype, data, strides=(1,))


def _types(codes: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The kind, whether there is a height, and the numbers to a vertex. Heights are marked by
    ISO's thousands or by the older high bit."""
    thousands, kind = np.divmod((codes & 0x7FFFFFFF).astype(np.int64), 1000)
    has_z = (thousands & 1).astype(bool) | (codes >> 31).astype(bool)
    return np.where(thousands < 4, kind, 0), has_z, 2 + has_z + (thousands >> 1 & 1)


def plain_parts(wkb: bytes, name: str) -> list[tuple[WkbKind, bytes]]:
    """A geometry's points, lines and polygons, each as little-endian WKB with no curves or
    measures. Empty parts are dropped, and every vertex and control point is kept exactly. `name` is
    the layer's."""
    try:
        return list(_GeometryParser(wkb, name).parts(0))
    except (struct.error, ValueError, IndexError):
        raise NotWellKnown from None


class _GeometryParser:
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
                yield WkbKind.POLYGON, _polygon_wkb(rings)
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
            line.append(arc_points(*rows[first : first + 3])[1:])
            self._made += len(line[-1])
            things = tr("vertices in one feature's curves")
            limits.at_most(limits.MOST_SHAPE_VERTICES, self._made, things, self._name)
        return np.concatenate([*line, points[first + 3 :]])

    def _header(self) -> int:
        """Read a geometry's header and return its kind. Heights and measures are marked by ISO's
        thousands or by the older high bits."""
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


def _polygon_wkb(rings: Sequence[np.ndarray]) -> bytes:
    head = _head(WkbKind.POLYGON, rings[0]) + struct.pack("<I", len(rings))
    return head + b"".join(map(_counted, rings))


def _head(kind: WkbKind, points: np.ndarray) -> bytes:
    return struct.pack("<BI", 1, kind + 1000 * (points.shape[1] - 2))


def _counted(points: np.ndarray) -> bytes:
    return struct.pack("<I", len(points)) + points.astype("<f8", copy=False).tobytes()
