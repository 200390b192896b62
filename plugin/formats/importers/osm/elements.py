"""What the XML and the PBF reader both deliver."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple, Protocol

import numpy as np

from .....algorithms.progress import Progress
from .words import ACCESS_KEYS

MAX_PARTS = 100_000
"""Of one way or relation. OpenStreetMap itself stops at 2,000 nodes and 32,000 members."""

Tags = dict[str, str]

FERRY, SHUTTLE_TRAIN = FERRIES = "ferry", "shuttle_train"
"""The classes of the ways on which a vehicle is carried."""
WAY_KINDS = {
    ("route", FERRY): FERRY,
    ("route", SHUTTLE_TRAIN): SHUTTLE_TRAIN,
    ("railway", "platform"): "platform",
    ("public_transport", "platform"): "platform",
    ("man_made", "pier"): "pier",
}
"""The tags that make a way one to travel on without `highway`, and the class that each gives."""
_LIMITS = "maxheight maxwidth maxlength maxweight maxweightrating".split()
NODE_KEYS = frozenset(
    "barrier highway crossing railway traffic_calming impassable maxheight:physical"
    " maxwidth:physical".split()
    + [key + end for key in (*ACCESS_KEYS, *_LIMITS) for end in ("", ":conditional")]
    + [f"{key}:{mode}" for key in _LIMITS for mode in ("hgv", "bus", "psv")]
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
        """The ways to travel on, the restrictions, and the relations of ferry routes."""

    def second_pass(self, progress: Progress) -> Iterator[Nodes | WayIds]:
        """All nodes, and the ids of all ways, in batches."""


def is_ferry(tags: Tags) -> bool:
    return tags.get("route") in FERRIES


def way_class(tags: Tags) -> str | None:
    """The `highway` value, or what stands for it. None if nobody travels on the way."""
    if "highway" in tags and not is_ferry(tags):
        return tags["highway"]
    return next((kind for (key, value), kind in WAY_KINDS.items() if tags.get(key) == value), None)


def is_wanted_relation(tags: Tags) -> bool:
    return is_restriction(tags) or is_ferry(tags)


def is_restriction(tags: Tags) -> bool:
    # An older scheme names the vehicle in the type, as in `restriction:hgv`.
    return tags.get("type", "").partition(":")[0] == "restriction"
