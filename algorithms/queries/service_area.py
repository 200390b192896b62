"""The links and part links within a cost of a stop."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import least_per_group, members
from ..network.stops import Stop
from ..progress import SILENT, Progress
from ..turn_methods.line_graph import LineGraph
from .reach import Reach, reach_within
from .stop_ways import ways_in, ways_out


class Area(NamedTuple):
    """Pieces of arcs that do not overlap, each leading away from the stop."""

    arc: np.ndarray
    enter: np.ndarray
    leave: np.ndarray
    cost_from: np.ndarray
    cost_to: np.ndarray

    def take(self, rows: np.ndarray) -> Area:
        """The pieces that an index or a mask picks."""
        return Area(*(column[rows] for column in self))


def service_area(
    line_graph: LineGraph,
    stop: Stop,
    max_cost: float,
    towards: bool = False,
    progress: Progress = SILENT,
) -> Area:
    """The pieces of arcs within `max_cost` of the stop. With `towards`, the places from which the
    stop is reached; they are driven inwards."""
    turns = line_graph.turns
    reach = reach_within(line_graph, stop, max_cost * (1 + 1e-9), progress, towards)
    ways = (ways_in if towards else ways_out)(turns, stop)
    away = turns.arc[[way.state for way in ways]] ^ towards
    arcs, entry = _entries(line_graph, reach, towards, away if stop.junction >= 0 else away[:0])

    # A span is a link, or one side of the stop on its link. It can be entered at both ends.
    stop_at = {arc >> 1: at for arc, at in stop.arcs if not arc & 1}
    cut = np.array(list(stop_at), int)
    link = np.concatenate([np.union1d(arcs >> 1, cut), cut])
    whole = len(link) - len(cut)
    low, high = np.zeros(len(link)), np.ones(len(link))
    entered = np.full((len(link), 2), np.inf)
    entered[link[:whole].searchsorted(arcs >> 1), arcs & 1] = entry
    before = link[:whole].searchsorted(cut)
    high[before] = low[whole:] = list(stop_at.values())
    entered[whole:, 1] = entered[before, 1]
    both = 2 * link[:, None] + np.arange(2)
    rate = turns.costs.arc[both ^ towards]
    # On a side of the street that does not serve the stop, the way comes round and past it.
    passing = entered + rate * (high - low)[:, None]
    entered[whole:, 0] = np.where(np.isin(2 * cut, away), 0, passing[before, 0])
    entered[before, 1] = np.where(np.isin(2 * cut + 1, away), 0, passing[whole:, 1])

    entered[np.isinf(rate) | (entered > max_cost * (1 + 1e-9))] = np.inf
    rate[np.isinf(rate)] = 0
    share = _shares(entered, rate, high - low, max_cost)
    keep = share > 1e-12
    enter, share, entered = np.column_stack([low, 1 - high])[keep], share[keep], entered[keep]
    cost_to = np.minimum(entered + rate[keep] * share, max_cost)
    return Area(both[keep], enter, np.minimum(enter + share, 1), entered, cost_to)


def _entries(
    line_graph: LineGraph, reach: Reach, towards: bool, first: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Arcs that lead away from the stop, and the least cost at their tails. The `first`
    ones begin at the stop."""
    turns, graph = line_graph.turns, line_graph.graph
    reached = np.flatnonzero(reach.cost[:-1] < np.inf)
    cost, nodes = reach.cost[reached], reach.window.whole(reached)
    if towards:
        # Whoever starts on a link is not yet part of the way through any rule.
        fresh = line_graph.state[nodes] == line_graph.arc[nodes]
        return line_graph.arc[nodes[fresh]] ^ 1, cost[fresh]
    origin, edge = members(graph.offsets, nodes)
    arcs = line_graph.arc[graph.heads[edge]]
    entry = cost[origin] + (graph.weights[edge] - turns.costs.arc[arcs])
    arcs, entry = np.append(arcs, first), np.append(entry, np.zeros(len(first)))
    cheapest = least_per_group(arcs, entry)
    return arcs[cheapest], entry[cheapest]


def _shares(entered: np.ndarray, rate: np.ndarray, span: np.ndarray, max_cost: float) -> np.ndarray:
    """How far each span is reached from each end: until the cost is spent, or until the way from
    the other end is cheaper."""
    with np.errstate(divide="ignore", invalid="ignore"):
        meeting = (entered[:, 1] + rate[:, 1] * span - entered[:, 0]) / rate.sum(axis=1)
        affordable = np.where(rate > 0, (max_cost - entered) / rate, np.inf)
    meeting = np.clip(np.nan_to_num(meeting, nan=np.inf), 0, span)
    share = np.minimum(np.column_stack([meeting, span - meeting]), affordable)
    return np.where(np.isinf(entered), 0, share)
