"""Joining line ends to what they touch, where node ids do not say what they join."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import equal_rows, least_per_group, mix, run_starts
from ..progress import Progress
from .ground import Ground, in_metres
from .joining import MAX_JUNCTION_LINKS, CrowdedJunction
from .lines import Lines, Near
from .tolerance import insert_vertices

TOUCHING_M = 0.01
_SAME_POINT_M = 2e-5
_PARTED_M = 1e-3
"""An importer sets what must not connect further apart than _SAME_POINT_M, and less than this."""
_MOST_SAG_M = 0.25
_ENDS_AT_ONCE = 10_000


def near_ends(
    lines: Lines, ground: Ground, ends: np.ndarray, radius_m: float, progress: Progress
) -> Near:
    """The segments within the radius of these vertices, which `point` holds."""
    place, batches = equal_rows(*lines.xy[ends].T), []
    if (meeting := np.bincount(place)).max() > MAX_JUNCTION_LINKS:
        raise CrowdedJunction(lines.xy[ends[place == meeting.argmax()][0]], int(meeting.max()))
    for batch in np.array_split(ends, len(ends) // _ENDS_AT_ONCE + 1):
        progress.check()
        near = lines.near(lines.xy[batch], ground.frames(lines.xy[batch]), radius_m)
        batches.append(near._replace(point=batch[near.point]))
    return Near.of(batches)


def touches(
    lines: Lines, ground: Ground, ends: np.ndarray, within_m: float, progress: Progress
) -> Near:
    """Where each end touches a line, other than its own just there. `share` is 0 at a vertex.

    QGIS snaps to a segment as it is straight on the screen, which in another CRS than the layer's
    is slightly bent, so a long segment reaches a little further.
    """
    near = near_ends(lines, ground, ends, _MOST_SAG_M, progress)
    near = near.take((near.vertex != near.point) & (near.vertex + 1 != near.point))
    frames = ground.frames(lines.xy[near.point])
    before, after = (
        in_metres(frames, lines.wrap.shortest(lines.xy[vertex] - lines.xy[near.point]))
        for vertex in (near.vertex, near.vertex + 1)
    )
    before_m, after_m = np.hypot(*before.T), np.hypot(*after.T)
    corner_m = np.minimum(before_m, after_m)
    at_corner = corner_m <= TOUCHING_M
    near = near._replace(
        vertex=near.vertex + (at_corner & (after_m < before_m)),
        share=np.where(at_corner, 0, near.share),
        distance_m=np.where(at_corner, corner_m, near.distance_m),
    )
    sag_m = 3 * before_m * after_m / ground.semi_major_m * (ground.to_radians is not None)
    fits = (near.distance_m <= within_m + sag_m) & (at_corner | (near.share % 1 > 0))
    is_own = (near.line == lines.line_of(near.point)) & (np.abs(near.vertex - near.point) < 2)
    return near.take(fits & ~(is_own & at_corner))


def without_parted(near: Near, drawn: np.ndarray) -> Near:
    """The touches, less those on a vertex that an importer has set just aside. The `drawn` ends
    keep such a touch if they have no better one."""
    is_exact = near.distance_m <= _SAME_POINT_M
    is_parted = (near.share == 0) & ~is_exact & (near.distance_m < _PARTED_M)
    return near.take(~is_parted | np.isin(near.point, np.setdiff1d(drawn, near.point[is_exact])))


def join_touching(
    lines: Lines,
    cluster: np.ndarray,
    near: Near,
    seekers: np.ndarray,
    road: np.ndarray,
    joins_all: bool,
) -> tuple[Lines, np.ndarray]:
    """The lines, with a new vertex where an end meets a segment, and each vertex's cluster.

    `seekers` that touch each other are joined, and together join one thing more: the nearest, so
    that a bridge stays off the road below. Lines with one `road` label are drawn on each other, and
    are one thing. With `joins_all`, so is all that an end lies right on.
    """
    mutual = (near.share == 0) & np.isin(near.vertex, seekers)
    cluster = united(cluster, cluster[near.point[mutual]], cluster[near.vertex[mutual]])
    near = near.take(~mutual)
    if not len(near.point):
        return lines, cluster
    group, met = cluster[near.point], np.where(near.share == 0, cluster[near.vertex], -1)
    # Of two junctions on one point, the smaller is the one that lacks a line.
    size = np.where(met >= 0, np.bincount(cluster + 1)[met + 1], len(cluster))
    steps = np.rint(near.distance_m / _SAME_POINT_M)
    order = np.lexsort((near.line, size, steps, met < 0, group))
    best = np.zeros(len(group), np.int64)
    starts = run_starts(group[order])
    best[order] = order[starts][np.cumsum(starts) - 1]
    chosen = (near.point == near.point[best]) & (road[near.line] == road[near.line[best]])
    chosen = (chosen & (met == met[best])) | (joins_all & (steps == 0))
    near = near.take(chosen & (met != group))
    meeting = equal_rows(near.point, near.line, near.vertex * joins_all)
    near = near.take(least_per_group(meeting, near.distance_m))
    if not len(near.point):
        return lines, cluster

    inner = np.unique(near.vertex[(near.share == 0) & (cluster[near.vertex] < 0)])
    cluster = cluster.copy()
    cluster[inner] = cluster.max() + 1 + np.arange(len(inner))
    fresh, xy = cluster.max() + 1, lines.xy[near.point]
    lines, cluster, pairs = insert_vertices(lines, cluster, near)
    # A new vertex goes right on the end, so that lines drawn on each other stay so.
    new, spots = np.flatnonzero(cluster >= fresh), np.zeros((len(pairs), 2))
    spots[pairs[near.share > 0, 1] - fresh] = xy[near.share > 0]
    moved = lines.xy.copy()
    moved[new] = lines.wrap.around(spots[cluster[new] - fresh], moved[new, 0])
    return replace(lines, xy=moved), united(cluster, *pairs.T)


def shared_points(xy: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The points that are equal to another, and a label for each that the equal ones share."""
    # Most points are alone, which a table of hashes shows far sooner than sorting does.
    bits = min(len(xy).bit_length() + 2, 26)
    slot = (mix(xy[:, 0] + np.pi * xy[:, 1]) >> np.uint64(64 - bits)).astype(np.int64)
    last = np.empty(1 << bits, np.int32)
    last[slot] = number = np.arange(len(xy), dtype=np.int32)
    again = last[slot] != number
    again[last[slot[again]]] = True
    points = np.flatnonzero(again)
    label = equal_rows(*xy[points].T)
    shared = np.bincount(label)[label] > 1
    return points[shared], label[shared]


def united(labels: np.ndarray, one: np.ndarray, other: np.ndarray) -> np.ndarray:
    """The labels, with each pair made one under the lowest. -1 stays."""
    if (one == other).all():
        return labels
    leader = np.append(np.arange(labels.max() + 1), -1)
    while (leader[one] != leader[other]).any():
        a, b = leader[one], leader[other]
        np.minimum.at(leader, np.maximum(a, b), np.minimum(a, b))
        while (leader[leader] != leader).any():
            leader = leader[leader]
    return leader[labels]
