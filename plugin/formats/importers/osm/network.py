"""From an OpenStreetMap file to links and turns."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import numpy as np

from .....algorithms.errors import InputError
from .....algorithms.progress import Progress
from ....i18n import tr
from ....log import Log, some
from ..duplicates import merge_overlapping
from ..network import CLOSED, FORWARD, Imported, ImportedTurn, Links, open_roads
from ..tally import Reason, Skip, Tally
from .boarding import with_boarding
from .extract import Extract, read_extract
from .links import described
from .local_traffic import with_local_traffic, without_strays
from .matching import WayMatcher
from .profile import Profile
from .restrictions import has_exceptions, interpret
from .splitting import part_at_barriers, split_ways


def read_osm(path: Path, profile: Profile, log: Log, progress: Progress) -> Imported:
    extract = read_extract(path, profile, log, progress.part(0, 0.85))
    layout, way = split_ways(extract, log)
    if not len(way):
        raise InputError(
            tr(
                "{file} has roads but not the positions of their nodes. Download the ways"
                " together with their nodes."
            ).format(file=path.name)
        )
    links = described(layout, way, extract, profile, log)
    turns, tally = _turns(links, extract, profile, log, progress.part(0.9, 1))
    side = layout.drives_on_left((links.extra["roundabout"] > 0) & (links.direction == FORWARD))

    merged = merge_overlapping(Imported(links, turns, tally), log)
    # A rule that a barrier interrupts is void, since nobody can drive it.
    links = without_strays(part_at_barriers(merged.links, extract, log))
    turns = _still_drivable(merged.turns, links, tally)
    if profile.typical_speeds:
        links, turns = with_boarding(links, turns, extract, profile.vehicle.has_motor)
    imported = Imported(with_local_traffic(links, log), turns, tally, side)
    if not profile.all_roads:
        imported = open_roads(imported, path.name, log)
    _mention_limits(imported.links, turns, profile, log)
    links = replace(imported.links, link_id=1 + np.arange(len(imported.links)))
    return replace(imported, links=links)


def _turns(
    links: Links, extract: Extract, profile: Profile, log: Log, progress: Progress
) -> tuple[list[ImportedTurn], Tally]:
    matcher, tally, lifted = WayMatcher(links, extract), Tally(), []
    turns: list[ImportedTurn] = []
    is_south = bool(links.lines.xy[:, 1].mean() < 0)
    for done, relation in enumerate(extract.restrictions):
        progress.report(done / len(extract.restrictions))
        try:
            rows = [
                ImportedTurn(rule.kind, arcs, str(relation.id), when=rule.when)
                for rule in interpret(relation, profile, is_south)
                for arcs in matcher.sequences(rule)
            ]
        except Skip as skip:
            tally.skip(skip.reason, relation.id)
            continue
        tally.applied += 1
        turns += rows
        if has_exceptions(relation, profile):
            lifted.append(relation.id)
    if lifted:
        text = tr(
            "{count} turn rules are applied without their exceptions, or without conditions such as"
            " holidays: {ids}."
        )
        log.info(text.format(count=len(lifted), ids=some(lifted)))
    return turns, tally


def _still_drivable(turns: list[ImportedTurn], links: Links, tally: Tally) -> list[ImportedTurn]:
    kept = [
        turn
        for turn in turns
        if all(links.head(a) == links.tail(b) for a, b in zip(turn.arcs, turn.arcs[1:]))
        and all(map(links.is_open, turn.arcs))
    ]
    void = {turn.source_id for turn in turns} - {turn.source_id for turn in kept}
    for relation in sorted(int(source_id) for source_id in void if source_id):
        tally.applied -= 1
        tally.skip(Reason.CLOSED, relation)
    return kept


def _mention_limits(links: Links, turns: list[ImportedTurn], profile: Profile, log: Log) -> None:
    if closed := np.count_nonzero(links.direction == CLOSED):
        text = tr("{count} links are closed to the vehicle, and are kept with the direction N.")
        log.info(text.format(count=closed))
    timed = (links.extra["timed_dir"] != "").sum(), sum(bool(turn.when) for turn in turns)
    if any(timed):
        text = tr(
            "{links} links and {turns} turn table rows have rules for certain hours. They count"
            " when a route is given a departure time."
        )
        log.info(text.format(links=timed[0], turns=timed[1]))
    if profile.size != profile.given:
        text = tr(
            "The vehicle is taken to be {height:g} m high, {width:g} m wide, {length:g} m long and"
            " to weigh {weight:g} t. If it is larger, give its size and weight."
        )
        log.warn(text.format(**profile.size._asdict()))
