"""A few of a network's lines, kept with its set-up to notice when other data has taken its place.

Edits must not look like that, so a few of the lines are enough, wherever they are in the layer.
"""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum, auto
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY

from ....algorithms.network.ids import key
from ....algorithms.progress import SILENT
from ...formats.values.column import Column
from ..cache.readings import LayerReading
from ..layers.crs import mover
from ..layers.features import read_features
from ..layers.plain_file import read_links
from ..layers.source import Source
from .setup import Setup

_FIRST_LINES, _OTHER_LINES, _LOOKED_AT_FIRST = 10, 30, 50
_ENOUGH_LINES, _ENOUGH_VALUES = 0.07, 0.25


class Likeness(Enum):
    SAME = auto()
    OTHER_VALUES = auto()
    """The lines are there, but hardly any has the speed and direction that it had."""
    OTHER_LINES = auto()


class Fingerprint(NamedTuple):
    crs: str
    fields: tuple[str, ...]
    """Those that would be misread if other data came under the set-up's unit or codes."""
    lines: tuple[tuple[float, float, str], ...]
    """Where each begins, and its cells in those fields."""

    @classmethod
    def of(cls, links: Source, setup: Setup) -> Fingerprint:
        """Some of the first lines, which are quick to find again, and some from all over the
        layer."""
        coded = [setup.speed_field] * setup.speed_unit
        coded += [setup.direction_field] * any(setup.direction_codes)
        names = [own for name in coded if name and (own := links.find(name))]
        features = read_links(links, names, False, SILENT)[0]
        lines, columns = features.lines, [features.columns[name] for name in names]
        drawn = np.flatnonzero(lines.counts > 0)
        chosen = np.union1d(drawn[:_FIRST_LINES], drawn[:: len(drawn) // _OTHER_LINES + 1])
        places, rows = lines.xy[lines.offsets[chosen]].tolist(), lines.feature[chosen]
        own_lines = ((x, y, _cells(columns, row)) for (x, y), row in zip(places, rows))
        usable = tuple(line for line in own_lines if np.isfinite(line[:2]).all())
        return cls(links.crs.authid(), tuple(names), usable)

    @classmethod
    def parsed(cls, stored: dict[str, Any]) -> Fingerprint:
        lines = tuple((float(x), float(y), str(cells)) for x, y, cells in stored["lines"])
        return cls(str(stored["crs"]), tuple(map(str, stored["fields"])), lines)

    def compare(self, links: Source) -> Likeness:
        """How like the layer is to the one that this was taken of."""
        names = [own for name in self.fields if (own := links.find(name))]
        reading = LayerReading(links, names, (self, links.crs.authid()))
        if (likeness := reading.get()) is None:
            likeness = self._compare(links, names, _LOOKED_AT_FIRST)
            if likeness is not Likeness.SAME:
                likeness = self._compare(links, names, -1)
            reading.put(likeness)
        is_part = links.selected_only or links.is_sample or bool(links.file and links.file.subset)
        return Likeness.SAME if is_part and likeness is Likeness.OTHER_LINES else likeness

    def _compare(self, links: Source, names: list[str], most: int) -> Likeness:
        features = read_features(links, names, False, SILENT, most)
        lines, columns = features.lines, [features.columns[name] for name in names]
        drawn = np.flatnonzero(lines.counts > 0)
        ends, rows = lines.xy[lines.end_vertices[drawn].ravel()], np.repeat(lines.feature[drawn], 2)
        if not len(ends):
            return Likeness.SAME  # building the network says what is wrong
        found = alike = 0
        near = 2e-5 if links.crs.isGeographic() else 2.0
        for places, (*_, cells) in zip(self._places(links), self.lines):
            is_here = (np.abs(ends - places[:, None]).max(axis=2) <= near).any(axis=0)
            found += bool(is_here.any())
            alike += any(_cells(columns, row) == cells for row in rows[is_here])
        if found < _ENOUGH_LINES * len(self.lines):
            return Likeness.OTHER_LINES
        return Likeness.OTHER_VALUES if alike < _ENOUGH_VALUES * found else Likeness.SAME

    def _places(self, links: Source) -> np.ndarray:
        """Each line's start as it was, and in the layer's CRS: the file may have been reprojected,
        or only been given another CRS."""
        xy = np.array([line[:2] for line in self.lines], float).reshape(-1, 2)
        then = QgsCoordinateReferenceSystem(self.crs)
        move, points = mover(then, links.crs, links.transforms), [*map(_point, xy.tolist())]
        moved = [point.asPoint() if move(point) else (np.nan, np.nan) for point in points]
        return np.stack([xy, np.array([[*own] for own in moved]).reshape(-1, 2)], axis=1)


def _point(xy: list[float]) -> QgsGeometry:
    return QgsGeometry.fromPointXY(QgsPointXY(*xy))


def _cells(columns: Sequence[Column], row: int) -> str:
    cells = (None if own.missing[row] else own.values[row : row + 1].tolist()[0] for own in columns)
    return "|".join(key(cell) or "" for cell in cells)
