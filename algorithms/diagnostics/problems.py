"""Parts of a network that routes cannot reach, and links that are there twice or not at all."""

from __future__ import annotations

from enum import Enum
from typing import NamedTuple

import numpy as np

from ..arrays import least_per_group
from ..graph.dijkstra import grow
from ..network.network import Network
from ..progress import SILENT, Progress
from .connectivity import JunctionGraph


class Island(NamedTuple):
    link: int
    """Its longest link."""
    links: int
    length_m: float


class Access(Enum):
    NEITHER = 0
    NO_WAY_OUT = 1
    NO_WAY_IN = 2


class Trap(NamedTuple):
    link: int
    """A one-way link at its edge."""
    access: Access
    junctions: int


def islands(network: Network, is_open: np.ndarray) -> list[Island]:
    """The parts that no open link joins to the largest, even against the one-ways."""
    links, part = _open_parts(network, is_open)
    length_m = network.length_m[links]
    counts, totals_m = np.bincount(part), np.bincount(part, length_m)
    main = _largest(counts, totals_m)
    return [
        Island(int(links[i]), int(counts[part[i]]), float(totals_m[part[i]]))
        for i in least_per_group(part, -length_m).tolist()
        if part[i] != main
    ]


def traps(network: Network, is_open: np.ndarray, progress: Progress = SILENT) -> list[Trap]:
    """The patches of the largest part that one-ways cut off from its core."""
    links, part = _open_parts(network, is_open)
    if not len(links):
        return []
    links = links[part == _largest(np.bincount(part), np.bincount(part, network.length_m[links]))]
    ends = network.tail.reshape(-1, 2)[links]
    directed = JunctionGraph(network, is_open)
    junctions = np.unique(ends)
    core = np.bincount(directed.parts[junctions]).argmax()
    root = int(junctions[directed.parts[junctions] == core][0])
    entered, left = (
        np.isfinite(grow(graph, root, progress.quiet()).cost)
        for graph in (directed.graph, directed.graph.reversed())
    )
    access = entered + 2 * left

    within = np.zeros(network.link_count, bool)
    within[links] = access[ends[:, 0]] == access[ends[:, 1]]
    patch = JunctionGraph(network, np.repeat(within, 2)).parts
    sizes = np.bincount(patch)
    edge = np.repeat(links[~within[links]], 2)
    inside = ends[~within[links]].ravel()
    first = np.unique(patch[inside], return_index=True)[1]
    return [
        Trap(link, Access(access[junction]), int(sizes[patch[junction]]))
        for link, junction in zip(edge[first].tolist(), inside[first].tolist())
        if directed.parts[junction] != core
    ]


def duplicates(network: Network, is_open: np.ndarray) -> list[tuple[int, int]]:
    """Each link that lies on an earlier one and can be driven the same way, with that one."""
    arcs = np.flatnonzero(is_open)
    _, first, same = np.unique(network.track[arcs], return_index=True, return_inverse=True)
    later, earlier = arcs >> 1, arcs[first][same] >> 1
    repeats = later != earlier
    return list(dict(zip(later[repeats].tolist(), earlier[repeats].tolist())).items())


def degenerate_features(network: Network, feature_count: int) -> np.ndarray:
    """The rows of the features that gave no link with a length."""
    length_m = np.bincount(network.links.feature, network.length_m, feature_count)
    return np.flatnonzero(length_m == 0)


def _open_parts(network: Network, is_open: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The open links, and for each a label that it shares with all those joined to it."""
    open_links = is_open[0::2] | is_open[1::2]
    links = np.flatnonzero(open_links)
    return links, JunctionGraph(network, np.repeat(open_links, 2)).parts[network.tail[2 * links]]


def _largest(counts: np.ndarray, totals_m: np.ndarray) -> int:
    return int(np.lexsort((totals_m, counts))[-1]) if len(counts) else -1
