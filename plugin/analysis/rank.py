"""The k cheapest routes."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain

from ...algorithms.kshortest.locally_optimal import TooMuchWork
from ...algorithms.kshortest.ranking import Ranked, RankingMethod, k_shortest
from ...algorithms.network.stops import Stop
from ...algorithms.progress import SILENT, Progress
from ..i18n import tr
from ..log import Log
from ..reading.network.routing import Routing
from .route_search import SearchAnswer, no_route


@dataclass(frozen=True)
class RankSettings:
    k: int = 10
    method: RankingMethod = RankingMethod.EXACT
    max_stretch: float = math.inf
    alpha: float = 0.0
    """The α of local optimality. Above 0, only locally optimal routes are ranked, and `method` is
    not used."""


class Ranking:
    """The routes between two stops by rank, each searched for as it is read. It can be read once,
    and its attributes then say how it fell short."""

    def __init__(
        self, routing: Routing, stops: Sequence[Stop], settings: RankSettings, progress: Progress
    ) -> None:
        self.count = self.certain = 0
        """How many routes there were, and how many of them are sure to have their true rank."""
        self.gave_up_at: float | None = None
        """The stretch up to which the ranking is whole, if the search reached its limit on work."""
        start, end = stops
        routes = k_shortest(
            routing.router.line_graph(progress.part(0, 0.1)),
            start,
            end,
            settings.k,
            settings.method,
            settings.max_stretch,
            progress.part(0.1, 1),
            settings.alpha,
        )
        if (best := next(routes, None)) is None:
            raise no_route(routing, stops, 0, progress)
        self._routes = chain([best], routes)

    def __iter__(self) -> Iterator[Ranked]:
        try:
            for ranked in self._routes:
                self.count += 1
                self.certain += ranked.certain
                yield ranked
        except TooMuchWork as stop:
            self.gave_up_at = stop.stretch


def rank_routes(
    routing: Routing,
    stops: Sequence[Stop],
    settings: RankSettings,
    log: Log,
    progress: Progress = SILENT,
) -> SearchAnswer:
    """The ranking for a tool, whose log gets the shortfall once the routes have been read."""
    if settings.alpha and settings.method != RankingMethod.EXACT:
        log.warn(
            tr(
                "METHOD is not used with ALPHA: locally optimal routes have an exact method of "
                "their own."
            )
        )
        settings = replace(settings, method=RankingMethod.EXACT)
    if settings.method == RankingMethod.YEN:
        log.info(
            tr(
                "Yen's method searches once for each link of each route. The exact method gives "
                "the same costs far sooner."
            )
        )
    return SearchAnswer(_logged(Ranking(routing, stops, settings, progress), settings, log))


def _logged(ranking: Ranking, settings: RankSettings, log: Log) -> Iterator[Ranked]:
    yield from ranking
    count, certain = ranking.count, ranking.certain
    if ranking.gave_up_at is not None:
        text = tr(
            "Only {count} of {k} routes were found before the search reached its limit on work. "
            "They are exact: no other locally optimal route costs less than {stretch:g} times the "
            "best. A lower ALPHA gives more routes, which are more alike."
        )
        stretch = math.floor(1000 * ranking.gave_up_at) / 1000
        log.warn(text.format(count=count, k=settings.k, stretch=stretch))
        return
    heuristic = settings.method == RankingMethod.HEURISTIC
    if heuristic and certain < settings.k:
        log.warn(
            tr(
                "The heuristic's ranking may be inexact after rank {rank}: it can miss routes. "
                "The exact method does not."
            ).format(rank=certain)
        )
    elif heuristic:
        log.warn(
            tr(
                "The heuristic's ranking may be inexact in general, but here it dropped nothing "
                "that could count."
            )
        )
    if count == settings.k:
        return
    if settings.max_stretch < math.inf:
        text = tr(
            "Only {count} of {k} routes were found within the limit on cost (MAX_STRETCH "
            "{stretch:g})."
        )
    elif settings.alpha:
        text = tr(
            "Only {count} of {k} routes were found: no more are locally optimal. A lower ALPHA may "
            "give more."
        )
    elif heuristic:
        text = tr("Only {count} of {k} routes were found.")
    else:
        text = tr("Only {count} of {k} routes were found: no more exist without a needless loop.")
    log.warn(text.format(count=count, k=settings.k, stretch=settings.max_stretch))
