"""The set-up that a layer shows by itself. A field's name suggests, and its values must agree."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.progress import Progress
from ...formats.values.column import Column
from ...formats.values.directions import unknown_directions
from ...formats.values.numbers import read_numbers, read_speeds
from ..layers import layer_kinds as kinds
from ..layers.crs import crs_text, ground_of
from ..layers.features import Features, read_features
from ..layers.source import Source
from .setup import Setup

SAMPLE = 2000
"""Guesses are checked on this many lines. Building the network warns of slips in the rest."""
_AGREEING = 0.9
_SAME_JUNCTION_M = 20
_USUAL_MPH = 30.0


class Recognised(NamedTuple):
    values: dict[str, Any]
    doubted: list[str]
    """Fields with a telling name whose values do not fit it."""


def recognise(links: Source, chosen: Setup, progress: Progress) -> Recognised:
    """Values for what `chosen` leaves open."""
    guesses = list(guesses_by_name(links.field_names, chosen))
    names = list(dict.fromkeys(name for guess in guesses for name in _fields(guess)))
    found = Recognised(_implied(chosen, links.field_names), [])
    if not names:
        return found
    sample = read_features(links, names, False, progress, SAMPLE)
    doubted = []
    for guess in guesses:
        if guess.keys() & found.values.keys() or (
            "from_level_field" in guess and "from_node_field" in found.values
        ):
            continue
        if _fits(guess, sample, links, chosen):
            found.values.update(guess)
        else:
            doubted.append(guess)
    for guess in doubted:
        if not guess.keys() & found.values.keys():
            found.doubted.extend(_fields(guess))
    return found


def guesses_by_name(names: list[str], chosen: Setup) -> Iterator[dict[str, Any]]:
    """Values that go together, the likeliest of each kind first."""
    if not (chosen.direction_field or chosen.reverse_cost_field):
        for name in kinds.fields_called(kinds.DIRECTIONS, names):
            yield {"direction_field": name, **_with_direction(name, names)}
    if not chosen.speed_field:
        for name in kinds.fields_called(kinds.SPEEDS_KMH + kinds.SPEEDS_MPH, names):
            yield {"speed_field": name, **_with_speed(name, names)}
    if not chosen.name_field:
        yield from ({"name_field": n} for n in kinds.fields_called(kinds.STREET_NAMES, names))
    by_nodes = chosen.from_node_field or chosen.to_node_field
    by_levels = chosen.from_level_field or chosen.to_level_field
    # Node ids would overrule these.
    if not (by_nodes or by_levels or chosen.tolerance_m or chosen.connect):
        for first, last in kinds.field_pairs(kinds.NODES, names):
            yield {"from_node_field": first, "to_node_field": last}
    if not (by_nodes or by_levels):
        for first, last in kinds.field_pairs(kinds.LEVELS, names):
            yield {"from_level_field": first, "to_level_field": last}


def _implied(chosen: Setup, names: list[str]) -> dict[str, Any]:
    """What comes with a field also when it is chosen."""
    is_pgrouting = chosen.cost_field.lower() == "cost"
    reverse = kinds.fields_called(["reverse_cost"], names) if is_pgrouting else []
    return {
        **_with_direction(chosen.direction_field, names),
        **_with_speed(chosen.speed_field, names),
        **dict(zip(["reverse_cost_field"], reverse)),
    }


def _with_direction(field: str, names: list[str]) -> dict[str, Any]:
    if not kinds.fields_called(kinds.DIRECTIONS, [field]):
        return {}
    return dict(zip(["junction_field"], kinds.fields_called(["junction"], names)))


def _with_speed(field: str, names: list[str]) -> dict[str, Any]:
    if kinds.fields_called(kinds.SPEEDS_MPH, [field]):
        return {"speed_unit": 1, "default_speed": _USUAL_MPH}
    pairs = kinds.field_pairs(kinds.SPEEDS_EACH_WAY, names)
    back = {own.lower(): other for own, other in pairs}.get(field.lower())
    return {"reverse_speed_field": back} if back else {}


def _fields(guess: dict[str, Any]) -> list[str]:
    return [value for name, value in guess.items() if name.endswith("_field")]


def _fits(guess: dict[str, Any], sample: Features, links: Source, chosen: Setup) -> bool:
    columns = [sample.columns[name] for name in _fields(guess)]
    column = columns[0]
    filled = np.count_nonzero(~column.missing & (column.values != "" if column.is_text else True))
    try:
        if "direction_field" in guess:
            unknown = unknown_directions(column, *chosen.direction_values, links.name)
            return len(unknown) <= (1 - _AGREEING) * filled
        if "speed_field" in guess:
            return _are_speeds(column, links.name)
        if "name_field" in guess:
            return column.is_text or not filled
        if "from_level_field" in guess:
            return not any(read_numbers(own, links.name)[1] for own in columns)
        return _are_junctions(columns, sample, links)
    except InputError:
        return False


def _are_speeds(column: Column, layer: str) -> bool:
    """Many layers write 0, or a number such as 999, for a speed that is not known. A field of
    small numbers holds classes."""
    speeds = read_speeds(column, layer, 0)[0]
    speeds = speeds[speeds > 0]
    if not len(speeds):
        return bool(column.missing.all()) or (not column.is_text and len(column.values) == SAMPLE)
    return bool(speeds.max() >= 10 and np.mean(speeds <= 200) >= _AGREEING)


def _are_junctions(columns: list[Column], sample: Features, links: Source) -> bool:
    """Line ends with one id are together, and most that are together have one id."""
    lines, ids = sample.lines, columns[0].ids().joined(columns[1].ids())
    whole = np.flatnonzero((np.bincount(lines.feature)[lines.feature] == 1) & (lines.counts > 1))
    xy = lines.xy[lines.end_vertices[whole].T.ravel()]
    codes = ids.codes().reshape(2, -1)[:, lines.feature[whole]].ravel()
    if not len(codes):
        return not ids.missing.any()
    if np.mean(codes >= 0) < _AGREEING:
        return False
    xy, codes = xy[codes >= 0], codes[codes >= 0]
    ends = np.arange(len(codes))

    first_with_id = _first_equal(codes)
    again = ends[first_with_id != ends]
    gaps_m = ground_of(crs_text(links.crs)).between(xy[again], xy[first_with_id[again]])
    if np.count_nonzero(~(gaps_m <= _SAME_JUNCTION_M)) > 0.01 * len(again):
        return False
    # A bridge may end right above another line's end, but most such ends are joined.
    first_here = _first_equal(xy[:, 0] + 1j * xy[:, 1])
    again = ends[first_here != ends]
    return np.count_nonzero(codes[again] != codes[first_here[again]]) <= max(len(again) / 2, 2)


def _first_equal(values: np.ndarray) -> np.ndarray:
    _, first, which = np.unique(values, return_index=True, return_inverse=True)
    return first[which]
