"""Whether a layer says that two lines cross one above the other.

It may by the fields `bridge`, `tunnel` and `layer`, which OpenStreetMap's extracts and HERE's
streets have; by the same tags in GDAL's `other_tags`; or by the heights of its vertices.
"""

from __future__ import annotations

import math
import re
from collections.abc import Collection
from typing import NamedTuple

from qgis.core import QgsFeature, QgsFeatureRequest, QgsGeometry, QgsPointXY

from ....algorithms.network.ids import key
from ....algorithms.progress import Progress
from ...compat import plain
from ...formats.values.flags import read_flag
from ..layers.source import Source

_CLEARANCE = 1.0
"""Lines draped over a terrain differ a little in height where they cross; levels differ by one."""
_TAG = re.compile(r'"(bridge|tunnel|layer)"=>"([^"]*)"')
# Merging layers in QGIS also makes a field `layer`, which holds their names.
_LAYER = re.compile(r"[+-]?[0-9]")


class Elevation(NamedTuple):
    is_structure: bool
    """Whether the line is a bridge or a tunnel."""
    layer: int
    geometry: QgsGeometry

    def clears(self, other: Elevation, xy: tuple[float, float]) -> bool:
        """Whether it passes over or under the other line at this point."""
        if self.is_structure or other.is_structure or self.layer != other.layer:
            return True
        return abs(self._height(xy) - other._height(xy)) >= _CLEARANCE

    def _height(self, xy: tuple[float, float]) -> float:
        """The line's height at its nearest point to this one; NaN for a line without heights."""
        if self.geometry.isNull():
            return math.nan
        _, point, after, _ = self.geometry.closestSegmentWithContext(QgsPointXY(*xy))
        start, end = self.geometry.vertexAt(after - 1), self.geometry.vertexAt(after)
        share = point.distance(start.x(), start.y()) / (start.distance(end) or 1.0)
        return start.z() + share * (end.z() - start.z())


def read_grades(links: Source, fids: Collection[int], progress: Progress) -> dict[int, Elevation]:
    """What the layer says of the level of each of these features, by feature id. A new road
    is not in it, and is on the ground."""
    names = ("bridge", "tunnel", "layer", "other_tags")
    fields = {name: field for name in names if (field := links.find(name))}
    grades = dict.fromkeys(fids, Elevation(False, 0, QgsGeometry()))
    for feature in links.read(QgsFeatureRequest().setFilterFids(list(fids))) if fids else ():
        progress.check()
        grades[feature.id()] = _grade(feature, fields)
    return grades


def _grade(feature: QgsFeature, fields: dict[str, str]) -> Elevation:
    cells = {name: (key(plain(feature[field])) or "").lower() for name, field in fields.items()}
    tags = dict(_TAG.findall(cells.get("other_tags", ""))) | {n: c for n, c in cells.items() if c}
    # Any other word names a kind of structure, such as viaduct or culvert.
    is_structure = any(read_flag(tags.get(name)) is not False for name in ("bridge", "tunnel"))
    layer = tags.get("layer", "")
    return Elevation(is_structure, int(layer) if _LAYER.fullmatch(layer) else 0, feature.geometry())
