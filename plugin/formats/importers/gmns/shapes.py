"""Where each link runs: from its first node, along its shape if it has one, to its last node."""

from __future__ import annotations

import math
import re

import numpy as np

from .....algorithms.arrays import offsets_of
from .....algorithms.network.headings import HEADING_M
from .....algorithms.network.lines import Lines
from .....algorithms.progress import Progress
from ....i18n import tr
from ....log import Log, some
from ..fields import Fields
from ..network import MAX_COORDINATE, rough_metre
from .folder import Folder

Point = tuple[float, float]

_WKT = re.compile(
    r"(?:SRID=\d+;\s*)?(?:MULTI)?LINESTRING\s*(?:Z?M?\s*)?(\(.*\)|EMPTY)", re.I | re.S
)
_NEXT_PART = re.compile(r"\)\s*,\s*\(")
_FAR_M = 200
_AT_NODE_M = 0.1
"""Shapes and nodes are often rounded differently. An end this near its node is moved onto it."""
_NEAR_M = 30
"""An end this near its node stops at the kerb or the stop line. Beyond, some road is missing."""
_RIGID_M = 3.5 * HEADING_M
"""So much of a shape's end moves as one piece: all that sets its heading, also in a CRS in feet."""


def link_lines(
    folder: Folder, links: Fields, node_table: Fields, log: Log, progress: Progress
) -> Lines:
    nodes = _node_positions(node_table)
    shapes = _shapes(folder, links, progress.part(0, 0.7))
    against = links.coded("dir_flag", {"1": False, "-1": True, "0": False, "": False})
    metre = rough_metre(np.array([(0, 0), *nodes.values()]))
    points: list[Point] = []
    counts, astray = [], []
    for row, ends in enumerate(zip(links.ids("from_node_id"), links.ids("to_node_id"))):
        if row % 4096 == 0:
            progress.report(0.7 + 0.3 * row / links.rows)
        for node in ends:
            if node not in nodes:
                cause = tr("node {node} is not in node.csv, or has no position there")
                raise links.fault(row, cause.format(node=node[:60]))
        start, end = nodes[ends[0]], nodes[ends[1]]
        shape = shapes[row][::-1] if against[row] else shapes[row]
        if shape:
            # The flag is often missing or wrong, so it decides only where the nodes cannot.
            ahead = math.dist(start, shape[0]), math.dist(end, shape[-1])
            back = math.dist(start, shape[-1]), math.dist(end, shape[0])
            if sum(back) < sum(ahead):
                shape, ahead = shape[::-1], back
            if max(ahead) > _FAR_M * metre:
                astray.append(row + 1)
            if any(_AT_NODE_M < gap / metre <= _NEAR_M for gap in ahead):
                shape = _drawn_to_nodes(shape, start, end, metre)
                ahead = math.dist(start, shape[0]), math.dist(end, shape[-1])
            first, last = (gap <= _AT_NODE_M * metre for gap in ahead)
            shape = shape[first : len(shape) - last]
        points += [start, *shape, end]
        counts.append(len(shape) + 2)
    if straight := shapes.count([]):
        log.info(tr("{count} links have no shape and were drawn straight.").format(count=straight))
    if astray:
        log.warn(
            tr(
                "The shapes of {count} links end far from their nodes, and were extended to them."
                " Check rows {rows} of {table}."
            ).format(count=len(astray), rows=some(astray), table=links.name)
        )
    xy = np.array(points, float).reshape(-1, 2)
    return Lines(xy, offsets_of(np.array(counts, int)), np.arange(links.rows))


def _drawn_to_nodes(shape: list[Point], start: Point, end: Point, metre: float) -> list[Point]:
    """The shape with each end that is near its node slid onto it, without being turned.

    A short piece from the node to the shape could point anywhere, and would set the angle of every
    turn there. So the end moves as it is, and the stretch behind it takes up the difference.
    """
    if (end, shape[::-1]) < (start, shape):
        # The two directions of a road must stay on one line, to the last digit.
        return _drawn_to_nodes(shape[::-1], end, start, metre)[::-1]
    xy = np.array(shape)
    along = np.append(0, np.cumsum(np.hypot(*np.diff(xy, axis=0).T)))
    length, rigid = along[-1], min(_RIGID_M * metre, 0.4 * along[-1])
    if not length:
        return shape
    gaps = np.array([start, end]) - xy[[0, -1]]
    gaps[np.hypot(*gaps.T) > _NEAR_M * metre] = 0
    knots, shifts = [rigid, length - rigid], list(gaps)
    if length > 4 * rigid:
        knots[1:1], shifts[1:1] = [2 * rigid, length - 2 * rigid], np.zeros((2, 2))
    at = np.union1d(along, knots)
    x, y = (
        np.interp(at, along, own) + np.interp(at, knots, shift)
        for own, shift in zip(xy.T, np.transpose(shifts))
    )
    return list(zip(x.tolist(), y.tolist()))


def _node_positions(table: Fields) -> dict[str, Point]:
    positions: dict[str, Point] = {}
    xy = zip(table.numbers("x_coord").tolist(), table.numbers("y_coord").tolist())
    for row, (node, point) in enumerate(zip(table.ids("node_id"), xy)):
        if _is_position(point) and positions.setdefault(node, point) != point:
            raise table.fault(row, tr("node {node} gets a second position").format(node=node[:60]))
    return positions


def _shapes(folder: Folder, links: Fields, progress: Progress) -> list[list[Point]]:
    """Each link's points: its own, or those that it shares in geometry.csv, or none."""
    shapes = _parse_all(links, progress.part(0, 0.4))
    borrowed = [
        (row, k) for row, k in enumerate(links.keys("geometry_id")) if k and not shapes[row]
    ]
    if borrowed:
        table = folder.table("geometry", progress.part(0.4, 0.6))
        shared: dict[str, list[Point]] = {}
        parsed = _parse_all(table, progress.part(0.6, 1))
        for row, (name, shape) in enumerate(zip(table.ids("geometry_id"), parsed)):
            if shared.setdefault(name, shape) != shape:
                raise table.fault(row, tr("geometry_id {id} is used again").format(id=name[:60]))
        for row, name in borrowed:
            if name not in shared:
                cause = tr("geometry_id {id} is not in geometry.csv")
                raise links.fault(row, cause.format(id=name[:60]))
            shapes[row] = shared[name]
    return shapes


def _parse_all(table: Fields, progress: Progress) -> list[list[Point]]:
    shapes = []
    for row, text in enumerate(table.keys("geometry")):
        if row % 4096 == 0:
            progress.report(row / table.rows)
        try:
            shapes.append(_parse(text) if text else [])
        except ValueError:
            cause = tr("the geometry is not one unbroken line in WKT, as in LINESTRING(0 0, 5 8)")
            raise table.fault(row, cause) from None
    return shapes


def _parse(wkt: str) -> list[Point]:
    match = _WKT.fullmatch(wkt)
    if match is None or wkt.count("(") != wkt.count(")"):
        raise ValueError
    points: list[Point] = []
    for part in _NEXT_PART.split(match[1]) if "(" in wkt else ():
        vertices = [vertex.split() for vertex in part.strip("() \t\n").split(",")]
        line = [(float(x), float(y)) for x, y, *_ in vertices]
        # Uneven vertices are the mark of a lost comma.
        even = set(map(len, vertices)) in ({2}, {3}, {4})
        if not even or len(line) < 2 or not all(map(_is_position, line)):
            raise ValueError
        if points and points[-1] != line[0]:
            raise ValueError
        points += line
    return points


def _is_position(point: Point) -> bool:
    return abs(point[0]) < MAX_COORDINATE and abs(point[1]) < MAX_COORDINATE
