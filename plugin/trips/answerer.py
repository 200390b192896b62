"""Answering one kind of question for trip after trip."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import Any, ClassVar

from ...algorithms.diagnostics.connectivity import Cause
from ...algorithms.errors import InputError, RoutingError
from ...algorithms.kshortest.ranking import Ranked
from ...algorithms.network.stops import Stop
from ...algorithms.progress import Progress
from ..i18n import tr
from ..log import some
from ..reading.load import Routing
from ..tools.job import Job
from ..writing.styles import Style


class NoRoute(RoutingError):
    """The text is the reason, as it goes into a table."""


class Answerer:
    STYLE: ClassVar[Style] = Style.ROUTES

    def __init__(self, job: Job) -> None:
        """Reads the parameters, so that a bad one is refused before the network is built."""
        self.job = job
        self._remarks: dict[str, list[int]] = {}

    def prepare(self, routing: Routing, progress: Progress) -> None:
        self.routing = routing
        routing.router.line_graph(progress)

    def open_outputs(self) -> None:
        """Those beyond the route layers."""

    def routes(self, trip: int, start: Stop, end: Stop, progress: Progress) -> Iterable[Ranked]:
        """At least one, by rank; or NoRoute is raised before any is given."""
        raise NotImplementedError

    def finish(self, several_trips: bool) -> dict[str, Any]:
        """Log the remarks, and return the numbers beyond those of every route tool."""
        remarks = list(self._remarks.items())
        for text, trips in remarks[:20]:
            self.job.log.warn(
                tr("Trips {trips}: {text}").format(trips=some(trips), text=text)
                if several_trips
                else text
            )
        if len(remarks) > 20:
            count = sum(len(trips) for _, trips in remarks[20:])
            self.job.log.warn(tr("There are {count} more such remarks.").format(count=count))
        return {}

    def remark(self, trip: int, text: str) -> None:
        """A warning about a trip. Equal ones are logged together at the end."""
        self._remarks.setdefault(text, []).append(trip)

    def max_stretch(self) -> float:
        stretch = self.job.number("MAX_STRETCH")
        if 0 < stretch < 1:
            raise InputError(
                tr(
                    "MAX_STRETCH is {value:g}, but it is a factor on the best cost: write 1.3 for "
                    "30 % dearer, or 0 for no limit."
                ).format(value=stretch)
            )
        return stretch or math.inf

    def no_route(self, start: Stop, end: Stop) -> NoRoute:
        cause = self.routing.router.diagnosis.cause(start, end, self.job.progress.quiet())
        if cause == Cause.NOT_CONNECTED:
            text = tr(
                "the points are on parts of the network that are not connected. Run “Check "
                "network” to find the gap, raise the topology tolerance, or snap stops only to "
                "the main part (AVOID_ISLANDS)"
            )
        elif cause == Cause.ONE_WAY:
            text = tr(
                "one-way streets block every way. Check the direction field, or snap stops only "
                "to the main part (AVOID_ISLANDS)"
            )
        elif cause == Cause.BARRIERS:
            text = tr("the barriers close every way. Remove or move one")
        elif self.job.given("BARRIERS"):
            text = tr(
                "turn rules forbid every way that the barriers leave. Check those, the turn table "
                "and the U-turn setting"
            )
        elif self.job.given("TURNS"):
            text = tr("turn rules forbid every way. Check the turn table and the U-turn setting")
        else:
            text = tr("turn rules forbid every way, as each needs a U-turn. Allow more of those")
        return NoRoute(text)
