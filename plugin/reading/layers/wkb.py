"""Lines from well-known binary, and back, without a Python step for each vertex."""

from __future__ import annotations

import struct
from collections.abc import Sequence

import numpy as np

from ....algorithms.arrays import offsets_of, ranges
from ....algorithms.network.lines import Lines
from ...formats import limits
from ...i18n import tr
from .curves import WkbKind, plain_parts

_LINE, _MULTILINE = 2, 5
_HEADER = 9  # byte order, type, and the number of points or parts
_MANY_PARTS = 1000


class _NotPlainLines(Exception):
    """A geometry is a curve or no line at all, or its bytes are not as most programs write them."""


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


def line_wkb(xy: np.ndarray) -> bytes:
    return struct.pack("<BII", 1, _LINE, len(xy)) + xy.astype("<f8", copy=False).tobytes()


def line_xy(wkb: bytes) -> np.ndarray:
    """Of one little-endian line with at least one vertex."""
    count = struct.unpack_from("<I", wkb, 5)[0]
    return np.frombuffer(wkb, "<f8", offset=_HEADER).reshape(count, -1)[:, :2]
