"""Learning a network from GPS traces: match them, tally them, learn, and say what it is worth."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...algorithms.errors import InputError
from ...algorithms.network.ids import Ids
from ...algorithms.progress import Progress
from ...algorithms.router import Router
from ...algorithms.traces.learning.groups import group_arcs
from ...algorithms.traces.learning.lenient import LenientRoadmap
from ...algorithms.traces.learning.pipeline import Estimates
from ...algorithms.traces.learning.tally import DriveTally, Hours, in_hours
from ...algorithms.traces.matcher import match_on
from ...algorithms.traces.trace import Trace
from ..i18n import tr
from ..log import Log
from ..reading.network.whole_network import WholeNetwork
from ..reading.traces.traces import Traces


def estimates_of(router: Router, whole: WholeNetwork) -> Estimates:
    links = whole.links
    kind, name = (Ids(texts, texts == "").codes() for texts in (links.road_class, links.name))
    groups = group_arcs(router.network, kind, name)
    return Estimates(router, whole.rules, groups, links.extra["timed_dir"] != "")


def tally_traces(
    estimates: Estimates,
    traces: Traces,
    accuracy_m: float,
    hours: Hours | None,
    log: Log,
    progress: Progress,
) -> DriveTally:
    """Match the traces and count what they drove. Raises InputError if that is nothing."""
    rules = [rule for rule in estimates.rules if not rule.when]
    roadmap = LenientRoadmap(estimates.router.turns, rules, accuracy_m, progress.quiet())
    tally, undated, chosen = DriveTally(roadmap, rules, hours), 0, 0

    def within_hours() -> Iterator[Trace]:
        nonlocal undated, chosen
        for done, trace in enumerate(traces):
            progress.report(done / len(traces))
            undated += trace.start is None
            time_s = np.zeros(1) if trace.time_s is None else trace.time_s
            if in_hours(trace, time_s, hours).any():
                chosen += 1
                yield trace

    for match in match_on(roadmap, within_hours(), progress.quiet()):
        tally.add(match)
    if not tally.used:
        raise InputError(_why_nothing(chosen, undated == len(traces)).format(layer=traces.name))
    if hours is not None and undated:
        text = tr(
            "Traces that are left out, as they have no date to tell their hours by: {count:,}."
        )
        log.warn(text.format(count=undated))
    text = tr("Learning from {used:,} of {total:,} traces, which drove {links:,} links.")
    log.info(text.format(used=tally.used, total=len(traces), links=np.count_nonzero(tally.traces)))
    if 2 * tally.used < chosen:
        text = tr(
            "{count:,} traces of {layer} fit no road. “Match GPS traces” shows where and why."
        )
        log.warn(text.format(count=chosen - tally.used, layer=traces.name))
    return tally


def _why_nothing(chosen: int, are_undated: bool) -> str:
    if chosen:
        return tr(
            "No trace of {layer} runs along the network. Check its CRS and the usual error of a "
            "point, and that points are under 3 minutes apart. “Match GPS traces” shows where and "
            "why traces break."
        )
    if are_undated:
        return tr(
            "The traces of {layer} have no date and time, so their hours are unknown. Choose their "
            "time field, or leave the hours empty."
        )
    return tr("No trace of {layer} was driven in the chosen hours. Choose others, or none.")
