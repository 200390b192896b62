"""From an OpenStreetMap file to links and turns."""

from __future__ import annotations

from pathlib import Path

from ....algorithms.errors import InputError
from ....algorithms.progress import Progress
from ...i18n import tr
from ...log import Log
from ..importing.duplicates import merge_overlapping
from ..importing.network import Imported, Links, Turn
from ..importing.tally import Reason, Skip, Tally
from ..importing.vehicle import Vehicle
from .access import LOCAL_ACCESS
from .extract import read_extract
from .matching import WayMatcher
from .restrictions import interpret
from .splitting import part_at_barriers, split_ways


def read_osm(path: Path, vehicle: Vehicle, log: Log, progress: Progress) -> Imported:
    extract = read_extract(path, vehicle, log, progress.part(0, 0.9))
    links = split_ways(extract, log)
    if not len(links):
        raise InputError(
            tr(
                "{file} has roads but not the positions of their nodes. Download the ways"
                " together with their nodes."
            ).format(file=path.name)
        )

    matcher, tally = WayMatcher(links, extract), Tally()
    turns: list[Turn] = []
    for done, relation in enumerate(extract.restrictions):
        progress.report(0.9 + 0.1 * done / len(extract.restrictions))
        try:
            rule = interpret(relation, vehicle)
            turns += [Turn(rule.kind, arcs, str(relation.id)) for arcs in matcher.sequences(rule)]
        except Skip as skip:
            tally.skip(skip.reason, relation.id)
        else:
            tally.applied += 1

    merged = merge_overlapping(Imported(links, turns, tally), log)
    # A rule that a barrier interrupts is void, since nobody can drive it.
    links = part_at_barriers(merged.links, extract, log)
    turns = _still_connected(merged.turns, links, tally)
    _mention_what_stays_open(links, vehicle, log)
    return Imported(links, turns, tally)


def _still_connected(turns: list[Turn], links: Links, tally: Tally) -> list[Turn]:
    kept = [
        turn
        for turn in turns
        if all(links.head(a) == links.tail(b) for a, b in zip(turn.arcs, turn.arcs[1:]))
    ]
    void = {turn.source_id for turn in turns} - {turn.source_id for turn in kept}
    for relation in sorted(int(source_id) for source_id in void if source_id):
        tally.applied -= 1
        tally.skip(Reason.CLOSED, relation)
    return kept


def _mention_what_stays_open(links: Links, vehicle: Vehicle, log: Log) -> None:
    local = sum(access in LOCAL_ACCESS for access in links.extra["access"].tolist())
    if local:
        log.info(
            tr(
                "{count} links are for local traffic only, and are open like any other. To keep"
                " routes off them, filter the layer by its access field."
            ).format(count=local)
        )
    if vehicle in (Vehicle.LORRY, Vehicle.BUS):
        log.info(tr("Limits on weight, height and width were not applied."))
