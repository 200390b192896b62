"""The shapes of parts of lines, as they are driven."""

from __future__ import annotations

import numpy as np

from ..arrays import members, offsets_of
from .lines import Lines


def parts_of(
    lines: Lines, along_m: np.ndarray, arcs: np.ndarray, enter: np.ndarray, leave: np.ndarray
) -> Lines:
    """Each arc between two fractions of its length, in driving order. `along_m` has each vertex's
    distance from the start of its line."""
    link, backwards = arcs >> 1, (arcs & 1).astype(bool)
    first, last = lines.offsets[link], lines.offsets[link + 1] - 1

    # Of a part, keep one vertex beyond each cut, and then move that to the cut.
    part = np.flatnonzero((enter > 0) | (leave < 1))
    fractions = np.array([enter[part], leave[part]])
    fractions = np.where(backwards[part], 1 - fractions[::-1], fractions)
    low_m, high_m = fractions * along_m[last[part]]
    owner, vertex = members(lines.offsets, link[part])
    before = np.bincount(owner[along_m[vertex] <= low_m[owner]], minlength=len(part))
    beyond = np.bincount(owner[along_m[vertex] >= high_m[owner]], minlength=len(part))
    first[part] = np.minimum(first[part] + before - 1, last[part] - 1)
    last[part] = np.maximum(last[part] - beyond + 1, first[part] + 1)

    counts = last - first + 1
    offsets = offsets_of(counts)
    step = np.repeat(1 - 2 * backwards, counts)
    step[offsets[:-1]] = np.where(backwards, last, first)
    step[offsets[1:-1]] -= np.where(backwards, first, last)[:-1]
    xy = lines.xy.take(np.cumsum(step), axis=0)
    ends = np.array([offsets[part], offsets[part + 1] - 1])
    low_at, high_at = np.where(backwards[part], ends[::-1], ends)
    xy[low_at] = _between(lines.xy, along_m, first[part], low_m)
    xy[high_at] = _between(lines.xy, along_m, last[part] - 1, high_m)
    return Lines(xy, offsets, link, wrap=lines.wrap)


def _between(xy: np.ndarray, along: np.ndarray, vertex: np.ndarray, at_m: np.ndarray) -> np.ndarray:
    """The points at these distances along their lines, on the segments after the vertices."""
    share = (at_m - along[vertex]) / np.maximum(along[vertex + 1] - along[vertex], 1e-300)
    share = share[:, None]
    return np.where(share < 1, xy[vertex] + share * (xy[vertex + 1] - xy[vertex]), xy[vertex + 1])
