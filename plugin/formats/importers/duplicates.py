"""Links that a source holds twice: the same line between the same junctions, open the same way.

The routing tools would count such links as one, and warn of them on every run.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....algorithms.arrays import equal_rows, least_per_group
from ....algorithms.network.ids import Ids
from ....algorithms.network.lines import tidy
from ...i18n import tr
from ...log import Log, some
from .network import BACKWARD, FORWARD, Imported, Links, open_arcs


def merge_overlapping(imported: Imported, log: Log) -> Imported:
    """The import with overlapping links merged, for a map, where two ways over the same nodes are
    one road. The faster stays, and takes the rules of both: a driver could otherwise get round a
    ban by taking the other. The log names ways."""
    return _merged(imported, _same_line(imported.links), imported.links.extra["osm_id"], log)


def drop_repeated(imported: Imported, log: Log) -> Imported:
    """The import without exact repeats of a link, for a transport model, where links on one line
    may be lanes or services of their own. A link goes only if neither its speed, its cost nor a
    rule tell it from another."""
    links = imported.links
    named = np.zeros(2 * len(links), np.int64)
    rows = np.array([arc >> 1 for turn in imported.turns for arc in turn.arcs], np.int64)
    named.reshape(-1, 2)[rows] = rows[:, None] + 1
    numbers = links.speed_kmh, links.extra.get("cost", links.speed_kmh)
    values = (np.repeat(np.nan_to_num(column), 2) for column in numbers)
    return _merged(imported, equal_rows(_same_line(links), named, *values), links.link_id, log)


def _same_line(links: Links) -> np.ndarray:
    """A label for each arc, shared by those with its junctions and shape."""
    tail = Ids(links.nodes.ravel()).codes()
    head = tail.reshape(-1, 2)[:, ::-1].ravel()
    return equal_rows(tail, head, tidy(links.lines).shape_hashes().ravel())


def _merged(imported: Imported, label: np.ndarray, source_ids: np.ndarray, log: Log) -> Imported:
    """The import with one open arc for each label: the fastest among those with the fewest limits
    on access."""
    links = imported.links
    is_open = open_arcs(links.direction)
    arcs = np.flatnonzero(is_open)
    limited = links.extra.get("no_through", 0) + 2 * (links.extra.get("timed_dir", "") != "")
    rank = 1e4 * limited - np.nan_to_num(links.speed_kmh)
    best = arcs[least_per_group(label[arcs], rank[arcs >> 1])]
    is_taken = np.zeros(label.max() + 1, bool)
    is_taken[label[arcs]] = True
    # A closed link stays, unless it lies under an open one.
    stays_closed = (links.direction == 0) & ~is_taken[label].reshape(-1, 2).any(axis=1)
    if len(best) == len(arcs):
        return imported.keeping((links.direction > 0) | stays_closed)
    stand_in = np.zeros(label.max() + 1, np.int64)
    stand_in[label[best]] = best
    stand_in = stand_in[label]
    repeats = arcs[stand_in[arcs] != arcs]
    ids = list(dict.fromkeys(source_ids[repeats >> 1].tolist()))
    log.info(
        tr("{count} roads repeat another on the same line, and were merged into it: {ids}.").format(
            count=len(ids), ids=some(ids)
        )
    )
    is_open[repeats] = False
    direction = (is_open.reshape(-1, 2) @ (FORWARD, BACKWARD)).astype(np.uint8)
    turns = [
        turn._replace(arcs=tuple(stand_in[list(turn.arcs)].tolist())) for turn in imported.turns
    ]
    merged = replace(imported, links=replace(links, direction=direction), turns=turns)
    return merged.keeping((direction > 0) | stays_closed)
