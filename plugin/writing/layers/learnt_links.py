"""The links of a learnt network: an import's fields, what was learnt, and the source's own."""

from __future__ import annotations

from dataclasses import replace
from itertools import count

import numpy as np
from qgis.core import QgsField

from ....algorithms.network.ids import key
from ....algorithms.progress import Progress
from ....algorithms.traces.learning.pipeline import Learnt
from ...formats.field_names import is_called
from ...formats.importers.network import BACKWARD, Links
from ...formats.roads import Roads
from ...formats.values.units import KMH_PER_MPH
from ...i18n import tr
from ...log import Log, some
from ...reading.layers.features import read_cells
from ...reading.layers.source import Source
from ...reading.network.whole_network import speeds_kmh
from ...reading.setup.setup import SETTINGS, Group, Setup
from .imported import Sheet

_RESERVED = ("fid", "why_local")
"""A GeoPackage's key, which the pieces of a line would repeat; and a field that would take effect
by its name, also where the run did not use it."""


def learnt_links(links: Links, roads: Roads, learnt: Learnt) -> Links:
    speed, cost = speeds_kmh(roads, learnt.time_s), learnt.cost.round(4).reshape(-1, 2)
    extra = {
        "speed_f": speed[:, 0],
        "speed_t": speed[:, 1],
        "cost_f": cost[:, 0],
        "cost_t": cost[:, 1],
        "traces": learnt.traces,
        **links.extra,
    }
    plain = np.where(links.direction == BACKWARD, speed[:, 1], speed[:, 0])
    return replace(links, speed_kmh=plain, extra=extra)


def learnt_setup(source: Setup, links: Links, hours: str) -> Setup:
    """How those links are to be read. `hours` are those of their times; empty if none are new."""
    kept = {
        name: value for name, value in source.chosen.items() if SETTINGS[name].group is Group.UTURNS
    }

    def as_source(field: str) -> str:
        return "speed_f" if field and field == source.speed_field else ""

    return Setup(
        direction_field="direction",
        speed_field="speed_f",
        reverse_speed_field="speed_t",
        default_speed=source.default_speed * (KMH_PER_MPH if source.speed_unit else 1),
        no_through_field="no_through",
        no_stop_field="no_stop",
        timed_direction_field="timed_dir" if any(links.extra["timed_dir"]) else "",
        name_field="name" if any(links.name) else "",
        cost_field="cost_f",
        reverse_cost_field="cost_t",
        from_node_field="from_node",
        to_node_field="to_node",
        credit=source.credit,
        speed_limit_field="" if hours else as_source(source.speed_limit_field),
        typical_speed_field="speed_f" if hours else as_source(source.typical_speed_field),
        traced_hours=hours or source.traced_hours,
        **kept,
    )


def with_source_fields(
    sheet: Sheet, source: Source, roads: Roads, log: Log, progress: Progress
) -> Sheet:
    """The sheet with the fields of the links' layer. One whose name is taken gets a number, unless
    the sheet has its values already."""
    names, feature = source.field_names, roads.network.links.feature
    known = {"fid": roads.fids[feature], **sheet.columns}
    copied, renamed, taken = [], [], [*sheet.columns, *names]
    for name, cells in zip(names, read_cells(source, names, roads.fids, progress)):
        progress.check()
        field = QgsField(source.features.fields().field(name))
        column = np.empty(len(cells), object)
        for row, cell in enumerate(cells):  # one by one, as a cell may be a list
            column[row] = cell
        column = column[feature]
        if ours := next((n for n in (*sheet.columns, *_RESERVED) if is_called(name, n)), None):
            # An import's `speed_was` only tells whether its `speed` was edited.
            if ours == "speed_was" or (ours in known and _is_same(column, known[ours])):
                continue
            numbered = (f"{ours[: 9 - len(str(n))]}_{n}" for n in count())
            field.setName(next(n for n in numbered if not any(is_called(t, n) for t in taken)))
            taken.append(field.name())
            renamed.append(tr("“{old}” as “{new}”").format(old=name, new=field.name()))
        copied.append((field, column))
    if renamed:
        text = tr("Fields of {layer} that are kept under another name: {fields}.")
        log.info(text.format(layer=source.name, fields=some(renamed, 20)))
    return replace(sheet, copied=copied)


def _is_same(cells: np.ndarray, ours: np.ndarray) -> bool:
    pairs = zip(cells.tolist(), ours.tolist())
    return all(one == other or key(one) == key(other) for one, other in pairs)
