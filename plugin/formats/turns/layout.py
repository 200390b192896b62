"""The input and the result of every reader of a turn table's layout, and ids as its cells spell
them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from ....algorithms.errors import InputError
from ....algorithms.network.ids import Ids
from ....algorithms.progress import Progress
from ....algorithms.turn_matching.manoeuvre import Fault
from ....algorithms.turn_matching.matcher import Match, Matcher
from ....algorithms.turns.rules import Rule
from ...i18n import tr
from ...log import Log, some
from ..roads import Roads
from ..table import Table
from ..values.ids import spell
from ..values.numbers import EMPTY_WORDS

_TRIAL_ROWS = 300


@dataclass(frozen=True)
class TurnFields:
    """The columns that the user chose; "" where none was."""

    from_field: str = ""
    to_field: str = ""
    cost_field: str = ""


@dataclass
class Reading:
    """A table's rows as rules."""

    layout: str
    rules: list[Rule] = field(default_factory=list)
    unreadable: dict[int, str] = field(default_factory=dict)
    """The reason, by row number, why a row gave no rule."""
    matcher: Matcher | None = None
    """The matcher to use, if the rules do not name links by the network's link ids."""
    link_ids_are: str = ""
    """What the rules then name links by, for messages."""
    lists_allowed_turns: bool = False
    """Whether the turns that the table leaves out are banned, at the junctions that it mentions."""
    has_arrows: bool = False
    """Whether a row's line, if it has one, may lie exactly on the turn that its ids name."""
    free_rows: set[int] = field(default_factory=set)
    """Rows that only list their turn, and give it no cost."""


@dataclass(frozen=True, eq=False)
class TurnInput:
    table: Table
    roads: Roads
    fields: TurnFields
    log: Log
    progress: Progress

    @cached_property
    def matcher(self) -> Matcher:
        return self.matcher_for(self.roads.link_ids)

    def matcher_for(self, link_ids: Ids) -> Matcher:
        return Matcher(self.roads.network, self.roads.costs.open, link_ids)

    def column(self, chosen: str, *usual: str) -> int | None:
        """The column that the user chose, which must exist, or else one with a usual name."""
        if not chosen:
            return self.table.find(*usual)
        column = self.table.find(chosen)
        if column is None:
            raise InputError(
                tr("{table} has no column “{name}”. Choose one of: {columns}.").format(
                    table=self.table.name, name=chosen, columns=some(self.table.columns, 30)
                )
            )
        return column

    def cost_column(self, *usual: str) -> int | None:
        return self.column(self.fields.cost_field, *usual)

    def link_ids(self, column: int | None) -> list[str | None]:
        return [spell(cell, self.roads.link_ids) for cell in self.table.cells(column)]

    def node_ids(self, column: int | None) -> list[str | None]:
        return [spell(cell, self.roads.network.node_ids) for cell in self.table.cells(column)]

    def trial(self, reading: Reading) -> list[Match]:
        """The rules of an even sample that fit the network, to tell which way to read a table."""
        sample = reading.rules[:: len(reading.rules) // _TRIAL_ROWS + 1]
        matches = (reading.matcher or self.matcher).match(sample, self.progress.quiet())
        return [m for m in matches if m.fault in (None, Fault.AMBIGUOUS, Fault.EXIT_CLOSED)]


def is_empty(cell: Any) -> bool:
    return cell is None or str(cell).lower() in EMPTY_WORDS


def spell_list(cell: Any, known: Ids | None) -> tuple[str, ...]:
    """The ids in a cell such as `3|5`, `3;5`, `{3,5}` or an array."""
    items: Sequence[Any] = cell if isinstance(cell, (list, tuple)) else [cell]
    if isinstance(cell, str) and not (known is not None and known.find(cell)):
        # GDAL writes an array of two as (2:3,5).
        text = re.sub(r"^\(\d+:", "", cell).strip("{}[]()")
        separator = next((mark for mark in "|;," if mark in text), "|")
        if known is not None and known.numeric:
            items = re.split(r"[|;,\s]+", text)
        else:
            items = [item.strip().strip('"') for item in text.split(separator)]
    return tuple(filter(None, (spell(item, known) for item in items)))
