"""Ordinary streets that lie behind links without through traffic.

A route may use such links only in one unbroken run at a stop. To reach an ordinary street behind
them it would have to drive through, so that street must count as one of them.
"""

from __future__ import annotations

import numpy as np

from ....algorithms.arrays import least_per_group
from ....algorithms.graph.components import strong_components
from ....algorithms.graph.digraph import Digraph
from .network import BACKWARD, FORWARD, Links


def enclosed(links: Links, no_through: np.ndarray) -> np.ndarray:
    found = np.zeros(len(links), bool)
    if no_through.any():
        ends = np.unique(links.nodes, return_inverse=True)[1].reshape(-1, 2)
        found = _behind(ends, links.direction, no_through)
        if (links.usual_direction != links.direction).any():
            found |= _behind(ends, links.usual_direction, no_through)
    return found


def _behind(ends: np.ndarray, direction: np.ndarray, no_through: np.ndarray) -> np.ndarray:
    """In each part of the network, what is not in its largest piece of ordinary streets."""
    part, piece = _parts(ends, direction), _parts(ends, np.where(no_through, 0, direction))
    largest = piece[least_per_group(part, -np.bincount(piece)[piece])]
    is_main = (piece == largest[part])[ends].all(axis=1)
    return (part[ends[:, 0]] == part[ends[:, 1]]) & (direction > 0) & ~is_main & ~no_through


def _parts(ends: np.ndarray, direction: np.ndarray) -> np.ndarray:
    arcs = np.concatenate([ends[direction & FORWARD > 0], ends[direction & BACKWARD > 0, ::-1]])
    tails, heads = arcs[np.argsort(arcs[:, 0], kind="stable")].T
    return strong_components(Digraph.of(int(ends.max()) + 1, tails, heads, np.ones(len(arcs))))
