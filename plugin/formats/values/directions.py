"""Which ways a line may be driven, from the codes that data sets use."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.network.ids import key
from ...i18n import tr
from ...log import Log, some
from .column import Column
from .numbers import EMPTY_WORDS


class Travel(IntEnum):
    """The ways in which a line may be driven. The first three are numbered as QGIS's
    DEFAULT_DIRECTION."""

    FORWARD = 0
    BACKWARD = 1
    BOTH = 2
    CLOSED = 3


_ALLOWED = np.array([[True, False], [False, True], [True, True], [False, False]])

# Codes in lower case, with "" for an empty cell.
_SCHEMES: tuple[dict[str, Travel], ...] = (
    # Geofabrik and HERE: from, or towards, the line's first point.
    {"f": Travel.FORWARD, "t": Travel.BACKWARD, "b": Travel.BOTH, "n": Travel.CLOSED},
    # TomTom.
    {"ft": Travel.FORWARD, "tf": Travel.BACKWARD, "": Travel.BOTH, "n": Travel.CLOSED},
    # OpenStreetMap, and any other answer to "is it one-way?".
    {
        **dict.fromkeys(("yes", "y", "true", "1"), Travel.FORWARD),
        **dict.fromkeys(("-1", "reverse"), Travel.BACKWARD),
        **dict.fromkeys(("no", "n", "false", "0"), Travel.BOTH),
    },
    {
        "forward": Travel.FORWARD,
        "backward": Travel.BACKWARD,
        "both": Travel.BOTH,
        "closed": Travel.CLOSED,
    },
)
# By how the field's name starts, where the codes alone could be anyone's. None is no answer.
_NATIONAL: tuple[tuple[str, dict[str, Travel | None]], ...] = (
    # Digiroad, Finland.
    ("ajosuunta", {"4": Travel.FORWARD, "3": Travel.BACKWARD, "2": Travel.BOTH}),
    # NWB, the Netherlands: heen, terug, beide, onbekend.
    ("rijricht", {"h": Travel.FORWARD, "t": Travel.BACKWARD, "b": Travel.BOTH, "o": None}),
    # BD TOPO, France.
    (
        "",
        {
            "sens direct": Travel.FORWARD,
            "sens inverse": Travel.BACKWARD,
            "double sens": Travel.BOTH,
            "sans objet": None,
        },
    ),
    # Ordnance Survey's Highways, in words and as INSPIRE's codes.
    (
        "",
        {
            **dict.fromkeys(("in direction", "indirection"), Travel.FORWARD),
            **dict.fromkeys(("in opposite direction", "inoppositedirection"), Travel.BACKWARD),
            **dict.fromkeys(("both directions", "bothdirections"), Travel.BOTH),
        },
    ),
)


@dataclass(frozen=True)
class _Value:
    """One of a column's different values."""

    text: str
    count: int
    way: Travel | None


def read_directions(
    column: Column, forward: str, backward: str, both: str, default: int, layer_name: str, log: Log
) -> np.ndarray:
    """For each row, whether it may be driven as drawn and whether backwards, as (n, 2).

    With none of the three values typed, the column's codes are recognised.
    """
    values, inverse = _interpret(column, (forward, backward, both), layer_name)
    _report(values, Travel(default), column.name, layer_name, log)
    ways = np.array([default if value.way is None else value.way for value in values], int)
    return _ALLOWED[ways[inverse]]


def unknown_directions(
    column: Column, forward: str, backward: str, both: str, layer_name: str
) -> np.ndarray:
    """The rows whose value is neither empty nor understood."""
    values, inverse = _interpret(column, (forward, backward, both), layer_name)
    unknown = np.array([value.way is None and value.text != "" for value in values], bool)
    return np.flatnonzero(unknown[inverse])


def _interpret(
    column: Column, typed: tuple[str, str, str], layer_name: str
) -> tuple[list[_Value], np.ndarray]:
    cells, inverse = column.distinct()
    counts = np.bincount(inverse, minlength=len(cells)).tolist()
    texts = [key(cell) or "" for cell in cells]
    scheme: Mapping[str, Travel | None] = _typed_scheme(typed, column)
    if not scheme:
        rows: Counter[str] = Counter()
        for text, count in zip(texts, counts):
            rows[text.lower()] += count
        common = _recognise(rows, column.name, layer_name)
        scheme = {**_national(rows, column.name), **common}
    values = []
    for text, count in zip(texts, counts):
        way = scheme.get(text, scheme.get(text.lower()))
        if way is None and (text.lower() in EMPTY_WORDS - {"-"} or text.lower() in scheme):
            text, way = "", scheme.get("")
        values.append(_Value(text, count, way))
    return values, inverse


def _typed_scheme(typed: tuple[str, str, str], column: Column) -> dict[str, Travel]:
    scheme: dict[str, Travel] = {}
    for way, code in zip(Travel, map(key, typed)):
        if code is None:
            continue
        if not column.is_text:
            # A Boolean field shows true and false, and arrives here as 1 and 0.
            code = {"true": "1", "false": "0"}.get(code.lower(), code)
        if code in scheme:
            raise InputError(
                tr("“{value}” is given for two directions. Give each its own value.").format(
                    value=code
                )
            )
        scheme[code] = way
    # Letter case counts only where it tells two typed values apart.
    return {**{code.lower(): way for code, way in scheme.items()}, **scheme}


def _recognise(rows: Counter[str], field: str, layer_name: str) -> dict[str, Travel]:
    """The scheme that explains most rows, unless the column also speaks for one that differs."""
    explained = [{code for code in scheme if code and rows[code]} for scheme in _SCHEMES]
    best, codes = max(zip(_SCHEMES, explained), key=lambda pair: sum(rows[c] for c in pair[1]))
    for rival, rival_codes in zip(_SCHEMES, explained):
        disputed = [code for code in codes & rival_codes if rival[code] != best[code]]
        if disputed and not rival_codes < codes:
            raise InputError(
                tr(
                    "In the field “{field}” of {layer}, “{value}” could mean a closed road or one "
                    "that is not one-way. Type the values for the forward direction, the backward "
                    "direction and both directions (VALUE_FORWARD, VALUE_BACKWARD, VALUE_BOTH) "
                    "under the advanced parameters."
                ).format(field=field, layer=layer_name, value=disputed[0].upper())
            )
    return best if codes else {}


def _national(rows: Counter[str], field: str) -> dict[str, Travel | None]:
    """The national scheme that explains most rows, if any does."""
    fitting = [scheme for start, scheme in _NATIONAL if field.lower().startswith(start)]
    best = max(fitting, key=lambda scheme: sum(rows[code] for code in scheme))
    return best if any(rows[code] for code in best) else {}


def _report(values: list[_Value], default: Travel, field: str, layer_name: str, log: Log) -> None:
    words = {
        Travel.FORWARD: tr("one-way as drawn"),
        Travel.BACKWARD: tr("one-way against the line"),
        Travel.BOTH: tr("both ways"),
        Travel.CLOSED: tr("closed"),
    }
    rows: Counter[tuple[str, Travel | None]] = Counter()
    for value in values:
        rows[value.text, value.way] += value.count
    known, unknown = [], []
    for (text, way), count in rows.most_common():
        if way is None and text:
            unknown.append(f"“{text}” ({count})")
        else:
            shown = f"“{text}”" if text else tr("empty")
            known.append(f"{shown} = {words[default if way is None else way]} ({count})")
    if known:
        log.info(
            tr("Directions from the field “{field}”: {reading}.").format(
                field=field, reading=some(known)
            )
        )
    if unknown:
        log.warn(
            tr(
                "The field “{field}” of {layer} has unknown directions: {values}. These lines take "
                "the default direction, {default}. If that is wrong, correct them, or type the "
                "field's values under the advanced parameters."
            ).format(field=field, layer=layer_name, values=some(unknown), default=words[default])
        )
