"""The part of a file that concerns one vehicle. Memory follows that part, not the file."""

from __future__ import annotations

import re
from array import array
from collections import Counter
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ....algorithms.arrays import members, offsets_of, run_starts
from ....algorithms.errors import InputError
from ....algorithms.progress import Progress
from ...i18n import tr
from ...log import Log
from ..importing.network import in_degrees
from ..importing.stream import damaged
from ..importing.vehicle import Vehicle
from .access import MODES, access, blocks, direction, is_road, is_roundabout
from .elements import Reader, Relation, Way, WayIds
from .osm_xml import XmlReader
from .pbf import PbfReader
from .pbf_blobs import is_pbf
from .speeds import speed_kmh


class Road(NamedTuple):
    """What a way's tags come to."""

    direction: int
    speed_kmh: float
    road_class: str
    access: str
    bridge: bool
    tunnel: bool
    layer: int
    roundabout: bool
    ref: str


@dataclass(frozen=True, eq=False)
class Extract:
    """Way i, in order of id, runs through `node_ids[nodes[offsets[i]:offsets[i + 1]]]`."""

    way_ids: np.ndarray
    roads: np.ndarray
    """A row for each way: the fields of its `Road`, then its name."""
    nodes: np.ndarray
    offsets: np.ndarray
    node_ids: np.ndarray
    xy: np.ndarray
    """Of each node; NaN where the file lacks it."""
    stand_in: np.ndarray
    """The node that each counts as: itself, unless it has a twin across the antimeridian."""
    blocked: np.ndarray
    """Whether each node is a barrier that stops the vehicle."""
    restrictions: list[Relation]
    ways_in_file: set[int]
    """The members of restrictions that the file has, roads or not."""

    def junction_id(self, node_id: int) -> int:
        [row] = find(self.node_ids, np.array([node_id], np.int64))
        return node_id if row < 0 else int(self.node_ids[self.stand_in[row]])


def read_extract(path: Path, vehicle: Vehicle, log: Log, progress: Progress) -> Extract:
    reader: Reader = PbfReader(path) if is_pbf(path) else XmlReader(path)
    ways = _Ways(vehicle)
    restrictions = {}
    for element in reader.first_pass(progress.part(0, 0.6)):
        if isinstance(element, Way):
            ways.consider(element)
        else:
            restrictions[element.id] = element
    ways.report(log)
    if not ways.roads:
        raise InputError(
            tr(
                "{file} has no road that this vehicle may use. Check the vehicle, and that the"
                " extract includes ways with their tags."
            ).format(file=path.name)
        )
    way_ids, roads, node_refs, offsets = ways.in_order()
    progress.check()
    node_ids, nodes = np.unique(node_refs, return_inverse=True)

    named = {m.id for found in restrictions.values() for m in found.members if m.type == "way"}
    named_ways = np.array(sorted(named), np.int64)
    ways_in_file: set[int] = set()
    xy = np.full((len(node_ids), 2), np.nan)
    blocked = np.zeros(len(node_ids), bool)
    for batch in reader.second_pass(progress.part(0.6, 1)):
        if isinstance(batch, WayIds):
            ways_in_file.update(batch.ids[find(named_ways, batch.ids) >= 0].tolist())
            continue
        rows = find(node_ids, batch.ids)
        wanted = batch.xy[rows >= 0]
        if not in_degrees(wanted):
            raise damaged(path, tr("a node lies outside the range of longitude and latitude"))
        xy[rows[rows >= 0]] = wanted
        stopping = [node for node, tags in batch.barriers.items() if blocks(tags, vehicle)]
        rows = find(node_ids, np.array(stopping, np.int64))
        blocked[rows[rows >= 0]] = True
    stand_in = _joined_at_antimeridian(xy)
    blocked[stand_in[blocked]] = True
    relations = [restrictions[key] for key in sorted(restrictions)]
    return Extract(
        way_ids, roads, nodes, offsets, node_ids, xy, stand_in, blocked, relations, ways_in_file
    )


def _joined_at_antimeridian(xy: np.ndarray) -> np.ndarray:
    """The node that stands for each. Mappers end a road at 180° and go on from a node at -180°."""
    node = np.arange(len(xy))
    east, west = (np.flatnonzero(xy[:, 0] == edge) for edge in (180, -180))
    _, own, other = np.intersect1d(xy[west, 1], xy[east, 1], return_indices=True)
    node[west[own]] = east[other]
    return node


def find(sorted_ids: np.ndarray, ids: np.ndarray) -> np.ndarray:
    """Where each id is among the sorted ones, or -1."""
    if not len(sorted_ids):
        return np.full(len(ids), -1)
    rows = np.minimum(sorted_ids.searchsorted(ids), len(sorted_ids) - 1)
    return np.where(sorted_ids[rows] == ids, rows, -1)


@lru_cache(maxsize=2048)
def _judge(pairs: tuple[tuple[str, str], ...], vehicle: Vehicle) -> Road | None:
    """Apart from their names, most ways have the same few sets of tags."""
    tags = dict(pairs)
    if not is_road(tags, vehicle):
        return None
    open_in = direction(tags, vehicle)
    speed = speed_kmh(tags, vehicle, open_in) if open_in else 0.0
    layer = tags.get("layer", "").strip()
    return Road(
        open_in,
        speed,
        tags["highway"],
        access(tags, vehicle) or "",
        bridge=tags.get("bridge", "no") != "no",
        tunnel=tags.get("tunnel", "no") != "no",
        layer=int(layer) if re.fullmatch(r"[+-]?[0-9]{1,2}", layer) else 0,
        roundabout=is_roundabout(tags),
        ref=tags.get("ref", ""),
    )


class _Ways:
    """Collects the roads that are open to the vehicle."""

    def __init__(self, vehicle: Vehicle) -> None:
        self._vehicle = vehicle
        self._conditional = {f"{key}:conditional" for key in (*MODES[vehicle], "access", "oneway")}
        self._ids, self._counts, self._nodes = array("q"), array("q"), array("q")
        self._distinct_names: dict[str, str] = {}
        self._seen: Counter[str] = Counter()
        self.roads: list[Road] = []
        self.names: list[str] = []

    def consider(self, way: Way) -> None:
        tags = way.tags
        name = tags.pop("name", "") or tags.get("ref", "")
        road = _judge(tuple(tags.items()), self._vehicle)
        if road is None or len(way.nodes) < 2:
            return
        if not road.direction:
            self._seen["closed"] += 1
            return
        if not self._conditional.isdisjoint(tags):
            self._seen["conditional"] += 1
        self.roads.append(road)
        self.names.append(self._distinct_names.setdefault(name, name))
        self._ids.append(way.id)
        self._counts.append(len(way.nodes))
        self._nodes.extend(way.nodes)

    def in_order(self) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
        """Ids, roads, node ids and their offsets. Of a way listed twice, as in merged extracts,
        the last counts."""
        ids, counts, nodes = (
            np.frombuffer(column, np.int64) for column in (self._ids, self._counts, self._nodes)
        )
        order = np.argsort(ids, kind="stable")
        order = order[np.roll(run_starts(ids[order]), -1)]
        roads = np.array([*zip(*self.roads), self.names], object).T[order]
        nodes = nodes[members(offsets_of(counts), order)[1]]
        return ids[order], roads, nodes, offsets_of(counts[order])

    def report(self, log: Log) -> None:
        if self._seen["closed"]:
            log.info(
                tr(
                    "Left out {count} ways that are private, closed to the vehicle or reversible."
                ).format(count=self._seen["closed"])
            )
        if self._seen["conditional"]:
            log.info(
                tr(
                    "{count} ways have access or one-way rules for certain times, which were not"
                    " applied."
                ).format(count=self._seen["conditional"])
            )
