"""Deciding which vertices of which lines are joined. Joined vertices form a cluster."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..arrays import equal_rows, owners, run_starts
from ..errors import RoutingError
from .ids import Ids
from .lines import Lines

MAX_JUNCTION_LINKS = 1000


class CrowdedJunction(RoutingError):
    """More than MAX_JUNCTION_LINKS meet at one junction."""

    def __init__(self, xy: np.ndarray, links: int) -> None:
        self.xy, self.links = xy, links


class Connect(IntEnum):
    SHARED_VERTICES = 0
    LINE_ENDS = 1
    EQUAL_HEIGHT = 2


class Trust(IntEnum):
    """How far node ids go before the map. An end with no id always joins what it touches."""

    BLIND = 0
    """Ends with one id are joined wherever they lie."""
    CHECKED = 1
    """An end whose id lies elsewhere joins what it touches."""
    IMPORTED = 2
    """And lines that touch were edited to, since an importer parts those that do not connect."""


@dataclass(frozen=True, eq=False)
class Joining:
    """How lines connect. Both columns hold every feature's start, then every feature's end."""

    connect: Connect = Connect.SHARED_VERTICES
    tolerance_m: float = 0.0
    node_ids: Ids | None = None
    levels: np.ndarray | None = None
    trust: Trust = Trust.BLIND


@dataclass(frozen=True, eq=False)
class Vertices:
    """What is known of each vertex. Those of one `cluster` are joined; -1 joins nothing."""

    cluster: np.ndarray
    level: np.ndarray | None
    """NaN inside a line that changes level: nothing joins there."""


def by_geometry(lines: Lines, joining: Joining) -> Vertices:
    """Join vertices that are equal in position, and in height and level where those count."""
    joinable = np.full(len(lines.xy), joining.connect != Connect.LINE_ENDS)
    joinable[lines.end_vertices] = True
    columns = [lines.xy[:, 0], lines.xy[:, 1]]
    if joining.connect == Connect.EQUAL_HEIGHT and lines.z is not None:
        columns.append(lines.z)
    level = None
    if joining.levels is not None:
        level = _vertex_levels(lines, joining.levels)
        joinable &= ~np.isnan(level)
        columns.append(level)
    if joinable.all():
        return Vertices(equal_rows(*columns), level)
    cluster = np.full(len(lines.xy), -1)
    cluster[joinable] = equal_rows(*(column[joinable] for column in columns))
    return Vertices(cluster, level)


def outer_ends(lines: Lines, features: int) -> tuple[np.ndarray, np.ndarray]:
    """For each line end: its row in a start-then-end column, or -1 inside a multipart feature;
    and a label shared with the ends of that feature's other parts that touch it."""
    rows = lines.feature[:, None] + np.array([0, features])
    touching = np.arange(rows.size).reshape(-1, 2)
    parts = np.flatnonzero(np.bincount(lines.feature)[lines.feature] > 1)
    if len(parts):
        feature = lines.feature[parts]
        xy = lines.xy[lines.end_vertices[parts].ravel()]
        labels = equal_rows(np.repeat(feature, 2), xy[:, 0], xy[:, 1]).reshape(-1, 2)
        touching[parts] = rows.size + labels
        loose = np.bincount(labels.ravel())[labels] == 1
        # Parts may be stored in any order: take the first loose start and the last loose end.
        for side, stored in enumerate((parts, -parts)):
            order = np.lexsort((stored, ~loose[:, side], feature))
            rows[parts[order[~run_starts(feature[order])]], side] = -1
    return rows, touching


def _vertex_levels(lines: Lines, levels: np.ndarray) -> np.ndarray:
    start, end = levels.reshape(2, -1)[:, lines.feature]
    level = np.where(start == end, start, np.nan)[owners(lines.counts)]
    rows = outer_ends(lines, len(levels) // 2)[0]
    # Where the parts of a ramp touch, they share a level that is the feature's alone.
    inner = np.where(start == end, start, levels.min() - 1 - lines.feature)
    level[lines.end_vertices] = np.where(rows >= 0, levels[rows], inner[:, None])
    return level
