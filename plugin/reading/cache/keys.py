"""All that each kind of cache entry is made from. What a builder reads must be in its key."""

from __future__ import annotations

from collections.abc import Hashable
from typing import NamedTuple

from ..setup.setup import Setup


class ReadingKey(NamedTuple):
    state: Hashable
    """A file's stamp, or a weak reference to the one `Source` for which the reading holds."""
    question: Hashable
    """What was read of it, and how."""


class RoadsKey(NamedTuple):
    digest: bytes
    """Of the lines, and of the fields that the set-up names."""
    layer_name: str
    """The messages name it."""
    crs: str
    setup: Setup
    strategy: int
    minute: str | None
    """The departure, if the links have hours to judge."""


class RoutingKey(NamedTuple):
    roads: RoadsKey
    turn_table: str | None
    """Its fingerprint."""
    setup: Setup
    minute: str | None
    """The departure, if the turn table has hours to judge."""
    barriers: tuple[bytes, ...] | None
