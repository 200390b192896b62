"""A run's network: its layers, its set-up, and how stops snap to it."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from datetime import date, datetime

from qgis.core import QgsProperty
from qgis.PyQt.QtCore import QDateTime

from ....algorithms.errors import InputError
from ....algorithms.network.costs import Strategy
from ...i18n import tr
from ...reading.layers.address import file_of
from ...reading.layers.source import LINES, POINTS, POLYGONS
from ...reading.network.load import NetworkInput, load_routing
from ...reading.network.routing import Routing
from ...reading.setup.saved_setup import saved_setup
from ...reading.setup.settling import Settled, as_chosen, with_recognised, with_saved
from ...reading.setup.telling import open_questions, tell
from ...reading.stops.snapping import Snapping
from ...reading.tables.turn_table import TableSource
from ..job import Job
from ..outputs.doubts import Doubts
from ..parameters.network import read_excepted, read_setup
from ..parameters.offered_layers import remember
from ..parameters.sources import open_layers, text_table_path


def given_network(job: Job, strategy: Strategy | None = None) -> NetworkInput:
    """The run's network with its set-up filled in, as the log then says. `strategy` is for a tool
    that offers no choice."""
    settled = settled_network(job, job.choice("STRATEGY") if strategy is None else strategy)
    _protect_saved_turns(job, settled)
    tell_of(job, settled)
    return settled.given


def _protect_saved_turns(job: Job, settled: Settled) -> None:
    """No output may replace the set-up's turn table, also in a run that does not use it."""
    table, layer = settled.saved_turns, settled.given.links.layer
    if table is None and layer is not None and job.outputs.guard.has_outputs:
        with suppress(InputError):
            if (saved := saved_setup(layer)) and saved.turns:
                table = saved.turns.follow(file_of(layer), open_layers(job.context))
    if table is not None:
        job.protect(tr("Turn table of the set-up"), table)


def tell_of(job: Job, settled: Settled) -> None:
    project = job.context.project()
    questions = open_questions(settled, list(project.mapLayers().values()) if project else [])
    tell(settled, questions, job.log)
    if (layer := settled.given.links.layer) is not None:
        remember(layer)
        job.outputs.doubts = Doubts(layer.id(), questions)


def settled_network(job: Job, strategy: int) -> Settled:
    turns = barriers = None
    if job.given("TURNS"):
        file = text_table_path(job.parameters["TURNS"], job.context)
        turns = TableSource(file, lambda: job.source("TURNS"))
    if job.given("BARRIERS"):
        barriers = job.source("BARRIERS", POINTS, LINES, POLYGONS)
    links = job.source("INPUT", LINES)
    changes = tuple(job.sources("CHANGES", POINTS, LINES, POLYGONS))
    given = NetworkInput(
        links, read_setup(job), turns, Strategy(strategy), barriers, _departure(job), changes
    )
    if not job.flag("SETUP"):
        return replace(as_chosen(given), closed=read_excepted(job))
    saved = with_saved(given, open_layers(job.context), read_excepted(job))
    return with_recognised(saved, job.progress)


def load_network(job: Job, share: float) -> Routing:
    """The network, ready for searching. `share` is the part of the progress bar that it fills."""
    return load_routing(given_network(job), job.log, job.progress.part(0, share))


def read_snapping(job: Job) -> Snapping:
    return Snapping(
        job.optional_number("POINT_TOLERANCE"),
        job.flag("AVOID_ISLANDS"),
        job.optional_number("RESCUE_DISTANCE") or 0.0,
        max(job.choice("SIDE"), 0),
    )


def _departure(job: Job) -> datetime | None:
    """The time on the clock, whatever zone it is given in."""
    value = job.parameters.get("DEPARTURE")
    if not job.given("DEPARTURE") or (isinstance(value, QDateTime) and value.isNull()):
        return None
    if isinstance(value, date):
        value = value.isoformat()
    moment = job.tool.parameterAsDateTime({"DEPARTURE": value}, "DEPARTURE", job.context)
    if not moment.isValid():
        if isinstance(value, QgsProperty) and not job.text("DEPARTURE"):
            return None
        text = tr("“{label}” is {value}, which is no date and time. Write it as 2026-03-02T08:30.")
        raise InputError(text.format(label=job.label("DEPARTURE"), value=job.text("DEPARTURE")))
    day, time = moment.date(), moment.time()
    return datetime(day.year(), day.month(), day.day(), time.hour(), time.minute())
