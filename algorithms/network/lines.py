"""Polylines as flat arrays, and finding the ones near given points."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..arrays import least_per_group, members, mix, offsets_of, owners, ranges
from .antimeridian import Wrap
from .boxes import BoxIndex
from .ground import in_metres, least_scales


class Near(NamedTuple):
    """Pairs of a query point and a segment, with the segment's nearest point to it."""

    point: np.ndarray
    line: np.ndarray
    vertex: np.ndarray
    """The segment runs from this vertex to the next."""
    share: np.ndarray
    """How far along the segment the nearest point lies, from 0 to 1."""
    distance_m: np.ndarray

    @classmethod
    def of(cls, batches: list[Near]) -> Near:
        return cls(*map(np.concatenate, zip(*batches)))

    def take(self, rows: np.ndarray) -> Near:
        return Near(*(column[rows] for column in self))


@dataclass(frozen=True, eq=False)
class Lines:
    """Line i has the vertices `xy[offsets[i]:offsets[i + 1]]`, two or more, from `feature[i]`."""

    xy: np.ndarray
    offsets: np.ndarray
    feature: np.ndarray
    z: np.ndarray | None = None
    wrap: Wrap = field(default_factory=Wrap)

    def __len__(self) -> int:
        return len(self.feature)

    @property
    def counts(self) -> np.ndarray:
        return np.diff(self.offsets)

    @property
    def end_vertices(self) -> np.ndarray:
        """The first and last vertex of each line, as (n, 2)."""
        return np.column_stack([self.offsets[:-1], self.offsets[1:] - 1])

    @property
    def positions(self) -> np.ndarray:
        """How many vertices of its line come before each vertex."""
        return np.arange(len(self.xy)) - np.repeat(self.offsets[:-1], self.counts)

    def shape_hashes(self) -> np.ndarray:
        """A hash of each line's vertices as drawn, and one of them backwards, as (n, 2)."""
        ahead = self.positions
        back = np.repeat(self.counts - 1, self.counts) - ahead
        return np.column_stack(
            [np.add.reduceat(mix(*self.xy.T, order), self.offsets[:-1]) for order in (ahead, back)]
        )

    def line_of(self, vertices: np.ndarray) -> np.ndarray:
        return self.offsets.searchsorted(vertices, "right") - 1

    def points(self, line: int) -> np.ndarray:
        return self.xy[self.offsets[line] : self.offsets[line + 1]]

    def take(self, lines: np.ndarray) -> Lines:
        vertices = members(self.offsets, lines)[1]
        z = None if self.z is None else self.z[vertices]
        offsets = offsets_of(self.counts[lines])
        return Lines(self.xy[vertices], offsets, self.feature[lines], z, self.wrap)

    def laid_out(self) -> Lines:
        """The same lines, none of which jumps across the map at the antimeridian."""
        return replace(self, xy=self.wrap.laid_out(self.xy, self.offsets))

    def joined(self, groups: np.ndarray) -> Lines:
        """One line from lines `groups[i]` up to `groups[i + 1]`, as a route from its arcs. It does
        not repeat the vertex where two meet, and runs on past the antimeridian."""
        offsets = self.offsets[groups]
        xy = self.wrap.unbroken(self.xy, offsets)
        joints = np.delete(self.offsets, groups)
        repeated = joints[(xy[joints] == xy[joints - 1]).all(axis=1)]
        keep = np.ones(len(xy), bool)
        keep[repeated] = False
        offsets = offsets - repeated.searchsorted(offsets)
        return Lines(xy.compress(keep, axis=0), offsets, np.arange(len(groups) - 1), wrap=self.wrap)

    @cached_property
    def index(self) -> BoxIndex:
        starts = self.offsets[:-1]
        return BoxIndex(np.minimum.reduceat(self.xy, starts), np.maximum.reduceat(self.xy, starts))

    def near(self, xy: np.ndarray, frames: np.ndarray, radius_m: np.ndarray | float) -> Near:
        """Every segment within the radius of each point. `frames` are `Ground.frames(xy)`."""
        radius_m = np.broadcast_to(radius_m, len(xy))
        found = [self._near(copy, frames, radius_m) for copy in self.wrap.copies(xy)]
        return found[0] if len(found) == 1 else Near.of(found)

    def _near(self, xy: np.ndarray, frames: np.ndarray, radius_m: np.ndarray) -> Near:
        point, line = self.index.within(xy, least_scales(frames), radius_m * (1 + 1e-9))
        starts = self.offsets[line]
        counts = self.offsets[line + 1] - starts - 1
        pair, vertex = owners(counts), ranges(starts, counts)
        point, line = point[pair], line[pair]

        frames = frames[point]
        to_start = in_metres(frames, self.xy[vertex] - xy[point])
        along = in_metres(frames, self.xy[vertex + 1] - self.xy[vertex])
        squared = np.maximum(np.einsum("ij,ij->i", along, along), 1e-300)
        share = np.clip(-np.einsum("ij,ij->i", to_start, along) / squared, 0, 1)
        distance_m = np.hypot(*(to_start + share[:, None] * along).T)
        return Near(point, line, vertex, share, distance_m).take(distance_m <= radius_m[point])

    def nearest(self, xy: np.ndarray, frames: np.ndarray, usable: np.ndarray) -> Near:
        """For each point, in order, the nearest segment of a `usable` line (a mask, not empty)."""
        gap_m = np.zeros(len(xy))
        margin_m = 25.0
        waiting = np.arange(len(xy))
        found = []
        while True:
            near = self.near(xy[waiting], frames[waiting], gap_m[waiting] + margin_m)
            near = near.take(usable[near.line])
            # Equally near lines go by their number, which does not depend on the index.
            near = near.take(np.argsort(near.vertex, kind="stable"))
            near = near.take(least_per_group(near.point, near.distance_m))
            found.append(near._replace(point=waiting[near.point]))
            waiting = np.delete(waiting, near.point)
            if not len(waiting):
                near = Near.of(found)
                return near.take(np.argsort(near.point))
            if len(found) == 1:
                scales, copies = least_scales(frames[waiting]), self.wrap.copies(xy[waiting])
                gap_m[waiting] = np.min([self.index.gaps(copy, scales) for copy in copies], axis=0)
            margin_m *= 3


def repeated_vertices(lines: Lines) -> np.ndarray:
    """A hash of feature and position for each vertex that is drawn twice in a row."""
    x, y = lines.xy.T
    again = 1 + np.flatnonzero((x[1:] == x[:-1]) & (y[1:] == y[:-1]))
    line = lines.line_of(again)
    inner = again != lines.offsets[line]
    return mix(lines.feature[line[inner]], x[again[inner]], y[again[inner]])


def tidy(lines: Lines) -> Lines:
    """Drop lines with a coordinate that is not a number, and repeated vertices.

    A line of zero length keeps two vertices: between node ids, levels or heights it is a link.
    """
    usable = lines.counts >= 2
    finite = np.isfinite(lines.xy)
    if not finite.all():
        usable[owners(lines.counts)[~finite.all(axis=1)]] = False
    if not usable.all():
        lines = lines.take(np.flatnonzero(usable))
    if not len(lines):
        return lines

    x, y = lines.xy.T
    keep = np.ones(len(x), bool)
    keep[1:] = (x[1:] != x[:-1]) | (y[1:] != y[:-1])
    if lines.z is not None:
        keep[1:] |= lines.z[1:] != lines.z[:-1]
    keep[lines.offsets[:-1]] = True
    if keep.all():
        return lines
    counts = np.add.reduceat(keep, lines.offsets[:-1], dtype=np.int64)
    keep[lines.offsets[1:][counts == 1] - 1] = True
    z = None if lines.z is None else lines.z[keep]
    return Lines(lines.xy[keep], offsets_of(np.maximum(counts, 2)), lines.feature, z, lines.wrap)
