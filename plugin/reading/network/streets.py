"""Names, road numbers, classes, roundabouts and ferries, from the fields that hold them."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Any, Callable

import numpy as np
from qgis.core import QgsFeature

from ....algorithms.guidance.streets import Carrier, Grade, Street, Streets
from ...compat import plain
from ...formats.roads import Roads
from ...formats.values.flags import read_flag
from ...formats.values.numbers import EMPTY_WORDS
from ...formats.values.tags import tags_in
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
_NO_STREETS = {
    "footway", "path", "cycleway", "steps", "bridleway", "corridor", "elevator", "platform",
    "proposed", "planned", "abandoned", "razed", "no",
}  # fmt: skip
_CARRIERS = {"ferry": Carrier.FERRY, "shuttle_train": Carrier.TRAIN}


def read_streets(roads: Roads, links: Source | None) -> Streets:
    """The street of each link, read when it is first needed. Without the layer only names are
    known, and without names no road numbers either."""

    def read(rows: np.ndarray) -> list[Street]:
        columns = _loaded_cells(roads, rows)
        if links is not None:
            fields = _fields(links, with_ref="name" in roads.columns)
            if "class" in roads.columns:
                fields.pop("kind", None)
            columns.update(zip(fields, read_cells(links, list(fields.values()), roads.fids[rows])))
        if "class" in roads.columns and "tags" in roads.columns:  # rivers and railways have none
            columns["kind"] = [kind or "no" for kind in columns["kind"]]
        return [_street(*map(as_text, cells)) for cells in zip(*columns.values())]

    return Streets(roads.network.links.feature, read)


def street_reader(links: Source, name_field: str) -> Callable[[QgsFeature], Street]:
    """A function that gives the street of one of the layer's features, with no network built."""
    fields = _fields(links, with_ref=True)
    names = [name_field, *map(fields.get, _FIELDS)]
    return lambda link: _street(*(as_text(plain(link[name])) if name else "" for name in names))


def link_names(roads: Roads, links: np.ndarray) -> list[str | None]:
    names = _cells(roads, "name", roads.network.links.feature[links])
    texts = {name: as_text(name) or None for name in set(names)}
    return [texts[name] for name in names]


def _loaded_cells(roads: Roads, rows: np.ndarray) -> dict[str, list[Any]]:
    """What the network's own columns tell, by role. The layer's other fields may tell more."""
    columns: dict[str, list[Any]] = {role: [None] * len(rows) for role in ("name", *_FIELDS)}
    columns.update(name=_cells(roads, "name", rows), kind=_cells(roads, "class", rows))
    if "tags" in roads.columns:
        tags = list(map(tags_in, _cells(roads, "tags", rows)))
        for role in ("ref", "junction", "route"):
            columns[role] = [own.get(role) for own in tags]
    # A road that its class or the hour has closed is still one-way.
    is_open = roads.costs.open_links[roads.network.links.feature.searchsorted(rows)].tolist()
    codes = _cells(roads, "direction", rows)
    columns["traffic"] = [None if own else code for own, code in zip(is_open, codes)]
    return columns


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
    kind = kind.lower().partition("_grade")[0]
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
    carrier = _CARRIERS.get(kind) or _CARRIERS.get(route.lower())
    return Street(
        name,
        refs,
        grade,
        kind.endswith("_link"),
        is_roundabout,
        Carrier.FERRY if read_flag(ferry) else carrier,
        kind in _NO_STREETS,
        _TRAFFIC.get(traffic),
    )


def _numbers(text: str) -> tuple[str, ...]:
    parts = re.split("[;,/]" if _NUMBERS.fullmatch(text) else ";", text)
    return tuple(filter(None, map(str.strip, parts)))


def as_text(cell: Any) -> str:
    if isinstance(cell, float) and cell.is_integer():
        cell = int(cell)
    text = "" if cell is None else " ".join(str(cell).split())
    return "" if text.lower() in EMPTY_WORDS else text
