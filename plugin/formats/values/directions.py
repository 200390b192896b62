"""Which ways a line may be driven, from the codes that data sets use."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from typing import Optional

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.network.ids import key
from ...i18n import tr
from ...log import Log, Message, some
from .column import Column
from .numbers import EMPTY_WORDS


class Travel(IntEnum):
    """The ways in which a line may be driven. The first three are numbered as QGIS's
    DEFAULT_DIRECTION."""

    FORWARD = 0
    BACKWARD = 1
    BOTH = 2
    CLOSED = 3

    @property
    def text(self) -> str:
        return {
            Travel.FORWARD: tr("one-way as drawn"),
            Travel.BACKWARD: tr("one-way against the line"),
            Travel.BOTH: tr("both ways"),
            Travel.CLOSED: tr("closed"),
        }[self]


_ALLOWED = np.array([[True, False], [False, True], [True, True], [False, False]])

_Scheme = Mapping[str, Optional[Travel]]
"""The meaning of each code, in lower case and with "" for an empty cell. None counts as empty."""
_SCHEMES: tuple[_Scheme, ...] = (
    # Geofabrik and HERE: from, or towards, the line's first point.
    {"f": Travel.FORWARD, "t": Travel.BACKWARD, "b": Travel.BOTH, "n": Travel.CLOSED},
    # TomTom, and North American street centrelines. New York has two-way and non-vehicular.
    {
        "ft": Travel.FORWARD,
        "tf": Travel.BACKWARD,
        **dict.fromkeys(("", "b", "tw"), Travel.BOTH),
        **dict.fromkeys(("n", "nv"), Travel.CLOSED),
    },
    # OpenStreetMap, and any other answer to "is it one-way?".
    {
        **dict.fromkeys(("yes", "y", "true", "1"), Travel.FORWARD),
        **dict.fromkeys(("-1", "reverse"), Travel.BACKWARD),
        **dict.fromkeys(("no", "n", "false", "0"), Travel.BOTH),
    },
)
# Words that mean the same in any field, written here in letters alone. Among their sources are
# BD TOPO (France), Ordnance Survey and INSPIRE, Canada's and Ontario's road networks, and Toronto.
_WORDS: dict[str, Travel] = {
    **dict.fromkeys(
        ("forward", "direct", "sensdirect", "indirection", "samedirection", "positive",
         "followdigitization", "fromto", "ab", "with", "oneway", "onewaydigitizingdirection"),
        Travel.FORWARD,
    ),
    **dict.fromkeys(
        ("backward", "reverse", "inverse", "sensinverse", "inoppositedirection",
         "oppositedirection", "negative", "againstdigitization", "tofrom", "ba", "against",
         "onewayagainstdigitizingdirection"),
        Travel.BACKWARD,
    ),
    **dict.fromkeys(
        ("both", "double", "doublesens", "bothdirections", "bothways", "twoway", "notoneway",
         "bidirectional"),
        Travel.BOTH,
    ),
    "closed": Travel.CLOSED,
}  # fmt: skip
_NO_ANSWER = ("nc", "sansobjet", "unknown")
"""Beside those words, these count as empty."""
# By how the field's name starts, where the codes alone could be anyone's.
_LOCAL: dict[str, _Scheme] = {
    # Digiroad, Finland.
    "ajosuunta": {"4": Travel.FORWARD, "3": Travel.BACKWARD, "2": Travel.BOTH},
    # NWB, the Netherlands: heen, terug, beide, onbekend.
    "rijricht": {"h": Travel.FORWARD, "t": Travel.BACKWARD, "b": Travel.BOTH, "o": None},
    # LION, New York: with, against, two-way, pedestrian.
    "trafdir": {"w": Travel.FORWARD, "a": Travel.BACKWARD, "t": Travel.BOTH, "p": Travel.CLOSED},
}
_TELLING_ROWS = 10
"""In fewer rows than this, it says nothing that a code is absent."""


@dataclass(frozen=True)
class DirectionValue:
    """One of a direction field's different values, and what it is taken to mean."""

    text: str
    """Empty for NULL, and for any word that stands for no value."""
    count: int
    way: Travel | None
    """None where the default direction applies: the value is empty or unknown."""
    doubt: str = ""
    """A sentence for the user, if the value may well mean something else."""


def direction_values(column: Column, typed: Sequence[str], layer_name: str) -> list[DirectionValue]:
    """The column's values as `read_directions` takes them, the commonest first.

    It refuses nothing: where `read_directions` would, no value has a way, and each has the refusal
    as its doubt.
    """
    try:
        return _merged(_interpret(column, typed, layer_name)[0])
    except InputError as error:
        texts, counts, _ = _distinct(column)
        return _merged([DirectionValue(*own, None, str(error)) for own in zip(texts, counts)])


def read_directions(
    column: Column, typed: Sequence[str], default: int, layer_name: str, log: Log
) -> np.ndarray:
    """For each row, whether it may be driven as drawn and whether backwards, as (n, 2).

    `typed` has the user's codes for each `Travel`. With none, the column's codes are recognised.
    """
    values, inverse = _interpret(column, typed, layer_name)
    _report(values, Travel(default), column.name, layer_name, log)
    ways = np.array([default if value.way is None else value.way for value in values], int)
    return _ALLOWED[ways[inverse]]


def unknown_directions(column: Column, typed: Sequence[str], layer_name: str) -> np.ndarray:
    """The rows whose value is neither empty nor understood."""
    values, inverse = _interpret(column, typed, layer_name)
    unknown = np.array([value.way is None and value.text != "" for value in values], bool)
    return np.flatnonzero(unknown[inverse])


def _distinct(column: Column) -> tuple[list[str], list[int], np.ndarray]:
    """The column's different texts, their counts, and each row's index among them."""
    cells, inverse = column.distinct()
    counts = np.bincount(inverse, minlength=len(cells)).tolist()
    return [key(cell) or "" for cell in cells], counts, inverse


def _merged(values: list[DirectionValue]) -> list[DirectionValue]:
    """Each text once, the commonest first."""
    rows: Counter[DirectionValue] = Counter()
    for value in values:
        rows[replace(value, count=0)] += value.count
    return [replace(value, count=count) for value, count in rows.most_common()]


def _interpret(
    column: Column, typed: Sequence[str], layer_name: str
) -> tuple[list[DirectionValue], np.ndarray]:
    """The column's values with their meanings, and each row's index among them."""
    texts, counts, inverse = _distinct(column)
    scheme: _Scheme = _typed_scheme(typed, texts, column.is_text)
    doubts = {}
    if not scheme:
        rows: Counter[str] = Counter()
        for text, count in zip(texts, counts):
            rows[text.lower()] += count
        scheme = _recognise(rows, column.name, layer_name)
        doubts = _doubts(rows, scheme, column.name)
    values = []
    for text, count in zip(texts, counts):
        way = scheme.get(text, scheme.get(text.lower()))
        if way is None and (text.lower() in EMPTY_WORDS - {"-"} or text.lower() in scheme):
            text, way = "", scheme.get("")
        values.append(DirectionValue(text, count, way, doubts.get(text.lower(), "")))
    return values, inverse


def _typed_scheme(typed: Sequence[str], texts: list[str], is_text: bool) -> dict[str, Travel]:
    """Semicolons part several codes, unless the column holds the whole of what was typed."""
    held, scheme = {text.lower() for text in texts}, dict[str, Travel]()
    lists = ([own] if (key(own) or "").lower() in held else own.split(";") for own in typed)
    for way, code in ((way, key(code)) for way, own in zip(Travel, lists) for code in own):
        if code is None:
            continue
        if not is_text:
            # A Boolean field shows true and false, and arrives here as 1 and 0.
            code = {"true": "1", "false": "0"}.get(code.lower(), code)
        if scheme.get(code, way) != way:
            raise InputError(
                tr("“{value}” is given for two directions. Give each its own value.").format(
                    value=code
                )
            )
        scheme[code] = way
    # Letter case counts only where it tells two typed values apart.
    return {**{code.lower(): way for code, way in scheme.items()}, **scheme}


def _recognise(rows: Counter[str], field: str, layer_name: str) -> _Scheme:
    """The meanings of the codes, judged from how many rows have each and from the field's name."""
    words = _words(rows)
    common = _best_scheme((*_SCHEMES, words), rows, field, layer_name)
    name = field.lower().replace("_", "")
    local = next((own for start, own in _LOCAL.items() if name.startswith(start)), {})
    # Where the two disagree, the one that explains more rows holds.
    weaker, stronger = sorted((local, common), key=lambda own: _explained(own, rows))
    scheme = {**words, **weaker, **stronger}
    if rows["f"] and Travel.BACKWARD not in {scheme.get(code) for code in rows}:
        # F may be short for forward. Then R is reverse; or B is backward, if a word says both.
        if rows["r"]:
            scheme["r"] = Travel.BACKWARD
        elif 0 < rows["b"] <= sum(rows[word] for word in words if words[word] == Travel.BOTH):
            scheme["b"] = Travel.BACKWARD
        scheme.setdefault("f", Travel.FORWARD)
    return scheme


def _explained(scheme: _Scheme, rows: Counter[str]) -> int:
    return sum(rows[code] for code in scheme if code)


def _best_scheme(
    schemes: Sequence[_Scheme], rows: Counter[str], field: str, layer_name: str
) -> _Scheme:
    """The scheme that explains most rows, unless the column also speaks for one that differs."""
    best = max(schemes, key=lambda scheme: _explained(scheme, rows))
    codes = {code for code in best if code and rows[code]}
    for rival in schemes:
        rival_codes = {code for code in rival if code and rows[code]}
        disputed = [code for code in codes & rival_codes if rival[code] != best[code]]
        if disputed and not rival_codes < codes:
            raise InputError(
                Message(
                    tr(
                        "In the field “{field}” of {layer}, “{value}” could mean a closed road or "
                        "one that is not one-way. Type the values for the forward direction, the "
                        "backward direction and both directions (VALUE_FORWARD, VALUE_BACKWARD, "
                        "VALUE_BOTH) under the advanced parameters."
                    ),
                    tr(
                        "“{value}” in “{field}” could mean closed or two-way. Say which in the "
                        "set-up."
                    ),
                ).format(field=field, layer=layer_name, value=disputed[0].upper())
            )
    return best if codes else {}


def _words(rows: Counter[str]) -> _Scheme:
    """The meanings of the column's values that are words."""
    bare = {code: re.sub(r"[ _()-]", "", code) for code in rows}
    ways = {code: _WORDS[word] for code, word in bare.items() if word in _WORDS}
    return {**ways, **{code: None for code, word in bare.items() if ways and word in _NO_ANSWER}}


def _doubts(rows: Counter[str], scheme: _Scheme, field: str) -> dict[str, str]:
    """Why a code may mean something else, where the rest of the column speaks for that."""
    total, codes = sum(rows.values()), set(rows) - EMPTY_WORDS
    if total < _TELLING_ROWS:
        return {}
    ways = {scheme.get(code) for code in rows}
    unsaid = sum(count for code, count in rows.items() if scheme.get(code) is None)
    if codes == {"-1", "0"}:
        return {"-1": tr("With no 1 in the field, it may mean true: one-way as drawn.")}
    if codes == {"f", "t"} and "way" in field.lower() and not unsaid:
        return {"f": tr("With no B in the field, T and F may mean true and false.")}
    if rows["f"] and Travel.BACKWARD not in ways and 0 < rows["b"] < unsaid:
        return {"b": tr("Beside F and so many lines with neither, it may mean backward.")}
    if scheme.get("n") == Travel.CLOSED and 2 * rows["n"] > total and Travel.BOTH not in ways:
        return {"n": tr("It closes most of the network, and may mean not one-way.")}
    return {}


def _report(
    values: list[DirectionValue], default: Travel, field: str, layer_name: str, log: Log
) -> None:
    known, unknown = [], []
    for value in _merged(values):
        way = default if value.way is None else value.way
        if value.way is None and value.text:
            unknown.append(f"“{value.text}” ({value.count})")
        else:
            shown = f"“{value.text}”" if value.text else tr("empty")
            known.append(f"{shown} = {way.text} ({value.count})")
        if value.doubt:
            text = Message(
                tr(
                    "In the field “{field}” of {layer}, “{value}” is read as {way}. {doubt} If so, "
                    "type the field's values under the advanced parameters."
                ),
                tr(
                    "“{value}” in “{field}” is read as {way}. If that is wrong, change it in the "
                    "set-up."
                ),
            )
            names = {"field": field, "layer": layer_name, "value": value.text}
            log.warn(text.format(way=way.text, doubt=value.doubt, **names))
    if known:
        log.info(
            tr("Directions from the field “{field}”: {reading}.").format(
                field=field, reading=some(known)
            )
        )
    if unknown:
        log.warn(
            Message(
                tr(
                    "The field “{field}” of {layer} has unknown directions: {values}. These lines "
                    "take the default direction, {default}. If that is wrong, correct them, or "
                    "type the field's values under the advanced parameters."
                ),
                tr(
                    "Unknown directions in “{field}” are read as {default}. Say what they mean in "
                    "the set-up."
                ),
            ).format(field=field, layer=layer_name, values=some(unknown), default=default.text)
        )
