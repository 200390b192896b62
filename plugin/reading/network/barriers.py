"""The links that barriers close."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFeatureRequest, QgsGeometry

from ....algorithms.errors import InputError
from ....algorithms.network.antimeridian import Wrap
from ....algorithms.network.stops import snap
from ....algorithms.progress import Progress
from ...formats import limits
from ...formats.roads import Roads
from ...i18n import tr
from ...log import Log
from ..layers.crs import mover
from ..layers.geometry import as_geometry
from ..layers.source import POINTS, Source
from ..layers.wkb import line_wkb, plain_parts

FAR_M = 500


def read_barriers(
    source: Source, crs: QgsCoordinateReferenceSystem, log: Log, progress: Progress
) -> tuple[bytes, ...]:
    """The barriers' parts as WKB in the network's CRS."""
    move, parts, vertices = mover(source.crs, crs, source.transforms), [], 0
    for feature in source.read(QgsFeatureRequest().setNoAttributes()):
        progress.check()
        geometry = feature.geometry()
        if geometry.isEmpty():
            log.warn(
                tr("Barrier {id} of {layer} has no geometry.").format(
                    id=feature.id(), layer=source.name
                )
            )
            continue
        shapes = [as_geometry(wkb) for _, wkb in plain_parts(geometry.asWkb().data(), source.name)]
        vertices += sum(shape.constGet().nCoordinates() for shape in shapes)
        limits.at_most(limits.MOST_SHAPE_VERTICES, vertices, tr("vertices"), source.name)
        if not all(map(move, shapes)):
            raise InputError(
                tr(
                    "Barrier {id} of {layer} has no place in the network's CRS. Check its own CRS."
                ).format(id=feature.id(), layer=source.name)
            )
        parts += [shape.asWkb().data() for shape in shapes]
    return tuple(parts)


def closed_links(
    barriers: tuple[bytes, ...], roads: Roads, log: Log, progress: Progress
) -> np.ndarray:
    """The links that the barriers close. A point closes the nearest open link, with any others on
    its line; if its nearest place is a junction, all links there are as near. Lines and polygons
    close all that they touch."""
    network = roads.network
    closed = np.zeros(network.link_count, bool)
    points, idle = [], 0
    for done, wkb in enumerate(barriers):
        progress.report(done / len(barriers))
        barrier = as_geometry(wkb)
        if barrier.type() == POINTS:
            points.append([barrier.asPoint().x(), barrier.asPoint().y()])
            continue
        copies = _copies(barrier, network.links.wrap)
        touched = [link for copy in copies for link in _touched(copy, roads, progress)]
        closed[touched] = True
        idle += not touched

    xy = np.array(points).reshape(-1, 2)
    if not network.ground.covers(xy).all():
        raise InputError(
            tr("A barrier point has no place in the network's CRS. Check its own CRS.")
        )
    if points and roads.costs.open_links.any():
        stops = snap(network, xy, roads.costs.open_links, progress.quiet())
        for stop in stops:
            arcs = [arc for arc, _ in stop.arcs] or network.arcs_leaving(stop.junction)
            closed[np.array(arcs) >> 1] = True
        if (farthest_m := max(stop.distance_m for stop in stops)) > FAR_M:
            text = tr("A barrier point is {distance:.0f} m from the link that it closes.")
            log.warn(text.format(distance=farthest_m))
    log.info(tr("Links closed by barriers: {count}.").format(count=int(closed.sum())))
    if idle:
        log.warn(tr("Barriers that touch no link: {count}.").format(count=idle))
    return np.flatnonzero(closed)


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


def _touched(barrier: QgsGeometry, roads: Roads, progress: Progress) -> list[int]:
    links, box = roads.network.links, barrier.boundingBox()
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
