"""From the line that was drawn for a route back to its arcs."""

from __future__ import annotations

import numpy as np

from ..network.stops import Stop, snap
from ..turns.turns import Turns
from .route import Route

_ON_LINK_M = 0.05
"""How far from its link a vertex may lie. Some formats round coordinates, though by far less."""
_LEAST_SEGMENT_M = 0.01


def retraced(turns: Turns, xy: np.ndarray) -> Route | None:
    """The route along these vertices, or None if open links do not lead that way from end to end.
    Its states are plain arcs and it has no cost, so it serves to describe and not to judge."""
    network = turns.network
    if len(xy) < 2 or not network.ground.covers(xy).all() or not turns.costs.open_links.any():
        return None
    long = network.ground.between(xy[:-1], xy[1:]) >= _LEAST_SEGMENT_M
    start, step = xy[:-1][long], network.links.wrap.shortest(np.diff(xy, axis=0))[long]
    # Two points inside a segment tell its link and its direction; its ends may be on many links.
    thirds = (
        snap(network, start + share * step, turns.costs.open_links) for share in (1 / 3, 2 / 3)
    )
    pieces: list[tuple[int, float, float]] = []
    for piece in filter(None, (_piece(turns, *pair) for pair in zip(*thirds))):
        arc, enter, leave = piece
        if pieces and pieces[-1][0] == arc and enter > pieces[-1][1] and pieces[-1][2] < 1:
            piece = arc, pieces.pop()[1], leave
        pieces.append(piece)

    arcs, enters, leaves = np.array(pieces, float).reshape(-1, 3).T
    route = Route(0.0, arcs.astype(np.int32), enters, leaves)
    if not long.any():
        return route
    return route if pieces and _is_whole(turns, route, xy[[0, -1]]) else None


def _piece(turns: Turns, first: Stop, second: Stop) -> tuple[int, float, float] | None:
    """The arc and the fractions of a segment; None for one on no link, such as one that bridges a
    gap."""
    if max(first.distance_m, second.distance_m) > _ON_LINK_M:
        return None
    later, costs = dict(second.arcs), turns.costs
    onward = [(arc, at) for arc, at in first.arcs if costs.open[arc] and later.get(arc, 0) > at]
    if not onward:
        return None
    arc, at = min(onward, key=lambda place: costs.arc[place[0]])
    enter, leave = 2 * at - later[arc], 2 * later[arc] - at
    slack = _ON_LINK_M / turns.network.length_m[arc >> 1]
    return arc, 0.0 if enter < slack else enter, 1.0 if leave > 1 - slack else leave


def _is_whole(turns: Turns, route: Route, ends: np.ndarray) -> bool:
    network, arcs = turns.network, route.states
    before, after = arcs[:-1], arcs[1:]
    joined = (network.head[before] == network.tail[after]) & (route.leave[:-1] == 1)
    turns_round = network.track[after] == network.track[before ^ 1]
    reached = [network.shape(arcs[i], route.enter[i], route.leave[i])[i] for i in (0, -1)]
    short_m = network.ground.between(np.array(reached), ends)
    return bool((joined | turns_round).all() and (short_m < 1).all())
