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
from ..log import Log, Message, short_form
from ..reading.network.routing import Routing


class SearchAnswer(NamedTuple):
    routes: Iterable[Ranked]
    """The routes by rank, at least one. A ranking finds each as it is asked for, and can be read
    once."""
    alternatives: Alternatives | None = None

    @classmethod
    def of(cls, alternatives: Alternatives) -> SearchAnswer:
        return cls([Ranked.of(route) for route in alternatives.routes], alternatives)


class Search(Protocol):
    """`find_route`, `rank_routes` or `find_alternatives`, with its settings filled in."""

    def __call__(
        self, routing: Routing, stops: Sequence[Stop], *, log: Log, progress: Progress
    ) -> SearchAnswer: ...


class NoRoute(RoutingError):
    def __init__(self, reason: str, cause: Cause | None = None, obstacle: str = "") -> None:
        """Make the error. `obstacle` is the reason without its remedy, which names the tools'
        parameters."""
        super().__init__(tr("No route: {reason}.").format(reason=reason))
        self.reason, self.cause, self.obstacle = reason, cause, obstacle


def no_route(routing: Routing, stops: Sequence[Stop], leg: int, progress: Progress) -> NoRoute:
    """The error for a trip that gets no further than the start of this leg; the first is 0."""
    start, end = stops[leg : leg + 2]
    diagnosis = routing.router.diagnosis
    cause = diagnosis.cause(start, end, progress.quiet())
    at_fault = diagnosis.at_fault(cause, start, end, routing.router.turns)
    vias = [tr("via point {number}").format(number=n) for n in range(1, len(stops) - 1)]
    first, second = [tr("the start point"), *vias, tr("the end point")][leg : leg + 2]
    reason = _reason(cause, at_fault).format(first=first, second=second)
    if cause == Cause.BARRIERS and not all(own.change.is_barrier for own in routing.changes):
        reason = short_form(reason)
    text = f"{reason}. {_remedy(cause, any(at_fault), routing)}"
    if not vias:
        return NoRoute(text, cause, reason)
    on_leg = tr(
        "on leg {leg} of {legs}, {cause}. Allowing U-turns at via points (VIA_UTURNS) may also help"
    )
    return NoRoute(on_leg.format(leg=leg + 1, legs=len(stops) - 1, cause=text), cause, reason)


def _reason(cause: Cause, at_fault: tuple[bool, bool]) -> str:
    """The cause in words, by whether the first stop alone is at fault, the second, or neither."""
    texts = {
        Cause.NOT_CONNECTED: (
            tr("{first} is on a small island, not connected to {second}"),
            tr("{second} is on a small island, not connected to {first}"),
            tr("{first} and {second} are on parts of the network that are not connected"),
        ),
        Cause.ONE_WAY: (
            tr("one-way streets block every way out from {first}"),
            tr("one-way streets block every way in to {second}"),
            tr("one-way streets block every way from {first} to {second}"),
        ),
        Cause.BARRIERS: (
            Message(
                tr("the barriers close every way out from {first}"),
                tr("the closed roads leave no way out from {first}"),
            ),
            Message(
                tr("the barriers close every way in to {second}"),
                tr("the closed roads leave no way in to {second}"),
            ),
            Message(
                tr("the barriers close every way from {first} to {second}"),
                tr("the closed roads leave no way from {first} to {second}"),
            ),
        ),
        Cause.TURN_RULES: (
            tr("turn rules forbid every way out from {first}"),
            tr("turn rules forbid every way in to {second}"),
            "",
        ),
    }
    return texts[cause][{(True, False): 0, (False, True): 1}.get(at_fault, 2)]


def _remedy(cause: Cause, is_trapped: bool, routing: Routing) -> str:
    if cause == Cause.BARRIERS:
        return tr("Remove or move one")
    if cause == Cause.TURN_RULES and routing.router.turns.automaton.at_a_stop:
        return tr(
            "Check the links without through traffic (NO_THROUGH_FIELD), the turn table and the "
            "U-turn setting"
        )
    if cause == Cause.TURN_RULES and routing.changes:
        return tr("Check the changes and barriers, the turn table and the U-turn setting")
    if cause == Cause.TURN_RULES and routing.has_turn_table:
        return tr("Check the turn table and the U-turn setting")
    if cause == Cause.TURN_RULES:
        return tr("Each way needs a U-turn: allow more of those")
    if is_trapped:
        return tr(
            "Move the point, or let it snap to a better road (RESCUE_DISTANCE or AVOID_ISLANDS). "
            "“Check network” shows such places"
        )
    if cause == Cause.ONE_WAY:
        return tr("Check the direction field, or snap stops only to the main part (AVOID_ISLANDS)")
    return tr(
        "Run “Check network” to find the gap, raise the topology tolerance, or snap stops only to "
        "the main part (AVOID_ISLANDS)"
    )
