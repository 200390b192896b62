"""Esri's turn features."""

from __future__ import annotations

import math
from collections import Counter
from typing import Any, NamedTuple

import numpy as np

from ....algorithms.network.ids import Ids, key
from ....algorithms.turn_matching.matcher import Match
from ...i18n import tr
from ...log import Message
from ..values.flags import read_flag
from .drawn import drawn_lines
from .effects import Effect, read_effects
from .layout import Reading, TurnInput, spell
from .unused import mention_unused_costs

COLUMNS = ("Edge1End", *(f"Edge{n}{part}" for n in (1, 2) for part in ("FCID", "FID", "Pos")))


class _Edge(NamedTuple):
    feature_class: str | None
    fid: str | None
    position: float
    alternate_id: str | None


def read(source: TurnInput) -> Reading | None:
    table = source.table
    if table.find("Edge1End") is None or table.find("Edge2FID", "AltID2") is None:
        return None
    costs = source.cost_column()
    if costs is None:
        mention_unused_costs(source)
    effects, turns = read_effects(source, None, costs), _edges(source)
    alternate_ids = [edge.alternate_id for edges in turns for edge in edges]
    # A .dbf fills an unused number field with zeros.
    if table.find("Edge2FID") is None or any(i not in (None, "0") for i in alternate_ids):
        return _reading(source, effects, turns, by_fid=False)
    return _best_numbering(source, _reading(source, effects, turns, by_fid=True))


def _edges(source: TurnInput) -> list[list[_Edge]]:
    table, ids = source.table, source.roads.link_ids
    turns: list[list[_Edge]] = [[] for _ in table.rows]
    for n in range(1, len(table.columns)):
        classes, fids, positions = (table.find(f"Edge{n}{part}") for part in ("FCID", "FID", "Pos"))
        alternates = table.find(f"AltID{n}")
        if fids is None and alternates is None:
            break
        cells = zip(*map(table.cells, (classes, fids, positions, alternates)))
        for edges, (feature_class, fid, position, alternate) in zip(turns, cells):
            edge = _Edge(key(feature_class), key(fid), _fraction(position), spell(alternate, ids))
            # The class ends the list; 0 is a Shapefile's first feature.
            used = edge.feature_class not in (None, "0")
            if classes is None:
                used = edge.fid is not None or edge.alternate_id is not None
            if used and len(edges) == n - 1:
                edges.append(edge)
    return turns


def _fraction(cell: Any) -> float:
    try:
        return float(str(cell).replace(",", "."))
    except ValueError:
        return math.nan


def _reading(
    source: TurnInput, effects: list[Effect | str], turns: list[list[_Edge]], by_fid: bool
) -> Reading:
    table = source.table
    reading = Reading(tr("Esri turn features") if by_fid else tr("Esri turn features, by AltID"))
    classes = Counter(edge.feature_class for edges in turns for edge in edges)
    streets = max(classes, key=classes.__getitem__, default=None)
    ends = table.cells(table.find("Edge1End"))
    for row, effect, edges, end in zip(table.numbers, effects, turns, ends):
        links = tuple((edge.fid if by_fid else edge.alternate_id) or "" for edge in edges)
        positions = tuple(edge.position for edge in edges)
        if isinstance(effect, str):
            reading.unreadable[row] = effect
        elif by_fid and any(edge.feature_class != streets for edge in edges):
            reading.unreadable[row] = tr("it names an edge of another feature class")
        elif not all(links):
            reading.unreadable[row] = tr("one of its edges has no id")
        else:
            reading.rules.append(
                effect.rule(
                    row,
                    links=links,
                    leaves_by_end=read_flag(end, empty=None),
                    positions=positions if all(0 <= p <= 1 for p in positions) else (),
                )
            )
    return reading


def _best_numbering(source: TurnInput, reading: Reading) -> Reading:
    """Read the FIDs in the way that makes most rows connect.

    A Shapefile counts features from 0 and a geodatabase from 1, and either may have been saved as
    the other since the turns were made.
    """
    roads = source.roads
    numberings = {
        tr("the layer's feature ids"): Ids(roads.fids),
        tr("the layer's feature ids plus 1"): Ids(roads.fids + 1),
        tr("the layer's feature ids minus 1"): Ids(roads.fids - 1),
    }
    if roads.link_id_field is not None:
        numberings[tr("the field “{field}”").format(field=roads.link_id_field)] = roads.link_ids
    lines = drawn_lines(source)
    trials = []
    for name, ids in numberings.items():
        reading.matcher = source.matcher_for(ids)
        matches = source.trial(reading)
        merit = len(matches), -round(_gap(source, matches, lines), 9)
        trials.append((merit, name, reading.matcher, [match.paths for match in matches]))
    top, name, reading.matcher, paths = max(trials, key=lambda trial: trial[0])
    reading.link_ids_are = name
    source.log.info(
        tr("The edge FIDs of {table} are read as {ids}.").format(table=source.table.name, ids=name)
    )
    rival = next((other for merit, other, _, own in trials if merit == top and own != paths), None)
    if rival is not None:
        source.log.warn(
            Message(
                tr(
                    "The edge FIDs of {table} were read as {ids}, but would fit as well as "
                    "{rival}. Look at the turns with the network check, or give the table AltID "
                    "columns."
                ),
                tr(
                    "The turns of {table} fit the roads in two ways. Look at them with “Check "
                    "network”."
                ),
            ).format(table=source.table.name, ids=name, rival=rival)
        )
    return reading


def _gap(
    source: TurnInput, matches: list[Match], lines: list[tuple[tuple[float, float], ...]]
) -> float:
    """How far the matched junctions lie from the features' own lines, where they have any."""
    junction_xy = source.roads.network.junction_xy
    return sum(
        float(np.hypot(*(np.array(line) - junction_xy[match.junction]).T).min())
        for match in matches
        if lines and (line := lines[match.rule.row - 1])
    )
