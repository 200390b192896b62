"""Changes in the few words that fit a row of the list."""

from __future__ import annotations

from ...formats.changes import Change, ChangeKind
from ...i18n import tr


def title(kind: ChangeKind) -> str:
    """What a kind of change is called in menus and dialogs."""
    return {
        ChangeKind.CLOSE: tr("Closure"),
        ChangeKind.ONEWAY: tr("One-Way Street"),
        ChangeKind.LIMIT: tr("Speed Limit"),
        ChangeKind.FACTOR: tr("Cost Factor"),
        ChangeKind.ADD: tr("New Road"),
        ChangeKind.BAN: tr("Banned Turn"),
    }[kind]


def street(change: Change) -> str:
    return change.name or (tr("New road") if change.kind == ChangeKind.ADD else tr("Unnamed road"))


def what(change: Change) -> str:
    is_one_way = change.direction != "B"
    text = {
        ChangeKind.CLOSE: tr("closed"),
        ChangeKind.ONEWAY: tr("one-way"),
        ChangeKind.LIMIT: tr("{value:g} km/h"),
        ChangeKind.FACTOR: tr("cost × {value:g}"),
        ChangeKind.ADD: tr("one-way, {value:g} km/h") if is_one_way else tr("new, {value:g} km/h"),
        ChangeKind.BAN: tr("banned"),
    }[change.kind].format(value=change.value or 0)
    return tr("{change}, both sides").format(change=text) if has_two_sides(change) else text


def has_two_sides(change: Change) -> bool:
    kinds = ChangeKind.CLOSE, ChangeKind.LIMIT, ChangeKind.FACTOR
    return change.kind in kinds and len(change.parts) > 1
