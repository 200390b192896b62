"""Ordinary streets that lie behind links without through traffic.

A route may use such links only in one unbroken run at a stop. To reach an ordinary street behind
them it would have to drive through, so that street must count as one of them.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import least_per_group
from ..graph.components import strong_components
from ..graph.digraph import Digraph
from .costs import Costs, Local


def with_streets_behind(tail: np.ndarray, costs: Costs) -> Costs:
    """The costs with `Local.BEHIND` marked anew, for the arcs that are open now. No closure makes
    a private road the way to a street that did not lie behind it before."""
    if costs.local is None:
        return costs
    was_behind, is_private = costs.local == Local.BEHIND, costs.local == Local.PRIVATE
    is_local = (costs.local > 0) & ~was_behind
    behind = np.repeat(enclosed(tail, costs.open, is_local), 2)
    if is_private.any() and (behind & ~was_behind).any():
        behind &= was_behind | np.repeat(enclosed(tail, costs.open & ~is_private, is_local), 2)
    local = np.where(is_local, costs.local, np.where(behind, Local.BEHIND, 0))
    return replace(costs, local=local.astype(np.uint8))


def enclosed(tail: np.ndarray, is_open: np.ndarray, is_local: np.ndarray) -> np.ndarray:
    """A mask of the links that have an ordinary arc but lie outside the largest piece of such arcs
    in their part of the network. The arguments go by arc."""
    is_ordinary = is_open & ~is_local
    if (is_ordinary == is_open).all():
        return np.zeros(len(tail) // 2, bool)
    ends = tail.reshape(-1, 2)
    part, piece = parts(tail, is_open), parts(tail, is_ordinary)
    largest = piece[least_per_group(part, -np.bincount(piece)[piece])]
    is_main = (piece == largest[part])[ends].all(axis=1)
    return (
        (part[ends[:, 0]] == part[ends[:, 1]]) & ~is_main & is_ordinary.reshape(-1, 2).any(axis=1)
    )


def parts(tail: np.ndarray, is_open: np.ndarray) -> np.ndarray:
    """A label for each junction, shared by those that can all reach each other by the open arcs."""
    arcs = np.flatnonzero(is_open)
    arcs = arcs[np.argsort(tail[arcs], kind="stable")]
    size = int(tail.max()) + 1
    return strong_components(Digraph.of(size, tail[arcs], tail[arcs ^ 1], np.ones(len(arcs))))
