"""A network and its rules, from the cache where nothing has changed."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from datetime import datetime
from typing import NamedTuple, cast

from ....algorithms.graph import compiled
from ....algorithms.network.costs import Strategy
from ....algorithms.network.joining import Connect
from ....algorithms.progress import SILENT, Progress
from ...formats.changes import Change
from ...formats.roads import Roads
from ...formats.table import Table
from ...formats.turns import timing
from ...i18n import tr
from ...log import Log, Message, Messages
from ..cache import disk
from ..cache.keys import ReadingKey, RoadsKey, RoutingKey
from ..cache.memory import ROADS, ROUTINGS, Entry, one_at_a_time
from ..cache.readings import LayerReading, ReadAhead
from ..layers.crs import crs_text
from ..layers.features import Features
from ..layers.plain_file import read_links
from ..layers.source import Source
from ..setup.setup import Setup
from ..tables.turn_table import TableSource, read_turn_table
from .build_roads import build_roads
from .changes.layers import read_barriers, read_changes
from .link_fields import fitted
from .routing import BuiltFrom, Routing, build_routing


@dataclass(frozen=True)
class NetworkInput:
    """All that a network is made from."""

    links: Source
    setup: Setup = field(default_factory=Setup)
    turns: TableSource | None = None
    strategy: Strategy = Strategy.SHORTEST
    barriers: Source | None = None
    departure: datetime | None = None
    """The local time at which rules for certain hours are judged."""
    changes: tuple[Source | Change, ...] = ()
    """Layers of changes, or single ones."""
    read_ahead: ReadAhead | None = field(default=None, compare=False, repr=False)

    @property
    def minute(self) -> str | None:
        return None if self.departure is None else self.departure.isoformat(timespec="minutes")

    def turn_table(self, log: Log, progress: Progress) -> Table | None:
        if self.turns is None:
            return None
        return read_turn_table(
            self.turns, self.setup.turn_fields, self.links.transforms, log, progress
        )

    def unchanged(self) -> NetworkInput:
        """The same network with no changes and no barriers."""
        return replace(self, barriers=None, changes=())

    def all_changes(self, log: Log, progress: Progress) -> tuple[Change, ...]:
        """The changes in the order given, and then the barriers."""
        changes: list[Change] = []
        for each in self.changes:
            if isinstance(each, Change):
                changes.append(each)
            else:
                changes += read_changes(each, self.links.crs, log, progress)
        if self.barriers is not None:
            changes += read_barriers(self.barriers, self.links.crs, log, progress)
        return tuple(changes)


def load_routing(given: NetworkInput, log: Log, progress: Progress = SILENT) -> Routing:
    """The network with its turn rules and changes. `reading.cache` tells what is reused."""
    table = given.turn_table(log, progress)
    changes = given.all_changes(log, progress)
    roads, roads_key, file_key, messages = _load_roads(given, log, progress.part(0, 0.85))
    timed = table is not None and table.find(timing.COLUMN) is not None
    if given.departure and not (timed or _has_timed_links(given.setup)):
        log.warn(
            Message(
                tr(
                    "The departure time changes nothing: no turn table has a column “when”, and no "
                    "field of timed closures is chosen (TIMED_DIRECTION_FIELD)."
                ),
                tr("The time changes nothing: this network has no rules for certain hours."),
            )
        )
    fingerprint, minute = table.fingerprint() if table else None, given.minute if timed else None
    key = RoutingKey(roads_key, fingerprint, given.setup.for_rules(), minute, changes)

    def build(log: Log) -> Routing:
        ROUTINGS.evict_for(_weight(roads))
        part = progress.part(0.85, 1)
        routing = disk.find_routing(key, roads, log, part) or build_routing(
            roads, table, given.setup, changes, log, part, given.departure, key
        )
        return replace(routing, built_from=BuiltFrom(key, roads, file_key, messages, log.messages))

    with one_at_a_time(progress):
        entry = ROUTINGS.get_or_build(key, log, build, lambda _: _weight(roads))
    routing = cast(Entry, entry).value
    if routing.router.is_prepared:
        log.info(tr("The network is prepared."))
    if not compiled.AVAILABLE:
        log.info(
            tr(
                "This QGIS has no SciPy, so a plain search is used. It gives the same costs but "
                "is slower."
            )
        )
    progress.report(1)
    return routing


def load_roads(given: NetworkInput, log: Log, progress: Progress = SILENT) -> Roads:
    """The network with its costs, before turn rules and changes."""
    return _load_roads(given, log, progress).roads


class _CachedRoads(NamedTuple):
    roads: Roads
    key: RoadsKey
    file_key: ReadingKey | None
    messages: Messages


def _load_roads(given: NetworkInput, log: Log, progress: Progress) -> _CachedRoads:
    links = given.links
    setup = fitted(given.setup, links, given.strategy, log).for_roads()
    names = list(dict.fromkeys(setup.link_fields.values()))
    with_z = setup.connect == Connect.EQUAL_HEIGHT
    minute = given.minute if _has_timed_links(setup) else None
    key = RoadsKey(b"", links.name, crs_text(links.crs), setup, given.strategy, minute)
    features: Features | None = None
    outcome = tr("Network reused: {links:,} links and {junctions:,} junctions.")

    def build(log: Log) -> Roads | None:
        """None if it takes reading the layer."""
        nonlocal outcome
        roads = disk.find_roads(key, links.crs, log, progress.quiet())
        if roads or features is None:
            return roads
        outcome = tr("Network built: {links:,} links and {junctions:,} junctions.")
        for cache in (ROUTINGS, ROADS):
            cache.evict_for(len(features.lines))
        part = progress.part(0.6, 1)
        return build_roads(features, links, setup, given.strategy, given.departure, log, part)

    with one_at_a_time(progress):
        reading, entry = LayerReading(links, names, ("digest", with_z)), None
        if digest := reading.get() or disk.find_digest(reading.file_key):
            key = key._replace(digest=digest)
            entry = ROADS.get_or_build(key, log, build, _weight)
        if entry is None:
            read = (
                given.read_ahead.only(names, reading) if given.read_ahead and not with_z else None
            )
            features, is_from_file = read or read_links(links, names, with_z, progress.part(0, 0.6))
            key = key._replace(digest=features.digest())
            reading.put(key.digest, is_from_file)
            disk.keep_digest(reading.file_key, key)
            entry = ROADS.get_or_build(key, log, build, _weight)
    roads, messages = cast(Entry, entry)
    log.info(outcome.format(links=roads.network.link_count, junctions=roads.network.junction_count))
    return _CachedRoads(roads, key, reading.file_key, messages)


def _has_timed_links(setup: Setup) -> bool:
    return bool(setup.timed_direction_field or setup.tags_field)


def _weight(roads: Roads) -> int:
    return roads.network.link_count
