"""What the vendors' layouts have in common: a street layer, and manoeuvres that list its links."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ....algorithms.arrays import offsets_of, owners
from ....algorithms.errors import InputError
from ....algorithms.network.ids import Ids
from ....algorithms.network.lines import Lines
from ....algorithms.progress import Progress
from ....algorithms.turns.rules import MAX_RULE_LINKS, Kind
from ...i18n import tr
from ...log import Log, some
from .chains import Chains, drivable
from .fields import Fields
from .network import MAX_COORDINATE, Imported, ImportedTurn, Links, open_roads
from .tally import Reason, Skip, Tally


class VendorRule(NamedTuple):
    """One turn rule, which vendors call a manoeuvre, in the vendor's ids."""

    id: str
    kind: Kind
    links: list[str] | Reason
    """The link ids in driving order, or the reason why the manoeuvre is skipped."""
    via_node: str = ""
    leaves_by_end: bool | None = None


def assemble(
    links: Links, streets: Fields, manoeuvres: list[VendorRule], log: Log, progress: Progress
) -> Imported:
    """The open links and their turn rules, given a link for each row of `streets`."""
    links = _distinct_links(links, streets, log)
    turns, tally = _match_rules(manoeuvres, links, progress)
    # Tables that cover more than the streets are normal, so only a total misfit is refused.
    if tally.unmatched and not tally.applied and not tally.skipped[Reason.CLOSED]:
        raise InputError(
            tr(
                "None of the {count} manoeuvres fits the links of {table}. Check that the tables"
                " are from the same area and release, or import the streets alone."
            ).format(count=tally.unmatched, table=streets.name)
        )
    return open_roads(Imported(links, turns, tally), streets.name, log)


def one_line_each(parts: Lines, streets: Fields) -> Lines:
    """One line for each row of `streets`, joined from its parts. It has no vertices if the row has
    no shape."""
    ends = parts.end_vertices
    same = np.flatnonzero(parts.feature[1:] == parts.feature[:-1])
    broken = same[(parts.xy[ends[same, 1]] != parts.xy[ends[same + 1, 0]]).any(axis=1)]
    if len(broken):
        raise streets.fault(parts.feature[broken[0]], tr("the line has a gap between its parts"))
    wild = ~(np.abs(parts.xy) < MAX_COORDINATE).all(axis=1)
    if wild.any():
        row = parts.feature[owners(parts.counts)[wild.argmax()]]
        raise streets.fault(row, tr("the line has a point that is on no map"))
    counts = np.bincount(parts.feature, parts.counts, streets.rows).astype(np.int64)
    return Lines(parts.xy, offsets_of(counts), np.arange(streets.rows))


def _distinct_links(links: Links, streets: Fields, log: Log) -> Links:
    """The links without repeats. A vendor gives a link a row for each of its names, and for each
    map sheet that it is on."""
    drawn = links.lines.counts >= 2
    if not drawn.any():
        raise InputError(tr("{table} has no lines.").format(table=streets.name))
    if not drawn.all():
        log.warn(
            tr("These links of {table} have no line, and were left out: {ids}.").format(
                table=streets.name, ids=some(links.link_id[~drawn].tolist())
            )
        )
    rows = np.flatnonzero(drawn)
    codes = Ids(links.link_id[rows]).codes()
    _, first, which = np.unique(codes, return_index=True, return_inverse=True)
    original = rows[first][which]
    differs = (links.nodes[rows] != links.nodes[original]).any(axis=1)
    differs |= links.direction[rows] != links.direction[original]
    if differs.any():
        row = rows[differs.argmax()]
        cause = tr("link {id} appears again with other junctions or another direction")
        raise streets.fault(row, cause.format(id=links.link_id[row]))
    return links.take(np.sort(rows[first]))


def sequences(
    table: Fields, id_field: str, order_field: str, link_field: str
) -> dict[str, list[str] | Reason]:
    """The links of each manoeuvre, from a table with a row for each step, in any order."""
    steps: dict[str, set[tuple[float, str]]] = {}
    columns = table.ids(id_field), table.numbers(order_field).tolist(), table.keys(link_field)
    for manoeuvre, order, link in zip(*columns):
        # A set, since merged map sheets repeat rows.
        found = steps.setdefault(manoeuvre, set())
        found.add((order, link))
        check_length(len(found), manoeuvre, table)
    return {manoeuvre: _in_order(sorted(found)) for manoeuvre, found in steps.items()}


def check_length(links: int, manoeuvre: str, table: Fields) -> None:
    if links > MAX_RULE_LINKS:
        raise InputError(
            tr(
                "Manoeuvre {id} in {table} has more than the {limit} links that a rule may have."
                " Correct or remove its rows."
            ).format(id=manoeuvre, table=table.name, limit=MAX_RULE_LINKS)
        )


def _in_order(steps: list[tuple[float, str]]) -> list[str] | Reason:
    orders = [order for order, _ in steps]
    if np.isnan(orders).any():
        return Reason.INCOMPLETE
    return [link for _, link in steps] if len(set(orders)) == len(steps) else Reason.AMBIGUOUS


def _match_rules(
    manoeuvres: list[VendorRule], links: Links, progress: Progress
) -> tuple[list[ImportedTurn], Tally]:
    chains, tally = Chains(links), Tally()
    turns = []
    for done, (name, kind, steps, via_node, leaves_by_end) in enumerate(manoeuvres):
        progress.report(done / len(manoeuvres))
        try:
            if isinstance(steps, Reason):
                raise Skip(steps)
            found = drivable(links, chains.find(steps, via_node, leaves_by_end))
            if kind == Kind.ONLY and len(found) > 1:
                raise Skip(Reason.AMBIGUOUS)
        except Skip as skip:
            tally.skip(skip.reason, name)
        else:
            turns += [ImportedTurn(kind, arcs, name) for arcs in found]
            tally.applied += 1
    return turns, tally
