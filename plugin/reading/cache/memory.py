"""Built networks, kept between runs. They hold arrays only: no layer and no open file."""

from __future__ import annotations

import threading
from collections import OrderedDict
from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from typing import Any

from ....algorithms.progress import Progress

MOST_ENTRIES = 4
MOST_LINKS = 2_000_000
"""About 1.5 GB with everything built. A larger network is kept, but alone."""


class Cache:
    """The most recently used values, each weighed by its number of links."""

    def __init__(self) -> None:
        self._entries: OrderedDict[Hashable, tuple[Any, int]] = OrderedDict()
        self._lock = threading.Lock()

    def get(self, key: Hashable) -> Any:
        with self._lock:
            if key not in self._entries:
                return None
            self._entries.move_to_end(key)
            return self._entries[key][0]

    def items(self) -> list[tuple[Hashable, Any]]:
        with self._lock:
            return [(key, value) for key, (value, _) in self._entries.items()]

    def make_room(self, links: int) -> None:
        """Called before building too, so that the old and the new are not in memory together."""
        with self._lock:
            entries = self._entries
            while entries and (
                len(entries) >= MOST_ENTRIES
                or links + sum(weight for _, weight in entries.values()) > MOST_LINKS
            ):
                entries.popitem(last=False)

    def put(self, key: Hashable, value: Any, links: int) -> None:
        self.make_room(links)
        with self._lock:
            self._entries[key] = value, links

    def clear(self) -> None:
        with self._lock:
            self._entries.clear()


ROADS = Cache()
"""By what was read from the layer, and the settings."""
ROUTINGS = Cache()
"""By the same, and the turn table, turn settings and barriers."""
DIGESTS = Cache()
"""What was read from a file, by its stamp. With this, an unchanged file is not read again."""
TABLES = Cache()
"""Turn tables in text files, by their stamps."""
RECOGNISED = Cache()
"""The set-up that a file shows, by its stamp."""

_building = threading.Lock()


@contextmanager
def one_at_a_time(progress: Progress) -> Iterator[None]:
    """Runs that start together wait for the first one's network, and can be cancelled meanwhile."""
    while not _building.acquire(timeout=0.1):
        progress.check()
    try:
        yield
    finally:
        _building.release()


def clear() -> None:
    for cache in (ROADS, ROUTINGS, DIGESTS, TABLES, RECOGNISED):
        cache.clear()
