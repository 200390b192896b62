"""Making changes to a network's roads."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.network.following import follow
from ....algorithms.progress import Progress
from ...formats.changes import BadChange, Change, ChangeKind, Effect
from ...formats.roads import Roads
from ...i18n import tr
from ...log import Log
from ..layers.geometry import as_geometry
from ..layers.source import LINES, POINTS
from .closures import FAR_M, nearest_links, touched_links
from .streets import link_names


def apply_changes(
    changes: Sequence[Change], roads: Roads, log: Log, progress: Progress
) -> tuple[tuple[Effect, ...], np.ndarray]:
    """What each change does, and the links that are closed."""
    network, effects, closed = roads.network, [], np.zeros(roads.network.link_count, bool)
    for change in changes:
        if change.kind != ChangeKind.CLOSE:
            raise BadChange(change, tr("{change} is of a kind that cannot be made."))
        links: list[int] = []
        for shape in map(as_geometry, change.parts):
            xy = np.array([(vertex.x(), vertex.y()) for vertex in shape.vertices()])
            if shape.type() == POINTS:
                if not network.ground.covers(xy).all():
                    raise InputError(
                        tr("A barrier point has no place in the network's CRS. Check its own CRS.")
                    )
                if roads.costs.open_links.any():
                    ((own, far_m),) = nearest_links(xy, network, roads.costs.open_links, progress)
                    links += own.tolist()
                    if far_m > FAR_M:
                        text = tr(
                            "A barrier point is {distance:.0f} m from the link that it closes."
                        )
                        log.warn(text.format(distance=far_m))
            elif shape.type() == LINES and not change.is_barrier:
                followed = follow(network, roads.costs.open, xy, progress)
                links += (followed.spans.arc[followed.is_meant] >> 1).tolist()
            else:
                links += touched_links(shape, network, progress).tolist()
        closed[own := np.unique(np.array(links, int))] = True
        streets = tuple(dict.fromkeys(filter(None, link_names(roads, own))))
        effects.append(Effect(change, own, streets, not links))
    if changes:
        log.info(tr("Links closed by barriers: {count}.").format(count=int(closed.sum())))
    if idle := sum(effect.is_idle for effect in effects):
        log.warn(tr("Barriers that touch no link: {count}.").format(count=idle))
    return tuple(effects), np.flatnonzero(closed)
