"""A network's turn rules, with the rows that they come from."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.progress import SILENT, Progress
from ....algorithms.turns.rules import ArcRule, Kind
from ....algorithms.turns.turns import Turns
from ...compat import plain
from ...formats.roads import Roads
from ...formats.table import Table
from ...formats.turns.resolve import TurnFields, resolve_turns
from ...log import Log
from ...reading.layers.source import Source
from ...reading.network.load import NetworkInput
from ...reading.network.routing import Routing
from ...reading.tables.turn_table import TableSource, read_turn_table

_COLUMNS = {
    "from_link": ("from_link", "from_link_id"),
    "via_links": ("via_links", "via_link", "via_link_ids"),
    "to_link": ("to_link", "to_link_id"),
    "via_node": ("via_node", "via_node_id"),
    "from_end": ("from_end",),
    "type": ("type", "restriction"),
    "cost": ("cost",),
    "when": ("when",),
}


@dataclass(frozen=True, eq=False)
class Rulebook:
    roads: Roads
    turns: Turns
    table: Table | None = None
    rules: Sequence[ArcRule] = ()
    timed: Sequence[ArcRule] = ()
    """The rules of rows with hours that are not in force. `turns` does not know them."""
    faulty_rows: int = 0
    """How many rows cannot be read or fit nowhere."""
    columns: dict[str, str] = field(default_factory=dict)
    """The table's names for those of our layout. Empty if it is in another."""
    fids: Sequence[int] | None = None
    """Each row's feature. None if the rows cannot be told in a layer."""

    @property
    def is_editable(self) -> bool:
        return bool(self.columns) and self.fids is not None

    def at(self, junction: int) -> list[ArcRule]:
        """The rules that pass through a junction, without the timed ones."""
        return self._passing.get(junction, [])

    def timed_at(self, junction: int) -> list[ArcRule]:
        return self._timed_passing.get(junction, [])

    def hours(self, row: int) -> str:
        """The hours at which a row holds; empty if always."""
        return self._hours.get(row, "")

    def saved_number(self, row: int) -> int | None:
        """A row's number among the saved rows; None if it is not saved yet. QGIS hands those out
        first, and they must not shift the numbers of the others."""
        if self.fids is None:
            return row
        return None if self.fids[row - 1] < 0 else row - sum(fid < 0 for fid in self.fids[:row])

    @cached_property
    def ruled_junctions(self) -> tuple[np.ndarray, np.ndarray]:
        """The junctions that a rule passes through, and for each whether one does more than
        cost."""
        junctions = list({*self._passing, *self._timed_passing})
        rules = ([*self.at(junction), *self.timed_at(junction)] for junction in junctions)
        forbids = [any(rule.kind != Kind.COST for rule in own) for own in rules]
        return np.array(junctions, int), np.array(forbids, bool)

    @cached_property
    def _hours(self) -> dict[int, str]:
        return {rule.row: rule.when for rule in (*self.rules, *self.timed) if rule.when}

    @cached_property
    def _passing(self) -> dict[int, list[ArcRule]]:
        return self._by_junction(self.rules)

    @cached_property
    def _timed_passing(self) -> dict[int, list[ArcRule]]:
        return self._by_junction(self.timed)

    def _by_junction(self, rules: Iterable[ArcRule]) -> dict[int, list[ArcRule]]:
        tail = self.roads.network.tail.data
        passing: dict[int, list[ArcRule]] = {}
        for rule in rules:
            for junction in {tail[arc] for arc in rule.arcs[1:]}:
                passing.setdefault(junction, []).append(rule)
        return passing


def read_rulebook(
    given: NetworkInput, routing: Routing, layer: Source | None, progress: Progress = SILENT
) -> Rulebook:
    """The network's rules with their rows. `layer` is the turn table as the layer that edits would
    go to. QGIS may read a text file otherwise than we do, and then the book is not editable."""
    roads, turns = routing.roads, routing.router.turns
    table = given.turn_table(Log(), progress)
    if table is None:
        return Rulebook(roads, turns)
    fields = TurnFields(*given.setup.turn_fields)

    laid = _laid(table, given, roads, progress)
    columns, fids = _own_columns(table, fields), None
    if layer is not None and columns:
        try:
            source = TableSource(None, lambda: layer)
            in_qgis = read_turn_table(source, (), given.links.transforms, Log(), progress)
            is_same = in_qgis.fingerprint() == table.fingerprint()
            own = laid if is_same else _laid(in_qgis, given, roads, progress)
        except InputError:
            pass
        else:
            if own.effects == laid.effects:
                table, laid, fids = in_qgis, own, _fids(layer, in_qgis)
                columns = _own_columns(table, fields)
    return Rulebook(roads, turns, table, *laid, columns, fids)


class _Laid(NamedTuple):
    rules: list[ArcRule]
    timed: list[ArcRule]
    faulty_rows: int

    @property
    def effects(self) -> list[Counter[object]]:
        """What the rules and the timed rules do, for comparing, whatever the order of the rows."""
        return [Counter(replace(rule, row=0) for rule in own) for own in (self.rules, self.timed)]


def _laid(table: Table, given: NetworkInput, roads: Roads, progress: Progress) -> _Laid:
    fields = TurnFields(*given.setup.turn_fields)
    resolved = resolve_turns(table, roads, fields, Log(), progress.quiet(), False, given.departure)
    in_force = {rule.row for rule in resolved.rules}
    timed = [rule for rule in resolved.timed if rule.row not in in_force]
    faulty = {each.row for each in resolved.problems} - in_force - {rule.row for rule in timed}
    return _Laid(resolved.rules, timed, len(faulty))


def _own_columns(table: Table, fields: TurnFields) -> dict[str, str]:
    names = {**_COLUMNS, "cost": (fields.cost_field or "cost",)}
    matched = {role: table.find(*own) for role, own in names.items()}
    for role, chosen in ("from_link", fields.from_field), ("to_link", fields.to_field):
        if matched[role] is None or (chosen and table.find(chosen) != matched[role]):
            return {}
    return {role: table.columns[column] for role, column in matched.items() if column is not None}


def _fids(layer: Source, table: Table) -> list[int] | None:
    """The feature id of each row of the table, or None if the layer's rows do not match. Blank rows
    are not in the table, and neither are titles above its header."""
    fids = [
        feature.id()
        for feature in layer.read()
        if (table.geometries is not None and not feature.geometry().isEmpty())
        or any(cell is not None and str(cell).strip() for cell in map(plain, feature.attributes()))
    ]
    is_alike = len(fids) == len(table.rows) and list(table.columns) == layer.field_names
    return fids if is_alike else None
