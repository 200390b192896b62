"""The routes that the trips of a report take without the changes."""

from __future__ import annotations

import math
from collections.abc import Sequence

from qgis.core import QgsGeometry, QgsVectorLayer

from ....i18n import tr
from ....log import some
from ....reading.layers.crs import mover
from ....reading.layers.geometry import as_geometry
from ....reading.notes.usual_note import UsualRoute
from ...layers.route_rows import RouteRow
from ...styles.lanes import LANES
from ...text.amounts import shortened
from ...text.comparison import Comparison
from ..changes import usual_layer
from ..provenance import Provenance
from .shown import ShownRoutes

USUAL_FID = -(2**62)
"""Stands for the feature that a usual route does not have."""
_SAME_PLACE_M = 2.0


class Usual:
    """A usual route is a `RouteRow` of rank 0. It is of a shown trip only if that has the best
    cost which the run noted, as rows may have been edited, or pasted from another run."""

    def __init__(self, shown: ShownRoutes, provenance: Provenance) -> None:
        self._shown, runs = shown, provenance.runs
        self._noted = {own.trip: own for own in runs[0].usual} if len(runs) == 1 else {}
        self._trips = {
            routes[0].trip: routes
            for routes in shown.trips
            if routes[0].trip in self._noted and _are_of(routes, self._noted[routes[0].trip])
        }
        self.rows = {trip: _row(self._noted[trip], own[0]) for trip, own in self._trips.items()}
        """By trip. One that has no route without the changes has an infinite cost."""
        self.lines: dict[RouteRow, QgsGeometry] = {}
        """In the map's CRS, for the trips that the changes make dearer or cheaper."""
        for trip, row in self.rows.items():
            shape = as_geometry(self._noted[trip].line or None)
            to_map = mover(provenance.crs_of(runs[0]), shown.frame.crs, provenance.transforms)
            if shape.length() > 0 and to_map(shape):
                self.lines[row] = shape
        self._to_map = mover(shown.layer.crs(), shown.frame.crs, provenance.transforms)

    def listed(self, routes: Sequence[RouteRow]) -> list[RouteRow]:
        """The routes, with its usual one before those of each trip that is affected."""
        rows, waiting = [], {trip: row for trip, row in self.rows.items() if self._differs(row)}
        for route in routes:
            rows += [waiting.pop(route.trip), route] if route.trip in waiting else [route]
        return rows

    def comparison(self, route: RouteRow, measure: str) -> Comparison | None:
        """What spells the `cost`, `time_s` or `length_m` of a route's trip so that they add up."""
        usual = self.rows.get(route.trip)
        if usual is None or usual.cost == math.inf:
            return None
        base, *others = (getattr(own, measure) for own in (usual, *self._trips[route.trip]))
        if base is None or None in others:
            return None
        return Comparison(base, others, {"time_s": "s", "length_m": "m"}.get(measure, ""))

    def label(self, route: RouteRow) -> str | None:
        """The legend's words for a route, if it is compared with a usual one."""
        measure = {"s": "time_s", "m": "length_m"}.get(route.cost_unit, "cost")
        if (words := self.comparison(route, measure)) is None:
            return None
        unit = f" {shortened(route.cost_unit, 16)}" if measure == "cost" else ""
        parts = [tr("Usual route"), words.cost(getattr(route, measure)) + unit]
        if route.rank:
            text = tr("Route {rank}") if len(self._shown.trips) == 1 else tr("Trip {trip}")
            parts[0] = text.format(rank=route.rank, trip=route.trip)
            parts += [words.difference(getattr(route, measure))] * bool(self.lines)
        return " · ".join(parts)

    def layers(self) -> list[QgsVectorLayer]:
        if not self.lines:
            return []
        label = tr("Usual routes")
        if len(self._shown.trips) == 1:
            label = self.label(next(iter(self.lines))) or label
        return [
            usual_layer(
                label, self.lines.values(), self._shown.frame, len(self._shown.trips) <= LANES
            )
        ]

    def sentences(self) -> list[str]:
        """What the table's figures do not tell."""
        if not self.rows:
            return []
        said = [tr("The usual route is the best one without the changes.")]
        if not any(map(self._differs, self.rows.values())):
            said = [tr("The changes make no difference to the best route.")]
        moved = [row.trip for row, shape in self.lines.items() if self._has_moved(row, shape)]
        if moved and len(self._noted) == 1:
            said.append(
                tr(
                    "It begins or ends at another place, since a stop's road is closed or a new "
                    "one is nearer. The way to there is not counted."
                )
            )
        elif moved:
            text = tr("Trips that begin or end at another place than usual: {trips}.")
            said.append(text.format(trips=some(moved, 6)))
        lost = [
            own.trip for own in self._noted.values() if own.best is None and own.cost is not None
        ]
        if lost:
            said.append(tr("Trips that lose their route: {trips}.").format(trips=some(lost, 6)))
        return said

    def _differs(self, usual: RouteRow) -> bool:
        best = self._trips[usual.trip][0]
        pairs = (
            (usual.cost, best.cost),
            (usual.time_s, best.time_s),
            (usual.length_m, best.length_m),
        )
        return not all(math.isclose(own or 0, other or 0, abs_tol=1e-3) for own, other in pairs)

    def _has_moved(self, usual: RouteRow, shape: QgsGeometry) -> bool:
        route = self._shown.layer.getGeometry(self._trips[usual.trip][0].fid)
        if route.isEmpty() or not self._to_map(route):
            return False
        own, other = list(shape.vertices()), list(route.vertices())
        apart = max(own[end].distance(other[end]) for end in (0, -1))
        return bool(apart * self._shown.frame.metres_per_unit > _SAME_PLACE_M)


def _are_of(routes: Sequence[RouteRow], usual: UsualRoute) -> bool:
    bests = [route.cost / (route.stretch or 1) for route in routes]
    return usual.best is not None and all(math.isclose(b, usual.best, rel_tol=1e-6) for b in bests)


def _row(usual: UsualRoute, first: RouteRow) -> RouteRow:
    cost = math.inf if usual.cost is None else usual.cost
    via = tr("No route") if usual.cost is None else usual.via
    measures = cost, first.cost_unit, usual.length_m, usual.time_s, None, None
    return RouteRow(
        USUAL_FID, usual.trip, 0, *measures, first.start_id, usual.end_id or first.end_id, via
    )
