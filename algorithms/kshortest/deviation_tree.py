"""The paths found so far, merged where they begin alike (thesis 4.4.2, Algorithms 4.4 and 4.5)."""

from __future__ import annotations

import numpy as np


class DeviationTree:
    """A tree of paths: one kept whole, and a subtree for every way in which others leave it."""

    def __init__(self, nodes: np.ndarray) -> None:
        self._nodes = nodes
        self._forks: dict[int, dict[int, DeviationTree]] = {}

    def add(self, nodes: np.ndarray) -> tuple[int, list[int]]:
        """Add a new path. Returns the position of its deviation node, and the nodes that follow
        that position in all the paths which share it, this one included."""
        tree = self
        while True:
            shared = min(len(nodes), len(tree._nodes))
            fork = int((nodes[:shared] != tree._nodes[:shared]).argmax()) - 1
            branches = tree._forks.setdefault(fork, {})
            onward = int(nodes[fork + 1])
            if onward not in branches:
                branches[onward] = DeviationTree(nodes)
                return fork, [int(tree._nodes[fork + 1]), *branches]
            tree = branches[onward]
