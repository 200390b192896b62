"""Rows of a turn table that hold only at the hours in their `when` cell."""

from __future__ import annotations

from datetime import datetime

from ....algorithms.turns.rules import ArcRule
from ...i18n import tr
from ...log import Log
from ..values.hours import read_hours
from .layout import Reading, TurnInput, is_empty

COLUMN = "when"


def timed_rows(source: TurnInput, reading: Reading) -> dict[int, str]:
    """The hours of the rows that have any, by row number. A row whose hours cannot be read loses
    its rule."""
    cells = enumerate(source.table.cells(source.table.find(COLUMN)), 1)
    timed = {row: str(cell) for row, cell in cells if cell is not None and not is_empty(str(cell))}
    text = tr("its hours “{hours}” cannot be read; write them like “Mo-Fr 07:00-09:00”")
    wrong = {row: hours for row, hours in timed.items() if read_hours(hours) is None}
    for row, hours in wrong.items():
        reading.unreadable.setdefault(row, text.format(hours=hours[:60]))
    reading.rules = [rule for rule in reading.rules if rule.row not in wrong]
    return {row: hours for row, hours in timed.items() if row not in wrong}


def in_force(rules: list[ArcRule], departure: datetime | None, log: Log) -> list[ArcRule]:
    """The rules that hold at the departure. With none, no timed one does."""

    def holds(when: str) -> bool:
        hours = read_hours(when)
        return departure is not None and hours is not None and hours.hold_at(departure)

    kept = [rule for rule in rules if not rule.when or holds(rule.when)]
    count, holding = (len({rule.row for rule in own if rule.when}) for own in (rules, kept))
    if count and departure is None:
        text = tr("Turn rules for certain hours are left out, with no departure time: {count}.")
        log.info(text.format(count=count))
    elif count:
        text = tr("Turn rules for certain hours: {count}. At the departure, {holding} hold.")
        log.info(text.format(count=count, holding=holding))
    return kept
