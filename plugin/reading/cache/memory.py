"""The caches in memory, which last until the plugin is unloaded."""

from __future__ import annotations

import threading
from collections import OrderedDict
from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from typing import Any, Callable, NamedTuple

from ....algorithms.progress import Progress
from ...log import Log, Messages

MOST_LINKS = 2_000_000
"""The links that one cache may hold in all: about 1.5 GB with everything built. A larger network is
kept, but alone."""


class Entry(NamedTuple):
    """A cached value, with its log."""

    value: Any
    messages: Messages
    """What was logged while it was built."""


class Cache:
    """The most recently used values, each weighed by its number of links or rows."""

    def __init__(self, most_entries: int = 4) -> None:
        self._most_entries = most_entries
        self._entries: OrderedDict[Hashable, tuple[Any, int]] = OrderedDict()
        self._lock = threading.RLock()

    def get_or_build(
        self, key: Hashable, log: Log, build: Callable[[Log], Any], weigh: Callable[[Any], int]
    ) -> Entry | None:
        """The entry under this key, whose messages are logged as if it had just been built.
        None if there is none and `build` returns None."""
        if entry := self.get(key):
            log.repeat(entry.messages)
            return entry
        own_log = log.part()
        if (value := build(own_log)) is None:
            return None
        self.put(key, entry := Entry(value, own_log.messages), weigh(value))
        return entry

    def get(self, key: Hashable) -> Any:
        with self._lock:
            if key not in self._entries:
                return None
            self._entries.move_to_end(key)
            return self._entries[key][0]

    def put(self, key: Hashable, value: Any, weight: int = 0) -> None:
        with self._lock:
            self.forget(key)
            self.evict_for(weight)
            self._entries[key] = value, weight

    def forget(self, key: Hashable) -> None:
        with self._lock:
            self._entries.pop(key, None)

    def evict_for(self, weight: int) -> None:
        """Drop the oldest entries until one more fits. Call it before building a large one too, so
        that the old and the new are not in memory together."""
        with self._lock:
            entries = self._entries
            while entries and (
                len(entries) >= self._most_entries
                or weight + sum(own for _, own in entries.values()) > MOST_LINKS
            ):
                entries.popitem(last=False)

    def clear(self) -> None:
        with self._lock:
            self._entries.clear()


READINGS = Cache(64)
ROADS = Cache()
RULES = Cache()
ROUTINGS = Cache()

_building = threading.Lock()


@contextmanager
def one_at_a_time(progress: Progress) -> Iterator[None]:
    """A block that only one thread is in at a time, so that runs that start together build one
    network. Those that wait can be cancelled."""
    while not _building.acquire(timeout=0.1):
        progress.check()
    try:
        yield
    finally:
        _building.release()


def clear() -> None:
    for cache in (READINGS, ROADS, RULES, ROUTINGS):
        cache.clear()
