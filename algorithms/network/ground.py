"""Metres on the ground from a layer's coordinates."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Callable

import numpy as np


@dataclass(frozen=True)
class Ground:
    """How a layer's coordinates lie on the ellipsoid, or on a plane if `to_radians` is None.

    Lines stay straight in the layer's coordinates, as the user sees them. Lengths come from
    `geocentric` and `distance`; nearness and angles come from the local `frames`.
    """

    to_radians: Callable[[np.ndarray], np.ndarray] | None = None
    """From (n, 2) coordinates to longitude and latitude; not finite where that fails."""
    unit_m: float = 1.0
    """The length of one coordinate unit: exact on a plane, else only its order of size."""
    semi_major_m: float = 6378137.0
    flattening: float = 1 / 298.257223563

    @cached_property
    def period(self) -> float:
        """The step in x that goes once round the planet, or 0 where none does at every latitude.

        It is found by trying, since no property of a CRS tells a cylindrical projection.
        """
        if self.to_radians is None:
            return 0.0
        step = 1e6 / self.unit_m
        (west, _), (east, _) = self.to_radians(np.array([[0.0, 0.0], [step, 0.0]]))
        angle = abs((east - west + math.pi) % math.tau - math.pi)
        if not angle > 0:
            return 0.0
        period = round(float(step * math.tau / angle), 6)
        probes = np.array([[-0.45 * period, 0.0], [-0.55 * period, 5 * step]])
        gaps = self.geocentric(probes) - self.geocentric(probes + np.array([period, 0]))
        return period if (np.abs(gaps) < 0.001).all() else 0.0

    def geocentric(self, xy: np.ndarray) -> np.ndarray:
        """Points in space, in metres from the planet's centre."""
        if self.to_radians is None:
            return np.column_stack([xy * self.unit_m, np.zeros(len(xy))])
        lon, lat = self.to_radians(xy).T
        squared = self.flattening * (2 - self.flattening)
        with np.errstate(invalid="ignore"):
            sin_lat = np.sin(lat)
            normal = self.semi_major_m / np.sqrt(1 - squared * sin_lat**2)
            ring = normal * np.cos(lat)
            return np.column_stack(
                [ring * np.cos(lon), ring * np.sin(lon), normal * (1 - squared) * sin_lat]
            )

    def distance(self, a: np.ndarray, b: np.ndarray) -> np.ndarray:
        """Metres along the surface between geocentric points."""
        gap = a - b
        chord = np.sqrt(np.einsum("ij,ij->i", gap, gap))
        if self.to_radians is not None:
            # Below a kilometre, chord and arc differ by less than a part in a billion.
            long = np.flatnonzero(chord > 1000)
            diameter = 2 * self.semi_major_m * (1 - self.flattening / 3)
            chord[long] = diameter * np.arcsin(np.minimum(chord[long] / diameter, 1))
        return chord

    def covers(self, xy: np.ndarray) -> np.ndarray:
        """Whether each point is a place from which distances can be measured."""
        with np.errstate(invalid="ignore"):
            return np.isfinite(xy).all(axis=1) & (least_scales(self.frames(xy)) > 0).all(axis=1)

    def between(self, a: np.ndarray, b: np.ndarray) -> np.ndarray:
        """Metres between points given in the layer's coordinates."""
        return self.distance(self.geocentric(a), self.geocentric(b))

    def frames(self, xy: np.ndarray) -> np.ndarray:
        """For each point a 2 × 2 matrix that turns a small step in coordinates into metres.

        The first axis follows the layer's x axis and the second lies to its left, so angles are
        true even where the projection is not conformal.
        """
        frames = np.zeros((len(xy), 2, 2))
        if self.to_radians is None:
            frames[:, 0, 0] = frames[:, 1, 1] = self.unit_m
            return frames
        step = 1 / self.unit_m
        here = self.geocentric(xy)
        # Longitudes end at 360, so from there the step goes west.
        at_end = (xy[:, :1] <= self.period) & (xy[:, :1] + step > self.period) & (self.period > 0)
        along_x, along_y = (
            (self.geocentric(xy + axis * size) - here) / size
            for axis, size in zip(np.eye(2), (np.where(at_end, -step, step), step))
        )
        scale = np.maximum(np.linalg.norm(along_x, axis=1), 1e-12)
        normal = np.cross(along_x, along_y)
        frames[:, 0, 0] = scale
        frames[:, 0, 1] = np.einsum("ij,ij->i", along_x, along_y) / scale
        frames[:, 1, 1] = np.copysign(
            np.linalg.norm(normal, axis=1) / scale, np.einsum("ij,ij->i", normal, here)
        )
        return frames


def in_metres(frames: np.ndarray, steps: np.ndarray) -> np.ndarray:
    """Apply each frame to its step."""
    return frames[:, :, 0] * steps[:, :1] + frames[:, :, 1] * steps[:, 1:]


def least_scales(frames: np.ndarray) -> np.ndarray:
    """Metres for a unit along each axis, lowered where the axes are not at right angles so that
    the hypotenuse of a scaled step never exceeds the step's true length."""
    scales = np.hypot(frames[:, 0], frames[:, 1])
    skew = np.abs(frames[:, 0, 1]) / np.maximum(scales[:, 1], 1e-300)
    return scales * np.sqrt(1 - skew)[:, None]
