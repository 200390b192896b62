"""Using one graph's hierarchy for another with more barriers or bans (Strasser and Zeitz, 2021).

Those take edges away, so the old costs are still lower bounds. They can add a few as well: a
closure makes a dead end, at which a U-turn becomes legal. The two graphs are therefore compared
edge by edge, and nothing is assumed about why they differ.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..graph.digraph import Digraph
from ..turn_methods.line_graph import LineGraph
from ..turns.turns import Turns
from .prepared import PreparedGraph

MOST_NEW_EDGES = 300
"""The most edges that the other graph may lack, as each is looked at in every search."""


def reuse_hierarchy(line_graph: LineGraph, base: LineGraph) -> PreparedGraph | None:
    """The line graph with the hierarchy that was built for `base`; None if they differ too much."""
    ours, theirs = line_graph.turns, base.turns
    if not base.by_weight or ours.network is not theirs.network or ours.rounding != theirs.rounding:
        return None
    if all(map(np.array_equal, _arrays(line_graph.graph), _arrays(base.graph))):
        return PreparedGraph(line_graph, base.by_weight, base.by_cost)
    node = base.node[_their_states(ours, theirs)[line_graph.state]]
    if (node < 0).any():
        return None
    graph = line_graph.weighted
    new = _new_edges(graph, node, base.weighted)
    if len(new) > MOST_NEW_EDGES:
        return None
    edges = zip(graph.tails()[new].tolist(), graph.heads[new].tolist(), graph.weights[new].tolist())
    hierarchy = replace(base.by_weight, rank=base.by_weight.rank[node])
    return PreparedGraph(line_graph, hierarchy, None, list(edges))


def _arrays(graph: Digraph) -> tuple[np.ndarray, ...]:
    return graph.offsets, graph.heads, graph.weights


def _their_states(ours: Turns, theirs: Turns) -> np.ndarray:
    """For each of our states, the one that the other rules are in after the same arcs."""
    like = ours.arc.copy()
    found = set()
    states = [state for state in ours.automaton.moves if state < len(ours.network.tail)]
    for state in states:  # each further state joins the list once its own is known
        for arc, move in ours.automaton.moves.get(state, {}).items():
            if move.state != arc and move.state not in found:
                found.add(move.state)
                states.append(move.state)
                their_move = theirs.automaton.moves.get(like.item(state), {}).get(arc)
                like[move.state] = their_move.state if their_move else arc
    return like


def _new_edges(graph: Digraph, node: np.ndarray, other: Digraph) -> np.ndarray:
    """The edges for which the other graph, in which the nodes are `node`, has none as light."""
    tails = graph.tails()
    edges, heads = np.arange(len(tails)), node.take(graph.heads)
    # A match is most often at the same position among its tail's edges.
    starts, ends = other.offsets.take(node), other.offsets.take(node + 1)
    counts = (ends - starts).take(tails)
    new, tried = [], 0
    position = edges - graph.offsets.take(tails)
    while len(edges):
        left = counts > tried
        new.append(edges[~left])
        edges, counts, position = edges[left], counts[left], position[left]
        at = starts.take(tails.take(edges)) + (position + tried) % counts
        unlike = other.heads.take(at) != heads.take(edges)
        unlike |= other.weights.take(at) > graph.weights.take(edges)
        edges, counts, position, tried = edges[unlike], counts[unlike], position[unlike], tried + 1
    return np.concatenate([edges, *new])
