"""Where on the network each change lies."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from qgis.core import QgsGeometry

from .....algorithms.network.along_line import REACH_M, follow
from .....algorithms.network.antimeridian import Wrap
from .....algorithms.network.in_polygon import spans_inside
from .....algorithms.network.network import Network
from .....algorithms.network.spans import Spans
from .....algorithms.network.stops import snap
from .....algorithms.progress import Progress
from .....algorithms.turn_matching.by_drawing import match_drawing
from .....algorithms.turn_matching.manoeuvre import Fault, Manoeuvre, Unmatched
from ....formats.changes import BadChange, Change, ChangeKind
from ....formats.roads import Roads
from ....i18n import tr
from ....log import Log
from ...layers.geometry import as_geometry
from ...layers.wkb import line_wkb
from .shapes import ChangeShapes, vertices

FAR_M = 500
_FAR_CLOSURE_M = 50


def spans_of(
    changes: Sequence[Change],
    shapes: Sequence[ChangeShapes],
    roads: Roads,
    log: Log,
    progress: Progress,
) -> Iterator[Spans]:
    """For each change, the arcs that it is about: whole ones for a closure or a one-way, and parts
    for a limit or a factor. Other kinds have none."""
    network = roads.network
    nearest = _nearest([xy for own in shapes for xy in own.points], roads, progress.quiet())
    for done, (change, own) in enumerate(zip(changes, shapes)):
        progress.report(done / len(changes))
        found = []
        for _, (arcs, distance_m) in zip(own.points, nearest):
            found.append(Spans.whole(arcs))
            if distance_m > (FAR_M if change.is_barrier else _FAR_CLOSURE_M):
                text = tr("{change} is {distance:.0f} m from the link that it closes.")
                log.warn(change.message(text, distance=distance_m))
        if own.lines and change.kind not in (ChangeKind.ADD, ChangeKind.BAN):
            found.append(_along(change, own.lines, roads, log, progress))
        for area in (copy for each in own.areas for copy in _copies(each, network.links.wrap)):
            if change.kind == ChangeKind.CLOSE:
                found.append(Spans.whole(2 * np.array(_touched(area, network, progress), int)))
            else:
                rings = [np.array([(p.x(), p.y()) for p in ring]) for ring in area.asPolygon()]
                found.append(spans_inside(network, rings))
        yield Spans.joined(found)


def manoeuvre_of(
    change: Change, xy: np.ndarray, network: Network, is_open: np.ndarray
) -> Manoeuvre:
    """The turn that a line of a ban stands for."""
    try:
        return match_drawing(network, is_open, xy)
    except Unmatched as failure:
        reasons = {
            Fault.NO_JUNCTION: tr("it passes through no junction"),
            Fault.UNCLEAR_DRAWING: tr("it could mean several"),
        }
        reason = reasons.get(failure.fault, tr("it does not follow connected roads"))
    text = tr(
        "{change} fits no turn: {reason}. Draw it along the roads, from the approach through the "
        "junction to the exit."
    )
    raise BadChange(change, text, reason=reason)


def _nearest(
    points: list[np.ndarray], roads: Roads, progress: Progress
) -> Iterator[tuple[np.ndarray, float]]:
    """For each point the arcs of the nearest open link, with any others on its line, and the
    distance. If its nearest place is a junction, all links there are as near."""
    network, usable = roads.network, roads.costs.open_links
    for stop in snap(network, np.array(points), usable, progress) if usable.any() else ():
        arcs = [arc for arc, _ in stop.arcs] or network.arcs_leaving(stop.junction)
        yield np.array(arcs), stop.distance_m


def _along(
    change: Change, lines: list[np.ndarray], roads: Roads, log: Log, progress: Progress
) -> Spans:
    parts = [follow(roads.network, roads.costs.open, xy, progress) for xy in lines]
    length_m, astray_m = np.sum([(part.length_m, part.astray_m) for part in parts], axis=0)
    if astray_m >= length_m / 2 or not any(len(part.spans.arc) for part in parts):
        text = tr(
            "{change} follows no road for most of its length. Draw it along the road that it "
            "means, within {reach:g} m, and not across it."
        )
        raise BadChange(change, text, reach=REACH_M)
    if astray_m > REACH_M:
        text = tr("{change} follows no road for {astray:,.0f} of its {length:,.0f} m.")
        log.warn(change.message(text, astray=astray_m, length=length_m))
    elif any(part.jumps for part in parts):
        text = tr("{change} passes from one road to another where they do not join. Both count.")
        log.warn(change.message(text))
    if change.kind in (ChangeKind.CLOSE, ChangeKind.ONEWAY):
        return Spans.joined(Spans.whole(part.spans.arc[part.is_meant]) for part in parts)
    return Spans.joined(part.spans for part in parts)


def _copies(shape: QgsGeometry, wrap: Wrap) -> Iterator[QgsGeometry]:
    """The shape wherever on the map it may meet the links, which is twice at the antimeridian."""
    if wrap.period and shape.boundingBox().width() > wrap.period / 2:
        xy = vertices(shape)
        xy = wrap.around(xy, xy[0, 0])
        # Small when taken over the edge; any other really covers most of the world.
        if 0 < np.ptp(xy[:, 0]) < wrap.period / 8:
            for number, (x, y) in enumerate(xy.tolist()):
                shape.moveVertex(x, y, number)
    centre = shape.boundingBox().center()
    for [(x, _)] in wrap.copies(np.array([[centre.x(), centre.y()]])):
        copy = QgsGeometry(shape)
        copy.translate(x - centre.x(), 0)
        yield copy


def _touched(shape: QgsGeometry, network: Network, progress: Progress) -> list[int]:
    links, box = network.links, shape.boundingBox()
    low, high = np.array([[[box.xMinimum(), box.yMinimum()]], [[box.xMaximum(), box.yMaximum()]]])
    engine = QgsGeometry.createGeometryEngine(shape.constGet())
    engine.prepareGeometry()
    touched = []
    for link in links.index.overlapping(low, high)[1].tolist():
        progress.check()
        line = as_geometry(line_wkb(links.points(link)))
        if engine.intersects(line.constGet()):
            touched.append(link)
    return touched
