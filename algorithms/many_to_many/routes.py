"""The routes of many trips as one table, read off the trees."""

from __future__ import annotations

import numpy as np

from ..arrays import offsets_of
from ..progress import Progress
from ..queries.route_table import RouteTable
from .bundle import Bundle, Bundles
from .totals import COST, Totals


def trip_routes(bundles: Bundles, progress: Progress) -> tuple[np.ndarray, RouteTable]:
    """The cost and the route of each trip. With no route, the cost is infinite."""
    totals, parts = Totals(bundles, [COST]), []
    for bundle in bundles.each(progress):
        totals.add(bundle)
        parts.append((bundle.trip[bundle.counts], _traced(bundles, bundle)))
        apart = RouteTable.of(bundles.line_graph.turns, list(bundle.apart.values()))
        parts.append((np.array(list(bundle.apart), int), apart))
    return totals.of_trips[0], RouteTable.merged(bundles.trips, parts)


def _traced(bundles: Bundles, bundle: Bundle) -> RouteTable:
    """The paths that are their trips' routes, each with the part link before its first node."""
    forest, paths = bundle.forest, np.flatnonzero(bundle.counts)
    way_out, way_in = bundle.way_out[paths], bundle.way_in[paths]
    part = bundles.out.part[way_out]
    has_part = part >= 0
    offsets = offsets_of(forest.sums(np.ones(len(bundle.node), int))[paths] + has_part)
    arc, (enter, leave) = np.empty(offsets[-1], np.int32), np.zeros((2, offsets[-1]))
    first, last = offsets[:-1], offsets[1:] - 1
    arc[first[has_part]], enter[first[has_part]] = part[has_part], bundles.out.at[way_out[has_part]]
    leave[:] = 1
    leave[last] = bundles.into.at[way_in]

    arc_of, parent = bundles.line_graph.arc.take(bundle.node), forest.parents()
    entry = forest.leaf[paths]
    at, step = (first + has_part, 1) if bundles.towards else (last, -1)
    while len(entry):
        arc[at] = arc_of.take(entry)
        goes_on = entry >= forest.roots
        entry, at = parent.take(entry[goes_on]), at[goes_on] + step
    return RouteTable(offsets, arc, enter, leave)
