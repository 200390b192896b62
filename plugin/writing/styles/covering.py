"""The few routes of a long ranking that are enough to paint all its roads."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice

import numpy as np
from qgis.core import QgsFeatureRequest, QgsVectorLayer

from ....algorithms.arrays import mix, owners
from ...reading.layers.wkb import read_lines

_ROUTES_AT_ONCE = 128


def covering(layer: QgsVectorLayer, fids: Sequence[int]) -> set[int]:
    """Of these features, some that have every segment of the others between them."""
    features = iter(layer.getFeatures(QgsFeatureRequest().setFilterFids(fids).setNoAttributes()))
    needed: set[int] = set()
    # Sorted hashes. The greatest number ends them, so that every search lands on one.
    seen = np.array([np.iinfo(np.uint64).max], np.uint64)
    while batch := list(islice(features, _ROUTES_AT_ONCE)):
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
