"""Fields of the network that describe a route and do not steer it. They are read for the lines
that routes come by, so choosing others builds nothing again."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsFeatureRequest

from ...algorithms.progress import SILENT, Progress
from ..compat import plain
from .source import Source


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
