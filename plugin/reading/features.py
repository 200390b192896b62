"""A line layer's features as arrays, and the general way of reading them, through QGIS."""

from __future__ import annotations

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsFeatureRequest, QgsFeatureSource, QgsGeometry, QgsWkbTypes

from ...algorithms.arrays import offsets_of
from ...algorithms.network.lines import Lines
from ...algorithms.progress import Progress
from ..compat import plain
from ..formats.column import Column
from .wkb import NotPlainLines, read_lines

BATCH = 1 << 14


@dataclass(frozen=True, eq=False)
class Features:
    fids: np.ndarray
    lines: Lines
    columns: dict[str, Column]

    @classmethod
    def joined(
        cls, fids: Sequence[np.ndarray], lines: Sequence[Lines], columns: dict[str, Column]
    ) -> Features:
        """From batches."""
        first_rows = offsets_of(np.array([len(batch) for batch in fids]))
        z = None
        if any(batch.z is not None for batch in lines):
            z = np.concatenate([np.zeros(len(b.xy)) if b.z is None else b.z for b in lines])
        whole = Lines(
            np.concatenate([batch.xy for batch in lines]),
            offsets_of(np.concatenate([batch.counts for batch in lines])),
            np.concatenate([batch.feature + row for batch, row in zip(lines, first_rows)]),
            z,
        )
        return cls(np.concatenate(fids), whole, columns)

    def in_order(self, wanted: np.ndarray | None = None) -> Features:
        """By rising feature id, so that the order of reading never matters; only those `wanted`."""
        if wanted is None and (self.fids[1:] > self.fids[:-1]).all():
            return self
        rows = np.argsort(self.fids, kind="stable")
        rows = rows if wanted is None else rows[np.isin(self.fids[rows], wanted)]
        new_row = np.full(len(self.fids), -1)
        new_row[rows] = np.arange(len(rows))
        feature = new_row[self.lines.feature]
        kept = np.argsort(feature, kind="stable")[np.count_nonzero(feature < 0) :]
        lines = self.lines.take(kept)
        columns = {
            name: Column(name, column.values[rows], column.missing[rows])
            for name, column in self.columns.items()
        }
        return Features(
            self.fids[rows], Lines(lines.xy, lines.offsets, feature[kept], lines.z), columns
        )

    def digest(self) -> bytes:
        """Equal for two readings only if they hold the same."""
        digest = hashlib.sha256()
        lines = self.lines
        arrays = [self.fids, lines.xy, lines.offsets, lines.feature, lines.z]
        arrays += [array for c in self.columns.values() for array in (c.values, c.missing)]
        for array in arrays:
            if array is None or array.dtype == object:
                digest.update(repr(None if array is None else array.tolist()).encode())
            else:
                digest.update(f"{array.dtype}{array.shape}".encode())
                digest.update(np.ascontiguousarray(array).data)
        return digest.digest()


def read_features(
    source: QgsFeatureSource, names: Sequence[str], with_z: bool, progress: Progress, most: int = -1
) -> Features:
    indices = [source.fields().indexFromName(name) for name in names]
    request = QgsFeatureRequest().setSubsetOfAttributes(indices).setLimit(most)
    expected = max(source.featureCount(), 1)
    fids: list[list[int]] = [[]]
    lines, geometries = [], []
    rows: list[list[Any]] = []
    for feature in source.getFeatures(request):
        fids[-1].append(feature.id())
        geometries.append(feature.geometry().asWkb().data())
        rows.append([feature[index] for index in indices])
        if len(geometries) % 2048 == 0:
            progress.report(len(rows) / expected)
            if len(geometries) == BATCH:
                lines.append(_as_lines(geometries, with_z))
                geometries = []
                fids.append([])
    lines.append(_as_lines(geometries, with_z))
    columns = {}
    for i, name in enumerate(names):
        progress.check()
        cells = [row[i] for row in rows]
        if not set(map(type, cells)) <= {int, float, str}:
            cells = [plain(cell) for cell in cells]
        columns[name] = Column.of(name, cells)
    return Features.joined([np.array(batch, np.int64) for batch in fids], lines, columns).in_order()


def _as_lines(geometries: list[bytes], with_z: bool) -> Lines:
    try:
        return read_lines(geometries, with_z)
    except NotPlainLines:
        return read_lines([_straightened(wkb) for wkb in geometries], with_z)


def _straightened(wkb: bytes) -> bytes | None:
    """Curves become short straight segments; whatever is not a line is dropped."""
    lines = QgsWkbTypes.GeometryType.LineGeometry
    geometry = QgsGeometry()
    if wkb:
        geometry.fromWkb(wkb)
        geometry.convertToStraightSegment()
        if QgsWkbTypes.flatType(geometry.wkbType()) == QgsWkbTypes.Type.GeometryCollection:
            geometry.convertGeometryCollectionToSubclass(lines)
    return geometry.asWkb().data() if geometry.type() == lines else None
