"""The bands of a service area, from a run's parameters."""

from __future__ import annotations

from ...formats.values.breaks import likely_slip, read_breaks
from ...i18n import tr
from ..job import Job

_UNIT_OF_STRATEGY = {0: "m", 1: "s"}


def read_bands(job: Job) -> tuple[float, ...]:
    """The costs at which the bands end; none if no bands are given."""
    text = _text(job)
    return read_breaks(text, tr("Bands"), bands_unit(job)) if text else ()


def slip_in_limit(job: Job) -> str:
    """A sentence if the bands, or else the greatest cost, seem to be in minutes or kilometres
    without saying so; else empty."""
    if text := _text(job):
        return likely_slip(text, tr("Bands"), bands_unit(job))
    if job.given("MAX_COST_FIELD") or not (most := job.number("MAX_COST")):
        return ""
    return likely_slip(repr(most), tr("Greatest cost"), bands_unit(job))


def bands_unit(job: Job) -> str:
    """The unit of the run's costs; empty for those of a cost field."""
    return _UNIT_OF_STRATEGY.get(job.choice("STRATEGY"), "")


def _text(job: Job) -> str:
    value = job.parameters.get("BREAKS")
    if isinstance(value, (list, tuple)):
        return "; ".join(map(str, value))
    return job.text("BREAKS").strip() if job.given("BREAKS") else ""
