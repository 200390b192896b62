"""Circular arcs as lines of short straight pieces.

QGIS's own straightening drops the middle point of an arc, where another road may join.
"""

from __future__ import annotations

import math

import numpy as np

_STEP = math.radians(0.5)
"""The angle of each straight piece. They are short of their arc by 3 mm in a kilometre."""


def arc_points(start: list[float], middle: list[float], end: list[float]) -> np.ndarray:
    """Points along the circle through these three. Drawn the other way, it gives the same."""
    if end < start:
        return arc_points(end, middle, start)[::-1]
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
