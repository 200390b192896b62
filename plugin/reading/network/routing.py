"""A network with its turn rules and changes, ready for searching."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import datetime
from typing import NamedTuple, cast

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.network.costs import Strategy
from ....algorithms.network.ids import Ids
from ....algorithms.progress import Progress
from ....algorithms.router import Router
from ....algorithms.turns.angles import Delays
from ....algorithms.turns.rules import ArcRule, Kind
from ....algorithms.turns.turns import UTurns
from ...formats.changes import Change, ChangeEffect, ChangeKind
from ...formats.roads import Roads
from ...formats.table import Table
from ...formats.turns.resolve import Resolved, TurnFields, resolve_turns
from ...i18n import tr
from ...log import Log, Message, Messages, which_links
from ..cache.keys import ReadingKey, RoutingKey
from ..cache.memory import RULES, Entry
from ..setup.setup import Setup
from .changes.applying import apply_changes


class BuiltFrom(NamedTuple):
    """What the disk cache needs to keep a routing: its keys, and what building it logged."""

    key: RoutingKey
    roads: Roads
    """Those before any changes."""
    file_key: ReadingKey | None
    roads_messages: Messages
    messages: Messages


@dataclass(frozen=True)
class Routing:
    roads: Roads
    router: Router
    has_turn_table: bool
    changes: tuple[ChangeEffect, ...] = ()
    """What each change did, in the order given. The barriers come last."""
    built_from: BuiltFrom | None = None

    @property
    def has_closures(self) -> bool:
        return any(effect.change.kind == ChangeKind.CLOSE for effect in self.changes)


def build_routing(
    roads: Roads,
    table: Table | None,
    setup: Setup,
    changes: tuple[Change, ...],
    log: Log,
    progress: Progress,
    departure: datetime | None = None,
    key: RoutingKey | None = None,
) -> Routing:
    """With its `key`, the routing shares the matched turn table with those of other changes."""

    def rules_on(roads: Roads) -> list[ArcRule]:
        def matched(log: Log) -> list[ArcRule]:
            if table is None:
                return []
            part = progress.part(0.2, 0.8)
            return matched_turns(table, roads, setup, log, part, True, departure).rules

        if key is None or table is None or roads is not base:
            return matched(log)
        return cast(Entry, RULES.get_or_build(key._replace(changes=()), log, matched, len)).value

    base, delays, uturns = roads, _delays(setup), UTurns(setup.uturns)
    changed = apply_changes(changes, base, rules_on, log, progress.part(0, 0.2))
    roads, rules, barred, effects, original = changed
    router = Router(roads.network, roads.costs, rules, uturns, delays, barred, original)
    if not base.costs.open.any():
        raise InputError(
            tr("Every link of {layer} is closed. Check the direction and cost fields.").format(
                layer=roads.name
            )
        )
    if not router.turns.costs.open.any():
        raise InputError(
            Message(
                tr("No route: the barriers or changes close every link of {layer}."),
                tr("No route: every road is closed."),
            ).format(layer=roads.name)
        )

    if rules and roads.network.closed_gaps:
        log.warn(
            Message(
                tr(
                    "The tolerance made {count} new joins, which no turn rule knows of and routes "
                    "may use to get round one. Keep it no larger than the gaps."
                ),
                tr("Routes may dodge a turn rule where the tolerance has closed a gap."),
            ).format(count=roads.network.closed_gaps)
        )
    if table is not None and not (table.rows or setup.may_lack_turns):
        log.warn(
            tr(
                "{table} has no rows, so no turn rule applies. Check its filter and selection."
            ).format(table=table.name)
        )
    strategy = roads.costs.strategy
    if strategy == Strategy.SHORTEST and any(r.kind == Kind.COST and r.cost for r in rules):
        log.warn(
            Message(
                tr(
                    "Turn costs do not steer the shortest route; they only count in time_s. Choose "
                    "“Fastest” to let them steer."
                ),
                tr("Turn costs steer only the fastest route."),
            )
        )
    if delays and not roads.costs.is_time:
        log.warn(
            Message(
                tr("Delays by angle steer only the fastest route; here they only count in time_s."),
                tr("Delays at turns steer only the fastest route."),
            )
        )
    if len(router.duplicates):
        links = np.unique(router.duplicates >> 1)
        ids = roads.link_ids.at(roads.network.links.feature[links])
        log.warn(
            Message(
                tr(
                    "Duplicate links, equal to another in junctions, shape and cost, count as one "
                    "with it: {count}{which}."
                ),
                tr("Roads that are stored twice count once: {count}."),
            ).format(count=len(links), which=which_links(list(dict.fromkeys(ids))))
        )
    return Routing(roads, router, table is not None, effects)


def matched_turns(
    table: Table,
    roads: Roads,
    setup: Setup,
    log: Log,
    progress: Progress,
    strict: bool,
    departure: datetime | None,
) -> Resolved:
    """A turn table's rules. Where it may call the links otherwise than the results do, its own ids
    go first, and the results' count only if those fail."""
    fields = TurnFields(*setup.turn_fields)
    if setup.turn_ids_field:
        column, trial = roads.columns.get("turn_ids"), Log()
        ids = Ids(roads.fids) if column is None else column.ids()
        own = replace(roads, link_ids=ids, link_id_field=column.name if column else None)
        with suppress(InputError):
            resolved = resolve_turns(table, own, fields, trial, progress, True, departure)
            log.repeat(trial.messages)
            return resolved
    return resolve_turns(table, roads, fields, log, progress, strict, departure)


def _delays(setup: Setup) -> Delays | None:
    seconds = setup.delay_straight_s, setup.delay_near_s, setup.delay_far_s, setup.delay_uturn_s
    return Delays(setup.turn_delays == 2, *seconds) if setup.turn_delays else None
