"""What a row does to its turn, from its type and its cost."""

from __future__ import annotations

import math
import re
import unicodedata
from typing import Any, NamedTuple

from ....algorithms.turns.rules import Kind, Rule, Side
from ...i18n import tr
from ..values.column import Column
from ..values.numbers import EMPTY_WORDS, read_numbers, units_in
from ..values.units import SECONDS
from .layout import TurnInput
from .unused import mention_unused_costs

TYPE_COLUMNS = ("type", "restriction")

_KINDS = {
    **dict.fromkeys(("no", "ban", "banned", "prohibited", "forbidden"), Kind.BAN),
    **dict.fromkeys(("only", "mandatory"), Kind.ONLY),
    **dict.fromkeys(("cost", "penalty"), Kind.COST),
}
_SIDES = {"u": Side.UTURN, "thru": Side.STRAIGHT, **{side.value: side for side in Side}}
_OTHER_WORDS = {"turn", "on", "entry", "exit"}


class Effect(NamedTuple):
    kind: Kind
    cost: float = 0.0
    side: Side | None = None

    def rule(self, row: int, **where: Any) -> Rule:
        return Rule(self.kind, row, cost=self.cost, side=self.side, **where)


def own_effects(source: TurnInput) -> list[Effect | str]:
    """The effects in the `type` and `cost` columns of our own layouts."""
    table = source.table
    types, costs = table.find(*TYPE_COLUMNS), source.cost_column("cost")
    if costs is None:
        mention_unused_costs(source)
    if types is None:
        _mention_unused_types(source)
    return read_effects(source, types, costs)


def _mention_unused_types(source: TurnInput) -> None:
    """Warn of a column that names mandatory turns but is not called type. Read as a ban, such a
    turn does the opposite of what was meant."""
    table = source.table
    for column, name in enumerate(table.columns):
        texts = {
            cell for cell in table.cells(column) if isinstance(cell, str) and cell[:1] in "oOmM"
        }
        if any(_parse(text)[::2] == (Kind.ONLY, True) for text in texts):
            source.log.warn(
                tr(
                    "The column “{name}” of {table} is not used, so its mandatory turns are read "
                    "as bans or costs. Call it type."
                ).format(name=name, table=table.name)
            )


def read_effects(source: TurnInput, types: int | None, costs: int | None) -> list[Effect | str]:
    """For each row its effect, or the reason why it cannot be read."""
    table = source.table
    cost_cells = table.cells(costs)
    column = Column.of("" if costs is None else table.columns[costs], cost_cells)
    numbers, unreadable = read_numbers(column, table.name, table.decimal_point, SECONDS)
    _mention_seconds(source, column)
    known: dict[tuple[str, float | None], Effect | str] = {}
    effects: list[Effect | str] = []
    for word, cell, number in zip(table.cells(types), cost_cells, numbers.tolist()):
        said = "" if word is None else str(word), None if math.isnan(number) else number
        if said not in known:
            known[said] = _effect(*said)
        effect = known[said]
        if unreadable and str(cell) in unreadable and _parse(said[0])[0] in (None, Kind.COST):
            effect = tr("the cost “{value}” is not a number").format(value=str(cell)[:40])
        effects.append(effect)
    return effects


def _mention_seconds(source: TurnInput, costs: Column) -> None:
    """Warn if turn costs in a unit of time are added to a cost field whose unit is unknown."""
    own = source.roads.columns.get("cost")
    if own and units_in(costs) & SECONDS.keys() and not units_in(own) & SECONDS.keys():
        text = tr(
            "The times in “{name}” of {table} are added to the cost field “{field}” as seconds. "
            "If that field has another unit, write the turn costs in it, as bare numbers."
        )
        text = text.format(name=costs.name, table=source.table.name, field=own.name)
        if (True, text) not in source.log.messages:
            source.log.warn(text)


def _effect(text: str, cost: float | None) -> Effect | str:
    kind, side, understood = _parse(text)
    if not understood:
        return tr("the type “{value}” is none of ban, only, cost, no_… and only_…").format(
            value=text[:40]
        )
    if kind == Kind.COST and cost is None:
        return tr("its type is cost, but it has no cost")
    payable = cost if cost is not None and 0 <= cost < math.inf else None
    if kind == Kind.ONLY:
        return Effect(kind, payable or 0.0, side)
    if kind == Kind.BAN or payable is None:
        return Effect(Kind.BAN, 0.0, side)
    return Effect(Kind.COST, payable, side)


def _parse(text: str) -> tuple[Kind | None, Side | None, bool]:
    """The kind and side that a type names, and whether that is all that it says."""
    text = unicodedata.normalize("NFKC", text).lower().rstrip(".")
    if text in EMPTY_WORDS:
        return None, None, True
    words = re.split(r"[\s_:-]+", text)
    kinds = {_KINDS[word] for word in words if word in _KINDS}
    sides = {_SIDES[word] for word in words if word in _SIDES}
    # A bare "no" may as well answer "is it banned?".
    understood = len(kinds) < 2 and len(sides) < 2 and bool(kinds or sides) and text != "no"
    understood &= all(word in _KINDS or word in _SIDES or word in _OTHER_WORDS for word in words)
    return next(iter(kinds), None), next(iter(sides), None), understood
