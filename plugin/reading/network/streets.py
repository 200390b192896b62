"""Names, road numbers, classes and roundabouts, from the fields that hold them."""

from __future__ import annotations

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
}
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
        columns = {"name": _names(roads, rows), **{role: [None] * len(rows) for role in _FIELDS}}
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
    names = _names(roads, roads.network.links.feature[links])
    texts = {name: _text(name) or None for name in set(names)}
    return [texts[name] for name in names]


def _names(roads: Roads, rows: np.ndarray) -> list[Any]:
    if column := roads.columns.get("name"):
        return np.where(column.missing[rows], np.array(None), column.values[rows]).tolist()
    return [None] * len(rows)


def _fields(links: Source, with_ref: bool) -> dict[str, str]:
    found = {role: next(filter(None, map(links.find, own)), "") for role, own in _FIELDS.items()}
    return {role: name for role, name in found.items() if name and (with_ref or role != "ref")}


@lru_cache(maxsize=4096)
def _street(name: str, ref: str, kind: str, roundabout: str, junction: str) -> Street:
    grade = _GRADES.get(kind.removesuffix("_link"))
    # Beside any other classes than OpenStreetMap's, a field called ref may hold anything.
    refs = () if grade is None else tuple(filter(None, map(str.strip, ref.split(";"))))
    is_roundabout = bool(read_flag(roundabout)) if roundabout else None
    if junction.lower() in ("roundabout", "circular"):
        is_roundabout = True
    # OpenStreetMap parts several values with semicolons.
    if grade is not None:
        name = "" if name == ref else name.partition(";")[0].strip()
    grade = Grade.LOCAL if grade is None else grade
    return Street(name, refs, grade, kind.endswith("_link"), is_roundabout)


def _text(cell: Any) -> str:
    if isinstance(cell, float) and cell.is_integer():
        cell = int(cell)
    text = "" if cell is None else " ".join(str(cell).split())
    return "" if text.lower() in EMPTY_WORDS else text
