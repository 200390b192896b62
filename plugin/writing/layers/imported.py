"""The two layers that every importer writes. Later releases must go on reading these fields."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ....algorithms.arrays import offsets_of
from ....algorithms.network.lines import Lines
from ....algorithms.progress import Progress
from ...formats.importers.network import (
    DIRECTION_CODES,
    LONGITUDES,
    Imported,
    ImportedTurn,
    Links,
    in_degrees,
    rough_metre,
)
from ...reading.layers.wkb import lines_wkb
from ...reading.notes.held_rows import LINE_COLUMN
from .destination import Rows

_ROWS_AT_ONCE = 1000
_ARM_M = 20.0
"""How much of its first and last link a turn's line shows."""


@dataclass(frozen=True, eq=False)
class Sheet:
    """A line layer about to be written. Empty cells are NaN or ""."""

    columns: dict[str, np.ndarray]
    lines: Lines

    def __len__(self) -> int:
        return len(self.lines)


def link_sheet(links: Links) -> Sheet:
    columns = {
        "link_id": links.link_id,
        "from_node": links.nodes[:, 0],
        "to_node": links.nodes[:, 1],
        "direction": np.array(list(DIRECTION_CODES), object)[links.usual_direction],
        "speed": links.speed_kmh,
        "name": links.name,
        "class": links.road_class,
        **links.extra,
    }
    if "speed_f" in columns:
        columns["speed_was"] = links.speed_kmh  # tells whether `speed` has been edited
    return Sheet(columns, links.lines)


def turn_sheet(imported: Imported, progress: Progress) -> Sheet:
    """The turn rules as a layer. `from_end` fixes the first arc, and with it the rest, even where
    links meet twice."""
    links, turns = imported.links, imported.turns
    first, last = (np.array([turn.arcs[end] for turn in turns], np.int64) for end in (0, -1))
    via = ["|".join(str(links.link_id[arc >> 1]) for arc in turn.arcs[1:-1]) for turn in turns]
    columns = {
        "from_link": links.link_id[first >> 1],
        "via_links": np.array(via, object),
        "to_link": links.link_id[last >> 1],
        "via_node": links.nodes.ravel()[first ^ 1],
        "from_end": np.array(["end", "start"], object)[first & 1],
        "type": np.array([turn.kind.value for turn in turns], object),
        "cost": np.array([turn.cost for turn in turns], float),
        "source_id": np.array([turn.source_id or "" for turn in turns], object),
        "when": np.array([turn.when for turn in turns], object),
    }
    arm = _ARM_M * rough_metre(links.lines.xy)
    crosses_edge = in_degrees(links.lines.xy) and bool(np.ptp(links.lines.xy[:, 0]) > 350)
    shapes = [np.empty((0, 2))]
    for row, turn in enumerate(turns):
        progress.report(row / len(turns))
        shapes.append(_turn_line(links, turn, arm, crosses_edge))
    offsets = offsets_of(np.array([len(xy) for xy in shapes[1:]], np.int64))
    return Sheet(columns, Lines(np.concatenate(shapes), offsets, np.arange(len(turns))))


def _turn_line(links: Links, turn: ImportedTurn, arm: float, crosses_edge: bool) -> np.ndarray:
    """A turn's arrow. `turn_arrows` needs a built network and its CRS, which an import lacks."""
    shapes = [links.shape(arc) for arc in turn.arcs]
    if crosses_edge:
        shapes = [LONGITUDES.around(xy, shapes[0][-1, 0]) for xy in shapes]
    first, *middle, last = shapes
    approach = _beginning(first[::-1], arm)[::-1]
    return np.concatenate([approach, *(xy[1:] for xy in (*middle, _beginning(last, arm)))])


def _beginning(xy: np.ndarray, length: float) -> np.ndarray:
    """A line up to the given length, or up to its middle if that comes first."""
    along = np.append(0, np.cumsum(np.hypot(*(xy[1:] - xy[:-1]).T)))
    length = min(length, along[-1] / 2)
    end = [np.interp(length, along, column) for column in xy.T]
    return np.concatenate([xy[: max(int(along.searchsorted(length)), 1)], [end]])


def fill(layer: Rows, sheet: Sheet, progress: Progress) -> None:
    for start in range(0, len(sheet), _ROWS_AT_ONCE):
        progress.report(start / len(sheet))
        stop = start + _ROWS_AT_ONCE
        rows = zip(*(_cells(column[start:stop]) for column in sheet.columns.values()))
        for attributes, wkb in zip(rows, lines_wkb(sheet.lines, start, stop)):
            layer.add(list(attributes), wkb)


def plain_rows(sheet: Sheet) -> list[Sequence[object]]:
    """The header and the rows, each with its line as WKT in a last column."""
    lines = (sheet.lines.points(row).tolist() for row in range(len(sheet)))
    shapes = [
        "LINESTRING({})".format(",".join(f"{x:.12g} {y:.12g}" for x, y in xy)) for xy in lines
    ]
    return [[*sheet.columns, LINE_COLUMN], *zip(*map(_cells, sheet.columns.values()), shapes)]


def _cells(column: np.ndarray) -> list[object]:
    """Python values, with None for the empty ones."""
    cells = column.astype(object)
    cells[np.isnan(column) if column.dtype.kind == "f" else cells == ""] = None
    return cells.tolist()
