"""What the three route searches have in common: their result, and the reasons for having none."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple, Protocol

from ...algorithms.alternatives.pipeline import Alternatives
from ...algorithms.diagnostics.connectivity import Cause
from ...algorithms.errors import RoutingError
from ...algorithms.kshortest.ranking import Ranked
from ...algorithms.network.stops import Stop
from ...algorithms.progress import Progress
from ..i18n import tr
from ..log import Log
from ..reading.routing import Routing


class Found(NamedTuple):
    routes: Iterable[Ranked]
    """At least one, by rank. A ranking finds each as it is asked for, and can be read once."""
    alternatives: Alternatives | None = None


class Search(Protocol):
    """`find_route`, `rank_routes` or `find_alternatives`, with its settings filled in."""

    def __call__(
        self, routing: Routing, stops: Sequence[Stop], *, log: Log, progress: Progress
    ) -> Found: ...


class NoRoute(RoutingError):
    def __init__(self, reason: str) -> None:
        super().__init__(tr("No route: {reason}.").format(reason=reason))
        self.reason = reason


def no_route(routing: Routing, stops: Sequence[Stop], leg: int, progress: Progress) -> NoRoute:
    """The error for a trip that gets no further than the start of this leg; the first is 0."""
    cause = why_no_route(routing, stops[leg], stops[leg + 1], progress)
    if len(stops) == 2:
        return NoRoute(cause)
    text = tr(
        "on leg {leg} of {legs}, {cause}. Allowing U-turns at via points (VIA_UTURNS) may also help"
    )
    return NoRoute(text.format(leg=leg + 1, legs=len(stops) - 1, cause=cause))


def why_no_route(routing: Routing, start: Stop, end: Stop, progress: Progress) -> str:
    cause = routing.router.diagnosis.cause(start, end, progress.quiet())
    if cause == Cause.NOT_CONNECTED:
        return tr(
            "the points are on parts of the network that are not connected. Run “Check "
            "network” to find the gap, raise the topology tolerance, or snap stops only to "
            "the main part (AVOID_ISLANDS)"
        )
    if cause == Cause.ONE_WAY:
        return tr(
            "one-way streets block every way. Check the direction field, or snap stops only "
            "to the main part (AVOID_ISLANDS)"
        )
    if cause == Cause.BARRIERS:
        return tr("the barriers close every way. Remove or move one")
    if routing.has_barriers:
        return tr(
            "turn rules forbid every way that the barriers leave. Check those, the turn table "
            "and the U-turn setting"
        )
    if routing.has_turn_table:
        return tr("turn rules forbid every way. Check the turn table and the U-turn setting")
    return tr("turn rules forbid every way, as each needs a U-turn. Allow more of those")
