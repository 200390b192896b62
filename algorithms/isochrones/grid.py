"""A grid of square cells on the ground, as fine as the areas on it need."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..network.antimeridian import Wrap
from ..network.ground import least_scales
from ..network.network import Network
from ..queries.service_area import Area

MOST_CELLS = 16_000_000
_REFINED_CELLS = 4_000_000
BRIDGED_MARGINS = 3
"""The radius, in margins, of the circle that must fit between roads for land to count as open."""


@dataclass(frozen=True)
class Plane:
    """A plane in metres around a point. The map from the layer's coordinates is affine, so that
    straight lines stay straight and a polygon that is valid here is valid there."""

    origin: np.ndarray
    frame: np.ndarray
    wrap: Wrap

    @classmethod
    def at(cls, network: Network, xy: np.ndarray) -> Plane:
        return cls(xy, network.ground.frames(xy[None])[0], network.links.wrap)

    def metres(self, xy: np.ndarray) -> np.ndarray:
        x, y = (self.wrap.around(xy, self.origin[0]) - self.origin).T
        return np.column_stack([x * self.frame[0, 0] + y * self.frame[0, 1], y * self.frame[1, 1]])

    def coordinates(self, metres: np.ndarray) -> np.ndarray:
        """The layer's coordinates of these points. They run on past the antimeridian."""
        y = metres[:, 1] / self.frame[1, 1]
        x = (metres[:, 0] - y * self.frame[0, 1]) / self.frame[0, 0]
        return np.column_stack([x, y]) + self.origin


@dataclass(frozen=True)
class Footprint:
    """Where an area lies on a plane, and how finely it should be drawn."""

    box_m: np.ndarray
    """The lowest and the highest corner."""
    cell_m: float
    margin_m: float
    """How far the area reaches into open land."""

    @classmethod
    def of(cls, network: Network, plane: Plane, area: Area, first_break: float) -> Footprint:
        shapes = network.shapes(area.arc, area.enter, area.leave)
        metres = plane.metres(shapes.xy)
        box_m = _box(metres)
        width_m = max(float((box_m[1] - box_m[0]).max()), 10.0)
        # 4 m for an area 1 km wide, and 16 m for one of 16 km.
        usual_m = math.sqrt(0.016 * width_m)
        block_m = float(np.median(network.length_m[area.arc >> 1]))
        margin_m = max(5 * usual_m, min(0.4 * block_m, width_m / 8))
        inner = metres[
            shapes.offsets[:-1][area.cost_from <= max(first_break, area.cost_from.min())]
        ]
        # The first band needs the finest cells, and more so if a fast road makes it long and thin.
        inner_m = math.sqrt(np.ptp(np.percentile(inner, [2, 98], axis=0), axis=0).prod())
        affordable_m = math.sqrt((box_m[1] - box_m[0]).prod() / _REFINED_CELLS)
        cell_m = min(usual_m, max(inner_m / 300, affordable_m))
        return cls(box_m, max(cell_m, margin_m / 16), margin_m)

    def rough(self) -> Footprint:
        return replace(self, cell_m=self.margin_m / 3)

    @classmethod
    def around(cls, parts: Sequence[Footprint]) -> Footprint:
        margin_m = float(np.median([part.margin_m for part in parts]))
        cell_m = float(np.median([part.cell_m for part in parts]))
        return cls(_box(np.concatenate([part.box_m for part in parts])), cell_m, margin_m)


def neighbourhoods(footprints: Sequence[Footprint]) -> list[list[int]]:
    """Groups that can be drawn apart, as their grids do not meet."""
    groups = [[index] for index in range(len(footprints))]
    while True:
        boxes = np.array([Grid.box_m(Footprint.around([footprints[i] for i in g])) for g in groups])
        group = np.arange(len(groups))
        for low, high in boxes:
            meets = ((boxes[:, 0] <= high) & (boxes[:, 1] >= low)).all(axis=1)
            group[np.isin(group, group[meets])] = group[meets].min()
        united: dict[int, list[int]] = {}
        for number, members in zip(group.tolist(), groups):
            united.setdefault(number, []).extend(members)
        if len(united) == len(groups):
            return [sorted(members) for members in groups]
        groups = list(united.values())


@dataclass(frozen=True)
class Grid:
    """Square cells on a plane. Positions are (column, row), and whole at the corners of cells."""

    plane: Plane
    low_m: np.ndarray
    cell_m: float
    shape: tuple[int, int]
    margin: float
    """How far an area reaches into open land, in cells."""

    @staticmethod
    def box_m(footprint: Footprint) -> np.ndarray:
        padding_m = (BRIDGED_MARGINS + 2) * footprint.margin_m
        return footprint.box_m + np.array([[-padding_m], [padding_m]])

    @classmethod
    def over(cls, plane: Plane, footprint: Footprint) -> Grid:
        low_m, high_m = cls.box_m(footprint)
        cell_m = max(footprint.cell_m, math.sqrt((high_m - low_m).prod() / MOST_CELLS))
        columns, rows = (np.ceil((high_m - low_m) / cell_m).astype(int) + 8).tolist()
        margin = max(footprint.margin_m / cell_m, 1.0)
        return cls(plane, low_m - 4 * cell_m, cell_m, (rows, columns), margin)

    def positions(self, xy: np.ndarray) -> np.ndarray:
        return (self.plane.metres(xy) - self.low_m) / self.cell_m

    def coordinates(self, positions: np.ndarray) -> np.ndarray:
        return self.plane.coordinates(positions * self.cell_m + self.low_m)

    def links(self, network: Network) -> np.ndarray:
        """The links that may cross it."""
        half = np.array([self.shape[::-1]]) / 2
        radius_m = np.hypot(*half.T) * self.cell_m
        scales = least_scales(self.plane.frame[None])
        copies = network.links.wrap.copies(self.coordinates(half))
        found = [network.links.index.within(copy, scales, radius_m)[1] for copy in copies]
        return np.unique(np.concatenate(found))


def _box(xy: np.ndarray) -> np.ndarray:
    return np.array([[column.min() for column in xy.T], [column.max() for column in xy.T]])
