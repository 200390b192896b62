"""The part of a file that concerns one vehicle. Memory follows that part, not the file."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

import numpy as np

from .....algorithms.errors import InputError
from .....algorithms.progress import Progress
from ....i18n import tr
from ....log import Log
from ..network import in_degrees
from ..stream import damaged
from .controls import Control, control, facing
from .elements import Reader, Relation, Tags, Way, WayIds, is_restriction
from .osm_xml import XmlReader
from .passage import Passage, through_node
from .pbf import PbfReader
from .pbf_blobs import is_pbf
from .profile import Profile
from .roads import RoadCollector
from .timetable import FREE, Timetable


@dataclass(frozen=True, eq=False)
class Extract:
    """Way i, in order of id, runs through `node_ids[nodes[offsets[i]:offsets[i + 1]]]`."""

    way_ids: np.ndarray
    roads: dict[str, np.ndarray]
    """A column for each field of `Road`, and `name`."""
    nodes: np.ndarray
    offsets: np.ndarray
    node_ids: np.ndarray
    xy: np.ndarray
    """Of each node; NaN where the file lacks it."""
    stand_in: np.ndarray
    """The node that each counts as: itself, unless it has a twin across the antimeridian."""
    blocked: np.ndarray
    """Whether each node is a barrier that stops the vehicle."""
    is_private_gate: np.ndarray
    """Those of the barriers that would let a visitor in."""
    gates: dict[int, Timetable]
    """By row, the nodes that let only visitors pass, or are closed at certain hours."""
    on_closed_road: np.ndarray
    """Whether a road that is closed to the vehicle has each node too."""
    control: np.ndarray
    facing: np.ndarray
    restrictions: list[Relation]
    ways_in_file: set[int]
    """The members of restrictions that the file has, roads or not."""
    ferry_routes: list[Relation]

    def rows_of(self, way_ids: list[int]) -> np.ndarray:
        """-1 for a way that is not there."""
        return find(self.way_ids, np.array(way_ids, np.int64))

    def junction_id(self, node_id: int) -> int:
        [row] = find(self.node_ids, np.array([node_id], np.int64))
        return node_id if row < 0 else int(self.node_ids[self.stand_in[row]])


def read_extract(path: Path, profile: Profile, log: Log, progress: Progress) -> Extract:
    reader: Reader = PbfReader(path) if is_pbf(path) else XmlReader(path)
    ways = RoadCollector(profile)
    by_id = {}
    for element in reader.first_pass(progress.part(0, 0.6)):
        if isinstance(element, Way):
            ways.consider(element)
        else:
            by_id[element.id] = element
    relations = [by_id[key] for key in sorted(by_id)]
    restrictions = [relation for relation in relations if is_restriction(relation.tags)]
    ferry_routes = [relation for relation in relations if not is_restriction(relation.tags)]
    ways.add_ferries(ferry_routes)
    ways.report(log)
    if not ways.has_open_road:
        raise InputError(
            tr(
                "{file} has no road that this vehicle may use. Check the vehicle, and that the"
                " extract includes ways with their tags."
            ).format(file=path.name)
        )
    way_ids, roads, node_refs, offsets = ways.in_order()
    progress.check()
    node_ids, nodes = np.unique(node_refs, return_inverse=True)

    named = {m.id for found in restrictions for m in found.members if m.type == "way"}
    named_ways = np.array(sorted(named), np.int64)
    ways_in_file: set[int] = set()
    xy = np.full((len(node_ids), 2), np.nan)
    blocked, is_private_gate = np.zeros((2, len(node_ids)), bool)
    controls, faces = np.zeros((2, len(node_ids)), np.uint8)
    gates = {}
    for batch in reader.second_pass(progress.part(0.6, 1)):
        if isinstance(batch, WayIds):
            ways_in_file.update(batch.ids[find(named_ways, batch.ids) >= 0].tolist())
            continue
        rows = find(node_ids, batch.ids)
        wanted = batch.xy[rows >= 0]
        if not in_degrees(wanted):
            raise damaged(path, tr("a node lies outside the range of longitude and latitude"))
        xy[rows[rows >= 0]] = wanted
        rows = find(node_ids, np.array(list(batch.tagged), np.int64))
        for row, tags in zip(rows.tolist(), batch.tagged.values()):
            if row >= 0:
                passage, controls[row], faces[row] = _judge(tuple(tags.items()), profile)
                ways.doubts.note(passage)
                is_private_gate[row] = passage.is_private
                blocked[row] = passage.is_private or not passage.timetable.ever
                if not blocked[row] and passage.timetable != FREE:
                    gates[row] = passage.timetable
    ways.doubts.report(log)
    stand_in = _joined_at_antimeridian(xy)
    blocked[stand_in[blocked]] = True
    on_closed_road = np.zeros(len(node_ids), bool)
    rows = find(node_ids, np.array(ways.closed_nodes, np.int64))
    on_closed_road[rows[rows >= 0]] = True
    return Extract(
        way_ids, roads, nodes, offsets, node_ids, xy, stand_in, blocked, is_private_gate, gates,
        on_closed_road, controls, faces, restrictions, ways_in_file, ferry_routes,
    )  # fmt: skip


@lru_cache(maxsize=1024)
def _judge(pairs: tuple[tuple[str, str], ...], profile: Profile) -> tuple[Passage, Control, int]:
    tags: Tags = dict(pairs)
    return through_node(tags, profile), control(tags), facing(tags)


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
