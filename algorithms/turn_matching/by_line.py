"""The manoeuvre under a line that lies exactly on the roads, as the arrow of an import does."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..network.network import Network
from ..turns.rules import MAX_RULE_LINKS
from .manoeuvre import Manoeuvre

_ON_THE_ROAD_M = 0.25


def traced(network: Network, lines: Sequence[np.ndarray]) -> Iterator[Manoeuvre | None]:
    """For each line, the only run of two or more arcs that it follows from end to end; or None."""
    if not lines:
        return
    ends = np.array([xy[end] for xy in lines for end in (0, -1)])
    covered = np.flatnonzero(network.ground.covers(ends))
    near = network.links.near(ends[covered], network.ground.frames(ends[covered]), _ON_THE_ROAD_M)
    along_m = network.along_m[near.vertex] * (1 - near.share)
    along_m += network.along_m[near.vertex + 1] * near.share
    under: list[dict[int, float]] = [{} for _ in ends]
    for end, link, at_m in zip(covered[near.point].tolist(), near.line.tolist(), along_m.tolist()):
        under[end][int(network.track[2 * link])] = at_m
        under[end][int(network.track[2 * link + 1])] = network.length_m[link] - at_m
    for xy, first, last in zip(lines, under[0::2], under[1::2]):
        paths = list(_paths(network, xy, first, last)) if first and last and len(xy) > 2 else []
        path = _from_vertex_to_vertex(network, xy, paths[0]) if len(paths) == 1 else ()
        yield Manoeuvre(tuple(map(network.on_track, path))) if path else None


def _from_vertex_to_vertex(
    network: Network, xy: np.ndarray, path: tuple[int, ...]
) -> tuple[int, ...]:
    """The path, less the arcs beyond the junctions at which the line has a vertex. An arm may run
    past a junction that was made later."""
    junctions = network.ground.geocentric(network.junction_xy[network.tail[list(path[1:])]])
    gaps_m = np.linalg.norm(junctions[:, None] - network.ground.geocentric(xy[1:-1]), axis=2)
    old = np.flatnonzero((gaps_m <= _ON_THE_ROAD_M).any(axis=1))
    return path[old[0] : old[-1] + 2] if len(old) else ()


def _paths(
    network: Network, xy: np.ndarray, first: dict[int, float], last: dict[int, float]
) -> Iterator[tuple[int, ...]]:
    """The runs of tracks that reach each junction just where the line does. `first` and `last` say
    how far along each track the line may begin and end."""
    points = network.ground.geocentric(xy)
    along_m = np.append(0, np.cumsum(network.ground.distance(points[1:], points[:-1])))
    stack: list[tuple[tuple[int, ...], float]] = [
        ((arc,), network.length_m[arc >> 1] - at_m) for arc, at_m in first.items()
    ]
    for _ in range(10 * MAX_RULE_LINKS):
        if not stack:
            return
        path, done_m = stack.pop()
        head, left_m = network.head[path[-1]], along_m[-1] - done_m
        there = [np.interp(done_m, along_m, axis) for axis in points.T]
        off = network.ground.geocentric(network.junction_xy[[head]])[0] - there
        if min(done_m, left_m) <= 0 or not np.linalg.norm(off) <= 2 * _ON_THE_ROAD_M:
            continue
        for arc in set(network.track[network.arcs_leaving(head)].tolist()):
            if abs(last.get(arc, np.inf) - left_m) <= _ON_THE_ROAD_M:
                yield (*path, arc)
            else:
                stack.append(((*path, arc), done_m + network.length_m[arc >> 1]))
