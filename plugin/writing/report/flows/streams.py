"""Flows as streams: runs of links along which one direction's figure stays the same."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import Any, Callable, NamedTuple

import numpy as np
from qgis.core import QgsGeometry

from .....algorithms.errors import InputError
from .....algorithms.progress import Progress
from ....compat import plain
from ....i18n import tr
from ....reading.layers.crs import mover
from ....reading.layers.geometry import as_geometry
from ....reading.layers.source import Source
from ....reading.layers.wkb import line_wkb, read_lines
from ....reading.notes.affected_note import AffectedLink
from ...layers.route_rows import number
from ..frame import Frame

Direction = tuple[str, str]
"""The fields of one direction of a link: its figure, and the flow before a change, if any."""


class Stream(NamedTuple):
    name: str
    link_id: str
    """That of its first link."""
    value: float
    """The flow, or the change in it."""
    before: float
    points: np.ndarray
    """In driving order, as complex numbers in the map's CRS."""

    @property
    def length(self) -> float:
        return float(np.abs(np.diff(self.points)).sum())

    def place(self, at: float = 0.5, reach: float = 0.0) -> tuple[complex, complex]:
        """The point at a fraction of its length, and the way of travel there as a unit. That is
        taken over `reach` to either side, or else over all of it."""
        passed = np.append(0, np.abs(np.diff(self.points)).cumsum())
        middle, reach = at * passed[-1], reach or passed[-1]
        first, point, last = np.interp(middle + np.array([-reach, 0, reach]), passed, self.points)
        return complex(point), complex((last - first) / abs(last - first) if last != first else 1)


def read_streams(
    source: Source, directions: Sequence[Direction], frame: Frame, progress: Progress
) -> list[Stream]:
    """A layer's streams, the greatest first. `directions` are as drawn and against that; a layer
    that does not tell them apart has one."""
    names = ["name", "link_id", *(name for direction in directions for name in direction)]
    fields = [source.features.fields().lookupField(source.find(name) or "") for name in names]

    def links() -> Iterator[tuple[QgsGeometry, list[Any]]]:
        for feature in source.read():
            progress.check()
            cells = feature.attributes()
            yield feature.geometry(), [plain(cells[at]) if at >= 0 else None for at in fields]

    return _streams(links(), mover(source.crs, frame.crs, source.transforms), source.name)


def noted_streams(
    links: Sequence[AffectedLink], to_map: Callable[[QgsGeometry], bool], layer: str
) -> list[Stream]:
    """The streams of the changes in flow that a layer's note holds, the greatest first."""
    rows = (
        (
            as_geometry(it.line),
            [it.name, it.link_id, it.change_f, it.before_f, it.change_t, it.before_t],
        )
        for it in links
    )
    return _streams(rows, to_map, layer)


def line_of(points: np.ndarray) -> QgsGeometry:
    return as_geometry(line_wkb(np.column_stack([points.real, points.imag])))


def _streams(
    links: Iterable[tuple[QgsGeometry, list[Any]]],
    to_map: Callable[[QgsGeometry], bool],
    layer: str,
) -> list[Stream]:
    """Each link has its name, its id, and then the values of each `Direction`."""
    rows = [
        (cells, shape.asWkb().data())
        for shape, cells in links
        if any(cells[2::2]) and not shape.isEmpty() and to_map(shape)
    ]
    lines = read_lines([wkb for _, wkb in rows], layer)
    points, bounds = lines.xy[:, 0] + 1j * lines.xy[:, 1], lines.offsets.tolist()
    return _joined(
        [
            stream
            for row, first, last in zip(lines.feature.tolist(), bounds, bounds[1:])
            for stream in _of_link(rows[row][0], points[first:last])
        ]
    )


def _of_link(cells: list[Any], points: np.ndarray) -> Iterator[Stream]:
    name, link_id = ("" if cell is None else str(cell) for cell in cells[:2])
    for value, before, way in zip(cells[2::2], cells[3::2], (points, points[::-1])):
        if figure := round(number(value) or 0.0, 6):
            yield Stream(name, link_id, figure, round(number(before) or 0.0, 6), way)


def _joined(links: Sequence[Stream]) -> list[Stream]:
    """The streams, the greatest first, with those made one that go on into each other."""
    following: dict[int, int] = {}
    leaving: dict[Any, list[int]] = {}
    for index, link in enumerate(links):
        leaving.setdefault((link.name, link.value, link.before, link.points[0]), []).append(index)
    for index, link in enumerate(links):
        onward = leaving.get((link.name, link.value, link.before, link.points[-1]), [])
        for other in onward:
            if other != index and links[other].points[1] != link.points[-2]:  # no U-turn
                following[index] = other
                onward.remove(other)
                break
    streams, done, later = [], set(), set(following.values())
    # What is left after those with a beginning are rings.
    for first in sorted(range(len(links)), key=later.__contains__):
        parts, index = [links[first].points[:1]], first
        while index >= 0 and index not in done:
            done.add(index)
            parts.append(links[index].points[1:])
            index = following.get(index, -1)
        if parts[1:]:
            streams.append(links[first]._replace(points=np.concatenate(parts)))
    return sorted(streams, key=lambda stream: (-abs(stream.value), -len(stream.points)))


def no_rows(source: Source) -> InputError:
    text = tr("Layer “{layer}” holds no flows. Check its filter and selection.")
    return InputError(text.format(layer=source.name))
