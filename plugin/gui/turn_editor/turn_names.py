"""Turns and rules in a planner's words."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import groupby

import numpy as np

from ....algorithms.network.costs import Strategy
from ....algorithms.network.headings import headings
from ....algorithms.turns.rules import ArcRule, Kind, Side
from ....algorithms.turns.turns import UTurns
from ...analysis.turn_editing.junction import JunctionApproach, Status, Turn, TurnCause
from ...analysis.turn_editing.rulebook import Rulebook
from ...i18n import tr
from ...log import some
from ...reading.network.streets import link_names
from ...writing.layers.id_fields import link_ids
from ...writing.text.compass import compass_point


def road(book: Rulebook, arc: int) -> str:
    links = np.array([arc >> 1])
    if name := link_names(book.roads, links)[0]:
        return name
    link_id = None if "name" in book.roads.columns else link_ids(book.roads, links)[0]
    return tr("an unnamed road") if link_id is None else tr("link {id}").format(id=link_id)


def junction_text(book: Rulebook, junction: int) -> str:
    names = link_names(book.roads, book.roads.network.arcs_leaving(junction) >> 1)
    return " & ".join(dict.fromkeys(filter(None, names))) or tr("Junction")


def approach_text(book: Rulebook, approach: JunctionApproach) -> str:
    arc = approach.step[0]
    heading = np.nan_to_num(headings(book.roads.network, np.array([arc ^ 1])))[0]
    return tr("From the {direction} on {road}").format(
        direction=compass_point(90 - heading), road=road(book, arc)
    )


def turn_text(book: Rulebook, turn: Turn) -> str:
    (last, *_), (arc, *_) = turn.steps
    track = book.roads.network.track
    if track[arc] == track[last ^ 1]:
        return tr("U-turn")
    return {
        Side.LEFT: tr("Left onto {road}"),
        Side.RIGHT: tr("Right onto {road}"),
        Side.STRAIGHT: tr("Straight on to {road}"),
        Side.UTURN: tr("Sharply back onto {road}"),
    }[turn.side].format(road=road(book, arc))


def way_text(book: Rulebook, arcs: Iterable[int]) -> str:
    return " → ".join(name for name, _ in groupby(road(book, arc) for arc in arcs))


def cost_unit(book: Rulebook) -> str:
    costs = book.turns.costs
    by_field = costs.strategy == Strategy.COST_FIELD and not costs.is_time
    return book.roads.cost_unit if by_field else "s"


def price(book: Rulebook, turn: Turn) -> str:
    """A turn's cost or delay in words; empty for a free turn."""
    if turn.cost:
        return f"+{turn.cost:g} {cost_unit(book)}"
    return f"+{round(turn.delay_s, 1):g} s" if turn.delay_s else ""


def status_text(book: Rulebook, turn: Turn) -> str:
    word = {
        Status.ALLOWED: tr("Allowed"),
        Status.COSTS: "",
        Status.MANDATORY: tr("Mandatory"),
        Status.BANNED: tr("Banned"),
        Status.CLOSED: tr("One-way") if turn.cause == TurnCause.ONE_WAY else tr("Closed"),
    }[turn.status]
    return f"{word} {price(book, turn)}".strip()


def reasons(book: Rulebook, turn: Turn) -> list[str]:
    """Why a turn is as it is, in sentences; none if nothing bears on it."""
    setting = {
        UTurns.AT_JUNCTIONS: tr("The set-up allows U-turns only at junctions and dead ends"),
        UTurns.AT_DEAD_ENDS: tr("The set-up allows U-turns only at dead ends"),
    }.get(book.turns.uturns, tr("The set-up allows no U-turns"))
    cause = {
        TurnCause.NO_RULE: "",
        TurnCause.ROW: tr("By {rows} of the turn table"),
        TurnCause.ONE_OF_THE_MANDATORY: tr("One of the mandatory turns: {rows}"),
        TurnCause.OTHER_IS_MANDATORY: tr("Another turn is mandatory: {rows}"),
        TurnCause.UTURN_SETTING: setting,
        TurnCause.PART_OF_A_MANDATORY: tr("Part of a mandatory turn: {rows}"),
        TurnCause.DELAY: tr("The set-up's delay by angle"),
        TurnCause.ONE_WAY: "",
        TurnCause.CLOSED_ROAD: "",
    }[turn.cause].format(rows=rows_text(book, turn.rows))
    said = [cause] if cause else []
    said += [_hours_text(book, row) for row in turn.rows if book.hours(row)]
    if turn.status not in (Status.BANNED, Status.CLOSED):
        said += _no_through(book, turn)
    timed = [rule for rule in turn.others if len(rule.arcs) == 2]
    for rule in timed if turn.status != Status.BANNED else ():
        is_own = rule.arcs[1] in turn.steps[1]
        effect = effect_text(book, rule) if is_own else tr("Banned")
        said.append(
            tr("{effect} at times: {hours}").format(effect=effect, hours=book.hours(rule.row))
        )
    if longer := [rule.row for rule in turn.others if rule not in timed]:
        said.append(tr("A longer rule passes here: {rows}").format(rows=rows_text(book, longer)))
    return said


def _no_through(book: Rulebook, turn: Turn) -> list[str]:
    is_local = book.roads.costs.no_through
    before, after = (is_local is not None and is_local[step[0] >> 1] for step in turn.steps)
    if before == after:
        return []
    if after:
        return [tr("No through traffic: only to a stop in there")]
    return [tr("No through traffic: only from a stop in there")]


def effect_text(book: Rulebook, rule: ArcRule) -> str:
    if rule.kind == Kind.COST:
        return f"+{rule.cost:g} {cost_unit(book)}"
    return tr("Banned") if rule.kind == Kind.BAN else tr("Mandatory")


def rule_reasons(book: Rulebook, rule: ArcRule) -> list[str]:
    said = [tr("By {rows} of the turn table").format(rows=rows_text(book, [rule.row]))]
    return [*said, _hours_text(book, rule.row)] if book.hours(rule.row) else said


def _hours_text(book: Rulebook, row: int) -> str:
    return tr("Its hours: {hours}").format(hours=book.hours(row))


def rows_text(book: Rulebook, rows: Sequence[int]) -> str:
    numbers = [book.saved_number(row) for row in sorted(set(rows))]
    saved = [number for number in numbers if number is not None]
    if not saved:
        return tr("an unsaved row") if len(numbers) == 1 else tr("unsaved rows")
    if len(saved) < len(numbers):
        return tr("rows {numbers} and unsaved ones").format(numbers=some(saved, 4))
    text = tr("row {numbers}") if len(saved) == 1 else tr("rows {numbers}")
    return text.format(numbers=some(saved, 4))
