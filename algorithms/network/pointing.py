"""The roads that a user means by pointing: those between two places, and the other carriageway."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import least_per_group
from ..graph.digraph import Digraph
from ..graph.dijkstra import grow
from ..progress import SILENT
from .ground import in_metres, least_scales
from .network import Network
from .stops import ON_JUNCTION_M, Stop

_MARGIN_M = 300.0
_MOST_LINKS = 100_000
"""The most links that are searched, since the mouse waits for the answer."""
_STEP_M = 10.0
_WIDEST_M, _WIDEST_UNNAMED_M = 45.0, 25.0
"""How far apart two carriageways may be. Without a name to go by, they must be closer."""
_IN_LINE = 0.9
"""The least cosine between two roads that run side by side."""


class ArcPart(NamedTuple):
    """An arc between two fractions of its length."""

    arc: int
    enter: float = 0.0
    leave: float = 1.0


def pieces_between(network: Network, usable: np.ndarray, start: Stop, end: Stop) -> list[ArcPart]:
    """The shortest way by the `usable` arcs (a mask), whatever the turn rules. It is empty if there
    is none nearby."""
    leaving, arriving = ({arc: at for arc, at in s.arcs if usable[arc]} for s in (start, end))
    for arc in leaving.keys() & arriving.keys():
        if leaving[arc] <= arriving[arc]:
            return [ArcPart(arc, leaving[arc], arriving[arc])] * (leaving[arc] < arriving[arc])
    links = _links_around(network, np.array([start.xy, end.xy]))
    if len(links) > _MOST_LINKS:
        return []
    arcs = (2 * links[:, None] + np.arange(2)).ravel()
    arcs = arcs[usable[arcs]]
    # A stop inside a link is a junction of its own, reached by parts of that link.
    count = network.junction_count
    source, target = (count + i if s.arcs else s.junction for i, s in enumerate((start, end)))
    parts = [ArcPart(arc, at) for arc, at in leaving.items()]
    parts += [ArcPart(arc, 0.0, at) for arc, at in arriving.items()]
    rows = np.concatenate(
        [np.column_stack([arcs, 0 * arcs, 0 * arcs + 1]), np.reshape(parts, (-1, 3))]
    )
    arc, enter, leave = rows[:, 0].astype(int), rows[:, 1], rows[:, 2]
    tail = np.where(enter > 0, source, network.tail[arc])
    head = np.where(leave < 1, target, network.head[arc])
    nodes = np.unique(np.concatenate([tail, head, [source, target]]))
    tail, head = nodes.searchsorted(tail), nodes.searchsorted(head)
    length_m = network.length_m[arc >> 1] * (leave - enter) + ON_JUNCTION_M
    order = np.lexsort((length_m, tail))
    graph = Digraph.of(len(nodes), tail[order], head[order], length_m[order])
    tree = grow(graph, int(nodes.searchsorted(source)), SILENT)
    path = tree.path_to_root(int(nodes.searchsorted(target)))[::-1]
    taken = (
        order[graph.edges(a)][graph.heads[graph.edges(a)] == b][0] for a, b in zip(path, path[1:])
    )
    return [ArcPart(int(arc[row]), float(enter[row]), float(leave[row])) for row in taken]


def _links_around(network: Network, xy: np.ndarray) -> np.ndarray:
    reach_m = max(float(network.ground.between(xy[:1], xy[1:])[0]), _MARGIN_M)
    index, scale = network.links.index, least_scales(network.ground.frames(xy))
    found = [
        index.within(at, scale, np.full(2, reach_m))[1] for at in network.links.wrap.copies(xy)
    ]
    return np.unique(np.concatenate(found))


def opposite_pieces(
    network: Network,
    one_way: np.ndarray,
    pieces: Sequence[ArcPart],
    names_of: Callable[[np.ndarray], Sequence[str | None]],
) -> list[ArcPart]:
    """The other carriageway beside these pieces, in their order: the nearest one-way road of the
    same name that runs the other way. `one_way` is a mask of the arcs that may be a carriageway,
    and `names_of` gives the names of links. A piece of no length stands for one place."""
    arc, at = _samples(network, one_way, pieces)
    if not len(arc):
        return []
    half = 0.5 / np.maximum(network.length_m[arc >> 1], 1.0)
    ends = network.shapes(arc, np.maximum(at - half, 0), np.minimum(at + half, 1))
    behind, ahead = ends.xy[ends.end_vertices.T]
    xy, lines = (behind + ahead) / 2, network.links
    frames = network.ground.frames(xy)
    near = lines.near(xy, frames, _WIDEST_M)
    is_carriageway = one_way.reshape(-1, 2).any(axis=1)
    near = near.take(is_carriageway[near.line] & ~np.isin(near.line, [p.arc >> 1 for p in pieces]))
    near = near.take(least_per_group(_pairs(near.point, near.line), near.distance_m))
    other = 2 * near.line + one_way[2 * near.line + 1]

    frames, step = frames[near.point], lines.xy[near.vertex + 1] - lines.xy[near.vertex]
    own = _unit(in_metres(frames, (ahead - behind)[near.point]))
    theirs = _unit(in_metres(frames, np.where(other[:, None] & 1, -step, step)))
    across = in_metres(frames, lines.xy[near.vertex] + near.share[:, None] * step - xy[near.point])
    cosine, side = (own * theirs).sum(axis=1), own[:, 0] * across[:, 1] - own[:, 1] * across[:, 0]
    name, other_name = (
        np.array([name or "" for name in names_of(links)], object)
        for links in (arc[near.point] >> 1, near.line)
    )
    is_beside = (name == other_name) & (np.abs(cosine) >= _IN_LINE)
    is_beside &= np.abs(side) >= np.maximum(_IN_LINE * near.distance_m, ON_JUNCTION_M)
    is_beside &= (name != "") | (near.distance_m <= _WIDEST_UNNAMED_M)
    # On each side only the nearest counts: a service road has the main road in between.
    rows = np.flatnonzero(is_beside)
    rows = rows[least_per_group(_pairs(near.point[rows], side[rows] > 0), near.distance_m[rows])]
    rows = rows[cosine[rows] < 0]
    rows = rows[least_per_group(near.point[rows], near.distance_m[rows])]

    share = network.place_m(near.vertex[rows], near.share[rows]) / network.length_m[near.line[rows]]
    return _spans(network, other[rows], np.where(other[rows] & 1, 1 - share, share))


def _samples(
    network: Network, one_way: np.ndarray, pieces: Sequence[ArcPart]
) -> tuple[np.ndarray, np.ndarray]:
    """Places along those pieces that are carriageways: the arc that is driven, and how far on."""
    arcs, shares = [], []
    for arc, enter, leave in pieces:
        if one_way[arc] or one_way[arc ^ 1]:
            count = 1 + int((leave - enter) * network.length_m[arc >> 1] / _STEP_M)
            at = enter + (leave - enter) * (np.arange(count) + 0.5) / count
            arcs += [arc if one_way[arc] else arc ^ 1] * count
            shares += (at if one_way[arc] else 1 - at).tolist()
    return np.array(arcs, int), np.array(shares)


def _spans(network: Network, arcs: np.ndarray, at: np.ndarray) -> list[ArcPart]:
    """A piece for each arc that covers its places, and the step around them."""
    spans = []
    for arc in dict.fromkeys(arcs.tolist()):
        own, step = at[arcs == arc], _STEP_M / network.length_m[arc >> 1]
        enter, leave = float(own.min()), float(own.max())
        enter = 0.0 if enter < step else enter - step / 2
        spans.append(ArcPart(arc, enter, 1.0 if leave > 1 - step else leave + step / 2))
    return spans


def _pairs(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """A number for each pair, rising with the first."""
    return (first.astype(np.int64) << 32) + second


def _unit(steps: np.ndarray) -> np.ndarray:
    return steps / np.maximum(np.hypot(*steps.T), 1e-300)[:, None]
