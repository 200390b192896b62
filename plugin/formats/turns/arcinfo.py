"""ARC/INFO turntables."""

from __future__ import annotations

from ....algorithms.errors import InputError
from ....algorithms.turns.rules import Kind
from ...i18n import tr
from ...log import Message, some
from .effects import Effect, read_effects
from .layout import Reading, TurnInput, is_empty

_PAIRS = (("arc1-id", "arc2-id"), ("arc1_", "arc2_"), ("f_edge", "t_edge"))
_NODE = ("node_", "junction")
_NO_COSTS = ("azimuth", "angle", "fid", "oid", "objectid", "id", "rowid")

COLUMNS = (*_NODE, *(name for pair in _PAIRS for name in pair))


def read(source: TurnInput) -> Reading | None:
    table = source.table
    pairs = [
        (first, last)
        for names in _PAIRS
        if (first := table.find(names[0])) is not None
        and (last := table.find(names[1])) is not None
    ]
    if not pairs:
        return None
    if source.fields.from_field:
        chosen = source.column(source.fields.from_field)
        pairs = [pair for pair in pairs if pair[0] == chosen]
    elif not (source.roads.link_id_field or "").lower().endswith("id"):
        pairs.reverse()
    costs = _cost_column(source)
    # A table often has both the arcs' own numbers and the user's ids.
    readings = [_read_pair(source, *pair, costs) for pair in pairs]
    if len(readings) == 1:
        return readings[0]
    return max(readings, key=lambda reading: len(source.trial(reading)))


def _cost_column(source: TurnInput) -> int | None:
    """The column of turn costs. The user must choose it if it may have another name: a turntable
    lists free turns too, so without its costs every turn would be banned."""
    table = source.table
    costs = source.cost_column("cost", "impedance")
    standard = {table.find(name) for name in (*COLUMNS, *_NO_COSTS)}
    others = [name for i, name in enumerate(table.columns) if name and i not in standard]
    if costs is None and others and table.rows:
        raise InputError(
            Message(
                tr(
                    "{table} is an ARC/INFO turntable. Choose which of its columns ({columns}) is "
                    "the turn cost field (TURN_COST_FIELD, under the advanced parameters)."
                ),
                tr("Choose the column of {table} that holds the turn costs, in the set-up."),
            ).format(table=table.name, columns=some(others))
        )
    return costs


def _read_pair(source: TurnInput, first: int, last: int, costs: int | None) -> Reading:
    table = source.table
    reading = Reading(
        tr("an ARC/INFO turntable, from “{first}” to “{last}”").format(
            first=table.columns[first], last=table.columns[last]
        )
    )
    for row, effect, cost, node, from_link, to_link in zip(
        table.numbers,
        read_effects(source, None, costs),
        table.cells(costs),
        source.node_ids(table.find(*_NODE)),
        source.link_ids(first),
        source.link_ids(last),
    ):
        if costs is not None and is_empty(cost):
            effect = Effect(Kind.COST)
            reading.free_rows.add(row)
        if isinstance(effect, str):
            reading.unreadable[row] = effect
        elif from_link is None or to_link is None:
            reading.unreadable[row] = tr("its first or last link is empty")
        else:
            reading.rules.append(effect.rule(row, links=(from_link, to_link), via_node=node))
    return reading
