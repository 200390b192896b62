"""Joining new roads to a network by their ends."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import offsets_of
from ..errors import RoutingError
from ..progress import SILENT, Progress
from .along_line import EXACT_M, REACH_M, SLIP_M
from .cutting import Pieces, cut, extended
from .lines import Lines, tidy
from .network import Network

Place = tuple[float, float]


class _OnLine(NamedTuple):
    distance_m: float
    line: int
    vertex: int
    """The one before the place, counted along the line."""
    place: np.ndarray
    is_at_end: bool


class LooseEnd(RoutingError):
    """An end of a line is out of reach of every road. `distance_m` is that to the network."""

    def __init__(self, line: int, is_last: bool, distance_m: float) -> None:
        self.line, self.is_last, self.distance_m = line, is_last, distance_m


class Collapsed(RoutingError):
    """Nothing is left of a line once its ends are joined."""

    def __init__(self, line: int) -> None:
        self.line = line


def with_new_roads(
    network: Network,
    usable: np.ndarray,
    lines: Sequence[np.ndarray],
    rows: Sequence[int],
    progress: Progress = SILENT,
) -> tuple[Network, Pieces]:
    """The network with these lines as the features `rows`, and the pieces of its own links, which
    come first.

    Each end is moved to the nearest usable link within REACH_M, which is cut there. It goes to
    another of the lines if there is no such link, or if it is nearer to that line's middle.
    """
    wrap, ground = network.links.wrap, network.ground
    shapes = [wrap.unbroken(xy, np.array([0, len(xy)])).copy() for xy in lines]
    ends = [(line, at) for line in range(len(shapes)) for at in (0, -1)]
    xy = np.array([shapes[line][at] for line, at in ends])
    near = network.links.nearest(xy, ground.frames(xy), usable)
    drawn = _lines(network, shapes, range(len(shapes)))
    others = [_on_another(network, drawn, line, at, progress) for line, at in ends]
    is_joined = (near.distance_m <= REACH_M) & [
        not (other and other.distance_m < own_m and not other.is_at_end)
        for other, own_m in zip(others, near.distance_m)
    ]

    near_m, near = near.distance_m, near.take(is_joined)
    length_m = np.maximum(network.length_m[near.line], 1e-300)
    at = network.place_m(near.vertex, near.share) / length_m
    slip_m = np.where(near.distance_m > EXACT_M, SLIP_M, EXACT_M)
    at = np.where(np.minimum(at, 1 - at) * length_m <= slip_m, at.round(), at)
    network, pieces, junctions = cut(network, near.line, at)

    # The junctions of each line, by their places on it. A new one is known by its place alone.
    joints: list[dict[Place, int | None]] = [{} for _ in shapes]
    for end, junction in zip(np.flatnonzero(is_joined).tolist(), junctions.tolist()):
        line, at_end = ends[end]
        shapes[line][at_end] = wrap.around(network.junction_xy[[junction]], xy[end, 0])[0]
        joints[line][tuple(shapes[line][at_end])] = junction
    for end in np.flatnonzero(~is_joined).tolist():
        line, at_end = ends[end]
        drawn = _lines(network, shapes, range(len(shapes)))
        if (other := _on_another(network, drawn, line, at_end, progress)) is None:
            raise LooseEnd(line, bool(at_end), float(near_m[end]))
        _, onto, vertex, place, is_at_end = other
        if not is_at_end:
            shapes[onto] = np.insert(shapes[onto], vertex + 1, place, axis=0)
        shapes[line][at_end] = wrap.around(place[None], xy[end, 0])[0]
        joints[line][tuple(shapes[line][at_end])] = joints[onto].setdefault(tuple(place))
    return _with_links(network, shapes, joints, rows), pieces


def _on_another(
    network: Network, lines: Lines, line: int, at: int, progress: Progress
) -> _OnLine | None:
    """For an end of a line, the nearest place on another within reach."""
    progress.check()
    xy, ground = lines.points(line)[[at]], network.ground
    near = lines.near(xy, ground.frames(xy), REACH_M)
    near = near.take(near.line != line)
    if not len(near.line):
        return None
    _, onto, vertex, share, distance_m = (each.item(near.distance_m.argmin()) for each in near)
    shape, vertex = lines.points(onto), vertex - lines.offsets.item(onto)
    place = shape[vertex] + share * (shape[vertex + 1] - shape[vertex])
    to_ends_m = ground.between(shape[[0, -1]], np.array([place, place]))
    is_at_end = bool(to_ends_m.min() <= SLIP_M)
    place = shape[-to_ends_m.argmin()].copy() if is_at_end else place
    return _OnLine(distance_m, onto, vertex, place, is_at_end)


def _with_links(
    network: Network,
    shapes: list[np.ndarray],
    joints: list[dict[Place, int | None]],
    rows: Sequence[int],
) -> Network:
    new: dict[Place, int] = {}
    links, features, tail = [], [], []
    for line, (xy, own) in enumerate(zip(shapes, joints)):
        xy = tidy(_lines(network, [xy], [0])).xy
        if (xy == xy[0]).all():
            raise Collapsed(line)
        stops = [i for i, place in enumerate(map(tuple, xy)) if place in own]
        for first, last in zip(stops, stops[1:]):
            links.append(xy[first : last + 1])
            features.append(rows[line])
            for vertex in (first, last):
                if (junction := own[tuple(xy[vertex])]) is None:
                    place = tuple(network.links.wrap.canonical(xy[[vertex]])[0])
                    junction = new.setdefault(place, network.junction_count + len(new))
                tail.append(junction)
    lines, new_xy = _lines(network, links, features), np.array(list(new)).reshape(-1, 2)
    return extended(network, lines, np.array(tail, network.tail.dtype), new_xy)


def _lines(network: Network, shapes: list[np.ndarray], features: Sequence[int]) -> Lines:
    offsets = offsets_of(np.array(list(map(len, shapes))))
    return Lines(np.concatenate(shapes), offsets, np.array(features), wrap=network.links.wrap)
