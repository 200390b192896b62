"""Joining line ends to the lines that they nearly touch."""

from __future__ import annotations

import numpy as np

from ..arrays import equal_rows, least_per_group, offsets_of
from ..errors import RoutingError
from ..progress import Progress
from .ground import Ground, in_metres
from .joining import Connect, Joining, Vertices
from .lines import Lines, Near
from .merging import Merger

_SAME_HEIGHT_M = 0.01
_MEETINGS_AT_ONCE = 8192
MOST_LINES_IN_REACH = 20
"""Of the average end. Beyond that a tolerance closes no gaps: it makes a knot of the network."""


class ToleranceTooWide(RoutingError):
    """Ends are in reach of more than MOST_LINES_IN_REACH lines."""


def close_gaps(
    lines: Lines, vertices: Vertices, joining: Joining, ground: Ground, progress: Progress
) -> tuple[Lines, np.ndarray, int]:
    """The lines, with a new vertex wherever an end meets a segment; each vertex's cluster; and the
    number of joins made.

    No vertex moves, so no line changes its shape or length, and crossing a gap costs nothing.
    """
    ends = lines.end_vertices.ravel()
    ends = np.sort(ends[np.unique(vertices.cluster[ends], return_index=True)[1]])  # one a cluster
    batches: list[Near] = []
    done, found, size = 0, 0, 4
    while done < len(ends):
        progress.report(0.6 * done / len(ends))
        batches.append(_meetings(lines, vertices, joining, ground, ends[done : done + size]))
        done, found = done + size, found + len(batches[-1].point)
        if found > MOST_LINES_IN_REACH * done + 10 * _MEETINGS_AT_ONCE:
            raise ToleranceTooWide
        # Batches grow only while their ends meet few lines, which bounds time and memory.
        if max(size, len(batches[-1].point)) < _MEETINGS_AT_ONCE:
            size *= 2
    meetings = Near.of(batches)
    meetings = meetings.take(np.argsort(meetings.distance_m, kind="stable"))
    lines, cluster, pairs = insert_vertices(lines, vertices.cluster, meetings)
    merger = Merger(lines, cluster, ground, joining.tolerance_m, progress.part(0.6, 0.7))
    return lines, *merger.merge(pairs, meetings.distance_m, progress.part(0.7, 1))


def _meetings(
    lines: Lines, vertices: Vertices, joining: Joining, ground: Ground, ends: np.ndarray
) -> Near:
    """For each end and each other line in reach, where they join. `point` is the end's vertex;
    `share` is 0 where they join at `vertex` itself."""
    frames = ground.frames(lines.xy[ends])
    near = lines.near(lines.xy[ends], frames, joining.tolerance_m)
    # Lines that are joined there already, its own among them, need no more.
    own = vertices.cluster[ends[near.point]]
    joined = (vertices.cluster[near.vertex] == own) | (vertices.cluster[near.vertex + 1] == own)
    pair = near.point * len(lines) + near.line
    near = near.take(~np.isin(pair, pair[joined]))

    options = []
    for vertex in (near.vertex, near.vertex + 1):
        step = lines.wrap.shortest(lines.xy[vertex] - lines.xy[ends[near.point]])
        gap = in_metres(frames[near.point], step)
        corner = Near(near.point, near.line, vertex, np.zeros(len(vertex)), np.hypot(*gap.T))
        joinable = vertices.cluster[vertex] >= 0
        options.append(corner.take(joinable & (corner.distance_m <= joining.tolerance_m)))
    if joining.connect != Connect.LINE_ENDS:
        options.append(near.take((near.share > 0) & (near.share < 1)))
    near = Near.of(options)
    near = near._replace(point=ends[near.point])

    following = near.vertex + (near.share > 0)
    if vertices.level is not None:
        level = vertices.level[near.point]
        fits = (vertices.level[near.vertex] == level) & (vertices.level[following] == level)
        near, following = near.take(fits), following[fits]
    if joining.connect == Connect.EQUAL_HEIGHT and lines.z is not None:
        height = lines.z[near.vertex] * (1 - near.share) + lines.z[following] * near.share
        near = near.take(np.abs(height - lines.z[near.point]) <= _SAME_HEIGHT_M)

    # A vertex in reach goes before any point between vertices.
    preference = near.distance_m + (near.share > 0) * 2 * joining.tolerance_m
    return near.take(least_per_group(near.point * len(lines) + near.line, preference))


def insert_vertices(
    lines: Lines, cluster: np.ndarray, meetings: Near
) -> tuple[Lines, np.ndarray, np.ndarray]:
    """Give each meeting inside a segment a vertex. Returns the meetings as pairs of clusters,
    the end's first."""
    inside = np.flatnonzero(meetings.share > 0)
    spot = equal_rows(meetings.vertex[inside], meetings.share[inside])
    fresh = cluster.max() + 1
    pairs = np.column_stack([cluster[meetings.point], cluster[meetings.vertex]])
    pairs[inside, 1] = fresh + spot

    first = np.unique(spot, return_index=True)[1]
    first = first[np.lexsort((meetings.share[inside[first]], meetings.vertex[inside[first]]))]
    new = meetings.take(inside[first])

    def interpolated(values: np.ndarray) -> np.ndarray:
        step = (values[new.vertex + 1] - values[new.vertex]).T * new.share
        return np.insert(values, new.vertex + 1, values[new.vertex] + step.T, axis=0)

    offsets = offsets_of(lines.counts + np.bincount(new.line, minlength=len(lines)))
    z = None if lines.z is None else interpolated(lines.z)
    lines = Lines(interpolated(lines.xy), offsets, lines.feature, z, lines.wrap)
    return lines, np.insert(cluster, new.vertex + 1, fresh + spot[first]), pairs
