"""A layer's road classes and tags, judged as the OpenStreetMap importer judges a way."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ...formats.importers.osm.judge import judge_way
from ...formats.importers.vehicle import Vehicle
from ...formats.values.column import Column
from ...formats.values.tags import holds_tags, tags_in
from ..setup.setup import CAR, Setup

_VEHICLES = Vehicle.CAR, Vehicle.BICYCLE, Vehicle.FOOT
_NO_WAYS = {
    "construction", "proposed", "planned", "abandoned", "disused", "razed", "platform", "bus_stop",
    "bus_guideway", "busway", "raceway", "escape", "elevator", "corridor", "bridleway", "rest_area",
    "services", "via_ferrata", "emergency_bay", "no",
}  # fmt: skip
_ANY_ROAD = "road"


class JudgedLines(NamedTuple):
    """Columns with a row for each line, and for those of (n, 2) the forward value first."""

    is_open: np.ndarray
    speed_kmh: np.ndarray
    """0 where the default speed is to count."""
    no_through: np.ndarray
    timed: Column
    """Closures and one-ways for certain hours."""
    unknown_classes: Counter[str]
    """Their lines are closed."""


def is_road_class(word: str) -> bool:
    kind = _highway(word)
    return kind in _NO_WAYS or any(_admits(kind, vehicle) for vehicle in _VEHICLES)


def closes_some(column: Column) -> bool:
    """Whether a field of classes holds any that a car may not use."""
    kinds = {_highway(cell) for cell in column.distinct()[0] if cell}
    return any(is_road_class(kind) and not _admits(kind, Vehicle.CAR) for kind in kinds)


def judge_lines(columns: Mapping[str, Column], setup: Setup) -> JudgedLines | None:
    """What the classes and tags say; None if the set-up uses neither. Tags give one-way streets and
    speeds only if their field is also the direction field or the speed field."""
    tagged = {role: own for role, own in columns.items() if role in _TAG_ROLES and holds_tags(own)}
    classes = columns.get("class")
    if classes is None and not tagged:
        return None
    (kinds, kind), (cells, cell) = (
        own.distinct() if own else ([None], 0)
        for own in (classes, next(iter(tagged.values()), None))
    )
    pairs, inverse, counts = np.unique(
        np.multiply(kind, len(cells)) + cell, return_inverse=True, return_counts=True
    )
    rows, hours, unknown = [], [], Counter[str]()
    for pair, count in zip(pairs.tolist(), counts.tolist()):
        word, all_tags = str(kinds[pair // len(cells)] or ""), tags_in(cells[pair % len(cells)])
        tags = {key: value for key, value in all_tags.items() if _role(key) in tagged}
        # Beside tags, lines with no class are rivers and railways. Else they were drawn in.
        if word or not (classes and "tags" in tagged):
            tags["highway"] = _highway(word) or _ANY_ROAD
        if word and not is_road_class(word):
            unknown[word] += count
        verdict = judge_way(tags, _VEHICLES[setup.mode])
        ways, speeds = verdict[:2], [verdict.speed_f_kmh, verdict.speed_t_kmh]
        if "direction" not in tagged:
            ways = (any(ways),) * 2
        has_own_speed = any(_role(key) == "speed" for key in tags) or setup.mode != CAR
        if not (has_own_speed or (word and "default_speed" not in setup.chosen)):
            speeds = [0, 0]
        rows.append((*ways, *speeds, verdict.no_through))
        hours.append(verdict.timed)
    table, timed = np.array(rows, float)[inverse], np.array(hours, object)[inverse]
    timed_column = Column(setup.tags_field, timed, timed == "")
    return JudgedLines(table[:, :2] > 0, table[:, 2:4], table[:, 4] > 0, timed_column, unknown)


_TAG_ROLES = ("tags", "direction", "speed")


def _role(key: str) -> str:
    if key.startswith(("oneway", "junction")):
        return "direction"
    return "speed" if "maxspeed" in key else "tags"


def _highway(word: str) -> str:
    """A class as OpenStreetMap spells it. Geofabrik has a few words of its own."""
    kind = word.strip().lower().replace(" ", "_").partition("_grade")[0]
    return _ANY_ROAD if kind == "unknown" else kind


def _admits(kind: str, vehicle: Vehicle) -> bool:
    verdict = judge_way({"highway": kind}, vehicle)
    return verdict.forward or verdict.backward
