"""From lines to a network, working on all vertices at once."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import offsets_of, owners, ranges
from ..errors import RoutingError
from ..progress import SILENT, Progress
from ..threads import in_threads
from .antimeridian import Wrap
from .boxes import z_order
from .by_node_ids import by_node_ids
from .ground import Ground
from .joining import MAX_JUNCTION_LINKS, CrowdedJunction, Joining, by_geometry
from .lines import Lines, repeated_vertices, tidy
from .network import Network
from .tolerance import close_gaps

_VERTICES_AT_ONCE = 1 << 16


class NoLinks(RoutingError):
    """No line has both a length and usable coordinates."""


class OffTheMap(RoutingError):
    """A vertex lies where the layer's CRS has no place on the planet."""

    def __init__(self, xy: np.ndarray) -> None:
        self.xy = xy


def build_network(
    lines: Lines, joining: Joining, ground: Ground, progress: Progress = SILENT
) -> Network:
    """Join the lines and cut them at the junctions. `lines.feature` must not fall.

    Degenerate lines are left out; their features are those missing from `links.feature`.
    """
    repeated, lines = repeated_vertices(lines), tidy(lines)
    if not len(lines):
        raise NoLinks
    wrap = Wrap.of(ground, lines.xy)
    lines = replace(lines, wrap=wrap)
    if wrap.spans_edge:
        lines = tidy(lines.laid_out())
    progress.report(0.1)
    gaps = 0
    if joining.node_ids is not None:
        joined = by_node_ids(
            lines, joining.node_ids, joining.trust, ground, progress.part(0.1, 0.5)
        )
        lines, cluster = joined.lines, joined.cluster
    else:
        vertices = by_geometry(replace(lines, xy=wrap.canonical(lines.xy)), joining)
        cluster = vertices.cluster
        if joining.tolerance_m > 0:
            lines, cluster, gaps = close_gaps(
                lines, vertices, joining, ground, progress.part(0.3, 0.5)
            )
    progress.report(0.5)

    first, last, line = _cut(lines, cluster)
    if not len(line):
        raise NoLinks
    counts = last - first + 1
    xy = lines.xy.take(ranges(first, counts), axis=0)
    links = Lines(xy, offsets_of(counts), lines.feature[line], wrap=wrap).laid_out()
    end_vertices = np.column_stack([first, last]).ravel()
    tail, one_end = _number_junctions(cluster[end_vertices], lines.xy.take(end_vertices, axis=0))
    junction_xy = wrap.on_map(lines.xy.take(end_vertices[one_end], axis=0))
    meeting = np.bincount(tail)
    if meeting.max() > MAX_JUNCTION_LINKS:
        raise CrowdedJunction(junction_xy[meeting.argmax()], int(meeting.max()))

    node_ids = edits = None
    if joining.node_ids is not None:
        node_ids = joined.node_ids(cluster[end_vertices[one_end]])
        edits = joined.edits(links.feature, cluster[end_vertices], tail)
    along_m = measure(links, ground, progress.part(0.6, 1))
    return Network(ground, links, along_m, tail, junction_xy, repeated, node_ids, gaps, edits)


def _cut(lines: Lines, cluster: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The first vertex, last vertex and line of each link."""
    ends = lines.end_vertices
    # A line that starts and ends in one cluster without going anywhere is no link, and must not
    # cut the line that it lies on.
    is_point = (lines.counts == 2) & (cluster[ends[:, 0]] == cluster[ends[:, 1]])
    is_point[is_point] = (lines.xy[ends[is_point, 0]] == lines.xy[ends[is_point, 1]]).all(axis=1)
    uses = np.bincount(cluster + 1)
    np.subtract.at(uses, cluster[ends[is_point].ravel()] + 1, 1)
    uses[0] = 0
    is_cut = uses[cluster + 1] > 1
    is_cut[ends] = True
    is_cut[ends[is_point]] = False

    cuts = np.flatnonzero(is_cut)
    line = owners(lines.counts)[cuts]
    within = line[1:] == line[:-1]
    return cuts[:-1][within], cuts[1:][within], line[1:][within]


def _number_junctions(cluster: np.ndarray, xy: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The junction of each link end, and one link end at each junction."""
    end_at = np.full(cluster.max() + 1, -1)
    end_at[cluster] = np.arange(len(cluster))
    one_end = end_at[end_at >= 0]
    one_end = one_end[z_order(xy.take(one_end, axis=0))]
    number = np.zeros(len(end_at), np.int32)
    number[cluster[one_end]] = np.arange(len(one_end))
    return number[cluster], one_end


def measure(links: Lines, ground: Ground, progress: Progress = SILENT) -> np.ndarray:
    """Each vertex's distance from the start of its link."""
    step_m = np.zeros(len(links.xy))

    def measure_from(start: int) -> int:
        points = ground.geocentric(links.xy[start : start + _VERTICES_AT_ONCE + 1])
        if not np.isfinite(points).all():
            raise OffTheMap(links.xy[start + np.isfinite(points).all(axis=1).argmin()])
        step_m[start + 1 : start + len(points)] = ground.distance(points[1:], points[:-1])
        return start

    batches = range(0, len(step_m) - 1, _VERTICES_AT_ONCE)
    for start in in_threads(measure_from, batches, progress):
        progress.report(start / len(step_m))
    starts = links.offsets[:-1]
    step_m[starts] = 0
    # Whole nanometres add up exactly, so a link's length does not depend on the links before it,
    # and equal shapes tie. Unsigned sums may wrap round; their differences are still right.
    total = np.cumsum(np.rint(step_m * 1e9).astype(np.uint64))
    return (total - np.repeat(total[starts], links.counts)) / 1e9
