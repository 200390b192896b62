"""The two layers that every importer writes. Later releases must go on reading these fields."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np
from qgis.core import QgsField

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
from .turn_arrows import arrows, flattened

_ROWS_AT_ONCE = 1000


@dataclass(frozen=True, eq=False)
class Sheet:
    """A line layer about to be written. Empty cells are NaN or ""."""

    columns: dict[str, np.ndarray]
    lines: Lines
    copied: list[tuple[QgsField, np.ndarray]] = field(default_factory=list)
    """Further fields, which are written as another layer has them, with Python values."""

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


def turn_sheet(imported: Imported) -> Sheet:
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
    return Sheet(columns, _turn_lines(links.lines, turns))


def _turn_lines(links: Lines, turns: Sequence[ImportedTurn]) -> Lines:
    """The turns' arrows. An import may have no CRS, so their lengths are rough."""
    if not turns:
        return links.take(np.empty(0, np.int64))
    arcs, offsets = flattened([turn.arcs for turn in turns])
    used = links.take(arcs >> 1)
    if in_degrees(links.xy) and np.ptp(links.xy[:, 0]) > 350:
        used = replace(used, wrap=LONGITUDES).laid_out()
    along_m = np.hypot(*np.diff(used.xy, axis=0, prepend=0).T).cumsum() / rough_metre(links.xy)
    along_m -= np.repeat(along_m[used.offsets[:-1]], used.counts)
    return arrows(used, along_m, 2 * np.arange(len(arcs)) + (arcs & 1), offsets)


def fill(layer: Rows, sheet: Sheet, progress: Progress) -> None:
    for start in range(0, len(sheet), _ROWS_AT_ONCE):
        progress.report(start / len(sheet))
        stop = start + _ROWS_AT_ONCE
        own = (_cells(column[start:stop]) for column in sheet.columns.values())
        rows = zip(*own, *(cells[start:stop].tolist() for _, cells in sheet.copied))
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
