"""How a set-up reads its layer: each deciding field's values, their counts and their meanings."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.network.ids import key
from ....algorithms.progress import Progress
from ...formats.values.column import Column
from ...formats.values.directions import DirectionValue, direction_values
from ...formats.values.numbers import read_speeds
from ...formats.values.tags import holds_tags
from ...i18n import tr
from ...reading.layers.plain_file import read_links
from ...reading.network.road_classes import judge_lines
from ...reading.setup.fingerprint import Fingerprint
from ...reading.setup.saved_setup import SavedSetup
from ...reading.setup.settling import ChosenBy, Settled, with_recognised
from ...reading.setup.setup import SETTINGS, Setup

_FEW_SPEEDS, _BAND = 30, 20
"""More different speeds than that were measured or estimated, and are told in bands."""


class ValueTally(NamedTuple):
    """One of a field's values."""

    text: str
    lines: int
    meaning: str


class Survey(NamedTuple):
    """The lists have the commonest value first. They are empty for no field, or one of tags."""

    saved: SavedSetup
    """The set-up with all that was recognised written in, ready to be saved."""
    fields: Sequence[str]
    directions: list[DirectionValue]
    speeds: list[ValueTally]
    classes: list[ValueTally]


def survey(settled: Settled, progress: Progress) -> Survey:
    if ChosenBy.RECOGNITION not in settled.values:
        settled = with_recognised(settled, progress)
    links = settled.given.links
    recognised = settled.values[ChosenBy.RECOGNITION].items()
    setup = replace(settled.saved.setup, **{n: v for n, v in recognised if SETTINGS[n].is_stored})
    fields = [links.find(n) for n in (setup.direction_field, setup.speed_field, setup.class_field)]
    columns = read_links(links, [*{name for name in fields if name}], False, progress)[0].columns
    direction, speed, kind = (
        columns[name] if name and not holds_tags(columns[name]) else None for name in fields
    )
    return Survey(
        replace(settled.saved, setup=setup, data=Fingerprint.of(links, setup)),
        links.field_names,
        direction_values(direction, setup.direction_codes, links.name) if direction else [],
        _speeds(speed, setup, links.name) if speed else [],
        _classes(kind, setup) if kind else [],
    )


def _speeds(column: Column, setup: Setup, layer: str) -> list[ValueTally]:
    try:
        speeds = read_speeds(column, layer, setup.speed_unit)[0]
    except InputError:  # loading the network says why
        return []
    unit = SETTINGS["speed_unit"].options[setup.speed_unit].label()
    default = tr("by its class") if setup.class_field else f"{setup.default_speed:g} {unit}"
    is_usable = (speeds > 0) & (speeds < np.inf)
    if len(np.unique(speeds[is_usable])) <= _FEW_SPEEDS:
        return [
            ValueTally(text, lines, f"{speeds[row]:.4g} {unit}" if is_usable[row] else default)
            for text, lines, row in _commonest(column)
        ]
    lows, counts = np.unique(speeds[is_usable] // _BAND * _BAND, return_counts=True)
    bands = [
        ValueTally(f"{low:g}–{low + _BAND:g}", n, unit) for low, n in zip(lows, counts.tolist())
    ]
    bands.append(ValueTally("", int(np.count_nonzero(~is_usable)), default))
    return sorted((band for band in bands if band.lines), key=lambda band: -band.lines)


def _classes(column: Column, setup: Setup) -> list[ValueTally]:
    judged = judge_lines({"class": column}, setup)
    return [
        ValueTally(
            text, lines, tr("open") if judged and judged.is_open[row].any() else tr("closed")
        )
        for text, lines, row in _commonest(column)
    ]


def _commonest(column: Column) -> list[tuple[str, int, int]]:
    """Each value's text, its number of lines, and the first row that has it."""
    cells, inverse = column.distinct()
    _, first, counts = np.unique(inverse, return_index=True, return_counts=True)
    order = np.argsort(-counts, kind="stable").tolist()
    return [(key(cells[i]) or "", int(counts[i]), int(first[i])) for i in order]
