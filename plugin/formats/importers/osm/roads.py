"""What the tags of a way come to for one vehicle, and the collecting of the open ways."""

from __future__ import annotations

import re
from array import array
from collections import Counter
from enum import Enum, auto
from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np

from .....algorithms.arrays import members, offsets_of, run_starts
from ....i18n import tr
from ....log import Log
from ..network import BACKWARD, FORWARD
from ..vehicle import Vehicle
from .access import (
    DRIVABLE,
    MOTORWAYS,
    access,
    as_if_invited,
    direction,
    is_road,
    is_roundabout,
    is_street,
    traffic,
)
from .elements import FERRY, Tags, Way, is_ferry
from .ferries import seconds
from .passage import along_way
from .profile import Profile
from .speeds import posted_kmh, speed_kmh

_UNPAVED = {"unpaved", "compacted", "fine_gravel", "gravel", "pebblestone", "dirt", "earth"}
_UNPAVED |= {"ground", "grass", "sand", "mud", "cobblestone", "unhewn_cobblestone"}


class Road(NamedTuple):
    direction: int
    """Those that are ever open."""
    traffic: int
    """Those in which general traffic would run, if it might."""
    part_time: int
    timed: str
    speed_f: float
    speed_t: float
    posted_f: float
    """0 if no limit is posted."""
    posted_t: float
    road_class: str
    access: str
    bridge: bool
    tunnel: bool
    layer: int
    roundabout: bool
    ref: str
    no_through: bool
    no_stop: bool
    is_rough: bool
    duration_s: float
    """Of a ferry's crossing; 0 if unknown, as is its interval."""
    interval_s: float
    is_whole: bool
    """False if a conditional tag could not be applied."""


class Omission(Enum):
    KIND = auto()
    ACCESS = auto()
    SIZE = auto()
    FERRY = auto()

    @property
    def text(self) -> str:
        return {
            Omission.KIND: tr("Left out {count} ways of kinds that the vehicle does not use."),
            Omission.ACCESS: tr(
                "Left out {count} ways that are private, closed to the vehicle, impassable or"
                " reversible."
            ),
            Omission.SIZE: tr("Left out {count} ways for which the vehicle is too large or heavy."),
            Omission.FERRY: tr("Left out {count} ferries, as asked."),
        }[self]


def road_of(pairs: tuple[tuple[str, str], ...], profile: Profile) -> Road | Omission:
    """What a way with these tags is to the vehicle, or why it is left out."""
    tags, vehicle = dict(pairs), profile.vehicle
    if is_ferry(tags):
        if not profile.ferries:
            return Omission.FERRY
        tags["highway"] = FERRY
    if "highway" not in tags:
        return Omission.KIND
    passage = along_way(tags, profile)
    admitted = access(tags, vehicle)
    if not passage.ever and profile.all_roads and not is_ferry(tags):
        passage = along_way(as_if_invited(tags), profile)
        admitted = "private" if passage.ever else None
    if not passage.ever and not (profile.all_roads and is_street(tags)):
        if not is_road(tags, vehicle):
            return Omission.KIND
        return Omission.SIZE if direction(tags, vehicle) else Omission.ACCESS
    kind, layer = tags["highway"], tags.get("layer", "").strip()
    return Road(
        passage.ever,
        traffic(tags),
        passage.ever & ~passage.usual,
        passage.text(),
        speed_kmh(tags, vehicle, FORWARD),
        speed_kmh(tags, vehicle, BACKWARD),
        posted_kmh(tags, vehicle, ":forward") or 0.0,
        posted_kmh(tags, vehicle, ":backward") or 0.0,
        kind,
        "" if admitted in (None, "no") else str(admitted),
        bridge=tags.get("bridge", "no") != "no",
        tunnel=tags.get("tunnel", "no") != "no",
        layer=int(layer) if re.fullmatch(r"[+-]?[0-9]{1,2}", layer) else 0,
        roundabout=is_roundabout(tags),
        ref=tags.get("ref", ""),
        no_through=passage.is_local,
        no_stop=_is_no_place_to_stop(tags, vehicle),
        is_rough=tags.get("surface") in _UNPAVED,
        duration_s=seconds(tags.get("duration", "")) if kind == FERRY else 0.0,
        interval_s=seconds(tags.get("interval", "")) if kind == FERRY else 0.0,
        is_whole=passage.is_whole,
    )


def _is_no_place_to_stop(tags: Tags, vehicle: Vehicle) -> bool:
    # A passage through a building is a tunnel too, but lies at street level.
    if tags["highway"] == FERRY or tags.get("tunnel", "no") not in ("no", "building_passage"):
        return True
    return vehicle.has_motor and (tags["highway"] in MOTORWAYS or tags.get("motorroad") == "yes")


class RoadCollector:
    """Collects the roads that are open to the vehicle."""

    def __init__(self, profile: Profile) -> None:
        # Apart from their names, most ways have the same few sets of tags.
        self._judge = lru_cache(maxsize=4096)(partial(road_of, profile=profile))
        self._ids, self._counts, self._nodes, self._road = (array("q") for _ in range(4))
        self._distinct_roads: dict[Road, int] = {}
        self._distinct_names: dict[str, str] = {}
        self._names: list[str] = []
        self._left_out: Counter[Omission] = Counter()
        self._in_part = 0
        self.closed_nodes = array("q")
        """Those of the roads that are closed to the vehicle, kept or not."""

    @property
    def has_open_road(self) -> bool:
        return any(road.direction for road in self._distinct_roads)

    def consider(self, way: Way) -> None:
        tags = way.tags
        name = tags.pop("name", "") or tags.get("ref", "")
        road = self._judge(tuple(tags.items()))
        if len(way.nodes) < 2:
            return
        is_closed = isinstance(road, Omission) or not road.direction
        if is_closed and tags.get("highway") in DRIVABLE and tags.get("area") != "yes":
            self.closed_nodes.extend(way.nodes)
        if isinstance(road, Omission):
            self._left_out[road] += 1
            return
        self._in_part += not road.is_whole
        self._road.append(self._distinct_roads.setdefault(road, len(self._distinct_roads)))
        self._names.append(self._distinct_names.setdefault(name, name))
        self._ids.append(way.id)
        self._counts.append(len(way.nodes))
        self._nodes.extend(way.nodes)

    def in_order(self) -> tuple[np.ndarray, dict[str, np.ndarray], np.ndarray, np.ndarray]:
        """Ids, columns, node ids and their offsets. Of a way listed twice, as in merged extracts,
        the last counts."""
        ids, counts, nodes, road = (
            np.frombuffer(column, np.int64)
            for column in (self._ids, self._counts, self._nodes, self._road)
        )
        order = np.argsort(ids, kind="stable")
        order = order[np.roll(run_starts(ids[order]), -1)]
        columns = {
            field: np.array(values, object if isinstance(values[0], str) else None)[road[order]]
            for field, values in zip(Road._fields, zip(*self._distinct_roads))
        }
        columns["name"] = np.array(self._names, object)[order]
        nodes = nodes[members(offsets_of(counts), order)[1]]
        return ids[order], columns, nodes, offsets_of(counts[order])

    def report(self, log: Log) -> None:
        for omission in Omission:
            if count := self._left_out[omission]:
                log.info(omission.text.format(count=count))
        if self._in_part:
            text = tr(
                "{count} ways have access or one-way rules that were not applied: for holidays,"
                " certain years or the weather, or for local traffic at certain hours."
            )
            log.info(text.format(count=self._in_part))
