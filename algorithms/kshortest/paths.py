"""What the three ranking methods have in common."""

from __future__ import annotations

from typing import Callable, NamedTuple

import numpy as np

from ..arrays import members
from ..graph.digraph import Digraph


class Path(NamedTuple):
    """A path of a trip's graph with no needless loop. Its nodes are made only if asked for."""

    cost: float
    """The path's cost, with the surcharges."""
    node_count: int
    nodes: Callable[[], np.ndarray]
    certain: bool = True
    """Whether every cheaper route is known to have come before it."""

    @classmethod
    def of(cls, cost: float, nodes: np.ndarray, certain: bool = True) -> Path:
        return cls(cost, len(nodes), lambda: nodes, certain)


class Sidetracks(NamedTuple):
    """The edges that leave a path, the most promising first."""

    bound: np.ndarray
    """The path up to the edge, the edge, and the tree from there: no route that way costs less."""
    position: np.ndarray
    edge: np.ndarray


def sidetracks(
    graph: Digraph, nodes: np.ndarray, along: np.ndarray, to_target: np.ndarray
) -> Sidetracks:
    """The edges that leave a path. `along` is the cost at each of the nodes. Ties go to the later
    position."""
    position, edge = members(graph.offsets, nodes[:-1])
    heads = graph.heads[edge]
    bound = along[position] + graph.weights[edge] + to_target[heads]
    order = np.flatnonzero((heads != nodes[position + 1]) & (bound < np.inf))[::-1]
    order = order[np.argsort(bound[order], kind="stable")]
    return Sidetracks(bound[order], position[order].astype(np.int32), edge[order].astype(np.int32))
