"""What the tags of a way come to for one vehicle, and the collecting of the open ways."""

from __future__ import annotations

import re
from array import array
from collections import Counter, defaultdict
from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from .....algorithms.arrays import members, offsets_of, run_starts
from ....i18n import tr
from ....log import Log
from ...values import local
from ..network import BACKWARD, FORWARD
from ..vehicle import Vehicle
from .access import (
    DRIVABLE,
    MOTORWAYS,
    access,
    direction,
    is_invited,
    is_road,
    is_roundabout,
    is_street,
    traffic,
)
from .doubts import TagDoubts
from .elements import FERRIES, Relation, Tags, Way, is_ferry, way_class
from .ferries import sailed_ways, seconds, shared_tags
from .passage import Passage, along_way
from .profile import Profile
from .speeds import is_rough, posted_kmh, speed_kmh
from .timetable import Timetable

_YARDS = {"parking_aisle", "parking", "driveway", "drive-through"}
_REMARKS = tuple(
    "source:date source:geometry source:name note fixme FIXME created_by name: old_name alt_name"
    " tiger: addr: wiki postal_code destination lit lanes turn: sidewalk parking: width incline"
    " tracktype trail_visibility mtb: step_count".split()
)
"""The beginnings of common keys that have no bearing on a `Road`."""


class Road(NamedTuple):
    timetable: Timetable
    direction: int
    """Those that are ever open."""
    part_time: int
    timed: str
    no_through: bool
    why_local: str
    traffic: int
    """The directions in which general traffic would run, if it might."""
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
    no_stop: bool
    is_rough: bool
    duration_s: float
    """Of a ferry's crossing; 0 if unknown, as is its interval."""
    interval_s: float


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


def road_of(
    pairs: tuple[tuple[str, str], ...], profile: Profile
) -> tuple[Road | Omission, Passage | None]:
    """What a way with these tags is to the vehicle, or why it is left out; and how it was judged,
    if it is of a kind that the vehicle uses."""
    tags, vehicle = dict(pairs), profile.vehicle
    if (kind := way_class(tags)) is None:
        return Omission.KIND, None
    if kind in FERRIES and not profile.ferries:
        return Omission.FERRY, None
    tags["highway"] = kind
    passage = along_way(tags, profile)
    if passage.timetable.ever or (profile.all_roads and is_street(tags)):
        return _road(tags, passage, vehicle), passage
    if not is_road(tags, vehicle):
        return Omission.KIND, None
    is_too_large = any(profile.size) and direction(tags, vehicle)
    return Omission.SIZE if is_too_large else Omission.ACCESS, passage


def access_fields(timetable: Timetable, why: str) -> tuple[Timetable, int, int, str, bool, str]:
    """The first fields of a `Road`. `why` is a reason for no through traffic that is no sign."""
    ever, usual = timetable.ever, timetable.usual
    no_through = bool(ever and (why or timetable.is_local))
    if timetable.is_local and why != local.PRIVATE:
        why = local.SIGNED
    sides = {FORWARD: local.FORWARD_ONLY, BACKWARD: local.BACKWARD_ONLY}
    why = why if no_through else sides.get(usual.local, "")
    return timetable, ever, ever & ~usual.open, timetable.text(), no_through, why


def _road(tags: Tags, passage: Passage, vehicle: Vehicle) -> Road:
    kind, layer = tags["highway"], tags.get("layer", "").strip()
    is_yard = vehicle.has_motor and tags.get("service") in _YARDS and not is_invited(tags, vehicle)
    why = local.PRIVATE if passage.is_private else local.SERVICE if is_yard else ""
    admitted = local.PRIVATE if passage.is_private else access(tags, vehicle)
    return Road(
        *access_fields(passage.timetable, why),
        traffic(tags),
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
        no_stop=_is_no_place_to_stop(tags, vehicle),
        is_rough=is_rough(tags),
        duration_s=seconds(tags.get("duration", "")) if kind in FERRIES else 0.0,
        interval_s=seconds(tags.get("interval", "")) if kind in FERRIES else 0.0,
    )


def _is_no_place_to_stop(tags: Tags, vehicle: Vehicle) -> bool:
    # A passage through a building is a tunnel too, but lies at street level.
    if tags["highway"] in FERRIES or tags.get("tunnel", "no") not in ("no", "building_passage"):
        return True
    return vehicle.has_motor and (tags["highway"] in MOTORWAYS or tags.get("motorroad") == "yes")


class RoadCollector:
    """Collects the roads that are open to the vehicle."""

    def __init__(self, profile: Profile) -> None:
        self._profile = profile
        # Apart from their names and remarks, most ways have the same few sets of tags.
        judge = lru_cache(maxsize=4096)(self._numbered_road)
        self._judge = lru_cache(maxsize=4096)(
            lambda pairs: judge(tuple(pair for pair in pairs if not pair[0].startswith(_REMARKS)))
        )
        self._ids, self._counts, self._nodes, self._road = (array("q") for _ in range(4))
        self._distinct_roads: dict[Road, int] = {}
        self._distinct_names: dict[str, str] = {}
        self._names: list[str] = []
        self._left_out: Counter[Omission] = Counter()
        self._ferries: list[Way] = []
        self.doubts = TagDoubts()
        self.closed_nodes = array("q")
        """Those of the roads that are closed to the vehicle, kept or not."""

    @property
    def has_open_road(self) -> bool:
        return any(road.direction for road in self._distinct_roads)

    def consider(self, way: Way) -> None:
        if is_ferry(way.tags):
            self._ferries.append(way)
        else:
            self._add(way)

    def add_ferries(self, routes: list[Relation]) -> None:
        """They have waited for the relations, which come last in a file."""
        over: dict[int, list[Relation]] = defaultdict(list)
        for route in routes:
            for way_id in sailed_ways(route):
                over[way_id].append(route)
        for way in self._ferries:
            self._add(way._replace(tags=shared_tags(over[way.id]) | way.tags))

    def _numbered_road(
        self, pairs: tuple[tuple[str, str], ...]
    ) -> tuple[Road | Omission, Passage | None, int]:
        """As `road_of`, with the number of the road among the distinct ones."""
        road, passage = road_of(pairs, self._profile)
        known = self._distinct_roads
        return (
            road,
            passage,
            -1 if isinstance(road, Omission) else known.setdefault(road, len(known)),
        )

    def _add(self, way: Way) -> None:
        tags = way.tags
        name = tags.pop("name", "") or tags.get("ref", "")
        if len(way.nodes) < 2:
            return
        tags.pop("source", None)
        road, passage, number = self._judge(tuple(tags.items()))
        if passage:
            self.doubts.note(passage)
        is_closed = isinstance(road, Omission) or not road.direction
        if is_closed and tags.get("highway") in DRIVABLE and tags.get("area") != "yes":
            self.closed_nodes.extend(way.nodes)
        if isinstance(road, Omission):
            self._left_out[road] += 1
            return
        self._road.append(number)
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
            field: np.array(values, object if isinstance(values[0], (str, Timetable)) else None)[
                road[order]
            ]
            for field, values in zip(Road._fields, zip(*self._distinct_roads))
        }
        columns["name"] = np.array(self._names, object)[order]
        nodes = nodes[members(offsets_of(counts), order)[1]]
        return ids[order], columns, nodes, offsets_of(counts[order])

    def report(self, log: Log) -> None:
        for omission in Omission:
            if count := self._left_out[omission]:
                log.info(omission.text.format(count=count))
