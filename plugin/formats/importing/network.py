"""A foreign network in our terms, ready to be written."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from ....algorithms.network.lines import Lines
from ....algorithms.turns.rules import Kind
from .tally import Tally

Arcs = tuple[int, ...]
"""Consecutive arcs, in driving order."""

CLOSED, FORWARD, BACKWARD, BOTH = range(4)
"""The directions in which a link is open, as two bits."""

WGS84 = "EPSG:4326"
KMH_PER_MPH = 1.609344
MAX_COORDINATE = 1e10
"""No map has a position this far out, in any unit."""


@dataclass(frozen=True, eq=False)
class Links:
    """Columns with a row for each link. Ids are int64 or text.

    As in the engine, arc `2 * row` drives a link as drawn and arc `2 * row + 1` backwards.
    """

    lines: Lines
    link_id: np.ndarray
    nodes: np.ndarray
    """The ids of each link's first and last junction, as (n, 2)."""
    direction: np.ndarray
    speed_kmh: np.ndarray
    """NaN where unknown."""
    name: np.ndarray
    road_class: np.ndarray
    extra: dict[str, np.ndarray] = field(default_factory=dict)
    """The format's own fields, by name."""

    def __len__(self) -> int:
        return len(self.link_id)

    def take(self, rows: np.ndarray) -> Links:
        columns = (self.link_id, self.nodes, self.direction, self.speed_kmh, self.name)
        link_id, nodes, direction, speed_kmh, name = (column[rows] for column in columns)
        lines = replace(self.lines.take(rows), feature=np.arange(len(rows)))
        extra = {title: column[rows] for title, column in self.extra.items()}
        return Links(
            lines, link_id, nodes, direction, speed_kmh, name, self.road_class[rows], extra
        )

    def tail(self, arc: int) -> int | str:
        return self.nodes.item(arc)

    def head(self, arc: int) -> int | str:
        return self.nodes.item(arc ^ 1)

    def is_open(self, arc: int) -> bool:
        return bool(self.direction[arc >> 1] & (BACKWARD if arc & 1 else FORWARD))

    def shape(self, arc: int) -> np.ndarray:
        """An arc's vertices in driving order."""
        xy = self.lines.points(arc >> 1)
        return xy[::-1] if arc & 1 else xy


class Turn(NamedTuple):
    """A row of the turn table."""

    kind: Kind
    arcs: Arcs
    source_id: str | None
    """What the input calls the rule that this row comes from."""
    cost: float | None = None


@dataclass(frozen=True, eq=False)
class Imported:
    links: Links
    turns: list[Turn]
    tally: Tally


def in_degrees(xy: np.ndarray) -> bool:
    """Whether the coordinates could be longitude and latitude."""
    return bool((np.abs(xy) <= (180, 90)).all())


def rough_metre(xy: np.ndarray) -> float:
    """A metre in these coordinates, to within a small factor: for drawing, never for lengths."""
    return 1e-5 if np.abs(xy).max() <= 360 else 1.0
