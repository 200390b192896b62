"""A run's network, from the cache where nothing has changed."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass

import numpy as np

from ...algorithms.errors import InputError
from ...algorithms.graph import compiled
from ...algorithms.network.costs import Strategy
from ...algorithms.network.joining import Connect
from ...algorithms.progress import Progress
from ...algorithms.router import Router
from ...algorithms.turns.rules import Kind
from ..formats.directions import obvious_direction_field
from ..formats.table import Table
from ..formats.turns.resolve import resolve_turns
from ..i18n import tr
from ..log import Log, some
from ..tools.job import Job
from . import cache
from .barriers import closed_links, read_barriers
from .build_roads import build_roads
from .roads import Roads
from .settings import RoadSettings, TurnSettings
from .source import LINES, Source
from .turn_table import read_turn_table


@dataclass(frozen=True)
class Routing:
    roads: Roads
    router: Router


def load_routing(job: Job, progress: Progress) -> Routing:
    """The turn table and the barriers are small, and are read on every run."""
    table, settings = read_turn_table(job), TurnSettings.of(job)
    roads, roads_key = _load_roads(job, progress.part(0, 0.85))
    barriers = read_barriers(job, roads.crs)
    key = roads_key, table and table.fingerprint(), settings, barriers
    with cache.one_at_a_time(progress):
        if known := cache.ROUTINGS.get(key):
            routing, messages = known
            job.log.repeat(messages)
        else:
            cache.ROUTINGS.make_room(roads.network.link_count)
            first = len(job.log.messages)
            routing = _build_routing(
                roads, table, settings, barriers, job.log, progress.part(0.85, 1)
            )
            cache.ROUTINGS.put(key, (routing, job.log.messages[first:]), roads.network.link_count)
    if not compiled.AVAILABLE:
        job.log.info(
            tr(
                "This QGIS has no SciPy, so a plain search is used. It gives the same costs but "
                "is slower."
            )
        )
    progress.report(1)
    return routing


def load_roads(job: Job, progress: Progress) -> Roads:
    return _load_roads(job, progress)[0]


def _load_roads(job: Job, progress: Progress) -> tuple[Roads, Hashable]:
    source = Source(job, "INPUT", LINES)
    settings = RoadSettings.of(job, source)
    _warn_of_likely_slips(job, source, settings)
    names, with_z = settings.field_names, settings.connect == Connect.EQUAL_HEIGHT
    with cache.one_at_a_time(progress):
        stamp = source.stamp(names)
        file_key = stamp, tuple(names), with_z
        digest = stamp and cache.DIGESTS.get(file_key)
        known = cache.ROADS.get((digest, settings))
        if not known:
            features, from_file = source.read_lines(names, with_z, progress.part(0, 0.6))
            digest = features.digest()
            # What QGIS read may be older than the file, and a file can change while it is read.
            if from_file and stamp and stamp == source.stamp(names):
                cache.DIGESTS.put(file_key, digest, 0)
            known = cache.ROADS.get((digest, settings))
        if known:
            roads, messages = known
            job.log.repeat(messages)
        else:
            for level in (cache.ROUTINGS, cache.ROADS):
                level.make_room(len(features.lines))
            first = len(job.log.messages)
            roads = build_roads(features, settings, source.crs, job.log, progress.part(0.6, 1))
            cache.ROADS.put(
                (digest, settings), (roads, job.log.messages[first:]), roads.network.link_count
            )
    size = (
        tr("Network reused: {links:,} links and {junctions:,} junctions.")
        if known
        else tr("Network built: {links:,} links and {junctions:,} junctions.")
    )
    job.log.info(
        size.format(links=roads.network.link_count, junctions=roads.network.junction_count)
    )
    return roads, (digest, settings)


def _warn_of_likely_slips(job: Job, source: Source, settings: RoadSettings) -> None:
    # After a run, the dialog offers the newest line layer first.
    if {"trip", "rank", "cost_unit"} <= set(source.field_names):
        text = tr("The network, {layer}, looks like routes from an earlier run and not like roads.")
        job.log.warn(text.format(layer=source.name))
    fields = dict(settings.fields)
    if "DIRECTION_FIELD" in fields or "REVERSE_COST_FIELD" in fields:
        return
    if obvious := obvious_direction_field(source.field_names):
        job.log.warn(
            tr(
                "{layer} has a field “{field}” that is not chosen as the direction field, so its "
                "one-way streets are ignored."
            ).format(layer=source.name, field=obvious)
        )


def _build_routing(
    roads: Roads,
    table: Table | None,
    settings: TurnSettings,
    barriers: tuple[bytes, ...] | None,
    log: Log,
    progress: Progress,
) -> Routing:
    rules = (
        []
        if table is None
        else resolve_turns(table, roads, settings.fields, log, progress.part(0, 0.6)).rules
    )
    barred = () if barriers is None else closed_links(barriers, roads, log, progress.part(0.6, 0.8))
    router = Router(roads.network, roads.costs, rules, settings.uturns, settings.delays, barred)
    if not roads.costs.open.any():
        raise InputError(
            tr("Every link of {layer} is closed. Check the direction and cost fields.").format(
                layer=roads.name
            )
        )
    if not router.turns.costs.open.any():
        raise InputError(
            tr("No route: the barriers close every link of {layer}.").format(layer=roads.name)
        )

    if rules and roads.network.closed_gaps:
        log.warn(
            tr(
                "The tolerance made {count} new joins, which no turn rule knows of and routes may "
                "use to get round one. Keep it no larger than the gaps."
            ).format(count=roads.network.closed_gaps)
        )
    if table is not None and not table.rows:
        log.warn(
            tr(
                "{table} has no rows, so no turn rule applies. Check its filter and selection."
            ).format(table=table.name)
        )
    strategy = roads.costs.strategy
    if strategy == Strategy.SHORTEST and any(r.kind == Kind.COST and r.cost for r in rules):
        log.warn(
            tr(
                "Turn costs do not steer the shortest route; they only count in time_s. Choose "
                "“Fastest” to let them steer."
            )
        )
    if strategy != Strategy.FASTEST and settings.delays:
        log.warn(
            tr("Delays by angle steer only the fastest route; here they only count in time_s.")
        )
    if len(router.duplicates):
        links = np.unique(router.duplicates >> 1)
        ids = roads.link_ids.at(roads.network.links.feature[links])
        log.warn(
            tr(
                "Duplicate links, equal to another in junctions, shape and cost, count as one "
                "with it: {count} (links {ids})."
            ).format(count=len(links), ids=some(ids, 5))
        )
    return Routing(roads, router)
