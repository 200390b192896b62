"""The elements in a .osm or .osm.gz file."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import Any
from xml.parsers import expat

import numpy as np

from .....algorithms.errors import InputError
from .....algorithms.progress import Progress
from ....i18n import tr
from ..stream import damaged, pieces
from .elements import (
    MAX_PARTS,
    NODE_KEYS,
    Member,
    Nodes,
    Relation,
    Tags,
    Way,
    WayIds,
    is_wanted_relation,
    way_class,
)

# Expat holds an unfinished tag or comment in memory, and scans it again with every piece.
_MAX_TOKEN_BYTES = 1 << 21
_MAX_DEPTH = 20

Attributes = dict[str, str]


class XmlReader:
    def __init__(self, path: Path) -> None:
        self._path = path

    def first_pass(self, progress: Progress) -> Iterator[Way | Relation]:
        return _RoadsAndRestrictions(self._path).read(progress)

    def second_pass(self, progress: Progress) -> Iterator[Nodes | WayIds]:
        return _NodesAndWayIds(self._path).read(progress)


class _Pass:
    """Walks the document and hands each element of the map, with its children, to `element`."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._depth = 0
        self._attributes: Attributes = {}
        self._children: list[tuple[str, Attributes]] = []
        self._remark = ""
        self._parser: Any = None

    def element(
        self, name: str, attributes: Attributes, children: list[tuple[str, Attributes]]
    ) -> None:
        raise NotImplementedError

    def harvest(self) -> list[Any]:
        """What was found since the last call."""
        raise NotImplementedError

    def read(self, progress: Progress) -> Iterator[Any]:
        parser = self._parser = expat.ParserCreate()
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.EntityDeclHandler = parser.AttlistDeclHandler = self._refuse_declaration
        fed = 0
        try:
            with closing(pieces(self._path, progress)) as content:
                for piece in content:
                    parser.Parse(piece, False)
                    fed += len(piece)
                    # The index wraps round past 2 GB where a C long has 32 bits.
                    if (fed - parser.CurrentByteIndex) % 2**32 > _MAX_TOKEN_BYTES:
                        raise self._damaged(tr("a tag or comment never ends"))
                    yield from self.harvest()
            parser.Parse(b"", True)
            yield from self.harvest()
        except expat.ExpatError as error:
            if not self._depth:
                raise self._foreign() from None
            raise self._damaged(expat.ErrorString(error.code)) from None
        except (LookupError, ValueError, OverflowError):
            if not self._depth:
                raise self._foreign() from None
            raise self._damaged(tr("an id or a position is missing or is not a number")) from None

    def _start(self, name: str, attributes: Attributes) -> None:
        self._depth += 1
        if self._depth > 2:
            self._children.append((name, attributes))
            if self._depth > _MAX_DEPTH or len(self._children) > MAX_PARTS:
                raise self._damaged(tr("an element has far too many parts"))
        elif self._depth == 2:
            self._attributes, self._children = attributes, []
            if name == "remark":
                self._parser.CharacterDataHandler = self._add_to_remark
        elif name != "osm":
            raise self._foreign()

    def _end(self, name: str) -> None:
        if self._depth == 2:
            attributes = self._attributes
            if name == "remark":
                self._check_remark()
            # JOSM keeps deleted elements in the file until they are uploaded.
            elif attributes.get("action") != "delete" and attributes.get("visible") != "false":
                self.element(name, attributes, self._children)
        self._depth -= 1

    def _add_to_remark(self, text: str) -> None:
        self._remark = (self._remark + text)[:300]

    def _check_remark(self) -> None:
        """Overpass ends a download that ran out of time as valid XML, with only this to show."""
        self._parser.CharacterDataHandler = None
        if "runtime error" in self._remark:
            raise InputError(
                tr(
                    "{file} is incomplete. The server wrote: {remark} Download a smaller area."
                ).format(file=self._path.name, remark=self._remark.strip())
            )

    def _refuse_declaration(self, *_: object) -> None:
        raise InputError(
            tr(
                "{file} declares XML entities or attributes, which OpenStreetMap files never do"
                " and which could exhaust the memory. Remove its DOCTYPE, or download it again."
            ).format(file=self._path.name)
        )

    def _foreign(self) -> InputError:
        return InputError(
            tr(
                "{file} is not an OpenStreetMap extract. Choose a .osm, .osm.gz or .osm.pbf file."
            ).format(file=self._path.name)
        )

    def _damaged(self, cause: str) -> InputError:
        where = tr("{cause}, at line {line}")
        return damaged(self._path, where.format(cause=cause, line=self._parser.CurrentLineNumber))


class _RoadsAndRestrictions(_Pass):
    def __init__(self, path: Path) -> None:
        super().__init__(path)
        self._found: list[Way | Relation] = []

    def element(
        self, name: str, attributes: Attributes, children: list[tuple[str, Attributes]]
    ) -> None:
        if name == "way" and way_class(tags := _tags(children)) is not None:
            nodes = [_id(child["ref"]) for kind, child in children if kind == "nd"]
            self._found.append(Way(_id(attributes["id"]), tags, nodes))
        elif name == "relation" and is_wanted_relation(tags := _tags(children)):
            members = [
                Member(child["type"], _id(child["ref"]), child.get("role", ""))
                for kind, child in children
                if kind == "member"
            ]
            self._found.append(Relation(_id(attributes["id"]), tags, members))

    def harvest(self) -> list[Way | Relation]:
        found, self._found = self._found, []
        return found


class _NodesAndWayIds(_Pass):
    def __init__(self, path: Path) -> None:
        super().__init__(path)
        self._ids: list[int] = []
        self._xy: list[tuple[float, float]] = []
        self._tagged: dict[int, Tags] = {}
        self._way_ids: list[int] = []

    def element(
        self, name: str, attributes: Attributes, children: list[tuple[str, Attributes]]
    ) -> None:
        if name == "node":
            self._locate(attributes["id"], attributes)
            if children and not NODE_KEYS.isdisjoint(tags := _tags(children)):
                self._tagged[self._ids[-1]] = tags
        elif name == "way":
            self._way_ids.append(_id(attributes["id"]))
            # Overpass's "out geom" puts the positions inside the ways.
            for kind, child in children:
                if kind == "nd" and "lat" in child:
                    self._locate(child["ref"], child)

    def _locate(self, node: str, attributes: Attributes) -> None:
        self._ids.append(_id(node))
        self._xy.append((float(attributes["lon"]), float(attributes["lat"])))

    def harvest(self) -> list[Nodes | WayIds]:
        xy = np.array(self._xy, float).reshape(-1, 2)
        nodes = Nodes(np.array(self._ids, np.int64), xy, self._tagged)
        ways = WayIds(np.array(self._way_ids, np.int64))
        self._ids, self._xy, self._tagged, self._way_ids = [], [], {}, []
        return [nodes, ways]


def _tags(children: list[tuple[str, Attributes]]) -> Tags:
    return {child["k"]: child.get("v", "") for kind, child in children if kind == "tag"}


def _id(text: str) -> int:
    number = int(text)
    if number.bit_length() > 63:
        raise OverflowError
    return number
