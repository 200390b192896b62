"""The best legal route."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...algorithms.kshortest.ranking import Ranked
from ...algorithms.network.stops import Stop
from ...algorithms.progress import SILENT, Progress
from ...algorithms.queries.route import Route
from ...algorithms.queries.shortest_route import best_route
from ...algorithms.turn_methods.guideline import TurnMethod
from ...algorithms.turn_methods.node_splitting import SplitGraph
from ..i18n import tr
from ..log import Log
from ..reading.network.routing import Routing
from .route_search import SearchAnswer, no_route


@dataclass(frozen=True)
class RouteSettings:
    via_uturns: bool = False
    turn_method: TurnMethod = TurnMethod.AUTOMATIC


def find_route(
    routing: Routing,
    stops: Sequence[Stop],
    settings: RouteSettings,
    log: Log,
    progress: Progress = SILENT,
) -> SearchAnswer:
    """The best route from the first stop to the last, by way of those between."""
    searcher = routing.router.searcher(settings.turn_method, progress.part(0, 0.2))
    if settings.turn_method == TurnMethod.AUTOMATIC:
        splits = isinstance(searcher, SplitGraph)
        log.info(tr("Turn method: node splitting.") if splits else tr("Turn method: line graph."))
    outcome = best_route(searcher, stops, settings.via_uturns, progress.part(0.2, 1))
    if isinstance(outcome, Route):
        return SearchAnswer([Ranked.of(outcome)])
    raise no_route(routing, stops, outcome.leg, progress)
