"""Our own table by links, and any table whose two link columns the user chose."""

from __future__ import annotations

from ....algorithms.errors import InputError
from ....algorithms.network.ids import key
from ...i18n import tr
from ...log import Message
from ..values.numbers import EMPTY_WORDS
from .drawn import drawn_lines
from .effects import TYPE_COLUMNS, own_effects
from .layout import Reading, TurnInput, spell_list
from .unused import mention_unused_vias

COLUMNS = ("from_link", "via_links", "to_link", "via_node", "from_end", "cost", *TYPE_COLUMNS)

_BY_END = {"end": True, "start": False, **dict.fromkeys(EMPTY_WORDS)}


def read(source: TurnInput) -> Reading | None:
    table, fields = source.table, source.fields
    first = source.column(fields.from_field, "from_link", "from_link_id")
    last = source.column(fields.to_field, "to_link", "to_link_id")
    if first is None or last is None or first == last:
        if fields.from_field or fields.to_field:
            raise InputError(
                tr(
                    "Choose two different columns of {table}: one for the link that a turn comes "
                    "from, and one for the link that it goes to."
                ).format(table=table.name)
            )
        return None

    reading = Reading(
        tr("turns by links, from “{first}” to “{last}”").format(
            first=table.columns[first], last=table.columns[last]
        ),
        has_arrows=True,
    )
    via_links = table.find("via_links", "via_link", "via_link_ids")
    via_nodes = table.find("via_node", "via_node_id")
    mention_unused_vias(source, {first, last, via_links, via_nodes})
    if source.roads.link_id_field is None and any(table.cells(first)):
        source.log.warn(
            Message(
                tr(
                    "{layer} has no field link_id or id, so {table} is matched to its feature ids. "
                    "Those change when a layer is saved in another format; choose the link id "
                    "field if there is one."
                ),
                tr("{layer} has no link ids, so turn rules may shift when it is saved anew."),
            ).format(layer=source.roads.name, table=table.name)
        )
    lines = None
    for row, effect, from_link, via, to_link, via_node, end in zip(
        table.numbers,
        own_effects(source),
        source.link_ids(first),
        table.cells(via_links),
        source.link_ids(last),
        source.node_ids(via_nodes),
        table.cells(table.find("from_end")),
    ):
        end = (key(end) or "").lower()
        if isinstance(effect, str):
            reading.unreadable[row] = effect
        elif from_link is None and to_link is None and table.geometries is not None:
            # A turn drawn into a layer whose other rows have ids.
            lines = lines or drawn_lines(source)
            if lines[row - 1]:
                reading.rules.append(effect.rule(row, drawn=lines[row - 1]))
            else:
                reading.unreadable[row] = tr("it has neither link ids nor one unbroken line")
        elif from_link is None or to_link is None:
            reading.unreadable[row] = tr("its first or last link is empty")
        elif end not in _BY_END:
            reading.unreadable[row] = tr("its from_end is neither start nor end")
        else:
            between = () if via is None else spell_list(via, source.roads.link_ids)
            links = (from_link, *between, to_link)
            reading.rules.append(
                effect.rule(row, links=links, via_node=via_node, leaves_by_end=_BY_END[end])
            )
    return reading
