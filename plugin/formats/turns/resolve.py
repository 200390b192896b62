"""From a turn table in any layout to rules on arcs."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import partial
from itertools import islice

from ....algorithms.errors import InputError
from ....algorithms.progress import Progress
from ....algorithms.turn_matching.following import follow_edits
from ....algorithms.turn_matching.matcher import Match
from ....algorithms.turn_matching.movements import gather_at_junctions, listed_turns, unlisted_turns
from ....algorithms.turns.rules import ArcRule, Kind
from ...i18n import tr
from ...log import Log, Message, some
from .. import limits
from ..roads import Roads
from ..table import Table
from . import arcinfo, drawn, esri, gmns, junctions, links, pgrouting
from .layout import Reading, TurnFields, TurnInput
from .problems import Problem, list_problems, refuse_if_unusable, tell_of_moves, warn
from .timing import in_force, timed_rows
from .unused import mention_doubtful_bans

__all__ = ["KNOWN_COLUMNS", "Problem", "Resolved", "TurnFields", "resolve_turns"]

# Ids go before geometry, and links before junctions.
_LAYOUTS = (links, gmns, esri, arcinfo, pgrouting, junctions, drawn)

KNOWN_COLUMNS = tuple(name for layout in _LAYOUTS for name in layout.COLUMNS)


@dataclass(frozen=True)
class Resolved:
    rules: list[ArcRule]
    problems: list[Problem]
    timed: list[ArcRule] = field(default_factory=list)
    """The rules that hold at certain hours only, whether or not they are among `rules`."""


def resolve_turns(
    table: Table,
    roads: Roads,
    fields: TurnFields,
    log: Log,
    progress: Progress,
    strict: bool = True,
    departure: datetime | None = None,
) -> Resolved:
    """Match a table's rows to the network's arcs, and log what became of them.

    If `strict`, a table that mostly fails is refused; otherwise its rows are only listed.
    """
    source = TurnInput(table, roads, fields, log, progress)
    reading = _read(source)
    # In a list of allowed turns, hours would mean the opposite.
    hours = {} if reading.lists_allowed_turns else timed_rows(source, reading)
    progress.report(0.2)
    matcher = reading.matcher or source.matcher
    matches = matcher.match(reading.rules, progress.part(0.2, 0.8))
    row_lines = partial(drawn.drawn_lines, source) if reading.has_arrows else tuple
    matches, moved, guessed = follow_edits(matcher, matches, row_lines, progress.part(0.8, 0.9))
    if reading.lists_allowed_turns:
        matches = gather_at_junctions(roads.network, matches)
    problems = list_problems(source, reading, matches)
    if strict:
        refuse_if_unusable(source, reading, matches, problems)

    _summarise(source, reading, matches)
    if reading.lists_allowed_turns:
        unlisted = unlisted_turns(roads.network, roads.costs.open, matches, progress.part(0.9, 1))
        bans = list(islice(unlisted, limits.MOST_ROWS + 1))
        limits.at_most(limits.MOST_ROWS, len(bans), tr("turns at its nodes"), table.name)
        log.info(
            tr("Turns banned because they are not listed at their junction: {count}.").format(
                count=len(bans)
            )
        )
        rules = listed_turns(roads.network, matches, reading.free_rows) + bans
    else:
        mention_doubtful_bans(source, matches)
        binding = (match for match in matches if match.rule.row not in reading.free_rows)
        rules = [rule for match in binding for rule in match.arc_rules()]
    warn(source, problems)
    problems += tell_of_moves(source, moved, guessed)
    rules = [replace(r, when=hours[r.row]) if r.row in hours else r for r in rules]
    timed = [rule for rule in rules if rule.when]
    return Resolved(in_force(rules, departure, log), problems, timed)


def _read(source: TurnInput) -> Reading:
    table, fields = source.table, source.fields
    layouts = list(_LAYOUTS)
    if fields.from_field or fields.to_field:
        # Choosing a layout's own columns must not turn, say, allowed movements into bans.
        chosen = {source.column(name) for name in (fields.from_field, fields.to_field) if name}
        layouts = [
            layout
            for layout in (gmns, esri, arcinfo, junctions)
            if chosen <= {table.find(name) for name in layout.COLUMNS}
        ]
        layouts.append(links)
    for layout in layouts:
        if (reading := layout.read(source)) is not None:
            return reading
    raise InputError(
        Message(
            tr(
                "{table} is in no known layout of turn tables. Its columns are: {columns}. Call "
                "the two link columns from_link and to_link, or choose them under the advanced "
                "parameters (TURN_FROM_FIELD and TURN_TO_FIELD)."
            ),
            tr("{table} is not understood as a turn table. Choose its columns in the set-up."),
        ).format(table=table.name, columns=some([name[:40] for name in table.columns], 20))
    )


def _summarise(source: TurnInput, reading: Reading, matches: list[Match]) -> None:
    applied = [match for match in matches if match.paths]
    kinds = Counter(m.rule.kind for m in applied if m.rule.row not in reading.free_rows)
    source.log.info(
        tr(
            "{table} was read as {layout}. {count} of {total} rows took effect "
            "(bans: {bans}, mandatory turns: {only}, costs: {costs})."
        ).format(
            table=source.table.name,
            layout=reading.layout,
            count=len(applied),
            total=len(source.table.rows),
            bans=kinds[Kind.BAN],
            only=kinds[Kind.ONLY],
            costs=kinds[Kind.COST],
        )
    )
    idle = [match.rule.row for match in matches if not match.paths and match.fault is None]
    if idle:
        source.log.info(
            tr("Rows about turns that cannot be driven anyway: {rows}.").format(rows=some(idle))
        )
    long = [m.rule.row for m in applied if m.rule.drawn and len(m.paths[0]) > 2]
    if long:
        source.log.info(
            tr(
                "Lines that pass more than one junction, and so are about that whole sequence "
                "only: rows {rows}."
            ).format(rows=some(long))
        )
