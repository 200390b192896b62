"""Telling the user which rows did not take effect, and why."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from ....algorithms.errors import InputError
from ....algorithms.turn_matching.manoeuvre import Fault
from ....algorithms.turn_matching.matcher import Match, Matcher
from ....algorithms.turns.rules import MAX_RULE_LINKS, Kind
from ...i18n import tr
from ...log import Message, some
from .layout import Reading, TurnInput

_REASONS_SHOWN = 10


@dataclass(frozen=True)
class Problem:
    """A row that is unmatched or ambiguous."""

    row: int
    reason: str
    ambiguous: bool = False
    xy: tuple[float, float] | None = None
    """Where it is, in the network's coordinates, if anything in the row says so."""


def list_problems(source: TurnInput, reading: Reading, matches: Sequence[Match]) -> list[Problem]:
    problems = [Problem(row, reason) for row, reason in reading.unreadable.items()]
    for match in matches:
        if match.fault is None:
            continue
        xy = None
        if match.junction is not None:
            x, y = source.roads.network.junction_xy[match.junction].tolist()
            xy = x, y
        elif match.rule.drawn:
            xy = match.rule.drawn[len(match.rule.drawn) // 2]
        ambiguous = match.fault in (Fault.AMBIGUOUS, Fault.UNCLEAR_DRAWING)
        problems.append(Problem(match.rule.row, _reason(match), ambiguous, xy))
    return sorted(problems, key=lambda problem: problem.row)


def warn(source: TurnInput, problems: Sequence[Problem]) -> None:
    unused = Message(
        tr("Rows of {table} that are not used, {count} of {total}: {reasons}."),
        tr("Turn rules that fit no road: {count} of {total}. “Check network” shows them."),
    )
    unclear = Message(
        tr("Rows of {table} that are ambiguous, {count} of {total}: {reasons}."),
        tr("Turn rules that fit several places: {count} of {total}. “Check network” shows them."),
    )
    for ambiguous, text in (False, unused), (True, unclear):
        chosen = [problem for problem in problems if problem.ambiguous == ambiguous]
        if chosen:
            table = source.table
            source.log.warn(
                text.format(
                    table=table.name,
                    count=len(chosen),
                    total=len(table.rows),
                    reasons=_list(chosen),
                )
            )


def tell_of_moves(
    source: TurnInput, moved: Sequence[int], guessed: Sequence[Match]
) -> list[Problem]:
    """Log the rows that have followed edited links. Returns those to look at on the map."""
    name, junction_xy = source.table.name, source.roads.network.junction_xy
    if moved:
        text = tr("Rows of {table} that follow links which were edited: {rows}.")
        source.log.info(text.format(table=name, rows=some(moved)))
    if guessed:
        text = Message(
            tr(
                "Rows of {table} that name a link which is gone, and were laid on the line that "
                "seems to have replaced it: {rows}. “Check network” shows where."
            ),
            tr("Turn rules that were moved to a new line: {count}. “Check network” shows where."),
        )
        rows = some([match.rule.row for match in guessed])
        source.log.warn(text.format(table=name, rows=rows, count=len(guessed)))
    reason = tr("one of its links is gone, so it applies to the line that seems to replace that")
    return [
        Problem(match.rule.row, reason, True, tuple(junction_xy[match.junction].tolist()))
        for match in guessed
    ]


def refuse_if_unusable(
    source: TurnInput, reading: Reading, matches: Sequence[Match], problems: Sequence[Problem]
) -> None:
    """Stop at a row that is too long or garbled, or if so many fail that the cause is shared."""
    table = source.table
    for match in matches:
        if match.fault == Fault.TOO_LONG:
            raise InputError(
                tr(
                    "Row {row} of {table} runs over more than {limit} links, the limit for one "
                    "rule. Shorten or remove it."
                ).format(row=match.rule.row, table=table.name, limit=MAX_RULE_LINKS)
            )
        # Such an id could even match the wrong link, in a network that was misread alike.
        if lossy := [i for i in match.rule.links or match.rule.junctions if "\ufffd" in i]:
            raise InputError(
                Message(
                    tr(
                        "Row {row} of {table} has the id “{id}”, whose letters were lost by "
                        "reading it in the wrong encoding. Set the data source encoding in the "
                        "layer's properties, or put a .cpg file beside the .dbf."
                    ),
                    tr("{table} is read in the wrong encoding. See the layer's properties."),
                ).format(row=match.rule.row, table=table.name, id=lossy[0][:40])
            )
    matcher = reading.matcher or source.matcher
    faults = Counter(match.fault for match in matches if _speaks_against_the_table(match, matcher))
    faults[None] = len(reading.unreadable)
    if 2 * sum(faults.values()) > len(table.rows):
        raise InputError(
            Message(
                tr("{count} of the {total} rows of {table} match nothing. {cause} ({reasons}.)"),
                tr(
                    "Most of {table} fits no road. Clear any filter on the roads, or check the "
                    "link ids in the set-up."
                ),
            ).format(
                count=sum(faults.values()),
                total=len(table.rows),
                table=table.name,
                cause=_likely_cause(source, reading, faults.most_common(1)[0][0]),
                reasons=_list(problems, 3),
            )
        )


def _speaks_against_the_table(match: Match, matcher: Matcher) -> bool:
    rule = match.rule
    if match.fault == Fault.UNKNOWN_LINK and matcher.is_at_its_node(rule):
        return False  # its other link was deleted
    if match.fault in (Fault.UNKNOWN_LINK, Fault.UNKNOWN_JUNCTION) and rule.kind == Kind.ONLY:
        # An exit is often lost at the edge of an extract, or to a filter.
        return match.ids != (rule.links or rule.junctions)[-1:]
    return match.fault not in (None, Fault.AMBIGUOUS, Fault.EXIT_CLOSED, Fault.DRAWN_THE_WRONG_WAY)


def _list(problems: Sequence[Problem], most: int = _REASONS_SHOWN) -> str:
    rows: dict[str, list[int]] = {}
    for problem in problems:
        rows.setdefault(problem.reason, []).append(problem.row)
    reasons = [
        (tr("row {rows}: {reason}") if len(own) == 1 else tr("rows {rows}: {reason}")).format(
            rows=some(own), reason=reason
        )
        for reason, own in list(rows.items())[:most]
    ]
    if len(rows) > most:
        reasons.append(tr("the network check lists all"))
    return "; ".join(reasons)


def _reason(match: Match) -> str:
    texts = {
        Fault.UNKNOWN_LINK: lambda: tr("the network has no link {ids}"),
        Fault.UNKNOWN_JUNCTION: lambda: tr("the network has no junction {ids}"),
        Fault.LINKS_APART: lambda: tr("link {first} does not lead to link {last}"),
        Fault.JUNCTIONS_APART: lambda: tr("no link joins the junctions {first} and {last}"),
        Fault.WRONG_JUNCTION: lambda: tr("its links do not meet at junction {first}"),
        Fault.WRONG_END: lambda: tr("the next link is not at that end of link {first}"),
        Fault.NO_WAY_ON: lambda: tr("link {first} does not go straight on there"),
        Fault.TOO_SHORT: lambda: tr("it names fewer than two links"),
        Fault.TOO_LONG: lambda: tr("it runs over more than {limit} links"),
        Fault.TOO_MANY_PLACES: lambda: tr(
            "so many lines share its ids that it fits in no one place"
        ),
        Fault.EXIT_CLOSED: lambda: tr(
            "the only way that it allows is closed or one-way, so the junction stays open"
        ),
        Fault.AMBIGUOUS: lambda: (
            tr("it fits in several places and applies to all; via_node or from_end would pick one")
            if match.paths
            else tr("it fits in several places and applies to none; give via_node or from_end")
        ),
        Fault.OFF_THE_ROADS: lambda: tr("the line does not follow connected roads"),
        Fault.NO_JUNCTION: lambda: tr("the line does not pass through a junction"),
        Fault.UNCLEAR_DRAWING: lambda: tr(
            "the line fits several ways and applies to none; draw it closer to the roads"
        ),
        Fault.DRAWN_THE_WRONG_WAY: lambda: tr(
            "the line runs along a closed road or against a one-way street, so it changes nothing"
        ),
    }
    ids = [text[:40] for text in match.ids] or [""]
    text = texts[match.fault or Fault.AMBIGUOUS]()
    return text.format(ids=some(ids, 3), first=ids[0], last=ids[-1], limit=MAX_RULE_LINKS)


def _likely_cause(source: TurnInput, reading: Reading, fault: Fault | None) -> str:
    roads = source.roads
    if fault in (None, Fault.TOO_SHORT):
        text = tr("Correct the table, or choose its columns under the advanced parameters.")
    elif fault in (Fault.UNKNOWN_JUNCTION, Fault.JUNCTIONS_APART, Fault.WRONG_JUNCTION):
        text = tr("Check that the junction id fields of {layer} are those that the table uses.")
    elif fault in (Fault.OFF_THE_ROADS, Fault.NO_JUNCTION, Fault.UNCLEAR_DRAWING):
        text = tr(
            "With no columns of link ids, it was read as drawn turns. Draw each line along the "
            "roads of {layer}, from the approach through the junction to the exit, and check the "
            "CRS of both layers."
        )
    elif fault == Fault.UNKNOWN_LINK:
        text = tr(
            "Its link ids were looked up in {ids} of {layer}. Most likely that is the wrong link "
            "id field (LINK_ID_FIELD), or the table covers more than the network does."
        )
    else:
        text = tr(
            "Its link ids were looked up in {ids} of {layer}, and those links do not meet as it "
            "says. Most likely that is the wrong link id field (LINK_ID_FIELD), or the lines do "
            "not connect."
        )
    ids = tr("the feature ids")
    if roads.link_id_field is not None:
        ids = tr("the field “{field}”").format(field=roads.link_id_field)
    return text.format(layer=roads.name, ids=reading.link_ids_are or ids)
