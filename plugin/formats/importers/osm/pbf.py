"""The elements in a .osm.pbf file. Field numbers are those of OpenStreetMap's osmformat.proto."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from contextlib import closing
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import Callable, TypeVar

import numpy as np

from .....algorithms.progress import Progress
from ....i18n import tr
from ..stream import damaged
from .elements import (
    FERRIES,
    MAX_PARTS,
    NODE_KEYS,
    WAY_KINDS,
    Member,
    Nodes,
    Relation,
    Tags,
    Way,
    WayIds,
    is_wanted_relation,
    way_class,
)
from .pbf_blobs import blocks
from .protobuf import Malformed, ProtoMessage, fields, repeated
from .protobuf_batch import Batch

_NODE, _DENSE_NODES, _WAY, _RELATION = 1, 2, 3, 4
_ID, _KEYS, _VALUES = 1, 2, 3
_WAY_NODES = 8
_ROLES, _MEMBER_IDS, _MEMBER_TYPES = 8, 9, 10
_LAT, _LON, _DENSE_TAGS = 8, 9, 10
_MEMBER_TYPE_NAMES = ("node", "way", "relation")
_BATCH = 8000

Element = TypeVar("Element")


class PbfReader:
    def __init__(self, path: Path) -> None:
        self._path = path

    def first_pass(self, progress: Progress) -> Iterator[Way | Relation]:
        return self._read(_Block.roads_and_relations, progress)

    def second_pass(self, progress: Progress) -> Iterator[Nodes | WayIds]:
        return self._read(_Block.nodes_and_way_ids, progress)

    def _read(
        self, decode: Callable[[_Block], Iterator[Element]], progress: Progress
    ) -> Iterator[Element]:
        try:
            with closing(blocks(self._path, progress)) as unpacked:
                for data in unpacked:
                    yield from decode(_Block(data, progress))
        # An IndexError is a reference to a text that the block does not have.
        except (Malformed, IndexError):
            raise damaged(self._path, tr("it is not valid OpenStreetMap PBF")) from None


class _Block:
    """Some thousands of elements, which share a table of texts and a grid of coordinates."""

    def __init__(self, data: bytes, progress: Progress) -> None:
        self._data = data
        self._message = ProtoMessage(data)
        self._progress = progress

    def roads_and_relations(self) -> Iterator[Way | Relation]:
        if self._mentions("highway", *WAY_KINDS.values()):
            for batch in self._batches(_WAY):
                yield from self._roads(Batch(batch))
        if self._mentions("restriction", *FERRIES):
            for batch in self._batches(_RELATION):
                yield from self._relations(Batch(batch))

    def nodes_and_way_ids(self) -> Iterator[Nodes | WayIds]:
        for batch in self._batches(_DENSE_NODES):
            yield from (self._dense_nodes(Batch([nodes])) for nodes in batch)
        for batch in self._batches(_NODE):
            yield self._plain_nodes(Batch(batch))
        for batch in self._batches(_WAY):
            yield WayIds(Batch(batch).single(_ID))

    def _mentions(self, *texts: str) -> bool:
        table = self._message.data(1)
        return any(text.encode() in table for text in texts)

    @cached_property
    def _texts(self) -> list[str]:
        return [text.decode("utf-8", "replace") for text in repeated(self._message.data(1), 1)]

    def _batches(self, kind: int) -> Iterator[list[bytes]]:
        for group in repeated(self._data, 2):
            # A group holds elements of one kind.
            if next(fields(group), (None,))[0] == kind:
                elements = repeated(group, kind)
                while batch := list(islice(elements, _BATCH)):
                    self._progress.check()
                    yield batch

    def _tagged(self, elements: Batch, any_of: Collection[str]) -> Iterator[tuple[int, Tags]]:
        """The position and tags of the elements with such a key. Most, as buildings, have none."""
        keys, offsets = elements.lists(_KEYS)
        values, value_offsets = elements.lists(_VALUES)
        if (offsets != value_offsets).any():
            raise Malformed
        texts = np.array(self._texts, object)
        is_wanted = np.array([text in any_of for text in self._texts], bool)[keys]
        wanted = np.unique(offsets.searchsorted(np.flatnonzero(is_wanted), "right") - 1)
        key_list, value_list, spans = texts[keys].tolist(), texts[values].tolist(), _spans(offsets)
        for row in wanted.tolist():
            yield row, dict(zip(key_list[spans[row]], value_list[spans[row]]))

    def _roads(self, ways: Batch) -> Iterator[Way]:
        nodes, offsets = ways.deltas(_WAY_NODES)
        ids, spans = ways.single(_ID).tolist(), _spans(offsets)
        for row, tags in self._tagged(ways, {"highway", *(key for key, _ in WAY_KINDS)}):
            if way_class(tags) is not None:
                yield Way(ids[row], tags, nodes[spans[row]].tolist())

    def _relations(self, relations: Batch) -> Iterator[Relation]:
        refs, offsets = relations.deltas(_MEMBER_IDS)
        roles, role_offsets = relations.lists(_ROLES)
        types, type_offsets = relations.lists(_MEMBER_TYPES)
        if (offsets != role_offsets).any() or (offsets != type_offsets).any():
            raise Malformed
        ids, spans = relations.single(_ID).tolist(), _spans(offsets)
        for row, tags in self._tagged(relations, ("type",)):
            if is_wanted_relation(tags):
                columns = (column[spans[row]].tolist() for column in (types, refs, roles))
                members = [
                    Member(_MEMBER_TYPE_NAMES[kind], ref, self._texts[role])
                    for kind, ref, role in zip(*columns)
                ]
                yield Relation(ids[row], tags, members)

    def _dense_nodes(self, dense: Batch) -> Nodes:
        ids, lon, lat = (dense.deltas(field)[0] for field in (_ID, _LON, _LAT))
        if not len(ids) == len(lon) == len(lat):
            raise Malformed
        tagged = {}
        if not NODE_KEYS.isdisjoint(self._texts):
            # The keys and values of all nodes are one list, with a zero after each node's.
            texts, node = self._texts, 0
            tags: Tags = {}
            numbers = iter(dense.lists(_DENSE_TAGS)[0].tolist())
            for key in numbers:
                if key:
                    tags[texts[key]] = texts[next(numbers, 0)]
                    continue
                if tags:
                    if not NODE_KEYS.isdisjoint(tags):
                        tagged[int(ids[node])] = tags
                    tags = {}
                node += 1
        return Nodes(ids, self._degrees(lon, lat), tagged)

    def _plain_nodes(self, nodes: Batch) -> Nodes:
        ids, lon, lat = (nodes.single(field, zigzag=True) for field in (_ID, _LON, _LAT))
        tagged = {int(ids[row]): tags for row, tags in self._tagged(nodes, NODE_KEYS)}
        return Nodes(ids, self._degrees(lon, lat), tagged)

    def _degrees(self, lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
        grid = float(self._message.integer(17, 100))
        origin = float(self._message.integer(20)), float(self._message.integer(19))
        # Dividing last gives the very number that the same position has in XML.
        return (np.column_stack([lon, lat]) * grid + origin) / 1e9


def _spans(offsets: np.ndarray) -> list[slice]:
    if (np.diff(offsets) > MAX_PARTS).any():
        raise Malformed
    return list(map(slice, offsets[:-1].tolist(), offsets[1:].tolist()))
