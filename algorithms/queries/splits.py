"""Routes on a network as routes on a later one, in which new roads have split some links."""

from __future__ import annotations

import numpy as np

from ..arrays import members, offsets_of
from ..network.network import Network
from ..network.stops import ON_JUNCTION_M
from .route_table import RouteTable


class Splits:
    """The parts that each link of `before` has in `after`. Both have the same features in the
    same rows, and `after` may have further ones."""

    def __init__(self, before: Network, after: Network) -> None:
        self._length_m, counts = before.length_m, _part_counts(before, after)
        self._offsets = offsets_of(counts)
        self._low, self._high = np.zeros(self._offsets[-1]), np.ones(self._offsets[-1])
        """The fractions of its old link between which each part lies."""
        for link in np.flatnonzero(counts > 1).tolist():
            first, end = self._offsets[link : link + 2]
            along_m = np.cumsum(after.length_m[first:end])
            cuts = along_m[:-1] / along_m[-1]
            self._low[first + 1 : end] = self._high[first : end - 1] = cuts

    def carried(self, routes: RouteTable) -> RouteTable:
        """The same routes, on the arcs of `after`."""
        if len(self._low) == len(self._length_m):
            return routes
        link, back = routes.arc >> 1, routes.arc & 1
        piece, part = members(self._offsets, link)
        arc, enter, leave = routes.arc[piece], routes.enter[piece], routes.leave[piece]
        arc[:] = 2 * part + back[piece]

        at = np.flatnonzero((self._high - self._low < 1)[part])
        link, back = link[piece[at]], back[piece[at]]
        mirrored = self._offsets[link] + self._offsets[link + 1] - 1 - part[at]
        part = np.where(back, mirrored, part[at])
        low, high = self._low[part], self._high[part]
        low, high = np.where(back, 1 - high, low), np.where(back, 1 - low, high)
        # A stop that is next to a new junction is on it.
        near = ON_JUNCTION_M / self._length_m[link]
        enter[at], leave[at] = (
            np.select([own <= low + near, own >= high - near], [0, 1], (own - low) / (high - low))
            for own in (enter[at], leave[at])
        )
        arc[at], driven = 2 * part + back, leave > enter
        counts = np.bincount(routes.route[piece[driven]], minlength=len(routes))
        return RouteTable(offsets_of(counts), arc[driven], enter[driven], leave[driven])


def _part_counts(before: Network, after: Network) -> np.ndarray:
    """How many links of `after` each link has become. The last of them ends where it does."""
    had = np.bincount(before.links.feature)
    has = np.bincount(after.links.feature, minlength=len(had))[: len(had)]
    counts = np.ones(before.link_count, int)
    for feature in np.flatnonzero(has != had).tolist():
        parts = iter(after.links_of(feature))
        for link in before.links_of(feature):
            end = before.links.points(link)[-1]
            while (after.links.points(next(parts))[-1] != end).any():
                counts[link] += 1
    return counts
