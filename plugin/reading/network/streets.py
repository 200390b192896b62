"""Names, road numbers, classes, roundabouts and ferries, from the fields that hold them."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Any, Callable

import numpy as np
from qgis.core import QgsFeature

from ....algorithms.guidance.streets import Grade, Street, Streets
from ...compat import plain
from ...formats.roads import Roads
from ...formats.values.flags import read_flag
from ...formats.values.numbers import EMPTY_WORDS
from ..layers.features import read_cells
from ..layers.source import Source

_FIELDS = {
    "ref": ("ref",),
    "kind": ("highway", "fclass", "class"),
    "roundabout": ("roundabout",),
    "junction": ("junction", "formofway"),
    "ferry": ("ferry", "is_ferry"),
    "route": ("route",),
    "traffic": ("traffic",),
}
_TRAFFIC = {"B": (True, True), "F": (True, False), "T": (False, True)}
_NUMBER = r"[A-Z]{1,3}[ -]?\d{1,4}[A-Za-z]?"
_NUMBERS = re.compile(rf"{_NUMBER}(?: ?[;,/] ?{_NUMBER})+")
"""Several road numbers, such as “A 1/E 40”. A single one may hold a slash too, as “I/3” does."""
_GRADES = {
    **dict.fromkeys(("motorway", "trunk"), Grade.MOTORWAY),
    **dict.fromkeys(("primary", "secondary", "tertiary"), Grade.MAIN),
    **dict.fromkeys(("unclassified", "residential", "living_street", "road"), Grade.LOCAL),
    **dict.fromkeys(("service", "track"), Grade.SERVICE),
}


def read_streets(roads: Roads, links: Source | None) -> Streets:
    """The street of each link, read when it is first needed. Without the layer only names are
    known, and without names no road numbers either."""

    def read(rows: np.ndarray) -> list[Street]:
        columns = {"name": _cells(roads, "name", rows)}
        columns.update((role, [None] * len(rows)) for role in _FIELDS)
        if "timed_direction" in roads.columns:  # a road that is shut for now is still one-way
            columns["traffic"] = _cells(roads, "direction", rows)
        if links is not None:
            fields = _fields(links, with_ref="name" in roads.columns)
            columns.update(zip(fields, read_cells(links, list(fields.values()), roads.fids[rows])))
        return [_street(*map(_text, cells)) for cells in zip(*columns.values())]

    return Streets(roads.network.links.feature, read)


def street_reader(links: Source, name_field: str) -> Callable[[QgsFeature], Street]:
    """A function that gives the street of one of the layer's features, with no network built."""
    fields = _fields(links, with_ref=True)
    names = [name_field, *map(fields.get, _FIELDS)]
    return lambda link: _street(*(_text(plain(link[name])) if name else "" for name in names))


def link_names(roads: Roads, links: np.ndarray) -> list[str | None]:
    names = _cells(roads, "name", roads.network.links.feature[links])
    texts = {name: _text(name) or None for name in set(names)}
    return [texts[name] for name in names]


def _cells(roads: Roads, role: str, rows: np.ndarray) -> list[Any]:
    if column := roads.columns.get(role):
        return np.where(column.missing[rows], np.array(None), column.values[rows]).tolist()
    return [None] * len(rows)


def _fields(links: Source, with_ref: bool) -> dict[str, str]:
    found = {role: next(filter(None, map(links.find, own)), "") for role, own in _FIELDS.items()}
    return {role: name for role, name in found.items() if name and (with_ref or role != "ref")}


@lru_cache(maxsize=4096)
def _street(
    name: str,
    ref: str,
    kind: str,
    roundabout: str,
    junction: str,
    ferry: str,
    route: str,
    traffic: str,
) -> Street:
    grade = _GRADES.get(kind.removesuffix("_link"))
    # Beside any other classes than OpenStreetMap's, a field called ref may hold anything.
    refs = _numbers(name) if _NUMBERS.fullmatch(name) else ()
    if grade is not None and ref:
        refs = _numbers(ref)
    is_roundabout = bool(read_flag(roundabout)) if roundabout else None
    if junction.lower() in ("roundabout", "circular"):
        is_roundabout = True
    # OpenStreetMap parts several values with semicolons.
    if grade is not None:
        name = "" if name == ref else name.partition(";")[0].strip()
    grade = Grade.LOCAL if grade is None else grade
    is_ferry = "ferry" in (kind.lower(), route.lower()) or bool(read_flag(ferry))
    is_slip = kind.endswith("_link")
    return Street(name, refs, grade, is_slip, is_roundabout, is_ferry, _TRAFFIC.get(traffic))


def _numbers(text: str) -> tuple[str, ...]:
    parts = re.split("[;,/]" if _NUMBERS.fullmatch(text) else ";", text)
    return tuple(filter(None, map(str.strip, parts)))


def _text(cell: Any) -> str:
    if isinstance(cell, float) and cell.is_integer():
        cell = int(cell)
    text = "" if cell is None else " ".join(str(cell).split())
    return "" if text.lower() in EMPTY_WORDS else text
