"""Making searches quicker: when asked to, or where a job would repay it. No answer changes."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from enum import Enum, auto
from functools import cache
from itertools import groupby
from typing import Callable

from ...algorithms.hierarchy.contraction import TooDense
from ...algorithms.hierarchy.prepared import PreparedGraph
from ...algorithms.many_to_many import effort
from ...algorithms.many_to_many.nearest import nearest_ends
from ...algorithms.many_to_many.shared_trees import FromOneStart, TowardsEnds
from ...algorithms.network.stops import Stop
from ...algorithms.progress import SILENT, Progress
from ...algorithms.turn_methods.searcher import Searcher
from ..i18n import tr
from ..log import Log
from ..reading.cache import disk
from ..reading.network.routing import Routing
from .pairing import Pair, Pairs

MOST_SHARED_ENDS = 20
"""A tree is kept for each."""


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
    The same roads with more barriers or bans borrow the hierarchy by themselves.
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


def prepare_if_repaid(routing: Routing, trees: float, log: Log, progress: Progress) -> bool:
    """Whether it tried. `trees` is the searching to be saved; it gives up after as long as that."""
    line_graph = routing.router.line_graph(progress.quiet())
    if routing.router.is_prepared or not effort.repays(line_graph, trees):
        return False
    log.info(tr("Preparing the network first, as that is quicker for a job of this size."))
    prepare(routing, log, progress, effort.path_budget(line_graph, trees))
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
    """The quickest way through many trips, judged by the `first` of them. Returns what to search
    for a trip to a given end."""
    trips = [(p.start.stop, p.end.stop) for p in first if p.start.stop and p.end.stop]
    if work == Work.OTHER or len(trips) < 2:
        return lambda end: routing
    router, scale = routing.router, pairs.total / len(first)
    line_graph = router.line_graph(progress.quiet())

    def searching(searcher: Searcher) -> Routing:
        return replace(routing, router=router.searching_with(searcher))

    @cache
    def towards(end: Stop) -> Routing:
        starts = [start for start, own in trips if own == end]
        bounds = nearest_ends(line_graph, starts, [end], progress.quiet()).bounds
        return routing if bounds is None else searching(TowardsEnds(line_graph, bounds))

    shares = work == Work.ROUTE and not vias
    if shares and pairs.bounds is not None:
        nearest = searching(TowardsEnds(line_graph, pairs.bounds))
        return lambda end: nearest
    if isinstance(line_graph, PreparedGraph) and (line_graph.by_cost or work == Work.ROUTE):
        return lambda end: routing

    # Trees take from the hierarchy only where they would span the whole graph.
    stops = [[start, *vias, end] for start, end in trips]
    each = effort.trip_trees(line_graph, stops, windows=work == Work.ROUTE)
    alone, by_start, by_end = scale * len(trips) * each, math.inf, math.inf
    if shares:
        by_start = scale * sum(1 for _ in groupby(start for start, _ in trips))
        ends = len({end for _, end in trips})
        by_end = ends if ends <= MOST_SHARED_ENDS else math.inf
    least = min(alone, by_start, by_end)
    prepare_if_repaid(routing, least, log, progress)
    if router.is_prepared or least == alone:
        return lambda end: routing
    if least == by_start:
        from_start = searching(FromOneStart(line_graph))
        return lambda end: from_start
    known = {end for _, end in trips}
    return lambda end: towards(end) if end in known else routing
