"""Routes and areas without the changes, as a result's notes keep them."""

from __future__ import annotations

import math
from collections.abc import Sequence

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry

from ....algorithms.queries.route import Driven, Route
from ...reading.layers.geometry import as_geometry, square_metres
from ...reading.layers.source import Source
from ...reading.layers.wkb import line_wkb
from ...reading.network.routing import Routing
from ...reading.notes.usual_note import UsualArea, UsualBand, UsualRoute
from ..text.describer import Describer

Bands = Sequence[tuple[float, float, bytes]]
_OUTLINE_DETAIL = 1500
"""The outline is true to one part in so many of its width, which is as fine as a page shows."""


class UsualRoutes:
    def __init__(self, unchanged: Routing, links: Source) -> None:
        self._routing, self._describer = unchanged, Describer(unchanged, links)

    def of(self, trip: int, best: float | None, route: Route | None) -> UsualRoute:
        """The record of a trip whose best cost with the changes is `best`, and whose best route
        without them is `route`."""
        if route is None:
            return UsualRoute(trip, best)
        driven, line = Driven(self._routing.router.turns, [route]), b""
        if len(driven.arc) and (best is None or not math.isclose(best, route.cost, abs_tol=1e-3)):
            shapes = self._routing.roads.network.shapes(driven.arc, driven.enter, driven.leave)
            line = line_wkb(shapes.joined(driven.offsets).points(0))
        length_m, time_s = (float(own.sum()) for own in (driven.length_m, driven.time_s))
        via = self._describer.vias([route])[0] or ""
        return UsualRoute(trip, best, float(route.cost), length_m, time_s, via, line)


def usual_area(
    start_id: str, usual: Bands, changed: Bands, crs: QgsCoordinateReferenceSystem
) -> UsualArea:
    """The record of a start that has these bands without the changes and with them."""
    before, after = ({to: as_geometry(wkb) for _, to, wkb in own} for own in (usual, changed))
    bands = [
        UsualBand(to, *(square_metres(own.get(to, QgsGeometry()), crs) for own in (before, after)))
        for to in sorted({*before, *after})
    ]
    whole = QgsGeometry.unaryUnion(list(before.values()))
    box = whole.boundingBox()
    outline = whole.simplify(max(box.width(), box.height()) / _OUTLINE_DETAIL)
    return UsualArea(start_id, outline.asWkb().data(), bands)
