"""What was learnt from traces and how good it is, in plain words."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

import numpy as np

from ....algorithms.arrays import true_runs
from ....algorithms.traces.learning.pipeline import LEAST_CHECKED, LEFT_OUT, Check, Learnt
from ....algorithms.traces.learning.suspects import Suspicion
from ...i18n import tr
from ...log import Log, Message, Messages
from .amounts import percent

_DAYS = "Mo Tu We Th Fr Sa Su".split()
_COVERED = 0.1
"""A day or an hour counts if it has this share of the driving in the busiest."""


def hours_driven(week_s: np.ndarray) -> str:
    """The days and hours with much driving, as `when` writes them; empty if none are known."""
    if not week_s.any():
        return ""
    days = (
        _DAYS[first] if end == first + 1 else f"{_DAYS[first]}-{_DAYS[end - 1]}"
        for first, end in _busy(week_s.sum(axis=1))
    )
    hours = (f"{first:02}:00-{end:02}:00" for first, end in _busy(week_s.sum(axis=0)))
    return f"{','.join(days)} {','.join(hours)}"


def tell_of_lessons(learnt: Learnt, hours: str, are_in_utc: bool, log: Log) -> Messages:
    """Log what was learnt, and return the part that says what it is worth. `hours` are those in
    which the traces were driven; empty if they are unknown."""
    kinds = Counter(suspect.kind for suspect in learnt.suspects)
    text = tr(
        "Suspects, which are not applied: avoided turns {0}, broken bans {1}, one-ways driven the "
        "wrong way {2}."
    )
    log.info(text.format(*(kinds[kind] for kind in Suspicion)))
    verdict = log.part()
    if learnt.has_times:
        log.info(tr("Turns that got a cost of their own: {:,}.").format(learnt.priced_turns))
        _tell_of_times(learnt, hours, are_in_utc, verdict)
    else:
        verdict.warn(
            tr(
                "The traces have no times, so no speed and no turn cost was learnt. Choose their "
                "time field, or give the seconds between their points."
            )
        )
    _tell_of_routes(learnt.routes_found, verdict)
    return verdict.messages


def _tell_of_times(learnt: Learnt, hours: str, are_in_utc: bool, log: Log) -> None:
    if hours:
        text = tr("The times are those of {hours}, when the traces were driven. Others may differ.")
        log.info(Message(text, tr("For {hours}.")).format(hours=hours))
        if are_in_utc:
            text = tr("The traces are in UTC, so those hours are of this computer's time zone.")
            log.info(Message(text, tr("That is this computer's time.")))
    else:
        text = tr("The traces have no dates, so it is unknown for which hours the times hold.")
        log.info(Message(text, tr("For unknown hours.")))
    if (check := learnt.time_error) is None:
        text = tr(
            "There are too few traces to check the times, so they may be no better. It takes about "
            "{count} drives of a minute or more."
        )
        log.warn(text.format(count=LEFT_OUT * LEAST_CHECKED))
    elif check.is_better:
        text = tr(
            "The times are better. On {count:,} drives that were left out, the usual error fell "
            "from {before} to {after}."
        )
        short = tr("The usual error in time fell from {before} to {after}.")
        log.info(_filled(Message(text, short), check))
    else:
        text = tr(
            "The times are no better than chance explains. On {count:,} drives that were left out, "
            "the usual error was {before} and is {after}. Keep the old speeds, or learn from more "
            "traces or fewer hours."
        )
        log.warn(_filled(Message(text, tr("The times are no better.")), check))


def _tell_of_routes(check: Check | None, log: Log) -> None:
    if check is None:
        log.warn(tr("There are too few traces to check which routes these drivers prefer."))
    elif check.is_better:
        text = tr(
            "The routes are more like the drivers'. Of {count:,} trips that were left out, the old "
            "fastest route reproduced {before}. With “Cost field” as the kind of route it is "
            "{after}."
        )
        short = tr("Trips reproduced, with “Cost field”, rose from {before} to {after}.")
        log.info(_filled(Message(text, short), check))
    else:
        text = tr(
            "The routes are no more like the drivers' than chance explains. Of {count:,} trips "
            "that were left out, the old fastest route reproduced {before}, and “Cost field” "
            "reproduces {after}."
        )
        log.warn(_filled(Message(text, tr("The routes are no more like the drivers'.")), check))


def _filled(text: str, check: Check) -> str:
    return text.format(count=check.drives, before=percent(check.before), after=percent(check.after))


def _busy(seconds: np.ndarray) -> Iterator[list[int]]:
    """The first and the end of each run with much driving."""
    yield from true_runs(seconds >= _COVERED * seconds.max()).tolist()
