"""Rules on arcs as rows of our own layout. Each row is read back before it is trusted."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.network.network import Network
from ....algorithms.progress import SILENT, Progress
from ....algorithms.turn_matching.matcher import Matcher
from ....algorithms.turns.rules import ArcRule, Kind, Rule, Side
from ...formats.roads import Roads
from ...formats.turns.layout import spell, spell_list
from ...i18n import tr
from ...writing.layers.turn_arrows import arrows_along, named_links

Path = tuple[int, ...]

_ARMS_M = (20.0, 60.0, 6.0)
"""How far a row's line runs along the approach and the exit: the first that reads back right."""
_KINDS = {Kind.BAN: "no", Kind.ONLY: "only", Kind.COST: "cost"}
_SIDES = {
    Side.LEFT: "left_turn",
    Side.RIGHT: "right_turn",
    Side.STRAIGHT: "straight_on",
    Side.UTURN: "u_turn",
}


class NeedsLines(InputError):
    """A rule that no ids tell from others, for a table without geometry."""


class TableColumns(NamedTuple):
    """What the table that takes the rows has."""

    columns: Collection[str]
    has_lines: bool
    prefers_lines: bool = False


class TurnRow(NamedTuple):
    cells: dict[str, Any]
    """The values by the column names of our layout. None is empty."""
    xy: np.ndarray
    paths: Sequence[Path]
    source: int
    """The row that its rule comes from, or 0."""


def rows_for(
    roads: Roads, rules: Sequence[ArcRule], layout: TableColumns, progress: Progress = SILENT
) -> list[TurnRow]:
    """Rows that together say exactly these rules. Each gets as many spellings as it takes, but all
    are tried together, since a whole table may be carried over."""
    matcher = Matcher(roads.network, roads.costs.open, roads.link_ids)
    wanted = _wanted(rules)
    waiting = [
        (effect, path, _spellings(roads, effect, path, layout))
        for effect, paths in wanted.items()
        for path in paths
    ]
    rows: list[TurnRow] = []
    said: set[tuple[Rule, Path]] = set()
    while waiting:
        tried = [next(spellings, None) for *_, spellings in waiting]
        if None in tried:
            raise _unsayable(layout)
        matches = matcher.match([rule for rule in tried if rule], progress.quiet())
        for (effect, path, _), (rule, paths, fault, *_) in zip(waiting, matches):
            progress.check()
            is_exact = fault is None and path in paths and set(paths) <= set(wanted[effect])
            if is_exact and (effect, path) not in said:
                said.update((effect, each) for each in paths)
                xy = np.array(rule.drawn) if rule.drawn else _arrow(roads.network, path)
                rows.append(TurnRow(_cells(rule), xy, paths, rule.row))
        waiting = [each for each in waiting if each[:2] not in said]
    return sorted(rows, key=lambda row: row.source)


def _arrow(network: Network, path: Path, arm_m: float = _ARMS_M[0]) -> np.ndarray:
    return next(arrows_along(network, [path], arm_m))


def _wanted(rules: Sequence[ArcRule]) -> dict[Rule, list[Path]]:
    """The paths of each effect. A mandatory turn and its cost share a row."""
    only = {(rule.row, rule.arcs) for rule in rules if rule.kind == Kind.ONLY}
    costs = {(rule.row, rule.arcs): rule.cost for rule in rules if rule.kind == Kind.COST}
    wanted: dict[Rule, list[Path]] = {}
    for rule in rules:
        key = rule.row, rule.arcs
        if not (rule.kind == Kind.COST and rule.cost and key in only):
            cost = costs.get(key, 0.0) if rule.kind == Kind.ONLY else rule.cost
            wanted.setdefault(Rule(rule.kind, rule.row, cost=cost), []).append(rule.arcs)
    return wanted


def _spellings(roads: Roads, effect: Rule, path: Path, layout: TableColumns) -> Iterator[Rule]:
    """The ways to write a rule as a row, the plainest first: every hint that the table has a column
    for, and no side."""
    lines = (
        replace(effect, drawn=tuple(map(tuple, _arrow(roads.network, path, arm_m).tolist())))
        for arm_m in (_ARMS_M if layout.has_lines else ())
    )
    if layout.prefers_lines:
        yield from lines
    if links := _link_ids(roads, path):
        node_ids, by_end = roads.network.node_ids, not path[0] & 1
        node = node_ids and node_ids.at(roads.network.tail[[path[1]]])[0]
        nodes: list[str | None] = [None]
        if node is not None and spell(node, node_ids) == str(node):
            nodes.append(str(node))
        ends = [None, by_end]
        for role, values in ("via_node", nodes), ("from_end", ends):
            if role in layout.columns:
                values.reverse()
        for side, via_node, end in product([None, *Side], nodes, ends):
            yield replace(effect, links=links, via_node=via_node, leaves_by_end=end, side=side)
    yield from lines


def _link_ids(roads: Roads, path: Path) -> tuple[str, ...]:
    """The ids of a path's links; empty unless each link has an id that lasts, and that a cell gives
    back as it is."""
    ids, known = named_links(roads, path), roads.link_ids
    is_unsaved = roads.link_id_field is None and any(str(each).startswith("-") for each in ids)
    first, *via, last = links = tuple(map(str, ids))
    read = spell(first, known), *spell_list("|".join(via), known), spell(last, known)
    return () if None in ids or is_unsaved or read != links else links


def _cells(rule: Rule) -> dict[str, Any]:
    first, *via, last = rule.links or (None, None)
    return {
        "from_link": first,
        "via_links": "|".join(map(str, via)) or None,
        "to_link": last,
        "via_node": rule.via_node,
        "from_end": {True: "end", False: "start", None: None}[rule.leaves_by_end],
        "type": f"{_KINDS[rule.kind]}_{_SIDES[rule.side]}" if rule.side else rule.kind.value,
        "cost": rule.cost if rule.cost or rule.kind == Kind.COST else None,
    }


def _unsayable(layout: TableColumns) -> InputError:
    if layout.has_lines:
        return InputError(
            tr(
                "Neither link ids nor a line tell this turn from the others here. Give each link "
                "its own id, and split the lines at this junction."
            )
        )
    return NeedsLines(
        tr(
            "Link ids do not tell this turn from others, so it needs a turn table that can hold "
            "lines."
        )
    )
