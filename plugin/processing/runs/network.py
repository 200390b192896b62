"""A run's network: its layers, its set-up, and how stops snap to it."""

from __future__ import annotations

from datetime import date, datetime

from qgis.core import QgsProperty
from qgis.PyQt.QtCore import QDateTime

from ....algorithms.errors import InputError
from ....algorithms.network.costs import Strategy
from ...i18n import tr
from ...reading.layers.source import LINES, POINTS, POLYGONS
from ...reading.network.load import NetworkInput, load_routing
from ...reading.network.routing import Routing
from ...reading.setup.settling import Settled, as_chosen, tell, with_recognised, with_saved
from ...reading.stops.snapping import Snapping
from ...reading.tables.turn_table import TableSource
from ..job import Job
from ..parameters.network import read_setup
from ..parameters.offered_network import remember
from ..parameters.sources import open_layers, text_table_path


def given_network(job: Job) -> NetworkInput:
    """The run's network with its set-up filled in, as the log then says."""
    settled = settled_network(job, job.choice("STRATEGY"))
    if settled.saved_turns is not None:
        job.protect(tr("Turn table of the set-up"), settled.saved_turns)
    tell_of(job, settled)
    return settled.given


def tell_of(job: Job, settled: Settled) -> None:
    project = job.context.project()
    tell(settled, list(project.mapLayers().values()) if project else [], job.log)
    if (layer := settled.given.links.layer) is not None:
        remember(layer)


def settled_network(job: Job, strategy: int) -> Settled:
    turns = barriers = None
    if job.given("TURNS"):
        file = text_table_path(job.parameters["TURNS"], job.context)
        turns = TableSource(file, lambda: job.source("TURNS"))
    if job.given("BARRIERS"):
        barriers = job.source("BARRIERS", POINTS, LINES, POLYGONS)
    links = job.source("INPUT", LINES)
    given = NetworkInput(
        links, read_setup(job), turns, Strategy(strategy), barriers, _departure(job)
    )
    if not job.flag("SETUP"):
        return as_chosen(given)
    return with_recognised(with_saved(given, open_layers(job.context)), job.progress)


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
