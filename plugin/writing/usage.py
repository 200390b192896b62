"""How many routes use each link."""

from __future__ import annotations

import numpy as np

from ...algorithms.queries.route import Driven


class Usage:
    def __init__(self, link_count: int) -> None:
        self._routes = np.zeros(link_count, np.int64)
        # From each end of each link, how much of it no route has driven.
        self._unused = np.ones(2 * link_count)

    def add(self, driven: Driven) -> None:
        """A route that drives a link twice counts once."""
        links = len(self._routes)
        np.add.at(self._routes, np.unique(driven.route * links + (driven.arc >> 1)) % links, 1)
        np.minimum.at(self._unused, driven.arc, driven.enter)
        np.minimum.at(self._unused, driven.arc ^ 1, 1 - driven.leave)

    def used(self) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
        """The links, their counts, and the fractions between which they were driven."""
        links = np.flatnonzero(self._routes)
        return links, self._routes[links], self._unused[2 * links], 1 - self._unused[2 * links + 1]
