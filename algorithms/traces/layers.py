"""The most likely way past a run of anchors, by one Dijkstra search over a graph in layers.

The method is that of Eisner, Funke, Herbst, Spillner and Storandt, *Algorithms for matching and
predicting trajectories* (2011). What it weighs, a point's distance against a route's length, is
the model of Newson and Krumm, *Hidden Markov map matching through noise and sparseness* (2009).

Each anchor has four kinds of node:

- CANDIDATE: a place near it on a node of the line graph. Entering one costs its distance.
- ROAD: a copy of the line graph around the step to the next anchor, each node standing for the end
  of its arc. Only legal turns are edges, so every route is legal. An edge from a copy straight
  into the next passes over an anchor as a stray.
- OFF: off the road, just before the anchor. A way through it breaks the trace, at a price.
- FRESH: the same before the first part of a spell, which starts for nothing.

All weights are in metres of driving.
"""

from __future__ import annotations

from collections.abc import Iterator
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ..arrays import members, offsets_of, owners, ranges, run_starts
from ..graph.digraph import Digraph
from ..graph.dijkstra import search
from ..network.ground import least_scales
from ..progress import Progress
from ..turn_methods.line_graph import LineGraph
from .anchors import Anchors

REACH = 5.0
"""How far a point may be from its road, in units of the accuracy."""
_BREAK = 20.0
_TURN_ROUND = 15.0
_LEGAL_UTURN = 4.0
"""The prices of a break and of turning round, in the same units."""
_OFF_ROAD, _OFF_ROAD_IN_SILENCE = 2.0, 1.25
"""What a metre costs that no route explains. Where points are missing, only a nearly straight
route is more than a guess."""
_LOST_AT = 4.0
"""A point on no route costs as much as one this far from its road, in units of the accuracy."""
_TRUST, _TRUST_BY_STEP = 1.0, 0.15
"""The detour that is as unlikely as a point at 1.4 times the accuracy: so many times the accuracy,
and such a share of the steps beside the point. Routes between sparse points wind more."""
_BULGE = 0.9
"""The radius of the roads around a step, as a share of its length, besides the reach."""
_MOST_STRAYS = 3
"""In a row, between two points on one arc."""

_Edges = tuple[np.ndarray, np.ndarray, np.ndarray]


class NodeKind(IntEnum):
    FRESH = 0
    OFF = 1
    CANDIDATE = 2
    ROAD = 3


class LayerPath(NamedTuple):
    """Nodes of the graph in layers, as columns."""

    kind: np.ndarray
    anchor: np.ndarray
    node: np.ndarray
    """The line graph's node, or -1."""
    at_m: np.ndarray
    """How far along its arc a candidate lies."""

    def take(self, rows: np.ndarray | slice) -> LayerPath:
        return LayerPath(*(column[rows] for column in self))

    @classmethod
    def fresh(cls, anchor: int) -> LayerPath:
        return cls(np.array([NodeKind.FRESH]), np.array([anchor]), np.array([-1]), np.zeros(1))


class Roadmap:
    """What matching needs of a line graph, whatever the traces."""

    def __init__(self, graph: LineGraph, accuracy_m: float) -> None:
        self.graph, self.accuracy_m = graph, accuracy_m
        self.network = network = graph.turns.network
        link = graph.arc >> 1
        self.length_m = network.length_m[link]
        """The length of each node's arc."""
        self._by_link = np.argsort(link, kind="stable")
        self._link_offsets = offsets_of(np.bincount(link, minlength=network.link_count))

    def nodes_of(self, links: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """All nodes on these links: each one's position in `links`, and the node."""
        owner, at = members(self._link_offsets, links)
        return owner, self._by_link[at]

    def turns_from(self, nodes: np.ndarray) -> _Edges:
        """Each legal turn: its position in `nodes`, the node that it leads to, and its price."""
        owner, edges = members(self.graph.graph.offsets, nodes)
        onto, arc, track = self.graph.graph.heads[edges], self.graph.arc, self.network.track
        turns_round = track[arc[nodes] ^ 1][owner] == track[arc[onto]]
        return owner, onto, turns_round * (_LEGAL_UTURN * self.accuracy_m)

    def radius_m(self, step_m: np.ndarray) -> np.ndarray:
        """How far from the middle of a step its roads are taken."""
        return _BULGE * step_m + REACH * self.accuracy_m


class Layers:
    """The graph for the anchors from `first` up to `stop`. Within it, anchors count from 0."""

    def __init__(self, roadmap: Roadmap, anchors: Anchors, first: int, stop: int) -> None:
        self._map, self._first, self._count = roadmap, first, stop - first
        self._xy, self._frames = anchors.xy[first:stop], anchors.frames[first:stop]
        self._ends_spell = np.append(anchors.ends_spell[first : stop - 1], True)
        self._step_m = step_m = np.where(self._ends_spell, 0, anchors.step_m[first:stop])
        self._is_silent = anchors.is_silent[first:stop]
        before_m = np.roll(step_m, 1)
        self._trust_m = _TRUST * roadmap.accuracy_m + _TRUST_BY_STEP * (before_m + step_m) / 2
        self._lost_m = self._trust_m * _unlikeliness(np.array(_LOST_AT))
        self._shorter_step_m = np.minimum(before_m, step_m)
        self._stray_m = self._lost_m + _OFF_ROAD * self._shorter_step_m
        self._find_candidates()
        self._find_roads()
        # Nodes are numbered by kind. FRESH has one more, which is the goal.
        self._sizes = [self._count + 1, self._count, len(self._node), len(self._road_keys)]
        self._off, self._candidate, self._road, self._size = np.cumsum(self._sizes).tolist()

    def best_way(self, start: LayerPath, progress: Progress) -> LayerPath:
        """The cheapest way from a node of the first anchor, up to the FRESH after the last."""
        edges = [*self._breaks(), *self._along_arcs(), *self._turning_round(), *self._by_road()]
        tails, heads, weights = map(np.concatenate, zip(*edges))
        order = np.argsort(tails, kind="stable")
        graph = Digraph.of(self._size, tails[order], heads[order], weights[order])
        road_anchor, road_node = np.divmod(self._road_keys, len(self._map.length_m))
        hubs, counts = np.arange(self._count + 1), self._sizes
        nodes = LayerPath(
            np.repeat(list(NodeKind), counts),
            np.concatenate([hubs, hubs[:-1], self._anchor, road_anchor]) + self._first,
            np.concatenate([np.full(self._candidate, -1), self._node, road_node]),
            np.concatenate([np.zeros(self._candidate), self._at_m, np.zeros(counts[-1])]),
        )
        alike = np.flatnonzero(np.logical_and.reduce([a == b for a, b in zip(nodes[:3], start)]))
        tree = search(graph, int(alike[np.abs(nodes.at_m[alike] - start.at_m).argmin()]), progress)
        return nodes.take(np.array(tree.path_to_root(self._count)[::-1]))

    def _key(self, anchor: np.ndarray, node: np.ndarray) -> np.ndarray:
        return anchor * len(self._map.length_m) + node

    def _find_candidates(self) -> None:
        """A candidate wherever a link comes nearest to an anchor: a hairpin does so twice."""
        network, accuracy_m = self._map.network, self._map.accuracy_m
        near = network.links.near(self._xy, self._frames, REACH * accuracy_m)
        near = near.take(np.argsort(near.point * len(network.along_m) + near.vertex))
        follows = ~run_starts(near.point, near.vertex - np.arange(len(near.vertex)))
        falls = near.distance_m < np.roll(near.distance_m, 1)
        near = near.take((falls | ~follows) & ~np.roll(falls & follows, -1))
        drawn_m = network.place_m(near.vertex, near.share)

        place, node = self._map.nodes_of(near.line)
        keys = self._key(near.point[place], node)
        order = np.argsort(keys, kind="stable")
        self._keys, self._place, self._node = keys[order], place[order], node[order]
        self._anchor, drawn_m = near.point[self._place], drawn_m[self._place]
        self._backwards = self._map.graph.arc[self._node] & 1
        length_m = self._map.length_m[self._node]
        self._at_m = np.clip(np.where(self._backwards, length_m - drawn_m, drawn_m), 0, length_m)
        misfit = _unlikeliness(near.distance_m[self._place] / accuracy_m)
        self._misfit_m = self._trust_m[self._anchor] * misfit

    def _find_roads(self) -> None:
        links, steps = self._map.network.links, np.flatnonzero(~self._ends_spell)
        middle = self._xy[steps] + links.wrap.shortest(self._xy[steps + 1] - self._xy[steps]) / 2
        scales, radius_m = (
            least_scales(self._frames[steps]),
            self._map.radius_m(self._step_m[steps]),
        )
        found = [links.index.within(xy, scales, radius_m) for xy in links.wrap.copies(middle)]
        step, link = map(np.concatenate, zip(*found))
        owner, node = self._map.nodes_of(link)
        keys = np.sort(self._key(steps[step[owner]], node))
        self._road_keys = keys[run_starts(keys)]

    def _breaks(self) -> Iterator[_Edges]:
        anchors, candidates = np.arange(self._count), self._candidate + np.arange(len(self._node))
        next_off = np.where(self._ends_spell, 0, self._off) + anchors + 1
        off_road_m = np.where(self._is_silent, _OFF_ROAD_IN_SILENCE, _OFF_ROAD) * self._step_m
        yield anchors, anchors + 1, self._lost_m + off_road_m
        yield self._off + anchors, next_off, self._lost_m + off_road_m
        yield self._anchor, candidates, self._misfit_m
        yield self._off + self._anchor, candidates, self._misfit_m + _BREAK * self._map.accuracy_m
        yield candidates, next_off[self._anchor], off_road_m[self._anchor]

    def _along_arcs(self) -> Iterator[_Edges]:
        """From a candidate to a later one on its arc. Noise may put that a little way back."""
        spell, strays_m = np.cumsum(self._ends_spell) - self._ends_spell, np.cumsum(self._stray_m)
        for ahead in range(1, _MOST_STRAYS + 2):
            tail, head = _pairs(self._key(self._anchor + ahead, self._node), self._keys)
            in_spell = spell[self._anchor[tail]] == spell[self._anchor[head]]
            tail, head = tail[in_spell], head[in_spell]
            before, after = self._anchor[tail], self._anchor[head]
            moved_m = self._at_m[head] - self._at_m[tail]
            back = _OFF_ROAD + self._lost_m[after] / (1.5 * self._map.accuracy_m)
            weights = np.maximum(moved_m, -moved_m * back) + self._misfit_m[head]
            weights += strays_m[after - 1] - strays_m[before]
            yield self._candidate + tail, self._candidate + head, weights

    def _turning_round(self) -> Iterator[_Edges]:
        """From a candidate to the same place in the other direction, which is a break too. Not
        just after a junction, where that would only be a way round a banned turn."""
        sides, accuracy_m = 2 * self._place + self._backwards, self._map.accuracy_m
        order, inside = np.argsort(sides), np.flatnonzero(self._at_m > accuracy_m)
        tail, head = _pairs(sides[inside] ^ 1, sides[order])
        tail, head = inside[tail], order[head]
        weights = _TURN_ROUND * accuracy_m + self._shorter_step_m[self._anchor[tail]] / 2
        yield self._candidate + tail, self._candidate + head, weights

    def _by_road(self) -> Iterator[_Edges]:
        keys, length_m = self._road_keys, self._map.length_m
        own, road = _found(self._keys, keys)
        yield self._candidate + own, self._road + road, (length_m[self._node] - self._at_m)[own]

        anchor, node = np.divmod(keys, len(length_m))
        tail, head = _found(self._key(anchor + 1, node), keys)
        yield self._road + tail, self._road + head, self._stray_m[anchor[head]]

        owner, onto, turn_m = self._map.turns_from(node)
        turn, head = _found(self._key(anchor[owner], onto), keys)
        tail, onto, turn_m = self._road + owner[turn], onto[turn], turn_m[turn]
        yield tail, self._road + head, turn_m + length_m[onto]

        # The candidates of the next anchor that lie on each road node.
        road, own = _pairs(self._key(anchor + 1, node), self._keys)
        turn, at = members(offsets_of(np.bincount(road, minlength=len(keys))), head)
        weights = turn_m[turn] + (self._at_m + self._misfit_m)[own[at]]
        yield tail[turn], self._candidate + own[at], weights


def _unlikeliness(errors: np.ndarray) -> np.ndarray:
    """Minus the log of an error's likelihood: normal up to twice the accuracy, then with the long
    tail that reflections between buildings give."""
    return np.where(errors < 2, errors**2 / 2, 2 * errors - 2)


def _found(wanted: np.ndarray, keys: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Which of the wanted are among the sorted, distinct keys, and where."""
    at = keys.searchsorted(wanted)
    rows = np.flatnonzero(np.append(keys, -1)[at] == wanted)
    return rows, at[rows]


def _pairs(wanted: np.ndarray, keys: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The same for sorted keys that may repeat: every pair of positions with equal values."""
    rows, first = _found(wanted, keys)
    counts = keys.searchsorted(wanted[rows], "right") - first
    return rows[owners(counts)], ranges(first, counts)
