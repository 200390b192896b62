"""The links as they lie on the ground, vertex by vertex, for working out times."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from .....algorithms.arrays import owners, run_starts
from .....algorithms.network.lines import Lines
from ..network import LONGITUDES

_AXIS_M, _ECCENTRICITY_2 = 6_378_137.0, 0.00669438
"""Of WGS 84."""
_CELL_M = 250.0
_LEAST_ROUNDABOUT_TURNS = 0.2


class LinkGeometry:
    def __init__(self, lines: Lines, node: np.ndarray) -> None:
        self.lines = lines
        self.node = node
        """The extract's row for each vertex."""
        self.link = owners(lines.counts)
        self.ends = node[lines.end_vertices]

    @cached_property
    def steps(self) -> np.ndarray:
        """Metres east and north from the vertex before; zeros at the start of a link."""
        xy = self.lines.xy
        degrees = LONGITUDES.shortest(np.diff(xy, axis=0, prepend=xy[:1]))
        degrees[self.lines.offsets[:-1]] = 0
        latitude = np.radians(xy[:, 1] - degrees[:, 1] / 2)
        bulge = 1 - _ECCENTRICITY_2 * np.sin(latitude) ** 2
        radii = np.column_stack([np.cos(latitude), (1 - _ECCENTRICITY_2) / bulge])
        return np.radians(degrees) * radii * (_AXIS_M / np.sqrt(bulge))[:, None]

    @cached_property
    def step_m(self) -> np.ndarray:
        return np.hypot(*self.steps.T)

    @cached_property
    def length_m(self) -> np.ndarray:
        return self.per_link(self.step_m)

    @cached_property
    def along_m(self) -> np.ndarray:
        total = np.cumsum(self.step_m)
        return total - total[self.lines.offsets[:-1]][self.link]

    @cached_property
    def bend(self) -> np.ndarray:
        """Radians turned at each vertex, to the left; 0 at the ends of a link."""
        heading = np.arctan2(self.steps[:, 1], self.steps[:, 0])
        bend = (np.roll(heading, -1) - heading + np.pi) % (2 * np.pi) - np.pi
        return np.where((self.step_m > 0) & (np.roll(self.step_m, -1) > 0), bend, 0)

    def per_link(self, values: np.ndarray) -> np.ndarray:
        return np.add.reduceat(values, self.lines.offsets[:-1])

    def per_km2(self, counted: np.ndarray) -> np.ndarray:
        """Around each vertex, how densely the `counted` vertices lie."""
        lon, lat = np.radians(self.lines.xy).T * (_AXIS_M / _CELL_M)
        east = lon * np.cos(np.radians(np.round(self.lines.xy[:, 1])))
        row_length = 1 << 20
        key = np.floor(lat).astype(np.int64) * row_length + np.floor(east).astype(np.int64)
        keys = np.sort(key[counted])
        # Most vertices lie in the cell of the one before.
        is_new = run_starts(key)
        cells, cell = key[is_new], np.cumsum(is_new) - 1
        count = sum(
            keys.searchsorted(cells + row + 1, "right") - keys.searchsorted(cells + row - 1)
            for row in (-row_length, 0, row_length)
        )
        return np.asarray(count)[cell] / (3 * _CELL_M / 1000) ** 2

    def drives_on_left(self, roundabouts: np.ndarray) -> bool | None:
        """By the way round that these links go, as drawn. None if they are too few to tell."""
        turns = self.bend[roundabouts[self.link]].sum() / (2 * np.pi)
        return None if abs(turns) < _LEAST_ROUNDABOUT_TURNS else bool(turns < 0)
