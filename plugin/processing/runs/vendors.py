"""Reading the layers that HERE's and TomTom's importers are given."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from qgis.core import QgsCoordinateReferenceSystem

from ....algorithms.errors import InputError
from ....algorithms.progress import Progress
from ...formats.importers import here, tomtom
from ...formats.importers.fields import Fields
from ...formats.importers.network import Imported
from ...formats.importers.vehicle import Vehicle
from ...i18n import tr
from ...reading.layers.source import LINES
from ...reading.tables.vendor_layers import read_fields, read_streets
from ..job import Job


def read_here(job: Job, progress: Progress) -> tuple[Imported, QgsCoordinateReferenceSystem]:
    tables = {
        "CONDITIONS": here.CONDITION_FIELDS,
        "MANOEUVRES": here.MANOEUVRE_FIELDS,
    }
    rules = _rule_tables(job, tables, progress.part(0, 0.2))
    streets, lines, crs = read_streets(
        job.source("INPUT", LINES), here.STREET_FIELDS, job.log, progress.part(0.2, 0.7)
    )
    vehicle = Vehicle(job.choice("VEHICLE"))
    on_left, rest = job.choice("TRAFFIC") == 1, progress.part(0.7, 1)
    imported = here.read_navstreets(streets, lines, rules, vehicle, on_left, job.log, rest)
    return imported, crs


def read_tomtom(job: Job, progress: Progress) -> tuple[Imported, QgsCoordinateReferenceSystem]:
    tables = {"MANOEUVRES": tomtom.MANOEUVRE_FIELDS, "MANOEUVRE_PATHS": tomtom.PATH_FIELDS}
    rules = _rule_tables(job, tables, progress.part(0, 0.2))
    nw, lines, crs = read_streets(
        job.source("INPUT", LINES), tomtom.STREET_FIELDS, job.log, progress.part(0.2, 0.7)
    )
    return tomtom.read_multinet(nw, lines, rules, job.log, progress.part(0.7, 1)), crs


def _rule_tables(
    job: Job, wanted: Mapping[str, Sequence[str]], progress: Progress
) -> tuple[Fields, Fields] | None:
    """A vendor's two tables of manoeuvres, given the fields wanted of each parameter. None if
    neither is set."""
    first, second = wanted
    labels = {"first": job.label(first), "second": job.label(second)}
    if job.given(first) != job.given(second):
        text = tr("Turn rules need both “{first}” and “{second}”. Give both or neither.")
        raise InputError(text.format(**labels))
    if not job.given(first):
        job.log.warn(tr("Without “{first}” and “{second}” every turn is allowed.").format(**labels))
        return None
    return (
        read_fields(job.source(first), wanted[first], progress.part(0, 0.5))[0],
        read_fields(job.source(second), wanted[second], progress.part(0.5, 1))[0],
    )
