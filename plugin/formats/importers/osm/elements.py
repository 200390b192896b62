"""What the XML and the PBF reader both deliver."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple, Protocol

import numpy as np

from .....algorithms.progress import Progress

MAX_PARTS = 100_000
"""Of one way or relation. OpenStreetMap itself stops at 2,000 nodes and 32,000 members."""

Tags = dict[str, str]

FERRY = "ferry"
NODE_KEYS = frozenset(
    "barrier highway crossing railway traffic_calming impassable access vehicle motor_vehicle"
    " motorcar hgv bus psv bicycle foot maxheight maxwidth maxlength maxweight maxweightrating"
    " maxheight:physical maxwidth:physical access:conditional motor_vehicle:conditional".split()
)
"""The keys by which a node may close a road or hold traffic up."""


class Way(NamedTuple):
    id: int
    tags: Tags
    nodes: Sequence[int]


class Member(NamedTuple):
    type: str
    id: int
    role: str


class Relation(NamedTuple):
    id: int
    tags: Tags
    members: list[Member]


class Nodes(NamedTuple):
    ids: np.ndarray
    xy: np.ndarray
    tagged: dict[int, Tags]
    """The tags of the nodes that have one of NODE_KEYS, by id."""


class WayIds(NamedTuple):
    ids: np.ndarray


class Reader(Protocol):
    """Two passes over a file, so that only the nodes of the roads need be kept."""

    def first_pass(self, progress: Progress) -> Iterator[Way | Relation]:
        """The ways with a `highway` tag, the ferries, and the restrictions."""

    def second_pass(self, progress: Progress) -> Iterator[Nodes | WayIds]:
        """All nodes, and the ids of all ways, in batches."""


def is_ferry(tags: Tags) -> bool:
    return tags.get("route") == FERRY


def is_way_to_travel(tags: Tags) -> bool:
    return "highway" in tags or is_ferry(tags)


def is_restriction(tags: Tags) -> bool:
    # An older scheme names the vehicle in the type, as in `restriction:hgv`.
    return tags.get("type", "").partition(":")[0] == "restriction"
