"""Gives each cell of a grid the zone of the nearest road.

A zone is one band of one area: `band * areas + area`. Roads that are not reached have the highest
zone, `outside`, and claim their land like any other, which keeps the far bank of a river
out of an area. Where roads of several zones share a cell the lowest wins, so a
place that is reached always lies in its band or a nearer one.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import owners, ranges, run_starts
from ..network.lines import Lines
from ..network.network import Network
from ..progress import Progress
from ..queries.catchments import as_drawn, joined
from ..queries.service_area import Area
from .filters import nearest, share_around, voted
from .grid import BRIDGED_MARGINS, Grid


def zones_on(
    grid: Grid,
    network: Network,
    is_road: np.ndarray,
    areas: Sequence[Area],
    breaks: Sequence[float],
    progress: Progress,
) -> np.ndarray:
    """The zone of each cell. `breaks` part the bands, so there is one more band. Links that are no
    road claim no land, and must not be in the areas."""
    outside, reached = (len(breaks) + 1) * len(areas), joined(areas)
    piece, share, corner = _samples(grid, network.shapes(*reached[:3]))
    cost = reached.cost_from[piece] + share * (reached.cost_to - reached.cost_from)[piece]
    band = np.searchsorted(np.array(breaks) * (1 + 1e-9), cost)
    zone = band * len(areas) + owners(np.array([len(area.arc) for area in areas]))[piece]
    roads = _stamped(grid, corner, zone, outside + 1)
    progress.report(0.2)

    links = grid.links(network)
    seeds = np.full(grid.shape, outside + 1, np.int32)
    if len((rest := _unreached(links[is_road[links]], reached))[0]):
        corner = _samples(grid, network.shapes(*rest))[2]
        seeds = _stamped(grid, corner, np.full(len(corner), outside), outside + 1)
    np.minimum(seeds, roads, out=seeds)
    progress.report(0.3)

    zones = _spread(seeds, outside, grid.margin, progress.part(0.3, 0.7))
    zones[[0, -1]] = zones[:, [0, -1]] = outside
    for part in progress.part(0.7, 0.85), progress.part(0.85, 1):
        zones = voted(np.minimum(zones, roads), outside, part)
    return np.minimum(zones, roads)


def _spread(seeds: np.ndarray, outside: int, margin: float, progress: Progress) -> np.ndarray:
    """The zones after roads have claimed the land between them, and a margin of open land. A park
    that is only just too wide is claimed too, or it would get a round hole."""
    bridged = round(BRIDGED_MARGINS * margin)
    zones, squared = nearest(seeds, outside + 1, round(1.5 * bridged), progress.part(0, 0.7))
    is_open = squared > bridged**2
    is_open &= share_around(is_open, bridged) > 0.3
    is_open |= zones > outside
    shore, _ = nearest((~is_open).view(np.uint8), 1, bridged - round(margin), progress.part(0.7, 1))
    return np.where(shore == 0, np.int32(outside), zones)


def _unreached(links: np.ndarray, reached: Area) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The rest of these links, as arcs and the fractions between which they run."""
    low, high = as_drawn(reached)
    # An empty piece at both ends of every link makes each gap one between two pieces.
    ends = np.repeat([0.0, 1.0], len(links))
    link = np.concatenate([links, links, reached.arc >> 1])
    low, high = np.append(ends, low), np.append(ends, high)
    order = np.argsort(4.0 * link + low + high, kind="stable")
    link, low, high = link[order], low[order], high[order]
    gap = np.flatnonzero(~run_starts(link)[1:] & (low[1:] > high[:-1] + 1e-6))
    return 2 * link[gap], high[gap], low[gap + 1]


def _samples(grid: Grid, lines: Lines) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Points on the grid at most a cell apart, with both ends of every line: the line of each, the
    share of it that lies before, and the number of the nearest corner."""
    x, y = grid.positions(lines.xy).T
    steps = np.hypot(np.diff(x), np.diff(y))
    steps[lines.offsets[1:-1] - 1] = 1
    along = np.append(0, np.cumsum(steps))
    first, last = along[lines.end_vertices.T]
    counts = np.ceil(last - first).astype(np.int64) + 2
    line = owners(counts)
    share = ranges(np.zeros_like(counts), counts) / (counts - 1)[line]
    at = first[line] + share * (last - first)[line]
    column, row = (np.rint(np.interp(at, along, axis)).astype(np.int64) for axis in (x, y))
    rows, columns = grid.shape
    on = (column >= 0) & (column <= columns) & (row >= 0) & (row <= rows)
    return line[on], share[on], (row * (columns + 1) + column)[on]


def _stamped(grid: Grid, corner: np.ndarray, zone: np.ndarray, empty: int) -> np.ndarray:
    """The lowest zone at any corner of each cell. A point so gets all four cells around its
    nearest corner, and no smoothing of an outline can leave it out."""
    corners = np.full(np.add(grid.shape, 1), empty, np.int32)
    flat = corners.ravel()
    while len(corner):
        flat[corner] = zone
        lower = zone < flat[corner]
        corner, zone = corner[lower], zone[lower]
    pairs = np.minimum(corners[1:], corners[:-1])
    return np.minimum(pairs[:, 1:], pairs[:, :-1])
