"""A run's GPS traces."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem

from ....algorithms.progress import Progress
from ...reading.layers.source import LINES, POINTS
from ...reading.traces.traces import TraceInput, Traces
from ..job import Job


def given_traces(job: Job, crs: QgsCoordinateReferenceSystem, progress: Progress) -> Traces:
    source = job.source("TRACES", POINTS, LINES)
    fields = job.field("TRACE_ID_FIELD", source), job.field("TIME_FIELD", source)
    given = TraceInput(source, *fields, job.optional_number("INTERVAL"))
    return Traces(given, crs, job.log, progress)


def accuracy_m(job: Job) -> float:
    return job.number("ACCURACY")
