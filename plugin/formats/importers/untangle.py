"""Moving vertices so that lines touch exactly where their junction ids say that they connect.

The routing tools join lines at shared vertices unless they are given the id fields. So that both
ways agree, links that share a junction must end on one point, and nothing else may share a point.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....algorithms.arrays import equal_rows, least_per_group, owners, run_starts
from ....algorithms.network.ids import Ids
from ....algorithms.network.lines import Lines, tidy
from ....algorithms.progress import Progress
from ...i18n import tr
from ...log import Log, some
from .network import BACKWARD, FORWARD, LONGITUDES, Links, in_degrees, rough_metre

_NUDGE_M = 1e-4


def untangle(links: Links, log: Log, progress: Progress) -> Links:
    """The same links, with vertices moved where the geometry would connect wrongly."""
    junction = Ids(links.nodes.ravel()).codes()
    lines = tidy(_meet(links, junction, log))
    progress.report(0.2)
    twin, backwards = _twins(lines, junction.reshape(-1, 2))
    progress.report(0.4)
    _warn_of_shared_lines(links, lines, twin, backwards, log)

    # Vertices with one identity belong together. Twins stay on one line: that is how the engine
    # knows that turning from one into the other is a U-turn.
    line, position = owners(lines.counts), lines.positions
    position = np.where(backwards[line], lines.counts[line] - 1 - position, position)
    identity = len(junction) + lines.offsets[twin][line] + position
    identity[lines.end_vertices.ravel()] = junction
    xy, moved = _spread(lines.xy, identity, progress.part(0.5, 1))
    if moved:
        log.info(
            tr(
                "Moved {count} points by a fraction of a millimetre where roads touch but do not"
                " connect, as at a bridge or a barrier. Route with no tolerance, or with from_node"
                " and to_node as the junction fields."
            ).format(count=moved)
        )
    return replace(links, lines=replace(lines, xy=xy))


def _meet(links: Links, junction: np.ndarray, log: Log) -> Lines:
    """Put all ends at a junction on the first of them."""
    ends = links.lines.end_vertices.ravel()
    xy = links.lines.xy.copy()
    meeting = xy[ends[least_per_group(junction, ends)]][junction]
    if in_degrees(xy):
        meeting = LONGITUDES.around(meeting, xy[ends, 0])
    far = np.abs(xy[ends] - meeting).max(axis=1) > rough_metre(xy)
    if far.any():
        log.warn(
            tr(
                "Links that share a junction id end in different places, and were stretched to"
                " meet. Check these junctions: {ids}."
            ).format(ids=some(list(dict.fromkeys(links.nodes.ravel()[far].tolist()))))
        )
    xy[ends] = meeting
    return replace(links.lines, xy=xy)


def _twins(lines: Lines, ends: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For each line, its twin: the first line with the same junctions and shape. Also whether it is
    drawn against the order that twins agree on."""
    ahead, back = lines.shape_hashes().T
    same = equal_rows(ends.min(axis=1), ends.max(axis=1), np.minimum(ahead, back), lines.counts)
    return least_per_group(same, lines.feature)[same], back < ahead


def _warn_of_shared_lines(
    links: Links, lines: Lines, twin: np.ndarray, backwards: np.ndarray, log: Log
) -> None:
    """Warn of links that run the same way on one line. They meet at every bend, which is harmless
    only if they are open in opposite directions."""
    mixed = np.zeros(len(links), bool)
    for bit in (np.where(backwards, BACKWARD, FORWARD), np.where(backwards, FORWARD, BACKWARD)):
        mixed |= np.bincount(twin, (links.direction & bit) > 0)[twin] > 1
    mixed &= lines.counts > 2
    if mixed.any():
        log.warn(
            tr(
                "Links {ids} run the same way on the same line. When routing, choose from_node and"
                " to_node as the junction fields, or a route may change between them at a bend."
            ).format(ids=some(links.link_id[mixed].tolist()))
        )


def _spread(xy: np.ndarray, identity: np.ndarray, progress: Progress) -> tuple[np.ndarray, int]:
    """Coordinates in which no two identities share a point, and how many had to move.

    The lowest identity stays, so a junction never gives way to a bend.
    """
    step = _NUDGE_M * rough_metre(xy)
    moved = 0
    # A moved point could land on another. Each round goes a new way, so that does not recur.
    for angle in range(1, 20):
        progress.report(1 - 1 / angle)
        point = equal_rows(xy[:, 0], xy[:, 1])
        progress.check()
        one = np.empty(len(point), np.int64)
        one[point] = identity
        shared = np.flatnonzero(np.isin(point, point[one[point] != identity]))
        if not len(shared):
            break
        shared = shared[np.lexsort((identity[shared], point[shared]))]
        new = run_starts(point[shared], identity[shared])
        rank = np.cumsum(new)
        rank -= np.maximum.accumulate(np.where(run_starts(point[shared]), rank, 0))
        xy = xy.copy()
        xy[shared] += np.outer(rank * step, (np.cos(angle), np.sin(angle)))
        moved += np.count_nonzero(new & (rank > 0))
    return xy, moved
