"""Keeping to the old route after a change, wherever it is as good as the new one.

A search breaks ties by the number and the numbering of arcs, which a change far away may alter.
Traffic would then seem to move for no reason. So both routes are cut into *sections* where they
part, and each old section that is still allowed and costs no more takes the place of the new.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import offsets_of
from ..turns.turns import Turns
from .route_table import RouteTable


class Kept(NamedTuple):
    routes: RouteTable
    at_old_end: np.ndarray
    """The rows in which the new route's last section gave way to the old."""


def keep_to_old(
    turns: Turns,
    old: RouteTable,
    new: RouteTable,
    may_start: np.ndarray,
    may_end: np.ndarray,
    slack: float,
) -> Kept:
    """The new routes with the old sections that cost at most `slack` more, under these turns.
    The masks tell where a route may start as the old one does, and where it may end so."""
    rows = np.flatnonzero(~old.has_arcs_of(new) & (old.counts > 0) & (new.counts > 0))
    if not len(rows):
        return Kept(new, rows)
    was, now = old.take(rows), new.take(rows)
    of_was, of_now, offsets = _sections(was, now, len(turns.network.tail))
    cost_was, cost_now = (
        np.bincount(section, table.piece_costs(turns), offsets[-1])
        for section, table in ((of_was, was), (of_now, now))
    )
    back = cost_was <= cost_now + slack
    back[offsets[:-1]] &= may_start[rows]
    back[offsets[1:] - 1] &= may_end[rows]

    from_was, from_now = back[of_was], ~back[of_now]
    order = np.argsort(np.append(of_was[from_was], of_now[from_now]), kind="stable")
    route, arc, enter, leave = (
        np.append(getattr(was, column)[from_was], getattr(now, column)[from_now])[order]
        for column in ("route", "arc", "enter", "leave")
    )
    mixed = RouteTable(offsets_of(np.bincount(route, minlength=len(rows))), arc, enter, leave)
    # A rule of several links can span two sections, so the whole is priced again.
    differs = np.flatnonzero(~mixed.has_arcs_of(now))
    mixed, best = mixed.take(differs), np.add.reduceat(cost_now, offsets[:-1])[differs]
    holds = np.bincount(mixed.route, mixed.piece_costs(turns), len(mixed)) <= best + slack
    kept = differs[holds]
    routes = new.replacing(rows[kept], mixed.take(np.flatnonzero(holds)))
    return Kept(routes, rows[kept[back[offsets[kept + 1] - 1]]])


def _sections(
    first: RouteTable, second: RouteTable, arc_count: int
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The section of each piece of either table, and the offsets of each row's sections. A
    section ends at a junction that both routes reach by one arc, and leave by two."""
    (at, keys), (other_at, other_keys) = (
        (whole, table.route[whole] * arc_count + table.arc[whole])
        for table in (first, second)
        for whole in [np.flatnonzero(table.leave == 1)]
    )
    _, here, there = np.intersect1d(keys, other_keys, return_indices=True)
    order = np.argsort(here)
    here, there = at[here[order]], other_at[there[order]]
    in_order = there == np.maximum.accumulate(there)
    here, there = here[in_order], there[in_order]
    parts = np.ones(len(here), bool)
    parts[:-1] = (np.diff(here) > 1) | (np.diff(there) > 1) | (np.diff(first.route[here]) > 0)
    here, there = here[parts], there[parts]
    of_first, of_second = (
        table.route + cuts.searchsorted(np.arange(len(table.arc)))
        for table, cuts in ((first, here), (second, there))
    )
    return of_first, of_second, offsets_of(1 + np.bincount(first.route[here], minlength=len(first)))
