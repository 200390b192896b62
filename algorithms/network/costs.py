"""What each arc costs to drive."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property

import numpy as np

from ..arrays import equal_rows, least_per_group, mix, owners, run_starts
from .network import Network

_AS_GOOD_AS_INFINITE = 1e300
"""Files that cannot store infinity hold the largest number, and a sum of those overflows."""
_ROUNDING = 1e-9
"""Costs that differ by no more than this share are one number, added up in another order."""


class Strategy(IntEnum):
    SHORTEST = 0
    FASTEST = 1
    COST_FIELD = 2


class Local(IntEnum):
    """Why an arc takes no through traffic. 0 stands for an ordinary one."""

    SIGNED = 1
    PRIVATE = 2
    BEHIND = 3
    """It can be reached or left only by the others."""


@dataclass(frozen=True, eq=False)
class Costs:
    strategy: Strategy
    arc: np.ndarray
    """The cost of each arc in the strategy's unit; infinite where it is closed."""
    time_s: np.ndarray
    """The time that each arc takes."""
    no_through: np.ndarray | None = None
    """A mask of the links that are only for routes with a stop there."""
    local: np.ndarray | None = None
    """A `Local` for each arc, where the network tells. It then stands for `no_through`, and a
    router works out which streets lie behind the others."""
    is_scaled: bool = False
    """Some costs were multiplied, and so are no longer the arcs' times or lengths."""
    is_felt_time: bool = False
    """Whether a cost field holds seconds as drivers feel them. Turns then count as for the fastest
    route: their delays steer, and their costs are time."""

    @property
    def is_time(self) -> bool:
        return self.strategy == Strategy.FASTEST or self.is_felt_time

    @property
    def local_arcs(self) -> np.ndarray:
        """A mask of the arcs without through traffic."""
        if self.local is not None:
            return self.local > 0
        return (
            np.zeros(len(self.arc), bool) if self.no_through is None else self.no_through.repeat(2)
        )

    @cached_property
    def open(self) -> np.ndarray:
        return np.isfinite(self.arc)

    @cached_property
    def open_links(self) -> np.ndarray:
        return self.open[0::2] | self.open[1::2]

    def closing(self, arcs: np.ndarray) -> Costs:
        cost = self.arc.copy()
        cost[arcs] = np.inf
        return replace(self, arc=cost)


def arc_costs(
    network: Network,
    strategy: Strategy,
    allowed: np.ndarray,
    speed_m_s: np.ndarray,
    field_cost: np.ndarray | None = None,
) -> Costs:
    """Costs from values by feature: each is (n, 2), forward and backward.

    The pieces of a feature share its field cost by length, and so do the halves of a split line
    that both kept it. A negative one closes the arc.
    """
    feature, length_m = network.links.feature, network.length_m
    time_s = (length_m[:, None] / speed_m_s[feature]).ravel()
    allowed = allowed[feature]
    if field_cost is None:
        cost = time_s if strategy == Strategy.FASTEST else np.repeat(length_m, 2)
    else:
        share = line_shares(network, field_cost)
        allowed &= (field_cost[feature] >= 0) & (field_cost[feature] < _AS_GOOD_AS_INFINITE)
        cost = (np.where(allowed, field_cost[feature], 0) * share[:, None]).ravel()
    return Costs(strategy, np.where(allowed.ravel(), cost, np.inf), time_s)


def line_shares(network: Network, values: np.ndarray) -> np.ndarray:
    """Each link's part of its line, by length. The halves of a split line are one line if both have
    kept its `values`, which hold a row for each feature."""
    line, length_m = network.links.feature, network.length_m
    if network.edits is not None:
        line = equal_rows(network.edits.original, *np.nan_to_num(values, nan=-1).T)[line]
    weight = np.where(np.bincount(line, length_m)[line] > 0, length_m, 1.0)
    return weight / np.bincount(line, weight)[line]


def duplicate_arcs(network: Network, costs: Costs, named_links: np.ndarray) -> np.ndarray:
    """The open arcs that repeat another, no slower, in junctions, shape and cost.

    Shapes are equal if they are drawn vertex for vertex alike, repeats included. `named_links` are
    those in a turn rule, which may tell them apart.
    """
    shared = np.bincount(network.track)[network.track] > 1
    shared.reshape(-1, 2)[named_links] = False
    arcs = np.flatnonzero(shared & costs.open)
    shapes = network.links.take(arcs >> 1)
    owner = owners(shapes.counts)
    is_repeated = np.isin(mix(shapes.feature[owner], *shapes.xy.T), network.repeated)
    repeats = np.bincount(owner[is_repeated], minlength=len(arcs))
    shape = equal_rows(network.track[arcs], repeats, costs.local_arcs[arcs])
    order = np.lexsort((costs.arc[arcs], shape))
    cost = costs.arc[arcs[order]]
    differs = run_starts(shape[order])
    differs[1:] |= np.diff(cost) > _ROUNDING * cost[1:]
    same = np.empty(len(arcs), np.int64)
    same[order] = np.cumsum(differs)
    return np.delete(arcs, least_per_group(same, costs.time_s[arcs]))
