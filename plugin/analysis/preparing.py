"""Making searches quicker: when asked to, or where a job would repay it. No answer changes."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from enum import Enum, auto
from functools import cache
from typing import Callable

from ...algorithms.hierarchy.contraction import TooDense
from ...algorithms.many_to_many import plan
from ...algorithms.many_to_many.shared_trees import TowardsEnds, searchers
from ...algorithms.network.stops import Stop
from ...algorithms.progress import SILENT, Progress
from ...algorithms.turn_methods.searcher import Searcher
from ..i18n import tr
from ..log import Log
from ..reading.cache import disk
from ..reading.network.routing import Routing
from .pairing import Pair, Pairs


class Work(Enum):
    """What the search for each trip is made of."""

    ROUTE = auto()
    TREES = auto()
    OTHER = auto()
    """Nothing that a hierarchy would speed up."""


def prepare(
    routing: Routing,
    log: Log,
    progress: Progress = SILENT,
    most_paths: float = math.inf,
    on_disk: bool = True,
) -> bool:
    """Build the network's hierarchy unless it has one, and keep both on disk. False if the network
    does not lend itself to that.

    It touches no layer, so any thread may call it, and others may search the network meanwhile.
    The same roads with changes reuse the hierarchy by themselves.
    """
    try:
        routing.router.prepare(progress.part(0, 0.9), most_paths)
    except (TooDense, MemoryError):
        log.info(
            tr(
                "Preparing this network would take too long or too much memory, so it is searched "
                "as it is. The results are the same."
            )
        )
        return False
    if on_disk:
        disk.keep(routing, log, progress.part(0.9, 1))
    return True


def prepare_for_trees(
    routing: Routing,
    starts: Sequence[Stop],
    ends: Sequence[Stop],
    log: Log,
    progress: Progress,
    max_cost: float = math.inf,
    passes: int = 1,
) -> bool:
    """Prepare the network if that speeds up a job that grows the trees between these stops
    `passes` times. Returns whether it tried."""
    router, quiet = routing.router, progress.quiet()
    line_graph = router.line_graph(quiet)
    if router.is_prepared:
        return False
    trees = passes * plan.matrix_trees(line_graph, starts, ends, max_cost, quiet)
    return _prepare_if_repaid(routing, trees, log, progress)


def prepare_for_routes(
    routing: Routing, trips: Sequence[Sequence[Stop]], count: float, log: Log, progress: Progress
) -> bool:
    """Prepare the network if that speeds up `count` best routes for trips like these. Returns
    whether it tried."""
    line_graph = routing.router.line_graph(progress.quiet())
    trees = 0 if line_graph.by_weight else count * plan.trip_trees(line_graph, trips)
    return _prepare_if_repaid(routing, trees, log, progress)


def _prepare_if_repaid(routing: Routing, trees: float, log: Log, progress: Progress) -> bool:
    """Prepare the network if that saves time on `trees` of searching, and give up after as long as
    those would take. Returns whether it tried."""
    line_graph = routing.router.line_graph(progress.quiet())
    if routing.router.is_prepared or not plan.repays(line_graph, trees):
        return False
    log.info(tr("Preparing the network first, as that is quicker for a job of this size."))
    prepare(routing, log, progress, plan.path_budget(line_graph, trees))
    return True


def plan_trips(
    routing: Routing,
    pairs: Pairs,
    first: Sequence[Pair],
    vias: Sequence[Stop],
    work: Work,
    log: Log,
    progress: Progress,
) -> Callable[[Stop], Routing]:
    """A function from a trip's end to the network on which that trip is quickest to search. The
    job is judged by its `first` trips, and the network is prepared if that repays."""
    trips = [[p.start.stop, *vias, p.end.stop] for p in first if p.start.stop and p.end.stop]
    if work == Work.OTHER or len(trips) < 2:
        return lambda end: routing
    router, best_only = routing.router, work == Work.ROUTE
    line_graph = router.line_graph(progress.quiet())

    @cache
    def searching(searcher: Searcher | None) -> Routing:
        return replace(routing, router=router.searching_with(searcher)) if searcher else routing

    if best_only and not vias and pairs.bounds is not None:
        nearest = searching(TowardsEnds(line_graph, pairs.bounds))
        return lambda end: nearest
    sharing, trees = plan.for_single_trips(line_graph, trips, pairs.total / len(first), best_only)
    _prepare_if_repaid(routing, trees, log, progress)
    if router.is_prepared:
        return lambda end: routing
    searcher_to = searchers(line_graph, sharing, trips, progress.quiet())
    return lambda end: searching(searcher_to(end))
