"""Routes as the list and the map show them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ....algorithms.arrays import offsets_of
from ....algorithms.network.network import Network
from ....algorithms.network.stops import Stop
from ....algorithms.queries.route import Driven, Route
from ...reading.network.routing import Routing

_FEW = 8
"""The most routes whose labels go on roads of their own. Among more, hardly any has one."""


class RouteView(NamedTuple):
    """A route with all that is drawn and listed of it. Coordinates are in the network's CRS."""

    route: Route
    length_m: float
    time_s: float
    via: str | None
    xy: np.ndarray
    new_parts: list[np.ndarray]
    """The parts on roads that no better route does. A ranking draws each road once by these."""
    spot: np.ndarray
    """The place of its label: the middle of the longest part that tells it from the others."""

    @property
    def cost(self) -> float:
        return self.route.cost

    def runs_like(self, other: RouteView) -> bool:
        """Whether both take the same roads. Their arcs cannot tell, as a new road splits links."""
        places = np.array([_places_along(each.xy) for each in (self, other)])
        return bool(np.abs(places[0] - places[1]).max() <= 1e-6 * np.ptp(places, axis=1).max())


def view_routes(
    routing: Routing, routes: Sequence[Route], vias: Sequence[str | None], start: Stop
) -> list[RouteView]:
    network, driven = routing.roads.network, Driven(routing.router.turns, routes)
    if not len(driven.arc):
        xy = np.array([start.xy] * 2)
        return [RouteView(routes[0], 0.0, 0.0, None, xy, [xy], xy[0])]
    lines = network.shapes(driven.arc, driven.enter, driven.leave).joined(driven.offsets)
    _, first, link = np.unique(driven.arc >> 1, return_index=True, return_inverse=True)
    is_new = driven.route == driven.route[first][link]
    telling = np.bincount(link)[link] == 1 if len(routes) <= _FEW else is_new
    off_best = driven.route[first][link] > 0
    lengths, times = (driven.total(each).tolist() for each in (driven.length_m, driven.time_s))
    views = []
    for index, (route, via) in enumerate(zip(routes, vias)):
        own = np.arange(*driven.offsets[index : index + 2])
        apart = next(runs for runs in (own[telling[own]], own[off_best[own]], own) if len(runs))
        parts = _parts(network, driven, own[is_new[own]])
        spot = _middle(network, driven, apart)
        views.append(
            RouteView(route, lengths[index], times[index], via, lines.points(index), parts, spot)
        )
    return views


def _runs(pieces: np.ndarray) -> list[np.ndarray]:
    return np.split(pieces, 1 + np.flatnonzero(np.diff(pieces) > 1))


def _parts(network: Network, driven: Driven, pieces: np.ndarray) -> list[np.ndarray]:
    if not len(pieces):
        return []
    shapes = network.shapes(driven.arc[pieces], driven.enter[pieces], driven.leave[pieces])
    lines = shapes.joined(offsets_of(np.array([len(run) for run in _runs(pieces)])))
    return [lines.points(line) for line in range(len(lines))]


def _middle(network: Network, driven: Driven, pieces: np.ndarray) -> np.ndarray:
    run = max(_runs(pieces), key=lambda run: driven.length_m[run].sum())
    along_m = np.concatenate([[0], np.cumsum(driven.length_m[run])])
    index, share = divmod(float(np.interp(along_m[-1] / 2, along_m, np.arange(len(along_m)))), 1)
    piece = run[min(int(index), len(run) - 1)]
    arc = driven.arc[piece]
    at = driven.enter[piece] + share * (driven.leave[piece] - driven.enter[piece])
    return network.point(arc >> 1, 1 - at if arc & 1 else at)


def _places_along(xy: np.ndarray) -> np.ndarray:
    along = np.append(0, np.cumsum(np.hypot(*np.diff(xy, axis=0).T)))
    return np.transpose([np.interp(np.linspace(0, along[-1], 200), along, own) for own in xy.T])
