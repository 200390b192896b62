"""What may be wrong with a network and its turn table."""

from __future__ import annotations

from collections import Counter
from typing import NamedTuple

from ...algorithms.progress import SILENT, Progress
from ...algorithms.turns.rules import ArcRule
from ..formats.roads import Roads
from ..formats.turns.resolve import Resolved
from ..i18n import tr
from ..log import Log
from ..reading.network.changes.applying import apply_changes
from ..reading.network.load import NetworkInput, load_roads
from ..reading.network.routing import matched_turns
from ..writing.layers.problem_layer import ProblemPoint
from .inspection import Inspection


class Checked(NamedTuple):
    roads: Roads
    problems: list[ProblemPoint]
    rules: list[ArcRule]
    """The turn rules that took effect, and those that do at certain hours."""


def check_network(
    given: NetworkInput, near_m: float, log: Log, progress: Progress = SILENT
) -> Checked:
    """The network's problems and its turn rules. A dead end within `near_m` of another line is a
    near miss."""
    table = given.turn_table(log, progress)
    changes, turns = given.all_changes(log, progress), Resolved([], [])

    def rules_on(roads: Roads) -> list[ArcRule]:
        nonlocal turns
        if table is not None:
            part = progress.part(0.4, 0.5)
            turns = matched_turns(table, roads, given.setup, log, part, False, given.departure)
        return [rule for rule in turns.rules if not rule.when] + turns.timed

    base = load_roads(given, log, progress.part(0, 0.4))
    roads, rules, barred, *_ = apply_changes(changes, base, rules_on, log, progress.quiet())
    is_open = roads.costs.open.copy()
    is_open.reshape(-1, 2)[barred] = False

    problems = list(
        Inspection(given, roads, is_open, log).problem_points(near_m, progress.part(0.5, 1))
    )
    problems += [
        ProblemPoint(
            "ambiguous turn" if problem.ambiguous else "unmatched turn",
            tr("Row {row}: {reason}.").format(row=problem.row, reason=problem.reason),
            problem.xy,
            row=problem.row,
        )
        for problem in turns.problems
    ]
    kinds = Counter(problem.kind for problem in problems)
    counts = ", ".join(f"{kind}: {count}" for kind, count in kinds.items())
    log.info(tr("Found: {counts}.").format(counts=counts) if kinds else tr("Nothing is amiss."))
    return Checked(roads, problems, rules)
