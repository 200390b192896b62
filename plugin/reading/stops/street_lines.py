"""The links that a layer of lines runs along: the streets that a tour has to drive."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from qgis.core import QgsFeatureRequest

from ....algorithms.errors import InputError
from ....algorithms.network.along_line import REACH_M, follow
from ....algorithms.progress import Progress
from ...formats.limits import MOST_TOUR_STREETS, at_most
from ...formats.roads import Roads
from ...i18n import tr
from ...log import Log, some
from ..layers.geometry import as_geometry
from ..layers.source import LINES, Source
from ..network.changes.layers import shaped_features
from ..network.changes.shapes import vertices
from .points import Point


class StreetLines(NamedTuple):
    links: np.ndarray
    """Rising. Of links that are drawn on one line, only the first."""
    strays: list[Point]
    """The features that are not followed, or not all the way, each at its middle vertex."""


NO_STREETS = StreetLines(np.zeros(0, np.int64), [])


def streets_along(source: Source, roads: Roads, log: Log, progress: Progress) -> StreetLines:
    """The links under the layer's lines. One that a line runs along in part counts whole."""
    network, links, strays = roads.network, set[int](), []
    request, count, done = QgsFeatureRequest().setNoAttributes(), source.features.featureCount(), 0
    for done, (feature, parts) in enumerate(
        shaped_features(source, request, roads.crs, progress), 1
    ):
        progress.report(done / max(count, done))
        lines = [
            xy
            for part in map(as_geometry, parts or ())
            for line in part.asGeometryCollection()
            if line.type() == LINES and len(xy := vertices(line)) > 1
        ]
        if not (lines and all(network.ground.covers(xy).all() for xy in lines)):
            fault = tr("has no place in the network's CRS")
            has_no_line = parts is not None and not lines
            strays.append(
                Point(feature.id(), None, fault=tr("is no line") if has_no_line else fault)
            )
            continue
        found = [follow(network, roads.costs.open, xy, progress) for xy in lines]
        arcs = np.concatenate([own.spans.arc[own.is_meant] for own in found])
        length_m, astray_m = np.sum([(own.length_m, own.astray_m) for own in found], axis=0)
        if astray_m > REACH_M or not len(arcs):
            fault = tr("follows no road for {astray:,.0f} of its {length:,.0f} m")
            x, y = lines[0][len(lines[0]) // 2].tolist()
            strays.append(
                Point(feature.id(), (x, y), fault=fault.format(astray=astray_m, length=length_m))
            )
        links.update((np.minimum(network.track[arcs], network.track[arcs ^ 1]) >> 1).tolist())
        at_most(MOST_TOUR_STREETS, max(done, len(links)), tr("streets"), source.name)
    if not done:
        text = tr("{layer} has no features. Check the layer, its filter and its selection.")
        raise InputError(text.format(layer=source.name))
    if not links:
        text = tr(
            "No line of {layer} runs along a road of {network}. Draw them within {reach:g} m of "
            "the roads, and check the layer's CRS."
        )
        raise InputError(text.format(layer=source.name, network=roads.name, reach=REACH_M))
    if strays:
        text = tr("Lines of {layer} that the tour cannot follow: {count}. Feature {faults}.")
        faults = some([f"{stray.id} {stray.fault}" for stray in strays], 5)
        log.warn(text.format(layer=source.name, count=len(strays), faults=faults))
    return StreetLines(np.array(sorted(links), np.int64), strays)
