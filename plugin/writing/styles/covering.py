"""The few routes of a long ranking that are enough to paint all its roads."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsFeature, QgsFeatureRequest, QgsVectorLayer

from ....algorithms.arrays import mix, owners
from ...reading.layers.wkb import read_lines

_ROUTES_AT_ONCE = 128


def covering(layer: QgsVectorLayer, fids: Sequence[int]) -> set[int]:
    """Those of the features that have a segment which none with a lower id has."""
    fids = sorted(fids)
    needed: set[int] = set()
    # Sorted hashes. The greatest number ends them, so that every search lands on one.
    seen = np.array([np.iinfo(np.uint64).max], np.uint64)
    for start in range(0, len(fids), _ROUTES_AT_ONCE):
        request = QgsFeatureRequest().setFilterFids(fids[start : start + _ROUTES_AT_ONCE])
        # QGIS hands them over in the order of a hash, which differs from run to run.
        batch = sorted(layer.getFeatures(request.setNoAttributes()), key=QgsFeature.id)
        lines = read_lines([feature.geometry().asWkb().data() for feature in batch], layer.name())
        line, vertex = owners(lines.counts), mix(*lines.xy.T)
        segment = vertex[:-1] + vertex[1:]
        new = np.flatnonzero(
            (line[:-1] == line[1:]) & (seen[seen.searchsorted(segment)] != segment)
        )
        fresh, first = np.unique(segment[new], return_index=True)
        needed.update(batch[row].id() for row in lines.feature[line[new[first]]].tolist())
        seen = np.union1d(seen, fresh)
    return needed
