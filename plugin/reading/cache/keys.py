"""The keys of the caches. A key must hold all that is read to build its entry."""

from __future__ import annotations

from collections.abc import Hashable
from typing import NamedTuple

from ...formats.changes import Change
from ..setup.setup import Setup


class ReadingKey(NamedTuple):
    """The key of something that was found by reading a layer or a file."""

    state: Hashable
    """A file's stamp, or a weak reference to the one `Source` for which the reading holds."""
    question: Hashable
    """What was read of it, and how."""


class RoadsKey(NamedTuple):
    """The key of a network with its costs."""

    digest: bytes
    """A hash of the lines, and of the fields that the set-up names."""
    layer_name: str
    """The layer's name, which the cached messages hold."""
    crs: str
    setup: Setup
    strategy: int
    minute: str | None
    """The departure, if the links have hours to judge."""


class RoutingKey(NamedTuple):
    """The key of a network with its turn rules and barriers."""

    roads: RoadsKey
    turn_table: str | None
    """A hash of the table's content."""
    setup: Setup
    minute: str | None
    """The departure, if the turn table has hours to judge."""
    changes: tuple[Change, ...]
