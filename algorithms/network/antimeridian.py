"""Maps whose left and right edges are one meridian: degrees, Mercator and their kin.

A network keeps the layer's own coordinates, from -180 to 180 or from 0 to 360. Only a line that
crosses the edge changes: it runs on past it, as from 179.9 to 180.1, so that within a line all
arithmetic is that of a plane. Between lines, x counts modulo the period.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import owners
from .ground import Ground

_ON_THE_EDGE_M = 0.005
"""Mercator's edge is no round number, and files give it to the centimetre."""


@dataclass(frozen=True)
class Wrap:
    """How a layer's x goes round the planet. By default it does not."""

    period: float = 0.0
    centre: float = 0.0
    """The middle of the layer's range of x."""
    spans_edge: bool = False
    """The layer is over half a period wide, so its two sides may be neighbours."""
    slack: float = 0.0
    """A vertex this near the edge is on it."""

    @classmethod
    def of(cls, ground: Ground, xy: np.ndarray) -> Wrap:
        period, x = ground.period, xy[:, 0]
        if not period or not len(x):
            return cls()
        west, east = float(x.min()), float(x.max())
        if max(-west, east) > period:  # no longitudes: left as they are, to be refused
            return cls()
        spans_edge = east - west > period / 2
        return cls(period, (west + east) / 2, spans_edge, _ON_THE_EDGE_M / ground.unit_m)

    def around(self, xy: np.ndarray, x: np.ndarray | float) -> np.ndarray:
        """The same points, each written within half a period of `x`."""
        if not self.period:
            return xy
        return self._moved(xy, np.rint((x - xy[:, 0]) / self.period))

    def on_map(self, xy: np.ndarray) -> np.ndarray:
        """The same points, written as the layer would write them."""
        return self.around(xy, self.centre)

    def shortest(self, steps: np.ndarray) -> np.ndarray:
        """Differences between points, the short way round."""
        return self.around(steps, 0.0)

    def copies(self, xy: np.ndarray) -> list[np.ndarray]:
        """The points in every spelling that may lie near the layer's lines."""
        xy = self.on_map(xy)
        if not self.spans_edge:
            return [xy]
        return [xy, self._moved(xy, -1.0), self._moved(xy, 1.0)]

    def overlaid(self, xy: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Rows and shifts that list every point, and those of the western half again a period to
        the east. Things that are neighbours across the edge are then neighbours on a plane."""
        again = np.flatnonzero((xy[:, 0] < self.centre) & self.spans_edge)
        shift = np.zeros((len(xy) + len(again), 2))
        shift[len(xy) :, 0] = self.period
        return np.concatenate([np.arange(len(xy)), again]), shift

    def canonical(self, xy: np.ndarray) -> np.ndarray:
        """Coordinates that are equal wherever the points are, as at 180 and -180."""
        if not self.spans_edge:
            return xy
        xy = self._moved(xy, -np.floor(xy[:, 0] / self.period + 0.5))
        return np.column_stack([xy[:, 0].round(9), xy[:, 1]])

    def unbroken(self, xy: np.ndarray, offsets: np.ndarray) -> np.ndarray:
        """Lines with no jump from edge to edge. Each starts on the map."""
        if not self.spans_edge:
            return xy
        xy = self.on_map(xy)
        return self._moved(xy, self._laps(xy, offsets))

    def laid_out(self, xy: np.ndarray, offsets: np.ndarray) -> np.ndarray:
        """Unbroken lines, each with its middle on the map, whichever way it is drawn."""
        if not self.spans_edge:
            return xy
        half = self.period / 2
        on_edge = np.abs(np.abs(xy[:, 0]) - half) <= self.slack
        xy = np.column_stack([np.where(on_edge, np.copysign(half, xy[:, 0]), xy[:, 0]), xy[:, 1]])
        laps = self._laps(xy, offsets)
        x = self._moved(xy, laps)[:, 0]
        west, east = (extreme.reduceat(x, offsets[:-1]) for extreme in (np.minimum, np.maximum))
        back = np.floor(((west + east) / 2 - self.centre) / self.period + 0.5)
        back += east - back * self.period > self.period  # a longitude ends at 360
        return self._moved(xy, laps - np.repeat(back, np.diff(offsets)))

    def _laps(self, xy: np.ndarray, offsets: np.ndarray) -> np.ndarray:
        """How many times its line has crossed the edge eastwards before each vertex."""
        laps = np.cumsum(np.rint(-np.diff(xy[:, 0], prepend=0) / self.period))
        return laps - laps[offsets[owners(np.diff(offsets))]]

    def _moved(self, xy: np.ndarray, laps: np.ndarray | float) -> np.ndarray:
        return np.column_stack([xy[:, 0] + laps * self.period, xy[:, 1]])
