"""The overlap of the routes' buffers (Akgün, Erkut and Batta, 2000; thesis 5.2).

Two streets a few metres apart share no arc, yet a hazardous load on either threatens the same
people. Areas are counted on a lattice of points, since cutting every pair of hundreds of
polygons would take minutes.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..arrays import equal_rows, members, offsets_of, owners, ranges
from ..multisets import Multisets, shared_weight
from ..network.ground import in_metres
from ..progress import Progress
from ..queries.route import Driven, Route
from ..turns.turns import Turns
from .measures import akgun_dissimilarity

_POINTS_PER_WIDTH = 4
_MOST_POINTS = 3_000_000
_SEGMENTS_AT_ONCE = 5000
# A lattice in line with a street would gain or lose a whole row of points along it.
_TILT = np.array([[math.cos(0.55), math.sin(0.55)], [-math.sin(0.55), math.cos(0.55)]])


def buffer_dissimilarity(
    turns: Turns, routes: Sequence[Route], width_m: float, progress: Progress
) -> np.ndarray:
    """The dissimilarity of every two routes, as Akgün's D with areas for costs. A buffer reaches
    `width_m` to each side of its route."""
    network, driven = turns.network, Driven(turns, routes)
    piece = equal_rows(driven.arc, driven.enter, driven.leave)
    first = np.unique(piece, return_index=True)[1]
    shapes = network.shapes(driven.arc[first], driven.enter[first], driven.leave[first])
    xy, counts = shapes.wrap.around(shapes.xy, shapes.xy[0, 0]), shapes.counts
    centre = xy.mean(axis=0, keepdims=True)
    total_area = (2 * width_m * driven.total(driven.length_m) + math.pi * width_m**2).sum()
    spacing_m = max(width_m / _POINTS_PER_WIDTH, math.sqrt(total_area / _MOST_POINTS))
    xy = (
        in_metres(network.ground.frames(shapes.wrap.on_map(centre)), xy - centre)
        @ _TILT
        / spacing_m
    )

    starts = ranges(shapes.offsets[:-1], counts - 1)
    segment, point = _points_near(xy[starts], xy[starts + 1], width_m / spacing_m, progress)
    point = np.unique(point, return_inverse=True)[1]
    points = int(point.max(initial=0)) + 1
    of_piece, point = np.divmod(np.unique(owners(counts - 1)[segment] * points + point), points)
    progress.report(0.6)

    row, at = members(offsets_of(np.bincount(of_piece, minlength=len(shapes))), piece)
    route, point = np.divmod(np.unique(driven.route[row] * points + point[at]), points)
    progress.report(0.8)
    buffers = Multisets(len(routes), route, point)
    shared = shared_weight(buffers, buffers, np.ones(points))
    return akgun_dissimilarity(shared, shared.diagonal())


def _points_near(
    start: np.ndarray, end: np.ndarray, radius: float, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """Pairs of a segment and a point with whole coordinates (as one number) within the radius."""
    longest = max(radius, 1.0)
    cuts = np.maximum(np.ceil(np.hypot(*(end - start).T) / longest), 1).astype(np.int64)
    segment = owners(cuts)
    step = ((end - start) / cuts[:, None])[segment]
    start = start[segment] + step * ranges(np.zeros_like(cuts), cuts)[:, None]
    reach = math.ceil(radius + longest / 2 + 0.5)
    stencil = np.mgrid[-reach : reach + 1, -reach : reach + 1].reshape(2, -1).T

    segments, points = [], []
    for first in range(0, len(segment), _SEGMENTS_AT_ONCE):
        progress.report(0.5 * first / len(segment))
        a, ab = (column[first : first + _SEGMENTS_AT_ONCE, None] for column in (start, step))
        lattice = np.rint(a + ab / 2) + stencil
        offset = lattice - a
        share = (offset * ab).sum(axis=2) / np.maximum((ab * ab).sum(axis=2), 1e-300)
        offset -= np.clip(share, 0, 1)[:, :, None] * ab
        row, column = np.nonzero((offset * offset).sum(axis=2) <= radius**2)
        x, y = lattice[row, column].astype(np.int64).T
        segments.append(segment[first + row])
        points.append((x << 32) + y)
    return np.concatenate(segments), np.concatenate(points)
