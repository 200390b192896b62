"""The links that a point closes, and those that a barrier or a polygon touches."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from qgis.core import QgsGeometry

from ....algorithms.network.antimeridian import Wrap
from ....algorithms.network.network import Network
from ....algorithms.network.stops import snap
from ....algorithms.progress import Progress
from ..layers.geometry import as_geometry
from ..layers.wkb import line_wkb

FAR_M = 500


def nearest_links(
    xy: np.ndarray, network: Network, usable: np.ndarray, progress: Progress
) -> Iterator[tuple[np.ndarray, float]]:
    """For each point the nearest usable link, with any others on its line, and the distance. If its
    nearest place is a junction, all links there are as near."""
    for stop in snap(network, xy, usable, progress):
        arcs = [arc for arc, _ in stop.arcs] or network.arcs_leaving(stop.junction)
        yield np.array(arcs) >> 1, stop.distance_m


def touched_links(shape: QgsGeometry, network: Network, progress: Progress) -> np.ndarray:
    copies = _copies(shape, network.links.wrap)
    return np.array([link for copy in copies for link in _touched(copy, network, progress)], int)


def _copies(barrier: QgsGeometry, wrap: Wrap) -> Iterator[QgsGeometry]:
    """The barrier wherever on the map it may meet the links, which is twice at the antimeridian."""
    if wrap.period and barrier.boundingBox().width() > wrap.period / 2:
        xy = np.array([(vertex.x(), vertex.y()) for vertex in barrier.vertices()])
        xy = wrap.around(xy, xy[0, 0])
        # Small when taken over the edge; any other really covers most of the world.
        if 0 < np.ptp(xy[:, 0]) < wrap.period / 8:
            for number, (x, y) in enumerate(xy.tolist()):
                barrier.moveVertex(x, y, number)
    centre = barrier.boundingBox().center()
    for [(x, _)] in wrap.copies(np.array([[centre.x(), centre.y()]])):
        copy = QgsGeometry(barrier)
        copy.translate(x - centre.x(), 0)
        yield copy


def _touched(barrier: QgsGeometry, network: Network, progress: Progress) -> list[int]:
    links, box = network.links, barrier.boundingBox()
    low, high = np.array([[[box.xMinimum(), box.yMinimum()]], [[box.xMaximum(), box.yMaximum()]]])
    engine = QgsGeometry.createGeometryEngine(barrier.constGet())
    engine.prepareGeometry()
    touched = []
    for link in links.index.overlapping(low, high)[1].tolist():
        progress.check()
        line = as_geometry(line_wkb(links.points(link)))
        if engine.intersects(line.constGet()):
            touched.append(link)
    return touched
