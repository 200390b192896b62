"""The `movement.csv` of a GMNS network, which lists the turns that are allowed."""

from __future__ import annotations

from ....algorithms.turns.rules import Kind, Rule
from ...i18n import tr
from ...log import Message
from .effects import read_effects
from .layout import Reading, TurnInput, is_empty

COLUMNS = ("node_id", "ib_link_id", "ob_link_id", "penalty")


def read(source: TurnInput) -> Reading | None:
    table = source.table
    inbound, outbound = table.find("ib_link_id"), table.find("ob_link_id")
    if inbound is None or outbound is None:
        return None
    costs = source.cost_column("penalty")
    if any(table.cells(table.find("allowed_uses"))):
        source.log.warn(
            Message(
                tr(
                    "Every movement in {table} counts as allowed, whatever its allowed_uses. To "
                    "keep to one use, filter the table or import the GMNS folder."
                ),
                tr("Every movement in {table} counts as allowed, for any vehicle."),
            ).format(table=table.name)
        )
    reading = Reading(tr("GMNS movements"), lists_allowed_turns=True)
    for row, effect, penalty, node, from_link, to_link in zip(
        table.numbers,
        read_effects(source, None, costs),
        table.cells(costs),
        source.node_ids(table.find("node_id")),
        source.link_ids(inbound),
        source.link_ids(outbound),
    ):
        if from_link is None or to_link is None:
            reading.unreadable[row] = tr("its first or last link is empty")
            continue
        links = (from_link, to_link)
        if isinstance(effect, str):
            reading.unreadable[row] = effect
        # A movement whose penalty cannot be read is still allowed.
        if isinstance(effect, str) or is_empty(penalty):
            reading.rules.append(Rule(Kind.COST, row, links, via_node=node))
            reading.free_rows.add(row)
        else:
            reading.rules.append(effect.rule(row, links=links, via_node=node))
    return reading
