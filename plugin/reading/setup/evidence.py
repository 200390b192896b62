"""Whether a field's values fit the use that its name suggests."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from enum import Enum, auto

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.network.ground import Ground
from ....algorithms.network.lines import Lines
from ....algorithms.network.node_ids import judge
from ...formats.values.column import Column
from ...formats.values.directions import DirectionValue, Travel
from ...formats.values.numbers import read_numbers, read_speeds, units_in
from ..network.road_classes import is_road_class

FEW_VALUES = 7
"""A field with more different values than this holds no direction codes."""
_AGREEING = 0.9
_SAME_JUNCTION_M = 20
_MOST_ASTRAY = 0.25
_MOST_MPH = 85
_ANY_FLAG = {"0", "1", "-1", "yes", "no", "y", "n", "true", "false"}
_COMPASS = {"n", "e", "s", "w", "ne", "nw", "se", "sw", "nb", "eb", "sb", "wb"}
_COMPASS |= {"north", "east", "south", "west"}


class FieldVerdict(Enum):
    FITS = auto()
    MAY_FIT = auto()
    MISFITS = auto()


def of_directions(values: Sequence[DirectionValue], is_known_name: bool) -> FieldVerdict:
    """Under a name that is only likely, codes that any flag has are not enough."""
    filled = [own for own in values if own.text]
    understood = [own for own in filled if own.way is not None]
    agree = sum(own.count for own in understood) >= _AGREEING * sum(own.count for own in filled)
    if is_known_name:
        return FieldVerdict.FITS if agree else FieldVerdict.MISFITS
    codes = {own.text.lower() for own in filled}
    if not codes or codes <= _COMPASS or len(values) > FEW_VALUES or len(values) == 1:
        return FieldVerdict.MISFITS
    has_one_ways = any(own.way in (Travel.FORWARD, Travel.BACKWARD) for own in understood)
    is_telling = not (codes <= _ANY_FLAG or codes <= {"f", "t"})
    return FieldVerdict.FITS if agree and has_one_ways and is_telling else FieldVerdict.MAY_FIT


def are_speeds(column: Column, layer: str, is_known_name: bool) -> bool:
    """Many layers write 0, or a number such as 999, for a speed that is not known. A field of
    small numbers holds classes."""
    speeds = _speeds(column, layer)
    if speeds is None:
        return False
    if not len(speeds):
        return is_known_name and (bool(column.missing.all()) or not column.is_text)
    return bool(speeds.max() >= 10 and np.mean(speeds <= 200) >= _AGREEING)


def of_miles(column: Column, layer: str) -> FieldVerdict:
    """Whether speeds are in mph. Limits in mph are mostly 25, 35, 45 and so on, where those in km/h
    are whole tens."""
    speeds = _speeds(column, layer)
    if speeds is None or any("k" in unit for unit in units_in(column)):
        return FieldVerdict.MISFITS
    speeds = speeds[speeds <= 200]
    if not len(speeds) or np.mean(speeds > _MOST_MPH) > 0.01:
        return FieldVerdict.MISFITS
    are_limits = len(np.unique(speeds)) > 2 and np.mean(speeds % 5 == 0) >= _AGREEING
    ends_in_five = np.mean(speeds % 10 == 5) > 0.5 and "mph" not in units_in(column)
    return FieldVerdict.FITS if are_limits and ends_in_five else FieldVerdict.MAY_FIT


def are_numbers(columns: Sequence[Column], layer: str) -> bool:
    try:
        return not any(read_numbers(column, layer)[1] for column in columns)
    except InputError:
        return False


def are_road_classes(column: Column) -> bool:
    """Whether nearly all filled cells are OpenStreetMap's words for a kind of way."""
    if not column.is_text:
        return False
    cells, inverse = column.distinct()
    fits = np.array([is_road_class(cell or "") for cell in cells], bool)[inverse][~column.missing]
    return bool(len(fits) and fits.mean() >= _AGREEING)


def are_node_ids(columns: Sequence[Column], lines: Lines, ground: Ground) -> bool:
    """Whether most line ends with one id are together, and most that are together have one id.
    The others are joined by where they lie."""
    ids = columns[0].ids().joined(columns[1].ids())
    whole = np.flatnonzero((np.bincount(lines.feature)[lines.feature] == 1) & (lines.counts > 1))
    vertex, codes = lines.end_vertices[whole].T, ids.codes().reshape(2, -1)[:, lines.feature[whole]]
    if not len(whole):
        return not ids.missing.any()
    if np.mean(codes >= 0) < 0.5:
        return False
    if _mostly_agree(codes.ravel(), lines.xy[vertex.ravel()], ground):
        return True
    # What splitting and reversing have left is no evidence against them.
    lines = replace(lines.take(whole), feature=np.arange(len(whole)))
    if not np.isfinite(lines.xy).all():
        return False
    verdict = judge(codes, lines.end_vertices.T, lines, ground, False)
    xy = lines.xy[lines.end_vertices.T.ravel()]
    is_plausible = verdict.is_reversed.mean() <= _MOST_ASTRAY and (verdict.claim >= 0).any()
    return bool(is_plausible) and _mostly_agree(verdict.claim.ravel(), xy, ground)


def _mostly_agree(codes: np.ndarray, xy: np.ndarray, ground: Ground) -> bool:
    xy, codes = xy[codes >= 0], codes[codes >= 0]
    ends = np.arange(len(codes))

    first_with_id = _first_equal(codes)
    again = ends[first_with_id != ends]
    apart = again[(xy[again] != xy[first_with_id[again]]).any(axis=1)]
    gaps_m = ground.between(xy[apart], xy[first_with_id[apart]])
    if np.count_nonzero(~(gaps_m <= _SAME_JUNCTION_M)) > _MOST_ASTRAY * len(again):
        return False
    # A bridge may end right above another line's end, but most such ends are joined.
    first_here = _first_equal(xy[:, 0] + 1j * xy[:, 1])
    again = ends[first_here != ends]
    return np.count_nonzero(codes[again] != codes[first_here[again]]) <= max(len(again) / 2, 2)


def _speeds(column: Column, layer: str) -> np.ndarray | None:
    """The speeds above zero; None if the field's notation cannot be read."""
    try:
        speeds = read_speeds(column, layer, 0)[0]
    except InputError:
        return None
    return speeds[speeds > 0]


def _first_equal(values: np.ndarray) -> np.ndarray:
    _, first, which = np.unique(values, return_index=True, return_inverse=True)
    return first[which]
