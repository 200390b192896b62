"""A few dissimilar routes."""

from __future__ import annotations

from collections.abc import Sequence

from ...algorithms.alternatives.pipeline import Alternatives
from ...algorithms.alternatives.settings import CandidateMethod, Selection, Settings, Shortfall
from ...algorithms.alternatives.via_points import alternatives_through
from ...algorithms.network.stops import Stop
from ...algorithms.progress import SILENT, Progress
from ...algorithms.queries.shortest_route import Unreachable
from ..i18n import tr
from ..log import Log
from ..reading.network.routing import Routing
from .route_search import SearchAnswer, no_route


def search_alternatives(
    routing: Routing, stops: Sequence[Stop], settings: Settings, progress: Progress = SILENT
) -> Alternatives:
    """The alternatives through the stops in order. Their `shortfall` says why they are few."""
    line_graph = routing.router.line_graph(progress.part(0, 0.1))
    outcome = alternatives_through(line_graph, stops, settings, progress.part(0.1, 1))
    if isinstance(outcome, Unreachable):
        raise no_route(routing, stops, outcome.leg, progress)
    return outcome


def find_alternatives(
    routing: Routing,
    stops: Sequence[Stop],
    settings: Settings,
    log: Log,
    progress: Progress = SILENT,
) -> SearchAnswer:
    """The alternatives for a tool, whose log gets the shortfall in terms of its parameters."""
    if settings.method not in (CandidateMethod.PLATEAUS, CandidateMethod.BIDIRECTIONAL):
        log.info(
            tr(
                "This method does not promise local optimality: a route may make a small, "
                "pointless detour."
            )
        )
    alternatives = search_alternatives(routing, stops, settings, progress)
    if not alternatives.proven and settings.selection == Selection.BEST_SET:
        log.info(
            tr("There were too many sets to try them all, so a slightly better one may exist.")
        )
    if len(alternatives.routes) < settings.k:
        log.warn(_why_fewer(alternatives, settings))
    return SearchAnswer.of(alternatives)


def _why_fewer(alternatives: Alternatives, settings: Settings) -> str:
    causes = {
        Shortfall.STRETCH: tr(
            "routes beyond the limit on cost are left out (MAX_STRETCH {s.max_stretch:g})"
        ),
        Shortfall.OVERLAP: tr("others overlap too much (MAX_OVERLAP {s.overlap_limit:g})"),
        Shortfall.CANDIDATES: tr("too few routes are looked at (CANDIDATES {s.candidates})"),
        Shortfall.DETOUR: tr("others make too great a detour (MAX_DETOUR {s.max_detour:g})"),
        Shortfall.PENALTY: tr(
            "the penalties lead to no other (PENALTY {s.penalty:g}, REJOIN_PENALTY "
            "{s.rejoin_penalty:g})"
        ),
        Shortfall.LOCAL_OPTIMALITY: tr(
            "others are not locally optimal (ALPHA {s.alpha:g}; a lower value allows more)"
        ),
        Shortfall.TESTS: tr("the tests were spent (MAX_TESTS {s.max_tests})"),
        Shortfall.PRUNING: tr(
            "others lie too far from the start or the end (PRUNING {s.pruning:g})"
        ),
    }
    why = "; ".join(causes[cause].format(s=settings) for cause in alternatives.shortfall)
    return tr("Only {count} of {k} routes were found: {why}.").format(
        count=len(alternatives.routes),
        k=settings.k,
        why=why or tr("this method finds no other without a needless loop"),
    )
