"""From the turns that movement.csv allows to the bans and costs of a turn table."""

from __future__ import annotations

import math

import numpy as np

from .....algorithms.errors import InputError
from .....algorithms.network.joining import MAX_JUNCTION_LINKS
from .....algorithms.progress import Progress
from .....algorithms.turns.rules import Kind
from ....i18n import tr
from ... import limits
from ...values.units import SECONDS
from ..chains import Chains, drivable
from ..fields import Fields
from ..network import Arcs, ImportedTurn, Links
from ..tally import Reason, Skip, Tally

_MAX_PENALTY_S = 1e14


def read_movements(
    table: Fields, admitted: np.ndarray, links: Links, progress: Progress
) -> tuple[list[ImportedTurn], Tally]:
    """The turn table's rows for these movements, and the count of those applied and skipped.
    `admitted` says of each movement whether it is for the chosen uses."""
    chains, tally = Chains(links), Tally()
    listed: dict[Arcs, ImportedTurn] = {}
    governed: dict[int | str, None] = {}
    columns = (table.texts(name) for name in ("node_id", "ib_link_id", "ob_link_id"))
    rows = zip(*columns, table.numbers("penalty", SECONDS).tolist(), table.keys("mvmt_id"))
    for row, (node, inbound, outbound, penalty, name) in enumerate(rows):
        if row % 4096 == 0:
            progress.report(0.5 * row / table.rows)
        if penalty < 0 or penalty >= _MAX_PENALTY_S:
            cause = tr("the penalty is {value:g}, which is no number of seconds")
            raise table.fault(row, cause.format(value=penalty))
        source_id = name or str(row + 1)
        try:
            found = drivable(links, chains.find((inbound, outbound), node))
            governed.update((links.head(arcs[0]), None) for arcs in found)
            if not admitted[row]:
                raise Skip(Reason.OTHER_VEHICLE)
        except Skip as skip:
            tally.skip(skip.reason, source_id)
            continue
        tally.applied += 1
        # A turn has a row for each lane, and a driver takes the quickest.
        turn = ImportedTurn(Kind.COST, (), source_id, None if math.isnan(penalty) else penalty)
        for arcs in found:
            if arcs not in listed or (turn.cost or 0) < (listed[arcs].cost or 0):
                listed[arcs] = turn._replace(arcs=arcs)
    return _rows(links, list(governed), listed, progress.part(0.5, 1)), tally


def _rows(
    links: Links, nodes: list[int | str], listed: dict[Arcs, ImportedTurn], progress: Progress
) -> list[ImportedTurn]:
    """A ban for each turn that is not listed at these nodes, and a cost row for each listed turn
    that needs one."""
    leaving: dict[int | str, list[int]] = {node: [] for node in nodes}
    for arc, tail in enumerate(links.nodes.ravel().tolist()):
        if tail in leaving:
            leaving[tail].append(arc)
    turns: list[ImportedTurn] = []
    things = tr("turns at its nodes")
    for done, (node, arcs) in enumerate(leaving.items()):
        if len(arcs) > MAX_JUNCTION_LINKS:
            raise InputError(
                tr("{count} links meet at node {node}, and the limit is {limit}.").format(
                    count=len(arcs), node=node, limit=MAX_JUNCTION_LINKS
                )
            )
        exits = list(filter(links.is_open, arcs))
        for entry in filter(links.is_open, (arc ^ 1 for arc in arcs)):
            progress.report(done / len(leaving))
            limits.at_most(limits.MOST_ROWS, len(turns), things, "movement.csv")
            for leave in exits:
                turn = listed.get((entry, leave))
                if turn is None:
                    turns.append(ImportedTurn(Kind.BAN, (entry, leave), None))
                elif turn.cost is not None:
                    turns.append(turn)
                elif links.head(leave) == links.tail(entry):
                    # A cost row, even of nothing, allows its U-turn whatever the policy.
                    turns.append(turn._replace(cost=0.0))
    return turns
