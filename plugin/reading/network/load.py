"""A network and its rules, from the cache where nothing has changed."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from datetime import datetime
from typing import Any

from ....algorithms.graph import compiled
from ....algorithms.network.costs import Strategy
from ....algorithms.network.joining import Connect
from ....algorithms.progress import SILENT, Progress
from ...formats.roads import Roads
from ...formats.table import Table
from ...formats.turns import timing
from ...i18n import tr
from ...log import Log
from ..cache import disk, memory
from ..layers.crs import crs_text
from ..layers.plain_file import PlainFile, read_links
from ..layers.source import Source
from ..setup.setup import Setup
from ..tables.turn_table import TableSource, read_turn_table
from .barriers import read_barriers
from .build_roads import build_roads
from .link_fields import fitted
from .routing import BuiltFrom, Messages, Routing, build_routing


@dataclass(frozen=True)
class NetworkInput:
    links: Source
    setup: Setup = field(default_factory=Setup)
    turns: TableSource | None = None
    strategy: Strategy = Strategy.SHORTEST
    barriers: Source | None = None
    departure: datetime | None = None
    """The local time at which rules for certain hours are judged."""

    def turn_table(self, log: Log, progress: Progress) -> Table | None:
        if self.turns is None:
            return None
        return read_turn_table(
            self.turns, self.setup.turn_fields, self.links.transforms, log, progress
        )

    def barrier_shapes(self, log: Log, progress: Progress) -> tuple[bytes, ...] | None:
        if self.barriers is None:
            return None
        return read_barriers(self.barriers, self.links.crs, log, progress)


def load_routing(given: NetworkInput, log: Log, progress: Progress = SILENT) -> Routing:
    """The turn table and the barriers are small, and are compared by content on every run."""
    table = given.turn_table(log, progress)
    roads, origin = _load_roads(given, log, progress.part(0, 0.85))
    barriers = given.barrier_shapes(log, progress)
    timed = table is not None and table.find(timing.COLUMN) is not None
    if given.departure and not (timed or given.setup.timed_direction_field):
        log.warn(
            tr(
                "The departure time changes nothing: no turn table has a column “when”, and no "
                "field of timed closures is chosen (TIMED_DIRECTION_FIELD)."
            )
        )
    turns_key = table and table.fingerprint(), given.setup, _minute(given) if timed else None
    origin = origin._replace(turns_key=turns_key, barriers=barriers)
    key, part = (origin.roads_key, turns_key, barriers), progress.part(0.85, 1)
    with memory.one_at_a_time(progress):
        if routing := memory.ROUTINGS.get(key):
            log.repeat(routing.origin.messages)
        else:
            memory.ROUTINGS.make_room(roads.network.link_count)
            first = len(log.messages)
            if kept := disk.find_routing(origin, roads, part):
                routing = kept[0]
                log.repeat(kept[1])
            else:
                routing = build_routing(
                    roads, table, given.setup, barriers, log, part, given.departure
                )
            routing = replace(routing, origin=origin._replace(messages=log.messages[first:]))
            memory.ROUTINGS.put(key, routing, roads.network.link_count)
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
    return _load_roads(given, log, progress)[0]


def _minute(given: NetworkInput) -> str | None:
    """A departure is part of a cache's key only where there are hours to judge."""
    return None if given.departure is None else given.departure.isoformat(timespec="minutes")


def _load_roads(given: NetworkInput, log: Log, progress: Progress) -> tuple[Roads, BuiltFrom]:
    links = given.links
    setup = fitted(given.setup, links, given.strategy, log).without_turns()
    clock = _minute(given) if setup.timed_direction_field else None
    settings = links.name, crs_text(links.crs), setup, given.strategy, clock
    names = list(dict.fromkeys(setup.link_fields.values()))
    with_z = setup.connect == Connect.EQUAL_HEIGHT
    file = PlainFile.behind(links, names)

    def find(digest: bytes) -> tuple[Roads, Messages] | None:
        key = digest, settings
        known = memory.ROADS.get(key)
        if not known and (known := disk.find_roads(key, links.crs, progress.quiet())):
            memory.ROADS.put(key, known, known[0].network.link_count)
        return known

    with memory.one_at_a_time(progress):
        stamp = file and file.stamp()
        file_key = stamp, tuple(names), with_z
        digest: Any = stamp and (memory.DIGESTS.get(file_key) or disk.find_digest(file_key))
        if known := digest and find(digest):
            memory.DIGESTS.put(file_key, digest, 0)
        elif not (known := (digest := links.learned.get(file_key)) and find(digest)):
            features, from_file = read_links(links, names, with_z, progress.part(0, 0.6))
            digest = links.learned[file_key] = features.digest()
            # What QGIS read may be older than the file, and a file can change while it is read.
            if from_file and file and stamp and stamp == file.stamp():
                memory.DIGESTS.put(file_key, digest, 0)
                disk.keep_digest(file_key, (digest, settings))
            known = find(digest)
        if known:
            roads, messages = known
            log.repeat(messages)
        else:
            for level in (memory.ROUTINGS, memory.ROADS):
                level.make_room(len(features.lines))
            first = len(log.messages)
            roads = build_roads(
                features, links, setup, given.strategy, given.departure, log, progress.part(0.6, 1)
            )
            messages = log.messages[first:]
            memory.ROADS.put((digest, settings), (roads, messages), roads.network.link_count)
    size = (
        tr("Network reused: {links:,} links and {junctions:,} junctions.")
        if known
        else tr("Network built: {links:,} links and {junctions:,} junctions.")
    )
    log.info(size.format(links=roads.network.link_count, junctions=roads.network.junction_count))
    return roads, BuiltFrom((digest, settings), messages)
