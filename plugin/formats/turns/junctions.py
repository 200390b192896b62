"""Our own table by junctions, as transport models keep their turns."""

from __future__ import annotations

from ....algorithms.errors import InputError
from ...i18n import tr
from ...log import Message
from .effects import own_effects
from .layout import Reading, TurnInput, spell_list

COLUMNS = ("from_node", "via_node", "via_nodes", "to_node")


def read(source: TurnInput) -> Reading | None:
    table, node_ids = source.table, source.roads.network.node_ids
    first, last = table.find("from_node", "from_node_id"), table.find("to_node", "to_node_id")
    via = table.find("via_nodes", "via_node", "via_node_id")
    if first is None or via is None or last is None:
        return None
    if node_ids is None and table.rows:
        raise InputError(
            Message(
                tr(
                    "{table} names its turns by junctions. Choose the fields of {layer} that hold "
                    "the junction ids (FROM_NODE_FIELD and TO_NODE_FIELD, under the advanced "
                    "parameters)."
                ),
                tr("{table} names junctions. Choose the fields with their ids, in the set-up."),
            ).format(table=table.name, layer=source.roads.name)
        )

    reading = Reading(tr("turns by junctions"))
    for row, effect, from_node, cell, to_node in zip(
        table.numbers,
        own_effects(source),
        source.node_ids(first),
        table.cells(via),
        source.node_ids(last),
    ):
        between = spell_list(cell, node_ids)
        if isinstance(effect, str):
            reading.unreadable[row] = effect
        elif from_node is None or to_node is None or not between:
            reading.unreadable[row] = tr("one of its three junctions is empty")
        else:
            reading.rules.append(effect.rule(row, junctions=(from_node, *between, to_node)))
    return reading
