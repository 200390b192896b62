"""A line layer's features as arrays, and the general way of reading them, through QGIS."""

from __future__ import annotations

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsFeatureRequest

from ....algorithms.arrays import offsets_of
from ....algorithms.network.lines import Lines
from ....algorithms.progress import SILENT, Progress
from ...compat import plain
from ...formats import limits
from ...formats.values.column import Column
from ...i18n import tr
from .gdal_errors import refusing_damage
from .source import Source
from .wkb import read_lines

BATCH = 1 << 14
_BATCH_BYTES = 1 << 26


@dataclass(frozen=True, eq=False)
class Features:
    """A layer's feature ids, lines and chosen fields, as arrays with a row for each feature."""

    fids: np.ndarray
    lines: Lines
    columns: dict[str, Column]

    @classmethod
    def joined(
        cls, fids: Sequence[np.ndarray], lines: Sequence[Lines], columns: dict[str, Column]
    ) -> Features:
        """The features of several batches as one."""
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
        """The features by rising id, so that the order of reading never matters; only those
        `wanted`, if given."""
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

    def rows(self, fids: np.ndarray) -> list[tuple[Any, ...]]:
        """These few features as plain values, to compare two readings by."""
        found = []
        for row in np.flatnonzero(np.isin(self.fids, fids)).tolist():
            first, last = np.searchsorted(self.lines.feature, [row, row + 1])
            ends = self.lines.offsets[first : last + 1]
            span = slice(ends[0], ends[-1])
            z = np.zeros(0) if self.lines.z is None else self.lines.z[span]
            shape = np.diff(ends).tolist(), self.lines.xy[span].tobytes(), z[z != 0].tolist()
            cells = [None if c.missing[row] else str(c.values[row]) for c in self.columns.values()]
            found.append((int(self.fids[row]), *cells, *shape))
        return found

    def digest(self) -> bytes:
        """A hash that is equal for two readings only if they hold the same."""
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
    source: Source, names: Sequence[str], with_z: bool, progress: Progress, most: int = -1
) -> Features:
    """A layer's lines and named fields, read through QGIS: all features, or the first `most`."""
    with refusing_damage(source.file):
        return _read_features(source, names, with_z, progress, most)


def _read_features(
    source: Source, names: Sequence[str], with_z: bool, progress: Progress, most: int
) -> Features:
    indices = [source.field_names.index(name) for name in names]
    request = QgsFeatureRequest().setSubsetOfAttributes(indices).setLimit(most)
    expected, size = max(source.features.featureCount(), 1), 0
    fids: list[list[int]] = [[]]
    lines: list[Lines] = []
    geometries: list[bytes] = []
    rows: list[list[Any]] = []

    def close_batch() -> None:
        limits.at_most(limits.MOST_FEATURES, len(rows), tr("features"), source.name)
        lines.append(read_lines(geometries, source.name, with_z, vertices_in(lines)))
        geometries.clear()

    for feature in source.read(request):
        fids[-1].append(feature.id())
        geometries.append(wkb := feature.geometry().asWkb().data())
        rows.append([feature[index] for index in indices])
        size += len(wkb)
        if len(geometries) == 2048 or size > _BATCH_BYTES:
            progress.report(len(rows) / expected)
            close_batch()
            fids.append([])
            size = 0
    close_batch()
    columns = {}
    for i, name in enumerate(names):
        progress.check()
        cells = [row[i] for row in rows]
        if not set(map(type, cells)) <= {int, float, str}:
            cells = [plain(cell) for cell in cells]
        columns[name] = Column.of(name, cells)
    return Features.joined([np.array(batch, np.int64) for batch in fids], lines, columns).in_order()


def vertices_in(batches: Sequence[Lines]) -> int:
    return sum(len(batch.xy) for batch in batches)


def read_cells(
    links: Source, names: Sequence[str], fids: np.ndarray, progress: Progress = SILENT
) -> list[list[Any]]:
    """For each field, the values of these features, with None for NULL."""
    if not names:
        return []
    indices = [links.field_names.index(name) for name in names]
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
    request.setSubsetOfAttributes(indices)
    if 4 * len(fids) < links.features.featureCount():
        request.setFilterFids(fids.tolist())
    rows = dict.fromkeys(fids.tolist(), [None] * len(names))
    for count, feature in enumerate(links.read(request)):
        if count % 1024 == 0:
            progress.check()
        if feature.id() in rows:
            rows[feature.id()] = [plain(feature[index]) for index in indices]
    return [[row[column] for row in rows.values()] for column in range(len(names))]
