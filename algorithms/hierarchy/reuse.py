"""Using one graph's hierarchy for another with changes (Strasser and Zeitz, 2021).

Most take edges away or make them dearer, so the old costs are still lower bounds. Some add a few: a
new road does, and so does a closure that makes a dead end, at which a U-turn becomes legal. The two
graphs are therefore compared edge by edge, and nothing is assumed about why they differ. A node
that the other graph lacks joins its hierarchy with no edges.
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


def reuse_hierarchy(
    line_graph: LineGraph, base: LineGraph, their_arc: np.ndarray | None = None
) -> PreparedGraph | None:
    """The line graph with the hierarchy that was built for `base`; None if they differ too much.
    On another network, `their_arc` has the arc of the base that each arc stands for, or -1."""
    ours, theirs = line_graph.turns, base.turns
    if not base.by_weight or ours.rounding != theirs.rounding:
        return None
    if their_arc is None:
        if ours.network is not theirs.network:
            return None
        their_arc = np.arange(len(ours.network.tail))
    if all(map(np.array_equal, _arrays(line_graph.graph), _arrays(base.graph))):
        return PreparedGraph(line_graph, base.by_weight, base.by_cost)
    node = np.append(base.node, -1)[_their_states(ours, theirs, their_arc)[line_graph.state]]
    lacking = np.flatnonzero(node < 0)
    if len(lacking) > MOST_NEW_EDGES:
        return None
    node[lacking] = len(base.graph) + np.arange(len(lacking))
    graph, other = line_graph.weighted, base.weighted
    other = replace(other, offsets=np.pad(other.offsets, (0, len(lacking)), "edge"))
    new = _new_edges(graph, node, other)
    if len(new) > MOST_NEW_EDGES:
        return None
    edges = zip(graph.tails()[new].tolist(), graph.heads[new].tolist(), graph.weights[new].tolist())
    hierarchy = base.by_weight.with_nodes(len(lacking))
    hierarchy = replace(hierarchy, rank=hierarchy.rank[node])
    return PreparedGraph(line_graph, hierarchy, None, list(edges))


def _arrays(graph: Digraph) -> tuple[np.ndarray, ...]:
    return graph.offsets, graph.heads, graph.weights


def _their_states(ours: Turns, theirs: Turns, their_arc: np.ndarray) -> np.ndarray:
    """For each of our states, the one that the other rules are in after the same arcs, or -1."""
    like = their_arc[ours.arc]
    found = set()
    states = [state for state in ours.automaton.moves if state < len(ours.network.tail)]
    for state in states:  # each further state joins the list once its own is known
        for arc, move in ours.automaton.moves.get(state, {}).items():
            if move.state != arc and move.state not in found:
                found.add(move.state)
                states.append(move.state)
                their_move = theirs.automaton.moves.get(like.item(state), {}).get(
                    their_arc.item(arc)
                )
                like[move.state] = their_move.state if their_move else their_arc[arc]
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
