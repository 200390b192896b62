"""The links and turn rules that every importer returns, ready to be written."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.network.antimeridian import Wrap
from ....algorithms.network.headings import HEADING_M, chords
from ....algorithms.network.lines import Lines
from ....algorithms.turns.rules import Kind
from ...i18n import tr
from ...log import Log
from .tally import Tally

Arcs = tuple[int, ...]
"""Consecutive arcs, in driving order."""

CLOSED, FORWARD, BACKWARD, BOTH = range(4)
"""The directions in which a link is open, as two bits."""
DIRECTION_CODES = "NFTB"

WGS84 = "EPSG:4326"
LONGITUDES = Wrap(360.0, spans_edge=True)
_DEGREE_M = 111_320.0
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
    """Each link's speed; NaN where unknown."""
    name: np.ndarray
    road_class: np.ndarray
    extra: dict[str, np.ndarray] = field(default_factory=dict)
    """The format's own fields, by name."""
    part_time: np.ndarray | None = None
    """The bits of `direction` that are open only at certain hours."""

    def __len__(self) -> int:
        return len(self.link_id)

    @property
    def usual_direction(self) -> np.ndarray:
        return self.direction if self.part_time is None else self.direction & ~self.part_time

    def take(self, rows: np.ndarray) -> Links:
        columns = (self.link_id, self.nodes, self.direction, self.speed_kmh, self.name)
        link_id, nodes, direction, speed_kmh, name = (column[rows] for column in columns)
        lines = replace(self.lines.take(rows), feature=np.arange(len(rows)))
        extra = {title: column[rows] for title, column in self.extra.items()}
        part_time = None if self.part_time is None else self.part_time[rows]
        road_class = self.road_class[rows]
        return Links(
            lines, link_id, nodes, direction, speed_kmh, name, road_class, extra, part_time
        )

    def tails(self) -> np.ndarray:
        """The junction that each arc leaves, numbered from 0."""
        return np.unique(self.nodes.ravel(), return_inverse=True)[1]

    def tail(self, arc: int) -> int | str:
        return self.nodes.item(arc)

    def head(self, arc: int) -> int | str:
        return self.nodes.item(arc ^ 1)

    def is_open(self, arc: int) -> bool:
        return bool(self.direction[arc >> 1] & (BACKWARD if arc & 1 else FORWARD))

    def is_part_time(self, arc: int) -> bool:
        bit = BACKWARD if arc & 1 else FORWARD
        return self.part_time is not None and bool(self.part_time[arc >> 1] & bit)

    def headings(self, arcs: np.ndarray) -> np.ndarray:
        """The direction in which each arc leaves its junction, in degrees anticlockwise. It is
        measured as the engine does, but with no CRS: coordinates count as longitude and latitude if
        they could be, and else as a plane."""
        lines = self.lines.take(arcs >> 1)
        first = np.repeat(lines.offsets[:-1], lines.counts)
        xy = lines.xy - lines.xy[first]
        if in_degrees(lines.xy):
            xy = LONGITUDES.shortest(xy) * _DEGREE_M
            xy[:, 0] *= np.cos(np.radians(lines.xy[first, 1]))
        along_m = np.cumsum(np.hypot(*np.diff(xy, axis=0, prepend=0).T))
        along_m -= along_m[first]
        reach_m = np.minimum(HEADING_M, along_m[lines.offsets[1:] - 1])
        own = 2 * np.arange(len(arcs)) + (arcs & 1)
        x, y = chords(replace(lines, xy=xy), along_m, own, reach_m).T
        return np.degrees(np.arctan2(y, x))


class ImportedTurn(NamedTuple):
    """A row of the turn table."""

    kind: Kind
    arcs: Arcs
    source_id: str | None
    """What the input calls the rule that this row comes from."""
    cost: float | None = None
    when: str = ""
    """Its hours; empty if it always holds."""


@dataclass(frozen=True, eq=False)
class Imported:
    links: Links
    turns: list[ImportedTurn]
    tally: Tally
    drives_on_left: bool | None = None
    """Whether traffic keeps left; None if the source does not tell."""

    def keeping(self, kept: np.ndarray) -> Imported:
        """The import with only the links in this mask. No turn may use another."""
        if kept.all():
            return self
        row = np.cumsum(kept) - 1
        turns = [
            turn._replace(arcs=tuple(2 * int(row[arc >> 1]) + (arc & 1) for arc in turn.arcs))
            for turn in self.turns
        ]
        return replace(self, links=self.links.take(np.flatnonzero(kept)), turns=turns)


def open_roads(imported: Imported, roads: str, log: Log) -> Imported:
    """The import without its closed links, which are counted in the log."""
    kept = imported.links.direction != CLOSED
    if not kept.any():
        raise InputError(
            tr("{roads} has no link that is open to the chosen traffic.").format(roads=roads)
        )
    if kept.all():
        return imported
    log.info(
        tr("Left out {count} links that are no roads or are closed to the chosen traffic.").format(
            count=np.count_nonzero(~kept)
        )
    )
    return imported.keeping(kept)


def open_arcs(direction: np.ndarray) -> np.ndarray:
    """A mask by arc, from the two bits of each link."""
    return (direction[:, None] & (FORWARD, BACKWARD) > 0).ravel()


def in_degrees(xy: np.ndarray) -> bool:
    """Whether the coordinates could be longitude and latitude."""
    return bool((np.abs(xy) <= (180, 90)).all())


def rough_metre(xy: np.ndarray) -> float:
    """A metre in these coordinates, to within a small factor: for drawing, never for lengths."""
    return 1e-5 if np.abs(xy).max() <= 360 else 1.0
