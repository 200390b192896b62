"""Strongly connected components: by SciPy where it is present, else by Kosaraju's method."""

from __future__ import annotations

import numpy as np

from . import compiled
from .digraph import Digraph


def strong_components(graph: Digraph) -> np.ndarray:
    """A label for each node, shared by those that can all reach each other. Weights are ignored."""
    if compiled.AVAILABLE:
        return compiled.strong_components(graph.offsets, graph.heads)
    return _kosaraju(graph)


def _kosaraju(graph: Digraph) -> np.ndarray:
    offsets, heads, _ = graph.views
    next_edge = graph.offsets[:-1].tolist()
    seen, finished = bytearray(len(graph)), []
    for root in range(len(graph)):
        stack = [] if seen[root] else [root]
        while stack:
            node = stack[-1]
            seen[node] = True
            if next_edge[node] == offsets[node + 1]:
                finished.append(stack.pop())
                continue
            if not seen[heads[next_edge[node]]]:
                stack.append(heads[next_edge[node]])
            next_edge[node] += 1

    offsets, heads, _ = graph.reversed().views
    part = [-1] * len(graph)
    for root in reversed(finished):
        stack = [root]
        while stack:
            node = stack.pop()
            if part[node] < 0:
                part[node] = root
                stack += heads[offsets[node] : offsets[node + 1]]
    return np.array(part)
