"""A few dissimilar routes."""

from __future__ import annotations

from collections.abc import Sequence

from ...algorithms.alternatives.pipeline import Alternatives
from ...algorithms.alternatives.settings import CandidateMethod, Selection, Settings, Shortfall
from ...algorithms.alternatives.via_points import alternatives_through
from ...algorithms.kshortest.ranking import Ranked
from ...algorithms.network.stops import Stop
from ...algorithms.progress import SILENT, Progress
from ...algorithms.queries.shortest_route import Unreachable
from ..i18n import tr
from ..log import Log
from ..reading.network.routing import Routing
from .route_search import SearchAnswer, no_route


def find_alternatives(
    routing: Routing,
    stops: Sequence[Stop],
    settings: Settings,
    log: Log,
    progress: Progress = SILENT,
) -> SearchAnswer:
    """From the first stop to the last, by way of those between."""
    if settings.method not in (CandidateMethod.PLATEAUS, CandidateMethod.BIDIRECTIONAL):
        log.info(
            tr(
                "This method does not promise local optimality: a route may make a small, "
                "pointless detour."
            )
        )
    line_graph = routing.router.line_graph(progress.part(0, 0.1))
    found = alternatives_through(line_graph, stops, settings, progress.part(0.1, 1))
    if isinstance(found, Unreachable):
        raise no_route(routing, stops, found.leg, progress)
    if not found.proven and settings.selection == Selection.BEST_SET:
        log.info(
            tr("There were too many sets to try them all, so a slightly better one may exist.")
        )
    if len(found.routes) < settings.k:
        log.warn(_why_fewer(found, settings))
    return SearchAnswer([Ranked.of(route) for route in found.routes], found)


def _why_fewer(found: Alternatives, settings: Settings) -> str:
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
    why = "; ".join(causes[cause].format(s=settings) for cause in found.shortfall)
    return tr("Only {count} of {k} routes were found: {why}.").format(
        count=len(found.routes),
        k=settings.k,
        why=why or tr("this method finds no other without a needless loop"),
    )
