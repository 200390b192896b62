"""The area between two routes (Lombard and Church, 1993; thesis 5.2).

They take the area between each route and an axis, and then the difference. So where two routes
cross, what lies on one side counts against what lies on the other.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import equal_rows
from ..queries.route import Driven, Route
from ..turns.turns import Turns


def area_dissimilarity(turns: Turns, routes: Sequence[Route]) -> np.ndarray:
    """The area between every two routes, in square metres. They must have the same ends.

    In place of an axis, take the area that a line from the start sweeps as it follows the route.
    As a vector in space that needs no projection, and the difference is the same.
    """
    network, driven = turns.network, Driven(turns, routes)
    piece = equal_rows(driven.arc, driven.enter, driven.leave)
    first = np.unique(piece, return_index=True)[1]
    shapes = network.shapes(driven.arc[first], driven.enter[first], driven.leave[first])
    starts, ends = shapes.offsets[:-1], shapes.offsets[1:] - 1
    points = network.ground.geocentric(shapes.xy)
    points -= points[starts[piece[0]]]

    so_far = np.cumsum(np.cross(np.roll(points, 1, axis=0), points), axis=0)
    swept = (so_far[ends] - so_far[starts])[piece]
    at = driven.turns_at  # lines that are joined need not touch
    swept[at] += np.cross(points[ends[piece[at - 1]]], points[starts[piece[at]]])
    area = np.column_stack([driven.total(axis) for axis in swept.T]) / 2
    return np.linalg.norm(area[:, None] - area, axis=2)
