"""A new network, with the speeds, turn costs and preferences that GPS traces show."""

from __future__ import annotations

from typing import Any

from ....algorithms.errors import InputError
from ....algorithms.network.costs import Strategy
from ....algorithms.traces.learning.pipeline import learn
from ....algorithms.traces.learning.tally import Hours
from ...analysis.learning import estimates_of, tally_traces
from ...formats.importers.network import Imported
from ...formats.importers.tally import Tally
from ...formats.importers.untangle import untangle
from ...formats.values.hours import read_hours
from ...i18n import tr
from ...reading.network.load import load_routing
from ...reading.network.whole_network import read_whole
from ...writing.layers.imported import link_sheet, turn_sheet
from ...writing.layers.learnt_links import learnt_links, learnt_setup, with_source_fields
from ...writing.layers.suspects import write_suspects
from ...writing.text.lessons import hours_driven, tell_of_lessons
from ..job import Job
from .imports import save_setup, write_sheets
from .network import given_network
from .traces import accuracy_m, given_traces


def learn_costs(job: Job) -> dict[str, Any]:
    log, progress, hours = job.log, job.progress, _hours(job)
    given = given_network(job, Strategy.FASTEST)
    routing = load_routing(given, log, progress.part(0, 0.04))
    roads = routing.roads
    traces = given_traces(job, roads.crs, progress.part(0.04, 0.07))
    whole = read_whole(given, roads, progress.quiet())
    estimates = estimates_of(routing.router, whole)
    tally = tally_traces(estimates, traces, accuracy_m(job), hours, log, progress.part(0.07, 0.3))
    learnt = learn(estimates, tally, progress.part(0.3, 0.88))

    if not whole.keeps_ids:
        text = tr("The links are numbered anew, as {layer} has no id of its own for each.")
        log.info(text.format(layer=roads.name))
    links = untangle(learnt_links(whole.links, roads, learnt), log, progress.part(0.88, 0.89))
    turns, sheets = turn_sheet(Imported(links, whole.turns(learnt.rules), Tally())), {}
    if job.given("OUTPUT"):
        sheet = link_sheet(links)
        sheets["OUTPUT"] = with_source_fields(sheet, given.links, roads, log, progress.quiet())
    if job.given("OUTPUT_TURNS"):
        sheets["OUTPUT_TURNS"] = turns
    write_sheets(job, sheets, roads.crs, progress.part(0.92, 1))
    write_suspects(job.output("OUTPUT_SUSPECTS"), roads, links.link_id, learnt.suspects)
    driven = hours_driven(tally.week_s)
    traced = (driven or tr("unknown")) if learnt.has_times else ""
    save_setup(job, learnt_setup(given.setup, links, traced), turns)
    verdict = tell_of_lessons(learnt, driven, traces.are_in_utc, log)
    job.outputs.doubts = job.outputs.doubts._replace(verdict=verdict)
    check = learnt.time_error
    return {"ERROR_BEFORE": check and check.before, "ERROR_AFTER": check and check.after}


def _hours(job: Job) -> Hours | None:
    if not (job.given("HOURS") and (text := job.text("HOURS").strip())):
        return None
    if (hours := read_hours(text)) is None:
        fault = tr("“{label}” is “{text}”, which cannot be read. Write it like Mo-Fr 07:00-09:00.")
        raise InputError(fault.format(label=job.label("HOURS"), text=text[:60]))
    return hours.hold_at
