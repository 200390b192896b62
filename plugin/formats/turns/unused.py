"""Warnings that a turn table has columns which are not used, and may mean something else than is
read."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ....algorithms.turn_matching.matcher import Match
from ....algorithms.turns.rules import Kind
from ...i18n import tr
from ...log import Message, some
from ..values.flags import read_flag
from .layout import TurnInput, is_empty

_COST_LIKE = re.compile(r"cost|penalt|delay|imped|seconds|minutes|^time(\W|_(s|sec|min)$|$)")
_CONDITION = re.compile(
    r"^ar[_ ]|^(uses?|modes?|tsys\w*|open|closed|active|enabled|status)$"
    r"|allow|permi|prohib|forbid|banned|restricted|access|except|exempt|appl(y|ies)"
    r"|vehic|^veh|(^|[_ ])(auto|cars?|bus|trucks?|hgv|taxi|bikes?|bicycle)($|[_ ])"
)
_PART_OF_A_LAYOUT = ("Edge1End", "type", "restriction", "from_end", "when")
_MANY_APPROACHES = 3


def mention_unused_costs(source: TurnInput) -> None:
    """Warn of a column that is named like a cost, where no cost column was found."""
    table = source.table
    likely = (i for i, name in enumerate(table.columns) if _COST_LIKE.search(name.lower()))
    column = next((i for i in likely if any(table.cells(i))), None)
    if column is not None:
        source.log.warn(
            Message(
                tr(
                    "The column “{name}” of {table} is not used, so its rows are bans unless their "
                    "type says otherwise. If it holds turn costs, choose it as the turn cost field."
                ),
                tr(
                    "The column “{name}” of {table} is not used. If it holds turn costs, choose it "
                    "in the set-up."
                ),
            ).format(name=table.columns[column], table=table.name)
        )


def mention_unused_vias(source: TurnInput, used: set[int | None]) -> None:
    """Warn of a column that is named like the middle links but is not used. Without them, a long
    rule would pass for one on a single turn."""
    table = source.table
    for column, name in enumerate(table.columns):
        if (
            column not in used
            and name.lower().startswith(("via", "through"))
            and any(table.cells(column))
        ):
            source.log.warn(
                tr(
                    "The column “{name}” of {table} is not used. Call it via_links if it holds "
                    "the links between the first and the last, or via_node if it holds the "
                    "junction."
                ).format(name=name, table=table.name)
            )


def mention_doubtful_bans(source: TurnInput, matches: Sequence[Match]) -> None:
    """Warn if the bans may be meant for some vehicles only, or may be the allowed turns."""
    bans = [match for match in matches if match.paths and match.rule.kind == Kind.BAN]
    if not bans:
        return
    table = source.table
    if columns := _condition_columns(source, [match.rule.row - 1 for match in bans]):
        text = Message(
            tr(
                "{table} has columns that seem to say whether or for whom a row applies: "
                "{columns}. They are not used, so {count} rows are bans whatever they say. Filter "
                "the table to the bans for your vehicle."
            ),
            tr("The bans in {table} apply to every vehicle, whatever its other columns say."),
        )
        names = some([f"“{name[:40]}”" for name in columns])
        source.log.warn(text.format(table=table.name, columns=names, count=len(bans)))
    elif table.find("type", "restriction") is None and _bans_every_exit(source, bans):
        text = Message(
            tr(
                "{table} bans every way on from most of the links that it names, so it may list "
                "the turns that are allowed. Its columns are: {columns}. If so, keep only the "
                "banned rows, or give the others a cost of 0."
            ),
            tr("{table} is read as banned turns, but may list the allowed ones."),
        )
        source.log.warn(text.format(table=table.name, columns=some(table.columns, 20)))


def _condition_columns(source: TurnInput, rows: list[int]) -> list[str]:
    """The unused columns that may limit these rows: by their name, or because they answer yes and
    no."""
    table, fields = source.table, source.fields
    chosen = filter(None, (fields.from_field, fields.to_field, fields.cost_field))
    used = {table.find(name) for name in (*_PART_OF_A_LAYOUT, *chosen)}
    found = []
    for column, name in enumerate(table.columns):
        if column in used:
            continue
        cells = {str(table.rows[row][column]).lower() for row in rows}
        cells = {cell for cell in cells if not is_empty(cell)}
        # Ones and zeros may as well be counts or ids.
        is_flag = all(cell.isalpha() and read_flag(cell) is not None for cell in cells)
        if cells and (is_flag or _CONDITION.search(name.lower())):
            found.append(name)
    return found


def _bans_every_exit(source: TurnInput, bans: list[Match]) -> bool:
    network, is_open = source.roads.network, source.roads.costs.open
    banned: dict[int, set[int]] = {}
    for match in bans[:10_000]:
        for path in match.paths:
            if len(path) == 2:
                banned.setdefault(path[0], set()).add(path[1])
    shut = 0
    for arc, barred in banned.items():
        leaving = network.arcs_leaving(network.tail[arc ^ 1]).tolist()
        exits = {other for other in leaving if is_open[other] and other != arc ^ 1}
        shut += len(exits) > 1 and exits <= barred
    return shut >= _MANY_APPROACHES and 2 * shut > len(banned)
